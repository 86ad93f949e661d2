// Views that keep what they show alive.
//
// A range-for keeps only the last temporary of its range expression, so in `for (x :
// make().view())` the result of make() is gone before the first step. A view that shares its
// ownership is safe there.
#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <utility>

namespace lamina::detail {

/// A View, and a share in the owner of its elements.
template <class View>
class OwningView : public View {
 public:
  OwningView() = default;
  OwningView(View view, std::shared_ptr<const void> owner) : View(view), owner_(std::move(owner)) {}

 protected:
  [[nodiscard]] const std::shared_ptr<const void>& owner() const { return owner_; }

 private:
  std::shared_ptr<const void> owner_;
};

/// Moves a temporary to the heap, and returns view_of(it) as the owner of it.
template <class Owner, class ViewOf>
auto view_that_owns(Owner temporary, ViewOf view_of) {
  const auto owner = std::make_shared<const Owner>(std::move(temporary));
  return OwningView<decltype(view_of(*owner))>(view_of(*owner), owner);
}

/// A std::span<const T> with a share in its owner, which its subspans have too.
template <class T>
class OwningSpan : public OwningView<std::span<const T>> {
  using Span = std::span<const T>;

 public:
  using OwningView<Span>::OwningView;

  /// Shows other elements, which the caller keeps alive.
  OwningSpan& operator=(Span other) {
    Span::operator=(other);
    return *this;
  }

  using Span::first, Span::last, Span::subspan;
  [[nodiscard]] OwningSpan first(std::size_t count) const {
    return {Span::first(count), this->owner()};
  }
  [[nodiscard]] OwningSpan last(std::size_t count) const {
    return {Span::last(count), this->owner()};
  }
  [[nodiscard]] OwningSpan subspan(std::size_t offset,
                                   std::size_t count = std::dynamic_extent) const {
    return {Span::subspan(offset, count), this->owner()};
  }
};

}  // namespace lamina::detail

// As for a std::span: adaptors copy it, and its iterators last as long as any owner does.
template <class T>
inline constexpr bool std::ranges::enable_view<lamina::detail::OwningSpan<T>> = true;
template <class T>
inline constexpr bool std::ranges::enable_borrowed_range<lamina::detail::OwningSpan<T>> = true;

// An exact area that takes one operation after another.
//
// A region is the closure of its interior, and may be unbounded. It is always valid, and it does
// not age: its memory follows its present boundary, and its numbers stay those of the input edges
// and their crossings. A call that throws leaves it as it was.
#pragma once

#include <lamina/export.h>
#include <lamina/affine.hpp>
#include <lamina/boolean.hpp>
#include <lamina/predicates.hpp>
#include <lamina/rational.hpp>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>

namespace lamina {

namespace detail {
class Border;
}

/// An area that is edited in place. region.hpp has its laws.
class Region {
 public:
  /// The empty region, which is also what a move leaves behind.
  LAMINA_API Region() noexcept;

  /// What the geometry's polygons cover. Throws if it holds a line or a point. For n edges that
  /// cross k times, O((n + k) log n).
  LAMINA_API explicit Region(const Geometry& geometry, const Options& options = {});

  /// The same, but each edge remembers where it came from, through all later operations, and
  /// geometry().origin() tells it. `layer` is the caller's name for this input, below
  /// 2^32 - 1.
  [[nodiscard]] LAMINA_API static Region tracked(const Geometry& geometry, std::uint32_t layer,
                                                 const Options& options = {});

  /// A copy takes linear time.
  LAMINA_API Region(const Region& other);
  LAMINA_API Region(Region&& other) noexcept;
  LAMINA_API Region& operator=(Region other) noexcept;
  LAMINA_API ~Region();

  /// Replaces this region with the result. For m edges in `other`, and k edges here that it meets
  /// or changes, that costs about (m + k) log n. Returns this region.
  LAMINA_API Region& apply(Operation operation, const Region& other, const Options& options = {});
  Region& operator|=(const Region& other) { return apply(Operation::unite, other); }
  Region& operator&=(const Region& other) { return apply(Operation::intersection, other); }
  Region& operator-=(const Region& other) { return apply(Operation::difference, other); }
  Region& operator^=(const Region& other) { return apply(Operation::symmetric_difference, other); }

  /// These copy `a` first, unless it is moved in.
  friend Region operator|(Region a, const Region& b) { return std::move(a |= b); }
  friend Region operator&(Region a, const Region& b) { return std::move(a &= b); }
  friend Region operator-(Region a, const Region& b) { return std::move(a -= b); }
  friend Region operator^(Region a, const Region& b) { return std::move(a ^= b); }

  /// The complement. Linear time.
  [[nodiscard]] LAMINA_API Region operator~() const;

  /// The image under a map, which is empty if the map flattens the plane. O(n log n).
  [[nodiscard]] LAMINA_API Region transformed(const Affine& map) const;

  /// Constant time.
  [[nodiscard]] LAMINA_API bool empty() const;
  [[nodiscard]] LAMINA_API bool is_bounded() const;
  [[nodiscard]] LAMINA_API std::size_t edge_count() const;

  /// About log n.
  [[nodiscard]] LAMINA_API Containment locate(const Point& point) const;
  /// The boundary counts.
  [[nodiscard]] bool contains(const Point& point) const {
    return locate(point) != Containment::outside;
  }

  /// These cost as apply() does. Regions that only touch do not intersect.
  [[nodiscard]] LAMINA_API bool contains(const Region& other) const;
  [[nodiscard]] LAMINA_API bool intersects(const Region& other) const;
  friend bool operator==(const Region& a, const Region& b) {
    return a.contains(b) && b.contains(a);
  }

  /// The length of the boundary, off by less than 10^-digits of itself. A square root for each
  /// edge. Throws unless `digits` is positive.
  [[nodiscard]] LAMINA_API Rational perimeter(int digits = 17) const;

  // The rest throw if the region is unbounded.

  /// Costs what area() of a Geometry does.
  [[nodiscard]] LAMINA_API Rational area() const;
  /// Nothing for the empty region. Linear time.
  [[nodiscard]] LAMINA_API std::optional<Bounds> bounds() const;
  /// Valid polygons, as a Boolean operation gives them. O(n log n).
  [[nodiscard]] LAMINA_API Geometry geometry(const Options& options = {}) const;

  /// Checks that the edges bound an area, meet only at their ends, and leave no needless vertex.
  /// Throws Error::Code::broken_invariant if not. O(n log n).
  friend LAMINA_API void validate(const Region& region);

 private:
  explicit Region(detail::Border border);
  [[nodiscard]] const detail::Border& border() const;

  std::unique_ptr<detail::Border> border_;  // Null for the empty region.
};

LAMINA_API void validate(const Region& region);

/// The same as Region::area().
[[nodiscard]] inline Rational area(const Region& region) { return region.area(); }

}  // namespace lamina

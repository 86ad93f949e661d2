#include "border.hpp"

#include "ray_shooting.hpp"

#include <new>

namespace lamina::detail {
namespace {

BoxTree::Entry entry_of(const BorderEdge& edge, std::uint32_t id) {
  return BoxTree::Entry::of(edge.ends.from, edge.ends.to, id);
}

template <class T>
void make_room(std::vector<T>& vector, std::size_t more) {
  if (vector.capacity() < vector.size() + more) vector.reserve(vector.size() * 3 / 2 + more);
}

}  // namespace

Border::Border(std::vector<BorderEdge> edges, bool is_unbounded)
    : edges_(std::move(edges)), is_unbounded_(is_unbounded) {
  std::vector<BoxTree::Entry> entries;
  entries.reserve(edges_.size());
  for (std::uint32_t id = 0; id < edges_.size(); ++id) entries.push_back(entry_of(edges_[id], id));
  tree_ = BoxTree(std::move(entries));
}

Containment Border::locate(const Point& point) const {
  const RayHit hit = shoot(tree_, point, 1, Holders::stop, [&](std::uint32_t id) {
    const BorderEdge& edge = edges_[id];
    return RayTarget{&edge.ends.from, &edge.ends.to, {&edge.support.from, &edge.support.to}};
  });
  if (hit.holds_point) return Containment::boundary;
  const bool inside = hit.item == none ? is_unbounded_ : !edges_[hit.item].inside_above;
  return inside ? Containment::inside : Containment::outside;
}

bool Border::may_meet(const Box& box) const {
  return !tree_.search(box, [&](std::uint32_t id) {
    const Segment& ends = edges_[id].ends;
    return !Probe::along(ends.from, ends.to).may_meet(box);
  });
}

bool Border::may_meet(const Strip& strip) const {
  return !tree_.search(
      strip.box, [&](const BoxTree::Branch& branch) { return branch.strip().may_meet(strip); },
      [](std::uint32_t /*id*/) { return false; });
}

void Border::replace(std::span<const std::uint32_t> removed, std::span<BorderEdge> added,
                     bool is_unbounded) {
  make_room(edges_, added.size());
  make_room(free_, removed.size());
  tree_.reserve(added.size(), static_cast<std::uint32_t>(edges_.size() + added.size()));

  for (const std::uint32_t id : removed) {
    tree_.remove(id);
    edges_[id] = {};
    free_.push_back(id);
  }
  for (BorderEdge& edge : added) {
    if (free_.empty()) {
      tree_.insert(entry_of(edge, static_cast<std::uint32_t>(edges_.size())));
      edges_.push_back(std::move(edge));
    } else {
      tree_.insert(entry_of(edge, free_.back()));
      edges_[free_.back()] = std::move(edge);
      free_.pop_back();
    }
  }
  is_unbounded_ = is_unbounded;
  shrink_if_sparse();
  tree_.tidy();
}

void Border::shrink_if_sparse() noexcept {
  if (free_.size() < 2 * size() + 64) return;
  try {
    std::vector<BorderEdge> live;
    live.reserve(size());
    for_each([&](std::uint32_t, const BorderEdge& edge) { live.push_back(edge); });
    *this = Border(std::move(live), is_unbounded_);
  } catch (const std::bad_alloc&) {
    // The region is right as it is, and the next change tries again.
  }
}

void Border::complement() noexcept {
  for (BorderEdge& edge : edges_) edge.inside_above = !edge.inside_above;
  is_unbounded_ = !is_unbounded_;
}

}  // namespace lamina::detail

#pragma once

#include <lamina/internal/box_tree.hpp>
#include <lamina/predicates.hpp>

#include <optional>
#include <span>
#include <vector>

namespace lamina::detail {

struct BorderEdge {
  Segment ends;     ///< In (x, y) order.
  Segment support;  ///< The same, and holding the edge.
  std::optional<Origin> origin;
  bool inside_above = false;  ///< Otherwise the region lies below. Left counts as above.
};

/// A region, as the edges of its boundary in a search tree. They meet only at their ends. There
/// are no links between them to keep up: a sweep over the few that a change touches finds those.
class Border {
 public:
  Border() = default;
  Border(std::vector<BorderEdge> edges, bool is_unbounded);

  [[nodiscard]] bool is_unbounded() const { return is_unbounded_; }
  [[nodiscard]] std::size_t size() const { return edges_.size() - free_.size(); }
  [[nodiscard]] const BorderEdge& operator[](std::uint32_t id) const { return edges_[id]; }
  [[nodiscard]] const BoxTree& tree() const { return tree_; }

  /// Calls visit(id, edge) for each edge.
  template <class Visit>
  void for_each(Visit&& visit) const {
    const auto all = [](const BoxTree::Branch& /*branch*/) { return true; };
    tree_.search(Box::everything(), all, [&](std::uint32_t id) {
      visit(id, edges_[id]);
      return true;
    });
  }

  [[nodiscard]] Containment locate(const Point& point) const;

  /// False only if no edge meets anything that the box or the strip stands for.
  [[nodiscard]] bool may_meet(const Box& box) const;
  [[nodiscard]] bool may_meet(const Strip& strip) const;

  /// Does all of it or, if it throws, nothing.
  void replace(std::span<const std::uint32_t> removed, std::span<BorderEdge> added,
               bool is_unbounded);

  void complement() noexcept;

 private:
  void shrink_if_sparse() noexcept;

  std::vector<BorderEdge> edges_;  // By id.
  std::vector<std::uint32_t> free_;
  BoxTree tree_;
  bool is_unbounded_ = false;
};

}  // namespace lamina::detail

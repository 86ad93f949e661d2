#pragma once

#include <lamina/internal/geometry_data.hpp>
#include <lamina/internal/strip.hpp>

#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace lamina::detail {

/// An R-tree of numbered items. A change takes O(log n), and so does a small search unless many
/// items crowd there.
///
/// The boxes of long diagonals overlap even where these keep apart. A tree that finds them piled up
/// builds itself anew with a Strip round each node, and keeps those from then on. Other trees never
/// pay for strips.
class BoxTree {
  struct Node;

 public:
  struct Entry {
    Box box;
    std::uint32_t item;            ///< Any small number that no other entry has.
    Slant slant = Slant::neither;  ///< Otherwise the item is just that diagonal of the box.

    static Entry of(const Point& from, const Point& to, std::uint32_t item) {
      return {Box::of(from, to), item, slant_of(from, to)};
    }
  };

  /// An item, or a node with all the items under it.
  struct Branch {
    const BoxTree& tree;
    const Node& parent;
    std::uint32_t place;

    [[nodiscard]] const Box& box() const { return parent.boxes[place]; }
    [[nodiscard]] Strip strip() const;
    [[nodiscard]] std::uint32_t some_item() const;
    /// For a strip that overlaps the box. Only a tree with strips looks closer.
    [[nodiscard]] bool may_meet(const Strip& other) const {
      return !tree.has_strips() || strip().may_meet(other);
    }
  };

  BoxTree() = default;
  /// O(n log n).
  explicit BoxTree(std::vector<Entry> entries);

  /// After this, `count` insertions of items below `item_limit`, and any removals, cannot fail.
  void reserve(std::size_t count, std::uint32_t item_limit);
  void insert(const Entry& entry);
  void remove(std::uint32_t item) noexcept;
  /// Builds the tree anew if insertions have made that worth while, and memory allows. Amortised
  /// O(log n) for each of them. What was reserved is then gone.
  void tidy() noexcept {
    if (is_untidy_) try_to_rebuild();
  }

  [[nodiscard]] bool has_strips() const { return has_strips_; }
  [[nodiscard]] Box bounds() const { return root_ == none ? Box{} : nodes_[root_].bounds(); }

  /// Calls visit(item) where the item's Branch and those above it overlap the window and pass
  /// accept(branch), until that returns false. Returns whether it never did.
  template <class Accept, class Visit>
  bool search(const Box& window, Accept&& accept, Visit&& visit) const {
    return root_ == none || search(nodes_[root_], window, accept, visit);
  }
  /// The same for at least the items that meet something.
  template <class Visit>
  bool search(const Strip& strip, Visit&& visit) const {
    return search(
        strip.box, [&](const Branch& branch) { return branch.may_meet(strip); }, visit);
  }
  template <class Visit>
  bool search(const Box& window, Visit&& visit) const {
    return search(Strip{window}, visit);
  }
  template <class Visit>
  bool search(const Probe& probe, Visit&& visit) const {
    return search(
        probe.bounds(), [&](const Branch& branch) { return probe.may_meet(branch.box()); }, visit);
  }

  [[nodiscard]] bool overlaps(const Box& window) const {
    return !search(window, [](std::uint32_t /*item*/) { return false; });
  }

  /// For the nearest of something that lies in a strip. distance(box) is a lower bound for all in
  /// the box, or infinite to skip it. visit(item) returns the distance beyond which nothing matters
  /// any more.
  template <class Distance, class Visit>
  void search_nearest(const Strip& within, Distance&& distance, Visit&& visit) const {
    double limit = Box::largest;
    if (root_ != none) search_nearest(nodes_[root_], within, distance, visit, limit);
  }

 private:
  static constexpr std::uint32_t fan_out = 8;

  struct Node {
    std::uint16_t size = 0;
    std::uint16_t height = 0;     // 0 for a leaf, whose children are items.
    std::uint32_t parent = none;  // Or the next free node.
    std::array<std::uint32_t, fan_out> children{};
    std::array<Slant, fan_out> slants{};  // In a leaf.
    std::array<Box, fan_out> boxes;

    [[nodiscard]] Box bounds() const {
      Box all;
      for (std::uint32_t i = 0; i < size; ++i) all = all | boxes[i];
      return all;
    }
    [[nodiscard]] std::uint32_t place_of(std::uint32_t child) const {
      return static_cast<std::uint32_t>(std::ranges::find(children, child) - children.begin());
    }
    [[nodiscard]] Entry entry(std::uint32_t i) const { return {boxes[i], children[i], slants[i]}; }
  };

  template <class Accept, class Visit>
  bool search(const Node& node, const Box& window, Accept& accept, Visit& visit) const {
    unsigned in_window = 0;  // Gathered without branches, which would be mispredicted.
    for (std::uint32_t i = 0; i < node.size; ++i) {
      in_window |= static_cast<unsigned>(node.boxes[i].overlaps(window)) << i;
    }
    for (; in_window != 0; in_window &= in_window - 1) {
      const auto i = static_cast<std::uint32_t>(std::countr_zero(in_window));
      if (!accept(Branch{*this, node, i})) continue;
      const std::uint32_t child = node.children[i];
      if (!(node.height == 0 ? visit(child) : search(nodes_[child], window, accept, visit))) {
        return false;
      }
    }
    return true;
  }

  template <class Distance, class Visit>
  void search_nearest(const Node& node, const Strip& within, Distance& distance, Visit& visit,
                      double& limit) const {
    std::array<std::pair<double, std::uint32_t>, fan_out> order;
    std::uint32_t count = 0;
    for (std::uint32_t i = 0; i < node.size; ++i) {
      double away = distance(node.boxes[i]);
      if (away > limit) continue;
      if (has_strips_) [[unlikely]] {
        const Strip strip = Branch{*this, node, i}.strip();
        away = distance(strip.over(within.box));
        if (away > limit || !strip.may_meet(within)) continue;
      }
      std::uint32_t place = count++;
      for (; place > 0 && order[place - 1].first > away; --place) order[place] = order[place - 1];
      order[place] = {away, node.children[i]};
    }
    for (std::uint32_t i = 0; i < count && order[i].first <= limit; ++i) {
      if (node.height == 0) {
        limit = std::min<double>(limit, visit(order[i].second));
      } else {
        search_nearest(nodes_[order[i].second], within, distance, visit, limit);
      }
    }
  }

  void fill(std::span<Entry> entries);
  std::uint32_t build(std::span<Entry> entries, std::uint32_t height);
  void build_children(std::uint32_t parent, std::span<Entry> entries, std::size_t per_child);
  void try_to_rebuild() noexcept;
  double pile_in(const Node& node, std::uint32_t levels, double& deepest) const;

  std::uint32_t add_node(std::uint32_t height);
  void free_node(std::uint32_t node) noexcept;
  void attach(std::uint32_t node, const Entry& child) noexcept;
  void fit_strip(std::uint32_t node) noexcept;
  void fit_strips_from(std::uint32_t node) noexcept;
  [[nodiscard]] static std::uint32_t best_place(const Node& node, const Entry& entry);
  [[nodiscard]] std::uint32_t best_place_by_strips(const Node& node, const Entry& entry) const;
  std::uint32_t split(std::uint32_t node, const Entry& extra);

  Array<Node> nodes_;
  Array<std::uint32_t> leaf_of_;  // By item.
  std::uint32_t root_ = none;
  std::uint32_t first_free_ = none;

  Array<Strip> strips_;              // By node, if it has strips.
  std::size_t insertions_left_ = 0;  // Until such a tree is built anew.
  bool has_diagonals_ = false;
  bool has_strips_ = false;
  bool is_untidy_ = false;
};

}  // namespace lamina::detail

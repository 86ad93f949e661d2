#include <lamina/internal/box_tree.hpp>

#include "box_partition.hpp"

#include <algorithm>
#include <bit>
#include <new>

namespace lamina::detail {
namespace {

// Strips pay where a point of some node lies in this many boxes on average: of all the items under
// it, or of its 64 grandchildren.
constexpr double deep_pile_of_items = 32;
constexpr double deep_pile_of_grandchildren = 12;

/// Half the perimeter, which unlike the area tells flat boxes apart.
double girth(const Box& box) { return (box.right - box.left) + (box.top - box.bottom); }

}  // namespace

Strip BoxTree::Branch::strip() const {
  if (parent.height == 0) return Strip::along(box(), parent.slants[place]);
  return tree.has_strips_ ? tree.strips_[parent.children[place]] : Strip{box()};
}

std::uint32_t BoxTree::Branch::some_item() const {
  std::uint32_t child = parent.children[place];
  for (auto height = parent.height; height > 0; --height) child = tree.nodes_[child].children[0];
  return child;
}

BoxTree::BoxTree(std::vector<Entry> entries) {
  fill(entries);
  if (!has_diagonals_ || entries.size() <= static_cast<std::size_t>(deep_pile_of_items)) return;
  double deepest = 0;
  pile_in(nodes_[root_], none, deepest);
  if (deepest <= deep_pile_of_items) return;
  nodes_.clear();
  has_strips_ = true;
  fill(entries);
}

void BoxTree::fill(std::span<Entry> entries) {
  if (entries.empty()) return;
  std::size_t items = 0;
  for (const Entry& entry : entries) {
    items = std::max<std::size_t>(items, entry.item + 1);
    has_diagonals_ |= entry.slant != Slant::neither;
  }
  // With room to spare, which costs only addresses, the first insertions do not copy the tree.
  leaf_of_.reserve(items + items / 4);
  leaf_of_.resize(items);
  std::uint32_t height = 0;
  for (std::size_t room = fan_out; room < entries.size(); room *= fan_out) ++height;
  nodes_.reserve(entries.size() / (fan_out - 3) + height + 1);
  root_ = build(entries, height);
  insertions_left_ = entries.size();
}

// An insertion never sorts what is there afresh, so the strips widen as the tree grows.
void BoxTree::try_to_rebuild() noexcept {
  try {
    std::vector<Entry> entries;
    const auto collect = [&](const Branch& branch) {
      if (branch.parent.height == 0) entries.push_back(branch.parent.entry(branch.place));
      return true;
    };
    search(Box::everything(), collect, [](std::uint32_t /*item*/) { return true; });
    BoxTree fresh;
    fresh.has_strips_ = true;
    fresh.fill(entries);
    *this = std::move(fresh);
  } catch (const std::bad_alloc&) {
    // The tree is right as it is, and the next change tries again.
  }
}

/// The summed area of the boxes so many levels below a node, or of its items, as a share of its
/// own. Raises `deepest` to that, and to the same for each node on the way.
double BoxTree::pile_in(const Node& node, std::uint32_t levels, double& deepest) const {
  const Box whole = node.bounds();
  double pile = 0;
  for (std::uint32_t i = 0; i < node.size; ++i) {
    const bool is_last = node.height == 0 || levels == 1;
    pile += node.boxes[i].share_of(whole) *
            (is_last ? 1 : pile_in(nodes_[node.children[i]], levels - 1, deepest));
  }
  deepest = std::max(deepest, pile);
  return pile;
}

std::uint32_t BoxTree::build(std::span<Entry> entries, std::uint32_t height) {
  const std::uint32_t node = add_node(height);
  if (height == 0) {
    for (const Entry& entry : entries) attach(node, entry);
  } else {
    build_children(node, entries, std::size_t{1} << (height * std::countr_zero(fan_out)));
  }
  if (has_strips_) fit_strip(node);
  return node;
}

void BoxTree::build_children(std::uint32_t parent, std::span<Entry> entries,
                             std::size_t per_child) {
  const std::size_t children = (entries.size() + per_child - 1) / per_child;
  if (children == 1) {
    const std::uint32_t child = build(entries, nodes_[parent].height - 1);
    return attach(parent, {nodes_[child].bounds(), child});
  }
  const std::size_t half = children / 2 * per_child;
  (has_strips_ ? bisect_diagonals : bisect)(entries, half);
  build_children(parent, entries.first(half), per_child);
  build_children(parent, entries.subspan(half), per_child);
}

void BoxTree::reserve(std::size_t count, std::uint32_t item_limit) {
  if (leaf_of_.size() < item_limit) leaf_of_.resize(item_limit);
  // An insertion adds at most a node a level and a root. A new root has two children, and they
  // must split again before it does, so the height grows by less than the bit width of the count.
  const std::size_t levels = (root_ == none ? 0 : nodes_[root_].height) + std::bit_width(count) + 2;
  // Also, a split leaves both halves three places free, so only old nodes split soon.
  const std::size_t more = std::min(count * levels, nodes_.size() + count + levels);
  if (nodes_.capacity() < nodes_.size() + more) nodes_.reserve(nodes_.size() * 3 / 2 + more);
  if (has_strips_) strips_.reserve(nodes_.capacity());
}

std::uint32_t BoxTree::add_node(std::uint32_t height) {
  std::uint32_t node = first_free_;
  if (node == none) {
    node = static_cast<std::uint32_t>(nodes_.size());
    if (has_strips_) strips_.resize(node + 1);
    nodes_.emplace_back();
  } else {
    first_free_ = std::exchange(nodes_[node].parent, none);
  }
  nodes_[node].size = 0;
  nodes_[node].height = static_cast<std::uint16_t>(height);
  return node;
}

void BoxTree::free_node(std::uint32_t node) noexcept {
  nodes_[node].parent = std::exchange(first_free_, node);
}

void BoxTree::attach(std::uint32_t node, const Entry& child) noexcept {
  Node& parent = nodes_[node];
  parent.boxes[parent.size] = child.box;
  parent.slants[parent.size] = child.slant;
  parent.children[parent.size++] = child.item;
  (parent.height == 0 ? leaf_of_[child.item] : nodes_[child.item].parent) = node;
}

void BoxTree::fit_strip(std::uint32_t node) noexcept {
  std::array<Strip, fan_out> parts;
  const Node& whole = nodes_[node];
  for (std::uint32_t i = 0; i < whole.size; ++i) parts[i] = Branch{*this, whole, i}.strip();
  strips_[node] = Strip::round(std::span(parts).first(whole.size));
}

/// Up to the root, whose own strip nothing asks for.
void BoxTree::fit_strips_from(std::uint32_t node) noexcept {
  for (; node != root_; node = nodes_[node].parent) fit_strip(node);
}

/// Shares a full node's children, and one more, with a new node, which it returns.
std::uint32_t BoxTree::split(std::uint32_t node, const Entry& extra) {
  const bool is_leaf = nodes_[node].height == 0;
  if (has_diagonals_ && !has_strips_ && !is_leaf) {
    double deepest = 0;
    is_untidy_ |= pile_in(nodes_[node], 2, deepest) > deep_pile_of_grandchildren;
  }
  std::array<Entry, fan_out + 1> entries{extra};
  for (std::uint32_t i = 0; i < fan_out; ++i) entries[i + 1] = nodes_[node].entry(i);
  if (has_strips_ && !is_leaf) {
    for (Entry& entry : entries) {  // A thin node is dealt out as if it were its diagonal.
      const Strip& strip = strips_[entry.item];
      const Slant slant = strip.slope > 0 ? Slant::rising : Slant::falling;
      entry.slant = strip.share_of(strip.box) < 0.5 ? slant : Slant::neither;
    }
  }
  (has_strips_ ? bisect_diagonals : bisect)(entries, fan_out / 2);
  const std::uint32_t sibling = add_node(nodes_[node].height);
  nodes_[node].size = 0;
  for (std::uint32_t i = 0; i <= fan_out; ++i) attach(i < fan_out / 2 ? node : sibling, entries[i]);
  if (has_strips_) {
    fit_strip(node);
    fit_strip(sibling);
  }
  return sibling;
}

/// The child that grows least, and of those the smallest.
std::uint32_t BoxTree::best_place(const Node& node, const Entry& entry) {
  std::uint32_t best = 0;
  std::pair least{Box::largest, Box::largest};
  for (std::uint32_t i = 0; i < node.size; ++i) {
    const double size = girth(node.boxes[i]);
    const std::pair cost{girth(node.boxes[i] | entry.box) - size, size};
    if (cost < least) std::tie(best, least) = std::pair{i, cost};
  }
  return best;
}

/// The child whose strip grows least in area, and of those the one whose box grows least.
std::uint32_t BoxTree::best_place_by_strips(const Node& node, const Entry& entry) const {
  const Box whole = node.bounds() | entry.box;
  const Strip added = Strip::along(entry.box, entry.slant);
  std::uint32_t best = 0;
  std::pair least{Box::largest, Box::largest};
  for (std::uint32_t i = 0; i < node.size; ++i) {
    const Strip& old = strips_[node.children[i]];
    const Strip grown = Strip::round(std::array{old, added});
    const std::pair cost{grown.share_of(whole) - old.share_of(whole),
                         girth(grown.box) - girth(old.box)};
    if (cost < least) std::tie(best, least) = std::pair{i, cost};
  }
  return best;
}

void BoxTree::insert(const Entry& entry) {
  if (entry.item >= leaf_of_.size()) leaf_of_.resize(entry.item + 1);
  if (root_ == none) root_ = add_node(0);
  has_diagonals_ |= entry.slant != Slant::neither;
  if (has_strips_ && !is_untidy_) is_untidy_ = insertions_left_-- == 0;
  std::uint32_t node = root_;
  while (nodes_[node].height > 0) {
    Node& inner = nodes_[node];
    const std::uint32_t best =
        has_strips_ ? best_place_by_strips(inner, entry) : best_place(inner, entry);
    inner.boxes[best] = inner.boxes[best] | entry.box;
    node = inner.children[best];
  }

  Entry extra = entry;
  for (; nodes_[node].size == fan_out; node = nodes_[node].parent) {
    const std::uint32_t sibling = split(node, extra);
    if (node == root_) attach(root_ = add_node(nodes_[node].height + 1), {{}, node});
    Node& parent = nodes_[nodes_[node].parent];
    parent.boxes[parent.place_of(node)] = nodes_[node].bounds();
    extra = {nodes_[sibling].bounds(), sibling};
  }
  attach(node, extra);
  if (has_strips_) fit_strips_from(node);
}

void BoxTree::remove(std::uint32_t item) noexcept {
  std::uint32_t node = leaf_of_[item];
  for (std::uint32_t child = item;; child = std::exchange(node, nodes_[node].parent)) {
    if (nodes_[node].height > 0) free_node(child);
    Node& holder = nodes_[node];
    const std::uint32_t place = holder.place_of(child);
    holder.children[place] = holder.children[--holder.size];
    holder.boxes[place] = holder.boxes[holder.size];
    holder.slants[place] = holder.slants[holder.size];
    if (holder.size > 0 || node == root_) break;
  }
  if (has_strips_) fit_strips_from(node);
  for (; node != root_; node = nodes_[node].parent) {
    Node& parent = nodes_[nodes_[node].parent];
    const Box tight = nodes_[node].bounds();
    if (std::exchange(parent.boxes[parent.place_of(node)], tight) == tight) break;
  }
  while (nodes_[root_].height > 0 && nodes_[root_].size == 1) {
    free_node(std::exchange(root_, nodes_[root_].children[0]));
    nodes_[root_].parent = none;
  }
  if (nodes_[root_].size == 0) free_node(std::exchange(root_, none));
}

}  // namespace lamina::detail

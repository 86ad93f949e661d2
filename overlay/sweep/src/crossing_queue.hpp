#pragma once

#include "strand.hpp"

#include <algorithm>

namespace lamina::detail {

/// The crossings ahead of the sweep line between strands that are neighbours now, each held by the
/// lower strand. Any can be taken out, so it never outgrows the status.
///
/// It is a tournament tree, in which each node has the earlier of its children. Unlike a heap's, a
/// change takes a way that is known in advance, so the processor has no branch to guess.
template <class Traits>
class CrossingQueue {
  using Strand = detail::Strand<Traits>;
  using Keys = typename Traits::Keys;

 public:
  explicit CrossingQueue(Arena* arena) : tree_(arena), holders_(arena), vacant_(arena) { grow(); }

  [[nodiscard]] bool empty() const { return tree_[root].leaf == none; }
  [[nodiscard]] Strand& first() const { return *holders_[tree_[root].leaf]; }

  /// Whether there is a crossing that comes before this point.
  [[nodiscard]] bool has_one_before(const auto& point) const {
    return !Keys::is_less(Keys::of(point), tree_[root].x) && !empty() &&
           less(first().crossing, point);
  }

  /// For a strand whose crossing has just been set. That replaces its entry, if it has one.
  void add(Strand& lower) {
    std::uint32_t& leaf = lower.place_in_queue;
    if (leaf == none) {
      if (vacant_.empty()) grow();
      leaf = vacant_.back();
      vacant_.pop_back();
      holders_[leaf] = &lower;
    }
    replay(leaf, {Keys::of(lower.crossing), leaf});
  }

  /// Takes out the strand's entry, if it has one, without looking at its crossing.
  void cancel(Strand& lower) {
    if (lower.place_in_queue == none) return;
    const std::uint32_t leaf = std::exchange(lower.place_in_queue, none);
    vacant_.push_back(leaf);
    replay(leaf, {Keys::last, none});
  }

 private:
  static constexpr std::size_t root = 1;

  struct Entry {
    typename Keys::Key x;  // It decides most comparisons.
    std::uint32_t leaf;    // `none` where there is no crossing.
  };

  [[nodiscard]] LAMINA_NOINLINE bool wins_tie(std::uint32_t leaf, std::uint32_t rival) const {
    return leaf != none &&
           (rival == none || less(holders_[leaf]->crossing, holders_[rival]->crossing));
  }

  /// Plays the matches from a leaf up to the root.
  void replay(std::uint32_t from, const Entry entry) {
    Entry* const tree = tree_.data();
    auto [x, leaf] = entry;
    for (std::size_t node = holders_.size() + from; node != root; node /= 2) {
      tree[node] = {x, leaf};
      const Entry rival = tree[node ^ 1];
      if (Keys::are_tied(rival.x, x) && !wins_tie(leaf, rival.leaf)) [[unlikely]] {
        // Ties are dear to settle, so none is played again whose players stay the same.
        if (tree[node / 2].leaf == rival.leaf) return;
        x = rival.x;
        leaf = rival.leaf;
      }
      leaf ^= (leaf ^ rival.leaf) & (0U - Keys::is_less(rival.x, x));
      x = Keys::lesser(rival.x, x);
    }
    tree[root] = {x, leaf};
  }

  LAMINA_NOINLINE void grow() {
    const auto taken = static_cast<std::uint32_t>(holders_.size());
    const std::uint32_t leaves = std::max(2 * taken, 4U);
    holders_.resize(leaves);
    vacant_.reserve(leaves);
    for (std::uint32_t leaf = leaves; leaf-- > taken;) vacant_.push_back(leaf);
    tree_.assign(2 * leaves, {Keys::last, none});
    for (std::uint32_t leaf = 0; leaf < taken; ++leaf) {
      replay(leaf, {Keys::of(holders_[leaf]->crossing), leaf});
    }
  }

  Array<Entry> tree_;
  Array<Strand*> holders_;  // By leaf.
  Array<std::uint32_t> vacant_;
};

}  // namespace lamina::detail

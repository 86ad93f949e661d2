#pragma once

#include "recycler.hpp"
#include "strand.hpp"

#include <boost/intrusive/rbtree_algorithms.hpp>

#include <limits>
#include <span>

namespace lamina::detail {

/// A node of the status tree. Strands change places by changing slots, which leaves the tree alone.
template <class Strand>
struct Slot {
  Slot* parent;
  Slot* left;
  Slot* right;
  bool is_red;
  Strand* strand;
};

/// The strands that cross the sweep line, from the bottom up: a list, and a red-black tree over it.
template <class Traits>
class Status {
  using Strand = detail::Strand<Traits>;
  using Slot = detail::Slot<Strand>;
  using Gap = StatusGap<Traits>;

 public:
  explicit Status(Arena* arena) : slots_(arena), vacant_(arena) {
    Tree::init_header(&header_);
    link(&floor_, &ceiling_);
    ceiling_.slot = &header_;
  }
  Status(const Status&) = delete;
  Status& operator=(const Status&) = delete;

  /// The gap that holds all strands.
  [[nodiscard]] Gap whole() { return {&floor_, &ceiling_}; }

  /// The empty gap just below the lowest strand that is not below the point. O(log n).
  [[nodiscard]] Gap search(const auto& point) {
    Gap gap = whole();
    for (const Slot* slot = header_.parent; slot != nullptr;) {
      const bool goes_up = slot->strand->side_of(point) > 0;
      (goes_up ? gap.below : gap.above) = slot->strand;
      slot = goes_up ? slot->right : slot->left;
    }
    return gap;
  }

  /// Lets a strand change places with the one above it.
  static void raise(Strand& lower) {
    Strand& upper = *lower.above;
    std::swap(lower.slot, upper.slot);
    std::swap(lower.slot->strand, upper.slot->strand);
    link(lower.below, &upper);
    link(&lower, upper.above);
    link(&upper, &lower);
  }

  /// Puts a strand in an empty gap.
  void insert(const Gap& gap, Strand& strand) {
    strand.slot = insert_below(gap.above);
    strand.slot->strand = &strand;
    link(gap.below, &strand);
    link(&strand, gap.above);
  }

  void erase(const Strand& strand) {
    remove(strand.slot);
    link(strand.below, strand.above);
  }

  /// Takes a strand out, and keeps its slot for fill(). Call it from the bottom of a gap up.
  void vacate(const Strand& strand) { vacant_.push_back(strand.slot); }

  /// Puts these strands, from the bottom up, in a gap that has been vacated.
  void fill(const Gap& gap, std::span<Strand* const> strands) {
    for (std::size_t i = strands.size(); i < vacant_.size(); ++i) remove(vacant_[i]);
    Strand* below = gap.below;
    for (std::size_t i = 0; i < strands.size(); ++i) {
      strands[i]->slot = i < vacant_.size() ? vacant_[i] : insert_below(gap.above);
      strands[i]->slot->strand = strands[i];
      link(std::exchange(below, strands[i]), strands[i]);
    }
    link(below, gap.above);
    vacant_.clear();
  }

 private:
  struct SlotTraits {
    using node = Slot;
    using node_ptr = Slot*;
    using const_node_ptr = const Slot*;
    using color = bool;
    static Slot* get_parent(const Slot* slot) { return slot->parent; }
    static Slot* get_left(const Slot* slot) { return slot->left; }
    static Slot* get_right(const Slot* slot) { return slot->right; }
    static bool get_color(const Slot* slot) { return slot->is_red; }
    static void set_parent(Slot* slot, Slot* parent) { slot->parent = parent; }
    static void set_left(Slot* slot, Slot* left) { slot->left = left; }
    static void set_right(Slot* slot, Slot* right) { slot->right = right; }
    static void set_color(Slot* slot, bool is_red) { slot->is_red = is_red; }
    static bool red() { return true; }
    static bool black() { return false; }
  };
  using Tree = boost::intrusive::rbtree_algorithms<SlotTraits>;

  Slot* insert_below(const Strand* above) {
    return Tree::insert_before(&header_, above->slot, slots_.take());
  }

  void remove(Slot* slot) {
    Tree::erase(&header_, slot);
    slots_.give_back(slot);
  }

  static void link(Strand* below, Strand* above) {
    below->above = above;
    above->below = below;
  }

  Slot header_{};
  Strand floor_ = Strand::sentinel_at(-std::numeric_limits<double>::infinity());
  Strand ceiling_ = Strand::sentinel_at(std::numeric_limits<double>::infinity());
  Recycler<Slot> slots_;
  Array<Slot*> vacant_;
};

}  // namespace lamina::detail

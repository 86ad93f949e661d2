#include "box_partition.hpp"

#include <algorithm>

namespace lamina::detail {
namespace {

using Entries = std::span<BoxTree::Entry>;

double middle_x(const BoxTree::Entry& entry) { return entry.box.left / 2 + entry.box.right / 2; }
double middle_y(const BoxTree::Entry& entry) { return entry.box.bottom / 2 + entry.box.top / 2; }

template <class Key>
void move_least_to_front(Entries entries, std::size_t count, Key key) {
  std::nth_element(
      entries.begin(), entries.begin() + static_cast<std::ptrdiff_t>(count), entries.end(),
      [&](const BoxTree::Entry& a, const BoxTree::Entry& b) { return key(a) < key(b); });
}

/// A strip with the box of all entries and the slope of the largest, and that one's box.
std::pair<Strip, Box> lead_of(Entries entries) {
  Box all;
  const BoxTree::Entry* largest = &entries.front();
  double size = 0;
  for (const BoxTree::Entry& entry : entries) {
    const Box& box = entry.box;
    all = all | box;
    const double own = std::min(box.right - box.left, box.top - box.bottom);
    if (entry.slant == Slant::neither || own <= size) continue;
    size = own;
    largest = &entry;
  }
  return {{all, Strip::along(largest->box, largest->slant).slope}, largest->box};
}

/// About how much of a box the strip round some entries covers.
double strip_share(Entries entries, const Box& whole) {
  Strip strip = lead_of(entries).first;
  std::swap(strip.offsets.low, strip.offsets.high);
  for (const BoxTree::Entry& entry : entries) {
    const double run = strip.slope * (entry.box.right - entry.box.left);
    const double rise = entry.box.top - entry.box.bottom;
    const double spread = entry.slant == Slant::neither
                              ? rise + std::abs(run)
                              : std::abs(rise * static_cast<int>(entry.slant) - run);
    const double offset = middle_y(entry) - strip.slope * middle_x(entry);
    strip.offsets = {std::min(strip.offsets.low, offset - spread / 2),
                     std::max(strip.offsets.high, offset + spread / 2)};
  }
  return strip.share_of(whole);
}

}  // namespace

void bisect(Entries entries, std::size_t count) {
  Box spread;
  for (const BoxTree::Entry& entry : entries) {
    spread = spread | Box{middle_x(entry), middle_y(entry), middle_x(entry), middle_y(entry)};
  }
  if (spread.right - spread.left >= spread.top - spread.bottom) {
    move_least_to_front(entries, count, [](const auto& entry) { return middle_x(entry); });
  } else {
    move_least_to_front(entries, count, [](const auto& entry) { return middle_y(entry); });
  }
}

// The halves of an ordinary cut overlap by the length of an entry. So it is good enough while they
// are short, and else wherever it comes close, since it keeps nodes compact.
void bisect_diagonals(Entries entries, std::size_t count) {
  bisect(entries, count);
  const std::pair<Strip, Box> lead = lead_of(entries);
  const Strip& all = lead.first;
  if (all.slope == 0 || lead.second.share_of(all.box) < 1.0 / 16) return;
  const auto cost = [&] {
    return strip_share(entries.first(count), all.box) +
           strip_share(entries.subspan(count), all.box);
  };
  const double ordinary = cost();
  move_least_to_front(entries, count, [&](const BoxTree::Entry& entry) {
    return middle_y(entry) - all.slope * middle_x(entry);
  });
  if (!(cost() < 0.8 * ordinary)) bisect(entries, count);
}

}  // namespace lamina::detail

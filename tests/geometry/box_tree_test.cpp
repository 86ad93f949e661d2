#include "support/property.hpp"

#include <lamina/internal/box_tree.hpp>

#include <map>

namespace lamina::test {

BOOST_AUTO_TEST_CASE(a_box_tree_finds_what_a_list_finds_through_any_changes) {
  check_property(40, [] {
    const auto draw = [] {
      const auto number = rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0, 30));
      const Point corner(*number, *number);
      return detail::Box::of(corner, {corner.x() + *number / 8.0, corner.y() + *number / 8.0});
    };
    std::map<std::uint32_t, detail::Box> list;
    std::vector<detail::BoxTree::Entry> entries(*rc::gen::inRange(0, 200));
    for (std::uint32_t i = 0; i < entries.size(); ++i) entries[i] = {list[i] = draw(), i};
    detail::BoxTree tree(entries);
    // Two laps, in which each item that is there goes and each other comes.
    for (std::uint32_t step = 0; step < 400; ++step) {
      const std::uint32_t item = step * 7 % 200;
      if (list.erase(item) != 0) {
        tree.remove(item);
      } else {
        tree.insert({list[item] = draw(), item});
      }
      const detail::Box window = draw();
      std::map<std::uint32_t, detail::Box> missed = list;
      std::erase_if(missed, [&](const auto& entry) { return !entry.second.overlaps(window); });
      RC_ASSERT(tree.overlaps(window) == !missed.empty());
      RC_ASSERT(tree.search(window, [&](std::uint32_t found) { return missed.erase(found) == 1; }));
      RC_ASSERT(missed.empty());
    }
  });
}

}  // namespace lamina::test

#include "judges.hpp"

#include <lamina/measure.hpp>
#include <lamina/region.hpp>

namespace lamina::test {

void judge_region(Dice& dice) {
  Sketcher sketcher(dice);
  const bool tracks = dice.roll(4) == 3;
  Region region;
  // The region is this geometry or its complement.
  Geometry expected;
  bool is_complement = false;
  for (std::uint32_t step = 0; step < 8 && !dice.empty(); ++step) {
    const Operation operation{dice.roll(4)};
    const bool inverts = dice.roll(6) == 5;
    const Geometry shape = sketcher.polygons();
    Region operand = tracks ? Region::tracked(shape, step) : Region(shape);
    if (inverts) operand = ~operand;
    validate(operand);

    // From scratch: each of the three bounded parts differs from the far outside, or does not.
    const Geometry parts[] = {difference(expected, shape), difference(shape, expected),
                              intersection(expected, shape)};
    const auto has_area_in = [&](bool in_region, bool in_operand) {
      const int part = (in_region != is_complement ? 1 : 0) + (in_operand != inverts ? 2 : 0);
      return part == 0 || !parts[part - 1].empty();
    };
    require(region.contains(operand) == !has_area_in(false, true) &&
                region.intersects(operand) == has_area_in(true, true),
            "contains and intersects are right", {expected, shape});
    const bool far = truth(operation, is_complement, inverts);
    std::vector<Geometry> differing;
    for (const int part : {1, 2, 3}) {
      if (truth(operation, (part % 2 == 1) != is_complement, (part >= 2) != inverts) != far) {
        differing.push_back(parts[part - 1]);
      }
    }
    const Geometry before = std::exchange(expected, dissolve(Geometry::collect(differing)));
    is_complement = far;

    region.apply(operation, operand);
    validate(region);
    const Region bounded = is_complement ? ~region : region;
    require(region.is_bounded() != is_complement && same_point_set(bounded.geometry(), expected) &&
                is_valid_result(bounded.geometry()) && bounded.area() == area(expected),
            "the region is what the operations give from scratch", {before, shape, expected});
    require_sound_subdivision(bounded.geometry());
  }
}

}  // namespace lamina::test

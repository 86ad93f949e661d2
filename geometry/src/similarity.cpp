// The image of a shape under a map that keeps circles round.
#include <lamina/affine.hpp>
#include <lamina/error.hpp>
#include <lamina/internal/arc_numbers.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/shape_data.hpp>

namespace lamina {

Shape Affine::operator()(const Shape& shape) const {
  const bool is_turn = xx == yy && xy == -yx;
  const bool is_mirror = xx == -yy && xy == yx;
  if (is_turn == is_mirror) {
    throw Error(Error::Code::invalid_argument,
                "a shape can be moved, turned, mirrored and scaled evenly, but not stretched, "
                "sheared or collapsed");
  }
  const detail::StandardFloatMode mode;
  detail::SimilarityMap map([&](const Point& point) { return (*this)(point); }, is_mirror);
  detail::GeometryBuilder structure;
  structure.add_member(detail::ShapeAccess::structure(shape));
  const auto data = std::make_shared<detail::ShapeData>();
  for (std::size_t i = 0; i < shape.path_count(); ++i) {
    map.append_image(detail::ShapeAccess::path(shape, i), data->nodes);
    data->path_ends.push_back(static_cast<std::uint32_t>(data->nodes.size()));
  }
  if (is_turn && detail::ShapeAccess::is_result(shape)) data->first_result = 0;
  return detail::ShapeAccess::make(std::move(structure).finish(), data);
}

}  // namespace lamina

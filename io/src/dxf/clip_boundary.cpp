// The INSERT owns a dictionary, whose entry ACAD_FILTER is another. In that, the entry SPATIAL is a
// SPATIAL_FILTER with the boundary.
#include "clip_boundary.hpp"

#include "common/ascii.hpp"

namespace lamina::io::dxf {
namespace {

const Record* object_with_handle(const Document& document, std::string_view handle) {
  const auto found = document.objects.find(folded(handle));
  return found == document.objects.end() ? nullptr : &found->second;
}

/// The object whose handle follows a group with this code and value.
const Record* object_after(const Document& document, const Record* record, int code,
                           std::string_view name) {
  for (std::size_t i = 1; record != nullptr && i < record->groups.size(); ++i) {
    const Group& key = record->groups[i - 1];
    if (key.code == code && same_letters(key.value, name)) {
      return object_with_handle(document, record->groups[i].value);
    }
  }
  return nullptr;
}

}  // namespace

std::vector<Xy> clip_boundary(const Records& values, const Document& document,
                              const Record& insert) {
  const Record* filter = object_after(document, &insert, 102, "{ACAD_XDICTIONARY");
  filter = object_after(document, object_after(document, filter, 3, "ACAD_FILTER"), 3, "SPATIAL");
  if (filter == nullptr || values.integer(*filter, 71, 1) == 0) return {};
  std::vector<Xy> corners;
  std::vector<double> numbers;
  for (const Group& group : filter->groups) {
    if (group.code == 10) corners.push_back({values.real(group), 0});
    if (group.code == 20 && !corners.empty()) corners.back().y = values.real(group);
    if (group.code == 40) numbers.push_back(values.real(group));
  }
  if (corners.size() < 2) return {};
  if (corners.size() == 2) {
    corners = {corners[0], {corners[1].x, corners[0].y}, corners[1], {corners[0].x, corners[1].y}};
  }
  // Two matrices of three rows come last. The first undoes the INSERT as it was when it was
  // clipped.
  if (numbers.size() < 24) return corners;
  const std::span<const double> matrix = std::span(numbers).last(24);
  for (Xy& corner : corners) {
    corner = {dot(Xy{matrix[0], matrix[1]}, corner) + matrix[3],
              dot(Xy{matrix[4], matrix[5]}, corner) + matrix[7]};
  }
  return corners;
}

}  // namespace lamina::io::dxf

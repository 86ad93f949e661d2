#include <lamina/internal/parts.hpp>
#include <lamina/shape_features.hpp>

namespace lamina {

Shape round_features_to_doubles(const Shape& features, const Options& options,
                                RoundingCounts* counts, Arc::Form form) {
  std::vector<Shape> all = detail::list_features(features);
  for (std::size_t i = 0; i < all.size(); ++i) {
    detail::report_share(options, i, all.size());
    all[i] = round_to_doubles(all[i], options, counts, form);
  }
  return Shape::collect(all);
}

}  // namespace lamina

#include <lamina/boolean.hpp>
#include <lamina/error.hpp>
#include <lamina/features.hpp>
#include <lamina/internal/parts.hpp>
#include <lamina/shape_features.hpp>

#include <algorithm>

namespace lamina {
namespace detail {
namespace {

template <class Feature>
std::vector<Feature> unite_groups(const Feature& features, std::span<const std::size_t> groups,
                                  const Options& options) {
  const std::vector<Feature> all = list_features(features);
  const std::size_t count = groups.empty() ? 0 : *std::ranges::max_element(groups) + 1;
  const auto is_too_large = [&](std::size_t group) { return group >= all.size(); };
  if (groups.size() != all.size() || std::ranges::any_of(groups, is_too_large)) {
    throw Error(Error::Code::invalid_argument,
                "each feature needs a group, with a number below that of the features");
  }
  std::vector<std::vector<Feature>> members(count);
  for (std::size_t i = 0; i < all.size(); ++i) members[groups[i]].push_back(all[i]);
  std::vector<Feature> unions;
  for (const std::vector<Feature>& group : members) {
    report_share(options, unions.size(), count);
    unions.push_back(dissolve(Feature::collect(group), options));
  }
  return unions;
}

}  // namespace
}  // namespace detail

Geometry dissolve_groups(const Geometry& features, std::span<const std::size_t> groups,
                         const Options& options) {
  return detail::collect_valid(detail::unite_groups(features, groups, options));
}

Shape dissolve_groups(const Shape& features, std::span<const std::size_t> groups,
                      const Options& options) {
  return Shape::collect(detail::unite_groups(features, groups, options));
}

}  // namespace lamina

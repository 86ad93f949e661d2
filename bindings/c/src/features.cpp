// Features kept apart: repair, clipping, groups, and rounding that counts its losses.
#include "drawn_shapes.hpp"

#include <lamina/clip.hpp>
#include <lamina/features.hpp>
#include <lamina/rational.hpp>
#include <lamina/repair.hpp>
#include <lamina/shape_features.hpp>

#include <algorithm>
#include <new>
#include <vector>

namespace lamina::c_api {
namespace {

Keep keep_of(int keep) {
  if (keep != LAMINA_KEEP_INSIDE && keep != LAMINA_KEEP_OUTSIDE) {
    refuse("'keep' must be LAMINA_KEEP_INSIDE or LAMINA_KEEP_OUTSIDE");
  }
  return keep == LAMINA_KEEP_INSIDE ? Keep::inside : Keep::outside;
}

/// The struct, and then its arrays.
lamina_sources* copy_sources(const std::vector<Pieces::Source>& sources) {
  const std::size_t count = sources.size();
  std::size_t numbers = 2 * count;
  for (const Pieces::Source& source : sources) numbers += source.zones.size();
  auto* const copy =
      new (allocate(sizeof(lamina_sources) + numbers * sizeof(std::size_t))) lamina_sources;
  auto* const features = reinterpret_cast<std::size_t*>(copy + 1);
  std::size_t* const ends = features + count;
  std::size_t* const zones = ends + count;
  std::size_t* next = zones;
  for (std::size_t i = 0; i < count; ++i) {
    features[i] = sources[i].feature;
    next = std::ranges::copy(sources[i].zones, next).out;
    ends[i] = next - zones;
  }
  *copy = {count, features, ends, zones};
  return copy;
}

template <class Handle>
void hand_over_members(const Handle& whole, Handle*** members, std::size_t* count) {
  Handle**& place = required(members, "members");
  std::size_t& size = required(count, "count");
  const auto all = whole.value.members();
  std::vector<Handle> handles(all.size());
  for (std::size_t i = 0; i < all.size(); ++i) handles[i].value = all[i];
  if constexpr (std::is_same_v<Handle, lamina_shape>) {
    if (whole.source) {
      const auto source = std::make_shared<Source>(
          Source{whole.source->about.without_features(), whole.source->files, {}});
      for (Handle& handle : handles) handle.source = source;
    }
  }
  place = handles_of<Handle>(handles);
  size = all.size();
}

template <class Handle>
void hand_over_pieces(const Handle* features, const Handle* zones, int keep,
                      const lamina_options* options, Handle** result, lamina_sources** sources) {
  Handle*& place = required(result, "result");
  const auto pieces = split(required(features, "features").value, required(zones, "zones").value,
                            keep_of(keep), options_of(options));
  auto shapes = std::make_unique<Handle>(Handle{pieces.shapes});
  if (sources != nullptr) *sources = copy_sources(pieces.sources);
  place = shapes.release();
}

}  // namespace

extern "C" {

LAMINA_API lamina_status lamina_members(const lamina_geometry* geometry, lamina_geometry*** members,
                                        size_t* count, lamina_message* message) {
  return guarded(message,
                 [&] { hand_over_members(required(geometry, "geometry"), members, count); });
}

LAMINA_API lamina_status lamina_shape_members(const lamina_shape* shape, lamina_shape*** members,
                                              size_t* count, lamina_message* message) {
  return guarded(message, [&] { hand_over_members(required(shape, "shape"), members, count); });
}

LAMINA_API lamina_status lamina_count_stray_rings(const lamina_geometry* geometry,
                                                  const lamina_options* options, size_t* count,
                                                  lamina_message* message) {
  return guarded(message, [&] {
    required(count, "count") =
        count_stray_rings(required(geometry, "geometry").value, options_of(options));
  });
}

LAMINA_API lamina_status lamina_shape_count_stray_rings(const lamina_shape* shape,
                                                        const lamina_options* options,
                                                        size_t* count, lamina_message* message) {
  return guarded(message, [&] {
    required(count, "count") =
        count_stray_rings(required(shape, "shape").value, options_of(options));
  });
}

LAMINA_API lamina_status lamina_repair(const lamina_geometry* geometry,
                                       const lamina_options* options, lamina_geometry** result,
                                       lamina_message* message) {
  return returning(result, message, [&] {
    return repair(required(geometry, "geometry").value, options_of(options));
  });
}

LAMINA_API lamina_status lamina_shape_repair(const lamina_shape* shape,
                                             const lamina_options* options, lamina_shape** result,
                                             lamina_message* message) {
  return returning(result, message,
                   [&] { return repair(required(shape, "shape").value, options_of(options)); });
}

LAMINA_API lamina_status lamina_dissolve_groups(const lamina_geometry* features,
                                                const size_t* groups, size_t count,
                                                const lamina_options* options,
                                                lamina_geometry** result, lamina_message* message) {
  return returning(result, message, [&] {
    return dissolve_groups(required(features, "features").value, required(groups, count, "groups"),
                           options_of(options));
  });
}

LAMINA_API lamina_status lamina_shape_dissolve_groups(const lamina_shape* features,
                                                      const size_t* groups, size_t count,
                                                      const lamina_options* options,
                                                      lamina_shape** result,
                                                      lamina_message* message) {
  return returning(result, message, [&] {
    return dissolve_groups(required(features, "features").value, required(groups, count, "groups"),
                           options_of(options));
  });
}

LAMINA_API lamina_status lamina_clip(const lamina_geometry* features, const lamina_geometry* area,
                                     int keep, const lamina_options* options,
                                     lamina_geometry** result, lamina_message* message) {
  return returning(result, message, [&] {
    return clip(required(features, "features").value, required(area, "area").value, keep_of(keep),
                options_of(options));
  });
}

LAMINA_API lamina_status lamina_shape_clip(const lamina_shape* features, const lamina_shape* area,
                                           int keep, const lamina_options* options,
                                           lamina_shape** result, lamina_message* message) {
  return returning(result, message, [&] {
    return clip(required(features, "features").value, required(area, "area").value, keep_of(keep),
                options_of(options));
  });
}

LAMINA_API lamina_status lamina_split(const lamina_geometry* features, const lamina_geometry* zones,
                                      int keep, const lamina_options* options,
                                      lamina_geometry** result, lamina_sources** sources,
                                      lamina_message* message) {
  return guarded(message,
                 [&] { hand_over_pieces(features, zones, keep, options, result, sources); });
}

LAMINA_API lamina_status lamina_shape_split(const lamina_shape* features, const lamina_shape* zones,
                                            int keep, const lamina_options* options,
                                            lamina_shape** result, lamina_sources** sources,
                                            lamina_message* message) {
  return guarded(message,
                 [&] { hand_over_pieces(features, zones, keep, options, result, sources); });
}

LAMINA_API lamina_status lamina_round(const lamina_geometry* geometry, const char* step,
                                      const lamina_options* options, lamina_geometry** result,
                                      lamina_losses* losses, lamina_message* message) {
  return rounding(result, losses, message, [&](RoundingCounts* counts) {
    const Geometry& exact = required(geometry, "geometry").value;
    return step == nullptr ? round_to_doubles(exact, options_of(options), counts)
                           : round_to_grid(exact, read_rational(step), options_of(options), counts);
  });
}

LAMINA_API lamina_status lamina_round_features(const lamina_geometry* features, const char* step,
                                               const lamina_options* options,
                                               lamina_geometry** result, lamina_losses* losses,
                                               lamina_message* message) {
  return rounding(result, losses, message, [&](RoundingCounts* counts) {
    const Geometry& exact = required(features, "features").value;
    return step == nullptr
               ? round_features_to_doubles(exact, options_of(options), counts)
               : round_features_to_grid(exact, read_rational(step), options_of(options), counts);
  });
}

LAMINA_API lamina_status lamina_shape_round_features(const lamina_shape* features, int form,
                                                     const lamina_options* options,
                                                     lamina_shape** result, lamina_losses* losses,
                                                     lamina_message* message) {
  return rounding(result, losses, message, [&](RoundingCounts* counts) {
    return round_features_to_doubles(required(features, "features").value, options_of(options),
                                     counts, form_of(form));
  });
}

}  // extern "C"
}  // namespace lamina::c_api

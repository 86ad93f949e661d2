// What the reader and the writer of .lamina files share.
#pragma once

#include <lamina/map.hpp>

#include <boost/crc.hpp>

#include <array>
#include <string>
#include <string_view>

namespace lamina::io {

inline constexpr std::string_view native_magic = "lamina subdivision ";
/// Version 2 adds the section "details" and the places of properties. A map that has neither is
/// written as version 1.
inline constexpr unsigned newest_native_version = 2;

/// In the order of Property::Place. The first is never written.
inline constexpr std::array<std::string_view, 5> property_places{"properties", "id", "both",
                                                                 "feature", "geometry"};

/// In the order of Source::Kind.
inline constexpr std::array<std::string_view, 4> source_kinds{"area", "ring", "line", "point"};

/// The CRC-32 of a section's rows, each with one line feed after it.
class Checksum {
 public:
  void add_row(std::string_view row) {
    crc_.process_bytes(row.data(), row.size());
    crc_.process_byte('\n');
  }
  [[nodiscard]] std::uint32_t value() const { return crc_.checksum(); }

 private:
  boost::crc_32_type crc_;
};

/// Throws unless the map's layers fit its subdivision.
void require_consistent(std::span<const LayerInfo> layers,
                        std::span<const std::uint32_t> feature_counts);
inline void require_consistent(const Map& map) {
  require_consistent(map.layers, map.subdivision.feature_counts());
}

/// Gives shapes what they lack of the reference system, units, members and drawing of these layers.
void describe_as_part_of(std::span<const LayerInfo> layers, Layer& shapes);

/// to_layer(), with no join.
Layer to_layer_without_properties(const Map& map);

}  // namespace lamina::io

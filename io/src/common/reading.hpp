// What the readers of all formats share.
#pragma once

#include "encoding.hpp"
#include "numbers.hpp"
#include "type_names.hpp"

#include <lamina/error.hpp>
#include <lamina/internal/float_mode.hpp>
#include <lamina/internal/geometry_data.hpp>
#include <lamina/internal/kernel.hpp>
#include <lamina/layer.hpp>

#include <string>
#include <string_view>

namespace lamina::io {

/// How deep collections, and JSON's arrays and objects, may nest. Readers recurse no deeper.
inline constexpr int max_depth = 200;

/// How often something was met in the source, and where first.
struct Tally {
  std::size_t count = 0;
  const char* first = nullptr;

  void add(std::string_view place) {
    if (count++ == 0) first = place.data();
  }
};

/// One input on its way to a Layer. A place is a pointer into the source.
class Reading {
 public:
  enum class Places { lines, bytes };

  /// A piece of the source with each doubled quote made single. While it lives, a place may also
  /// point into its text.
  class Unquoted {
   public:
    Unquoted(Reading& reading, std::string_view piece);
    Unquoted(const Unquoted&) = delete;
    Unquoted& operator=(const Unquoted&) = delete;
    ~Unquoted() { reading_.unquoted_ = nullptr; }

    [[nodiscard]] std::string_view text() const { return text_; }
    [[nodiscard]] const char* in_source(const char* place) const;

   private:
    Reading& reading_;
    const char* start_;
    std::string text_;
  };

  Reading(std::string_view source, Places places, const ReadOptions& options);
  /// Fails if the file is no text, or not all in one encoding.
  Reading(const Decoded& file, const ReadOptions& options);

  [[nodiscard]] bool decimal() const { return options_.decimal; }
  [[nodiscard]] bool wants_properties() const { return options_.properties; }
  /// The collection of features is open in it.
  [[nodiscard]] detail::GeometryBuilder& builder() { return builder_; }
  [[nodiscard]] Layer& layer() { return layer_; }

  void add_point(const char* place, const Numeral& x, const Numeral& y) {
    if (x.literal.empty() && y.literal.empty()) {
      builder_.add(detail::PointAccess::make(x.value + 0.0, y.value + 0.0));  // -0 + 0 is 0.
    } else {
      builder_.add(exact_point(place, x, y));
    }
  }
  [[nodiscard]] Point exact_point(const char* place, const Numeral& x, const Numeral& y) const;
  void add_null_geometry();
  [[nodiscard]] std::size_t point_count() { return builder_.data().points.size(); }
  /// Takes the points from `first` on as a LINESTRING or a CIRCULARSTRING. If the open path has
  /// points before them, they must go on from there.
  void end_piece(const char* place, const TypeInfo& type, std::size_t first);
  void check_member(const char* place, const TypeInfo& whole, const TypeInfo& member) const;
  /// Fails unless the caller takes the arc that is there.
  void require_arcs(const char* place) const;
  void note_dropped_ordinates();
  void declare_crs(const char* place, const std::string& crs);
  void declare_srid(const char* place, long long srid);
  void check_depth(const char* place, int depth) const;

  void warn(const std::string& message);
  /// If the count is not 0, warns as in "rows without a geometry: 3, the first at 12:1".
  void warn_of(const Tally& tally, const std::string& what);
  [[noreturn]] void fail(const char* place, const std::string& message,
                         Error::Code code = Error::Code::bad_input) const;
  /// For a fault that has no place.
  [[noreturn]] void fail_as_a_whole(const std::string& message) const;
  /// Fails with what was expected and what `rest` starts with instead.
  [[noreturn]] void fail_expecting(std::string_view rest, std::string_view expected) const;
  [[noreturn]] void refuse(const char* place, const ForeignType& type) const;

  [[nodiscard]] Layer finish() &&;
  /// The only feature, or else their collection.
  [[nodiscard]] Geometry finish_as_geometry() &&;
  [[nodiscard]] Shape finish_as_shape() &&;

 private:
  [[noreturn]] void refuse_arc(const char* place) const;
  Geometry finish_unwrapped();

  detail::StandardFloatMode mode_;
  std::string_view source_;
  Places places_;
  const ReadOptions& options_;
  detail::GeometryBuilder builder_;
  Layer layer_;
  std::vector<bool> is_middle_;  // As in ControlPoints; empty until there is an arc.
  const char* first_arc_ = nullptr;
  const Unquoted* unquoted_ = nullptr;
  bool dropped_ordinates_ = false;
  const char* other_crs_place_ = nullptr;  // Of the first system that is not the layer's.
  std::string other_crs_;
};

/// Makes a collection the layer's `shapes` if it has an arc, and else its `features`.
void set_features(Layer& layer, const Shape& features);

}  // namespace lamina::io

// Where an operand's polygons overlap heavily, most of their crossings are buried. Uniting near
// neighbours first, up a balanced tree, never meets most of those: the *cascaded union*.
//
// The unions are exact, and each of their edges keeps the input line or circle that it lies on. So
// they add no error, and nothing is built on a constructed point.
#pragma once

#include "partial_union.hpp"
#include "strategy.hpp"

#include <lamina/internal/box.hpp>

#include <memory>

namespace lamina::detail {

/// For an Input or a CurvedInput.
template <class AnyInput>
class CascadedUnion {
 public:
  /// Whether some layer's polygons bury too many crossings. It tries a sweep, and keeps nothing.
  static bool pays(const AnyInput& operands, const Options& options, const Workers& workers,
                   const Strategy& strategy);

  /// The operands must outlive this. Only their paths are used.
  CascadedUnion(const AnyInput& operands, const Options& options, const Strategy& strategy);

  /// Input that stands for the operands, and has all their vertices and edges but buried ones. This
  /// must outlive it.
  [[nodiscard]] AnyInput input(Arena* arena) const;

 private:
  /// One of the operands' polygons, or a union of some.
  struct Part {
    Box box;
    std::uint32_t shell;  // Of one of its polygons.
    std::unique_ptr<PartialUnion<AnyInput>> united;
  };

  void add_layer(std::uint32_t layer);
  [[nodiscard]] bool winds_one_way(const std::vector<Part>& polygons, int sign) const;
  void unite_tree(std::span<Part> polygons);
  void unite_from(std::size_t first, const Box& box);
  void add_paths(const Part& part, AnyInput& input) const;

  const AnyInput& operands_;
  Options options_;
  const Progress& progress_;
  Strategy strategy_;
  int sign_ = 1;          // Of the winding numbers in the current layer.
  std::size_t done_ = 0;  // Polygons.
  std::vector<Part> parts_;
};

extern template class CascadedUnion<Input>;
extern template class CascadedUnion<CurvedInput>;

}  // namespace lamina::detail

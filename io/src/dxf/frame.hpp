// All that a DXF file must have round its entities. R12 has the same tables as R2000, but needs
// fewer of them, and has no handles, subclasses or objects.
#pragma once

#include "common/writing.hpp"

#include <lamina/drawing.hpp>
#include <lamina/internal/xy.hpp>

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace lamina::io::dxf {

struct EntityStyle {
  std::string_view layer;
  std::optional<DrawingColour> colour;  ///< In place of the layer's.
};

class FrameWriter {
 public:
  struct Contents {
    bool is_r12;
    detail::Box extents;
    int units;
    std::optional<bool> is_metric;
    std::string code_page;
    std::span<const DrawingLayer> layers;  ///< With their names as they are written.
    std::size_t entities;
  };

  /// Writes the sections before the entities.
  FrameWriter(Writing& out, const Contents& contents);
  /// Writes those after them.
  void finish();

  /// Starts an entity of the model space. Only R2000 needs the subclass.
  void entity(std::string_view type, const EntityStyle& style, std::string_view subclass = {});

  void text(int code, std::string_view value);
  void integer(int code, std::size_t value) { text(code, std::to_string(value)); }
  void real(int code, double value);
  void xy(int code, detail::Xy point);
  void xyz(int code, detail::Xy point);

 private:
  void section(std::string_view name);
  void object(std::string_view type, std::size_t handle, std::size_t owner);
  void table(std::string_view name, std::size_t entries);
  void entry(std::string_view subclass, std::string_view name, std::size_t handle = 0);

  void put_header(const Contents& contents);
  void put_classes();
  void put_viewport(const detail::Box& extents);
  void put_layers(std::span<const DrawingLayer> layers);
  void put_tables(const Contents& contents);
  void put_blocks();
  void put_objects();

  Writing& out_;
  bool is_r12_;
  std::size_t next_handle_;
  std::string_view table_;
  std::size_t table_handle_ = 0;
};

}  // namespace lamina::io::dxf

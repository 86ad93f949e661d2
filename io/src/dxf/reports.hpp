// What the reader of drawings tells its user.
#pragma once

#include "model_space.hpp"

#include <lamina/internal/welding.hpp>

#include <string>

namespace lamina::io::dxf {

/// Three digits that read as no less than the value.
std::string rounded_up(double value);

/// Warns of all that is not read as it is drawn. Fails if the drawing holds something, but no
/// stroke that was asked for.
void report_contents(Reading& reading, const Document& document, const ModelSpace& space,
                     const ReadOptions& options);

[[noreturn]] void refuse_sloping(Reading& reading, const PlacedStroke& stroke);
void report_heights(Reading& reading, double least, double greatest);
/// Counts the strokes that bound nothing.
void report_annotation(Reading& reading, const ModelSpace& space);

/// Fails if the drawing is in doubt, and the options do not settle that. Else it warns of all that
/// was changed.
void report_welding(Reading& reading, const detail::DrawingWelding& welded,
                    const ReadOptions& options);

}  // namespace lamina::io::dxf

// Units of length by the numbers that DXF's $INSUNITS gives them.
#pragma once

#include <lamina/rational.hpp>

#include <string_view>

namespace lamina::io {

/// As Layer::units names them. 0 and "" stand for no units, and for all that are unknown.
std::string_view name_of_units(int number);
/// Takes any usual spelling.
int number_of_units(std::string_view spelling);
bool are_metric(int units);

/// False for no units, and for the parsec.
bool has_exact_length(int units);
/// The exact length of one unit. Throws if there is none.
Rational metres_in(int units);

/// Gives a Layer or a LayerInfo these units, in place of those that its file declares.
template <class Described>
void declare_units(Described& layer, std::string_view spelling) {
  const int units = number_of_units(spelling);
  layer.units = name_of_units(units);
  if (layer.drawing) layer.drawing->is_metric = are_metric(units);
  layer.implies_degrees = false;
}

}  // namespace lamina::io

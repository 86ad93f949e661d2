#include "module.hpp"

#include <lamina/version.h>

NB_MODULE(_core, module) {
  namespace python = lamina::python;
  nanobind::set_leak_warnings(false);  // A daemon thread may well hold a value at the exit.
  python::translate_errors();
  module.attr("version") =
      nanobind::make_tuple(LAMINA_VERSION_MAJOR, LAMINA_VERSION_MINOR, LAMINA_VERSION_PATCH);
  python::bind_values(module);
  python::bind_operations(module);
  python::bind_offsets(module);
  python::bind_rows(module);
  python::bind_regions(module);
  python::bind_subdivisions(module);
  python::bind_triangles(module);
  python::bind_verdicts(module);
  python::bind_layers(module);
  python::bind_files(module);
}

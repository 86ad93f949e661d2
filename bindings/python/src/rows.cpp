// Whole lists of geometries, each in one call.
#include "lines.hpp"
#include "module.hpp"

#include <lamina/wkb.hpp>

namespace lamina::python {
namespace {

using Rows = std::vector<Geometry>;

Rows make_rows(Call& call, std::size_t count, const std::function<Geometry(std::size_t)>& make) {
  return call.run([&] {
    Rows rows;
    rows.reserve(count);
    while (rows.size() < count) {
      call.poll();
      rows.push_back(make(rows.size()));
    }
    return rows;
  });
}

/// The tuple keeps its bytes alive while other threads run.
Rows read_rows(const nb::tuple& wkbs) {
  std::vector<std::string_view> views;
  for (const nb::handle wkb : wkbs) views.push_back(view(nb::cast<nb::bytes>(wkb)));
  Call call;
  return make_rows(call, views.size(), [&](std::size_t i) { return read_wkb(views[i]); });
}

nb::list write_rows(const Rows& rows) {
  return list_of(rows, [](const Geometry& row) { return bytes_of(to_wkb(row)); });
}

/// `Combine` is combine() or combine_routes().
template <Geometry (*Combine)(Operation, const Geometry&, const Geometry&, const Options&)>
Rows combine_rows(nb::handle name, const Rows& a, const Rows& b, const nb::dict& more) {
  const Operation operation = to_operation(name);
  if (a.size() != b.size()) refuse("the arrays differ in length");
  Call call(more);
  return make_rows(call, a.size(),
                   [&](std::size_t i) { return Combine(operation, a[i], b[i], call.options()); });
}

Rows dissolve_rows(const Rows& rows) {
  Call call;
  return make_rows(call, rows.size(),
                   [&](std::size_t i) { return dissolve_routes(rows[i], call.options()); });
}

Rows round_rows(const Rows& rows, nb::handle grid) {
  const std::optional<Rational> step = to_optional_number(grid);
  Call call;
  return make_rows(call, rows.size(), [&](std::size_t i) {
    return round_routes(rows[i], step, call.options(), call.counts());
  });
}

/// Each job is a distance and a style.
Rows offset_rows(const Rows& rows, const nb::tuple& jobs, const nb::dict& more) {
  if (rows.size() != jobs.size()) refuse("the arrays differ in length");
  Call call(more);
  std::vector<std::pair<Rational, OffsetOptions>> offsets;
  for (const nb::handle job : jobs) {
    offsets.emplace_back(to_number(job[0]), to_style(nb::tuple(nb::object(job[1])), call));
  }
  return make_rows(call, rows.size(), [&](std::size_t i) {
    return offset(rows[i], offsets[i].first, offsets[i].second, call.options());
  });
}

/// A byte for each row: its type, or 255 if it is empty.
nb::bytes types_of_rows(const Rows& rows) {
  std::vector<std::uint8_t> types;
  for (const Geometry& row : rows) {
    types.push_back(row.empty() ? 255 : static_cast<std::uint8_t>(row.type()));
  }
  return bytes_of(types);
}

}  // namespace

void bind_rows(nb::module_& module) {
  module.def("read_rows", read_rows);
  module.def("write_rows", write_rows);
  module.def("combine_rows", combine_rows<combine>);
  module.def("combine_routes", combine_rows<combine_routes>);
  module.def("dissolve_routes", dissolve_rows);
  module.def("round_rows", round_rows, given, nullable);
  module.def("offset_rows", offset_rows);
  module.def("types_of_rows", types_of_rows);
}

}  // namespace lamina::python

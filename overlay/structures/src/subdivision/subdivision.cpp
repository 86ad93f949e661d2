#include "data.hpp"

#include <lamina/detail/links.hpp>
#include <lamina/error.hpp>

#include <algorithm>
#include <deque>

namespace lamina {
namespace detail {

SubdivisionData::SubdivisionData(Arrangement map) {
  // With room to spare, which costs only addresses, the first insertions do not copy the arrays.
  const auto make = [](auto& values, std::size_t size) {
    values.reserve(size + size / 4);
    values.resize(size);
  };
  make(vertex_labels, map.points.size());
  make(edges, map.covers.size());
  make(face_labels, map.dcel.faces().size());

  const auto supports = std::make_shared<std::deque<Segment>>();
  std::vector<const Segment*> copy_of(map.input.edges.size());
  for (const HalfEdge& edge : map.dcel.edges()) {
    if (are_doubles(map.point(edge.origin()), map.point(edge.target()))) continue;
    const InputEdge& under = map.first_input_edge(map.cover(edge));
    const Segment*& copy = copy_of[&under - map.input.edges.data()];
    if (copy == nullptr) {
      const Support line = map.input.support(under);
      copy = &supports->emplace_back(Segment{*line.left, *line.right});
    }
    of(edge).support = {supports, copy};
  }
  dcel = std::move(map.dcel);
  points = std::move(map.points);
  marks = std::move(map.marks);
}

void SubdivisionData::require(Cell cell) const {
  if (cell.vertex() != nullptr ? Links::vertices(dcel).holds(cell.vertex())
      : cell.edge() != nullptr ? Links::edges(dcel).holds(cell.edge())
                               : Links::faces(dcel).holds(cell.face())) {
    return;
  }
  throw Error(Error::Code::invalid_argument, "the record is removed or of another subdivision");
}

BoxTree& SubdivisionData::tree() const {
  return lazy_tree.get([&] {
    std::vector<BoxTree::Entry> entries;
    entries.reserve(dcel.edges().size());
    for (const HalfEdge& edge : dcel.edges()) entries.push_back(entry(edge));
    for (const Face& face : dcel.faces()) {
      for (const Vertex& vertex : face.isolated_vertices()) entries.push_back(entry(vertex));
    }
    return BoxTree(std::move(entries));
  });
}

Cell SubdivisionData::cell_of_item(std::uint32_t item) const {
  if (item % 2 == 1) return Links::vertices(dcel)[item / 2];
  return Links::edges(dcel)[item / 2].halves[0];
}

std::uint32_t SubdivisionData::item_limit() const {
  return 2 * std::max(Links::vertices(dcel).slots(), Links::edges(dcel).slots());
}

}  // namespace detail

using detail::SubdivisionData;

Subdivision::Subdivision() : Subdivision(std::make_unique<SubdivisionData>()) {}
Subdivision::Subdivision(std::unique_ptr<SubdivisionData> data) : data_(std::move(data)) {}
Subdivision::Subdivision(const Subdivision& other)
    : Subdivision(std::make_unique<SubdivisionData>(*other.data_)) {}
Subdivision::Subdivision(Subdivision&& other) noexcept = default;
Subdivision& Subdivision::operator=(Subdivision&& other) noexcept = default;
Subdivision::~Subdivision() = default;

const Dcel& Subdivision::dcel() const& { return data_->dcel; }
Dcel Subdivision::dcel() && { return std::move(std::exchange(data_, nullptr)->dcel); }

Point Subdivision::point(const Vertex& vertex) const {
  data_->require(vertex);
  return data_->point(vertex);
}

Segment Subdivision::segment(const HalfEdge& edge) const {
  data_->require(edge);
  return {data_->point(edge.origin()), data_->point(edge.target())};
}

bool Subdivision::is_dummy(const HalfEdge& edge) const {
  data_->require(edge);
  return data_->of(edge).is_dummy;
}

}  // namespace lamina

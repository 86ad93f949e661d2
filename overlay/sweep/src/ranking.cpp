#include <lamina/error.hpp>
#include <lamina/internal/input.hpp>
#include <lamina/internal/parts.hpp>
#include <lamina/internal/vertex_sort.hpp>

#include <algorithm>

namespace lamina::detail {
namespace {

/// Ranks the corners of all paths, and turns the ranks into sites, edges and points.
class Ranking {
 public:
  Ranking(Input& input, const Workers& workers)
      : input_(input),
        workers_(workers),
        first_corner_(input.paths.size() + 1, input.arena),
        corners_(input.corners, input.arena),
        site_of_(input.corners, input.arena),
        pieces_(workers.count(), input.arena) {}

  void run(const Options& options) {
    const auto report = [&] {  // None of the sweep is done yet.
      if (corners_.size() >= Input::many_corners) report_share(options, 0, 1);
    };
    gather();
    report();
    sort_corners(corners_, workers_);
    report();
    divide();
    workers_.run(pieces_.size(), [&](std::size_t i) { count_sites(pieces_[i]); });
    report();
    std::uint32_t sites = 0;
    for (Piece& piece : pieces_) sites += std::exchange(piece.sites, sites);
    input_.sites.resize(sites);
    workers_.run(pieces_.size(), [&](std::size_t i) { make_sites(pieces_[i]); });
    report();
    workers_.run(pieces_.size(), [&](std::size_t i) { make_edges(pieces_[i]); });

    if (input_.operands != nullptr) find_input_vertices();

    input_.edges = std::move(pieces_[0].edges);
    input_.points = std::move(pieces_[0].points);
    for (const Piece& piece : std::span(pieces_).subspan(1)) {
      input_.edges.insert(input_.edges.end(), piece.edges.begin(), piece.edges.end());
      input_.points.insert(input_.points.end(), piece.points.begin(), piece.points.end());
    }
  }

 private:
  /// One worker's share of the sorted corners. No two pieces have an x in common.
  struct Piece {
    std::span<Corner> corners;
    double largest = 0;
    bool all_doubles = true;
    std::uint32_t sites = 0;  // How many it has, and later how many come before it.
    Array<InputEdge> edges;
    Array<InputPoint> points;
  };

  [[nodiscard]] const Point& point_of(const Corner& corner) const {
    return input_.paths[corner.path].points[corner.number - first_corner_[corner.path]];
  }

  void gather() {
    first_corner_[0] = 0;
    for (std::size_t i = 0; i < input_.paths.size(); ++i) {
      first_corner_[i + 1] = first_corner_[i] + input_.paths[i].corners;
    }
    workers_.share(corners_.size(), [&](std::size_t piece, std::uint32_t begin, std::uint32_t end) {
      double largest = 0;
      bool all_doubles = true;
      auto path = static_cast<std::uint32_t>(std::ranges::upper_bound(first_corner_, begin) -
                                             first_corner_.begin() - 1);
      for (std::uint32_t number = begin; number < end; ++path) {
        const Point* point = input_.paths[path].points + (number - first_corner_[path]);
        for (const std::uint32_t stop = std::min(end, first_corner_[path + 1]); number < stop;
             ++number, ++point) {
          corners_[number] = {point->x(), point->y(), number, path, point->is_double(), false};
          largest = std::max(largest, std::max(std::abs(point->x()), std::abs(point->y())));
          all_doubles &= point->is_double();
        }
      }
      pieces_[piece].largest = largest;
      pieces_[piece].all_doubles = all_doubles;
    });
    for (const Piece& piece : pieces_) {
      input_.largest_coordinate = std::max(input_.largest_coordinate, piece.largest);
      all_doubles_ &= piece.all_doubles;
    }
  }

  void divide() {
    for (std::size_t i = 0, begin = 0; i < pieces_.size(); ++i) {
      std::size_t end = i + 1 == pieces_.size()
                            ? corners_.size()
                            : std::max(begin, corners_.size() / pieces_.size() * (i + 1));
      while (end > 0 && end < corners_.size() && corners_[end].x == corners_[end - 1].x) ++end;
      pieces_[i].corners = {corners_.data() + std::exchange(begin, end), corners_.data() + end};
    }
  }

  [[nodiscard]] bool coincide(const Corner& a, const Corner& b) const {
    return a.x == b.x && a.y == b.y &&
           ((a.is_double && b.is_double) || same(point_of(a), point_of(b)));
  }

  void count_sites(Piece& piece) const {
    if (!all_doubles_) {
      settle_ties(piece.corners,
                  [&](const Corner& a, const Corner& b) { return less(point_of(a), point_of(b)); });
    }
    std::uint32_t sites = 0;
    for (std::size_t i = 0; i < piece.corners.size(); ++i) {
      const bool is_new = i == 0 || !coincide(piece.corners[i - 1], piece.corners[i]);
      piece.corners[i].starts_site = is_new;
      sites += is_new ? 1 : 0;
    }
    piece.sites = sites;
  }

  void make_sites(const Piece& piece) {
    std::uint32_t next = piece.sites;
    for (const Corner& corner : piece.corners) {
      if (corner.starts_site) {
        input_.sites[next++] =
            corner.is_double ? PointAccess::make(corner.x, corner.y) : point_of(corner);
      }
      site_of_[corner.number] = next - 1;
    }
  }

  void find_input_vertices() {
    input_.is_input_vertex.assign(input_.sites.size(), 0);
    const std::uint32_t* site = site_of_.data();
    for (const Path& path : input_.paths) {
      for (std::uint32_t i = 0; i < path.corners; ++i, ++site) {
        input_.is_input_vertex[*site] |= path.united == nullptr || path.united[i].is_input_vertex;
      }
    }
  }

  /// Each edge is made at its left end, so they come out sorted by that.
  void make_edges(Piece& piece) const {
    // Room for those of all pieces, and for two that are written and not kept.
    Array<InputEdge> edges(corners_.size() + 2, input_.arena);
    piece.points = Array<InputPoint>(input_.arena);
    InputEdge* end = edges.data();
    InputEdge* first_of_site = end;
    for (const Corner& corner : piece.corners) {
      if (corner.starts_site) first_of_site = end;
      const std::uint32_t path = corner.path;
      const std::uint32_t* sites = &site_of_[first_corner_[path]];
      const std::uint32_t index = corner.number - first_corner_[path];
      const std::uint32_t last = first_corner_[path + 1] - first_corner_[path] - 1;
      const std::uint32_t site = sites[index];
      // At an open end, a corner is its own neighbour.
      const bool is_ring = input_.has_only_rings || input_.paths[path].is_ring();
      const std::uint32_t before = index > 0 ? index - 1 : is_ring ? last : 0;
      const std::uint32_t after = index < last ? index + 1 : is_ring ? 0 : last;
      const std::uint32_t back = sites[before];
      const std::uint32_t forth = sites[after];
      // Both edges are written, with no branch: those that are kept come first, and in order.
      const bool back_leads = back - site - 1 < forth - site - 1;  // Wraps round if not kept.
      end[back_leads ? 1 : 0] = {site, forth, path, index, true, false};
      end[back_leads ? 0 : 1] = {site, back, path, before, false, false};
      end += int{back > site} + int{forth > site};
      const bool ends_site = &corner == &piece.corners.back() || (&corner + 1)->starts_site;
      if (ends_site && (!corner.starts_site || back == forth)) {
        settle_edges({first_of_site, end});
      }
      const auto is_here = [site](std::uint32_t other) { return other == site; };
      if (!is_ring && index == 0 && std::all_of(sites, sites + last + 1, is_here)) {
        piece.points.push_back({site, path});
      }
    }
    edges.resize(end - edges.data());
    piece.edges = std::move(edges);
  }

  /// Sorts the edges of one site, and marks those that are equal.
  void settle_edges(std::span<InputEdge> edges) const {
    const auto before = [&](const InputEdge& a, const InputEdge& b) {
      return a.right != b.right ? a.right < b.right : input_.source(a) < input_.source(b);
    };
    if (edges.size() > 2) {
      std::sort(edges.begin(), edges.end(), before);
    } else if (edges.size() == 2 && before(edges[1], edges[0])) {
      std::swap(edges[0], edges[1]);
    }
    for (std::size_t i = 1; i < edges.size(); ++i) {
      edges[i - 1].has_equal_next = edges[i - 1].right == edges[i].right;
    }
  }

  Input& input_;
  const Workers& workers_;
  Array<std::uint32_t> first_corner_;  // Of each path, and then the total.
  Array<Corner> corners_;
  Array<std::uint32_t> site_of_;  // By a corner's number.
  Array<Piece> pieces_;
  bool all_doubles_ = true;
};

}  // namespace

void Input::prepare(const Workers& workers, const Options& options) {
  if (corners >= none / 4 || paths.size() >= none / 4) {
    throw Error(Error::Code::limit, "an overlay cannot take 2^30 input points or more");
  }
  Ranking(*this, workers).run(options);
}

}  // namespace lamina::detail

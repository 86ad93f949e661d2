// The exact image of a path under a similarity: a move, a turn, an even scaling or a mirror.
//
// A rational point is mapped directly. An irrational vertex has no coordinates to map: it is stored
// as the intersection of two curves f and g, with a *branch* that says which of their two
// intersections it is, the sign of ∇f × ∇g there. A similarity maps lines to lines and circles to
// circles, so the vertex's image is an intersection of their images. Only its branch must be found.
#include "exact_forms.hpp"
#include "forms.hpp"
#include "rationals.hpp"

#include <lamina/internal/arc_numbers.hpp>

#include <limits>

namespace lamina::detail {
namespace {

/// The horizontal line through a circle's centre. A turn does not keep the leftmost and rightmost
/// points extreme, so they are mapped as the intersections of the circle with this line. Their
/// branches as such are -1 and 1, the same numbers that name them as extremes.
CurveRef horizontal_diameter(const Curve& circle) {
  const Circle<Dyadic>& f = exact_circle(circle);
  const Rational y =
      to_rational(forms(circle).anchor.y) - as_rational(f.b.y) / as_rational(twice(f.a));
  return make_curve(Arc(Point(0, y), Point(1, y)));
}

/// The function of a line is positive above it, whichever way the line runs. This is 1 if that is
/// on its left, and -1 if on its right.
int positive_side(const Curve& line) { return compare(line.arc.to(), line.arc.from()); }

/// 1 if the function of the image is positive on the image of the curve's positive side, and else
/// -1. That of a circle is always positive outside.
int sign_change(const Curve& curve, const Curve& image, int orientation) {
  return curve.turn != 0 ? 1 : orientation * positive_side(curve) * positive_side(image);
}

}  // namespace

CurveRef SimilarityMap::image_of(const Arc& arc) const {
  const Point from = image_(arc.from());
  const Point to = image_(arc.to());
  const Point& third = ArcAccess::third(arc);
  if (arc.form() == Arc::Form::segment) return make_curve(Arc(from, to));
  if (arc.form() == Arc::Form::three_points) return make_curve(Arc(from, image_(third), to));
  return make_curve(Arc::with_bulge(from, to, orientation_ * exact_x(third)));
}

// Edges and vertices that shared a curve share its image, so predicates still see that at once.
CurveRef SimilarityMap::image_of(const CurveRef& curve) {
  if (!curve) return nullptr;
  CurveRef& image = curves_[curve.get()];
  if (!image) image = image_of(curve->arc);
  return image;
}

ArcPoint SimilarityMap::image_of(const ArcPoint& point) {
  const bool is_given = point.is_double() || !point.form->first;
  if (is_given) return ArcPoint(image_(*rational_point(point)));

  const ArcPointForm& form = *point.form;
  const bool is_extreme = !form.second;
  const CurveRef f = form.first;
  const CurveRef g = is_extreme ? horizontal_diameter(*f) : form.second;
  const CurveRef f_image = image_of(f);
  // The diameter is a temporary, so its address must not go into the cache.
  const CurveRef g_image = is_extreme ? image_of(g->arc) : image_of(g);

  // ∇f × ∇g changes its sign under a mirror, and again for each function that changes its own.
  const int branch = form.branch * orientation_ * sign_change(*f, *f_image, orientation_) *
                     sign_change(*g, *g_image, orientation_);
  ArcPoint image;
  image.form = root_form(f_image, g_image, branch);
  image.at.fill({0, 0, std::numeric_limits<double>::infinity()});  // Unknown, until refined.
  refine(image);
  return image;
}

// The image of an arc turns back in x at other places, so extend() cuts it anew.
void SimilarityMap::append_image(Nodes path, std::vector<Node>& nodes) {
  if (path.empty()) return;
  nodes.push_back({image_of(path.front().point)});
  for_each_edge(path, [&](Nodes edge) {
    extend(nodes, image_of(edge.front().curve), orientation_ * edge.front().turn,
           image_of(edge.back().point));
  });
  nodes.back().curve = image_of(path.back().curve);  // The edge that closes an open ring.
}

}  // namespace lamina::detail

/* The C API's shapes. */
#include "require.h"

static const double pi = 3.141592653589793;
static const char* const disc_text = "CURVEPOLYGON (CIRCULARSTRING (-1 0, 1 0, -1 0))";

static lamina_shape* shape_of(const char* text) {
  lamina_shape* shape = NULL;
  SUCCEED(lamina_shape_read_wkt(text, 0, &shape, &message));
  return shape;
}

static int is_and_free(lamina_shape* shape, const char* expected) {
  char* text = NULL;
  SUCCEED(lamina_shape_to_wkt(shape, &text, &message));
  const int same = strcmp(text, expected) == 0;
  if (!same) fprintf(stderr, "found %s\n", text);
  lamina_free(text);
  lamina_shape_free(shape);
  return same;
}

static void a_lens_is_exact_and_must_be_rounded_to_be_written(const lamina_shape* disc) {
  lamina_shape* other = shape_of("CURVEPOLYGON (CIRCULARSTRING (0 0, 2 0, 0 0))");
  lamina_shape* lens = NULL;
  lamina_shape* rounded = NULL;
  char* text = NULL;
  double size = 0;
  lamina_losses losses = {9, 9, 9, 9, {0}};
  char matrix[10];
  lamina_verdict verdict;
  SUCCEED(lamina_shape_combine(LAMINA_INTERSECTION, disc, other, NULL, &lens, &message));
  SUCCEED(lamina_shape_area(lens, &size, &message));
  REQUIRE(size == 1.2283696986087568455); /* 2 pi / 3 - sqrt(3) / 2 */
  SUCCEED(lamina_shape_length(lens, &size, &message));
  REQUIRE(size == 4.1887902047863909846);
  FAIL(lamina_shape_to_wkt(lens, &text, &message), LAMINA_OUT_OF_RANGE, "irrational");
  FAIL(lamina_shape_round_to_doubles(lens, 2, NULL, &rounded, NULL, &message),
       LAMINA_INVALID_ARGUMENT, "form");
  SUCCEED(lamina_shape_round_to_doubles(lens, LAMINA_ARC_THREE_POINTS, NULL, &rounded, &losses,
                                        &message));
  SUCCEED(lamina_shape_check(rounded, NULL, &verdict, &message));
  REQUIRE(losses.flattened == 0 && verdict.finding == LAMINA_RIGHT);
  SUCCEED(lamina_shape_relate(lens, disc, NULL, matrix, &message));
  REQUIRE(strcmp(matrix, "2FF11F212") == 0);
  SUCCEED(lamina_shape_verify(LAMINA_INTERSECTION, disc, other, rounded, NULL, NULL, &verdict,
                              &message));
  REQUIRE(verdict.finding == LAMINA_RIGHT);
  SUCCEED(lamina_shape_verify(LAMINA_UNION, disc, NULL, rounded, "1/8", NULL, &verdict, &message));
  REQUIRE(verdict.finding == LAMINA_SHOULD_BE_IN);
  lamina_geometry_free(verdict.place);
  FAIL(lamina_shape_verify(LAMINA_UNION, disc, other, lens, "-1", NULL, &verdict, &message),
       LAMINA_INVALID_ARGUMENT, "negative");
  lamina_shape_free(rounded);
  lamina_shape_free(lens);
  lamina_shape_free(other);
}

static void bulges_go_in_and_come_out(const lamina_shape* disc) {
  const double slot_and_hole[] = {0, -2, 4, -2, 4, 2, 0, 2, -1, 0, 1, 0};
  const double bulges[] = {0, 1, 0, 1, -1, -1};
  const double closed[] = {0, 1, 0, 1, 0, -1, -1, 0};
  const size_t path_ends[] = {4, 6};
  const size_t polygon_ends[] = {2};
  const lamina_arrays given = {
      LAMINA_POLYGONS, slot_and_hole, NULL, 6, path_ends, 2, polygon_ends, 1};
  lamina_shape* shape = NULL;
  lamina_arrays* arrays = NULL;
  double* found = NULL;
  SUCCEED(lamina_shape_from_arrays(&given, bulges, &shape, &message));
  SUCCEED(lamina_shape_to_doubles(shape, LAMINA_POLYGONS, &arrays, &found, &message));
  REQUIRE(arrays->point_count == 8 && arrays->path_ends[0] == 5 && arrays->doubles[10] == -1);
  for (int i = 0; i < 8; ++i) REQUIRE(found[i] == closed[i]);
  lamina_free(found);
  lamina_free(arrays);
  REQUIRE(is_and_free(shape,
                      "CURVEPOLYGON (COMPOUNDCURVE ((0 -2, 4 -2), CIRCULARSTRING (4 -2, 6 0, 4 2), "
                      "(4 2, 0 2), CIRCULARSTRING (0 2, -2 0, 0 -2)), "
                      "CIRCULARSTRING (-1 0, 0 1, 1 0, 0 -1, -1 0))"));

  const size_t line_ends[] = {0, 4, 4, 6};
  const lamina_arrays lines = {LAMINA_LINES, slot_and_hole, NULL, 6, line_ends, 4, NULL, 0};
  SUCCEED(lamina_shape_from_arrays(&lines, bulges, &shape, &message));
  REQUIRE(is_and_free(shape,
                      "MULTICURVE (EMPTY, COMPOUNDCURVE ((0 -2, 4 -2), CIRCULARSTRING (4 -2, 6 0, "
                      "4 2), (4 2, 0 2)), EMPTY, CIRCULARSTRING (-1 0, 0 1, 1 0))"));

  FAIL(lamina_shape_to_doubles(disc, LAMINA_POLYGONS, &arrays, &found, &message),
       LAMINA_OUT_OF_RANGE, "LAMINA_ARC_BULGE");
  SUCCEED(lamina_shape_round_to_doubles(disc, LAMINA_ARC_BULGE, NULL, &shape, NULL, &message));
  FAIL(lamina_shape_to_doubles(shape, 3, &arrays, &found, &message), LAMINA_INVALID_ARGUMENT,
       "dimension");
  SUCCEED(lamina_shape_to_doubles(shape, LAMINA_POLYGONS, &arrays, &found, &message));
  REQUIRE(arrays->point_count == 3 && found[0] == 1 && found[1] == 1);
  lamina_free(found);
  lamina_free(arrays);
  lamina_shape_free(shape);
}

static void flattening_keeps_its_side(const lamina_shape* disc) {
  lamina_geometry* flat = NULL;
  for (int side = LAMINA_FLATTEN_INSIDE; side <= LAMINA_FLATTEN_OUTSIDE; ++side) {
    double area = 0;
    SUCCEED(lamina_shape_flatten(disc, "0.001", side, NULL, &flat, &message));
    SUCCEED(lamina_area(flat, &area, &message));
    const double gap = side == LAMINA_FLATTEN_INSIDE ? pi - area : area - pi;
    REQUIRE(gap > 0 && gap < 0.002 * pi);
    lamina_geometry_free(flat);
  }
  SUCCEED(
      lamina_shape_flatten_features(disc, "0.001", LAMINA_FLATTEN_INSIDE, NULL, &flat, &message));
  double inner = 0;
  SUCCEED(lamina_area(flat, &inner, &message));
  REQUIRE(inner < pi && inner > 0.998 * pi);
  lamina_geometry_free(flat);
  FAIL(lamina_shape_flatten(disc, "0", 0, NULL, &flat, &message), LAMINA_INVALID_ARGUMENT,
       "positive");
  FAIL(lamina_shape_flatten(disc, NULL, 0, NULL, &flat, &message), LAMINA_INVALID_ARGUMENT, "NULL");
}

static void shapes_meet_geometry_and_bytes(const lamina_shape* disc) {
  lamina_geometry* point = NULL;
  lamina_shape* shape = NULL;
  lamina_shape* both = NULL;
  unsigned char* bytes = NULL;
  size_t size = 0;
  FAIL(lamina_read_wkt(disc_text, 0, &point, &message), LAMINA_BAD_INPUT, "arc");
  SUCCEED(lamina_read_wkt("POINT (1 2)", 0, &point, &message));
  SUCCEED(lamina_shape_from_geometry(point, &shape, &message));
  const lamina_shape* const members[] = {shape, disc};
  SUCCEED(lamina_shape_collect(members, 2, &both, &message));
  SUCCEED(lamina_shape_to_wkb(both, &bytes, &size, &message));
  lamina_shape_free(both);
  SUCCEED(lamina_shape_read_wkb(bytes, size, &both, &message));
  REQUIRE(is_and_free(
      both, "GEOMETRYCOLLECTION (POINT (1 2), CURVEPOLYGON (CIRCULARSTRING (-1 0, 1 0, -1 0)))"));
  lamina_free(bytes);
  lamina_shape_free(shape);
  lamina_geometry_free(point);
}

static void a_disc_clips_each_feature(const lamina_shape* disc) {
  lamina_shape* lines = shape_of("LINESTRING (3 0, -3 0) LINESTRING (0 0, 0 5)");
  lamina_shape* cut = NULL;
  lamina_shape** members = NULL;
  size_t count = 0;
  SUCCEED(lamina_shape_clip(lines, disc, LAMINA_KEEP_INSIDE, NULL, &cut, &message));
  SUCCEED(lamina_shape_members(cut, &members, &count, &message));
  REQUIRE(count == 2 && is_and_free(members[0], "LINESTRING (1 0, -1 0)"));
  REQUIRE(is_and_free(members[1], "LINESTRING (0 0, 0 1)"));
  lamina_free(members);
  lamina_shape_free(cut);
  lamina_shape_free(lines);
}

int main(void) {
  lamina_shape* disc = shape_of(disc_text);
  a_lens_is_exact_and_must_be_rounded_to_be_written(disc);
  bulges_go_in_and_come_out(disc);
  flattening_keeps_its_side(disc);
  shapes_meet_geometry_and_bytes(disc);
  a_disc_clips_each_feature(disc);
  lamina_shape_free(disc);
  return EXIT_SUCCESS;
}

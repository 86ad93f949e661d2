/* lamina for C, and for the languages that call C. The C++ headers have the semantics and costs.
 *
 * A call that can fail returns a status. If that is not LAMINA_OK, the call has left its outputs
 * alone and has written the cause to `message`. No exception leaves the library. `message` and
 * `options` may always be NULL; any other pointer may be only where that is said.
 *
 * Geometry is immutable, so threads may share it. What a call returns is the caller's, to give to
 * lamina_geometry_free or, if it is text, bytes or arrays, to lamina_free.
 */
#ifndef LAMINA_LAMINA_H
#define LAMINA_LAMINA_H

#include <lamina/export.h>
#include <lamina/version.h>

/* NOLINTBEGIN(modernize-*) */
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Points, lines and polygons with straight edges. */
typedef struct lamina_geometry lamina_geometry;

/* How a call ended. */
typedef enum lamina_status {
  LAMINA_OK = 0,
  LAMINA_INVALID_ARGUMENT = 1,  /* The call makes no sense: a NULL, a NaN, a step of zero. */
  LAMINA_BAD_INPUT = 2,         /* Text or bytes that cannot be read. */
  LAMINA_OUT_OF_RANGE = 3,      /* The type asked for cannot hold a value. */
  LAMINA_LIMIT = 4,             /* A stated limit was passed, which no option raises. */
  LAMINA_TOO_MANY_VERTICES = 5, /* An overlay outgrew the option max_vertices. */
  LAMINA_CANCELLED = 6,         /* The progress callback asked to stop. */
  LAMINA_OUT_OF_MEMORY = 7,     /* Within GMP, that ends the program instead. */
  LAMINA_INTERNAL_ERROR = 8
} lamina_status;

/* Why a call failed. */
typedef struct lamina_message {
  char text[512]; /* UTF-8, ended by a zero. */
} lamina_message;

/* The values of `operation`. */
enum { LAMINA_UNION, LAMINA_INTERSECTION, LAMINA_DIFFERENCE, LAMINA_XOR };
/* The fill rules, as in lamina::Fill. */
enum {
  LAMINA_FILL_POLYGONS,
  LAMINA_FILL_EVEN_ODD,
  LAMINA_FILL_NON_ZERO,
  LAMINA_FILL_POSITIVE,
  LAMINA_FILL_NEGATIVE
};

enum { LAMINA_ALL_THREADS = -1 };

/* Zero is the default of each member, and gives what the default of lamina::Options does. */
typedef struct lamina_options {
  int fill;            /* One of LAMINA_FILL_. */
  int contacts;        /* For an intersection: also keep where the operands only touch. */
  int threads;         /* The most to use. 0 is one; or LAMINA_ALL_THREADS. */
  size_t max_vertices; /* A larger overlay is refused. 0 is as many as fit in memory. */
  /* Told now and then what share of a stage is done. Returning 0 cancels the call. */
  int (*progress)(double share, void* context);
  void* context;        /* Is passed to `progress`. */
  uint64_t reserved[8]; /* Room for further options. Anything but zero is refused. */
} lamina_options;

/* Both accept NULL. */
LAMINA_API void lamina_geometry_free(lamina_geometry* geometry);
LAMINA_API void lamina_free(void* memory);

/* ---- Arrays. Nothing here rounds. ---- */

enum { LAMINA_POINTS, LAMINA_LINES, LAMINA_POLYGONS };

/* Shapes of one dimension. Path i holds the points from path_ends[i - 1], or 0, up to path_ends[i].
 * Polygon i holds the paths up to polygon_ends[i] in the same way: its shell, then its holes. */
typedef struct lamina_arrays {
  int dimension;              /* LAMINA_POINTS, LAMINA_LINES or LAMINA_POLYGONS. */
  const double* doubles;      /* x, y, x, y, ... One of these two is NULL. */
  const int64_t* integers;    /* The same, in integers. */
  size_t point_count;         /* Half the number of coordinates. */
  const size_t* path_ends;    /* NULL for points, or if all points are one path. */
  size_t path_count;          /* The length of path_ends. */
  const size_t* polygon_ends; /* NULL for points and lines, or if each path is a polygon. */
  size_t polygon_count;       /* The length of polygon_ends. */
} lamina_arrays;

/* A ring is closed if its last point is not its first. */
LAMINA_API lamina_status lamina_from_arrays(const lamina_arrays* arrays, lamina_geometry** result,
                                            lamina_message* message);

/* The shapes of one dimension, with closed rings as they are. One lamina_free releases it all.
 * Fails if the type cannot hold a coordinate of the geometry: round first. */
LAMINA_API lamina_status lamina_to_doubles(const lamina_geometry* geometry, int dimension,
                                           lamina_arrays** result, lamina_message* message);
LAMINA_API lamina_status lamina_to_integers(const lamina_geometry* geometry, int dimension,
                                            lamina_arrays** result, lamina_message* message);
/* The same in whole steps of a grid, as a machine takes them: with a step of "0.001", 2.5 is 2500.
 * Fails unless each coordinate is a multiple of the step: call lamina_round_to_grid first. */
LAMINA_API lamina_status lamina_to_steps(const lamina_geometry* geometry, const char* step,
                                         int dimension, lamina_arrays** result,
                                         lamina_message* message);

/* A collection of copies of the members. */
LAMINA_API lamina_status lamina_collect(const lamina_geometry* const* members, size_t count,
                                        lamina_geometry** result, lamina_message* message);

/* ---- Text and bytes. Nothing here rounds: WKT holds p/q, and WKB refuses it. ---- */

/* With `decimal`, 0.1 is 1/10 and not the nearest double. */
LAMINA_API lamina_status lamina_read_wkt(const char* text, int decimal, lamina_geometry** result,
                                         lamina_message* message);
LAMINA_API lamina_status lamina_read_wkb(const unsigned char* bytes, size_t size,
                                         lamina_geometry** result, lamina_message* message);
LAMINA_API lamina_status lamina_to_wkt(const lamina_geometry* geometry, char** text,
                                       lamina_message* message);
LAMINA_API lamina_status lamina_to_wkb(const lamina_geometry* geometry, unsigned char** bytes,
                                       size_t* size, lamina_message* message);

/* ---- Operations ---- */

/* The exact result. `b` may be NULL for nothing, so that a union dissolves and repairs `a`. */
LAMINA_API lamina_status lamina_combine(int operation, const lamina_geometry* a,
                                        const lamina_geometry* b, const lamina_options* options,
                                        lamina_geometry** result, lamina_message* message);

/* Valid geometry in doubles, or on the multiples of a step such as "0.001" or "1/1024". */
LAMINA_API lamina_status lamina_round_to_doubles(const lamina_geometry* geometry,
                                                 const lamina_options* options,
                                                 lamina_geometry** result, lamina_message* message);
LAMINA_API lamina_status lamina_round_to_grid(const lamina_geometry* geometry, const char* step,
                                              const lamina_options* options,
                                              lamina_geometry** result, lamina_message* message);

/* What was too thin to be rounded, as in lamina::RoundingCounts. A call that takes a pointer to one
 * accepts NULL. */
typedef struct lamina_losses {
  size_t vanished_parts;  /* Polygons of which nothing is left. */
  size_t vanished_holes;  /* Holes that have closed. */
  size_t collapsed_lines; /* Lines that have shrunk to a point. */
  size_t flattened;       /* Arcs that became chords, as a last resort. */
  uint64_t reserved[4];   /* Room for further counts; zero for now. */
} lamina_losses;

/* The exact hull of all vertices. */
LAMINA_API lamina_status lamina_convex_hull(const lamina_geometry* geometry,
                                            lamina_geometry** result, lamina_message* message);

/* The double nearest to the exact area. */
LAMINA_API lamina_status lamina_area(const lamina_geometry* geometry, double* area,
                                     lamina_message* message);

/* ---- Offsets and Minkowski sums. A distance is text that is read exactly, like a step. ---- */

enum { LAMINA_JOIN_ROUND, LAMINA_JOIN_MITER, LAMINA_JOIN_BEVEL, LAMINA_JOIN_SQUARE };
enum { LAMINA_CAP_ROUND, LAMINA_CAP_SQUARE, LAMINA_CAP_FLAT };
/* The forms of an arc: the first is that of WKT and WKB, and the second that of DXF. */
enum { LAMINA_ARC_THREE_POINTS, LAMINA_ARC_BULGE };

/* As lamina::OffsetOptions. Zero is the default of each member, and `style` may always be NULL. */
typedef struct lamina_offset_options {
  const char* tolerance; /* NULL is a thousandth of the distance, or the least that can be kept. */
  int within;            /* Never further than asked, in place of never nearer. */
  int join;              /* One of LAMINA_JOIN_. */
  double miter_limit;    /* 0 is 2. */
  int cap;               /* One of LAMINA_CAP_. */
  int exact;             /* Leaves out the last rounding, to doubles. */
  const char* grid;      /* The step to round to, or NULL. */
  int form;              /* One of LAMINA_ARC_: what the arcs of a shape are rounded to. */
  lamina_losses* losses; /* Gets what the rounding lost. */
  uint64_t reserved[8];  /* Room for further options. Anything but zero is refused. */
} lamina_offset_options;

/* Valid polygons that are already rounded: outward for a positive distance, else inward. */
LAMINA_API lamina_status lamina_offset(const lamina_geometry* a, const char* distance,
                                       const lamina_offset_options* style,
                                       const lamina_options* options, lamina_geometry** result,
                                       lamina_message* message);
/* An array with a result for each of `count` distances. Give each to lamina_geometry_free, and then
 * the array to lamina_free. */
LAMINA_API lamina_status lamina_offsets(const lamina_geometry* a, const char* const* distances,
                                        size_t count, const lamina_offset_options* style,
                                        const lamina_options* options, lamina_geometry*** results,
                                        lamina_message* message);
/* The rings of a pocket, at the depths first, first + step and so on, until nothing is left. Free
 * them in the same way. */
LAMINA_API lamina_status lamina_insets(const lamina_geometry* a, const char* first,
                                       const char* step, const lamina_offset_options* style,
                                       const lamina_options* options, lamina_geometry*** rings,
                                       size_t* count, lamina_message* message);
/* What a disc of that radius can cover from inside, and what it cannot cover from outside. */
LAMINA_API lamina_status lamina_opening(const lamina_geometry* a, const char* radius,
                                        const lamina_offset_options* style,
                                        const lamina_options* options, lamina_geometry** result,
                                        lamina_message* message);
LAMINA_API lamina_status lamina_closing(const lamina_geometry* a, const char* radius,
                                        const lamina_offset_options* style,
                                        const lamina_options* options, lamina_geometry** result,
                                        lamina_message* message);
/* Lines beside those of `a`, in their direction: on the left for a positive distance. */
LAMINA_API lamina_status lamina_offset_curve(const lamina_geometry* a, const char* distance,
                                             const lamina_offset_options* style,
                                             const lamina_options* options,
                                             lamina_geometry** result, lamina_message* message);

/* The exact sum of a and b, and that of a and -b. */
LAMINA_API lamina_status lamina_minkowski_sum(const lamina_geometry* a, const lamina_geometry* b,
                                              const lamina_options* options,
                                              lamina_geometry** result, lamina_message* message);
LAMINA_API lamina_status lamina_no_fit_polygon(const lamina_geometry* a, const lamina_geometry* b,
                                               const lamina_options* options,
                                               lamina_geometry** result, lamina_message* message);

/* ---- Features: the members of a collection, or else the geometry itself. They stay apart. ---- */

/* The members of a collection or a multi type. Free each, and give the array to lamina_free. */
LAMINA_API lamina_status lamina_members(const lamina_geometry* geometry, lamina_geometry*** members,
                                        size_t* count, lamina_message* message);

/* How many rings are listed as holes, but reach outside their shell or lie in another hole. */
LAMINA_API lamina_status lamina_count_stray_rings(const lamina_geometry* geometry,
                                                  const lamina_options* options, size_t* count,
                                                  lamina_message* message);
/* Makes each polygon cover what lies in an odd number of its rings, whatever their order. */
LAMINA_API lamina_status lamina_repair(const lamina_geometry* geometry,
                                       const lamina_options* options, lamina_geometry** result,
                                       lamina_message* message);

/* Member g is the exact union of the features i with groups[i] == g. */
LAMINA_API lamina_status lamina_dissolve_groups(const lamina_geometry* features,
                                                const size_t* groups, size_t count,
                                                const lamina_options* options,
                                                lamina_geometry** result, lamina_message* message);

enum { LAMINA_KEEP_INSIDE, LAMINA_KEEP_OUTSIDE };

/* Member i is what is kept of feature i, exactly. A line keeps its order and direction. */
LAMINA_API lamina_status lamina_clip(const lamina_geometry* features, const lamina_geometry* area,
                                     int keep, const lamina_options* options,
                                     lamina_geometry** result, lamina_message* message);

/* Piece i is of features[i], and lies in the zones from zone_ends[i - 1], or 0, to zone_ends[i]. */
typedef struct lamina_sources {
  size_t count;            /* Of the pieces. */
  const size_t* features;  /* One for each piece. */
  const size_t* zone_ends; /* One for each piece. */
  const size_t* zones;     /* Numbers of zones, piece after piece. */
} lamina_sources;

/* The same in connected pieces, which also end where the zones change. One lamina_free releases the
 * sources, which may be NULL. */
LAMINA_API lamina_status lamina_split(const lamina_geometry* features, const lamina_geometry* zones,
                                      int keep, const lamina_options* options,
                                      lamina_geometry** result, lamina_sources** sources,
                                      lamina_message* message);

/* Both round to the multiples of `step`, or to doubles if it is NULL. The first takes the geometry
 * as one point set. The second keeps features apart, and their shared borders. */
LAMINA_API lamina_status lamina_round(const lamina_geometry* geometry, const char* step,
                                      const lamina_options* options, lamina_geometry** result,
                                      lamina_losses* losses, lamina_message* message);
LAMINA_API lamina_status lamina_round_features(const lamina_geometry* features, const char* step,
                                               const lamina_options* options,
                                               lamina_geometry** result, lamina_losses* losses,
                                               lamina_message* message);

/* ---- Triangles and cells ---- */

/* Stands for the outside of the tiled area. */
#define LAMINA_NO_NEIGHBOUR UINT32_MAX

/* The three arrays after the vertices have three entries for each triangle. Edge k of a triangle
 * runs from its corner k to the next. */
typedef struct lamina_triangles {
  const double* vertices;           /* x, y, x, y, ..., in ascending order. */
  size_t vertex_count;              /* Half the number of coordinates. */
  const uint32_t* triangles;        /* The numbers of their vertices, counter-clockwise. */
  const uint32_t* neighbours;       /* The triangle across each edge, or LAMINA_NO_NEIGHBOUR. */
  const unsigned char* constrained; /* 1 for an edge on the area's boundary or on a line. */
  size_t triangle_count;            /* A third of the length of those three. */
  const char* warnings;             /* A line for each, or "". */
  lamina_losses losses;             /* What the rounding lost. */
} lamina_triangles;

/* The constrained Delaunay triangles of the geometry, which is first rounded: to the multiples of
 * `step` unless it is NULL, and then to doubles. One lamina_free releases it all. */
LAMINA_API lamina_status lamina_triangulate(const lamina_geometry* geometry, const char* step,
                                            const lamina_options* options,
                                            lamina_triangles** result, lamina_message* message);

/* Member i is the exact Voronoi cell of the point (points[2 i], points[2 i + 1]), cut to the
 * polygons of `area`, or if that is NULL to a box round the points. lamina_round_features keeps
 * their shared borders. `warnings` may be NULL, or gets a line for each, to give to lamina_free. */
LAMINA_API lamina_status lamina_voronoi(const double* points, size_t point_count,
                                        const lamina_geometry* area, const lamina_options* options,
                                        lamina_geometry** result, char** warnings,
                                        lamina_message* message);

/* ---- Verdicts. That the answer is no is not a failure. ---- */

/* The DE-9IM matrix: nine characters and a zero. */
LAMINA_API lamina_status lamina_relate(const lamina_geometry* a, const lamina_geometry* b,
                                       const lamina_options* options, char matrix[10],
                                       lamina_message* message);

/* What a check or a verification found. */
typedef enum lamina_finding {
  LAMINA_RIGHT = 0,
  LAMINA_INVALID = 1,      /* The geometry breaks an OGC rule at the place. */
  LAMINA_SHOULD_BE_IN = 2, /* The exact result has the place, and the one judged lacks it. */
  LAMINA_SHOULD_BE_OUT = 3 /* The reverse. */
} lamina_finding;

/* A finding with its evidence. */
typedef struct lamina_verdict {
  lamina_finding finding; /* LAMINA_RIGHT if there is no fault. */
  char reason[64];        /* A few words, such as "hole outside its shell". */
  lamina_geometry* place; /* An exact point, for the caller to free; NULL if all is right. */
} lamina_verdict;

/* Judges validity by the OGC rules. */
LAMINA_API lamina_status lamina_check(const lamina_geometry* geometry,
                                      const lamina_options* options, lamina_verdict* verdict,
                                      lamina_message* message);

/* Judges another library's result; `b` may be NULL. The tolerance is read like a step, and NULL is
 * 4 ulps of the operands' largest coordinate. */
LAMINA_API lamina_status lamina_verify(int operation, const lamina_geometry* a,
                                       const lamina_geometry* b, const lamina_geometry* result,
                                       const char* tolerance, const lamina_options* options,
                                       lamina_verdict* verdict, lamina_message* message);

/* Judges whether an offset of `a` lies between those by the distances `low` and `high`. */
LAMINA_API lamina_status lamina_verify_offset(const lamina_geometry* a,
                                              const lamina_geometry* result, const char* low,
                                              const char* high, const char* tolerance,
                                              const lamina_options* options,
                                              lamina_verdict* verdict, lamina_message* message);

/* ---- Shapes: areas and paths whose edges are straight or circular arcs. ----
 *
 * A geometry never holds an arc. Each call here does for a shape what its namesake above does. */

/* Points, paths and areas whose edges may be circular arcs. */
typedef struct lamina_shape lamina_shape;

/* Accepts NULL. */
LAMINA_API void lamina_shape_free(lamina_shape* shape);

/* A shape with the same types and paths. */
LAMINA_API lamina_status lamina_shape_from_geometry(const lamina_geometry* geometry,
                                                    lamina_shape** result, lamina_message* message);
/* A collection of copies of the members. */
LAMINA_API lamina_status lamina_shape_collect(const lamina_shape* const* members, size_t count,
                                              lamina_shape** result, lamina_message* message);

/* `bulges` is NULL, or has a number for each point, for the edge that leaves it: as in DXF, the
 * tangent of a quarter of the swept angle, positive counter-clockwise, and 0 if it is straight. */
LAMINA_API lamina_status lamina_shape_from_arrays(const lamina_arrays* arrays, const double* bulges,
                                                  lamina_shape** result, lamina_message* message);
/* The reverse, with closed rings; each output takes a lamina_free. Fails unless doubles hold all
 * points and bulges: round to LAMINA_ARC_BULGE first. */
LAMINA_API lamina_status lamina_shape_to_doubles(const lamina_shape* shape, int dimension,
                                                 lamina_arrays** result, double** bulges,
                                                 lamina_message* message);

/* These also know CIRCULARSTRING, COMPOUNDCURVE, CURVEPOLYGON, MULTICURVE and MULTISURFACE. Writing
 * fails on an irrational vertex: round to LAMINA_ARC_THREE_POINTS first. */
LAMINA_API lamina_status lamina_shape_read_wkt(const char* text, int decimal, lamina_shape** result,
                                               lamina_message* message);
LAMINA_API lamina_status lamina_shape_read_wkb(const unsigned char* bytes, size_t size,
                                               lamina_shape** result, lamina_message* message);
LAMINA_API lamina_status lamina_shape_to_wkt(const lamina_shape* shape, char** text,
                                             lamina_message* message);
LAMINA_API lamina_status lamina_shape_to_wkb(const lamina_shape* shape, unsigned char** bytes,
                                             size_t* size, lamina_message* message);

/* The exact result, whose vertices may be irrational. `b` may be NULL for nothing. */
LAMINA_API lamina_status lamina_shape_combine(int operation, const lamina_shape* a,
                                              const lamina_shape* b, const lamina_options* options,
                                              lamina_shape** result, lamina_message* message);

/* Features. Round them with lamina_shape_round_features, since rounding a collection unites it. */
LAMINA_API lamina_status lamina_shape_members(const lamina_shape* shape, lamina_shape*** members,
                                              size_t* count, lamina_message* message);
LAMINA_API lamina_status lamina_shape_count_stray_rings(const lamina_shape* shape,
                                                        const lamina_options* options,
                                                        size_t* count, lamina_message* message);
LAMINA_API lamina_status lamina_shape_repair(const lamina_shape* shape,
                                             const lamina_options* options, lamina_shape** result,
                                             lamina_message* message);
LAMINA_API lamina_status lamina_shape_dissolve_groups(const lamina_shape* features,
                                                      const size_t* groups, size_t count,
                                                      const lamina_options* options,
                                                      lamina_shape** result,
                                                      lamina_message* message);
LAMINA_API lamina_status lamina_shape_clip(const lamina_shape* features, const lamina_shape* area,
                                           int keep, const lamina_options* options,
                                           lamina_shape** result, lamina_message* message);
LAMINA_API lamina_status lamina_shape_split(const lamina_shape* features, const lamina_shape* zones,
                                            int keep, const lamina_options* options,
                                            lamina_shape** result, lamina_sources** sources,
                                            lamina_message* message);

/* A shape in doubles that is valid with its arcs in that form. The first takes it as one point set,
 * and the second rounds the features together, so that shared borders stay shared. */
LAMINA_API lamina_status lamina_shape_round_to_doubles(const lamina_shape* shape, int form,
                                                       const lamina_options* options,
                                                       lamina_shape** result, lamina_losses* losses,
                                                       lamina_message* message);
LAMINA_API lamina_status lamina_shape_round_features(const lamina_shape* features, int form,
                                                     const lamina_options* options,
                                                     lamina_shape** result, lamina_losses* losses,
                                                     lamina_message* message);

/* lamina_offset and its kin, in true arcs. Each result is valid and already rounded to the
 * style's form, with a tolerance of 2560 ulps. A grid is refused. Each ring goes to
 * lamina_shape_free. */
LAMINA_API lamina_status lamina_shape_offset(const lamina_shape* a, const char* distance,
                                             const lamina_offset_options* style,
                                             const lamina_options* options, lamina_shape** result,
                                             lamina_message* message);
LAMINA_API lamina_status lamina_shape_offsets(const lamina_shape* a, const char* const* distances,
                                              size_t count, const lamina_offset_options* style,
                                              const lamina_options* options,
                                              lamina_shape*** results, lamina_message* message);
LAMINA_API lamina_status lamina_shape_insets(const lamina_shape* a, const char* first,
                                             const char* step, const lamina_offset_options* style,
                                             const lamina_options* options, lamina_shape*** rings,
                                             size_t* count, lamina_message* message);
LAMINA_API lamina_status lamina_shape_opening(const lamina_shape* a, const char* radius,
                                              const lamina_offset_options* style,
                                              const lamina_options* options, lamina_shape** result,
                                              lamina_message* message);
LAMINA_API lamina_status lamina_shape_closing(const lamina_shape* a, const char* radius,
                                              const lamina_offset_options* style,
                                              const lamina_options* options, lamina_shape** result,
                                              lamina_message* message);
LAMINA_API lamina_status lamina_shape_offset_curve(const lamina_shape* a, const char* distance,
                                                   const lamina_offset_options* style,
                                                   const lamina_options* options,
                                                   lamina_shape** result, lamina_message* message);

enum { LAMINA_FLATTEN_NEAREST, LAMINA_FLATTEN_INSIDE, LAMINA_FLATTEN_OUTSIDE };

/* Valid geometry within a tolerance that is read like a step, on one side of the arcs. The
 * first takes the shape as one point set. The second gives a collection with a member for each
 * feature, in which shared borders stay shared. */
LAMINA_API lamina_status lamina_shape_flatten(const lamina_shape* shape, const char* tolerance,
                                              int side, const lamina_options* options,
                                              lamina_geometry** result, lamina_message* message);
LAMINA_API lamina_status lamina_shape_flatten_features(const lamina_shape* features,
                                                       const char* tolerance, int side,
                                                       const lamina_options* options,
                                                       lamina_geometry** result,
                                                       lamina_message* message);

/* Both are within an ulp. */
LAMINA_API lamina_status lamina_shape_area(const lamina_shape* shape, double* area,
                                           lamina_message* message);
LAMINA_API lamina_status lamina_shape_length(const lamina_shape* shape, double* length,
                                             lamina_message* message);

/* A place that is irrational comes as its nearest doubles. */
LAMINA_API lamina_status lamina_shape_check(const lamina_shape* shape,
                                            const lamina_options* options, lamina_verdict* verdict,
                                            lamina_message* message);

/* As lamina_relate and lamina_verify. If `a` or `b` has an arc, a tolerance of NULL is 512 ulps. */
LAMINA_API lamina_status lamina_shape_relate(const lamina_shape* a, const lamina_shape* b,
                                             const lamina_options* options, char matrix[10],
                                             lamina_message* message);
LAMINA_API lamina_status lamina_shape_verify(int operation, const lamina_shape* a,
                                             const lamina_shape* b, const lamina_shape* result,
                                             const char* tolerance, const lamina_options* options,
                                             lamina_verdict* verdict, lamina_message* message);

/* ---- Drawings: DXF files, and loose strokes from anywhere. ---- */

/* Zero is the default of each member. The two distances are text, like a step, and go to their
 * nearest doubles. With NULL, the size of each ring or curve decides. */
typedef struct lamina_drawing_options {
  const char* const* layers;   /* The names of those to read, in UTF-8; none for all. */
  size_t layer_count;          /* The length of `layers`. */
  const char* weld;            /* The widest gap to close. */
  const char* curve_tolerance; /* For splines and ellipses. */
  const char* name;            /* What messages call the file, or NULL. */
  const char* units;           /* Such as "mm", in place of those that it declares; or NULL. */
  int open;                    /* The chains that do not close are meant to be open. */
  int broken_lines;            /* Read the strokes in broken linetypes too. */
  uint64_t marks_doubts;       /* Take a drawing in doubt with a warning, to look at it. */
  uint64_t reserved[5];        /* Anything but zero is refused. */
} lamina_drawing_options;

/* What a file held. Give it to lamina_drawing_free. Its shape remembers the file's units and
 * layers, and so do its members, and what offsets, Boolean operations and rounding make of them. An
 * offset moves the parts alone, and adds how far they may lie from the strokes as drawn. */
typedef struct lamina_drawing {
  lamina_shape* shape;        /* The parts, and then the chains that did not close. */
  lamina_geometry* open_ends; /* The ends of those chains, as points. */
  char* warnings;             /* A line for each thing that was skipped, closed or left open. */
  char units[32];             /* Such as "millimetres" or "inches", or empty. */
  uint64_t reserved[8];       /* Room for further members; zero for now. */
} lamina_drawing;

/* Reads the bytes of a DXF file, or of any other format that the command reads. `drawing_options`
 * may be NULL. Of `options`, only max_vertices and fill apply. */
LAMINA_API lamina_status lamina_read_drawing(const unsigned char* bytes, size_t size,
                                             const lamina_drawing_options* drawing_options,
                                             const lamina_options* options, lamina_drawing* drawing,
                                             lamina_message* message);
/* Frees the members. To keep one, set it to NULL first. Accepts NULL. */
LAMINA_API void lamina_drawing_free(lamina_drawing* drawing);

/* A DXF file of R2000; round to LAMINA_ARC_BULGE first. Where `layer` or `units` is NULL, the
 * shape has those that it remembers. Fails on a name or on units that DXF cannot hold. */
LAMINA_API lamina_status lamina_shape_to_dxf(const lamina_shape* shape, const char* layer,
                                             const char* units, char** text,
                                             lamina_message* message);

/* The same in R12, for older controllers. That holds no units, and its names are cut to fit. */
LAMINA_API lamina_status lamina_shape_to_dxf_r12(const lamina_shape* shape, const char* layer,
                                                 char** text, lamina_message* message);

/* What lamina_shape_weld made and changed. The shape is the caller's to free. */
typedef struct lamina_welding {
  lamina_shape* shape;   /* The parts, and then the chains that did not close. */
  size_t open_end_count; /* Ends of chains that did not close. */
  size_t crossing_count; /* Places where a ring crosses the shell of a part. */
  size_t gaps;           /* How many were closed. */
  double largest_gap;    /* The widest of them. */
  size_t doubled;        /* Strokes and rings that repeat another. */
  size_t collapsed;      /* Strokes of no length. */
  size_t curls;          /* Hairline loops of a ring that were dropped. */
  size_t trimmed;        /* Edges that ran past a corner. */
  double deviation;      /* How far the shape may lie from the strokes. */
  uint64_t reserved[6];  /* Room for further members; zero for now. */
} lamina_welding;

/* Joins the paths of a shape into parts with holes, over gaps of up to a distance that is read like
 * a step, or is "0". */
LAMINA_API lamina_status lamina_shape_weld(const lamina_shape* strokes, const char* distance,
                                           const lamina_options* options, lamina_welding* welding,
                                           lamina_message* message);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*) */

#endif

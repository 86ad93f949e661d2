"""Exact planar geometry: exact on any doubles, and valid after rounding.

>>> both = intersection("POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))", [(1, 1), (7, 2), (2, 5)])
>>> both.area
Fraction(851, 120)

An operand is a Shapely geometry, WKT, WKB, anything with `__geo_interface__`, an array of
coordinates, or a value of lamina's own. It need not be valid. The modules lamina.geopandas and
lamina.dask work on whole frames.
"""

from . import _core, _pickles  # noqa: F401
from ._affine import Affine
from ._booleans import (
    Piece,
    area,
    clip,
    count_stray_rings,
    difference,
    dissolve,
    flatten_features,
    intersection,
    length,
    repair,
    round_features,
    split,
    symmetric_difference,
    to_shapely,
    union,
    union_all,
)
from ._context import DrawingLayer
from ._errors import (
    BadInputError,
    BrokenInvariantError,
    CancelledError,
    Error,
    FileError,
    InvalidArgumentError,
    LaminaWarning,
    LimitError,
    OperandTypeError,
    OutOfRangeError,
    StaleHandleError,
    TooManyVerticesError,
)
from ._files import Welding, from_wkt, read, to_bytes, to_svg, weld, write
from ._layers import Layer
from ._offsets import (
    OffsetOptions,
    closing,
    insets,
    minkowski_sum,
    no_fit_polygon,
    offset,
    offset_curve,
    offsets,
    opening,
)
from ._predicates import compare_directions, in_circle, locate, on_segment, orientation
from ._region import Region
from ._subdivision import Cell, Counts, Face, FeatureId, HalfEdge, Subdivision, Vertex, overlay
from ._triangles import Solid, Triangulation, convex_hull, delaunay, triangulate, voronoi
from ._types import Options
from ._values import Arc, Geometry, Origin, Shape
from ._verdicts import Defect, Relation, Verdict, Witness, check, generate, is_valid, relate, verify, verify_offset

__version__ = ".".join(map(str, _core.version))

# fmt: off
__all__ = [
    "Affine", "Arc", "BadInputError", "BrokenInvariantError", "CancelledError", "Cell", "Counts", "Defect",
    "DrawingLayer", "Error", "Face", "FeatureId", "FileError", "Geometry", "HalfEdge", "InvalidArgumentError",
    "LaminaWarning", "Layer",
    "LimitError", "OffsetOptions", "OperandTypeError", "Options", "Origin", "OutOfRangeError", "Piece", "Region",
    "Relation", "Shape", "Solid", "StaleHandleError", "Subdivision", "TooManyVerticesError", "Triangulation",
    "Verdict", "Vertex", "Welding", "Witness", "area", "check", "clip", "closing", "compare_directions",
    "convex_hull", "count_stray_rings", "delaunay", "difference", "dissolve", "flatten_features", "from_wkt",
    "generate", "in_circle", "insets", "intersection", "is_valid", "length", "locate", "minkowski_sum",
    "no_fit_polygon", "offset", "offset_curve", "offsets", "on_segment", "opening", "orientation", "overlay", "read",
    "relate", "repair", "round_features", "split", "symmetric_difference", "to_bytes", "to_shapely", "to_svg",
    "triangulate", "union", "union_all", "verify", "verify_offset", "voronoi", "weld", "write",
]
# fmt: on

# Tracebacks and pickles then name the classes as users do, wherever they are defined.
for _name in __all__:
    globals()[_name].__module__ = __name__

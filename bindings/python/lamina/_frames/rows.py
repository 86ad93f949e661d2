"""Columns of Shapely geometries, and the exact rows that are made from them."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Any, TypeAlias

import numpy as np
import shapely
from numpy.typing import NDArray

from .. import _core, _operands
from .._arrays import objects, shapely_array
from .._errors import InvalidArgumentError, warn
from .._operands import EMPTY
from .._types import Objects

Indices: TypeAlias = NDArray[np.intp]
#: (n, 4): left, bottom, right and top, or NaN for a geometry that is missing or empty.
Boxes: TypeAlias = NDArray[np.float64]

_COLLECTION, _NOTHING = 7, 255  # Among the types of rows.
_DIMENSIONS = np.array([0, 1, 1, 2, 0, 1, 2, -1, -1])  # By type, as Shapely and lamina number them.
_LARGE = 256  # A polygon of more points is cropped before it meets a small geometry.


def geometries_of(frame: Any) -> Objects:
    return np.asarray(frame.geometry.values, dtype=object)


def dimensions_of(geometries: Objects) -> Indices:
    """-1 for a collection, and for what is missing."""
    return _DIMENSIONS[np.minimum(shapely.get_type_id(geometries), _COLLECTION)]


def boxes_of(geometries: Objects, slanted: bool = False) -> Boxes:
    """Unlike Shapely's bounds, these hold a hole that strays outside its shell too.

    Slanted boxes bound x + y and x - y. Rounding keeps the order of these, so where two such boxes
    are apart, the exact ones are too.
    """
    counts = shapely.get_num_coordinates(geometries)
    points, starts = shapely.get_coordinates(geometries), (np.cumsum(counts) - counts)[counts > 0]
    if slanted:
        with np.errstate(all="ignore"):
            points = np.column_stack([points[:, 0] + points[:, 1], points[:, 0] - points[:, 1]])
    boxes = np.full((len(geometries), 4), np.nan)
    if len(points):
        boxes[counts > 0] = np.hstack([np.fmin.reduceat(points, starts), np.fmax.reduceat(points, starts)])
    return boxes


def _diagonals(boxes: Boxes) -> Objects:
    """Geometries with these bounds, which are quicker to make than rectangles."""
    lines, is_some = np.full(len(boxes), None), ~np.isnan(boxes).any(axis=1)
    lines[is_some] = shapely.linestrings(boxes[is_some].reshape(-1, 2, 2))
    return lines


def pairs_of(a: Boxes, b: Boxes) -> tuple[Indices, Indices]:
    """The boxes that meet, in ascending order."""
    i, j = shapely.STRtree(_diagonals(b)).query(_diagonals(a))
    order = np.lexsort((j, i))
    return i[order], j[order]


def exact(geometries: Objects, wanted: Indices | None = None) -> Objects:
    """Those that are wanted, each converted once."""
    if wanted is None:
        return objects(_operands.from_shapely(geometries.tolist()))
    distinct, places = np.unique(wanted, return_inverse=True)
    return exact(geometries[distinct])[places]


def types_of(rows: Objects) -> NDArray[np.uint8]:
    return np.frombuffer(_core.types_of_rows(rows.tolist()), np.uint8)


def is_empty(rows: Objects) -> NDArray[np.bool_]:
    return types_of(rows) == _NOTHING


def combine(operation: str, a: Objects, b: Objects, options: Mapping[str, Any] | None = None) -> Objects:
    """An intersection or a difference, row by row. Lines keep their direction and their parts."""
    return objects(_core.combine_routes(operation, a.tolist(), b.tolist(), options or {}))


def dissolved(rows: Objects) -> Objects:
    """The union of each row's parts."""
    return objects(_core.dissolve_routes(rows.tolist()))


def point_sets(rows: Objects) -> Objects:
    """The same, for rows that only cut others, so that the direction of their lines does not matter."""
    return objects(_core.combine_rows("union", rows.tolist(), [EMPTY] * len(rows), {}))


def runs_of(keys: Indices) -> list[Indices]:
    """The places of each key that occurs, in ascending order."""
    order = np.argsort(keys, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(keys[order])) + 1) if len(keys) else []


def collected(rows: Objects, groups: Indices, count: int) -> Objects:
    """A collection for each of `count` groups."""
    results = np.full(count, EMPTY)
    for run in runs_of(groups):
        members = rows[run].tolist()
        results[groups[run[0]]] = members[0] if len(members) == 1 else _operands.collect(members)
    return results


def near(geometries: Objects, boxes: Boxes, wanted: Indices, windows: Boxes) -> Objects:
    """For each of `wanted`, an exact row that equals that geometry in and just round its window.

    A large polygon is cut to all its small windows in one sweep, or each pair would cost all of it.
    """
    rows = exact(geometries, wanted)
    is_large = (dimensions_of(geometries) == 2) & (shapely.get_num_coordinates(geometries) > _LARGE)
    with np.errstate(all="ignore"):
        sizes = windows[:, 2:] - windows[:, :2]
        margin = sizes / 16 + 4 * np.spacing(np.abs(windows).max(axis=1, initial=0))[:, None]
        wider = np.hstack([windows[:, :2] - margin, windows[:, 2:] + margin])
        is_small = sizes.prod(axis=1) < (boxes[wanted, 2:] - boxes[wanted, :2]).prod(axis=1) / 16
    cropped = np.flatnonzero(is_large[wanted] & is_small & np.isfinite(wider).all(axis=1))
    rings = wider[:, [0, 1, 2, 1, 2, 3, 0, 3]]
    for run in runs_of(wanted[cropped]):
        places = cropped[run]
        frames = _core.collect([_core.polygon((ring.tobytes(),)) for ring in rings[places]], "GeometryCollection")
        rows[places] = objects(_core.clip(frames, rows[places[0]], "inside", {}).members())
    return rows


def neighbours(windows: Boxes, others: Objects) -> Objects:
    """For each window, a collection that equals the union of all others in and just round it."""
    boxes = boxes_of(others)
    i, j = pairs_of(windows, boxes)
    return collected(near(others, boxes, j, windows[i]), i, len(windows))


def of_dimension(rows: Objects, dimension: int) -> tuple[Objects, int]:
    """Results with only their points, lines or polygons; and how many geometries that drops."""
    types, rows = types_of(rows), rows.copy()
    is_other = (types < _COLLECTION) & (_DIMENSIONS[np.minimum(types, _COLLECTION)] != dimension)
    rows[is_other] = EMPTY
    dropped = int(is_other.sum())
    for i in np.flatnonzero(types == _COLLECTION):
        members = rows[i].members()
        kept = [member for member in members if _DIMENSIONS[member.type()] == dimension]
        rows[i] = _operands.collect(kept, ("MultiPoint", "MultiLineString", "MultiPolygon")[dimension])
        rows[i] = kept[0] if len(kept) == 1 else rows[i]
        dropped += len(members) - len(kept)
    return rows, dropped


def rounded(rows: Objects, together: bool = False, grid: Fraction | None = None) -> Objects:
    """Valid Shapely geometries, each rounded alone, or all so that they still share their borders."""
    results: Sequence[_core.Geometry]
    if together:
        results = _core.round(_core.collect(rows.tolist(), "GeometryCollection"), True, grid, True, {}).members()
    else:
        results = _core.round_rows(rows.tolist(), grid)
    return shapely_array(results)


def name_of_crs(crs: Any) -> str | None:
    return crs and crs.to_string()[:50]


def compare_crs(left: Any, right: Any, ignore_crs: bool) -> None:
    """Refuses two reference systems, and warns if only one frame has any.

    Both are in the words of GeoPandas, so that a filter on its warning takes this one too.
    """
    if ignore_crs or left.crs == right.crs:
        return
    message = (
        "CRS mismatch between the CRS of left geometries and the CRS of right geometries.\n"
        "Use `to_crs()` to reproject one of the input geometries to match the CRS of the other.\n\n"
        f"Left CRS: {name_of_crs(left.crs)}\nRight CRS: {name_of_crs(right.crs)}\n"
    )
    # GeoPandas always has x first, so the order of a system's axes does not matter.
    if left.crs and right.crs and not left.crs.equals(right.crs, ignore_axis_order=True):
        raise InvalidArgumentError(message + "\nIf their coordinates fit as they are, pass `ignore_crs=True`.")
    warn(message)

"""Offsets and Minkowski sums."""

from collections.abc import Iterable, Mapping
from typing import Any, Literal, Unpack

import numpy as np

from . import _arrays, _core
from ._errors import InvalidArgumentError
from ._grids import grid_step
from ._operands import many, straight_together
from ._region import Region
from ._types import Form, Number, Operand, Options
from ._values import Geometry, Shape, derive, derive_matched, wrap


class OffsetOptions(Options, total=False):
    """The keywords of offsets, beside those of Options.

    tolerance: the width of the band that the boundary lies in. By default a thousandth of the distance.
    within: puts the band on the near side, so that the boundary is never further than asked.
    join: the corners are "round", the default, or "miter", "bevel" or "square".
    miter_limit: how far a miter may reach from its corner, in distances. By default 2.
    cap: the ends of lines are "round", the default, or "square" or "flat".
    grid: rounds to the multiples of this step.
    exact: leaves out the last rounding, to doubles.
    form: the arcs of a Shape are rounded to "three_points", the default, or for DXF to "bulge".
    """

    tolerance: Number | None
    within: bool
    join: Literal["round", "miter", "bevel", "square"]
    miter_limit: Number
    cap: Literal["round", "square", "flat"]
    grid: Number | None
    exact: bool
    form: Form


# The defaults, in the order in which the extension takes a style.
_STYLE = dict(
    tolerance=None, within=False, join="round", miter_limit=2, cap="round", grid=None, exact=False, form="three_points"
)


def style_and_rest(options: Mapping[str, Any]) -> tuple[tuple[Any, ...], dict[str, Any]]:
    rest = dict(options)
    style = {name: rest.pop(name, default) for name, default in _STYLE.items()}
    style.update(within=bool(style["within"]), exact=bool(style["exact"]))  # The extension takes no numpy.bool_.
    style["grid"] = grid_step(style["grid"])
    return tuple(style.values()), rest


def _offset(kind: str, a: Any, distance: Any, options: OffsetOptions) -> Any:
    style, rest = style_and_rest(options)
    if isinstance(a, Region):
        return Region._of(a._region.offset(kind, distance, style, rest), a._context)
    return derive("offset", [a], kind, distance, style, rest)


def offset(a: Operand, distance: Number | Iterable[Number], **options: Unpack[OffsetOptions]) -> Any:
    """`a` grown by a positive distance, or its area shrunk by a negative one.

    The result is valid and in doubles. Its boundary is never nearer than asked, and at most the
    tolerance further. A Region gives a Region, and a Shape a Shape with true arcs. A list or an
    array of geometries gives an array, and may have a distance for each.

    help(lamina.OffsetOptions) has the keywords, such as join="miter".
    """
    if (items := many(a)) is None:
        return _offset("offset", a, distance, options)
    style, rest = style_and_rest(options)
    distances = np.asarray(_arrays.in_order_of(a, distance, "the distances"), dtype=object)
    if distances.shape not in ((), (len(items),)):
        raise InvalidArgumentError(f"expected one distance, or one for each of {len(items)} geometries")
    jobs = tuple((each, style) for each in np.broadcast_to(distances, len(items)))
    return _arrays.itemwise(
        (a,),
        rest,
        lambda rows: _core.offset_rows(rows, jobs, rest),
        lambda place, item, context: derive_matched("offset", item, context, "offset", *jobs[place], rest),
    )


def opening(a: Operand, radius: Number, **options: Unpack[OffsetOptions]) -> Any:
    """What a disc can cover while it stays in the area: an offset by -radius, and one back."""
    return _offset("opening", a, radius, options)


def closing(a: Operand, radius: Number, **options: Unpack[OffsetOptions]) -> Any:
    """What a disc cannot cover while it stays outside: an offset by the radius, and one back."""
    return _offset("closing", a, radius, options)


def offset_curve(paths: Operand, distance: Number, **options: Unpack[OffsetOptions]) -> Any:
    """Lines that run beside each line, on the left for a positive distance."""
    return _offset("curve", paths, distance, options)


def offsets(a: Operand, distances: Iterable[Number], **options: Unpack[OffsetOptions]) -> list[Geometry | Shape]:
    """An offset for each distance. The operand is dissolved once."""
    return derive("offsets", [a], tuple(distances), *style_and_rest(options))


def insets(a: Operand, first: Number, step: Number, **options: Unpack[OffsetOptions]) -> list[Geometry | Shape]:
    """The passes of a pocket: the offsets by -first, -first - step and so on, until nothing is left."""
    return derive("insets", [a], first, step, *style_and_rest(options))


def _minkowski(a: Operand, b: Operand, no_fit: bool, options: Options) -> Geometry:
    (first, second), context = straight_together((a, b), options)
    return wrap(_core.minkowski(first, second, no_fit, options), context)


def minkowski_sum(a: Operand, b: Operand, **options: Unpack[Options]) -> Geometry:
    """All points p + q with p in a and q in b, exactly. It holds polygons alone."""
    return _minkowski(a, b, False, options)


def no_fit_polygon(a: Operand, b: Operand, **options: Unpack[Options]) -> Geometry:
    """The translations that make b overlap a. It does not show where b fits with no play."""
    return _minkowski(a, b, True, options)

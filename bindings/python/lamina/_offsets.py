"""Offsets and Minkowski sums."""

import operator
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal, Unpack

import numpy as np

from . import _arrays, _core
from ._context import context_from, for_offset
from ._errors import InvalidArgumentError
from ._grids import grid_step
from ._layers import Layer
from ._operands import Exact, as_shape, collection, many, straight_together, take
from ._recipes import Recipe, call_core
from ._region import Region
from ._types import Form, Number, Operand, Options
from ._values import Geometry, Shape, derive, lasting, public, wrap


class OffsetOptions(Options, total=False):
    """The keywords of offsets, beside those of Options.

    tolerance: the width of the band that the boundary lies in. By default a thousandth of the distance.
    within: puts the band on the near side, so that the boundary is never further than asked.
    join: the corners are "round", the default, or "miter", "bevel" or "square".
    miter_limit: how far a miter may reach from its corner, in distances. By default 2.
    cap: the ends of lines are "round", the default, or "square" or "flat".
    grid: rounds to the multiples of this step.
    exact: leaves out the last rounding, to doubles.
    form: arcs are rounded to "three_points", or for DXF to "bulge". That is the default for a drawing.
    flatten: first replaces arcs by straight edges within this tolerance, on the side that keeps the bound.
    """

    tolerance: Number | None
    within: bool
    join: Literal["round", "miter", "bevel", "square"]
    miter_limit: Number
    cap: Literal["round", "square", "flat"]
    grid: Number | None
    exact: bool
    form: Form
    flatten: Number | None


# The defaults, in the order in which the extension takes a style.
_STYLE = dict(
    tolerance=None, within=False, join="round", miter_limit=2, cap="round", grid=None, exact=False, form="three_points"
)


def style_and_rest(options: Mapping[str, Any]) -> tuple[tuple[Any, ...], dict[str, Any]]:
    rest = dict(options)
    rest.pop("flatten", None)
    style = {name: rest.pop(name, default) for name, default in _STYLE.items()}
    style.update(within=bool(style["within"]), exact=bool(style["exact"]))  # The extension takes no numpy.bool_.
    style["grid"] = grid_step(style["grid"])
    return tuple(style.values()), rest


def _by_layer(
    kind: str, a: Exact, distances: Sequence[Any], step: Any, is_layer: bool, options: Mapping[str, Any]
) -> list[Any]:
    """Through the library's offsets of a Layer, which know a drawing. Its open strokes go with the last result."""
    more = {"form": "bulge" if a._context.sources else "three_points", **options}
    flatten = more.pop("flatten", None)
    style, rest = style_and_rest(more)
    in_arcs = is_layer and a._context.sources and flatten is None and more.get("grid") is None
    value = as_shape(a._value) if in_arcs else a._value
    arguments = for_offset(a._context), kind, tuple(distances), step, flatten, style
    features, (fields, _), *_ = _core.offset_layer(value, *arguments, rest)
    recipe = None
    if isinstance(features, _core.Shape) and more.get("exact"):
        recipe = Recipe(
            operator.getitem, Recipe(call_core, "offset_layer", a._ingredient(), *arguments, lasting(rest)), 0
        )
    context = context_from(fields)._replace(sources=a._context.sources)
    if context.drawing and a._context.drawing:
        context = context._replace(drawing=context.drawing._replace(is_open=a._context.drawing.is_open))
    members = Exact(features, context, recipe)._members()
    count = sum(public(each).geom_type != "LineString" for each in members) if kind == "insets" else len(distances)
    if len(members) > count > 0:
        members[count - 1 :] = [collection(members[count - 1 :])]
    return [public(member) for member in members[:count]]


def _needs_layer(a: Exact, options: Mapping[str, Any]) -> bool:
    return a._context.drawing is not None or options.get("flatten") is not None


def _offset(kind: str, a: Any, distance: Any, options: OffsetOptions) -> Any:
    if isinstance(a, Region):
        if a._context.drawing and a._context.drawing.deviation and a.is_bounded and kind == "offset":
            return Region(_offset(kind, a.geometry(), distance, options))
        return Region._of(a._region.offset(kind, distance, *style_and_rest(options)), a._context)
    operand = take(a, options.get("ignore_crs", False))
    if _needs_layer(operand, options):
        return _by_layer(kind, operand, [distance], 0, isinstance(a, Layer), options)[0]
    return derive("offset", [operand], kind, distance, *style_and_rest(options))


def offset(a: Operand, distance: Number | Iterable[Number], **options: Unpack[OffsetOptions]) -> Any:
    """`a` grown by a positive distance, or its area shrunk by a negative one.

    The result is valid and in doubles. Its boundary is never nearer than asked, and at most the
    tolerance further. A Region gives a Region, and a Shape a Shape with true arcs. A list or an
    array of geometries gives an array, and may have a distance for each.

    Of a drawing, the parts alone move, by its deviation more, and each ring keeps its layer. If it has
    open strokes too, the result is a collection of the offset and those. The Layer of a drawing gives
    true arcs even if it has none, unless there is a `grid` or `flatten`.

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
        lambda place, item, context: _offset(
            "offset", Exact(item[0]._value, context, item[0]._recipe), jobs[place][0], options
        ),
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
    """An offset for each distance. The operand is dissolved once. A drawing's open strokes go with the last."""
    operand = take(a, options.get("ignore_crs", False))
    if _needs_layer(operand, options):
        return _by_layer("offset", operand, tuple(distances), 0, isinstance(a, Layer), options)
    return derive("offsets", [operand], tuple(distances), *style_and_rest(options))


def insets(a: Operand, first: Number, step: Number, **options: Unpack[OffsetOptions]) -> list[Geometry | Shape]:
    """The passes of a pocket: the offsets by -first, -first - step and so on, until nothing is left."""
    operand = take(a, options.get("ignore_crs", False))
    if _needs_layer(operand, options):
        return _by_layer("insets", operand, [-_core.number(first)], step, isinstance(a, Layer), options)
    return derive("insets", [operand], first, step, *style_and_rest(options))


def _minkowski(a: Operand, b: Operand, no_fit: bool, options: Options) -> Geometry:
    (first, second), context = straight_together((a, b), options)
    return wrap(_core.minkowski(first, second, no_fit, options), context)


def minkowski_sum(a: Operand, b: Operand, **options: Unpack[Options]) -> Geometry:
    """All points p + q with p in a and q in b, exactly. It holds polygons alone."""
    return _minkowski(a, b, False, options)


def no_fit_polygon(a: Operand, b: Operand, **options: Unpack[Options]) -> Geometry:
    """The translations that make b overlap a. It does not show where b fits with no play."""
    return _minkowski(a, b, True, options)

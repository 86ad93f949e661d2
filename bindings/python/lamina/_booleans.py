"""Boolean operations, and those that keep features apart."""

from collections.abc import Hashable, Iterable
from fractions import Fraction
from typing import Any, Literal, NamedTuple, Unpack

from . import _arrays, _core, _operands
from ._errors import InvalidArgumentError
from ._operands import EMPTY, as_shape, many, one, together
from ._types import Number, Operand, Operation, Options
from ._values import TYPES, Geometry, Shape, combine, derive, derive_matched, public, round_value, wrap


def _boolean(operation: Operation, a: Operand, b: Operand, align: bool | None, options: Options) -> Any:
    if many(a) is None and many(b) is None:
        return combine(operation, a, b, options)
    a, b, index = _arrays.aligned(a, b, align)
    return _arrays.itemwise(
        (a, b),
        options,
        lambda x, y: _core.combine_rows(operation, x, y, options),
        lambda _, pair, context: derive_matched("combine", pair, context, options, before=(operation,)),
        index,
    )


def union(a: Operand, b: Operand, *, align: bool | None = None, **options: Unpack[Options]) -> Any:
    """What either covers, exactly. Any geometry is a legal operand, valid or not.

    The result is a valid Geometry, or a Shape if an operand has arcs. If an operand is a list or an
    array of geometries, it is an array with a result for each, as in Shapely.

    Two series are paired by their labels, as in GeoPandas, unless `align=False`. If their indexes
    differ, the result is a pandas.Series with the labels of both, and None where one has no row.
    """
    return _boolean("union", a, b, align, options)


def intersection(a: Operand, b: Operand, *, align: bool | None = None, **options: Unpack[Options]) -> Any:
    """What both cover, as in union(). Areas that only touch share nothing, unless `contacts=True`."""
    return _boolean("intersection", a, b, align, options)


def difference(a: Operand, b: Operand, *, align: bool | None = None, **options: Unpack[Options]) -> Any:
    """What a covers and b does not, as in union()."""
    return _boolean("difference", a, b, align, options)


def symmetric_difference(a: Operand, b: Operand, *, align: bool | None = None, **options: Unpack[Options]) -> Any:
    """What just one covers, as in union()."""
    return _boolean("symmetric_difference", a, b, align, options)


def union_all(geometries: Operand, **options: Unpack[Options]) -> Geometry | Shape:
    """The union of many geometries, or of the parts of one, which also makes it valid."""
    return combine("union", geometries, wrap(EMPTY), options)


def dissolve(features: Operand, by: Iterable[Hashable], **options: Unpack[Options]) -> dict[Any, Geometry | Shape]:
    """The union of the features for each key. `by` has a key for each feature."""
    numbers: dict[Hashable, int] = {}
    groups = [numbers.setdefault(key, len(numbers)) for key in _arrays.in_order_of(features, by, "`by`")]
    return dict(zip(numbers, derive("dissolve_groups", [features], groups, options).geoms, strict=True))


def _has_polygon(value: Any) -> bool:
    return not value.empty() and (TYPES[value.type()] == "Polygon" or any(map(_has_polygon, value.members())))


def _cutting_area(area: Operand, options: Options) -> _operands.Exact:
    operand = _operands.take(area, options.get("ignore_crs", False))
    if not operand._value.empty() and not _has_polygon(operand._value):
        raise InvalidArgumentError(
            "the area to cut with has only lines or points; weld() makes polygons of closed lines"
        )
    return operand


def clip(
    features: Operand, area: Operand, keep: Literal["inside", "outside"] = "inside", **options: Unpack[Options]
) -> list[Geometry | Shape]:
    """What is kept of each feature, which may be empty. A line keeps its order and direction."""
    outline = _cutting_area(area, options)
    if outline._context.members:  # The licence of the area's file, say, is not that of the features.
        outline = _operands.Exact(outline._value, outline._context._replace(members=()), outline._recipe)
    return derive("clip", [features, outline], keep, options).geoms


class Piece(NamedTuple):
    """A connected piece of a feature, with the number of that and of the zones that hold it."""

    geometry: Geometry | Shape
    feature: int
    zones: list[int]


def split(
    features: Operand, zones: Operand, keep: Literal["inside", "outside"] = "inside", **options: Unpack[Options]
) -> list[Piece]:
    """What clip() keeps, in connected pieces that also end wherever the set of zones changes."""
    pieces, sources = derive("split", [features, _cutting_area(zones, options)], keep, options)
    return [Piece(piece, *source) for piece, source in zip(pieces.geoms, sources, strict=True)]


def repair(geometry: Operand, **options: Unpack[Options]) -> Geometry | Shape:
    """Makes each polygon cover what lies in an odd number of its rings, whatever their order."""
    return derive("repair", [geometry], options)


def count_stray_rings(geometry: Operand, **options: Unpack[Options]) -> int:
    """How many holes reach outside their shell or lie in another hole."""
    return _core.count_stray_rings(one(geometry, options), options)


def round_features(features: Operand, grid: Number | None = None, **options: Unpack[Options]) -> list[Any]:
    """Each feature as its rounded() gives it, but so that borders that are shared stay so."""
    (operand,), context = together([features], options)
    return wrap(round_value(operand._value, True, grid, "three_points", options), context).geoms


def flatten_features(
    features: Operand,
    tolerance: Number,
    side: Literal["nearest", "inside", "outside"] = "nearest",
    **options: Unpack[Options],
) -> list[Any]:
    """Each feature as its flatten() gives it, but so that arcs that are shared become one polyline."""
    (operand,), context = together([features], options)
    return wrap(_core.flatten(as_shape(operand._value), True, tolerance, side, options), context).geoms


def to_shapely(geometry: Operand, tolerance: Number | None = None) -> Any:
    """A valid Shapely geometry; or for many, an array of them, each rounded alone.

    Arcs need a tolerance, within which they are flattened. A series of lamina's values gives a GeoSeries.
    """

    def converted(value: Any) -> Any:
        return value.to_shapely(tolerance) if isinstance(value, Shape) else value.to_shapely()

    items = many(geometry)
    if items is None:
        return converted(public(_operands.take(geometry)))
    values = _operands.each(items)
    if any(isinstance(value._value, _core.Shape) for value in values):
        results = _arrays.objects(converted(public(value)) for value in values)
    else:
        results = _arrays.shapely_array(_core.round_rows([_operands.straight(value) for value in values], None))
    results[[item is None for item in items]] = None
    if (index := _arrays.index_to_keep(geometry)) is None:
        return results
    import geopandas

    systems = {value._context.crs for value in values} - {""}
    return geopandas.GeoSeries(results, index=index, crs=systems.pop() if len(systems) == 1 else None)


def area(geometry: Operand, digits: int = 17) -> Fraction:
    """The area that it covers, counting overlaps once: exactly, or for a Shape to that many digits."""
    value = one(geometry)
    return value.area(digits) if isinstance(value, _core.Shape) else value.area()


def length(geometry: Operand, digits: int = 17) -> Fraction:
    """The length of all its rings and lines, to that many digits."""
    return as_shape(one(geometry)).length(digits)

"""From all that can stand for a geometry to a value of the extension, exactly."""

import operator
import sys
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypeAlias

import numpy as np

from . import _context, _core, _properties, _recipes
from ._affine import Affine
from ._context import BLANK, Context
from ._errors import BadInputError, InvalidArgumentError, LimitError, OperandTypeError, warn
from ._recipes import Recipe

Core: TypeAlias = _core.Geometry | _core.Shape

EMPTY = _core.polygon(())
_DEEPEST = 200  # As for collections in files.
_PLAIN_WKB = frozenset(bytes((1, kind, 0, 0, 0)) for kind in range(1, 7))  # No Z, M, SRID or arc.
_SHAPES = "(2,) for a point, (n, 2) for a ring, or (k, n, 2) for a shell and its holes"


class Native:
    """A value of lamina's own that can be an operand."""

    __slots__ = ()

    def _operand(self) -> "Exact":
        raise NotImplementedError


class Exact(Native):
    """A value of the extension, with its context, and with its recipe if it may have irrational vertices."""

    __slots__ = ("_context", "_recipe", "_value")

    def __init__(self, value: Core, context: Context = BLANK, recipe: Recipe | None = None) -> None:
        self._value, self._context, self._recipe = value, context, recipe

    def _operand(self) -> "Exact":
        return self

    def _ingredient(self) -> Any:
        """What stands for it, as a shape, in the recipe of a result."""
        return self._recipe or as_shape(self._value)

    def _transformed(self, affine: Affine) -> "Exact":
        value: Any = self._value
        is_shape = isinstance(value, _core.Shape)
        recipe = Recipe(_recipes.call_core, "transform", self._ingredient(), affine._numbers) if is_shape else None
        return Exact(_core.transform(value, affine._numbers), _context.transformed(self._context, affine), recipe)

    def _members(self) -> list["Exact"]:
        members: Sequence[Core] = self._value.members()
        context = self._context.for_result()
        return [
            Exact(member, context, self._recipe and Recipe(_recipes.member, self._recipe, i))
            for i, member in enumerate(members)
        ]


def _is_shapely(value: Any) -> bool:
    """Shapely is optional, and none of its geometries can exist before it is imported."""
    return isinstance(value, getattr(sys.modules.get("shapely"), "Geometry", ()))


def _is_single(value: Any) -> bool:
    if isinstance(value, Native | str | bytes | bytearray | memoryview | Mapping):
        return True
    return hasattr(type(value), "__geo_interface__") and not hasattr(value, "iloc")


def is_frame(value: Any) -> bool:
    """Whether it is a GeoSeries or a GeoDataFrame."""
    return hasattr(value, "iloc") and hasattr(value, "geometry")


def many(value: Any) -> Sequence[Any] | None:
    """The items of a list, array or GeoSeries of geometries. None for one geometry, or coordinates."""
    if isinstance(value, Native) or _is_shapely(value) or _is_single(value):
        return None
    if is_frame(value):
        return list(np.asarray(value.geometry))
    if not isinstance(value, list | tuple):
        if not hasattr(value, "__array__"):
            return None
        array = np.asarray(value)
        if array.dtype.kind not in "OUS" or array.ndim != 1:
            return None
        value = list(array)
    first = next((item for item in value if item is not None), "")
    # A list of rings is one polygon, but a list of arrays of that kind could not be told from it.
    return value if _is_single(first) or is_frame(first) else None


def points(values: Any) -> Any:
    """Points in a form that the extension takes: the bytes of doubles, or else pairs."""
    if isinstance(values, str | bytes) or not isinstance(values, Iterable):
        raise OperandTypeError(f"expected points, not {type(values).__name__}")
    if not isinstance(values, np.ndarray):
        return values
    if values.size == 0 or (values.dtype == object and values.ndim == 1):
        return values.ravel().tolist()
    if values.ndim != 2 or values.shape[1] != 2:
        raise InvalidArgumentError(f"expected points in an array of shape (n, 2), not {values.shape}")
    is_plain = values.dtype == np.float64 and not np.ma.is_masked(values)
    return np.asarray(values).tobytes() if is_plain else values.tolist()


def collect(members: Sequence[Core], kind: str = "GeometryCollection") -> Core:
    if any(isinstance(member, _core.Shape) for member in members):
        return _core.collect([as_shape(member) for member in members], kind)
    return _core.collect(members, kind)


def as_shape(value: Core) -> _core.Shape:
    return value if isinstance(value, _core.Shape) else _core.shape(value)


def _from_coordinates(values: Any) -> _core.Geometry:
    depth, first = 0, values
    while depth < 5 and (isinstance(first, list | tuple) or (isinstance(first, np.ndarray) and first.ndim)):
        depth += 1
        first = first[0] if len(first) else None
    if depth == 1 and len(values) == 2:
        return _core.point(values)
    if depth == 2:
        return _core.polygon((points(values),))
    if depth == 3:
        return _core.polygon(tuple(map(points, values)))
    if depth == 4:
        return _core.collect([_core.polygon(tuple(map(points, rings))) for rings in values], "MultiPolygon")
    if depth == 0 and not isinstance(values, np.ndarray):
        raise OperandTypeError(f"expected a geometry, WKT, WKB or coordinates, not {type(values).__name__}")
    raise InvalidArgumentError(f"expected coordinates of the shape {_SHAPES}")


def _context_of_mapping(mapping: Mapping[str, Any]) -> Context:
    if mapping.get("type") == "FeatureCollection":
        header = {key: value for key, value in mapping.items() if key not in ("type", "features", "bbox")}
    else:
        header = {"crs": mapping["crs"]} if "crs" in mapping else {}
    return _properties.of_geojson(header, ())[0] if header else BLANK


def _from_mapping(mapping: Mapping[str, Any], depth: int) -> Exact:
    """From GeoJSON as Python holds it, whose numbers may be of any exact type."""
    extra = False

    def flat(path: Iterable[Sequence[Any]]) -> list[Sequence[Any]]:
        nonlocal extra
        positions = list(path)
        extra = extra or any(len(position) > 2 for position in positions)
        return [position[:2] for position in positions]

    def simple(kind: str, numbers: Any) -> _core.Geometry:
        if kind == "Point":
            return _core.point(flat([numbers])[0]) if len(numbers) else _core.read_wkt("POINT EMPTY")
        if kind in ("LineString", "LinearRing"):
            return _core.line(flat(numbers))
        if kind == "Polygon":
            return _core.polygon(tuple(map(flat, numbers)))
        raise BadInputError(f"'{kind}' is no type of geometry")

    try:
        kind = str(mapping["type"])
        if kind == "Feature":
            return take(mapping["geometry"] or [], depth=depth + 1)
        if kind in ("GeometryCollection", "FeatureCollection"):
            members = mapping["geometries" if kind == "GeometryCollection" else "features"]
            return collection([take(member, depth=depth + 1) for member in members])
        if kind.startswith("Multi"):
            result = collect([simple(kind[5:], part) for part in mapping["coordinates"]], kind)
        else:
            result = simple(kind, mapping["coordinates"])
    except (KeyError, TypeError) as error:
        raise BadInputError(f"the mapping is no GeoJSON geometry: {error!r}") from None
    if extra:
        warn("Z and M values were dropped, since lamina works in the plane")
    return Exact(result)


def read(data: bytes, name: str, keywords: Mapping[str, Any]) -> tuple[Exact, Any, Any, Any]:
    """The features in a file's content, the entries of their properties, the open ends and the crossings."""
    features, (fields, entries), open_ends, crossings = _core.read(data, name, keywords)
    context, recipe = _context.context_from(fields, features), None
    if context.drawing and isinstance(features, _core.Shape) and not features.is_rational():  # Its arcs cross.
        recipe = Recipe(operator.getitem, Recipe(_recipes.call_core, "read", data, name, keywords), 0)
        context = _context.with_source(context, _core.round_curves(features, True, "bulge", {}))
    return Exact(features, context, recipe), entries, open_ends, crossings


def from_bytes(data: bytes, decimal: bool = False) -> Exact:
    """The only feature in any of the formats, or else the collection."""
    if data[:5] in _PLAIN_WKB:
        return Exact(_core.read_wkb(data))
    features = read(data, "", {"decimal": decimal, "properties": False})[0]
    members = features._members()
    return members[0] if len(members) == 1 else features


def take(value: Any, ignore_crs: bool = False, depth: int = 0) -> Exact:
    """Any operand. Many geometries make a collection, in which None is an empty member."""
    if isinstance(value, Native):
        return value._operand()
    if _is_shapely(value):
        return from_bytes(sys.modules["shapely"].to_wkb(value, include_srid=True))
    if isinstance(value, str):
        return from_bytes(value.encode(errors="replace"))
    if isinstance(value, bytes | bytearray | memoryview):
        return from_bytes(bytes(value))
    if depth > _DEEPEST:
        raise LimitError(f"collections nest more than {_DEEPEST} deep")
    if (items := many(value)) is not None:
        context = _context.context_of_frame(value)
        whole = collection(each(items, context, depth + 1), ignore_crs=ignore_crs)
    elif isinstance(mapping := getattr(value, "__geo_interface__", value), Mapping):
        whole, context = _from_mapping(mapping, depth), _context_of_mapping(mapping)
    else:
        return Exact(_from_coordinates(np.asarray(value) if hasattr(value, "__array__") else value))
    return whole if context is BLANK else Exact(whole._value, context, whole._recipe)


def one(value: Any, options: Mapping[str, Any] | None = None) -> Core:
    """The only operand of a call whose result is no geometry."""
    return take(value, bool(options and options.get("ignore_crs")))._value


def from_shapely(geometries: Sequence[Any]) -> list[_core.Geometry]:
    """In one call, with an empty geometry for None."""
    shapely, array = sys.modules["shapely"], np.asarray(geometries, dtype=object)
    if (count := np.count_nonzero(shapely.get_coordinate_dimension(array) > 2)) > 0:
        warn(f"Z and M values were dropped, since lamina works in the plane (geometries: {count})")
    blank = _core.wkb(EMPTY)
    return _core.read_rows(tuple(wkb or blank for wkb in shapely.to_wkb(array, output_dimension=2)))


def each(items: Sequence[Any], context: Context = BLANK, depth: int = 0) -> list[Exact]:
    """A value for each geometry, and an empty one for None. `context` is that of the frame that holds them."""
    shapely = sys.modules.get("shapely")
    if not shapely or not all(item is None or _is_shapely(item) for item in {type(i): i for i in items}.values()):
        return [Exact(EMPTY) if item is None else take(item, depth=depth) for item in items]
    srids = shapely.get_srid(np.asarray(items, dtype=object)).tolist()
    contexts = {srid: Context(crs=f"EPSG:{srid}", has_srid=True) for srid in set(srids) if srid > 0 and not context.crs}
    return [Exact(row, contexts.get(srid, context)) for row, srid in zip(from_shapely(items), srids, strict=True)]


def matched(values: list[Exact], ignore_crs: bool) -> tuple[list[Exact], Context]:
    """The values in the same units, and the context of a result. Raises if their reference systems differ."""
    contexts = {id(value._context): value._context for value in values if value._context is not BLANK}
    if not contexts:
        return values, BLANK
    common, factors = _context.match(list(contexts.values()), ignore_crs)
    if factors:
        maps = {units: Affine.scaling(factor) for units, factor in factors.items()}
        values = [
            each._transformed(maps[each._context.units]) if each._context.units in maps else each for each in values
        ]
    return values, common


def together(operands: Iterable[Any], options: Mapping[str, Any]) -> tuple[list[Exact], Context]:
    """The operands of one call, matched."""
    ignore_crs = options.get("ignore_crs", False)
    return matched([take(operand, ignore_crs) for operand in operands], ignore_crs)


def collection(members: list[Exact], kind: str = "GeometryCollection", ignore_crs: bool = False) -> Exact:
    members, context = matched(members, ignore_crs)
    values, recipe = [member._value for member in members], None
    if any(member._recipe for member in members):
        recipe = Recipe(_recipes.collection, kind, *(member._ingredient() for member in members))
    return Exact(collect(values, kind), context, recipe)


def straight(operand: Exact) -> _core.Geometry:
    """For a call that takes no arcs."""
    if isinstance(operand._value, _core.Shape):
        raise OperandTypeError("this call needs straight edges: use Shape.flatten(tolerance) first")
    return operand._value


def straight_together(operands: Iterable[Any], options: Mapping[str, Any]) -> tuple[list[_core.Geometry], Context]:
    values, context = together(operands, options)
    return [straight(value) for value in values], context

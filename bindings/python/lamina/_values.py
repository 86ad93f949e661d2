"""Geometry, whose edges are straight, and Shape, whose edges may be arcs."""

import operator
from collections.abc import Iterable, Mapping
from dataclasses import KW_ONLY, dataclass
from fractions import Fraction
from typing import Any, Literal, NamedTuple, Self, Unpack, overload

import numpy as np
from numpy.typing import NDArray

from . import _core, _operands, _recipes
from ._affine import Affine
from ._context import BLANK, Context
from ._errors import InvalidArgumentError, OperandTypeError, OutOfRangeError
from ._grids import grid_step
from ._operands import Core, Exact, as_shape, take
from ._recipes import Recipe
from ._types import ExactPoint, Form, Number, Operand, Operation, Options, PointLike, Points

TYPES = (
    *("Point", "LineString", "LinearRing", "Polygon"),
    *("MultiPoint", "MultiLineString", "MultiPolygon", "GeometryCollection"),
)
_LONGEST_REPR = 72


class Origin(NamedTuple):
    """Names one edge of an operation's input."""

    layer: int
    feature: int
    ring: int
    edge: int


@dataclass(frozen=True)
class Arc:
    """An edge of a Shape. It is curved if it has a point in its `middle`, or a `bulge` as in DXF.

    Those two are keywords, since WKT lists the middle before the end.
    """

    start: PointLike
    end: PointLike
    _: KW_ONLY
    middle: PointLike | None = None
    bulge: Number | None = None

    def __post_init__(self) -> None:
        if self.middle is not None and self.bulge is not None:
            raise InvalidArgumentError("an arc has a middle or a bulge, not both")


def _edges(path: Iterable[Arc]) -> list[tuple[Any, ...]]:
    """As the extension takes them."""
    arcs = list(path)
    if not all(isinstance(arc, Arc) for arc in arcs):
        raise OperandTypeError("each edge of a shape must be an Arc")
    return [(arc.start, arc.end, arc.middle, arc.bulge) for arc in arcs]


class _Value(Exact):
    """What Geometry and Shape share."""

    __slots__ = ()
    __array_ufunc__ = None  # So that `array & value` comes to __rand__.

    @property
    def units(self) -> str:
        """Those of the file that it came from, or of its operands, such as "millimetres"; or ""."""
        return self._context.units

    @property
    def crs(self) -> str:
        """Likewise its reference system, such as "EPSG:3857"; or ""."""
        return self._context.crs

    @property
    def geom_type(self) -> str:
        """The type as Shapely names it, such as "MultiPolygon"."""
        return TYPES[self._value.type()]

    @property
    def is_empty(self) -> bool:
        """Whether it holds no point at all."""
        return self._value.empty()

    @property
    def is_valid(self) -> bool:
        """Whether it is valid by the OGC rules. lamina.check() tells why not."""
        return _core.check(self._value, {}) is None

    @property
    def bounds(self) -> tuple[Fraction, Fraction, Fraction, Fraction] | None:
        """The least x and y and the greatest, or None if it is empty. Those of arcs are tight to 17 digits."""
        return self._value.bounds()

    @property
    def length(self) -> Fraction:
        """The length of all rings and lines, to 17 digits. lamina.length() gives more."""
        return as_shape(self._value).length(17)

    @property
    def wkt(self) -> str:
        """Well-known text, never rounded: a number that is no double is written as p/q."""
        return _core.wkt(self._value)

    @property
    def wkb(self) -> bytes:
        """Well-known binary, rounded to doubles and valid."""
        return _core.wkb(self._in_doubles())

    def _is_of_features(self) -> bool:
        """Whether it is a collection whose members are features, and not just the parts of one point set."""
        raise NotImplementedError

    def _in_doubles(self) -> Any:
        """For a format that holds only doubles. Features stay apart."""
        return round_value(self._value, self._is_of_features(), None, "three_points", {})

    def __bool__(self) -> bool:
        return not self._value.empty()

    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, memo: object) -> Self:
        return self

    def __repr__(self) -> str:
        try:
            text = self.wkt
        except OutOfRangeError:
            text = f"{self.geom_type.upper()} with irrational vertices"
        if len(text) > _LONGEST_REPR:
            text = text[: _LONGEST_REPR - 3] + "..."
        return f"<lamina.{type(self).__name__} {text}>"

    def _repr_svg_(self) -> str:
        return _core.draw(((self._value, ""),), "")

    def __or__(self, other: Operand) -> "Geometry | Shape":
        return combine("union", self, other, {})

    def __and__(self, other: Operand) -> "Geometry | Shape":
        return combine("intersection", self, other, {})

    def __sub__(self, other: Operand) -> "Geometry | Shape":
        return combine("difference", self, other, {})

    def __xor__(self, other: Operand) -> "Geometry | Shape":
        return combine("symmetric_difference", self, other, {})

    def __rsub__(self, other: Operand) -> "Geometry | Shape":
        return combine("difference", other, self, {})

    __ror__, __rand__, __rxor__ = __or__, __and__, __xor__


class Geometry(_Value):
    """Points, lines and polygons with exact coordinates, as in OGC Simple Features.

    It is immutable, and keeps what it was given, valid or not. `|`, `&`, `-` and `^` are the Boolean
    operations. `==` compares types and paths point for point; lamina.relate() compares point sets.
    """

    __slots__ = ()
    _value: _core.Geometry

    def __init__(self, value: Operand = "POLYGON EMPTY") -> None:
        """Takes a Shapely geometry, WKT, WKB, GeoJSON or coordinates. A list of geometries is a collection."""
        operand = take(value)
        super().__init__(_operands.straight(operand), operand._context)

    @staticmethod
    def point(x: Number, y: Number) -> "Geometry":
        """One point."""
        return wrap(_core.point((x, y)))

    @staticmethod
    def line_string(points: Points) -> "Geometry":
        """The line through some points."""
        return wrap(_core.line(_operands.points(points)))

    @staticmethod
    def polygon(shell: Points, holes: Iterable[Points] = ()) -> "Geometry":
        """A polygon, whose rings are closed if they are open."""
        return wrap(_core.polygon(tuple(map(_operands.points, (shell, *holes)))))

    @staticmethod
    def box(left: Number, bottom: Number, right: Number, top: Number) -> "Geometry":
        """A rectangle with sides along the axes."""
        return Geometry.polygon([(left, bottom), (right, bottom), (right, top), (left, top)])

    @staticmethod
    def collect(members: Iterable[Operand], geom_type: str = "GeometryCollection") -> "Geometry":
        """A collection, or one of the multi types."""
        return Geometry(_operands.collection(_operands.each(list(members)), geom_type))  # type: ignore[arg-type]

    @property
    def area(self) -> Fraction:
        """The exact area that it covers, counting overlaps once."""
        return self._value.area()

    @property
    def geoms(self) -> list["Geometry"]:
        """The members of a collection or a multi type; else none."""
        return [public(member) for member in self._members()]

    @property
    def paths(self) -> list[list[ExactPoint]]:
        """The exact points of each ring, line and single point, in written order."""
        return [self._value.path(i) for i in range(self._value.path_count())]

    @property
    def x(self) -> Fraction:
        """The x of a point."""
        return self._only_point()[0]

    @property
    def y(self) -> Fraction:
        """The y of a point."""
        return self._only_point()[1]

    def _only_point(self) -> ExactPoint:
        if self.geom_type != "Point" or self.is_empty:
            raise AttributeError("only a point has an x and a y")
        return self._value.path(0)[0]

    def origin(self, path: int, edge: int) -> Origin | None:
        """For the exact result of a Boolean operation: the input edge that an edge of a path lies on."""
        found = self._value.origin(path, edge)
        return Origin(*found) if found else None

    def transformed(self, affine: Affine) -> "Geometry":
        """The exact image under a map."""
        return public(self._transformed(affine))

    def rounded(self, grid: Number | None = None, **options: Unpack[Options]) -> "Geometry":
        """Valid geometry in doubles, or exactly on the multiples of `grid`.

        The step 0.001 is 1/1000, as "0.001" is. A collection is rounded as one point set;
        lamina.round_features() keeps its members apart.
        """
        return wrap(round_value(self._value, False, grid, "three_points", options), self._context.for_result())

    def _is_of_features(self) -> bool:
        value = self._value
        if self.geom_type != "GeometryCollection" or value.empty() or (value.is_in_doubles() and self.is_valid):
            return False  # What needs no rounding keeps its types that way.
        return not value.has_origins()

    def to_shapely(self) -> Any:
        """A Shapely geometry, rounded to doubles and valid."""
        import shapely

        return shapely.from_wkb(self.wkb)

    def to_arrays(self) -> list[NDArray[np.float64]]:
        """Its paths, rounded to doubles and valid, each an array of the shape (n, 2)."""
        return _arrays(self._in_doubles())

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        """GeoJSON, rounded to doubles and valid."""
        return _mapping(self._in_doubles())

    def __eq__(self, other: object) -> bool:
        return self._value.equals(other._value) if isinstance(other, Geometry) else NotImplemented

    def __hash__(self) -> int:
        return hash((self._value.type(), *(self._value.doubles(i) for i in range(self._value.path_count()))))

    def __reduce__(self) -> tuple[Any, ...]:
        return wrap, (self._value, self._context) if self._context != BLANK else (self._value,)


class Shape(_Value):
    """Areas and paths whose edges are straight or circular arcs. It is immutable.

    An operation gives a Shape if an operand is one. The result is exact, though its vertices may be
    irrational: then `wkt` and `paths` raise OutOfRangeError until it is rounded().
    `==` compares types and paths edge for edge, but two shapes with irrational vertices as point sets.
    """

    __slots__ = ()
    _value: _core.Shape

    def __init__(self, value: Operand = "POLYGON EMPTY") -> None:
        """Takes what Geometry does, and WKT or WKB with arcs."""
        operand = take(value)
        super().__init__(as_shape(operand._value), operand._context, operand._recipe)

    @staticmethod
    def circle(centre: PointLike, radius: Number) -> "Shape":
        """A disc."""
        return wrap(_core.curved_polygon(([_core.circle(centre, radius)],)))

    @staticmethod
    def curve(edges: Iterable[Arc]) -> "Shape":
        """One path, in which each edge starts where the one before it ends."""
        return wrap(_core.curve(_edges(edges)))

    @staticmethod
    def polygon(shell: Iterable[Arc], holes: Iterable[Iterable[Arc]] = ()) -> "Shape":
        """A polygon of such paths. A straight edge closes a ring that is open."""
        return wrap(_core.curved_polygon(tuple(map(_edges, (shell, *holes)))))

    @property
    def has_arcs(self) -> bool:
        """Whether any edge is curved."""
        return self._value.has_arcs()

    @property
    def area(self) -> Fraction:
        """The area that it covers, to 17 digits. lamina.area() gives more."""
        return self._value.area(17)

    @property
    def geoms(self) -> list["Shape"]:
        """The members of a collection or a multi type; else none."""
        return [public(member) for member in self._members()]

    @property
    def paths(self) -> list[list[Arc]]:
        """The exact edges of each ring and line. A single point is an edge of no length."""
        paths = map(self._value.path, range(self._value.path_count()))
        return [[Arc(start, end, middle=middle, bulge=bulge) for start, end, middle, bulge in path] for path in paths]

    def transformed(self, affine: Affine) -> "Shape":
        """The exact image under a map that keeps circles round."""
        return public(self._transformed(affine))

    def rounded(
        self, grid: Number | None = None, *, form: Form = "three_points", **options: Unpack[Options]
    ) -> "Shape":
        """A valid shape in doubles, whose arcs have three points as in WKT, or bulges as in DXF.

        With `grid`, it is rounded as a Geometry is. That needs a shape without arcs.
        """
        return wrap(round_value(self._value, False, grid, form, options), self._context.for_result())

    def flatten(
        self, tolerance: Number, side: Literal["nearest", "inside", "outside"] = "nearest", **options: Unpack[Options]
    ) -> Geometry:
        """Valid straight edges within `tolerance`: through points of the arcs, inside the area, or outside it."""
        return wrap(_core.flatten(self._value, False, tolerance, side, options), self._context.for_result())

    def _is_of_features(self) -> bool:
        is_result = self._recipe is not None and self._recipe.arguments[0] == "combine"
        return self.geom_type == "GeometryCollection" and not is_result

    def to_shapely(self, tolerance: Number | None = None) -> Any:
        """A valid Shapely geometry. Arcs need a tolerance, within which they are flattened."""
        if tolerance is None and self.has_arcs:
            raise InvalidArgumentError("the shape has arcs: call to_shapely(tolerance) to flatten them")
        if tolerance is None:
            return Geometry(self.wkb).to_shapely()
        if self._is_of_features():
            return wrap(_core.flatten(self._value, True, tolerance, "nearest", {}), self._context).to_shapely()
        return self.flatten(tolerance).to_shapely()

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        """GeoJSON, which only a shape without arcs has."""
        if self.has_arcs:
            raise AttributeError("GeoJSON has no arcs: use flatten(tolerance) first")
        return Geometry(self.wkb).__geo_interface__

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Shape):
            return NotImplemented
        structure = _structure(self._value)
        if structure != _structure(other._value):
            return False
        return structure is not None or (self.geom_type == other.geom_type and not (self - other or other - self))

    def __hash__(self) -> int:
        return hash(_structure(self._value) or self._value.type())

    def __reduce__(self) -> tuple[Any, ...]:
        if self._recipe is None:
            return wrap, (self._value, self._context)
        return _replayed, (_recipes.steps_of(self._recipe), self._context)


@overload
def wrap(value: _core.Geometry, context: Context = BLANK) -> Geometry: ...
@overload
def wrap(value: _core.Shape, context: Context = BLANK, recipe: Recipe | None = None) -> Shape: ...
def wrap(value: Core, context: Context = BLANK, recipe: Recipe | None = None) -> Geometry | Shape:
    """A shape with an irrational vertex needs its recipe."""
    result: Any = object.__new__(Shape if isinstance(value, _core.Shape) else Geometry)
    result._value, result._context, result._recipe = value, context, recipe
    return result


def public(operand: Exact) -> Any:
    """As a Geometry or a Shape."""
    return wrap(operand._value, operand._context, operand._recipe)  # type: ignore[arg-type]


def _replayed(steps: _recipes.Steps, context: Context = BLANK) -> Shape:
    value, recipe = _recipes.replay(steps)
    return wrap(value, context, recipe)


def round_value(value: Core, as_features: bool, grid: Number | None, form: Form, options: Options) -> Any:
    """To doubles, or else exactly to a grid. The result is of the same kind."""
    grid = grid_step(grid)
    if isinstance(value, _core.Geometry):
        return _core.round(value, as_features, grid, grid is None, options)
    if grid is None:
        return _core.round_curves(value, as_features, form, options)
    if value.has_arcs():
        raise InvalidArgumentError("arcs cannot be rounded to a grid: use flatten(tolerance) first")
    try:
        edges = _core.read_wkt(_core.wkt(value))
    except OutOfRangeError:  # A vertex is irrational.
        edges, options = _core.read_wkb(_core.wkb(_core.round_curves(value, as_features, form, options))), {}
    return _core.shape(_core.round(edges, as_features, grid, False, options))


def lasting(options: Mapping[str, Any]) -> dict[str, Any]:
    """The options that a result depends on."""
    return {key: options[key] for key in ("fill", "contacts") if key in options}


def derive(name: str, operands: list[Any], *more: Any, before: tuple[Any, ...] = ()) -> Any:
    """Calls a function of the extension on geometries, or on shapes if any operand is one. `more` ends in the options.

    The result is wrapped. If it is a tuple, that goes for its first item, and if a list, for each.
    """
    return derive_matched(name, *_operands.together(operands, more[-1]), *more, before=before)


def derive_matched(name: str, operands: list[Exact], context: Context, *more: Any, before: tuple[Any, ...] = ()) -> Any:
    """The same, for operands that are in the same units already."""
    values, recipe = [operand._value for operand in operands], None
    if _core.Shape in map(type, values):
        values = list(map(as_shape, values))
        ingredients = (operand._recipe or value for operand, value in zip(operands, values, strict=True))
        recipe = Recipe(_recipes.call_core, name, *before, *ingredients, *more[:-1], lasting(more[-1]))
    result = getattr(_core, name)(*before, *values, *more)

    def item(index: int) -> Any:
        return wrap(result[index], context, recipe and Recipe(operator.getitem, recipe, index))

    if isinstance(result, tuple):
        return item(0), *result[1:]
    if isinstance(result, list):
        return [item(index) for index in range(len(result))]
    return wrap(result, context, recipe)


def combine(operation: Operation, a: Any, b: Any, options: Options) -> Geometry | Shape:
    return derive("combine", [a, b], options, before=(operation,))


def _structure(value: _core.Shape) -> tuple[Any, ...] | None:
    """The type, with the members or the edges; or None if a vertex is irrational."""
    if members := tuple(map(_structure, value.members())):
        return None if None in members else (value.type(), members)
    try:
        return value.type(), tuple(tuple(value.path(i)) for i in range(value.path_count()))
    except OutOfRangeError:
        return None


def _arrays(value: _core.Geometry) -> list[NDArray[np.float64]]:
    return [np.frombuffer(value.doubles(i)).reshape(-1, 2).copy() for i in range(value.path_count())]


def _mapping(value: _core.Geometry) -> dict[str, Any]:
    kind = TYPES[value.type()]
    if kind == "GeometryCollection":
        return {"type": kind, "geometries": [_mapping(member) for member in value.members()]}
    numbers: Any
    if kind.startswith("Multi"):
        numbers = [_mapping(member)["coordinates"] for member in value.members()]
    else:
        numbers = [list(map(tuple, path.tolist())) for path in _arrays(value)]
        if numbers and kind != "Polygon":
            numbers = numbers[0][0] if kind == "Point" else numbers[0]
    return {"type": "LineString" if kind == "LinearRing" else kind, "coordinates": numbers}

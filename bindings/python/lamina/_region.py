"""An exact area that takes one operation after another."""

from fractions import Fraction
from typing import Any, Self, Unpack

from . import _context, _core
from ._affine import Affine
from ._context import Context
from ._operands import EMPTY, Exact, Native, straight_together
from ._types import PLACES, Operand, Operation, Options, Place, PointLike
from ._values import Geometry, wrap


class Region(Native):
    """An area that is changed in place by `|=`, `&=`, `-=` and `^=`, at a cost that follows the change.

    It is always valid, and may be unbounded, as `~region` is. Threads may share one: their calls
    take turns. A call that fails or is interrupted leaves it as it was.
    """

    __slots__ = ("_context", "_region")
    __array_ufunc__ = None

    def __init__(self, area: Operand = (), *, layer: int | None = None, **options: Unpack[Options]) -> None:
        """What some polygons cover. With a `layer`, geometry().origin() tells where each edge came from."""
        if isinstance(area, Region) and layer is None:
            self._region: _core.Region = area._region.copy(False)
            self._context: Context = area._context
        else:
            (geometry,), self._context = straight_together([area], options)
            self._region = _core.region(geometry, layer, options)

    @classmethod
    def _of(cls, region: _core.Region, context: Context) -> Self:
        result = cls.__new__(cls)
        result._region, result._context = region, context
        return result

    def _operand(self) -> Exact:
        return Exact(self._region.geometry(), self._context)

    def _matched(self, area: Operand, options: Options) -> tuple[_core.Region, Context]:
        """Another area in the units of this one, and the context of a result."""
        if not isinstance(area, Region):
            (_, geometry), context = straight_together((Exact(EMPTY, self._context), area), options)
            return _core.region(geometry, None, options), context
        context, factors = _context.match((self._context, area._context), options.get("ignore_crs", False))
        factor = factors.get(area._context.units)
        return area._region.transformed(Affine.scaling(factor)._numbers) if factor else area._region, context

    def apply(self, operation: Operation, other: Operand, **options: Unpack[Options]) -> Self:
        """Replaces this region with the result of a Boolean operation, and returns it."""
        region, context = self._matched(other, options)
        self._region.apply(operation, region, options)
        self._context = context
        return self

    def __ior__(self, other: Operand) -> Self:
        return self.apply("union", other)

    def __iand__(self, other: Operand) -> Self:
        return self.apply("intersection", other)

    def __isub__(self, other: Operand) -> Self:
        return self.apply("difference", other)

    def __ixor__(self, other: Operand) -> Self:
        return self.apply("symmetric_difference", other)

    def __or__(self, other: Operand) -> Self:
        return self.copy().apply("union", other)

    def __and__(self, other: Operand) -> Self:
        return self.copy().apply("intersection", other)

    def __sub__(self, other: Operand) -> Self:
        return self.copy().apply("difference", other)

    def __xor__(self, other: Operand) -> Self:
        return self.copy().apply("symmetric_difference", other)

    def __invert__(self) -> Self:
        return self._of(self._region.copy(True), self._context)

    def copy(self) -> Self:
        """A region of its own, with the same area."""
        return self._of(self._region.copy(False), self._context)

    __copy__ = copy

    def transformed(self, affine: Affine) -> Self:
        """The exact image under a map."""
        return self._of(self._region.transformed(affine._numbers), _context.transformed(self._context, affine))

    @property
    def is_empty(self) -> bool:
        """Whether it covers nothing."""
        return self._region.summary()[0]

    @property
    def is_bounded(self) -> bool:
        """Whether it fits in a box. If not, it has no area, bounds or geometry."""
        return self._region.summary()[1]

    @property
    def edge_count(self) -> int:
        """How many edges its boundary has."""
        return self._region.summary()[2]

    @property
    def area(self) -> Fraction:
        """The exact area."""
        return self.geometry().area

    @property
    def bounds(self) -> tuple[Fraction, Fraction, Fraction, Fraction] | None:
        """The least x and y and the greatest, or None if it is empty."""
        return self.geometry().bounds

    def perimeter(self, digits: int = 17) -> Fraction:
        """The length of its boundary, to that many digits."""
        return self._region.perimeter(digits)

    def geometry(self) -> Geometry:
        """Exact, valid polygons."""
        return wrap(self._region.geometry(), self._context)

    def to_shapely(self) -> Any:
        """Shapely's polygons, rounded to doubles and valid."""
        return self.geometry().to_shapely()

    def locate(self, point: PointLike) -> Place:
        """Where a point lies."""
        return PLACES[self._region.locate(point)]

    def __contains__(self, point: PointLike) -> bool:
        return self.locate(point) != "outside"

    def contains(self, other: Operand) -> bool:
        """Whether it covers all of another area. For a point, use `in`."""
        return self._region.compare("contains", self._matched(other, {})[0])

    def intersects(self, other: Operand) -> bool:
        """Whether it shares some area with another. Touching is not enough."""
        return self._region.compare("intersects", self._matched(other, {})[0])

    def __eq__(self, other: object) -> bool:
        return self._region.compare("equals", other._region) if isinstance(other, Region) else NotImplemented

    def __bool__(self) -> bool:
        return not self.is_empty

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        return self.geometry().__geo_interface__

    def __repr__(self) -> str:
        _, is_bounded, edges = self._region.summary()
        return f"<lamina.Region with {edges} edges{'' if is_bounded else ', unbounded'}>"

    def _repr_svg_(self) -> str | None:
        return self.geometry()._repr_svg_() if self.is_bounded else None

    def __deepcopy__(self, memo: object) -> Self:
        return self.copy()

    def __reduce__(self) -> tuple[Any, ...]:
        """The exact area, without the origins of its edges."""
        still = self.copy()
        return (Region, (still.geometry(),)) if still.is_bounded else (Region.__invert__, (~still,))

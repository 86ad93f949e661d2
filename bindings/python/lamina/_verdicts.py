"""Validity, relations, and verdicts on the results of any library."""

import operator
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, Literal, NamedTuple, Unpack

from . import _core, _recipes
from ._context import Context
from ._errors import InvalidArgumentError
from ._operands import Core, Exact, as_shape, one, straight_together, together
from ._recipes import Recipe
from ._types import ExactPoint, Number, Operand, Operation, Options
from ._values import Geometry, Shape, lasting, wrap


class Defect(NamedTuple):
    """Why a geometry is invalid, and where."""

    reason: str
    place: ExactPoint


def check(geometry: Operand, **options: Unpack[Options]) -> Defect | None:
    """One defect by the OGC rules, decided exactly, or None if the geometry is valid."""
    found = _core.check(one(geometry, options), options)
    return Defect(*found) if found else None


def is_valid(geometry: Operand, **options: Unpack[Options]) -> bool:
    """Whether check() finds nothing."""
    return check(geometry, **options) is None


@dataclass(frozen=True)
class Relation:
    """How a lies to b: the DE-9IM matrix, and the named predicates."""

    matrix: str
    equals: bool = field(repr=False)
    disjoint: bool = field(repr=False)
    intersects: bool = field(repr=False)
    touches: bool = field(repr=False)
    covers: bool = field(repr=False)
    covered_by: bool = field(repr=False)
    contains: bool = field(repr=False)
    within: bool = field(repr=False)
    crosses: bool = field(repr=False)
    overlaps: bool = field(repr=False)

    def matches(self, pattern: str) -> bool:
        """Whether the matrix fits nine of 0, 1, 2, F, T (not F) and * (anything)."""
        fits = {"0": "0", "1": "1", "2": "2", "F": "F", "T": "012", "*": "012F"}
        if len(pattern) != 9 or not set(pattern) <= set(fits):
            raise InvalidArgumentError(f"a pattern is nine of 0, 1, 2, F, T and *, not {pattern!r}")
        return all(entry in fits[wanted] for entry, wanted in zip(self.matrix, pattern, strict=True))


def _alike(operands: list[Exact]) -> list[Core]:
    """Their values, all as shapes if one is a shape."""
    values = [operand._value for operand in operands]
    return [as_shape(value) for value in values] if _core.Shape in map(type, values) else values


def relate(a: Operand, b: Operand, **options: Unpack[Options]) -> Relation:
    """How two geometries or shapes lie to each other, exactly. They need not be valid."""
    first, second = _alike(together((a, b), options)[0])
    return Relation(*_core.relate(first, second, options))


class Witness(NamedTuple):
    """A point that proves a result wrong."""

    point: ExactPoint
    should_be_in: bool


@dataclass(frozen=True)
class Verdict:
    """What verify() found. It is true if the result is right.

    defect: set if the result's polygons are invalid. Then nothing else is judged.
    witness: set if its point set is wrong.
    missing, extra: what differs beyond the tolerance. They are shapes if a shape was judged.
    """

    tolerance: Fraction
    defect: Defect | None
    witness: Witness | None
    missing: Geometry | Shape
    extra: Geometry | Shape

    @property
    def is_right(self) -> bool:
        """Whether there is neither a defect nor a witness."""
        return self.defect is None and self.witness is None

    def __bool__(self) -> bool:
        return self.is_right


def _verdict(found: tuple[Any, ...], context: Context, recipe: Recipe | None = None) -> Verdict:
    tolerance, defect, witness = found[:3]
    defect, witness = defect and Defect(*defect), witness and Witness(*witness)
    missing, extra = (wrap(found[i], context, recipe and Recipe(operator.getitem, recipe, i)) for i in (3, 4))
    return Verdict(tolerance, defect, witness, missing, extra)


def verify(
    operation: Operation,
    a: Operand,
    b: Operand,
    result: Operand,
    tolerance: Number | None = None,
    **options: Unpack[Options],
) -> Verdict:
    """Judges the result of a Boolean operation, whoever computed it.

    The default tolerance is 4 ulps of the operands' largest coordinate, or 512 if they have arcs.
    """
    operands, context = together((a, b, result), options)
    first, second, judged = _alike(operands)
    recipe = None
    if isinstance(judged, _core.Shape):
        ingredients = (operand._ingredient() for operand in operands)
        recipe = Recipe(_recipes.call_core, "verify", operation, *ingredients, tolerance, lasting(options))
    return _verdict(_core.verify(operation, first, second, judged, tolerance, options), context, recipe)


def verify_offset(
    a: Operand, result: Operand, low: Number, high: Number, tolerance: Number | None = None, **options: Unpack[Options]
) -> Verdict:
    """Judges whether a result lies between the true offsets by two signed distances."""
    (operand, judged), context = straight_together((a, result), options)
    return _verdict(_core.verify_offset(operand, judged, low, high, tolerance, options), context)


def generate(
    family: str, seed: int, shapes: Literal["valid_polygons", "any_polygons", "mixed"] = "valid_polygons"
) -> tuple[Geometry, Geometry]:
    """Two operands of a kind that breaks geometry code, such as "near_edges" or "slivers"."""
    a, b = _core.generate(family, seed, shapes)
    return wrap(a), wrap(b)

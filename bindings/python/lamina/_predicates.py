"""Exact questions about points."""

from typing import Unpack

from . import _core, _operands
from ._types import PLACES, Operand, Options, Place, PointLike, Points


def orientation(a: PointLike, b: PointLike, c: PointLike) -> int:
    """1 if the path a, b, c turns counter-clockwise, -1 if clockwise, and 0 if they are collinear."""
    return _core.decide("orientation", (a, b, c))


def in_circle(a: PointLike, b: PointLike, c: PointLike, point: PointLike) -> Place:
    """Where a point lies against the circle through a, b and c, which must not be collinear."""
    return PLACES[_core.decide("in_circle", (a, b, c, point))]


def on_segment(point: PointLike, start: PointLike, end: PointLike) -> bool:
    """Whether the closed segment holds the point."""
    return bool(_core.decide("on_segment", (point, start, end)))


def compare_directions(first: tuple[PointLike, PointLike], second: tuple[PointLike, PointLike]) -> int:
    """-1, 0 or 1, as the angle of one segment from the positive x axis is less, equal or greater."""
    (a, b), (c, d) = first, second
    return _core.decide("compare_directions", (a, b, c, d))


def locate(geometry: Operand, points: Points, **options: Unpack[Options]) -> list[Place]:
    """Where each point lies against the area. One on a line or a point of the geometry is on its boundary."""
    shape = _operands.as_shape(_operands.one(geometry, options))
    return [PLACES[sign] for sign in _core.locate(shape, _operands.points(points), options)]

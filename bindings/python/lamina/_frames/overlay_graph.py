"""An overlay as tasks on pairs of partitions."""

import math
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import shapely
from dask.dataframe.dispatch import concat

from .._types import Objects
from . import overlay, rows
from .graph import Graph, Key, Source
from .rows import Indices


class _Shared(NamedTuple):
    """The finished rows of one pair of partitions, and the row of the left one that each came from."""

    frame: Any
    sources: Indices


def _sources(shared: _Shared) -> Indices:
    return shared.sources


def _ranks(*sources: Indices) -> list[Indices]:
    """The place that one machine gives each row of each pair."""
    ranks = np.argsort(np.argsort(np.concatenate(sources), kind="stable"))
    return np.split(ranks, np.cumsum([len(each) for each in sources])[:-1])


def _share(pair: int, share: int, shares: int, shared: _Shared, ranks: list[Indices]) -> _Shared:
    """The rows of a pair that fall in one of some equal shares of all pairs."""
    is_in = ranks[pair] * shares // max(sum(map(len, ranks)), 1) == share
    return _Shared(shared.frame[is_in], shared.sources[is_in])


def _in_order(*shared: _Shared) -> Any:
    order = np.argsort(np.concatenate([each.sources for each in shared]), kind="stable")
    return concat([each.frame for each in shared]).take(order).reset_index(drop=True)


def _dimension(partition: Any) -> int | None:
    return overlay.dimension_of(rows.geometries_of(partition), "df1")


def _common_dimension(*dimensions: int | None) -> int | None:
    known = set(dimensions) - {None}
    if len(known) > 1:
        raise NotImplementedError("df1 contains mixed geometry types.")
    return next(iter(known), None)


def _widened(frame: Any) -> dict[Any, Any]:
    """The dtypes that have to change for a missing value."""
    blank = overlay.attributes(frame, np.array([-1]))
    return {name: dtype for name, dtype in blank.dtypes.items() if dtype != frame.dtypes[name]}


class Overlay:
    """Its methods are the tasks. It holds only the empty frames that stand for the two inputs."""

    def __init__(self, left: Any, right: Any, how: str, keep_geom_type: bool | None) -> None:
        self.left, self.right, self.how, self.keep_geom_type = left, right, how, keep_geom_type
        self.parts = overlay.parts_of(how)
        sides = (left, self.parts.right), (right, self.parts.left)
        self.dtypes = [_widened(frame) if lacks else {} for frame, lacks in sides]
        nothing = np.zeros(0, np.intp)
        self.meta = self._finish(left, right, overlay.Pieces(nothing, nothing, np.zeros(0, object)), None)

    def _finish(self, left: Any, right: Any, pieces: overlay.Pieces, dimension: int | None) -> Any:
        left, right = (f.astype(new) if new else f for f, new in zip((left, right), self.dtypes, strict=True))
        warns = self.keep_geom_type is None
        kept = dimension if warns or self.keep_geom_type else None
        return overlay.finish(left, right, self.how, pieces, kept, warns)

    def intersections(self, left: Any, near: Any) -> _Shared:
        dimension = _dimension(left)
        overlay.dimension_of(rows.geometries_of(near), "df2")
        contacts = overlay.needs_contacts(dimension, self.keep_geom_type)
        pieces = overlay.intersections(rows.geometries_of(left), rows.geometries_of(near), contacts)
        frame = self._finish(left, near, pieces, dimension)
        return _Shared(frame.reset_index(drop=True), pieces.left[frame.index])

    def left_remainders(self, left: Any, covers: Objects) -> Any:
        pieces = overlay.remainders(rows.geometries_of(left), covers, is_left=True)
        # Missing geometries are dropped whatever the type to keep. Collections alone do not tell it, and stay whole.
        dimension = 2 if shapely.is_missing(rows.geometries_of(left)).all() else _dimension(left)
        return self._finish(left, self.right, pieces, dimension).reset_index(drop=True)

    def right_remainders(self, right: Any, covers: Objects, dimension: int | None) -> Any:
        pieces = overlay.remainders(rows.geometries_of(right), covers, is_left=False)
        return self._finish(self.left, right, pieces, dimension).reset_index(drop=True)

    def _shared_partitions(self, graph: Graph, left: Key, near: list[Key], most: int) -> list[Key]:
        """The intersections of one left partition, in at most `most` partitions."""
        pairs = [graph.add(self.intersections, left, frame) for frame in near]
        shares = min(most, len(pairs))
        if shares <= 1:
            return [graph.add(_in_order, *pairs)]
        ranks = graph.add(_ranks, *(graph.add(_sources, pair) for pair in pairs))
        return [
            graph.add(_in_order, *(graph.add(partial(_share, k, s, shares), p, ranks) for k, p in enumerate(pairs)))
            for s in range(shares)
        ]

    def frame(self, left: Source, right: Source) -> Any:
        graph = Graph("overlay", [left, right], self.how, self.keep_geom_type)
        near = graph.near(left, right)
        keys: list[Key] = []
        if self.parts.both:  # A few left partitions must not gather the pieces of many right ones.
            most = math.ceil(len(right.keys) / len(left.keys))
            for own, frames in zip(left.keys, near, strict=True):
                keys += self._shared_partitions(graph, own, frames, most)
        if self.parts.left:
            keys += [graph.add(self.left_remainders, *each) for each in zip(left.keys, graph.covers(left, near))]
        if self.parts.right:
            dimension = graph.add(_common_dimension, *(graph.add(_dimension, own) for own in left.keys))
            covers = graph.covers(right, graph.near(right, left))
            keys += [graph.add(self.right_remainders, *each, dimension) for each in zip(right.keys, covers)]
        return graph.frame(keys, self.meta)

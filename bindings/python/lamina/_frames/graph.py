"""Task graphs over the partitions of dask-geopandas frames. Dask does all the scheduling."""

import sys
from collections.abc import Callable, Hashable, Sequence
from functools import partial
from typing import Any, TypeAlias

import dask.dataframe
import dask_geopandas
import geopandas
import numpy as np
from dask.base import tokenize
from dask.dataframe.dispatch import concat

from .._errors import InvalidArgumentError, OperandTypeError, forwarder
from .._types import Objects
from . import clip, rows

Key: TypeAlias = Hashable

_FAN_IN = 4
_FEW = 4  # Each of so few partitions is paired with all of the other frame, and no task waits for the rest.


def _forwarding(function: Callable[..., Any], *arguments: Any) -> Any:
    """Runs a task. On a worker of `distributed`, its warnings go to the client."""
    distributed = sys.modules.get("distributed")
    try:
        on_worker = distributed and distributed.get_worker()
    except ValueError:
        on_worker = None
    token = forwarder.set(partial(_forward, distributed) if on_worker else None)
    try:
        return function(*arguments)
    finally:
        forwarder.reset(token)


def _forward(distributed: Any, message: str, category: type[Warning]) -> None:
    distributed.warn(message, category)


class Source:
    """The partitions of a frame, and the boxes that it claims for them, if any.

    dask-geopandas keeps `spatial_partitions` when the geometry changes, so they are only a guess.
    """

    def __init__(self, frame: Any) -> None:
        if isinstance(frame, geopandas.GeoDataFrame | geopandas.GeoSeries):
            with dask.config.set({"dataframe.convert-string": False}):
                frame = dask_geopandas.from_geopandas(frame, npartitions=1, sort=False)
        if not isinstance(frame, dask_geopandas.GeoDataFrame | dask_geopandas.GeoSeries):
            raise OperandTypeError(f"expected a frame of dask-geopandas or GeoPandas, not {type(frame).__name__}")
        self.frame, self.meta = frame, frame._meta.copy()
        self.meta.attrs = {}  # Where read_parquet() keeps the bounds of its own partitions.
        # Once, since a shuffle gets new keys each time. Optimising could join partitions, and lose their boxes.
        self.lowered = frame.expr.lower_completely()
        self.keys: list[Key] = self.lowered.__dask_keys__()
        claimed = frame.spatial_partitions
        fits = claimed is not None and len(claimed) == len(self.keys)
        self.guessed_boxes = rows.boxes_of(rows.geometries_of(claimed)) if fits else None
        self.measure = partial(_boxes, self.meta.crs)


def check_crs(declared: Any, partition: Any) -> None:
    """Frames are compared and labelled by what their `meta` declares, so each partition must agree with that."""
    if declared and partition.crs and partition.crs != declared:
        names = rows.name_of_crs(partition.crs), rows.name_of_crs(declared)
        raise InvalidArgumentError("a partition is in {}, but its frame declares {}: correct the `meta`".format(*names))


def _boxes(crs: Any, partition: Any) -> rows.Boxes:
    check_crs(crs, partition)
    return rows.boxes_of(rows.geometries_of(partition))


def _extent(boxes: rows.Boxes) -> rows.Boxes:
    """One box round them all."""
    return np.hstack([np.fmin.reduce(boxes[:, :2], initial=np.nan), np.fmax.reduce(boxes[:, 2:], initial=np.nan)])[None]


def _stacked(*boxes: rows.Boxes) -> rows.Boxes:
    return np.vstack(boxes)


def _places_near(boxes: rows.Boxes, windows: rows.Boxes) -> rows.Indices:
    """Of the boxes that meet a window. Partitions whose extents are apart end at the first test."""
    (extent,) = _extent(windows)
    inside = np.flatnonzero(((boxes[:, :2] <= extent[2:]) & (boxes[:, 2:] >= extent[:2])).all(axis=1))
    return inside[np.unique(rows.pairs_of(boxes[inside], windows)[0])] if len(inside) else inside


def _rows_near(partition: Any, boxes: rows.Boxes, windows: rows.Boxes) -> Any:
    return partition.iloc[_places_near(boxes, windows)]


#: By the number of a partition: those of its rows that reach a partition it was not paired with, and their boxes.
_Strays: TypeAlias = dict[int, tuple[Any, rows.Boxes]]


def _strays(number: int, paired: rows.Indices, partition: Any, boxes: rows.Boxes, extents: rows.Boxes) -> _Strays:
    places = _places_near(boxes, np.delete(extents, paired, axis=0))
    return {number: (partition.iloc[places], boxes[places])} if len(places) else {}


def _all_strays(*strays: _Strays) -> _Strays:
    return {number: found for each in strays for number, found in each.items()}


def _rows_near_with_strays(
    number: int, others: range, partition: Any, boxes: rows.Boxes, windows: rows.Boxes, strays: _Strays
) -> Any:
    """The rows of one partition, and in their order the strays of some others, that meet a window."""
    sources = {other: strays[other] for other in strays if other in others} | {number: (partition, boxes)}
    frames = [_rows_near(*sources[each], windows) for each in sorted(sources)]
    return concat(frames) if len(frames) > 1 else frames[0]


def _covers(windows: rows.Boxes, near: Any) -> Objects:
    return clip.covers_of(windows, rows.geometries_of(near))


def _united(*covers: Objects) -> Objects:
    every = np.concatenate(covers)
    groups = np.tile(np.arange(len(covers[0])), len(covers))
    is_some = ~rows.is_empty(every)
    return rows.point_sets(rows.collected(every[is_some], groups[is_some], len(covers[0])))


class Graph:
    """Collects tasks. A task that is added twice is there once."""

    def __init__(self, name: str, sources: Sequence[Source], *settings: Any) -> None:
        self.name = name
        self.token = tokenize(name, [(source.keys, source.guessed_boxes) for source in sources], settings)
        self.tasks: dict[Key, Any] = {}
        self.known: dict[Hashable, Key] = {}
        for source in sources:
            self.tasks.update(source.lowered.__dask_graph__())

    def add(self, function: Callable[..., Any], *inputs: Key) -> Key:
        """The key of function(*inputs). Bind all that is no task's result with functools.partial."""
        if (function, inputs) not in self.known:
            label = getattr(function, "func", function).__name__.strip("_")
            key = self.known[function, inputs] = f"lamina_{label}-{self.token}", len(self.known)
            self.tasks[key] = partial(_forwarding, function), *inputs
        return self.known[function, inputs]

    def fold(self, function: Callable[..., Any], keys: list[Key]) -> Key:
        """Joins some results in a tree, in order, so that no task holds more than a few."""
        while len(keys) > 1:
            runs = [keys[i : i + _FAN_IN] for i in range(0, len(keys), _FAN_IN)]
            keys = [self.add(function, *run) if len(run) > 1 else run[0] for run in runs]
        return keys[0]

    def near(self, source: Source, other: Source) -> list[list[Key]]:
        """For each partition of `source`, some frames with all rows of `other` whose boxes meet one of its own.

        They are in the order of `other`, and only these rows need to travel.
        """
        windows = [self.add(source.measure, key) for key in source.keys]
        others = [(key, self.add(other.measure, key)) for key in other.keys]
        if source.guessed_boxes is None or other.guessed_boxes is None or min(len(windows), len(others)) <= _FEW:
            return [[self.add(_rows_near, *each, own) for each in others] for own in windows]

        # Only the partitions whose guessed boxes meet are paired. The true extents then show which rows
        # reach a partition that theirs was not paired with. There are none if the guess was right.
        i, j = rows.pairs_of(source.guessed_boxes, other.guessed_boxes)
        extents = self.fold(_stacked, [self.add(_extent, own) for own in windows])
        found = [self.add(partial(_strays, k, i[j == k]), *each, extents) for k, each in enumerate(others)]
        strays = self.fold(_all_strays, found)

        def frames(place: int) -> list[Key]:
            # Each partner brings the strays of the partitions next to it, so there must be one.
            partners = j[i == place].tolist() or [place % len(others)]
            spans = map(range, [0, *partners[1:]], [*partners[1:], len(others)])
            return [
                self.add(partial(_rows_near_with_strays, k, span), *others[k], windows[place], strays)
                for k, span in zip(partners, spans, strict=True)
            ]

        return [frames(place) for place in range(len(windows))]

    def covers(self, source: Source, near: list[list[Key]]) -> list[Key]:
        """For each partition, and each of its rows, the exact union of what near() found round it."""
        return [
            self.fold(_united, [self.add(_covers, self.add(source.measure, key), frame) for frame in frames])
            for key, frames in zip(source.keys, near, strict=True)
        ]

    def frame(self, keys: list[Key], meta: Any) -> Any:
        return dask.dataframe.from_graph(self.tasks, meta, (None,) * (len(keys) + 1), keys, f"lamina_{self.name}")

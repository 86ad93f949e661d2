"""The overlay, dissolve and clip of lamina.geopandas, lazily, on dask-geopandas frames.

Values travel between workers exactly and are rounded once, at the end. So the rows and their
geometry are those of one machine, however the frames are partitioned.

Where both frames have `spatial_partitions`, only the partitions that those pair get a task. They are
checked against the rows, so stale ones cost time and memory, and change no result. Without them every
pair gets a task that compares the boxes first. For many partitions, call `spatial_shuffle()` beforehand.
"""

from functools import partial
from typing import Any

import dask_geopandas
import geopandas

from ._errors import InvalidArgumentError
from ._frames import clip as _clip
from ._frames import rows as _rows
from ._frames.dissolve import Dissolve, grid_of
from ._frames.dissolve_graph import dissolved_frame
from ._frames.graph import Graph, Source
from ._frames.overlay_graph import Overlay
from ._types import Objects
from .geopandas import How

__all__ = ["clip", "dissolve", "overlay"]


def overlay(
    df1: Any,
    df2: Any,
    how: How = "intersection",
    keep_geom_type: bool | None = None,
    make_valid: bool = True,
    *,
    ignore_crs: bool = False,
) -> dask_geopandas.GeoDataFrame:
    """As lamina.geopandas.overlay(), with the rows in the same order. One frame may be GeoPandas's.

    The index starts again in each partition. A column that `how` can leave without a value has the
    dtype for that, even where all rows have one.
    """
    left, right = Source(df1), Source(df2)
    if isinstance(left.meta, geopandas.GeoSeries) or isinstance(right.meta, geopandas.GeoSeries):
        raise NotImplementedError("overlay currently only implemented for GeoDataFrames")
    _rows.compare_crs(left.meta, right.meta, ignore_crs)
    return Overlay(left.meta, right.meta, how, keep_geom_type).frame(left, right)


def _clipped(outline: Any, keep_geom_type: bool, partition: Any, covers: Objects) -> Any:
    clipped = _clip.finish(partition, covers, outline)
    return _clip.of_original_type(clipped, partition) if keep_geom_type else clipped


def clip(gdf: Any, mask: Any, keep_geom_type: bool = False, *, ignore_crs: bool = False) -> Any:
    """As lamina.geopandas.clip() with `sort=True`. The mask may be a dask-geopandas frame too."""
    frame, outline = Source(gdf), None
    if hasattr(mask, "crs"):
        masks = Source(mask)
        _rows.compare_crs(frame.meta, masks.meta, ignore_crs)
    else:
        geometries, is_rectangle = _clip.mask_geometries(mask)
        masks, outline = Source(geopandas.GeoSeries(geometries)), geometries[0].exterior if is_rectangle else None
    graph = Graph("clip", [frame, masks], outline, keep_geom_type)
    finish, covers = partial(_clipped, outline, keep_geom_type), graph.covers(frame, graph.near(frame, masks))
    return graph.frame([graph.add(finish, *each) for each in zip(frame.keys, covers, strict=True)], frame.meta)


def dissolve(
    gdf: Any,
    by: Any = None,
    aggfunc: Any = "first",
    split_out: int = 1,
    *,
    as_index: bool = True,
    level: Any = None,
    sort: bool = True,
    observed: bool = False,
    dropna: bool = True,
    method: str = "unary",
    grid_size: float | None = None,
    **kwargs: Any,
) -> dask_geopandas.GeoDataFrame:
    """As lamina.geopandas.dissolve(), by columns or levels of the index, into `split_out` partitions.

    Each partition is dissolved by itself, and the exact unions are united in a tree. With an `aggfunc`
    other than "first", "last", "min" and "max", the attributes of a group all go to one worker.
    """
    frame = Source(gdf)
    if split_out < 1:
        raise InvalidArgumentError(f"split_out must be positive, not {split_out}")
    grouping = {"sort": sort, "observed": observed or split_out > 1, "dropna": dropna}
    name, crs, grid = frame.meta.geometry.name, frame.meta.crs, grid_of(method, grid_size)
    job = Dissolve(name, crs, by, level, grouping, aggfunc, kwargs, as_index, grid)
    return dissolved_frame(frame, job, split_out)

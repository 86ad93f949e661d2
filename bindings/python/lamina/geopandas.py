"""GeoPandas's overlay, dissolve, clip and buffer, computed exactly.

They take its arguments and give its rows, columns, dtypes and CRS. Input need not be valid, and
each row of a result is. Each row is rounded alone, so it does not depend on the others; with
`round_together`, rows that share a border still share it exactly after rounding. Lines keep their
direction and their parts. Frames in different reference systems are refused, unless `ignore_crs`.
"""

from typing import Any, Literal

import numpy as np
import pandas as pd
import shapely
from geopandas import GeoDataFrame, GeoSeries

from ._errors import InvalidArgumentError, OperandTypeError, warn
from ._frames import buffer as _buffer
from ._frames import clip as _clip
from ._frames import dissolve as _dissolve
from ._frames import overlay as _overlay
from ._frames import rows as _rows

__all__ = ["buffer", "clip", "dissolve", "overlay"]

How = Literal["intersection", "union", "identity", "symmetric_difference", "difference"]


def overlay(
    df1: GeoDataFrame,
    df2: GeoDataFrame,
    how: How = "intersection",
    keep_geom_type: bool | None = None,
    make_valid: bool = True,
    *,
    round_together: bool = False,
    ignore_crs: bool = False,
) -> GeoDataFrame:
    """As geopandas.overlay(). `make_valid` changes nothing, since no input is refused as invalid."""
    parts = _overlay.parts_of(how)
    if isinstance(df1, GeoSeries) or isinstance(df2, GeoSeries):
        raise NotImplementedError("overlay currently only implemented for GeoDataFrames")
    if not isinstance(df1, GeoDataFrame) or not isinstance(df2, GeoDataFrame):
        raise OperandTypeError(f"expected two GeoDataFrames, not {type(df1).__name__} and {type(df2).__name__}")
    _rows.compare_crs(df1, df2, ignore_crs)
    left, right = _rows.geometries_of(df1), _rows.geometries_of(df2)
    dimension = _overlay.dimension_of(left, "df1")
    _overlay.dimension_of(right, "df2")
    if keep_geom_type is not None and not keep_geom_type:
        dimension = None
    elif not len(left):
        if how != "intersection":
            warn("`keep_geom_type=True` is invalid when df1 is empty as there is no geometry type to keep.")
    elif dimension is None and not shapely.is_missing(left).all():
        raise OperandTypeError("`geom_type` does not support GeometryCollection.")

    found = []
    if parts.both:
        found.append(_overlay.intersections(left, right, _overlay.needs_contacts(dimension, keep_geom_type)))
    if parts.left:
        found.append(_overlay.remainders(left, _rows.neighbours(_rows.boxes_of(left), right), is_left=True))
    if parts.right:
        found.append(_overlay.remainders(right, _rows.neighbours(_rows.boxes_of(right), left), is_left=False))
    pieces = _overlay.Pieces(*map(np.concatenate, zip(*found, strict=True)))
    result = _overlay.finish(df1, df2, how, pieces, dimension, keep_geom_type is None, round_together)
    return result.reset_index(drop=True)


def dissolve(
    gdf: GeoDataFrame,
    by: Any = None,
    aggfunc: Any = "first",
    as_index: bool = True,
    level: Any = None,
    sort: bool = True,
    observed: bool = False,
    dropna: bool = True,
    method: Literal["unary", "coverage", "disjoint_subset"] = "unary",
    grid_size: float | None = None,
    *,
    round_together: bool = False,
    **kwargs: Any,
) -> GeoDataFrame:
    """As gdf.dissolve(). Every `method` gives the exact union, which is then rounded to `grid_size`."""
    if not isinstance(gdf, GeoDataFrame):
        raise OperandTypeError(f"expected a GeoDataFrame, not {type(gdf).__name__}")
    grouping = {"sort": sort, "observed": observed, "dropna": dropna}
    grid, name = _dissolve.grid_of(method, grid_size), gdf.geometry.name
    job = _dissolve.Dissolve(name, gdf.crs, by, level, grouping, aggfunc, kwargs, as_index, grid, round_together)
    return job.finish(job.exact(gdf), gdf.drop(columns=name))


def clip(
    gdf: Any,
    mask: Any,
    keep_geom_type: bool = False,
    sort: bool = False,
    *,
    round_together: bool = False,
    ignore_crs: bool = False,
) -> Any:
    """As geopandas.clip(), for a GeoDataFrame or a GeoSeries."""
    if not isinstance(gdf, GeoDataFrame | GeoSeries):
        raise OperandTypeError(f"'gdf' should be GeoDataFrame or GeoSeries, got {type(gdf)}")
    masks, is_rectangle = _clip.mask_geometries(mask)
    if isinstance(mask, GeoDataFrame | GeoSeries):
        _rows.compare_crs(gdf, mask, ignore_crs)
    ordered = gdf
    if not sort:  # GeoPandas leaves the rows in the order of its spatial index.
        largest = np.finfo(float).max
        ordered = gdf.iloc[gdf.sindex.query(shapely.box(-largest, -largest, largest, largest))]
    covers = _clip.covers_of(_rows.boxes_of(_rows.geometries_of(ordered)), masks)
    clipped = _clip.finish(ordered, covers, masks[0].exterior if is_rectangle else None, round_together)
    return _clip.of_original_type(clipped, gdf) if keep_geom_type else clipped


def buffer(
    gdf: Any,
    distance: Any,
    quad_segs: int | None = None,
    cap_style: Any = "round",
    join_style: Any = "round",
    mitre_limit: float = 5.0,
    single_sided: bool = False,
    *,
    resolution: int | None = None,
) -> GeoSeries:
    """As gdf.buffer(), for a GeoDataFrame or a GeoSeries.

    Arcs are as fine as with `quad_segs`, but run outside the true arc, where Shapely's run inside.
    So a round buffer's boundary is never nearer than asked.
    """
    if not isinstance(gdf, GeoDataFrame | GeoSeries):
        raise OperandTypeError(f"expected a GeoDataFrame or a GeoSeries, not {type(gdf).__name__}")
    if isinstance(distance, pd.Series) and not distance.index.equals(gdf.index):
        raise InvalidArgumentError("Index of the Series passed as 'distance' does not match index of the geometries.")
    if quad_segs is not None and resolution is not None:
        raise InvalidArgumentError("`quad_segs` and `resolution` are aliases. Use `quad_segs` only instead.")
    distances = np.asarray(distance, dtype=float)
    if distances.shape not in ((), (1,), (len(gdf),)):
        raise InvalidArgumentError(f"expected one distance, or one for each of {len(gdf)} geometries")
    if gdf.crs and gdf.crs.is_geographic and (distances.ndim or distances):
        warn(
            "Geometry is in a geographic CRS. Results from 'buffer' are likely incorrect. "
            "Use 'GeoSeries.to_crs()' to re-project geometries to a projected CRS before this operation.\n"
        )
    style = _buffer.style_of(cap_style, join_style, mitre_limit)
    segments = next(count for count in (quad_segs, resolution, 16) if count is not None)
    distances = np.broadcast_to(distances, len(gdf))
    results = _buffer.buffers(_rows.geometries_of(gdf), distances, segments, style, bool(single_sided))
    return GeoSeries(results, index=gdf.index, crs=gdf.crs)

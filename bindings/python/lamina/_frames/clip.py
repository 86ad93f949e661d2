"""The steps of clipping."""

from typing import Any

import geopandas
import numpy as np
import pandas as pd
import shapely

from .._errors import OperandTypeError, warn
from .._types import Objects
from . import rows


def mask_geometries(mask: Any) -> tuple[Objects, bool]:
    """The geometries of a mask, and whether it was given as the bounds of a rectangle."""
    if isinstance(mask, geopandas.GeoDataFrame | geopandas.GeoSeries):
        return rows.geometries_of(mask), False
    if isinstance(mask, shapely.Polygon | shapely.MultiPolygon):
        return np.array([mask]), False
    if not pd.api.types.is_list_like(mask):
        raise OperandTypeError(f"'mask' should be GeoDataFrame, GeoSeries, (Multi)Polygon or bounds, got {type(mask)}")
    if len(mask) != 4:
        raise OperandTypeError("If 'mask' is list-like, it must have four values (minx, miny, maxx, maxy)")
    bounds, largest = np.array(list(mask), dtype=float), np.finfo(float).max
    if np.isnan(bounds).any():  # The total_bounds of an empty frame.
        return np.array([shapely.Polygon()]), False
    return np.array([shapely.box(*np.clip(bounds, -largest, largest))]), True


def covers_of(windows: rows.Boxes, others: Objects) -> Objects:
    """For each window, the exact union of the others in and just round it."""
    return rows.point_sets(rows.neighbours(windows, others))


def finish(frame: Any, covers: Objects, outline: Any = None, together: bool = False) -> Any:
    """The rows that meet their cover, cut to it.

    The outline of a rectangle belongs to it for single points alone, as in GeoPandas.
    """
    candidates = np.flatnonzero(~rows.is_empty(covers))
    geometries = rows.geometries_of(frame)[candidates]
    is_point = shapely.get_type_id(geometries) == shapely.GeometryType.POINT
    exact = rows.combine("intersection", rows.exact(geometries), covers[candidates], {"contacts": outline is None})
    if outline is not None:
        thin = ~is_point & (rows.dimensions_of(geometries) < 2)
        exact[thin] = rows.combine("difference", exact[thin], rows.exact(np.array([outline])).repeat(thin.sum()))
    results = rows.rounded(exact, together)
    kept = ~shapely.is_empty(results)
    values = geopandas.array.from_shapely(np.where(is_point, geometries, results)[kept], crs=frame.crs)
    clipped = frame.iloc[candidates[kept]].copy()
    if isinstance(frame, geopandas.GeoSeries):
        return geopandas.GeoSeries(values, index=clipped.index, name=frame.name)
    clipped[frame.geometry.name] = values
    return clipped


def of_original_type(clipped: Any, frame: Any) -> Any:
    """What `keep_geom_type` leaves."""
    before = rows.geometries_of(frame)
    dimensions = set(rows.dimensions_of(before).tolist()) - {-1}
    if (shapely.get_type_id(before) == shapely.GeometryType.GEOMETRYCOLLECTION).any():
        warn("keep_geom_type can not be called on a GeoDataFrame with GeometryCollection.")
    elif len(dimensions) > 1:
        warn("keep_geom_type can not be called on a mixed type GeoDataFrame.")
    elif dimensions:
        if (clipped.geom_type == "GeometryCollection").any():
            clipped = clipped.explode(index_parts=False)
        return clipped[rows.dimensions_of(rows.geometries_of(clipped)) == dimensions.pop()]
    return clipped

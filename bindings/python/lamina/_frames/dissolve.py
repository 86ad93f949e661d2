"""The steps of a dissolve. Between them, the geometry column of a plain frame holds exact rows."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import geopandas
import numpy as np
import pandas as pd
import shapely

from .. import _core
from .._errors import InvalidArgumentError
from .._grids import grid_step
from . import rows


@dataclass(frozen=True)
class Dissolve:
    """The arguments of GeoDataFrame.dissolve(), and the name and CRS of the geometry."""

    name: str
    crs: Any
    by: Any
    level: Any
    grouping: dict[str, bool]
    aggfunc: Any
    keywords: dict[str, Any]
    as_index: bool
    grid: Fraction | None
    together: bool = False

    def grouped(self, table: Any) -> Any:
        by = np.zeros(len(table), dtype="int64") if self.by is None and self.level is None else self.by
        return table.groupby(by=by, level=self.level, **self.grouping)

    def exact(self, frame: Any) -> Any:
        table = pd.DataFrame(frame).copy(deep=False)
        table[self.name] = rows.exact(rows.geometries_of(frame))
        return table

    def finish(self, table: Any, attributes: Any) -> Any:
        """The frame of the groups, from one table with their exact rows and one with their attributes."""
        data = self.grouped(attributes).agg(self.aggfunc, **self.keywords)
        data.columns = data.columns.to_flat_index()

        # Pandas decides which groups there are, and in which order.
        groups = np.full(len(table), -1)
        found: list[bool] = []

        def number(places: Any) -> int:
            groups[places.to_numpy()] = len(found)
            found.append(True)
            return len(found) - 1

        numbered = table.copy(deep=False)
        numbered[self.name] = np.arange(len(table))
        numbers = self.grouped(numbered)[self.name].agg(number)
        exact = table[self.name].to_numpy()[groups >= 0]
        unions = rows.dissolved(rows.collected(exact, groups[groups >= 0], len(found)))
        results = rows.rounded(unions, self.together, self.grid)
        results[rows.is_empty(unions)] = shapely.GeometryCollection()
        geometries = np.append(results, np.array([None]))[numbers.fillna(-1).to_numpy(dtype=np.intp)]
        column = geopandas.GeoSeries(geometries, index=numbers.index, crs=self.crs)
        result = geopandas.GeoDataFrame({self.name: column}, geometry=self.name).join(data)
        return result if self.as_index else result.reset_index()


def grid_of(method: str, grid_size: Any) -> Fraction | None:
    """The step as it was written: 0.001 is 1/1000. The method changes nothing."""
    if method not in ("unary", "coverage", "disjoint_subset"):
        raise InvalidArgumentError(f"Method '{method}' not recognized. Use 'coverage', 'unary' or 'disjoint_subset'.")
    if not grid_size:
        return None
    return _core.number(grid_step(grid_size))

"""Triangulations, Voronoi cells and convex hulls."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, Unpack

import numpy as np
from numpy.typing import NDArray

from . import _core, _files, _operands
from ._context import Context, context_of_frame
from ._errors import warn
from ._grids import grid_step
from ._operands import EMPTY, Exact, straight_together
from ._subdivision import Subdivision
from ._types import ExactPoint, Number, Operand, Options, Points
from ._values import Geometry, lasting, wrap


@dataclass(frozen=True, eq=False)
class Solid:
    """A closed surface of triangles, whose corners run counter-clockwise as seen from outside.

    pinches: along how many edges the surface touches itself.
    """

    vertices: NDArray[np.float64]
    triangles: NDArray[np.int32]
    pinches: int


class Triangulation:
    """Triangles in read-only NumPy arrays. Edge k of one runs from its corner k to the next.

    vertices: (n, 2), distinct and in (x, y) order. With `exact`, these are the nearest doubles.
    triangles: (m, 3), the numbers of each triangle's vertices, counter-clockwise.
    neighbours: (m, 3), the triangle across each edge, or -1.
    constrained: (m, 3), whether each edge lies on the area's boundary or on a line of the input.
    """

    vertices: NDArray[np.float64]
    triangles: NDArray[np.int32]
    neighbours: NDArray[np.int32]
    constrained: NDArray[np.bool_]

    def __init__(self, geometry: Operand, grid: Number | None, exact: bool, options: Options) -> None:
        (operand,), self._context = straight_together([geometry], options)
        self._arguments = wrap(operand, self._context), grid, exact, lasting(options)
        self._mesh = _core.triangulate(operand, grid, bool(exact), options)
        vertices, triangles, neighbours, constrained = self._mesh.arrays()
        self.vertices = np.frombuffer(vertices).reshape(-1, 2)
        self.triangles = np.frombuffer(triangles, np.int32).reshape(-1, 3)
        self.neighbours = np.frombuffer(neighbours, np.int32).reshape(-1, 3)
        self.constrained = np.frombuffer(constrained, np.bool_).reshape(-1, 3)

    def points(self) -> list[ExactPoint]:
        """The exact vertices."""
        return self._mesh.points()

    def polygons(self) -> list[Geometry]:
        """Each triangle as an exact polygon."""
        return wrap(self._mesh.polygons(), self._context).geoms

    def subdivision(self) -> Subdivision:
        """The same as a map. Triangle i is feature i of layer 0, and layer 1 holds the constrained edges."""
        return Subdivision._of(self._mesh.subdivision(), context=self._context)

    def extrude(self, height: float) -> Solid:
        """The prism on these triangles, from z = 0 to `height`."""
        vertices, triangles, pinches = self._mesh.solid_arrays(height)
        if pinches:
            warn(f"the profile touches itself (places: {pinches}), so the solid does; a small offset parts the sides")
        corners = np.frombuffer(triangles, np.int32).reshape(-1, 3)
        return Solid(np.frombuffer(vertices).reshape(-1, 3), corners, pinches)

    def write_solid(self, path: _files.FilePath, height: float) -> None:
        """Writes that prism as a `.stl` or `.off` file."""
        self.extrude(height)  # For its warning.
        _files.write_bytes(path, self._mesh.solid_file(height, Path(path).suffix[1:].lower()))

    def __len__(self) -> int:
        return len(self.triangles)

    def __reduce__(self) -> tuple[Any, ...]:
        return Triangulation, self._arguments

    def __repr__(self) -> str:
        return f"<lamina.Triangulation with {len(self.vertices)} vertices and {len(self)} triangles>"

    def _repr_svg_(self) -> str:
        return wrap(self._mesh.polygons())._repr_svg_()


def triangulate(
    geometry: Operand, *, grid: Number | None = None, exact: bool = False, **options: Unpack[Options]
) -> Triangulation:
    """The constrained Delaunay triangulation of an area with its lines and points, or else of their hull.

    Unless `exact`, the input is first rounded to doubles, so that no triangle can flip afterwards.
    An array of the shape (n, 2) is a ring here as everywhere: delaunay() takes it as points.
    """
    return Triangulation(geometry, grid_step(grid), exact, options)


def _context_of(points: Points) -> Context:
    """That of a GeoSeries, or of a list of lamina's points."""
    first = points[0] if isinstance(points, list | tuple) and points else None
    return first._context.for_result() if isinstance(first, Exact) else context_of_frame(points)


def delaunay(points: Points, **options: Unpack[Options]) -> Triangulation:
    """The exact Delaunay triangulation of points, which may repeat."""
    return Triangulation(wrap(_core.multi_point(_operands.points(points)), _context_of(points)), None, True, options)


def voronoi(points: Points, area: Operand | None = None, **options: Unpack[Options]) -> list[Geometry]:
    """The exact cell of each point, cut to an area or to a box round them. round_features() keeps the tiling."""
    (_, outline), context = straight_together(
        (Exact(EMPTY, _context_of(points)), () if area is None else area), options
    )
    return wrap(_core.voronoi(_operands.points(points), None if area is None else outline, options), context).geoms


def convex_hull(geometry: Operand) -> Geometry:
    """The exact convex hull: a polygon, or else a line or a point."""
    (operand,), context = straight_together([geometry], {})
    return wrap(_core.convex_hull(operand), context)

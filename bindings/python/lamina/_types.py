"""The types of arguments."""

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal, Protocol, TypeAlias, TypedDict

import numpy as np
from numpy.typing import NDArray


class GeoInterface(Protocol):
    @property
    def __geo_interface__(self) -> Mapping[str, Any]: ...


#: Taken exactly. A string is a literal such as "0.001" or "1/3".
Number: TypeAlias = float | int | Fraction | Decimal | str | np.floating[Any] | np.integer[Any]
PointLike: TypeAlias = Sequence[Number] | NDArray[Any] | GeoInterface
Points: TypeAlias = Sequence[PointLike] | NDArray[Any]
ExactPoint: TypeAlias = tuple[Fraction, Fraction]

#: One geometry: lamina's or Shapely's, WKT, WKB or GeoJSON.
Single: TypeAlias = GeoInterface | Mapping[str, Any] | str | bytes
#: That, or coordinates, or many geometries.
Operand: TypeAlias = Single | Sequence[Any] | NDArray[Any]
Objects: TypeAlias = NDArray[np.object_]

Fill: TypeAlias = Literal[
    "polygons", "even_odd", "evenodd", "even-odd", "non_zero", "nonzero", "non-zero", "positive", "negative"
]
Form: TypeAlias = Literal["three_points", "bulge"]
Operation: TypeAlias = Literal["union", "intersection", "difference", "symmetric_difference"]
Place: TypeAlias = Literal["outside", "boundary", "inside"]
PLACES: dict[int, Place] = {-1: "outside", 0: "boundary", 1: "inside"}


class Options(TypedDict, total=False):
    """The keywords of every call that sweeps. A call ignores those that do not concern it.

    fill: which faces an operand's rings cover. "polygons", the default, nests the rings of each polygon,
        so a valid one is its shell less its holes.
        "even_odd", "non_zero", "positive" and "negative" go by the summed winding number.
        Case, hyphens and underscores do not matter, so "evenodd" and "non-zero" work too.
    contacts: for an intersection, also keep the lines and points where the operands only touch.
    threads: the most to use, or 0 for all. By default 1. No result depends on it.
    max_vertices: a larger overlay is refused. By default, as many as fit in memory.
    progress: is told now and then what share of the current stage is done. Returning False cancels.
    ignore_crs: takes operands in different reference systems, which are otherwise an error, to be in the first.
    """

    fill: Fill
    contacts: bool
    threads: int
    max_vertices: int
    progress: Callable[[float], bool | None] | None
    ignore_crs: bool

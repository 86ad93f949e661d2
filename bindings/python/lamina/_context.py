"""What a value knows beside its coordinates: its units, its reference system and its drawing.

Each result gets the context that its operands have in common. The library decides what that is.
"""

import math
import sys
from collections.abc import Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

from . import _core


class Entry(NamedTuple):
    """A property as the library holds it. `place` is the number of a lamina::Property::Place."""

    name: str
    text: str
    is_json: bool
    place: int = 0


class DrawingLayer(NamedTuple):
    """A layer in the sense of a CAD program.

    colour: its number in the AutoCAD Color Index, from 1 to 255.
    true_colour: as 0xRRGGBB, where the file gives that too.
    """

    name: str
    colour: int = 7
    true_colour: int | None = None


class Drawing(NamedTuple):
    """As lamina::Drawing."""

    layers: tuple[DrawingLayer, ...] = ()
    deviation: float = 0
    is_metric: bool | None = None


class Context(NamedTuple):
    """The fields of a lamina::Layer that are no features or properties, in the order of src/layers.cpp."""

    name: str = ""
    crs: str = ""
    units: str = ""
    has_srid: bool = False
    implies_degrees: bool = False
    members: tuple[Entry, ...] = ()
    drawing: Drawing | None = None
    path_layers: tuple[str, ...] = ()  # For each path of the value, the name of its drawing layer; or none.

    def for_result(self) -> "Context":
        """For a value with other paths."""
        return self._replace(path_layers=()) if self.path_layers else self


BLANK = Context()


def context_from(fields: Sequence[Any]) -> Context:
    """From the plain tuples that the extension gives."""
    *plain, members, drawing, path_layers = fields
    drawing = drawing and Drawing(tuple(DrawingLayer(*layer) for layer in drawing[0]), *drawing[1:])
    context = Context._make((*plain, tuple(Entry(*member) for member in members), drawing, tuple(path_layers)))
    return BLANK if context == BLANK else context


def crs_text(crs: Any) -> Any:
    """The code of a pyproj.CRS, or its WKT if it has none. Anything else comes back as it is."""
    return _code_or_wkt(crs.srs) if hasattr(crs, "to_authority") else crs


@lru_cache(maxsize=32)  # The search for a code can take a tenth of a second.
def _code_or_wkt(definition: str) -> str:
    crs = sys.modules["pyproj"].CRS.from_user_input(definition)
    return ":".join(code) if (code := crs.to_authority()) else crs.to_wkt()


def context_of_frame(frame: Any) -> Context:
    """For a GeoSeries or a GeoDataFrame. Anything else has a blank one."""
    crs = getattr(frame, "crs", None) if hasattr(frame, "iloc") else None
    return BLANK if crs is None else Context(crs=crs_text(crs))


def match(contexts: Sequence[Context], ignore_crs: bool) -> tuple[Context, dict[str, Fraction]]:
    """The context of a result, and the factor for each of the units that differ from its own.

    Warns of those, and raises if the reference systems differ.
    """
    distinct = list(dict.fromkeys(context.for_result() for context in contexts if context is not BLANK))
    if len(distinct) <= 1:
        return distinct[0] if distinct else BLANK, {}
    common, factors = _core.match(tuple(distinct), bool(ignore_crs))
    return context_from(common), {each.units: f for each, f in zip(distinct, factors, strict=True) if f != 1}


def transformed(context: Context, numbers: Sequence[Fraction]) -> Context:
    """After an affine map, which stretches a drawing's deviation too."""
    if not context.drawing or not context.drawing.deviation:
        return context
    # The square of the most that a matrix A stretches is the greatest eigenvalue of AᵀA. No eigenvalue
    # exceeds the greatest sum of the magnitudes in a row (Gershgorin), and for a similarity they are equal.
    xx, xy, yx, yy = numbers[:4]
    square = max(xx * xx + yx * yx, xy * xy + yy * yy) + abs(xx * xy + yx * yy)
    if square == 1:
        return context
    # The root of p/q is that of pq over q. The factor 2⁶⁴ keeps the rounding upwards below an ulp.
    stretch = Fraction(math.isqrt(square.numerator * square.denominator << 128) + 1, square.denominator << 64)
    deviation = min(stretch * Fraction(context.drawing.deviation), Fraction(1e308))
    return context._replace(drawing=context.drawing._replace(deviation=math.nextafter(float(deviation), math.inf)))


def of_members(context: Context, path_counts: Sequence[int]) -> list[Context]:
    """The context of each member of a collection."""
    contexts, start = [], 0
    for count in path_counts:
        contexts.append(context._replace(path_layers=context.path_layers[start : start + count]))
        start += count
    return contexts


def of_collection(common: Context, contexts: Sequence[Context], path_counts: Sequence[int]) -> Context:
    """The reverse. Paths that are on no drawing layer go on "0", which every drawing has."""
    if not common.drawing:
        return common
    pairs = zip(contexts, path_counts, strict=True)
    names = tuple(name for context, count in pairs for name in context.path_layers or ("0",) * count)
    layers = {name: DrawingLayer(name) for name in set(names)} | {each.name: each for each in common.drawing.layers}
    drawing = common.drawing._replace(layers=tuple(layers[name] for name in sorted(layers)))
    return common._replace(drawing=drawing, path_layers=names)

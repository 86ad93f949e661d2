"""What a value knows beside its coordinates: its units, its reference system and its drawing.

Each result gets the context that its operands have in common. The library decides what that is.
"""

import math
import sys
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

from . import _core
from ._affine import Affine

_LINE = 1  # In lamina::Geometry::Type.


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
    """As lamina::Drawing, in the order of src/layers.cpp. The last three speak of the paths of one value."""

    layers: tuple[DrawingLayer, ...]
    deviation: float
    is_metric: bool | None
    is_open: bool
    holes_of_open_outlines: tuple[int, ...] = ()
    path_layers: tuple[int, ...] = ()
    path_colours: tuple[tuple[int, int | None] | None, ...] = ()


@dataclass(frozen=True, eq=False)
class Source:
    """A drawing as it was read, and the map that has moved it since. A result's paths take their layers from it."""

    value: Any
    drawing: Drawing
    affine: Affine | None = None

    def as_layer(self) -> tuple[Any, "Context"]:
        value, affine = self.value, self.affine
        if affine is None:
            return value, Context(drawing=self.drawing)
        keeps_circles = (affine.xx, affine.xy) in ((affine.yy, -affine.yx), (-affine.yy, affine.yx))
        if isinstance(value, _core.Shape) and not keeps_circles:  # Its paths still tell the layers as polygons.
            corners = (
                [edge[0] for edge in path] + [path[-1][1]] for path in map(value.path, range(value.path_count()))
            )
            value = _core.collect(list(map(_core.line, corners)), "GeometryCollection")
        return _core.transform(value, affine._numbers), Context(drawing=self.drawing)


class Context(NamedTuple):
    """The fields of a lamina::Layer that are no features or properties, in the order of src/layers.cpp."""

    name: str = ""
    crs: str = ""
    units: str = ""
    has_srid: bool = False
    implies_degrees: bool = False
    members: tuple[Entry, ...] = ()
    drawing: Drawing | None = None
    sources: tuple[Source, ...] = ()  # Only Python has these.

    def for_result(self) -> "Context":
        """For a value with other features."""
        if not self.drawing or not self.drawing.holes_of_open_outlines:
            return self
        return self._replace(drawing=self.drawing._replace(holes_of_open_outlines=()))


BLANK = Context()


def context_from(fields: Sequence[Any], features: Any = None) -> Context:
    """From the plain tuples that the extension gives. If they are those of a drawing, its features become a source."""
    *plain, members, described = fields
    context = Context._make((*plain, tuple(Entry(*member) for member in members), None, ()))
    if not described:
        return BLANK if context == BLANK else context
    drawing = Drawing(tuple(DrawingLayer(*layer) for layer in described[0]), *described[1:])
    sources = (Source(features, drawing),) if features is not None and drawing.path_layers else ()
    return context._replace(drawing=drawing._replace(path_layers=(), path_colours=()), sources=sources)


def with_source(context: Context, value: Any) -> Context:
    """With one value that stands in for all sources."""
    drawing = on_layers(value, context).drawing
    return context._replace(sources=(Source(value, drawing),) if drawing else ())


def for_offset(context: Context) -> Context:
    """Lines stay where they are only as the open strokes of a drawing. If no source has any, they are the user's."""
    drawing = context.drawing
    if drawing and not any(member.type() == _LINE for each in context.sources for member in each.value.members()):
        drawing = drawing._replace(is_open=True)
    return context._replace(drawing=drawing, sources=())


def on_layers(value: Any, context: Context) -> Context:
    """With the layer and the colour of each path of a value, for DXF."""
    if not context.sources:
        return context
    described = _core.on_layers((value, context), tuple(each.as_layer() for each in context.sources))
    return context._replace(drawing=Drawing(*described))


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
    scaled = {each.units: factor for each, factor in zip(distinct, factors, strict=True) if factor != 1}
    converted = (
        transformed(each, Affine.scaling(scaled[each.units])) if each.units in scaled else each for each in distinct
    )
    sources = dict.fromkeys(source for each in converted for source in each.sources)
    return context_from(common)._replace(sources=tuple(sources)), scaled


def deviating(context: Context, distance: float) -> Context:
    """For a value that may lie that much further from the strokes as they were drawn."""
    drawing = context.drawing or Drawing((), 0, None, is_open=True)
    total = math.nextafter(drawing.deviation + distance, math.inf)
    return context._replace(drawing=drawing._replace(deviation=total))


def _stretched(length: float, affine: Affine) -> float:
    """An upper bound of what a length can become under a map."""
    # The square of the most that a matrix A stretches is the greatest eigenvalue of AᵀA. No eigenvalue
    # exceeds the greatest sum of the magnitudes in a row (Gershgorin), and for a similarity they are equal.
    xx, xy, yx, yy = affine._numbers[:4]
    square = max(xx * xx + yx * yx, xy * xy + yy * yy) + abs(xx * xy + yx * yy)
    if square == 1 or length == 0:
        return length
    # The root of p/q is that of pq over q. The factor 2⁶⁴ keeps the rounding upwards below an ulp.
    stretch = Fraction(math.isqrt(square.numerator * square.denominator << 128) + 1, square.denominator << 64)
    return math.nextafter(float(min(stretch * Fraction(length), Fraction(1e308))), math.inf)


def transformed(context: Context, affine: Affine) -> Context:
    """After an affine map, which moves the drawings and stretches their deviation."""
    if not context.drawing:
        return context
    drawing = context.drawing._replace(deviation=_stretched(context.drawing.deviation, affine))
    sources = (replace(each, affine=affine @ each.affine if each.affine else affine) for each in context.sources)
    return context._replace(drawing=drawing, sources=tuple(sources))

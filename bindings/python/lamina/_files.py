"""Reading and writing the formats."""

import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, TypeAlias, Unpack

from . import _core, _operands
from ._context import deviating, on_layers
from ._errors import FileError, InvalidArgumentError, warn
from ._layers import Layer, as_layer, layer_of
from ._properties import checked_text
from ._types import ExactPoint, Fill, Number, Operand, Options
from ._values import TYPES, Geometry, Shape, derive, public, round_value

FilePath: TypeAlias = str | os.PathLike[str]
Format: TypeAlias = Literal["wkt", "wkb", "geojson", "csv", "dxf", "svg"]

_GEOJSON = *TYPES, "Feature", "FeatureCollection"


def content_and_name(source: FilePath | bytes) -> tuple[bytes, str]:
    if isinstance(source, bytes):
        return source, ""
    try:
        return Path(source).read_bytes(), name_of(source)
    except OSError as error:
        raise FileError(error.errno, error.strerror, os.fspath(source)) from None


def write_bytes(path: FilePath, data: bytes) -> None:
    """As the command writes a file: see lamina/file.hpp."""
    if b"\0" in os.fsencode(path):
        raise InvalidArgumentError(f"a file's name cannot hold a null character: {name_of(path)!r}")
    if reason := _core.write_file(path, data):
        raise FileError(reason, os.strerror(reason), os.fspath(path))


def name_of(path: FilePath) -> str:
    """For messages, in valid UTF-8."""
    return os.fsencode(path).decode(errors="replace")


def from_wkt(text: str, *, decimal: bool = False) -> Geometry | Shape:
    """The geometry in the text, or a Shape if it has an arc. With `decimal`, 0.1 is 1/10."""
    return public(_operands.from_bytes(text.encode(errors="replace"), decimal))


def read(
    source: FilePath | bytes,
    *,
    decimal: bool = False,
    units: str = "",
    ignore_crs: bool = False,
    layers: Iterable[str] = (),
    weld: Number | None = None,
    curve_tolerance: Number | None = None,
    open: bool = False,
    fill: Fill = "polygons",
    broken_lines: bool = False,
    mark_doubts: bool = False,
) -> Layer:
    """Reads a file, or its bytes: WKT, WKB, GeoJSON, CSV, DXF or `.lamina`, as its content shows.

    decimal: reads every literal exactly.
    units: those that the file is in, such as "mm", in place of what it declares.
    ignore_crs: lets the features of the file have different SRIDs.

    The rest is for DXF. A drawing that is in doubt raises BadInputError, with the places, and
    `weld`, `open` or `fill` settles it.

    layers: those to read. By default, all that are plotted.
    weld: the widest gap to close. By default, the size of each ring decides.
    curve_tolerance: how far the lines and arcs that replace a spline may lie from it.
    open: says that the chains which do not close are meant to be open. An offset then moves them too.
    fill: the rule by which rings that cross make parts.
    broken_lines: reads the strokes in broken linetypes too, such as centre lines.
    mark_doubts: takes a drawing that is in doubt with a warning, so that it can be looked at.
    """
    options = {
        "decimal": decimal,
        "units": checked_text(units, "`units`"),
        "ignore_crs": ignore_crs,
        "layers": [checked_text(name, "a layer's name") for name in ([layers] if isinstance(layers, str) else layers)],
        "weld": weld,
        "curve_tolerance": curve_tolerance,
        "open": open,
        "fill": fill,
        "broken_lines": broken_lines,
        "mark_doubts": mark_doubts,
    }
    return layer_of(*_operands.read(*content_and_name(source), options))


def to_bytes(
    features: Operand,
    format: Format,
    *,
    grid: Number | None = None,
    exact: bool = False,
    r12: bool = False,
    srid: bool = True,
) -> bytes:
    """The content of a file with a Layer, a GeoDataFrame, GeoJSON, a list of features, or one geometry.

    It has their properties, reference system and units, and warns of what the format cannot hold.
    The features are rounded together, to doubles or first to the multiples of `grid`, and come out valid.

    exact: does not round to doubles. WKT and CSV then write integers and p/q, and the other formats
        cannot hold every result.
    r12: writes DXF as R12, for older controllers.
    srid: if False, WKT and WKB are written without the SRID of the reference system.
    """
    layer = as_layer(features)
    operand = layer._operand()
    value = operand._value
    if format == "svg":
        return _core.draw(((value, ""),), layer.name).encode()
    if grid is not None:
        value = round_value(value, True, grid, "three_points", {})
    if not exact:
        value = round_value(value, True, None, "bulge" if format == "dxf" else "three_points", {})
    options = {"exact": exact, "r12": r12, "srid": srid}
    context = on_layers(value, operand._context) if format == "dxf" else operand._context
    return _core.write(value, (context, layer._entries()), format, options)


def write(
    path: FilePath,
    features: Operand,
    format: Format | None = None,
    *,
    grid: Number | None = None,
    exact: bool = False,
    r12: bool = False,
    srid: bool = True,
) -> None:
    """Writes to_bytes() to a file, by default in the format of its extension.

    A failure leaves the old file. One that is replaced keeps its mode, its owner and its links.
    """
    if format is None:
        extension = Path(path).suffix[1:].lower()
        if not extension:
            raise InvalidArgumentError(f"{name_of(path)} has no extension: name the format")
        format = "geojson" if extension == "json" else extension  # type: ignore[assignment]
    write_bytes(path, to_bytes(features, format, grid=grid, exact=exact, r12=r12, srid=srid))  # type: ignore[arg-type]


def to_svg(items: Mapping[str, Operand] | Operand, title: str = "", *, ignore_crs: bool = False) -> str:
    """A picture of any operand; or of a mapping of them, each with a colour and its key in the legend."""
    is_legend = isinstance(items, Mapping) and not (isinstance(items.get("type"), str) and items["type"] in _GEOJSON)
    labelled: Any = items if is_legend else {"": items}
    operands, _ = _operands.together(labelled.values(), {"ignore_crs": ignore_crs})
    labels = (checked_text(str(label), "a label") for label in labelled)
    pairs = tuple((operand._value, label) for operand, label in zip(operands, labels, strict=True))
    return _core.draw(pairs, checked_text(title, "the title"))


@dataclass(frozen=True)
class Welding:
    """What weld() made.

    shape: a collection of the parts as valid polygons, and then the chains that stay open.
    sources: for each member, the first path of the input in its shell or its line.
    open_ends: the ends of those chains.
    crossings: where a ring crosses the shell of a part. Such rings fill even-odd, unless `fill` says otherwise.
    gaps, largest_gap: how many were closed, and the widest.
    doubled: strokes and rings that repeat another, and count once.
    collapsed: strokes of no length.
    curls: loops that were dropped from an outline that crosses itself, since they are as thin as a gap.
    trimmed: edges that ran past a corner of their ring, and were cut back.
    path_sources: for each path of the shape, the first path of the input among those that it is made of.
    deviation: how far the shape may lie from the strokes that it follows. An offset adds it.
    """

    shape: Shape
    sources: list[int]
    open_ends: list[ExactPoint]
    crossings: list[ExactPoint]
    gaps: int
    largest_gap: float
    doubled: int
    collapsed: int
    curls: int
    trimmed: int = 0
    path_sources: Sequence[int] = ()
    deviation: float = 0


def weld(strokes: Operand, distance: Number, **options: Unpack[Options]) -> Welding:
    """Finds the rings that loose lines and arcs form, and closes gaps of up to `distance` for that.

    The rings nest. With `fill`, each runs as most of its strokes do, and the parts are what that rule covers.
    """
    welding = Welding(
        *derive("weld", [Shape(public(_operands.take(strokes, options.get("ignore_crs", False))))], distance, options)
    )
    if welding.deviation:
        welding.shape._context = deviating(welding.shape._context, welding.deviation)
    doubled, collapsed, curls = welding.doubled, welding.collapsed, welding.curls
    if doubled or collapsed:
        warn(f"welding left out strokes that repeat another ({doubled}) or have no length ({collapsed})")
    if curls:
        warn(f"welding left out loops that are as thin as a gap ({curls}); a smaller distance keeps them")
    return welding

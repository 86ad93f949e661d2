"""The properties of features, between Python's values and the library's text."""

import json
import math
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any, NoReturn

import numpy as np

from . import _core
from ._context import Context, Entry, context_from
from ._errors import InvalidArgumentError, OperandTypeError

_FIRST_FOREIGN_PLACE = 3  # In lamina::Property::Place.
_GEOMETRY_KEYS = "type", "coordinates", "geometries", "bbox"


class Properties(dict[str, Any]):
    """A dict that also remembers how a file held it.

    So writing it gives back GeoJSON's id and foreign members, and the digits of each value that is unchanged.
    """

    entries: Sequence[Entry] = ()

    def copy(self) -> "Properties":
        result = Properties(self)
        result.entries = self.entries
        return result


def copied(properties: Mapping[str, Any]) -> dict[str, Any]:
    return properties.copy() if isinstance(properties, Properties) else dict(properties)


def _value_of(entry: Entry) -> Any:
    return json.loads(entry.text) if entry.is_json else entry.text


def decoded(entries: Iterable[Sequence[Any]]) -> Properties:
    properties = Properties()
    properties.entries = [Entry(*entry) for entry in entries]
    for entry in properties.entries:
        if entry.place < _FIRST_FOREIGN_PLACE:
            properties[entry.name] = _value_of(entry)
    return properties


def encoded(properties: Mapping[str, Any]) -> list[Entry]:
    read: Sequence[Entry] = getattr(properties, "entries", ())
    before = {entry.name: entry for entry in read if entry.place < _FIRST_FOREIGN_PLACE}

    def entry_of(name: Any, value: Any) -> Entry:
        old = before.get(name)
        if old is None:
            return _entry(name, value, 0)
        # Unlike ==, the repr tells True from 1.
        return old if repr(_value_of(old)) == repr(value) else _entry(name, value, old.place)

    foreign = (entry for entry in read if entry.place >= _FIRST_FOREIGN_PLACE)
    return [*(entry_of(*item) for item in properties.items()), *foreign]


def checked_text(value: Any, what: str) -> str:
    """The extension takes only what UTF-8 can hold."""
    if not isinstance(value, str):
        raise OperandTypeError(f"{what} must be a str, not {type(value).__name__}")
    try:
        value.encode()
    except UnicodeEncodeError:
        raise InvalidArgumentError(f"{what} holds a lone surrogate: {value!r:.60}") from None
    return value


def _refuse(value: Any) -> NoReturn:
    raise TypeError(f"JSON has no {type(value).__name__}")


def _plain(value: Any, otherwise: Callable[[Any], str]) -> Any:
    """A value that JSON can hold. What is missing becomes None, and a date, bytes or an infinity becomes text."""
    if value is None or type(value) in (str, int, bool):
        return value
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None if math.isnan(value) else json.dumps(value)
    if isinstance(value, Mapping):
        return {str(key): _plain(each, otherwise) for key, each in value.items()}
    if isinstance(value, list | tuple) or (isinstance(value, np.ndarray) and value.ndim):
        return [_plain(each, otherwise) for each in value]
    if isinstance(value, np.datetime64 | np.timedelta64):
        return None if np.isnat(value) else str(value)
    if isinstance(value, np.generic | np.ndarray):
        return _plain(float(value) if isinstance(value, np.floating) else value.item(), otherwise)
    if (pandas := sys.modules.get("pandas")) and (value is pandas.NA or value is pandas.NaT):
        return None
    if isinstance(value, bytes):
        return value.hex()
    if hasattr(value, "isoformat"):
        return value.isoformat()
    if isinstance(value, Decimal):
        return None if value.is_nan() else str(value)
    return value if isinstance(value, str | int) else otherwise(value)


def _entry(name: Any, value: Any, place: int) -> Entry:
    try:
        plain = _plain(value, _refuse)
        is_json = not isinstance(plain, str)
        text = json.dumps(plain, ensure_ascii=False) if is_json else plain
    except (TypeError, ValueError, RecursionError) as error:
        raise OperandTypeError(f"the property {name!r} cannot be written: {error}") from None
    is_json = is_json or (isinstance(value, Decimal) and value.is_finite())
    return Entry(checked_text(str(name), "a property's name"), checked_text(text, "a property"), is_json, place)


def of_frame(frame: Any) -> list[dict[str, Any]]:
    """The columns of a GeoDataFrame or a GeoSeries. As in to_file(), its index too, unless that only counts rows."""
    index, columns = frame.index, []
    if index.names != [None] or index.dtype.kind not in "iu":
        for level, name in enumerate(index.names):
            unnamed = "index" if index.nlevels == 1 else f"level_{level}"
            columns.append((unnamed if name is None else name, index.get_level_values(level)))
    if frame.ndim == 2:
        own = [(name, column) for name, column in frame.items() if name != frame.geometry.name]
        # set_index(drop=False) leaves the same values in both.
        columns = [(name, level) for name, level in columns if name not in frame or list(level) != list(frame[name])]
        columns += own
    table: dict[str, list[Any]] = {}
    for label, column in columns:
        name, repeats = str(label), 1
        while name in table:
            repeats += 1
            name = f"{label}_{repeats}"
        table[name] = [value if isinstance(value, Decimal) else _plain(value, str) for value in column.tolist()]
    return [dict(zip(table, row, strict=True)) for row in zip(*table.values(), strict=True)]


def of_geojson(collection: Mapping[str, Any], features: Iterable[Mapping[str, Any]]) -> tuple[Context, list[Any]]:
    """The context of a mapping and the properties of some features, as the library reads them from a file.

    The coordinates take no part in that, since they may be any exact numbers.
    """

    def hollow(feature: Mapping[str, Any]) -> dict[str, Any]:
        geometry = feature.get("geometry")
        foreign = {k: v for k, v in geometry.items() if k not in _GEOMETRY_KEYS} if isinstance(geometry, dict) else {}
        return {**feature, "geometry": {"type": "GeometryCollection", "geometries": [], **foreign}}

    document = {**collection, "type": "FeatureCollection", "features": [hollow(feature) for feature in features]}
    _, (fields, properties), *_ = _core.read(json.dumps(_plain(document, str)).encode(), "", {})
    # Unlike a file, a mapping is in whatever coordinates the program has.
    return context_from(fields)._replace(implies_degrees=False), [decoded(each) for each in properties]


def hollow_geojson(context: Context, properties: Sequence[Mapping[str, Any]]) -> dict[str, Any]:
    """A FeatureCollection as the library writes it, with the crs, the ids and the foreign members alone."""

    def beside_properties(values: Mapping[str, Any]) -> list[Entry]:
        has_any = any(entry.place for entry in getattr(values, "entries", ()))
        return [entry for entry in encoded(values) if entry.place] if has_any else []

    features = _core.collect([_core.read_wkt("GEOMETRYCOLLECTION EMPTY")] * len(properties), "GeometryCollection")
    info = context._replace(name="", units=""), [beside_properties(values) for values in properties]
    return json.loads(_core.write(features, info, "geojson", {}))

"""Files of features, with their properties."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeAlias

from . import _operands, _properties
from ._context import BLANK, DrawingLayer, Entry, crs_text, on_layers
from ._errors import InvalidArgumentError
from ._operands import Exact, Native
from ._properties import checked_text, copied, decoded, encoded
from ._types import ExactPoint, Operand
from ._values import Geometry, Shape, public

#: As a lamina::LayerInfo: the fields of a Context, and the entries of each feature's properties.
Info: TypeAlias = tuple[Sequence[Any], Sequence[Sequence[Entry]]]


@dataclass(init=False)
class Layer(Native):
    """What one file holds. As an operand, it stands for its features.

    features: a collection with a member for each feature. It is a Shape only if there is an arc.
    properties: a dict for each feature, or none at all. A dict that was read from GeoJSON has the
        feature's id as "id", and carries its foreign members to wherever it is written.
    name: the file's own, or else its stem.
    crs: the declared reference system, such as "EPSG:3857". Nothing is ever reprojected.
    units: those that a DXF file declares, such as "millimetres". Setting them moves no point.
    open_ends: where the chains of a DXF file that did not close have their ends.
    crossings: where a ring crosses the shell of a part, in a drawing that was read with `mark_doubts`.
    """

    features: Geometry | Shape
    properties: list[dict[str, Any]] = field(repr=False)
    name: str
    crs: str
    units: str
    open_ends: list[ExactPoint] = field(repr=False)
    crossings: Sequence[ExactPoint] = field(default=(), repr=False, compare=False)

    def __init__(
        self,
        features: Operand,
        properties: Iterable[Mapping[str, Any]] = (),
        name: str = "",
        crs: str = "",
        units: str = "",
    ) -> None:
        """Takes a list of geometries, a collection, a GeoDataFrame, or GeoJSON. Any other geometry is one feature.

        Whatever is not given here comes from the features. With `crs`, they need not agree on theirs.
        """
        given = [copied(each) for each in properties]
        operand, own = (_features_of(features, bool(crs)), []) if given else _with_properties(features, bool(crs))
        context = operand._context
        name, crs, units = name or context.name, crs_text(crs) or context.crs, units or context.units
        vars(self).update(features=public(operand), name=name, crs=crs, units=units)
        self.properties, self.open_ends = given or own, []
        self.members = self.members  # From now on they stay, if the features are replaced.

    def __setattr__(self, name: str, value: Any) -> None:
        """The features carry what the layer says of them, so that they can be used without it."""
        vars(self)[name] = crs_text(value) if name == "crs" else value
        if name in ("features", "name", "crs", "units", "members"):
            vars(self)["features"] = public(self._operand())

    @cached_property
    def members(self) -> dict[str, Any]:
        """The foreign members of a GeoJSON FeatureCollection, such as its licence."""
        return decoded(self.features._context.members)

    @property
    def drawing_layers(self) -> list[DrawingLayer]:
        """The layers of a drawing that have strokes, in the order of their names."""
        drawing = self.features._context.drawing
        return list(drawing.layers) if drawing else []

    @property
    def path_layers(self) -> list[str]:
        """For each of `features.paths`, the name of its drawing layer; or none at all."""
        drawing = on_layers(self.features._value, self.features._context).drawing
        return [drawing.layers[place][0] for place in drawing.path_layers] if drawing else []

    @property
    def deviation(self) -> float:
        """How far the rings of a drawing may lie from its strokes as they were drawn. An offset adds it."""
        drawing = self.features._context.drawing
        return drawing.deviation if drawing else 0.0

    def _operand(self) -> Exact:
        operand = _operands.take(self.features)
        old = operand._context
        new = old._replace(
            name=checked_text(self.name, "a layer's name"),
            crs=checked_text(self.crs, "a layer's crs"),
            units=checked_text(self.units, "a layer's units"),
            members=tuple(encoded(self.members)),
        )
        if new.drawing and new.units != old.units:
            new = new._replace(drawing=new.drawing._replace(is_metric=None))  # It must not contradict the units.
        return Exact(operand._value, BLANK if new == BLANK else old if new == old else new, operand._recipe)

    def _entries(self) -> list[list[Entry]]:
        if self.properties and len(self.properties) != (count := len(self.features._value.members())):
            raise InvalidArgumentError(f"there are {count} features, but properties for {len(self.properties)}")
        return [encoded(each) for each in self.properties]

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        shapes: list[Any] = self.features.geoms
        properties = self.properties or [{}] * len(shapes)
        collection = _properties.hollow_geojson(self._operand()._context, properties)
        for feature, shape, values in zip(collection["features"], shapes, properties, strict=True):
            feature.update(geometry=shape.__geo_interface__, properties=values)
        return collection

    def _repr_svg_(self) -> str:
        return self.features._repr_svg_()


def _features_of(source: Any, ignore_crs: bool) -> Exact:
    operand = _operands.take(source, ignore_crs)
    return operand if public(operand).geom_type == "GeometryCollection" else _operands.collection([operand])


def _geojson_of(value: Any, kind: str) -> Mapping[str, Any] | None:
    """The mapping that stands for a value, if it is a "Feature" or a "FeatureCollection"."""
    if isinstance(value, Native) or hasattr(value, "geom_type"):
        return None
    mapping = getattr(value, "__geo_interface__", value)
    return mapping if isinstance(mapping, Mapping) and mapping.get("type") == kind else None


def _with_properties(source: Any, ignore_crs: bool) -> tuple[Exact, list[dict[str, Any]]]:
    """The features of any operand as a collection, and the properties that it has for them."""
    if isinstance(source, Layer):
        return source._operand(), [copied(each) for each in source.properties]
    if isinstance(source, str | bytes):
        layer = layer_of(
            *_operands.read(source.encode(errors="replace") if isinstance(source, str) else source, "", {})
        )
        members = layer.features._members()
        if layer.properties or len(members) != 1:
            return layer._operand(), layer.properties
        return _features_of(members[0], ignore_crs), []
    if _operands.is_frame(source):
        return _operands.take(source, ignore_crs), _properties.of_frame(source)
    items = [source] if _geojson_of(source, "Feature") else _operands.many(source) or ()
    if any(any(item.properties) if isinstance(item, Layer) else _operands.is_frame(item) for item in items):
        layers = [Layer([None] if item is None else item) for item in items]
        members = [member for layer in layers for member in layer._operand()._members()]
        properties = [each for layer in layers for each in layer.properties or [{} for _ in layer.features.geoms]]
        return _operands.collection(members, ignore_crs=ignore_crs), properties
    operand = _features_of(items or source, ignore_crs)
    if collection := _geojson_of(source, "FeatureCollection"):
        items = list(collection["features"])
    features = [_geojson_of(item, "Feature") for item in items]
    return operand, _properties.of_geojson({}, (each or {"type": "Feature"} for each in features))[1] if any(
        features
    ) else []


def as_layer(source: Any, ignore_crs: bool = False) -> Layer:
    if isinstance(source, Layer):
        return source
    operand, properties = _with_properties(source, ignore_crs)
    return Layer(public(operand), properties)


def layer_of(features: Exact, entries: Any, open_ends: list[ExactPoint], crossings: Sequence[ExactPoint]) -> Layer:
    layer = Layer(public(features))
    layer.properties, layer.open_ends, layer.crossings = [decoded(each) for each in entries], open_ends, crossings
    return layer

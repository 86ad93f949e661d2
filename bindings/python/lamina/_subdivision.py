"""The subdivision of the plane by some layers, and the handles of its records."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any, NamedTuple, Unpack

from . import _core, _files, _operands
from ._context import BLANK, Context, context_from, match
from ._errors import InvalidArgumentError
from ._layers import Info, Layer, as_layer, layer_of
from ._properties import decoded
from ._recipes import Recipe, Steps, replay, steps_of
from ._types import ExactPoint, Operand, Options, PointLike, Points
from ._values import Geometry, Origin, Shape, lasting, wrap


class FeatureId(NamedTuple):
    """Names one feature of an overlay's input."""

    layer: int
    feature: int


class Counts(NamedTuple):
    """The sizes of a subdivision. The unbounded face is among the faces."""

    vertices: int
    edges: int
    faces: int
    components: int


class Cell:
    """A handle on a vertex, a half-edge or a face.

    It keeps its subdivision alive, and lasts through edits until one removes its record. From then
    on, using it raises StaleHandleError.
    """

    __slots__ = ("_handle", "subdivision")

    def __init__(self, subdivision: "Subdivision", handle: int) -> None:
        self.subdivision = subdivision
        self._handle = handle

    @property
    def index(self) -> int:
        """A small number that no other live record of its kind has."""
        return self._handle & 0xFFFFFFFF

    @property
    def features(self) -> list[FeatureId]:
        """The features that cover a face, or that hold an edge or a vertex."""
        return [FeatureId(*pair) for pair in self.subdivision._map.labels(self._handle, "features")]

    @property
    def layers(self) -> list[int]:
        """The layers of those features."""
        return self.subdivision._map.labels(self._handle, "layers")

    @property
    def properties(self) -> list[dict[str, Any]]:
        """The properties of each of those features. They are empty unless its layer was a Layer with some."""
        known = self.subdivision._properties
        return [dict(known[layer][feature]) if known and known[layer] else {} for layer, feature in self.features]

    @property
    def geometry(self) -> Geometry | Shape:
        """The exact point, line or polygon. The unbounded face has none."""
        owner = self.subdivision
        if owner._curves is None:
            return wrap(owner._map.geometry(self._handle), owner._context)
        return wrap(
            owner._map.geometry(self._handle), owner._context, Recipe(_curved_cell, owner._curves, self._handle)
        )

    def _walk(self, way: str) -> list[Any]:
        return self.subdivision._cells(self.subdivision._map.walk(self._handle, way))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Cell) and other.subdivision is self.subdivision and other._handle == self._handle

    def __hash__(self) -> int:
        return self._handle

    def __repr__(self) -> str:
        return f"<lamina.{type(self).__name__} {self.index}>"

    def __reduce__(self) -> tuple[Any, ...]:
        raise InvalidArgumentError("a handle cannot be pickled: pickle its subdivision or its geometry")


class Vertex(Cell):
    """A vertex of a Subdivision."""

    __slots__ = ()

    @property
    def point(self) -> ExactPoint:
        """Where it is. Among arcs that may be irrational, which only `geometry` can hold."""
        place = self.geometry
        return place.paths[0][0] if isinstance(place, Geometry) else place._value.path(0)[0][0]

    @property
    def star(self) -> list["HalfEdge"]:
        """The half-edges that start here, counter-clockwise."""
        return self._walk("star")

    @property
    def neighbours(self) -> list["Vertex"]:
        """Their targets, in the same order."""
        return [edge.target for edge in self.star]

    @property
    def face(self) -> "Face | None":
        """The face that holds an isolated vertex; None for any other."""
        return next(iter(self._walk("face")), None)


class HalfEdge(Cell):
    """One direction of an edge of a Subdivision. It has its face on its left."""

    __slots__ = ()

    def _step(self, way: str) -> Any:
        return self._walk(way)[0]

    @property
    def origin(self) -> Vertex:
        """Where it starts."""
        return self._step("origin")

    @property
    def target(self) -> Vertex:
        """Where it ends."""
        return self._step("target")

    @property
    def twin(self) -> "HalfEdge":
        """The other direction."""
        return self._step("twin")

    @property
    def next(self) -> "HalfEdge":
        """The half-edge after it round its face."""
        return self._step("next")

    @property
    def prev(self) -> "HalfEdge":
        """The half-edge before it round its face."""
        return self._step("prev")

    @property
    def face(self) -> "Face":
        """The face on its left."""
        return self._step("face")

    @property
    def cycle(self) -> list["HalfEdge"]:
        """Its boundary cycle, from here on."""
        return self._walk("cycle")

    @property
    def input_edges(self) -> list[tuple[Origin, bool]]:
        """The input edges under it, and whether each runs the same way."""
        return [(Origin(*edge), same) for edge, same in self.subdivision._map.labels(self._handle, "input_edges")]

    @property
    def is_dummy(self) -> bool:
        """Whether Subdivision.join_holes() made it."""
        return self.subdivision._map.is_dummy(self._handle)


class Face(Cell):
    """A face of a Subdivision."""

    __slots__ = ()

    @property
    def is_unbounded(self) -> bool:
        """Whether it is the one face that has no outer boundary."""
        return self.index == 0

    @property
    def boundary(self) -> list[HalfEdge]:
        """Its outer boundary, counter-clockwise."""
        return self._walk("boundary")

    @property
    def holes(self) -> list[list[HalfEdge]]:
        """The cycle round each hole, clockwise."""
        return [edge.cycle for edge in self._walk("holes")]

    @property
    def isolated_vertices(self) -> list[Vertex]:
        """The vertices in it that have no edge."""
        return self._walk("isolated_vertices")

    @property
    def neighbours(self) -> list["Face"]:
        """The other faces that share an edge with it."""
        return self._walk("neighbours")


_KINDS = Vertex, HalfEdge, Face


class Subdivision:
    """The plane, cut into vertices, edges and faces that know which features cover them.

    overlay() makes one. Threads may share it: their calls take turns. With arcs it can be walked
    and asked to locate points, but not edited or written.
    """

    def __init__(self) -> None:
        """The empty plane."""
        self._map = _core.overlay([], (), {})
        self._infos: Sequence[Info] = ()
        self._curves: Recipe | None = None
        self._context = BLANK

    @staticmethod
    def _of(
        core: _core.Subdivision, infos: Sequence[Info] = (), curves: Recipe | None = None, context: Context = BLANK
    ) -> "Subdivision":
        result = Subdivision.__new__(Subdivision)
        result._map, result._infos, result._curves, result._context = core, infos, curves, context
        return result

    @cached_property
    def _properties(self) -> list[list[dict[str, Any]]]:
        return [[decoded(entries) for entries in info[-1]] for info in self._infos]

    def _cells(self, handles: Iterable[int]) -> list[Any]:
        return [_KINDS[handle >> 32 & 3](self, handle) for handle in handles]

    def _edit(self, kind: str, cell: Cell) -> list[Any]:
        if not isinstance(cell, Cell) or cell.subdivision is not self:
            raise InvalidArgumentError("expected a handle into this subdivision")
        return self._cells(self._map.edit(cell._handle, kind))

    @property
    def counts(self) -> Counts:
        """How many records of each kind it has."""
        return Counts(*self._map.counts())

    @property
    def vertices(self) -> list[Vertex]:
        """In order of index."""
        return self._cells(self._map.records("vertices"))

    @property
    def edges(self) -> list[HalfEdge]:
        """One half-edge of each edge."""
        return self._cells(self._map.records("edges"))

    @property
    def half_edges(self) -> list[HalfEdge]:
        """In order of index, in which twins are side by side."""
        return self._cells(self._map.records("half_edges"))

    @property
    def faces(self) -> list[Face]:
        """In order of index, so the unbounded one is first."""
        return self._cells(self._map.records("faces"))

    @property
    def unbounded_face(self) -> Face:
        """The face round all others."""
        return Face(self, self._map.records("unbounded_face")[0])

    def polygons(self) -> list[Geometry] | list[Shape]:
        """The exact polygon of each bounded face."""
        value = self._map.polygons()
        if isinstance(value, _core.Geometry):
            return wrap(value, self._context).geoms
        return wrap(value, self._context, Recipe(_curved_polygons, self._curves)).geoms

    def to_layer(self) -> Layer:
        """Each covered face, and each line and point apart from those, with the properties of its features."""
        features, (fields, entries), open_ends, crossings = self._map.to_layer()
        context = context_from(fields)._replace(sources=self._context.sources)
        return layer_of(wrap(features, context), entries, open_ends, crossings)

    def locate(self, point: PointLike) -> Vertex | HalfEdge | Face:
        """The cell that holds a point."""
        return self.locate_all([point])[0]

    def locate_all(self, points: Points) -> list[Vertex | HalfEdge | Face]:
        """The same for many points, and faster."""
        return self._cells(self._map.search("locate", _operands.points(points)))

    def above(self, point: PointLike) -> Cell:
        """The nearest vertex or edge straight above a point, or else the unbounded face."""
        return self._cells(self._map.search("above", [point]))[0]

    def below(self, point: PointLike) -> Cell:
        """The nearest vertex or edge straight below a point, or else the unbounded face."""
        return self._cells(self._map.search("below", [point]))[0]

    def cells_along(self, start: PointLike, end: PointLike) -> list[Cell]:
        """The cells that a segment passes through, in order."""
        return self._cells(self._map.search("along", [start, end]))

    def insert_point(self, point: PointLike) -> Vertex:
        """The vertex at a point, which is made if there is none."""
        return Vertex(self, self._map.insert([point])[0])

    def insert_segment(self, start: PointLike, end: PointLike) -> list[HalfEdge]:
        """Adds what is missing of a segment, and returns the half-edges along it."""
        return self._cells(self._map.insert([start, end]))

    def insert_line(self, points: Points) -> None:
        """Inserts the segment from each point to the next."""
        self._map.insert(_operands.points(points))

    def remove(self, cell: Vertex | HalfEdge) -> Face:
        """Removes an edge, or a vertex with its edges, and returns the face where it was."""
        return self._edit("remove", cell)[0]

    def join_edges(self, vertex: Vertex) -> HalfEdge:
        """Undoes the insertion of a point into an edge, and returns the whole edge."""
        return self._edit("join_edges", vertex)[0]

    def join_holes(self, face: Face) -> list[HalfEdge]:
        """Gives a bounded face one boundary cycle, by dummy edges, and returns those."""
        return self._edit("join_holes", face)

    def remove_dummy_edges(self, face: Face) -> None:
        """Undoes that."""
        self._edit("remove_dummy_edges", face)

    def validate(self) -> None:
        """Checks all invariants, and raises BrokenInvariantError if one is broken."""
        self._map.validate()

    def copy(self) -> "Subdivision":
        """A subdivision of its own, whose records have the same indices."""
        return self._of(self._map if self._curves else self._map.copy(), self._infos, self._curves, self._context)

    __copy__ = copy

    def write(self, path: _files.FilePath) -> None:
        """Writes a `.lamina` file, which loses nothing."""
        _files.write_bytes(path, self._map.write())

    @staticmethod
    def read(source: _files.FilePath | bytes) -> "Subdivision":
        """Reads a `.lamina` file, or its bytes."""
        core, infos = _core.read_subdivision(*_files.content_and_name(source))
        return Subdivision._of(core, infos, None, match([context_from(fields) for fields, _ in infos], True)[0])

    def __reduce__(self) -> tuple[Any, ...]:
        if self._curves is None:
            return Subdivision.read, (self._map.write(),)
        return _replayed, (steps_of(self._curves), self._infos, self._context)

    def __repr__(self) -> str:
        return "<lamina.Subdivision with {} vertices, {} edges and {} faces>".format(*self.counts)

    def _repr_svg_(self) -> str:
        labels = (" + ".join(f"layer {layer}" for layer in face.layers) for face in self.faces[1:])
        faces: Iterable[Any] = zip(self._map.polygons().members(), labels, strict=True)
        edges = _operands.collect([self._map.geometry(edge) for edge in self._map.records("edges")])
        return _core.draw((*faces, (edges, "")), "")


def _curved_overlay(options: Options, *layers: _core.Shape) -> _core.Subdivision:
    return _core.overlay_curves(layers, options)


def _curved_polygons(core: _core.Subdivision) -> Any:
    return core.polygons()


def _curved_cell(core: _core.Subdivision, handle: int) -> Any:
    return core.geometry(handle)


def _replayed(steps: Steps, infos: Sequence[Info], context: Context = BLANK) -> Subdivision:
    core, recipe = replay(steps)
    return Subdivision._of(core, infos, recipe, context)


def overlay(*layers: Operand, **options: Unpack[Options]) -> Subdivision:
    """The subdivision by all edges and points of some layers, labelled with their features.

    A layer is a Layer, a GeoDataFrame, a list of geometries, a collection, or one geometry.
    """
    given = [as_layer(layer, options.get("ignore_crs", False)) for layer in layers]
    operands, context = _operands.together(given, options)
    # Each layer keeps its name, and is now in the units and the reference system of all.
    infos = tuple((context._replace(name=layer.name), layer._entries()) for layer in given)
    if all(isinstance(operand._value, _core.Geometry) for operand in operands):
        return Subdivision._of(
            _core.overlay(list(map(_operands.straight, operands)), infos, options), infos, None, context
        )
    recipe = Recipe(_curved_overlay, lasting(options), *(operand._ingredient() for operand in operands))
    shapes = (_operands.as_shape(operand._value) for operand in operands)
    return Subdivision._of(_curved_overlay(options, *shapes), infos, recipe, context)

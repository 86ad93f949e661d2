"""Each part of the library, through its Python name."""
import math
import pickle
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest
import shapely
from cases import BOWTIE, SQUARE, TRIANGLE, lattice_rings
from hypothesis import given
from hypothesis import strategies as st

import lamina
from lamina import Affine, Geometry, Region, Shape

box = Geometry.box


def test_predicates():
    assert lamina.orientation((0, 0), (1, 1), (Fraction(1, 3), Fraction(1, 3))) == 0
    assert lamina.orientation((0, 0), shapely.Point(1, 1), np.array([0.5, math.nextafter(0.5, 1)])) == 1
    assert lamina.in_circle((5, 0), (0, 5), (-5, 0), (3, -4)) == "boundary"
    assert lamina.on_segment((1, 1), (0, 0), (3, 3)) and not lamina.on_segment((4, 4), (0, 0), (3, 3))
    assert lamina.compare_directions(((0, 0), (1, 1)), ((5, 5), (5, 6))) == -1
    assert lamina.locate(SQUARE, np.array([[1.0, 1], [4, 2], [5, 5]])) == ["inside", "boundary", "outside"]


def test_options_reach_the_sweep():
    assert lamina.intersection(SQUARE, box(4, 0, 5, 1), contacts=True).wkt == "LINESTRING (4 0, 4 1)"
    assert lamina.union_all(BOWTIE, fill="positive", threads=2).area == 4


def test_features_stay_apart():
    road = "LINESTRING (9 1, -1 1)"
    assert [each.wkt for each in lamina.clip([road, "POINT (9 9)"], SQUARE)][0] == "LINESTRING (4 1, 0 1)"
    assert [piece.zones for piece in lamina.split([road], [SQUARE, box(4, 0, 6, 4)])] == [[1], [0]]
    groups = lamina.dissolve([SQUARE, box(9, 9, 10, 10), box(4, 0, 5, 4)], by="aba")
    assert {key: value.area for key, value in groups.items()} == {"a": 20, "b": 1}
    island = Geometry.polygon(TRIANGLE, [[(10, 0), (12, 0), (12, 1)]])
    assert lamina.count_stray_rings(island) == 1 and lamina.repair(island).area == island.area == Fraction(25, 2)
    halves = lamina.round_features([box(0, 0, "1/3", 1), box("1/3", 0, 1, 1)], grid="0.1")
    assert [half.area for half in halves] == [Fraction(3, 10), Fraction(7, 10)]


def test_offsets_and_sums():
    assert lamina.verify_offset(TRIANGLE, lamina.offset(TRIANGLE, 1, tolerance="0.05"), 1, "1.05")
    assert not lamina.verify_offset(TRIANGLE, lamina.offset(TRIANGLE, 1, tolerance="0.05", within=True), 1, "1.05")
    assert [round(ring.area) for ring in lamina.insets(SQUARE, 0.5, 1)] == [9, 1]
    assert [round(ring.area) for ring in lamina.offsets(SQUARE, [-1, 1], join="miter")] == [4, 36]
    assert lamina.opening(SQUARE, 1).area == pytest.approx(12 + math.pi, 0.01)
    assert lamina.closing(Geometry([SQUARE, box(5, 0, 9, 4)]), 1).geom_type == "Polygon"
    assert lamina.offset_curve("LINESTRING (0 0, 4 0)", 1).bounds == pytest.approx((0, 1, 4, 1), abs=0.01)
    assert float(lamina.offset(Shape(SQUARE), 1).area) == pytest.approx(32 + math.pi, 1e-11)
    assert (2, 2) not in lamina.offset(~Region(SQUARE), 1) and (0.5, 2) in lamina.offset(~Region(SQUARE), 1)
    assert lamina.minkowski_sum(SQUARE, box(0, 0, 1, 1)).bounds == (0, 0, 5, 5)
    assert lamina.no_fit_polygon(SQUARE, box(0, 0, 1, 1)).bounds == (-1, -1, 4, 4)


@given(st.lists(st.tuples(st.sampled_from(["union", "difference", "symmetric_difference"]), lattice_rings), max_size=5))
def test_a_region_follows_the_boolean_operations(steps):
    region, geometry = Region(), Geometry()
    for operation, ring in steps:
        region.apply(operation, ring)
        geometry = getattr(lamina, operation)(geometry, ring)
    assert region == Region(geometry) == pickle.loads(pickle.dumps(region)) and region.area == geometry.area
    assert pickle.loads(pickle.dumps(~region)) == ~region != region


def test_a_region_changes_in_place_only_when_asked():
    stock = same = Region(SQUARE, layer=7)
    assert (stock - TRIANGLE).area < stock.area == stock.perimeter() == 16
    stock -= box(0, 0, 2, 4)
    assert same.bounds == (2, 0, 4, 4) and same.locate((2, 1)) == "boundary" and not same.intersects(box(0, 0, 2, 4))
    assert stock.geometry().origin(0, 0).layer == 7
    assert stock.transformed(Affine.translation(1, 0) @ Affine.scaling(2)).bounds == (5, 0, 9, 8)
    stock ^= stock
    assert stock.is_empty


def test_a_subdivision_is_walked_and_labelled():
    plane = lamina.overlay(lamina.Layer([SQUARE], [{"name": "field"}]), TRIANGLE)
    assert plane.counts == (11, 15, 6, 1)
    face = plane.locate((2, 2))
    assert face.layers == [0, 1] and face.properties == [{"name": "field"}, {}]
    assert face.geometry.area == Fraction(851, 120) and len(face.neighbours) == 4
    for edge in face.boundary:
        assert edge.face == face and edge.next.prev == edge == edge.twin.twin and edge in edge.origin.star
    assert plane.locate((0, 0)).point == (0, 0) and plane.above((2, -1)).input_edges == [((0, 0, 0, 0), True)]
    assert plane.below((2, -1)).is_unbounded and len(plane.unbounded_face.holes) == 1
    assert len(plane.cells_along((2, -1), (2, 2))) == 5
    assert sum(polygon.area for polygon in plane.polygons()) == lamina.union(SQUARE, TRIANGLE).area
    assert pickle.loads(pickle.dumps(plane)).locate((2, 2)).properties == face.properties
    assert len(plane.to_layer().properties) == 5


def test_a_subdivision_is_edited():
    plane = lamina.overlay(SQUARE)
    before = plane.copy()
    plane.join_edges(plane.insert_point((2, 0)))
    face = plane.insert_point((1, 2)).face
    assert [edge.is_dummy for edge in plane.join_holes(face)] == [True]
    plane.remove_dummy_edges(face)
    plane.remove(*face.isolated_vertices)
    assert plane.counts == before.counts
    plane.insert_line([(0, 0), (2, 1), (4, 0)])
    plane.validate()
    assert plane.counts.faces == 3


def test_triangles_and_cells(tmp_path):
    mesh = lamina.triangulate(Geometry(SQUARE) - box(1, 1, 2, 2))
    assert mesh.triangles.shape == (8, 3) and mesh.constrained.sum() == (mesh.neighbours == -1).sum() == 8
    assert shapely.area(shapely.polygons(mesh.vertices[mesh.triangles])).sum() == 15
    assert (pickle.loads(pickle.dumps(mesh)).triangles == mesh.triangles).all()
    assert len(mesh.extrude(2).triangles) == 32 and mesh.subdivision().counts.faces == 10
    mesh.write_solid(tmp_path / "part.stl", 2)
    assert (tmp_path / "part.stl").read_text().count("endfacet") == 32
    assert lamina.delaunay([(0, 0), (1, 0), ("1/3", 1)]).points()[1] == (Fraction(1, 3), 1)
    assert [cell.area for cell in lamina.voronoi([(0, 2), (2, 2)], SQUARE)] == [4, 12]
    assert lamina.convex_hull(BOWTIE).area == 16


def test_verdicts():
    assert lamina.check(BOWTIE).place == (2, 2) and lamina.is_valid(SQUARE)
    relation = lamina.relate(SQUARE, box(4, 0, 5, 4))
    assert relation.matrix == "FF2F11212" and relation.touches and not relation.overlaps
    assert relation.matches("F***T****") and not relation.matches("T********")
    verdict = lamina.verify("union", SQUARE, TRIANGLE, SQUARE)
    assert not verdict and verdict.witness.should_be_in and verdict.missing.area > 4
    assert lamina.generate("slivers", 1) == lamina.generate("slivers", 1) != lamina.generate("slivers", 2)


@pytest.mark.parametrize("extension", ["geojson", "csv"])
def test_a_layer_comes_back_from_a_file(tmp_path, extension):
    layer = lamina.Layer([SQUARE, Geometry(SQUARE) & TRIANGLE], [{"name": "Å"}, {"name": "b"}])
    lamina.write(tmp_path / f"out.{extension}", layer)
    back = lamina.read(tmp_path / f"out.{extension}")
    assert back.properties == layer.properties
    assert [each.area for each in back.features.geoms] == pytest.approx([16, 851 / 120])


def test_exact_files_and_failed_ones(tmp_path):
    both, path = Geometry(SQUARE) & TRIANGLE, tmp_path / "out.wkt"
    lamina.write(path, both, exact=True)
    with pytest.raises(lamina.Error):
        lamina.write(path, both, "geojson", exact=True)
    assert lamina.read(path).features.geoms == [both] and list(tmp_path.iterdir()) == [path]
    lamina.overlay(both).write(tmp_path / "out.lamina")
    assert lamina.Subdivision.read(tmp_path / "out.lamina").polygons() == [both]
    assert ">both<" in lamina.to_svg({"both": both, "square": SQUARE})


@pytest.mark.filterwarnings("ignore::lamina.LaminaWarning")
def test_a_drawing_keeps_its_arcs(tmp_path):
    part = lamina.read(Path(__file__).parents[2] / "examples/data/part.dxf")
    path = lamina.offset(part, 1.5)
    lamina.write(tmp_path / "path.dxf", lamina.Layer(path, units=part.units))
    back = lamina.read(tmp_path / "path.dxf")
    assert back.features.has_arcs and back.units == part.units
    assert back.features.area == pytest.approx(path.area) and path.area > part.features.area
    welding = lamina.weld("MULTILINESTRING ((0 0, 4 0, 4 4), (4 4.01, 0 4, 0 0))", 0.1)
    assert welding.gaps == 1 and welding.shape.area == pytest.approx(16, 0.01)


def test_a_drawing_lists_its_open_ends():
    drawing = lamina.to_bytes("LINESTRING (0 0, 4 0, 4 4)", "dxf")
    with pytest.warns(lamina.LaminaWarning):
        assert lamina.read(drawing).open_ends == [(0, 0), (4, 4)]
        assert lamina.read(drawing, weld="11/2", curve_tolerance="0.1").open_ends
        assert not lamina.read(drawing, weld="23/4").open_ends


def test_exact_writes_a_double_as_its_fraction():
    line = Geometry.line_string([(0, 0), (0.1, 1)])
    assert lamina.read(lamina.to_bytes(line, "wkt", exact=True), decimal=True).features.geoms == [line]


def test_welding_warns_of_the_loops_that_it_drops():
    cusp = "MULTICURVE (CIRCULARSTRING (0 0, 3.0001 1, 5 5), (5 5, 9 5, 9 0, 0 0))"
    with pytest.warns(lamina.LaminaWarning, match=r"loops .* \(1\)"):
        welding = lamina.weld(cusp, 1e-4)
    assert len(welding.shape.paths) == 1 and welding.curls == 1


def test_an_offset_has_its_arcs_in_the_form_that_is_asked_for():
    square = lamina.Shape(lamina.Geometry.box(0, 0, 4, 4))
    for form, field in ("three_points", "middle"), ("bulge", "bulge"):
        (ring,) = lamina.offset(square, 1, form=form).paths
        assert sum(getattr(arc, field) is not None for arc in ring) == 4
    with pytest.raises(lamina.InvalidArgumentError, match="form"):
        square.rounded(form="centre")


def test_features_that_share_an_arc_are_flattened_together() -> None:
    disc = lamina.Shape("CURVEPOLYGON (CIRCULARSTRING (13 0, -13 0, 13 0))")
    saddle = lamina.Shape(
        "CURVEPOLYGON (COMPOUNDCURVE ((12 5, 12 20, -5 20, -5 12), CIRCULARSTRING (-5 12, 5 12, 12 5)))"
    )
    a, b = lamina.flatten_features([disc, saddle], 0.2, "outside")
    assert (a & b).is_empty
    assert (a | b).area == a.area + b.area > disc.area + saddle.area
    assert lamina.union(a, b).wkt.count("(") == 2  # One ring, so there is no gap.

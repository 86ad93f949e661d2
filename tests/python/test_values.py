"""What goes in and comes out: exactly, in every form, and with clear errors."""
import copy
import pickle
from decimal import Decimal
from fractions import Fraction

import geopandas
import numpy as np
import pandas as pd
import pytest
import shapely
from cases import BOWTIE, SQUARE, TRIANGLE, lattice_rings, numbers
from hypothesis import given

import lamina
from lamina import Arc, Geometry, Shape


class Foreign:
    __geo_interface__ = {"type": "Polygon", "coordinates": [TRIANGLE]}


def pickled(value):
    return pickle.loads(pickle.dumps(value))


@pytest.mark.parametrize("triangle", [
    TRIANGLE, [TRIANGLE], [[TRIANGLE]], np.array(TRIANGLE), np.array(TRIANGLE, float), np.array(TRIANGLE, np.float32),
    np.asfortranarray(TRIANGLE, float), np.array(TRIANGLE, ">f8"), np.array(TRIANGLE, object), Foreign(),
    shapely.Polygon(TRIANGLE), shapely.Polygon(TRIANGLE).wkt, shapely.Polygon(TRIANGLE).wkb,
    shapely.to_wkb(shapely.Polygon(TRIANGLE), byte_order=0), shapely.to_geojson(shapely.Polygon(TRIANGLE)),
    {"type": "Feature", "geometry": Foreign.__geo_interface__}, Geometry(TRIANGLE), lamina.Region(TRIANGLE),
    lamina.Layer([Geometry(TRIANGLE)]), [(Decimal(x), Fraction(y)) for x, y in TRIANGLE],
], ids=lambda value: type(value).__name__)
def test_every_form_of_operand_gives_the_exact_area(triangle):
    area = lamina.intersection(SQUARE, triangle).area
    assert type(area) is Fraction and area == Fraction(851, 120)


@given(numbers, numbers)
def test_any_number_is_kept_exactly(x, y):
    for point in Geometry.point(x, y), Geometry({"type": "Point", "coordinates": (x, y)}), Geometry((x, y)):
        assert (point.x, point.y) == (Fraction(x), Fraction(y))
        assert pickled(point) == point and hash(pickled(point)) == hash(point)


def test_integers_that_no_double_holds_are_not_rounded():
    assert Geometry(np.array([2**63 - 1, 1])).x == 2**63 - 1
    assert Geometry(np.array([2**64 - 1, 1], np.uint64)).x == 2**64 - 1
    assert Geometry([(2**53 + 1, 0.5), (0, 0), (1, 1)]).paths[0][0] == (2**53 + 1, 0.5)
    assert pickled(Geometry.point(-10**5000, 0)).x == -10**5000
    assert lamina.from_wkt("POINT (0.1 0)", decimal=True).x == Fraction(1, 10)


@given(lattice_rings, lattice_rings)
def test_results_obey_the_algebra_and_round_to_valid_geometry(a, b):
    a, b = Geometry(a), Geometry(b)
    assert (a | b).area + (a & b).area == a.area + b.area
    assert (a - b).area + (b - a).area == (a ^ b).area
    assert pickled(a ^ b) == a ^ b
    assert (a ^ b).to_shapely().is_valid
    assert lamina.verify("symmetric_difference", a, b, (a ^ b).to_shapely())


def test_arcs_are_related_and_verified_as_they_are():
    disc, corner = Shape.circle((0, 0), 5), "POLYGON ((3 4, 7 1, 7 4, 3 4))"
    assert lamina.relate(disc, corner).matrix == "FF2F01212"
    bite = Shape.circle((4, 1), 3)
    assert lamina.verify("difference", disc, bite, disc - bite, tolerance=0)
    assert lamina.verify("difference", disc, bite, (disc - bite).rounded())
    verdict = lamina.verify("difference", disc, bite, disc)
    assert verdict.witness and not verdict.witness.should_be_in
    assert lamina.relate(pickled(verdict.extra), disc & bite).equals


@pytest.mark.parametrize("wkt", ["POINT (1 2)", "LINESTRING (0 0, 1 2)", SQUARE, "MULTIPOINT ((0 0), (1 1))",
                                 "POLYGON EMPTY", "POINT EMPTY", f"GEOMETRYCOLLECTION ({SQUARE}, POINT (9 9))"])
def test_valid_geometry_comes_back_as_it_was(wkt):
    value = Geometry(shapely.from_wkt(wkt))
    assert value.wkt == value.to_shapely().wkt == shapely.geometry.shape(value).wkt == wkt
    assert pickled(Shape(value)).wkt == wkt
    assert Geometry(value.__geo_interface__) == Geometry(value.wkb) == copy.deepcopy(value) == pickled(value) == value


def test_a_value_shows_itself():
    both = Geometry(SQUARE) & TRIANGLE
    assert repr(Geometry(SQUARE)) == f"<lamina.Geometry {SQUARE}>"
    assert both.bounds == (1, 1, 4, 4) and Geometry().bounds is None and Geometry(SQUARE).length == 16
    assert both.origin(0, 0) == lamina.Origin(layer=1, feature=0, ring=0, edge=0)
    assert both.to_arrays()[0][0].tolist() == [1, 1]
    assert (np.array(TRIANGLE) - Geometry(SQUARE)).area == Fraction(23, 2) - both.area
    for value in both, Shape.circle((0, 0), 1), lamina.Region(both), lamina.overlay(both), lamina.triangulate(both):
        assert "<svg" in value._repr_svg_() and "<path" in value._repr_svg_()


def test_all_that_is_public_has_a_docstring():
    for name in lamina.__all__:
        value = getattr(lamina, name)
        members = [member for key, member in vars(value).items() if not key.startswith("_")]
        assert value.__doc__ and all(m.__doc__ for m in members if callable(m) or isinstance(m, property)), name


def test_arrays_go_item_by_item():
    items = np.array([BOWTIE, None, shapely.box(9, 9, 10, 10)])
    results = lamina.intersection(items, SQUARE)
    assert [each and each.area for each in results[:2]] == [8, None] and results[2].is_empty
    assert shapely.area(lamina.to_shapely(results)[::2]).tolist() == [8, 0]
    assert [each.area for each in lamina.union([SQUARE, BOWTIE], [BOWTIE.wkb, BOWTIE])] == [16, 8]
    assert lamina.union_all(items).area == 9
    assert [round(each.area) for each in lamina.offset([SQUARE, SQUARE], [1, -1], join="miter")] == [36, 4]


def test_series_are_paired_by_their_labels():
    a = geopandas.GeoSeries([shapely.box(0, 0, n, 1) for n in (1, 2, 3)], index=["c", "a", "b"], crs=3857)
    b = geopandas.GeoSeries([shapely.box(0, 0, 9, n) for n in (0.5, 0.25, 1)], index=["b", "d", "c"], crs=3857)
    with pytest.warns(lamina.LaminaWarning, match="indices of the left and right"):
        both = lamina.intersection(a, b)
    found, expected = lamina.to_shapely(both), a.intersection(b, align=True)
    assert found.crs == a.crs and found.area.equals(expected.area) and list(found.index) == list("abcd")
    assert lamina.to_shapely(lamina.union(both, a, align=True)).area.equals(expected.union(a, align=True).area)
    assert [each.area for each in lamina.intersection(a, b, align=False)] == [0.5, 0.5, 3]
    assert [each.area for each in lamina.intersection(a, a)] == [1, 2, 3]

    numbers = pd.Series({"a": 0, "b": 0, "c": 1})
    assert [round(each.area) for each in lamina.offset(a, numbers, join="miter")] == [9, 2, 3]
    assert lamina.dissolve(a, numbers)[1].area == 1
    with pytest.raises(lamina.InvalidArgumentError, match="index of the distances"):
        lamina.offset(b, numbers)


def test_lists_of_shapes_go_item_by_item():
    disc = Shape.circle((0, 0), 2)
    lens = disc & Shape.circle((1, 0), 2)
    results = lamina.intersection([disc, None, lens, "CIRCULARSTRING (0 1, 1 2, 2 1)"], SQUARE)
    assert results[0] == disc & SQUARE and results[1] is None and pickled(results[2]) == lens & SQUARE
    assert lamina.difference([SQUARE, TRIANGLE], disc)[1] == Geometry(TRIANGLE) - disc
    assert list(lamina.offset([disc, SQUARE], [1, 2])) == [lamina.offset(disc, 1), lamina.offset(SQUARE, 2)]
    assert shapely.area(lamina.to_shapely([disc, SQUARE], 1e-4)) == pytest.approx([4 * np.pi, 16], 1e-3)
    nested = lamina.union_all([SQUARE, [lens], lamina.Layer(lens)])
    assert pickled(nested) == nested and pickled(Shape([SQUARE, [lens]])).geoms[1].geoms == [lens]


@pytest.mark.parametrize("operand", [Shape.circle((0, 0), 1), Geometry(SQUARE), SQUARE, [SQUARE, BOWTIE], TRIANGLE,
                                     Foreign.__geo_interface__, {"type": SQUARE}], ids=type)
def test_any_operand_can_be_drawn(operand):
    assert "<path" in lamina.to_svg(operand)


def test_a_shape_without_arcs_is_rounded_to_a_grid():
    assert Shape(Geometry.box(0, 0, "1/3", 1)).rounded("0.1") == Shape(Geometry.box(0, 0, "0.3", 1))
    chord = Shape.circle((0, 0), 2) & "LINESTRING (-3 1, 3 1)"
    assert chord.rounded(grid="0.01")== Shape("LINESTRING (-173/100 1, 173/100 1)")
    with pytest.raises(lamina.InvalidArgumentError, match="flatten"):
        Shape.circle((0, 0), 1).rounded("0.1")


def test_a_grid_step_is_the_decimal_that_was_written():
    strip = Geometry.box(0, 0, 0.0091, 1)
    for step in 0.001, np.float32(0.001), np.float64(0.001):
        assert strip.rounded(step).area == lamina.round_features(strip, step)[0].area == Fraction(9, 1000)
    assert b"0.009 " in lamina.to_bytes(strip, "wkt", grid=0.001)
    assert lamina.triangulate(strip, grid=0.001).vertices[:, 0].max() == 0.009
    assert lamina.offset(strip, 1, grid=0.001, exact=True).area.denominator % 5 == 0
    assert Geometry.point("1/3", 0).rounded(2**-30).x.denominator == 2**30


def test_features_stay_apart_on_their_way_to_doubles():
    thirds = [Geometry.box(0, 0, "1/3", 1), Geometry.box("1/3", 0, 1, 1)]
    for value in Geometry(thirds), Shape(thirds), Geometry([SQUARE, BOWTIE]):
        assert len(value.to_shapely().geoms) == len(value.__geo_interface__["geometries"]) == 2
    discs = lamina.Layer([Shape.circle((0, 0), 1), Shape.circle((1, 0), 1)])
    assert shapely.area(lamina.to_shapely(discs, 1e-4).geoms) == pytest.approx([np.pi] * 2, 1e-3)


def test_rounding_a_line_keeps_its_course():
    track = lamina.clip(["LINESTRING (5 0, 2 1, 5 0)"], SQUARE)[0]
    assert list(track.to_shapely().coords) == [(4, 1 / 3), (2, 1), (4, 1 / 3)]


@pytest.mark.parametrize("fill, area", [
    *((name, 24) for name in ("even_odd", "evenodd", "even-odd", "EvenOdd", "EVEN ODD")),
    *((name, 28) for name in ("non_zero", "nonzero", "non-zero", "NonZero", "Positive"))])
def test_a_fill_rule_has_many_spellings(fill, area):
    both = [SQUARE, Geometry.box(2, 2, 6, 6)]
    assert lamina.union_all(both, fill=fill).area == lamina.Region(both, fill=fill).area == area


def test_shapes_pickle_exactly_with_their_irrational_vertices():
    lens = Shape.circle((0, 0), 1) & Shape.circle((1, 0), 1)
    with pytest.raises(lamina.OutOfRangeError):
        lens.wkt
    assert abs(lamina.area(lens, 30) - Fraction("1.228369698608756845544705751433")) < 1e-29  # 2π/3 - √3/2
    values = [lens, lens.transformed(lamina.Affine.rotation(30)), Shape([lens, SQUARE]).geoms[0],
              lamina.clip([lens], SQUARE)[0], lamina.split([lens], [SQUARE])[0].geometry,
              lamina.overlay(lens, SQUARE).faces[1].geometry, pickled(lamina.overlay(lens, SQUARE)).polygons()[1],
              pickled(lens) - SQUARE, pickled(lamina.Layer(lens)).features, lens.rounded(form="bulge")]
    assert all(value and pickled(value) == value for value in values)
    assert lens != lens.rounded() and lens.to_shapely(0.01).is_valid
    half = Shape.polygon([Arc((1, 0), (-1, 0), bulge=1)])
    assert pickled(half).paths == half.paths and half.paths[0][0].bulge == 1


def test_an_arc_takes_its_middle_by_name():
    with pytest.raises(TypeError):
        Arc((1, 0), (0, 1), (-1, 0))
    arc = Arc((1, 0), (-1, 0), middle=(0, 1))
    assert Shape.curve([arc]).wkt == "CIRCULARSTRING (1 0, 0 1, -1 0)" and Shape.curve([arc]).paths == [[arc]]


def test_shapes_compare_edge_for_edge_as_geometries_do():
    there, back = "CIRCULARSTRING (1 0, 0 1, -1 0)", "CIRCULARSTRING (-1 0, 0 1, 1 0)"
    assert Shape(there) == Shape(there) != Shape(back)
    assert Shape([there, back]) != Shape([back, there])
    assert len({hash(Shape.circle((x, 0), 1)) for x in range(2, 9)}) == 7
    disc = Shape.circle((0, 0), 1)
    lens, other = disc & Shape.circle((1, 0), 1), disc & Shape.circle((0, 1), 1)
    assert len({lens, Shape.circle((1, 0), 1) & disc, other}) == 2


def test_a_long_history_pickles_without_recursion():
    shape, far = Shape.circle((0, 0), 1) & Shape.circle((1, 0), 1), lamina.Affine.translation(1, 0)
    for _ in range(1200):
        shape = shape.transformed(far)
    assert pickled(shape) == shape


@pytest.mark.parametrize("error, call", [
    (lamina.InvalidArgumentError, lambda: Arc((1, 0), (-1, 0), middle=(0, 1), bulge=1)),
    (lamina.OperandTypeError, lambda: Shape.curve([((0, 0), (1, 0))])),
    (lamina.InvalidArgumentError, lambda: Geometry(np.zeros((5, 3)))),
    (lamina.InvalidArgumentError, lambda: Geometry(np.zeros(5))),
    (lamina.InvalidArgumentError, lambda: Geometry(np.zeros(()))),
    (lamina.InvalidArgumentError, lambda: Geometry(np.zeros((2,) * 6))),
    (lamina.InvalidArgumentError, lambda: Geometry([(0, 0), (1,), (1, 1)])),
    (lamina.InvalidArgumentError, lambda: Geometry([(0, 0), (1, np.nan), (1, 1)])),
    (lamina.InvalidArgumentError, lambda: Geometry.point(Decimal("inf"), 0)),
    (lamina.InvalidArgumentError, lambda: lamina.voronoi(np.zeros((2, 2, 2)))),
    (lamina.InvalidArgumentError, lambda: lamina.union([SQUARE], [SQUARE, SQUARE])),
    (lamina.InvalidArgumentError, lambda: lamina.union(SQUARE, SQUARE, fill="odd")),
    (lamina.InvalidArgumentError, lambda: lamina.union(SQUARE, SQUARE, threads=-1)),
    (lamina.InvalidArgumentError, lambda: Geometry(SQUARE).rounded(0)),
    (lamina.InvalidArgumentError, lambda: Geometry(SQUARE).origin(7, 0)),
    (lamina.InvalidArgumentError, lambda: Shape.circle((0, 0), 1).to_shapely()),
    (lamina.InvalidArgumentError, lambda: lamina.clip([SQUARE], "LINESTRING (0 0, 1 0, 1 1, 0 0)")),
    (lamina.LimitError, lambda: Geometry.point(Decimal("1e999999999"), 0)),
    (lamina.OperandTypeError, lambda: Geometry(np.zeros((3, 2), complex))),
    (lamina.OperandTypeError, lambda: lamina.union(SQUARE, None)),
    (lamina.OperandTypeError, lambda: lamina.verify_offset(SQUARE, Shape.circle((0, 0), 1), 1, 2)),
    (lamina.BadInputError, lambda: Geometry("POLYGON ((0 0, 1")),
    (lamina.BadInputError, lambda: Geometry(shapely.Polygon(TRIANGLE).wkb[:-3])),
    (lamina.BadInputError, lambda: Geometry({"type": "Polygon"})),
    (lamina.OutOfRangeError, lambda: Geometry.point(10**400, 0).to_shapely()),
    (lamina.TooManyVerticesError, lambda: lamina.overlay(SQUARE, TRIANGLE, max_vertices=3)),
    (lamina.InvalidArgumentError, lambda: lamina.write("a\0.wkt", SQUARE)),
    (lamina.FileError, lambda: lamina.read("no such file.wkt")),
    (TypeError, lambda: lamina.union(SQUARE, SQUARE, colour="red")),
])
def test_bad_input_raises(error, call):
    with pytest.raises(error):
        call()


@pytest.mark.parametrize("match, call", [
    ("Z", lambda: Geometry(shapely.Point(1, 2, 3))),
    ("Z", lambda: Geometry([shapely.Point(1, 2, 3)])),
    ("Z", lambda: Geometry("POINT Z (1 2 3)")),
    ("Z", lambda: Geometry({"type": "Point", "coordinates": [1, 2, 3]})),
    ("polygons vanished: 1", lambda: Geometry(SQUARE).rounded(100)),
    ("propert", lambda: lamina.to_bytes(lamina.Layer([SQUARE], [{"a": 1}]), "wkt")),
])
def test_a_loss_warns_at_the_line_of_the_caller(match, call):
    with pytest.warns(lamina.LaminaWarning, match=match) as caught:
        call()
    assert caught[0].filename == __file__


@pytest.mark.parametrize("yes", [np.True_, 1])
def test_a_flag_may_be_any_truth_value(yes):
    for flag in "within", "exact":
        assert lamina.offset(SQUARE, 1, **{flag: yes}) == lamina.offset(SQUARE, 1, **{flag: True})
    assert lamina.from_wkt("POINT (0.1 0)", decimal=yes).wkt == "POINT (1/10 0)"
    assert lamina.read(b"POINT (0.1 0)", decimal=yes).features.geoms[0].wkt == "POINT (1/10 0)"
    assert len(lamina.triangulate(SQUARE, exact=yes)) == 2


def test_a_layer_with_unwritable_text_is_refused_by_name():
    with pytest.raises(lamina.OperandTypeError, match="crs must be a str, not int"):
        lamina.to_bytes(lamina.Layer([SQUARE], crs=3857), "geojson")
    with pytest.raises(lamina.InvalidArgumentError, match="a property holds a lone surrogate"):
        lamina.to_bytes(lamina.Layer([SQUARE], [{"file": "\udcff"}]), "csv")

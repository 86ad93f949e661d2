"""A drawing becomes the cut that was meant, with its layers and its units."""
import math
import pickle

import pytest
import shapely
from cases import SQUARE

import lamina
from lamina import Affine, Geometry, Layer, Shape

pytestmark = pytest.mark.filterwarnings("ignore:.*(gap|open|skipped):lamina.LaminaWarning")


def groups(*codes_and_values):
    return "".join(f"{each}\n" for each in codes_and_values)


def lines(layer, *points, more=()):
    return "".join(groups(0, "LINE", 8, layer, *more, 10, p[0], 20, p[1], 11, q[0], 21, q[1])
                   for p, q in zip(points, points[1:]))


def rectangle(layer, left, bottom, right, top, **more):
    return lines(layer, (left, bottom), (right, bottom), (right, top), (left, top), (left, bottom), **more)


def dxf(*entities):
    layers = "".join(groups(0, "LAYER", 2, name, 70, 0, 62, colour)
                     for name, colour in (("EDGE", 1), ("HOLES", 3), ("MARKS", 5)))
    return (groups(0, "SECTION", 2, "HEADER", 9, "$INSUNITS", 70, 4, 0, "ENDSEC", 0, "SECTION", 2, "TABLES", 0, "TABLE",
                   2, "LAYER") + layers + groups(0, "ENDTAB", 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES")
            + "".join(entities) + groups(0, "ENDSEC", 0, "EOF")).encode()


OUTLINE, MARK = rectangle("EDGE", 0, 0, 70, 30), lines("MARKS", (40, 10), (55, 20))
PLATE = dxf(OUTLINE, rectangle("HOLES", 10, 10, 20, 20), MARK)


def written(value, **options):
    return lamina.read(lamina.to_bytes(value, "dxf", **options))


def test_a_cut_has_the_units_the_layers_and_the_open_strokes_of_its_drawing():
    plate = lamina.read(PLATE)
    assert plate.path_layers == ["EDGE", "HOLES", "MARKS"] and plate.deviation == 0
    for source in plate, pickle.loads(pickle.dumps(plate)), Shape(plate):
        cut = written(pickle.loads(pickle.dumps(lamina.offset(source, 2))))
        part, mark = cut.features.geoms
        assert cut.units == "millimetres" and cut.path_layers == plate.path_layers
        assert [(layer.name, layer.colour) for layer in cut.drawing_layers] == [("EDGE", 1), ("HOLES", 3), ("MARKS", 5)]
        assert part.area == pytest.approx(2500 + 4 * math.pi - 36) and mark.wkt == "LINESTRING (40 10, 55 20)"
    assert written(lamina.insets(plate, 4.5, 20)).path_layers.count("MARKS") == 1
    assert len(lamina.offsets(plate, [1, 2])) == 2
    with pytest.warns(lamina.LaminaWarning, match="R12"):
        assert b"AC1009" in lamina.to_bytes(lamina.offset(plate, 2), "dxf", r12=True)


def test_lines_grow_if_they_are_meant_to_or_are_the_users_own():
    beside = lines("MARKS", (80, 0), (80, 30))
    assert lamina.offset(lamina.read(dxf(OUTLINE, beside), open=True), 1).geom_type == "MultiPolygon"
    with_line = lamina.union(lamina.read(dxf(OUTLINE)), "LINESTRING (80 0, 80 30)")
    assert lamina.offset(with_line, 1).geom_type == "MultiPolygon"


@pytest.mark.parametrize("make", [
    lambda plate: plate, lambda plate: plate.features - Geometry.box(60, -5, 80, 5), lambda plate: plate.features.geoms,
    lambda plate: plate.features.transformed(Affine.rotation(90) @ Affine.translation(200, 0)),
    lambda plate: (Shape(plate) - Shape.circle((70, 0), 4)).flatten(0.1).transformed(Affine(xx=3)),
    lambda plate: lamina.offset(plate, 1, flatten=0.01, grid=0.001)])
def test_any_result_keeps_its_layers(make):
    hole = groups(0, "CIRCLE", 8, "HOLES", 10, 15, 20, 15, 40, 5)
    for drawing in dxf(OUTLINE, rectangle("HOLES", 10, 10, 20, 20)), dxf(OUTLINE, hole):
        assert written(make(lamina.read(drawing))).path_layers == ["EDGE", "HOLES"]


def test_an_offset_adds_the_deviation_of_a_curve():
    entity = groups(0, "ELLIPSE", 8, "EDGE", 10, 0, 20, 0, 11, 30, 21, 0, 40, 0.4, 41, 0, 42, math.tau)
    ellipse = lamina.read(dxf(entity), curve_tolerance=0.2)
    drawn = shapely.multipoints([(30 * math.cos(k / 100), 12 * math.sin(k / 100)) for k in range(629)])
    assert 0 < ellipse.deviation <= 0.21
    assert Layer(ellipse.features.transformed(Affine.scaling(3))).deviation >= 3 * ellipse.deviation
    for cut in lamina.offset(ellipse, 1).flatten(1e-4, "outside"), lamina.offset(ellipse, 1, flatten=0.1, grid=0.001):
        assert cut.to_shapely().exterior.distance(drawn) >= 1
    exact = lamina.offset(ellipse, 1, exact=True)
    assert pickle.loads(pickle.dumps(exact)) == exact


def test_a_drawing_whose_arcs_cross_is_pickled_whole():
    slot = lamina.read(dxf(OUTLINE, *(groups(0, "CIRCLE", 8, "HOLES", 10, x, 20, 15, 40, 5) for x in (20, 23))))
    back = pickle.loads(pickle.dumps(slot))
    assert back == slot and written(lamina.offset(back, 1)).path_layers == ["EDGE", "HOLES"]


def test_flattening_for_an_offset_takes_its_side():
    disc = Shape.circle((0, 0), 7)
    assert lamina.offset(disc, 2, flatten=0.3).to_shapely().exterior.distance(shapely.Point(0, 0)) >= 9


def test_a_drawing_in_doubt_is_an_error_that_a_keyword_settles():
    tabbed = dxf(lines("EDGE", (1, 0), (70, 0), (70, 30), (0, 30), (0, 0)))
    with pytest.raises(lamina.BadInputError, match="weld=.*open=True|open=True.*weld="):
        lamina.read(tabbed)
    assert lamina.read(tabbed, weld=1.5).features.area == 2100
    assert lamina.read(tabbed, open=True).features.length == 199
    with pytest.warns(lamina.LaminaWarning):
        assert lamina.read(tabbed, mark_doubts=True).open_ends == [(0, 0), (1, 0)]

    crossing = dxf(OUTLINE, rectangle("HOLES", 60, 10, 80, 20))
    with pytest.raises(lamina.BadInputError, match="fill="):
        lamina.read(crossing)
    assert [lamina.read(crossing, fill=rule).features.area for rule in ("nonzero", "even-odd")] == [2200, 2100]
    with pytest.warns(lamina.LaminaWarning):
        assert sorted(lamina.read(crossing, mark_doubts=True).crossings) == [(70, 10), (70, 20)]


def test_broken_lines_are_read_on_request():
    drawing = dxf(OUTLINE, rectangle("HOLES", 10, 10, 20, 20, more=(6, "HIDDEN")))
    assert [lamina.read(drawing, broken_lines=wanted).features.area for wanted in (False, True)] == [2100, 2000]


def test_welding_obeys_a_fill_rule_and_tells_what_it_trimmed():
    bodies = [Geometry.line_string([(x, 0), (x + 4, 0), (x + 4, 4), (x, 4), (x, 0)]).transformed(Affine(dy=x))
              for x in (0, 2)]
    assert lamina.weld(bodies, 0, fill="nonzero").shape.area == 28
    welding = lamina.weld("MULTILINESTRING ((0 0, 4.01 0), (4 -0.01, 4 4, 0 4, 0 0))", 0.1)
    assert welding.shape.area == Geometry(SQUARE).area and welding.trimmed == 2 and list(welding.path_sources) == [0]

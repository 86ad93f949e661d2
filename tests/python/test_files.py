"""What a file, a frame or a mapping holds beside its coordinates reaches the output."""
import datetime
import errno
import json
import os
import pickle
import stat
from decimal import Decimal
from fractions import Fraction

import geopandas
import numpy as np
import pandas as pd
import pytest
import shapely
from cases import SQUARE, TRIANGLE, frame

import lamina
from lamina import Geometry, Layer, Region, Shape

box = Geometry.box
RING = {"type": "Polygon", "coordinates": [[[0, 0], [4, 0], [4, 4], [0, 0]]]}
COLLECTION = {
    "type": "FeatureCollection", "name": "wells", "licence": {"id": "CC0"},
    "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::3006"}},
    "features": [
        {"type": "Feature", "id": 17, "title": "first", "properties": {"title": "own"}, "geometry": RING | {"z": 1}},
        {"type": "Feature", "id": "b", "properties": {"id": "other", "depth": [1, None]}, "geometry": RING},
        {"type": "Feature", "properties": {"id": 3}, "geometry": None},
    ],
}


def geojson(features):
    return json.loads(lamina.to_bytes(features, "geojson"))


def drawing(geometry, units):
    return lamina.read(lamina.to_bytes(Layer(geometry, units=units), "dxf"))


@pytest.mark.parametrize("source", [
    COLLECTION, json.dumps(COLLECTION), lamina.read(json.dumps(COLLECTION).encode()),
    pickle.loads(pickle.dumps(Layer(COLLECTION))), Layer(Layer(COLLECTION))], ids=lambda value: type(value).__name__)
def test_geojson_is_written_as_it_was_given(source):
    assert geojson(source) == COLLECTION


def test_properties_carry_their_id_and_members_to_another_layer():
    layer = Layer(COLLECTION)
    assert layer.properties[0] == {"id": 17, "title": "own"} and layer.members == {"licence": {"id": "CC0"}}
    layer.properties[0]["id"] = 18
    area = {"type": "FeatureCollection", "source": "a survey", "features": [{"type": "Feature", "geometry": RING}]}
    written = geojson(Layer(lamina.clip(layer, area)[:1], layer.properties[:1]))
    assert written == COLLECTION | {"features": [COLLECTION["features"][0] | {"id": 18}]}
    assert geojson(COLLECTION["features"])["features"] == COLLECTION["features"]
    assert geojson(COLLECTION["features"][1])["features"] == COLLECTION["features"][1:2]
    assert geojson([Layer(COLLECTION), Layer(COLLECTION)])["features"] == 2 * COLLECTION["features"]


def test_the_geo_interface_of_a_layer_has_its_crs_its_ids_and_its_members():
    mapping = Layer(COLLECTION).__geo_interface__
    assert (mapping["crs"], mapping["licence"]) == (COLLECTION["crs"], COLLECTION["licence"])
    assert [feature.get("id") for feature in mapping["features"]] == [17, "b", None]
    assert shapely.geometry.shape(mapping["features"][0]["geometry"]).area == 8
    assert Layer([SQUARE], [{"a": object}]).__geo_interface__["features"][0]["properties"] == {"a": object}


def test_a_number_keeps_its_digits_until_it_is_changed():
    text = b'{"type":"Feature","geometry":null,"properties":{"a":1.50,"b":0.12345678901234567890,"c":1}}'
    layer = lamina.read(text)
    layer.properties[0]["c"] = True
    assert b'"a":1.50,"b":0.12345678901234567890,"c":true' in lamina.to_bytes(layer, "geojson").replace(b" ", b"")


def test_a_frame_is_written_with_its_columns_and_its_crs(tmp_path):
    plots = frame([SQUARE, None], count=pd.array([2**62 + 1, None], "Int64"), rate=[np.nan, np.inf], ok=[True, False],
                  use=pd.Categorical(["råg", None]), day=pd.to_datetime(["2020-02-03 04:05", None]),
                  date=[datetime.date(2021, 1, 2), None], price=[Decimal("1.10"), None], tags=[np.array([1, 2]), []],
                  centre=geopandas.GeoSeries([shapely.Point(2, 2), None])).set_axis(pd.Index(["x", "y"], name="plot"))
    lamina.write(tmp_path / "plots.geojson", plots)
    back = lamina.read(tmp_path / "plots.geojson")
    assert back.crs == "EPSG:3857" and back.properties == [
        dict(plot="x", count=2**62 + 1, rate=None, ok=True, use="råg", day="2020-02-03T04:05:00", date="2021-01-02",
             price=1.1, tags=[1, 2], centre="POINT (2 2)"),
        dict(plot="y", count=None, rate="Infinity", ok=False, use=None, day=None, date=None, price=None, tags=[],
             centre=None)]
    assert Layer(plots.geometry).properties == [{"plot": "x"}, {"plot": "y"}]
    assert Layer(frame([SQUARE], a=[1]).set_index("a", drop=False)).properties == [{"a": 1}]
    assert lamina.overlay(plots[["use", "geometry"]]).faces[1].properties == [{"plot": "x", "use": "råg"}]


@pytest.mark.parametrize("crs", [4326, 25832, "ESRI:54009", "+proj=laea +lat_0=51 +lon_0=7 +datum=WGS84"])
def test_geopandas_reads_the_same_crs_back(tmp_path, crs):
    series = geopandas.GeoSeries([shapely.box(0, 0, 1, 1)], crs=crs)
    lamina.write(tmp_path / "out.geojson", lamina.offset(series, 1))
    assert geopandas.read_file(tmp_path / "out.geojson").crs.equals(series.crs, ignore_axis_order=True)


def test_an_srid_survives():
    tagged = shapely.set_srid(shapely.from_wkt(SQUARE), 3006)
    for source in tagged, [tagged], "SRID=3006;" + SQUARE:
        assert lamina.to_bytes(lamina.union_all(source), "wkt") == f"SRID=3006;{SQUARE}\n".encode()
    assert shapely.get_srid(shapely.from_wkb(lamina.to_bytes(tagged, "wkb"))) == 3006
    assert lamina.to_bytes(tagged, "wkt", srid=False) == f"{SQUARE}\n".encode()


RESULTS = {
    "union": lambda a: lamina.union(TRIANGLE, a), "operator": lambda a: a.features - TRIANGLE,
    "items": lambda a: lamina.intersection(a.features.geoms, TRIANGLE), "offset": lambda a: lamina.offset(a, 1),
    "offsets": lambda a: lamina.offsets(a, [1, 2]), "each offset": lambda a: lamina.offset(a.features.geoms, 1),
    "inset": lambda a: lamina.insets(a, 1, 5), "opening": lambda a: lamina.opening(a, 1), "repair": lamina.repair,
    "clip": lambda a: lamina.clip([TRIANGLE], a), "split": lambda a: lamina.split(a, [SQUARE])[0].geometry,
    "dissolve": lambda a: lamina.dissolve(a, "k")["k"], "hull": lamina.convex_hull, "rounded": lamina.round_features,
    "sum": lambda a: lamina.minkowski_sum(TRIANGLE, a), "region": lambda a: Region(TRIANGLE) | a,
    "region's offset": lambda a: lamina.offset(Region(a), 1), "map": lambda a: lamina.overlay(a).polygons(),
    "map's layer": lambda a: Layer(lamina.overlay(a).to_layer().features),
    "cells": lambda a: lamina.voronoi([(1, 1)], a),
    "triangles": lambda a: lamina.triangulate(a).polygons(), "weld": lambda a: lamina.weld(a, 0).shape,
    "arcs": lambda a: Shape(a) - Shape.circle((4, 1), 2), "flattened": lambda a: Shape(a).rounded().flatten(1),
    "moved": lambda a: a.features.transformed(lamina.Affine.translation(1, 1)),
}


@pytest.mark.parametrize("name", RESULTS)
def test_a_result_is_written_in_the_units_and_the_system_of_its_operands(name):
    result = pickle.loads(pickle.dumps(RESULTS[name](drawing(SQUARE, "inches"))))
    written = lamina.to_bytes(result, "dxf")
    assert Layer(result).units == "inches"
    assert b"$INSUNITS 70 1 " in b" ".join(written.split()) and b"$MEASUREMENT 70 0 " in b" ".join(written.split())
    assert Layer(RESULTS[name](Layer(SQUARE, crs="EPSG:3006"))).crs == "EPSG:3006"


def test_operands_are_converted_exactly_to_the_units_of_the_first():
    plate, hole, disc = drawing(box(0, 0, 50, 50), "mm"), drawing(box(0, 0, 1, 1), "in"), Shape.circle((0, 0), 1)
    left = 2500 - Fraction("25.4") ** 2
    calls = [lambda: lamina.difference(plate, hole), lambda: Region(plate) - hole, lambda: Region(plate) - Region(hole),
             lambda: lamina.difference([plate.features], [hole.features])[0],
             lambda: lamina.clip(plate, hole, "outside")[0],
             lambda: max(lamina.overlay(plate, hole).polygons(), key=lambda face: face.area)]
    for call in calls:
        with pytest.warns(lamina.LaminaWarning, match="converted to millimetres"):
            result = call()
        assert result.area == left and Layer(result).units == "millimetres"
    with pytest.warns(lamina.LaminaWarning, match="converted"):
        assert lamina.relate(plate, Layer(box(2, 0, 3, 1), units="in")).disjoint
        both = lamina.union_all([plate, Layer(disc & Shape.circle((1, 0), 1), units="in")])
    assert pickle.loads(pickle.dumps(both)) == both and both.bounds[1] == pytest.approx(-25.4 * 3**0.5 / 2)
    corrected = lamina.read(lamina.to_bytes(hole, "dxf"), units="mm")
    assert lamina.difference(plate, corrected).area == 2499


def test_what_a_layer_is_told_reaches_its_features():
    layer = drawing(SQUARE, "inches")
    layer.units, layer.crs = "millimetres", frame([]).crs
    assert (layer.features.geoms[0].units, layer.features.crs, layer.features.area) == ("millimetres", "EPSG:3857", 16)
    layer.crs = ""
    assert b"$MEASUREMENT 70 1 " in b" ".join(lamina.to_bytes(layer.features, "dxf").split())


@pytest.mark.parametrize("call", [
    lamina.union, lamina.clip, lamina.split, lamina.overlay, lamina.relate, lamina.minkowski_sum,
    lambda a, b, **more: lamina.union_all([a, b], **more), lambda a, b, **more: Region(a).apply("union", b, **more),
    lambda a, b, **more: lamina.to_svg({"a": a, "b": b}, **more)])
@pytest.mark.parametrize("other", [Layer(SQUARE, crs="EPSG:3006"), json.dumps(RING), "SRID=4326;" + SQUARE], ids=type)
def test_operands_in_different_reference_systems_are_refused(call, other):
    with pytest.raises(lamina.InvalidArgumentError, match="ignore_crs"):
        call(frame([SQUARE]), other)
    assert call(frame([SQUARE]), other, ignore_crs=True) is not None


def test_a_written_file_keeps_its_mode_and_its_links(tmp_path):
    target, soft, hard = (tmp_path / f"{name}.wkt" for name in ("target", "soft", "hard"))
    target.write_text("old")
    target.chmod(0o640)
    soft.symlink_to(target)
    hard.hardlink_to(target)
    lamina.write(soft, SQUARE)
    assert hard.read_text() == SQUARE + "\n" and soft.is_symlink() and stat.S_IMODE(target.stat().st_mode) == 0o640
    with pytest.raises(lamina.FileError) as caught:
        lamina.write(tmp_path / "absent" / "out.wkt", SQUARE)
    assert caught.value.errno == errno.ENOENT and caught.value.filename.endswith("out.wkt")


@pytest.mark.skipif(os.geteuid() == 0, reason="root may write any file")
def test_a_read_only_file_is_refused(tmp_path):
    (target := tmp_path / "out.wkt").touch(0o444)
    with pytest.raises(lamina.FileError, match="Permission"):
        lamina.write(target, SQUARE)


def test_standard_output_is_written_through_its_descriptor(capfd):
    os.write(1, b"before\n")
    lamina.write("/dev/stdout", SQUARE, "wkt")
    assert capfd.readouterr().out == f"before\n{SQUARE}\n"

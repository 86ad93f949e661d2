"""lamina.geopandas beside GeoPandas, row by row."""
import warnings

import geopandas
import numpy as np
import pandas as pd
import pytest
import shapely
from cases import BOWTIE, HOWS, SQUARE, frame, lattice_rings, parcels
from hypothesis import given
from hypothesis import strategies as st
from shapely import box

import lamina
import lamina.geopandas as lg

pytestmark = pytest.mark.filterwarnings("ignore:`keep_geom_type")


def assert_agree(ours, theirs, tolerance=1e-9):
    """The same frame, but for where each ring starts and the last digits of crossings."""
    assert type(ours) is type(theirs) and ours.crs == theirs.crs and ours.geometry.name == theirs.geometry.name
    pd.testing.assert_index_equal(ours.index, theirs.index)
    if isinstance(ours, geopandas.GeoDataFrame):
        pd.testing.assert_series_equal(ours.dtypes, theirs.dtypes)
        pd.testing.assert_frame_equal(*(pd.DataFrame(each.drop(columns=each.geometry.name)) for each in (ours, theirs)))
    for a, b in zip(ours.geometry, theirs.geometry):
        assert (a is None) == (b is None)
        if a is not None:
            assert a.is_valid and a.is_empty == b.is_empty
            assert a.geom_type == b.geom_type
            assert a.is_empty or a.hausdorff_distance(b) <= tolerance
            assert abs(a.area - b.area) <= tolerance * b.length


def caught(call):
    with warnings.catch_warnings(record=True) as found:
        warnings.simplefilter("always")
        return call(), [str(warning.message)[:30] for warning in found if issubclass(warning.category, UserWarning)]


CELLS = frame([box(0, 0, 2, 2), box(2, 0, 4, 2), box(7, 7, 8, 8)], id=[1, 2, 3])
WHEEL = shapely.Point(5, 5).buffer(4.5, quad_segs=80) - shapely.Point(5, 5).buffer(1)
PAIRS = {
    "polygons": (parcels(1), parcels(2)),
    "lines": (parcels(1, kind="lines"), parcels(2)),
    "points": (parcels(1, kind="points"), parcels(2)),
    "large polygon": (parcels(1).set_geometry(parcels(1).scale(0.5, 0.5)), frame([WHEEL], id=[5])),
    "touching": (CELLS, frame([box(4, 0, 5, 2), box(1, 1, 2, 3), box(8, 8, 9, 9)], id=[4, 5, 6])),
    "apart": (CELLS, frame([box(20, 20, 21, 21)], id=[4])),
    "equal": (CELLS, CELLS),
    "missing": (frame([SQUARE, None, "POLYGON EMPTY"], id=[1, 2, 3]), frame([None, box(1, 1, 5, 5)], id=[4, 5])),
    "renamed": (parcels(1).rename_geometry("shape"), parcels(2).rename_geometry("outline")),
    "multi-index": (parcels(1).set_index(["zone", "use"]), parcels(2).set_index("zone")),
    "no right rows": (CELLS, CELLS.iloc[:0]),
    "no left rows": (CELLS.iloc[:0], CELLS),
}


@pytest.mark.parametrize("how", HOWS)
@pytest.mark.parametrize("case", PAIRS)
def test_overlay(case, how):
    for keep in (None, False) if case in ("touching", "missing", "lines") else (None,):
        (ours, our_warnings), (theirs, their_warnings) = (
            caught(lambda: module.overlay(*PAIRS[case], how, keep)) for module in (lg, geopandas))
        assert_agree(ours, theirs)
        assert our_warnings == their_warnings


def test_overlay_refuses_and_warns_as_geopandas_does():
    for module in lg, geopandas:
        with pytest.warns(UserWarning, match="CRS mismatch"):
            assert module.overlay(CELLS, CELLS.set_crs(None, allow_override=True)).crs == CELLS.crs
        with pytest.raises(ValueError, match="`how` was"):
            module.overlay(CELLS, CELLS, "both")
        with pytest.raises(NotImplementedError, match="df2 contains mixed"):
            module.overlay(CELLS, frame([SQUARE, "POINT (1 1)"]))


@pytest.mark.parametrize("call", [lg.overlay, lg.clip])
def test_frames_in_two_reference_systems_are_refused(call):
    degrees = CELLS.set_crs(4326, allow_override=True)
    with pytest.raises(lamina.InvalidArgumentError, match="(?s)EPSG:4326.*ignore_crs"):
        call(CELLS, degrees, keep_geom_type=True)
    assert call(CELLS, degrees, keep_geom_type=True, ignore_crs=True).area.sum() == 9


@pytest.mark.parametrize("line, inside, outside", [
    ("LINESTRING (3 3, 2 1, 1 2)", "LINESTRING (3 3, 2 1, 1 2)", None),
    ("LINESTRING (6 1, -2 1)", "LINESTRING (4 1, 0 1)", "MULTILINESTRING ((6 1, 4 1), (0 1, -2 1))"),
    ("LINESTRING (6 1, 1 1, 6 1)", "LINESTRING (4 1, 1 1, 4 1)", "MULTILINESTRING ((6 1, 4 1), (4 1, 6 1))"),
    ("MULTILINESTRING ((2 1, 1 1), (5 1, 2 1))", "MULTILINESTRING ((2 1, 1 1), (4 1, 2 1))", "LINESTRING (5 1, 4 1)"),
    ("LINESTRING (3 3, 1 1, 3 1, 1 3)", "LINESTRING (3 3, 1 1, 3 1, 1 3)", None),
    ("LINESTRING (5 0, 2 1, 5 0)", "LINESTRING (4 0.3333333333333333, 2 1, 4 0.3333333333333333)",
     "MULTILINESTRING ((5 0, 4 0.3333333333333333), (4 0.3333333333333333, 5 0))")])
def test_a_line_keeps_its_direction_its_parts_and_its_length(line, inside, outside):
    track, area = frame([line]), frame([SQUARE])
    inside, outside = [shapely.from_wkt(inside)], [shapely.from_wkt(outside)] if outside else []
    for mask in area, frame([box(0, 0, 2.5, 4), box(2.5, 0, 4, 4)]), (0, 0, 4, 4):
        assert list(lg.clip(track, mask).geometry) == inside
    assert list(lg.clip(track, area, round_together=True).geometry) == inside
    assert list(lg.overlay(track, area, "identity").geometry) == inside + outside
    assert list(lg.overlay(area, track, "union", keep_geom_type=False).geometry.drop(1)) == inside + outside


def test_lines_keep_their_course_among_lines_and_in_collections():
    track, road = frame(["LINESTRING (9 0, 1 0, 9 0)"]), frame(["LINESTRING (0 0, 2 0, 3 0, 3 5)"])
    assert lg.overlay(track, road, "identity").geometry.to_wkt().tolist() == [
        "LINESTRING (3 0, 1 0, 3 0)", "MULTILINESTRING ((9 0, 3 0), (3 0, 9 0))"]
    assert lg.clip(frame(["LINESTRING (2 2, 2 0, 1 0, 1 3, 1 1)"]), (0, 0, 4, 4)).geometry[0].wkt == (
        "MULTILINESTRING ((2 2, 2 0), (1 0, 1 3, 1 1))")
    mixed = frame(["GEOMETRYCOLLECTION (LINESTRING (6 1, 1 1, 2 1), POLYGON ((4 2, 5 2, 5 3, 4 3, 4 2)))"])
    assert lg.clip(mixed, frame([SQUARE])).geometry[0].wkt == "MULTILINESTRING ((4 1, 1 1, 2 1), (4 3, 4 2))"
    touching = frame(["LINESTRING (5 5, 4 4, 6 2, 2 2)"])
    assert lg.clip(touching, frame([SQUARE])).geometry[0].wkt == (
        "GEOMETRYCOLLECTION (LINESTRING (4 2, 2 2), POINT (4 4))")


def test_dissolved_lines_keep_their_direction_and_are_cut_where_they_meet():
    rivers = frame(["LINESTRING (4 0, 2 0)", "LINESTRING (3 0, 0 0)", "LINESTRING (1 1, 1 -1)"])
    assert lg.dissolve(rivers).geometry[0].wkt == (
        "MULTILINESTRING ((4 0, 2 0), (2 0, 1 0), (1 0, 0 0), (1 1, 1 0), (1 0, 1 -1))")


@given(lattice_rings, lattice_rings, st.sampled_from([shapely.Polygon, shapely.LineString]))
def test_the_pieces_of_any_line_add_up_to_it(path, ring, kind):
    line, other = shapely.LineString(path), kind(ring)
    pieces = lg.overlay(frame([line]), frame([other]), "identity", keep_geom_type=True)
    assert pieces.length.sum() == pytest.approx(line.length)


def test_invalid_input_works():
    stray = shapely.Polygon(box(20, 20, 21, 21).exterior, [box(0, 0, 1, 1).exterior])
    invalid = frame([BOWTIE, stray], id=[1, 2])
    with pytest.raises(shapely.errors.GEOSException):
        geopandas.clip(invalid, box(0, 0, 3, 3))
    assert lg.clip(invalid, box(0, 0, 3, 3), sort=True).area.tolist() == [4.5, 1]
    assert lg.overlay(invalid, frame([SQUARE]), make_valid=False).area.tolist() == [8, 1]
    assert lg.dissolve(invalid).area.tolist() == [9.5]
    assert lg.buffer(invalid, 0).area.tolist() == [8, 2]


def test_rings_nest_as_everywhere_else():
    shell, a, b = (box(*bounds).exterior for bounds in ((0, 0, 9, 9), (1, 1, 4, 4), (3, 3, 6, 6)))
    plates = frame([shapely.Polygon(shell, [a, b]), shapely.Polygon(a, [shell])], id=[1, 2])
    assert lg.clip(plates, (-1, -1, 10, 10), sort=True).area.tolist() == [64, 72]
    assert lg.overlay(plates, frame([box(20, 20, 21, 21)]), "difference").area.tolist() == [64, 72]
    assert lg.buffer(plates, 0).area.tolist() == lg.dissolve(plates, "id").area.tolist() == [64, 72]


def test_a_row_does_not_depend_on_the_others_unless_asked():
    left, right = PAIRS["polygons"]
    whole, part = lg.overlay(left, right), lg.overlay(left.iloc[:5], right)
    assert whole.to_wkb().geometry[:len(part)].tolist() == part.to_wkb().geometry.tolist()
    assert_agree(lg.overlay(left, right, round_together=True), whole)


@pytest.mark.parametrize("arguments", [
    {}, {"by": "zone"}, {"by": ["zone", "flag"], "as_index": False}, {"by": "use"}, {"by": "use", "observed": True},
    {"by": "zone", "sort": False, "aggfunc": {"rate": ["sum", "max"]}}, {"level": 0}, {"by": "gap", "dropna": False},
    {"by": "gap", "aggfunc": "sum", "numeric_only": True}, {"by": lambda plot: plot % 2}], ids=str)
def test_dissolve(arguments):
    plots = parcels(1).assign(gap=[1.5, np.nan, 2] * 10)
    plots.loc[plots.index[:2], "geometry"] = None
    assert_agree(lg.dissolve(plots, **arguments), plots.dissolve(**arguments))


def test_dissolve_to_a_grid():
    plots = parcels(1)
    result = lg.dissolve(plots, "zone", grid_size=0.001)
    assert (shapely.get_coordinates(result.geometry) == shapely.get_coordinates(result.geometry).round(3)).all()
    assert_agree(result, plots.dissolve("zone", grid_size=0.001), 0.01)


MIXED = frame([box(0, 0, 2, 2), box(4, 0, 5, 1), "LINESTRING (-1 1, 9 1)", "LINESTRING (0 0, 4 0)", "POINT (4 4)",
               "MULTIPOINT (0 0, 1 1)", "POINT (9 9)", None, "POLYGON EMPTY"], id=range(9))


@pytest.mark.parametrize("gdf, mask, arguments", [
    (parcels(1), parcels(2), {}), (parcels(1), WHEEL, {"sort": True}), (PAIRS["large polygon"][0], WHEEL, {}),
    (parcels(1, kind="lines").geometry, parcels(2).geometry, {}), (parcels(1, kind="points"), WHEEL, {}),
    (parcels(1), (2, 2, 7, 8), {}), (parcels(1), box(50, 50, 51, 51), {}), (parcels(1), shapely.Polygon(), {}),
    (CELLS, CELLS.iloc[:0].total_bounds, {}),
    (MIXED, box(0, 0, 4, 4), {}), (MIXED, (0, 0, 4, 4), {}), (CELLS, box(2, 1, 7, 7), {"keep_geom_type": True}),
    (CELLS, box(0, 0, 1, 1) | box(2, 1, 3, 2), {"keep_geom_type": True})], ids=lambda value: type(value).__name__)
def test_clip(gdf, mask, arguments):
    assert_agree(lg.clip(gdf, mask, **arguments), geopandas.clip(gdf, mask, **arguments))


@pytest.mark.parametrize("kind, distance, arguments", [
    ("polygons", 0.5, {}), ("polygons", -0.1, {}), ("points", np.linspace(1, 2, 6), {"quad_segs": 32}),
    ("lines", 0.1, {"cap_style": "flat", "join_style": "bevel"}), ("lines", 0.1, {"cap_style": 3, "join_style": 2}),
    ("lines", 0.1, {"single_sided": True}), ("lines", -0.1, {"single_sided": True, "join_style": "mitre"}),
    ("lines", 0, {}), ("points", np.nan, {})])
def test_buffer(kind, distance, arguments):
    plots = parcels(3, 6, kind)
    plots.iloc[1, plots.columns.get_loc("geometry")] = None
    assert_agree(lg.buffer(plots, distance, **arguments), plots.buffer(distance, **arguments), 0.003)


def test_a_buffer_is_never_nearer_than_asked():
    plots = parcels(1, 6)
    assert (lg.buffer(plots, 0.5, quad_segs=2).boundary.distance(plots) >= 0.5).all()
    with pytest.warns(lamina.LaminaWarning, match="geographic CRS"):
        lg.buffer(plots.set_crs(4326, allow_override=True), 1)


def test_a_shapefile_is_clipped_and_written_again(tmp_path):
    parcels(1)[["id", "geometry"]].to_file(tmp_path / "in.shp", index=False)
    plots = geopandas.read_file(tmp_path / "in.shp")
    lg.clip(plots, WHEEL).to_file(tmp_path / "out.shp")
    assert_agree(geopandas.read_file(tmp_path / "out.shp"), plots.clip(WHEEL).reset_index(drop=True))

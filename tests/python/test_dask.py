"""lamina.dask gives the bytes of lamina.geopandas, in this process and on a cluster."""
import os
import signal
import sys
from pathlib import Path

import dask
import dask_geopandas
import geopandas
import numpy as np
import pandas as pd
import pytest
import shapely
from cases import HOWS, frame, lattice_rings, parcels
from dask.callbacks import Callback
from distributed import Client, LocalCluster
from hypothesis import given, settings
from hypothesis import strategies as st
from shapely import box

import lamina
import lamina.dask as ld
import lamina.geopandas as lg

pytestmark = pytest.mark.filterwarnings("ignore:`keep_geom_type")
MEMORY_LIMIT = 600 * 2**20


def spread(gdf, partitions, known=False):
    with dask.config.set({"dataframe.convert-string": False}):
        result = dask_geopandas.from_geopandas(gdf, npartitions=partitions, sort=False)
    if known:
        result.calculate_spatial_partitions()
    return result


def assert_same(lazy, expected, scheduler="sync", **leniency):
    found = lazy.compute(scheduler=scheduler)
    assert found.crs == lazy.crs == expected.crs and list(lazy.columns) == list(found.columns)
    if isinstance(expected.index, pd.RangeIndex):
        found = found.reset_index(drop=True)
    pd.testing.assert_frame_equal(found.to_wkb(), expected.to_wkb(), check_exact=True, **leniency)


@pytest.mark.parametrize("how", HOWS)
@pytest.mark.parametrize("lefts, rights, known", [(1, 3, False), (3, 2, True)])
def test_overlay(how, lefts, rights, known):
    left, right = parcels(1, 20), parcels(2, 20)
    assert_same(ld.overlay(spread(left, lefts, known), spread(right, rights, known), how), lg.overlay(left, right, how))


@settings(max_examples=settings().max_examples // 5)
@given(st.lists(lattice_rings, min_size=2, max_size=5), st.lists(lattice_rings, min_size=2, max_size=6))
def test_degenerate_input_gives_the_same_bytes_too(a, b):
    left, right = (frame(map(shapely.Polygon, rings), id=np.arange(len(rings)) / 2) for rings in (a, b))
    assert_same(ld.overlay(left, spread(right, 3), "union"), lg.overlay(left, right, "union"))
    assert_same(ld.clip(left, spread(right, 3)), lg.clip(left, right, sort=True).reset_index(drop=True))
    assert_same(ld.dissolve(spread(right, 3)), lg.dissolve(right))


@pytest.mark.parametrize("arguments", [
    {}, {"by": "zone", "sort": False}, {"by": "use"}, {"by": "zone", "aggfunc": {"rate": "sum", "id": "median"}},
    {"by": ["zone", "flag"], "aggfunc": "last", "as_index": False}, {"level": "plot"}], ids=str)
def test_dissolve(arguments):
    plots = parcels(1)
    assert_same(ld.dissolve(spread(plots, 6), **arguments), lg.dissolve(plots, **arguments))


def test_dissolve_into_several_partitions():
    plots = parcels(1)
    result = ld.dissolve(spread(plots, 3), ["zone", "flag"], split_out=3)
    found = result.compute(scheduler="sync").sort_index()
    assert result.npartitions == 3 and found.to_wkb().equals(lg.dissolve(plots, ["zone", "flag"]).to_wkb())


@pytest.mark.parametrize("mask", [parcels(2), box(2, 2, 6, 6), (2, 2, 6, 6), (50, 50, 51, 51)], ids=type)
def test_clip(mask):
    plots = parcels(1)
    lazy_mask = spread(mask, 5) if isinstance(mask, geopandas.GeoDataFrame) else mask
    assert_same(ld.clip(spread(plots, 3, known=True), lazy_mask), lg.clip(plots, mask, sort=True))


def test_frames_that_were_shuffled_in_space():
    left, right = (parcels(seed)[["id", "geometry"]] for seed in (1, 2))
    with dask.config.set(scheduler="sync"):
        found = ld.overlay(*(spread(each, 3).spatial_shuffle() for each in (left, right))).compute()
    assert found.sort_values(["id_1", "id_2"], ignore_index=True).to_wkb().equals(lg.overlay(left, right).to_wkb())


def test_nothing_runs_early_and_only_partitions_that_meet_are_paired():
    left, right = (spread(frame([box(10 * i + d, 0, 10 * i + d + 2, 2) for i in range(6)]), 6, known=True)
                   for d in (0, 1))
    tasks = []
    with Callback(pretask=lambda key, *_: tasks.append(key)):
        result, _, _ = ld.overlay(left, right), ld.dissolve(left), ld.clip(left, right)
    assert not tasks
    assert sum("intersections" in key[0] for key in result.__dask_graph__()) == 6


def test_spatial_partitions_of_another_geometry_are_not_trusted():
    cells = frame([box(10 * i, 0, 10 * i + 2, 2) for i in range(2)])
    above = frame(cells.translate(0, 50))
    moved, mask = spread(cells.assign(above=above.geometry), 2, known=True), spread(above, 2, known=True)
    assert ld.clip(moved["above"], mask).compute(scheduler="sync").area.tolist() == [4, 4]
    moved["geometry"] = moved["above"]
    assert ld.overlay(moved[["geometry"]], mask).compute(scheduler="sync").area.tolist() == [4, 4]


@pytest.mark.parametrize("partitions", [2, 6])
@pytest.mark.parametrize("shift", [1.5, 25])
def test_stale_spatial_partitions_change_no_result(partitions, shift):
    left, right = (frame([box(5 * i + d, 0, 5 * i + d + 2, 2) for i in range(12)], id=np.arange(12) / 2)
                   for d in (0, 1))
    moved = left.set_geometry(left.translate(shift).scale(4, 1))
    stale, fresh = spread(left, partitions, known=True), spread(right, partitions, known=True)
    stale["geometry"] = stale.geometry.translate(shift).scale(4, 1)
    stale = stale.persist(scheduler="sync")
    stale.spatial_partitions = spread(left, partitions, known=True).spatial_partitions
    assert_same(ld.overlay(stale, fresh, "union"), lg.overlay(moved, right, "union"))
    assert_same(ld.overlay(fresh, stale), lg.overlay(right, moved))
    assert_same(ld.clip(fresh, stale), lg.clip(right, moved, sort=True).reset_index(drop=True))
    assert ld.clip(stale, fresh).spatial_partitions is None


def test_reference_systems_must_agree_with_each_other_and_with_the_partitions():
    metres = spread(frame([box(0, 0, 1, 1)]), 1)
    degrees = metres.set_crs(4326, allow_override=True)
    mislabelled = degrees.map_partitions(lambda part: part, meta=metres._meta)
    for call in ld.overlay, ld.clip:
        with pytest.raises(lamina.InvalidArgumentError, match="ignore_crs"):
            call(metres, degrees)
        assert len(call(metres, degrees, ignore_crs=True).compute(scheduler="sync")) == 1
    for result in ld.overlay(metres, mislabelled), ld.dissolve(mislabelled):
        with pytest.raises(lamina.InvalidArgumentError, match="a partition is in EPSG:4326"):
            result.compute(scheduler="sync")


@settings(max_examples=settings().max_examples // 5)
@given(st.lists(lattice_rings, min_size=3, max_size=5), st.lists(lattice_rings, min_size=2, max_size=4))
def test_lines_give_the_same_bytes_too(a, b):
    lines, areas = frame(map(shapely.LineString, a)), frame(map(shapely.Polygon, b))
    assert_same(ld.overlay(lines, spread(areas, 3), "identity"), lg.overlay(lines, areas, "identity"))
    assert_same(ld.clip(lines, spread(areas, 3)), lg.clip(lines, areas, sort=True).reset_index(drop=True))
    assert_same(ld.dissolve(spread(lines, 3)), lg.dissolve(lines))


def test_a_partition_of_collections_loses_no_line():
    lines = frame(["LINESTRING (0 0, 1 1)", "GEOMETRYCOLLECTION (LINESTRING (2 0, 2 3))"])
    result = ld.overlay(spread(lines, 2), frame([box(8, 8, 9, 9)]), "difference")
    assert result.compute(scheduler="sync").length.max() == 3


def test_one_row_does_not_gather_the_other_frame():
    result = ld.overlay(frame([box(-5, -5, 15, 15)]), spread(parcels(1), 3))
    assert result.map_partitions(len).compute(scheduler="sync").tolist() == [10, 10, 10]


@pytest.fixture(scope="module")
def client():
    with (LocalCluster(host="127.0.0.1", n_workers=2, threads_per_worker=1, processes=True,
                       dashboard_address="127.0.0.1:0", memory_limit=MEMORY_LIMIT, silence_logs=50) as cluster,
          Client(cluster, set_as_default=False) as client):
        yield client


def test_geoparquet_goes_in_and_out_of_a_cluster(client, tmp_path):
    left, right = (parcels(seed)[["id", "zone", "geometry"]] for seed in (1, 2))
    for name, gdf in ("left", left), ("right", right):
        spread(gdf, 3).to_parquet(tmp_path / name)
    sides = [dask_geopandas.read_parquet(tmp_path / name) for name in ("left", "right")]
    ld.overlay(*sides, "union").to_parquet(tmp_path / "out", compute_kwargs={"scheduler": client})
    assert_same(dask_geopandas.read_parquet(tmp_path / "out"), lg.overlay(left, right, "union"), check_dtype=False)
    assert_same(ld.dissolve(sides[0], "zone"), lg.dissolve(left, "zone"), client, check_index_type=False)
    assert_same(ld.clip(*sides), lg.clip(left, right, sort=True), client, check_dtype=False)


def test_warnings_reach_the_client(client):
    with pytest.warns(lamina.LaminaWarning, match="Z and M"):
        ld.dissolve(spread(frame(["POINT Z (1 2 3)"]), 1)).compute(scheduler=client)


@pytest.mark.filterwarnings("ignore:Sending large graph")
def test_an_overlay_that_does_not_fit_one_worker(client):
    """Each of 6,400 pieces has a copy of a long text, so that it is large but quick."""
    left = frame([box(i, 0, i + 1, 80) for i in range(80)], deed=pd.array(["x" * 150_000] * 80, "str"))
    right = frame([box(0, i, 80, i + 1) for i in range(80)])
    workers = client.run(os.getpid)
    result = ld.overlay(spread(left, 40), right)
    sizes = result.map_partitions(lambda part: part.deed.memory_usage(deep=True), meta=(None, int))
    assert sizes.sum().compute(scheduler=client) > 1.5 * MEMORY_LIMIT
    assert client.run(os.getpid) == workers
    if sys.platform == "linux":
        statuses = client.run(Path("/proc/self/status").read_text).values()
        peaks = [1024 * int(status.split("VmHWM:")[1].split()[0]) for status in statuses]
        print("The workers' peaks:", peaks)
        assert max(peaks) < MEMORY_LIMIT


def test_a_worker_is_killed_halfway(client, tmp_path):
    def die_once(part, partition_info=None):
        if partition_info["number"] == 4 and not (tmp_path / "died").exists():
            (tmp_path / "died").touch()
            os.kill(os.getpid(), signal.SIGKILL)
        return part

    left, right = parcels(1), parcels(2)
    result = ld.overlay(spread(left, 3), spread(right, 3), "union")
    assert_same(result.map_partitions(die_once, meta=result._meta), lg.overlay(left, right, "union"), client)
    assert (tmp_path / "died").exists()

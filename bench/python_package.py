"""Times the installed Python package beside GeoPandas and Shapely, conversions included."""
import argparse
import math
import statistics
import sys
import tempfile
import time
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import geopandas
import shapely

import lamina
import lamina.geopandas
from inputs import Inputs
from report import Table, at_least, at_most
from timing import number


def race(runs: int, *jobs: Callable[[], Any]) -> tuple[list[float], list[Any]]:
    """The median seconds of interleaved runs, and the last results."""
    seconds: list[list[float]] = [[] for _ in jobs]
    results: list[Any] = [None] * len(jobs)
    for _ in range(runs):
        for i, job in enumerate(jobs):
            start = time.perf_counter()
            results[i] = job()
            seconds[i].append(time.perf_counter() - start)
    return list(map(statistics.median, seconds)), results


def read_frames(inputs: Inputs, name: str) -> list[Any]:
    layers = [shapely.from_wkt(file.read_text().splitlines()) for file in inputs.files(name)]
    return [geopandas.GeoDataFrame({"id": range(len(layer))}, geometry=layer) for layer in layers]


def frames(inputs: Inputs, runs: int) -> bool:
    table = Table("Seconds on one thread. The dissolves get valid input, since GeoPandas raises on any other.",
                  "job                  ", "lamina", "GeoPandas", "times", "target     ", "rows", "areas")
    a, b = read_frames(inputs, "counties")
    valid = a.set_geometry(a.make_valid(method="structure", keep_collapsed=False))
    valid["strip"] = valid.bounds.minx.rank(method="first") // 64

    def overlay(how: str, **more: Any) -> list[Callable[[], Any]]:
        return [partial(module.overlay, a, b, how, **more) for module in (lamina.geopandas, geopandas)]

    def dissolve(by: str | None) -> list[Callable[[], Any]]:
        return [partial(call, valid, by) for call in (lamina.geopandas.dissolve, geopandas.GeoDataFrame.dissolve)]

    jobs = {"overlay, intersection": overlay("intersection"), "overlay, union": overlay("union"),
            "dissolve": dissolve(None), "dissolve, 64 a group": dissolve("strip")}
    agree = True
    for name, both in jobs.items():
        seconds, (ours, theirs) = race(runs, *both)
        close = math.isclose(ours.area.sum(), theirs.area.sum(), rel_tol=1e-6)
        agree &= close
        table.row(name, *map(number, seconds), *at_least(seconds[1] / seconds[0], 3),
                  f"{len(ours)}, {len(theirs)}", "agree" if close else "DIFFER")
    return agree


def single(inputs: Inputs, runs: int) -> bool:
    table = Table("Microseconds for one intersection of two Shapely 12-gons.",
                  "result    ", "lamina", "Shapely", "share", "target     ")
    a, b = read_frames(inputs, "small")
    pairs = [pair for pair in zip(a.geometry[:4000], b.geometry) if all(shapely.is_valid(pair))]
    seconds, results = race(runs, lambda: [lamina.intersection(*pair) for pair in pairs],
                            lambda: [lamina.intersection(*pair).to_shapely() for pair in pairs],
                            lambda: [shapely.intersection(*pair) for pair in pairs])
    for name, ours in zip(("exact", "Shapely's"), seconds):
        table.row(name, *(number(1e6 * each / len(pairs)) for each in (ours, seconds[2])),
                  *at_most(ours / seconds[2], 2))
    return math.isclose(shapely.area(results[1]).sum(), shapely.area(results[2]).sum(), rel_tol=1e-9)


def peak_megabytes() -> int:
    """Of this process. getrusage() would count the size of the one that started it."""
    return int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) // 1024


def workers(inputs: Inputs, runs: int) -> bool:
    import dask_geopandas
    from distributed import Client

    import lamina.dask

    table = Table("The overlay of 16 copies of the counties, side by side, from GeoParquet to GeoParquet.",
                  "workers", "seconds", "gain", "rows", "peak MB of each")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        layers = read_frames(inputs, "counties")
        step = 2 * max(abs(layer.total_bounds).max() for layer in layers)
        for side, layer in zip("ab", layers):
            (folder / side).mkdir()
            for k in range(16):
                layer.set_geometry(layer.translate(k * step)).to_parquet(folder / side / f"{k}.parquet")

        def job() -> None:
            a, b = (dask_geopandas.read_parquet(folder / side) for side in "ab")
            lamina.dask.overlay(a, b, keep_geom_type=True).to_parquet(folder / "out", overwrite=True)

        found = []
        for count in 1, 2:
            with Client(n_workers=count, threads_per_worker=1, dashboard_address="127.0.0.1:0") as client:
                client.run(lambda: bool(__import__("lamina.dask")))
                client.run(warnings.filterwarnings, "ignore", "rounding lost")
                (seconds,), _ = race(runs, job)
                found.append((seconds, len(dask_geopandas.read_parquet(folder / "out"))))
                peaks = client.run(peak_megabytes).values()
            table.row(str(count), number(seconds), number(found[0][0] / seconds), str(found[-1][1]),
                      ", ".join(map(str, peaks)))
    return found[0][1] == found[1][1]


def main() -> int:
    suites = {suite.__name__: suite for suite in (frames, single, workers)}
    parser = argparse.ArgumentParser(description=__doc__, epilog="The exit status is 1 if answers differ.")
    parser.add_argument("--only", choices=suites, action="append")
    parser.add_argument("--from", dest="given", type=Path, metavar="FOLDER", help="as for scripts/bench")
    parser.add_argument("--runs", type=int, default=3)
    arguments = parser.parse_args()
    warnings.filterwarnings("ignore", "`keep_geom_type|rounding lost")
    inputs = Inputs(Path(__file__).parents[1] / "build-bench/workloads", 1, arguments.given)
    print(f"Medians of {arguments.runs} runs, beside GeoPandas {geopandas.__version__}, "
          f"Shapely {shapely.__version__} and GEOS {shapely.geos_version_string}.")
    return 0 if all([suites[name](inputs, arguments.runs) for name in arguments.only or suites]) else 1


if __name__ == "__main__":
    sys.exit(main())

"""Handles, threads and signals cannot harm the interpreter."""
import gc
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from cases import SQUARE, TRIANGLE
from hypothesis import given
from hypothesis import strategies as st

import lamina
from lamina import Geometry, Region

# Millions of crossings: minutes of work, if nothing stops it.
SCRIBBLE = np.random.default_rng(1).random((8000, 2))


def test_a_handle_keeps_its_subdivision_alive():
    edge = lamina.overlay(SQUARE).edges[0]
    gc.collect()
    assert len(edge.cycle) == 4


def test_a_handle_does_not_pass_to_the_next_record_with_its_index():
    plane = lamina.overlay(SQUARE)
    corner, (old,) = plane.vertices[0], plane.insert_segment((0, 0), (4, 4))
    plane.remove(old)
    (new,) = plane.insert_segment((0, 4), (4, 0))
    assert new.index == old.index and new != old and corner.point == (0, 0)
    for use in lambda: old.twin, lambda: old.geometry, lambda: plane.remove(old):
        with pytest.raises(lamina.StaleHandleError):
            use()
    with pytest.raises(lamina.InvalidArgumentError):
        plane.copy().remove(new)


points = st.tuples(st.integers(0, 4), st.integers(0, 4))


@given(st.lists(st.one_of(st.tuples(points, points), st.integers(0, 999)), max_size=20))
def test_after_any_edits_a_handle_is_stale_just_if_its_record_is_gone(edits):
    plane, seen = lamina.overlay(SQUARE, TRIANGLE), set()
    for edit in edits:
        cells = plane.vertices + plane.half_edges
        seen.update(cells, plane.faces)
        if isinstance(edit, tuple):
            plane.insert_segment(*edit)
        elif cells:
            plane.remove(cells[edit % len(cells)])
    plane.validate()
    for cell in seen - {*plane.vertices, *plane.half_edges, *plane.faces}:
        with pytest.raises(lamina.StaleHandleError):
            cell.layers


def test_threads_take_turns_at_a_region():
    a, b = Region(Geometry.box(0, 0, 200, 4)), Region(SQUARE)

    def cut(i):
        a.apply("difference", Geometry.box(i, 0, i + 1, 1))
        return b.contains(a) if i % 2 else a.contains(b)

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(cut, range(200)))
    assert a == Region(Geometry.box(0, 1, 200, 4))


def test_a_callback_cannot_get_into_a_region_that_is_being_changed():
    teeth = [Geometry.box(2 * i, 0, 2 * i + 1, 100) for i in range(50)]
    region = Region(teeth)
    with pytest.raises(lamina.InvalidArgumentError, match="middle of another call"):
        region.apply("union", region.transformed(lamina.Affine(0, 1, 1, 0)), progress=lambda share: region.is_empty)
    assert region.area == 5000


def test_a_long_call_lets_other_threads_run_and_stops_on_ctrl_c():
    signal.signal(signal.SIGINT, signal.default_int_handler)  # A job in the background ignores it.
    threading.Timer(0.1, signal.raise_signal, [signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt) as caught:
        lamina.overlay(SCRIBBLE, max_vertices=3_000_000)  # Which it would pass in the end.
    assert caught.value.__context__ is None


@pytest.mark.parametrize("call", [
    lambda **more: lamina.Shape.circle((0, 0), 1).flatten(1e-10, **more),
    lambda **more: lamina.offset(lamina.Shape.circle((0, 0), 1), 1, flatten=1e-10, **more),
    lambda **more: lamina.voronoi(SCRIBBLE, **more), lambda **more: lamina.delaunay(SCRIBBLE, **more)])
def test_long_calls_report_progress_and_so_hear_ctrl_c(call):
    def interrupt(share):
        signal.raise_signal(signal.SIGINT)

    signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        call(progress=interrupt)


@pytest.mark.parametrize("no", [False, np.False_])
def test_progress_cancels(no):
    with pytest.raises(lamina.CancelledError):
        lamina.union_all(SCRIBBLE, progress=lambda share: no)


def test_the_interpreter_exits_while_daemon_threads_work():
    program = """
import threading, time, lamina
def work():
    while True:
        lamina.union_all([(0, 0), (3, 1), (3, 0), (0, 2)]).area
for _ in range(4):
    threading.Thread(target=work, daemon=True).start()
time.sleep(0.1)
"""
    assert subprocess.run([sys.executable, "-c", program]).returncode == 0

"""Pickles that an earlier release wrote open whole. Run this file with a release to store its pickle."""
import pickle
import sys
from fractions import Fraction
from pathlib import Path

import pytest
from cases import BOWTIE, SQUARE, TRIANGLE

import lamina
from lamina import Geometry, Layer, Region, Shape

STORED = sorted((Path(__file__).parent / "pickles").glob("*.pickle"))


def values():
    lens = Shape.circle((0, 0), 3) & Shape.circle((2, 0), 3)
    fields = Layer([SQUARE, TRIANGLE], [{"crop": "råg", "yield": 1.5}, {"crop": None}], "fields", "EPSG:3006", "metres")
    fields.open_ends = [(Fraction(1, 3), Fraction(2))]
    return {
        "doubles": Geometry(BOWTIE),
        "fractions": Geometry(SQUARE) & TRIANGLE,
        "long numbers": Geometry.point(10**5000, 1),
        "collection": Geometry([SQUARE, "POINT (9 9)"]),
        "bulge": Shape.polygon([lamina.Arc((1, 0), (-1, 0), bulge=1)]),
        "empty shape": Shape(),
        "lens": lens,
        "moved": lens.transformed(lamina.Affine.translation(1, 2)),
        "member": Shape([lens, SQUARE]).geoms[0],
        "filled": lamina.union(lens, SQUARE, fill="non_zero"),
        "offset": lamina.offset(lens, 1, exact=True),
        "offsets": lamina.offsets(lens, [1, 2], exact=True)[1],
        "inset": lamina.insets(lens, 1, 5, exact=True)[0],
        "clipped": lamina.clip([lens], SQUARE)[0],
        "piece": lamina.split([lens], [SQUARE])[0].geometry,
        "dissolved": lamina.dissolve([lens, SQUARE], "aa")["a"],
        "repaired": lamina.repair(lens),
        "face": lamina.overlay(lens, SQUARE).faces[1].geometry,
        "layer": fields,
        "curved layer": Layer([lens], [{"n": 1}], units="inches"),
        "region": Region(TRIANGLE),
        "unbounded region": ~Region(TRIANGLE),
        "affine": lamina.Affine.rotation(30),
        "defect": lamina.check(BOWTIE),
        "welding": lamina.weld("MULTILINESTRING ((0 0, 4 0, 4 4), (4 4, 0 4, 0 0))", 0.1),
        "triangles": lamina.triangulate(SQUARE),
        "map": lamina.overlay(fields),
        "curved map": lamina.overlay(Layer([lens], [{"n": 1}], crs="EPSG:3006"), SQUARE),
    }


def content(value):
    if isinstance(value, lamina.Subdivision):
        return value.counts, value.polygons(), [face.properties for face in value.faces]
    if isinstance(value, lamina.Triangulation):
        return value.polygons()
    if isinstance(value, lamina.Welding):
        return value.shape.area, value.sources, value.open_ends, value.gaps, repr(value)[:7]
    return value


@pytest.mark.parametrize("path", STORED, ids=lambda path: path.stem)
def test_a_stored_pickle_opens_whole(path):
    stored, expected = pickle.loads(path.read_bytes()), values()
    assert stored.keys() == expected.keys()
    for name, value in stored.items():
        assert content(value) == content(pickle.loads(pickle.dumps(value))) == content(expected[name]), name
    with pytest.warns(lamina.LaminaWarning, match="metres"):
        assert lamina.to_bytes(stored["layer"], "geojson") == lamina.to_bytes(expected["layer"], "geojson")
    assert stored["map"].to_layer().crs == "EPSG:3006"
    assert lamina.read(lamina.to_bytes(lamina.offset(stored["curved layer"], 1), "dxf")).units == "inches"


if __name__ == "__main__":
    Path(sys.argv[1]).write_bytes(pickle.dumps(values()))

"""Input with arcs, in each command."""
import json
import math
import re
import shutil
import subprocess
import unittest

from command import CommandTest, box


def disc(x, y, radius):
    return f"CURVEPOLYGON (CIRCULARSTRING ({x - radius} {y}, {x + radius} {y}, {x - radius} {y}))"


def points(wkt):
    return [(float(x), float(y)) for x, y in re.findall(r"([-+\d.e]+) ([-+\d.e]+)", wkt)]


LENS = 2 * math.pi / 3 - math.sqrt(3) / 2


class CurvesTest(CommandTest):
    def setUp(self):
        super().setUp()
        self.a, self.b = self.file("a.wkt", disc(0, 0, 1)), self.file("b.wkt", disc(1, 0, 1))

    def test_a_boolean_writes_valid_arcs(self):
        for name in "lens.wkt", "lens.wkb", "lens.csv":
            self.run_lamina("intersection", self.a, self.b, "-o", name)
            self.assertEqual(self.output("check", name), "feature 0: valid\n")
            stats = self.stats("union", name)
            self.assertAlmostEqual(stats["area"], LENS, 14)
            self.assertEqual((stats["polygons"], stats["holes"], stats["rounding"]["flattened"]), (1, 0, 0))

    def test_straight_and_curved_operands_mix(self):
        self.assertEqual(self.output("difference", self.file("plate.wkt", box(-2, -2, 2, 2)), self.a),
                         "CURVEPOLYGON ((-2 -2, 2 -2, 2 2, -2 2, -2 -2), CIRCULARSTRING (1 0, 0 -1, -1 0, 0 1, 1 0))\n")

    def test_an_irrational_result_has_exact_statistics_but_no_exact_text(self):
        self.assertIn('"area": 1.2283696986087568,', self.output("intersection", self.a, self.b, "--exact", "--stats"))
        self.assertEqual(self.stats("overlay", self.a, self.b, "--exact")["vertices"], 4)
        for command in "intersection", "overlay":
            self.assert_refused("irrational", command, self.a, self.b, "--exact")
            self.assert_refused("irrational", command, self.a, self.b, "--exact", "--stats", "-o", "lens.wkt")
        self.assertFalse((self.folder / "lens.wkt").exists())
        self.assertEqual(self.output("union", "-", "--decimal", "--exact", input=disc(0, 0, 0.1)),
                         "CURVEPOLYGON (CIRCULARSTRING (-1/10 0, 1/10 0, -1/10 0))\n")

    def test_what_cannot_take_arcs_names_the_flag_that_helps(self):
        dots = self.file("dots.wkt", "MULTIPOINT (0 0, 0.5 0)")
        for words in (["union", self.a, "-o", "out.geojson"], ["union", self.a, "--grid", "0.001"],
                      ["overlay", self.a, self.b, "-o", "out.geojson"], ["overlay", self.a, "-o", "out.lamina"],
                      ["overlay", self.a, "--grid", "0.001"], ["triangulate", self.a],
                      ["verify", "offset", self.a, self.a, "--band", "0,0.1"],
                      ["voronoi", dots, self.a], ["minkowski", self.a, self.b],
                      ["clip", self.a, self.b, "--grid", "0.001"]):
            with self.subTest(words):
                self.assert_refused("--flatten T", *words)
                self.assertNotIn("CIRC", self.output(*words, "--flatten", "0.01"))
        self.assert_refused("needs --flatten", "union", self.a, "--flatten-side", "inside")
        self.assert_refused("positive", "union", self.a, "--flatten", "0")
        row = self.file("row.wkt", "".join(disc(3 * i, 0, 1) for i in range(20)))
        self.assert_refused("--max-vertices", "clip", row, row, "--flatten", "0.001", "--max-vertices", "500")

    def test_a_straight_result_needs_no_flattening(self):
        inner = self.file("inner.wkt", box(0, 0, 0.5, 0.5))
        self.run_lamina("intersection", self.a, inner, "-o", "out.geojson")
        self.assertEqual(json.loads(self.text("out.geojson"))["features"][0]["geometry"]["type"], "Polygon")
        line = self.file("line.wkt", "LINESTRING (-2 0.5, 2 0.5)")
        self.assertEqual(self.output("intersection", self.a, line, "--grid", "0.01"),
                         "LINESTRING (-0.87 0.5, 0.87 0.5)\n")

    def test_the_side_is_that_of_the_result(self):
        plate = self.file("plate.wkt", box(-2, -2, 2, 2))
        for side, low, high in ("inside", 0, 0.01), ("outside", -0.01, 0):
            ring = points(self.output("difference", plate, self.a, "--flatten", "0.01", "--flatten-side", side))[5:]
            middles = [((x + u) / 2, (y + v) / 2) for (x, y), (u, v) in zip(ring, ring[1:])]
            self.assertTrue(middles and all(low <= math.hypot(*p) - 1 <= high for p in ring + middles), side)

    def test_a_shared_arc_stays_shared(self):
        round_part = disc(0, 0, 13)
        saddle = "CURVEPOLYGON (COMPOUNDCURVE ((12 5, 12 20, -5 20, -5 12), CIRCULARSTRING (-5 12, 5 12, 12 5)))"
        both = self.file("both.csv", f'WKT,part\n"{round_part}",disc\n"{saddle}",saddle\n')
        apart = [self.file("disc.wkt", round_part), self.file("saddle.wkt", saddle)]
        for side in ("nearest", "inside", "outside"):
            flatten = ("--flatten", "0.2", "--flatten-side", side)
            merged = self.file("merged.csv", "")
            self.output("union", both, "--by", "part", *flatten, "-o", merged)
            for words in ([merged], [both, *flatten], [*apart, *flatten]):
                self.assertEqual(len(self.output("overlay", *words).splitlines()), 2)

    def test_flattened_input_keeps_its_meaning(self):
        halves = self.file("halves.wkt", "CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (0 0, 1 1, 2 0), (2 0, 0 0)))\n"
                           "CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (0 0, 1 1, 2 0), (2 0, 2 2, 0 2, 0 0)))")
        square = self.file("square.wkt", box(0, 0, 2, 2))
        self.assertEqual(self.output("relate", halves, square, "--flatten", "0.1", "--flatten-side", "inside"),
                         "2FFF1FFF2\n")
        self.assertEqual(len(self.output("overlay", halves, "--flatten", "0.001").splitlines()), 2)
        dot = self.file("dot.wkt", "POINT (1 0.5)")
        for fill, matrix in ("negative", "0F2FF1FF2"), ("positive", "FF2FF10F2"):
            self.assertEqual(self.output("relate", halves, dot, "--flatten", "0.1", "--fill", fill), matrix + "\n")
        nested = self.file("nested.wkt", disc(0, 0, 2) + disc(0, 0, 1))
        lines = self.output("overlay", nested, "--fill", "evenodd", "--flatten", "0.1").splitlines()
        self.assertEqual([line.split("\t")[1] for line in lines], ["1:0", "-"])

    def test_relate_finds_where_a_circle_touches(self):
        self.assertEqual(self.output("relate", self.a, self.file("far.wkt", disc(3, 4, 4))), "FF2F01212\n")
        self.assertEqual(self.output("relate", self.file("box.wkt", box(-1, -1, 1, 1)), self.a), "212F01FF2\n")

    def test_verify_judges_arcs_as_they_are(self):
        for name in "both.wkt", "both.dxf":
            self.run_lamina("union", self.a, self.b, "-o", name)
            self.assertIn("right", self.output("verify", "union", self.a, self.b, name))
        self.assertIn("wrong", self.output("verify", "union", self.a, self.b, "both.wkt", "--tolerance", "0", status=1))
        self.assertIn("right", self.output("verify", "union", self.a, self.b, "both.wkt", "--flatten", "0.01"))
        words = self.output("verify", "union", self.a, self.b, self.a, "-o", "fault.svg", status=1)
        self.assertIn("should be in", words)
        self.assertAlmostEqual(float(words.split()[-1]), math.pi - LENS, 14)
        self.run_lamina("union", self.a, self.b, "--flatten", "0.01", "-o", "flat.wkt")
        self.assertIn("wrong", self.output("verify", "union", self.a, self.b, "flat.wkt", status=1))
        self.assertIn("right", self.output("verify", "union", self.a, self.b, "flat.wkt", "--tolerance", "0.01"))

    def test_verify_does_not_mend_a_curved_result(self):
        both = self.file("both.wkt", f"MULTISURFACE ({disc(0, 0, 1)}, {disc(1, 0, 1)})")
        for more in [], ["--flatten", "0.01"]:
            self.assertIn("invalid", self.output("verify", "union", self.a, self.b, both, *more, status=1))

    def test_an_overlay_has_labels_and_properties(self):
        lines = [line.split("\t") for line in self.output("overlay", self.a, self.b).splitlines()]
        self.assertEqual([cover for _, cover in lines], ["1:0", "1:0 2:0", "2:0"])
        self.assertAlmostEqual(self.stats("union", self.file("face.wkt", lines[1][0]))["area"], LENS, 14)
        table = self.file("t.csv", f'WKT,name\n"{disc(0, 0, 1)}",hub\n')
        self.run_lamina("overlay", table, self.b, "-o", "faces.csv")
        self.assertEqual(re.findall(r'\)",(.*)', self.text("faces.csv")), ['"hub",', '"hub","0"', ',"0"'])

    def test_groups_dissolve(self):
        table = self.file("t.csv", f'WKT,kind\n"{disc(0, 0, 1)}",x\n"{disc(9, 0, 1)}",y\n"{disc(1, 0, 1)}",x\n')
        stats = self.stats("union", table, "--by", "kind", "-o", "kinds.csv")
        self.assertAlmostEqual(stats["area"], 3 * math.pi - LENS, 13)
        self.assertEqual(self.text("kinds.csv").splitlines()[2], f'"{disc(9, 0, 1)}","y"')

    def test_clipping_keeps_features_and_properties(self):
        roads = self.file("roads.csv", 'WKT,name\n"LINESTRING (3 0, -3 0)",high\n"POINT (9 9)",far\n')
        zones = self.file("zones.csv", f'WKT,zone\n"{disc(0, 0, 1)}",a\n"{disc(2, 0, 1)}",b\n')
        self.run_lamina("clip", roads, zones, "--split", "-o", "pieces.csv")
        self.assertEqual(self.text("pieces.csv").splitlines()[1:],
                         ['"LINESTRING (3 0, 1 0)","high","b"', '"LINESTRING (1 0, -1 0)","high","a"'])
        self.assertEqual(self.output("clip", roads, self.a, "--outside"),
                         "MULTILINESTRING ((3 0, 1 0), (-1 0, -3 0))\nPOINT (9 9)\n")
        stats = self.stats("clip", zones, self.b)
        self.assertEqual(stats["features"], 2)
        self.assertAlmostEqual(stats["area"], 2 * LENS, 14)

    def test_points_are_located_exactly(self):
        dots = self.file("dots.wkt", "MULTIPOINT (3/5 4/5, 0.6 0.8, 0 0, -1 0)")
        cells = [line.split("\t")[1] for line in self.output("locate", self.a, dots).splitlines()]
        self.assertEqual([cell.split()[0] for cell in cells], ["edge", "face", "face", "vertex"])
        self.assertEqual(cells[1:3], ["face 0", "face 1"])
        self.assert_refused("the map comes first", "locate", dots, self.a)

    def test_info_and_check(self):
        report = self.output("info", self.file("two.wkt", disc(0, 0, 1) + disc(2, 0, 1)), "-o", "cells.dot")
        for line in "vertices: 2", "edges: 3", "faces: 3", "area: 6.2831853071795865":
            self.assertIn(line, report.splitlines())
        self.assertNotIn("exact_area", report)
        self.assertIn("not closed",
                      self.output("check", "-", input="CURVEPOLYGON (CIRCULARSTRING (0 0, 1 1, 2 0))", status=1))

    def test_rings_nest_in_any_order(self):
        rings = self.file("rings.wkt",
                          "CURVEPOLYGON (CIRCULARSTRING (-1 0, 1 0, -1 0), CIRCULARSTRING (-2 0, 2 0, -2 0), "
                          "CIRCULARSTRING (5 0, 7 0, 5 0))")
        self.assertEqual(self.run_lamina("union", rings).stderr, "")
        for repair in [], ["--repair"]:
            stats = self.stats("union", rings, *repair)
            self.assertEqual((stats["polygons"], stats["holes"]), (2, 1))
            self.assertAlmostEqual(stats["area"], 4 * math.pi, 13)

    def test_pictures_have_arcs(self):
        for words in ["xor", self.a, self.b, "--exact"], ["overlay", self.a, self.b, "--half-edges"]:
            self.run_lamina(*words, "-o", "out.svg")
            self.assertIn("A240 240 0 0", self.text("out.svg"))

    @unittest.skipUnless(shutil.which("ogr2ogr"), "needs GDAL")
    def test_gdal_and_lamina_read_each_other(self):
        self.run_lamina("xor", self.a, self.b, "-o", "ours.csv")
        self.run_lamina("xor", self.a, self.b, "-o", "ours.wkb")
        self.file("hex.csv", f"id,WKT\n1,{(self.folder / 'ours.wkb').read_bytes().hex()}\n")
        convert = "ogr2ogr -f CSV -lco GEOMETRY=AS_WKT -dim XYZ -oo KEEP_GEOM_COLUMNS=NO /vsistdout/".split()
        for name in "ours.csv", "hex.csv":
            theirs = subprocess.run([*convert, name], cwd=self.folder, check=True, capture_output=True).stdout
            self.assertIn(b"MULTISURFACE Z", theirs)
            area = self.stats("union", self.file("theirs.csv", theirs))["area"]
            self.assertAlmostEqual(area, 2 * (math.pi - LENS), 12)

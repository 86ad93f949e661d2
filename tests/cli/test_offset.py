"""offset, minkowski, and verify and stress for offsets."""
import json
import math
import sys

from command import CommandTest, box, corners


class Offset(CommandTest):
    def features(self, *words):
        self.run_lamina("offset", *words, "-o", "out.geojson")
        return json.loads(self.text("out.geojson"))["features"]

    def test_the_band_holds_on_a_grid_on_the_side_that_is_asked_for(self):
        call = ["offset", self.file("a.wkt", box(0, 0, 10, 10)), "--distance", "-1", "--grid", "1/8"]
        self.assertEqual(corners(self.output(*call)), corners(box(1.125, 1.125, 8.875, 8.875)))
        self.assertEqual(corners(self.output(*call, "--within", "--exact")), corners(box(*["7/8"] * 2, *["73/8"] * 2)))

    def test_a_series_has_a_feature_for_each_distance(self):
        self.file("a.wkt", box(0, 0, 10, 10))
        for options, distances in [(["--distance=-1.5", "--step", "1.5"], [-1.5, -3, -4.5]),
                                   (["--distance", "2,1/2,-9"], [2, 0.5, -9]),
                                   (["--distance", "1,2", "--opening"], [1, 2])]:
            self.assertEqual([f["properties"]["distance"] for f in self.features("a.wkt", *options)], distances)

    def test_arcs_come_on_request_from_arcs_and_for_a_drawing(self):
        square = "offset", self.file("a.wkt", box(0, 0, 10, 10)), "--distance", "1"
        disc = "offset", self.file("b.wkt", "CURVEPOLYGON (CIRCULARSTRING (2 0, -2 0, 2 0))"), "--distance", "1"
        self.assertEqual(self.output(*square, "--arcs").count("CIRCULARSTRING"), 4)
        self.assertAlmostEqual(self.stats(*disc)["area"], 9 * math.pi, 9)
        self.assertAlmostEqual(self.stats(*disc, "--exact")["area"], 9 * math.pi, 9)
        self.run_lamina(*square, "-o", "out.dxf")
        self.assertAlmostEqual(self.stats("union", "out.dxf")["area"], 140 + math.pi, 9)
        self.run_lamina(*disc, "-o", "out.dxf")
        self.assertIn("AcDbCircle", self.text("out.dxf"))

        self.run_lamina(*square, "--grid", "0.001", "-o", "out.dxf")
        self.assertNotIn("CIRCULARSTRING", self.output("union", "out.dxf"))
        self.assertNotIn("CIRCULARSTRING", self.output(*disc, "--flatten", "0.01", "--grid", "0.001"))
        self.assert_refused("--flatten", *disc, "--grid", "0.001")
        self.assert_refused("neither goes with --arcs", *square, "--arcs", "--grid", "0.001")

    def test_features_in_arcs_keep_their_properties(self):
        self.file("a.csv", 'WKT,name\n"POINT (0 0)",a\n"POINT (1 0)",b\n')
        self.run_lamina("offset", "a.csv", "--distance", "1,2", "--each", "--arcs", "-o", "out.csv")
        rows = self.text("out.csv").splitlines()[1:]
        self.assertEqual([row.split('))",')[1] for row in rows], ['"a","1"', '"a","2"', '"b","1"', '"b","2"'])
        self.assertTrue(all(row.startswith('"CURVEPOLYGON') for row in rows))

    def test_features_keep_their_properties_on_request(self):
        self.file("a.csv", 'WKT,name,distance\n"POINT (0 0)",a,x\n"POINT (1 0)",b,y\n')
        self.assertEqual(len(self.features("a.csv", "--distance", "1")), 1)
        self.assertEqual([f["properties"] for f in self.features("a.csv", "--distance", "1", "--each")],
                         [{"name": "a", "distance": "x"}, {"name": "b", "distance": "y"}])
        self.assertEqual(self.features("a.csv", "--distance", "1,2", "--each")[1]["properties"],
                         {"name": "a", "distance": "x", "offset_distance": 2})

    def test_joins_caps_and_sides(self):
        call = ["offset", self.file("a.wkt", "LINESTRING (0 0, 10 0, 10 10)"), "--distance", "1"]
        for options, area in [("--join miter --cap flat", 40), ("--join bevel --cap square", 43.5)]:
            self.assertAlmostEqual(self.stats(*call, *options.split())["area"], area)
        self.assertEqual(self.output(*call, "--side", "right", "--join", "miter", "--grid", "1/8"),
                         "LINESTRING (0 -1.125, 11.125 -1.125, 11.125 10)\n")

    def test_what_an_inset_drops_is_said(self):
        self.assertIn("lines and points",
                      self.run_lamina("offset", "-", "--distance", "-1", input="POINT (1 1)").stderr)

    def test_bad_calls_say_what_works(self):
        call = ["offset", self.file("a.wkt", box(0, 0, 10, 10))]
        for cause, options in {"--distance 1.5": "",
                               "a finite number such as": "--distance inf",
                               "the least that can is": "--distance 1 --tolerance 0",
                               "it would not": "--distance 1 --tolerance 1e-9 --max-vertices 999",
                               "--distance -3 --step 2": "--distance 1 --step 1",
                               "only one of": "--distance 1 --opening --closing",
                               "needs --join miter": "--distance 1 --miter-limit 3"}.items():
            self.assert_refused(cause, *call, *options.split())
        self.assert_refused("p.wkt: feature 0: only a line", "offset", self.file("p.wkt", "POINT (1 2)"),
                            *"--distance 1 --side left --each".split())


class Minkowski(CommandTest):
    def test_the_sum_and_the_no_fit_polygon_are_exact(self):
        call = ["minkowski", self.file("a.wkt", box(0, 0, 2, 2)), self.file("b.wkt", box(0, 0, 0.1, 1)),
                "--decimal", "--exact"]
        self.assertEqual(corners(self.output(*call)), corners(box(0, 0, "21/10", 3)))
        self.assertEqual(corners(self.output(*call, "--no-fit")), corners(box("-1/10", -1, 2, 2)))


class Verdicts(CommandTest):
    def test_verify_judges_an_offset_by_a_band(self):
        call = ["verify", "offset", self.file("a.wkt", box(0, 0, 8, 8)), self.file("b.wkt", box(-1, -1, 9, 9))]
        self.assertIn("right", self.output(*call, "--band", "1,1.5"))
        self.assertIn("should be out", self.output(*call, "--band", "1,1.1", "-o", "fault.svg", status=1))
        self.assertIn("extra", self.text("fault.svg"))
        self.assert_refused("--band LOW,HIGH", *call)
        self.assert_refused("A B RESULT", "verify", "union", *call[2:])

    def test_stress_finds_and_shrinks_a_wrong_offset(self):
        returns_a = "import sys\nfor line in sys.stdin: print(line.split('\\t')[1], flush=True)"
        lines = self.output("stress", "--offsets", "0.01", "--families", "near_edges", "--cases", "2", "--",
                            sys.executable, "-S", "-c", returns_a, status=1).splitlines()
        self.assertIn("offset: wrong", lines[0])
        name, shape, distance = lines[1].split("\t")
        self.assertEqual((name, len(corners(shape))), ("offset", 3))
        self.assertLess(len(shape + distance), 60)

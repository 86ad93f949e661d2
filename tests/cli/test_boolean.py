"""The Boolean commands and their options."""
import json
import re
from xml.etree import ElementTree

from command import CommandTest, box, corners


class Boolean(CommandTest):
    def setUp(self):
        super().setUp()
        self.a = self.file("a.wkt", box(0, 0, 2, 2))
        self.b = self.file("b.wkt", box(1, 1, 4, 4))
        self.triangle = self.file("triangle.wkt", "POLYGON ((0 0, 3 0, 0 1))")  # Crosses x = 2 at y = 1/3.

    def test_each_operation_has_its_area(self):
        for operation, area in {"union": 12, "intersection": 1, "difference": 3, "xor": 11}.items():
            self.assertEqual(self.stats(operation, self.a, self.b)["area"], area)

    def test_one_operand_is_dissolved(self):
        frame = [box(0, 0, 3, 1), box(0, 2, 3, 3), box(0, 0, 1, 3), box(2, 0, 3, 3), box(5, 5, 6, 6), "POINT (9 9)"]
        stats = self.stats("union", self.file("frame.wkt", "\n".join(frame)))
        self.assertEqual([stats["polygons"], stats["holes"], stats["area"]], [2, 1, 9])
        self.assertEqual(list(stats["seconds"]), ["read", "compute", "round", "write"])
        self.assertEqual(stats["rounding"], {"repairs": 0, "fallback_vertices": 0, "vanished_parts": 0,
                                             "vanished_holes": 0, "collapsed_lines": 0, "flattened": 0})
        self.assertEqual(list(stats["predicates"]["orientation"]), ["left_filter", "reached_gmp"])

    def test_the_result_is_doubles_or_exact_or_on_a_grid(self):
        for options, y in [((), "0.3333333333333333"), (("--exact",), "1/3"), (("--grid", "0.1"), "0.3"),
                           (("--grid", "0.1", "--exact"), "3/10"), (("--grid", "1/4"), "0.25")]:
            result = self.output("intersection", self.a, self.triangle, *options)
            self.assertEqual(corners(result), {"0 0", "2 0", f"2 {y}", "0 1"})

    def test_decimals_are_read_exactly_on_request(self):
        self.assertEqual(self.output("union", "-", "--exact", "--decimal", input="POINT (0.1 2)"), "POINT (1/10 2)\n")
        self.assertEqual(self.output("union", "-", input="POINT (0.1 2)"), "POINT (0.1 2)\n")

    def test_fill_rules_see_direction(self):
        rings = self.file("rings.wkt", "\n".join([box(0, 0, 2, 2), box(1, 1, 4, 4), box(9, 0, 8, 5)]))
        for rule, area in {"evenodd": 16, "nonzero": 17, "positive": 12, "negative": 5}.items():
            self.assertEqual(self.stats("union", rings, "--fill", rule)["area"], area)
            self.assertEqual(self.stats("union", rings, "--fill", f"{rule[:3]}-{rule[3:]}".title())["area"], area)

    def test_contacts_are_written_on_request(self):
        corner = self.file("corner.wkt", box(2, 2, 3, 3))
        self.assertEqual(self.output("intersection", self.a, corner), "POLYGON EMPTY\n")
        self.assertEqual(self.output("intersection", self.a, corner, "--contacts"), "POINT (2 2)\n")

    def test_rings_may_be_unclosed_and_run_either_way(self):
        unclosed = self.file("unclosed.wkt", "POLYGON ((0 0, 2 0, 2 2, 0 2))")
        clockwise = self.file("cw.json", '{"type":"Polygon","coordinates":[[[0,0],[0,2],[2,2],[2,0],[0,0]]]}')
        for name in unclosed, clockwise:
            self.assertEqual(self.output("xor", name, self.b), self.output("xor", self.a, self.b))
        self.assertIn("ring not closed", self.output("check", unclosed, status=1))
        self.run_lamina("check", clockwise)

    def test_each_format_reads_back_as_the_same_result(self):
        mixed = self.file("mixed.wkt", "POINT (7 7) LINESTRING (5 0, 6 0.1)")
        for name in ["out.wkt", "out.wkb", "out.GeoJSON", "out.csv"]:
            self.assertEqual(self.stats("union", self.a, mixed, "-o", name)["area"], 4)
            self.assertEqual(self.output("union", name), self.output("union", self.a, mixed))
        self.assertEqual(len(json.loads(self.text("out.GeoJSON"))["features"]), 1)

    def test_a_picture_names_the_result_and_its_inputs(self):
        self.run_lamina("xor", self.a, self.file("<b&>.wkt", box(1, 1, 4, 4)), "-o", "out.svg", "--half-edges")
        texts = ElementTree.parse(self.folder / "out.svg").iter("{http://www.w3.org/2000/svg}text")
        self.assertEqual([text.text for text in texts], ["xor", "a.wkt", "<b&>.wkt"])

    def test_different_reference_systems_are_refused(self):
        first, second = (self.file(f"{code}.wkt", f"SRID={code};POINT (1 2)") for code in (3857, 4326))
        self.assertRegex(self.run_lamina("union", first, second, status=2).stderr, "EPSG:3857.*EPSG:4326")
        self.assertEqual(self.run_lamina("union", first, self.a, "-o", "out.json").stderr, "")
        self.assertIn("EPSG::3857", self.text("out.json"))

    def test_a_bad_call_or_file_is_refused_with_its_cause(self):
        self.assert_refused("bad.wkt:2:10: expected", "union", self.file("bad.wkt", "POINT (1 2)\nPOINT (1 x)"))
        self.assert_refused("none.wkt: cannot read: No such file", "union", "none.wkt")
        self.assert_refused("Is a directory", "union", ".")
        self.assert_refused("only one input", "union", "-", "-")
        self.assert_refused("empty", "union", self.a, "")
        self.assert_refused("positive", "union", self.a, "--grid", "0")
        self.assert_refused("--grid", "union", self.a, "--grid", "0,5")
        self.assert_refused("evenodd", "union", self.a, "--fill", "odd")
        self.assert_refused("whole number", "union", self.a, "--threads", "-1")
        self.assert_refused("cannot write .shp", "union", self.a, "-o", "out.shp")
        self.assert_refused("No such file", "union", self.a, "-o", "nowhere/out.wkt")
        self.assert_refused("only doubles", "intersection", self.a, self.triangle, "--exact", "-o", "out.json")
        self.assert_refused("9 vertices; --max-vertices allows more", "union", self.a, self.b, "--max-vertices", "9")
        self.assert_refused("unoin", "unoin", self.a)
        self.assert_refused("Usage")

    def test_every_command_has_help_with_an_example(self):
        self.assertRegex(self.output("--version"), r"^lamina \d+\.\d+\.\d+\n$")
        commands = re.findall(r"^  (\w+) ", self.output("--help").split("Commands:")[1].split("Example")[0], re.M)
        self.assertIn("xor", commands)
        for command in commands:
            self.assertIn(f"Example:\n  lamina {command} ", self.output(command, "--help"))

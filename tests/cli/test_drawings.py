import json
import math
import shutil
import subprocess
import unittest
from pathlib import Path

from command import CommandTest, box

try:
    import ezdxf
except ImportError:
    ezdxf = None

PART = str(Path(__file__).resolve().parents[2] / "examples/data/part.dxf")


def drawing(entities, units=0):
    words = f"0 SECTION 2 HEADER 9 $INSUNITS 70 {units} 0 ENDSEC 0 SECTION 2 ENTITIES {entities} 0 ENDSEC 0 EOF"
    return "\n".join(words.split()) + "\n"


OPEN = "0 LWPOLYLINE 8 a 10 0 20 0 10 4 20 0 10 4 20 4 10 0 20 4 10 0 20 0.25"


class Drawings(CommandTest):
    def test_the_example_part_is_one_part_with_ten_holes_and_stays_so(self):
        before = self.stats("union", PART, "-o", "out.dxf")
        done = self.run_lamina("union", "out.dxf", "--stats")
        after = json.loads(done.stdout)
        self.assertEqual(done.stderr, "")
        for stats in before, after:
            self.assertEqual([stats["polygons"], stats["holes"]], [1, 10])
        self.assertAlmostEqual(before["area"], after["area"], 9)
        self.assertEqual(self.text("out.dxf").count("\nCIRCLE\n"), 6)

    def test_the_cutters_path_of_the_example_part_is_in_arcs(self):
        part = self.stats("union", PART)
        self.run_lamina("offset", PART, "--distance", "1.5", "-o", "path.dxf")
        path = self.stats("union", "path.dxf")
        self.assertEqual([path["polygons"], path["holes"]], [1, 10])
        self.assertGreater(path["area"], part["area"])
        words = self.text("path.dxf").split()
        radii = [float(words[i + 8]) for i, word in enumerate(words) if word == "AcDbCircle"]
        self.assertEqual(len(radii), 6)
        for radius in radii:  # The holes have a radius of 3.3, and the cutter must not gouge them.
            self.assertTrue(1.799 < radius <= 1.8, radius)

    def test_an_open_drawing_says_what_would_close_it_and_marks_its_ends(self):
        self.file("a.dxf", drawing(OPEN))
        for command in "union", "overlay", "triangulate":
            done = self.run_lamina(command, "a.dxf", "-o", "a.svg")
            self.assertIn("open ends at (0 0) and (0 0.25): --weld 0.25 would join them", done.stderr)
            self.assertEqual(self.text("a.svg").count('r="8"'), 2)
        self.assert_refused("--weld 0.25 closes it, and --open", "union", "a.dxf", "-o", "out.dxf")
        self.assertFalse((self.folder / "out.dxf").exists())
        self.assertIn("drawing_layer: a (colour 7, rings 0, open chains 1)", self.run_lamina("info", "a.dxf").stdout)
        self.assertEqual(self.stats("union", "a.dxf", "--weld", "0.25")["area"], 16)
        self.assert_refused("cannot be negative", "union", "a.dxf", "--weld=-1")
        self.file("a.wkt", box(0, 0, 1, 1))
        self.assertIn("only on a DXF file", self.run_lamina("union", "a.wkt", "--weld=1").stderr)

    def test_an_outline_with_tabs_and_its_hole_are_compensated(self):
        halves = ["10 21 20 0 10 40 20 0 10 40 20 30 10 21 20 30", "10 19 20 30 10 0 20 30 10 0 20 0 10 19 20 0"]
        self.file("a.dxf", drawing(" ".join("0 LWPOLYLINE " + half for half in halves) + " 0 CIRCLE 10 9 20 9 40 3"))
        words = "offset", "a.dxf", "--distance", "0.25", "--side", "right", "-o", "out.dxf"
        self.assert_refused("--open", *words)
        self.run_lamina(*words, "--open")
        cut = self.stats("union", "out.dxf", "--open")
        self.assertAlmostEqual(cut["area"], math.pi * 2.75**2, 9)
        text = self.run_lamina("union", "out.dxf", "--open").stdout
        self.assertRegex(text, r"21 -0\.2(5|49)")
        self.assertRegex(text, r"19 30\.2(5|49)")

    def test_open_strokes_stay_beside_parts_and_grow_without_them(self):
        line = "0 LINE 8 etch 10 20 20 0 11 30 21 0"
        self.file("a.dxf", drawing("0 CIRCLE 10 0 20 0 40 5 " + line))
        self.file("b.dxf", drawing(line))
        self.assertEqual(self.stats("offset", "a.dxf", "--distance=1")["polygons"], 1)
        self.assertEqual(self.stats("offset", "a.dxf", "--distance=1", "--open")["polygons"], 2)
        self.assertEqual(self.stats("offset", "b.dxf", "--distance=1")["polygons"], 1)
        self.run_lamina("offset", "a.dxf", "--distance=-1", "-o", "out.dxf")
        self.assertEqual(self.run_lamina("union", "out.dxf", "--layer", "etch").stdout, "LINESTRING (20 0, 30 0)\n")

    def test_a_flattened_operand_keeps_the_bound_of_its_offset(self):
        def radii(wkt, *words):
            self.file("a.wkt", wkt)
            self.run_lamina("offset", "a.wkt", "--flatten", "0.2", *words, "-o", "out.geojson")
            points = json.loads(self.text("out.geojson"))["features"][0]["geometry"]["coordinates"]
            points = points if "--side" in words else points[0]
            middles = [((a + c) / 2, (b + d) / 2) for (a, b), (c, d) in zip(points, points[1:], strict=False)]
            return [math.hypot(*point) for point in points + middles]

        circle = "CIRCULARSTRING (7 0, -7 0, 7 0)"
        self.assertGreaterEqual(min(radii(f"CURVEPOLYGON ({circle})", "--distance=2", "--grid=0.001")), 9)
        self.assertLessEqual(max(radii(f"CURVEPOLYGON ({circle})", "--distance=-2")), 5)
        self.assertLessEqual(max(radii(f"CURVEPOLYGON ({circle})", "--distance=2", "--within")), 9)
        self.assertGreaterEqual(min(radii(circle, "--distance=2")), 9)
        self.assertGreaterEqual(min(radii(circle, "--distance=2", "--side", "right")), 9)

    def test_a_boolean_operation_keeps_the_layers_of_its_rings(self):
        self.file("a.dxf", drawing("0 CIRCLE 8 rim 10 0 20 0 40 9"))
        self.file("b.dxf", drawing("0 CIRCLE 8 bore 10 1 20 0 40 2"))
        self.run_lamina("difference", "a.dxf", "b.dxf", "-o", "out.dxf")
        self.assertAlmostEqual(self.stats("union", "out.dxf", "--layer", "bore")["area"], 4 * math.pi, 12)

    def test_layers_are_picked_and_kept(self):
        self.file("a.dxf", drawing(" ".join(f"0 CIRCLE 8 {n} 10 {9 * i} 20 0 40 1" for i, n in enumerate("abc"))))
        for picks in ["--layer", "a", "--layer", "C"], ["--layer", "a,c"]:
            self.assertEqual(self.stats("union", *picks, "a.dxf")["polygons"], 2)
        self.assert_refused("the drawing uses 'a', 'b' and 'c'", "union", "a.dxf", "--layer", "d")
        self.run_lamina("union", "a.dxf", "--by", "layer", "-o", "out.dxf")
        self.assertAlmostEqual(self.stats("union", "out.dxf", "--layer", "b")["area"], math.pi, 12)

    def test_units_reach_the_output_and_must_agree(self):
        self.file("mm.dxf", drawing(OPEN + " 70 1", units=4))
        self.file("in.dxf", drawing(OPEN + " 70 1", units=1))
        self.file("box.wkt", box(1, 1, 9, 9))
        for words in ["xor", "box.wkt"], ["overlay"], ["clip", "box.wkt"], ["triangulate"], ["offset", "--distance=1"]:
            self.run_lamina(*words, "mm.dxf", "-o", "out.dxf")
            self.assertIn("$INSUNITS\n 70\n4\n", self.text("out.dxf"))
        self.assertIn("mm.dxf is in millimetres and in.dxf in inches",
                      self.run_lamina("xor", "mm.dxf", "in.dxf").stderr)
        self.assertIn("millimetres, are left out", self.run_lamina("union", "mm.dxf", "-o", "out.wkt").stderr)

    def test_the_curve_tolerance_bounds_the_error_of_an_ellipse(self):
        self.file("a.dxf", drawing("0 ELLIPSE 10 0 20 0 11 10 21 0 40 0.3"))
        sizes = []
        for tolerance in 0.1, 1e-6:
            area = self.stats("union", "a.dxf", f"--curve-tolerance={tolerance}", "-o", "out.dxf")["area"]
            self.assertLess(abs(area - 30 * math.pi), 44 * tolerance)  # Its perimeter is 43.9.
            sizes.append(self.text("out.dxf").count("\n 42\n"))
        self.assertLess(10 * sizes[0], sizes[1])

    @unittest.skipUnless(ezdxf, "needs ezdxf")
    def test_ezdxf_finds_no_fault_in_the_output(self):
        self.file("a.csv", 'WKT,layer\n"POINT (1 2)",Fräsen\n"LINESTRING (0 0, 1 1)","a\nb"\n')
        for source, kinds in (PART, {"CIRCLE", "LWPOLYLINE"}), ("a.csv", {"POINT", "LWPOLYLINE"}):
            self.run_lamina("union", source, "--by", "layer", "-o", "out.dxf")
            document = ezdxf.readfile(self.folder / "out.dxf")
            audit = document.audit()
            self.assertEqual([fault.message for fault in audit.errors + audit.fixes], [])
            self.assertEqual({entity.dxftype() for entity in document.modelspace()}, kinds)
        self.assertEqual({entity.dxf.layer for entity in document.modelspace()}, {"Fräsen", "a_b"})

    @unittest.skipUnless(shutil.which("ogr2ogr"), "needs GDAL")
    def test_gdal_reads_the_output_and_its_own_is_read(self):
        self.run_lamina("union", PART, "-o", "out.dxf")
        subprocess.run(["ogr2ogr", "gdal.dxf", "out.dxf"], cwd=self.folder, check=True, capture_output=True)
        ours, theirs = self.stats("union", "out.dxf"), self.stats("union", "gdal.dxf")
        self.assertEqual(theirs["holes"], 10)
        self.assertAlmostEqual(theirs["area"] / ours["area"], 1, 2)

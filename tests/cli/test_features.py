"""Features that keep their properties, and what the command says when something is lost."""
import json
import os
import subprocess
import sys
import time
import unittest

from command import LAMINA, CommandTest, box

needs_posix_files = unittest.skipIf(os.environ.get("LAMINA_FALLBACKS") == "1", "plain C++ has no owners or descriptors")


class FeatureTest(CommandTest):
    def setUp(self):
        super().setUp()
        self.zones = self.file("zones.csv", "WKT,name,state\n" + "".join(
            f'"{box(2 * i, 0, 2 * i + 2, 2)}",z{i},{state}\n' for i, state in enumerate("aab")))
        self.roads = self.file("roads.csv", 'WKT,name\n"LINESTRING (7 1, 1 1)",High\nPOINT (9 9),Well\n')
        self.point = self.file("point.wkt", "POINT (1 2)")

    def features(self, *words, warning=None):
        said = self.run_lamina(*words, "-o", "out.geojson").stderr
        self.assertTrue(warning in said if warning else not said, said)
        return [(feature["geometry"] and feature["geometry"]["coordinates"], feature["properties"])
                for feature in json.loads(self.text("out.geojson"))["features"]]

    def test_misplaced_rings_nest_without_a_warning(self):
        rings = "(2 2, 3 2, 3 5, 2 5, 2 2), (0 0, 7 0, 7 7, 0 7, 0 0), (9 0, 11 0, 11 1, 9 1, 9 0)"
        self.file("a.wkt", f"POLYGON ({rings})")
        self.assertEqual(self.run_lamina("union", "a.wkt").stderr, "")
        for repair in [], ["--repair"]:
            self.assertEqual(self.stats("union", "a.wkt", *repair)["area"], 48)

    def test_union_by_a_property(self):
        self.assertEqual([row[1] for row in self.features("union", self.zones, "--by", "state")],
                         [{"state": "a"}, {"state": "b"}])
        stats = self.stats("union", self.zones, "--by", "state")
        self.assertEqual((stats["features"], stats["polygons"], stats["area"]), (2, 2, 12))
        self.assert_refused("'name', 'state'", "union", self.zones, "--by", "county")
        self.assert_refused("no B", "union", self.zones, self.zones, "--by", "state")

    def test_clip_keeps_each_feature(self):
        self.assertEqual(self.features("clip", self.roads, self.zones),
                         [([[6, 1], [1, 1]], {"name": "High"}), (None, {"name": "Well"})])
        self.assertEqual(self.features("clip", self.roads, self.zones, "--outside"),
                         [([[7, 1], [6, 1]], {"name": "High"}), ([9, 9], {"name": "Well"})])

    def test_split_pieces_come_in_order_with_the_properties_of_both(self):
        self.assertEqual(self.features("clip", self.roads, self.zones, "--split"), [
            ([[6, 1], [4, 1]], {"name_1": "High", "name_2": "z2", "state": "b"}),
            ([[4, 1], [2, 1]], {"name_1": "High", "name_2": "z1", "state": "a"}),
            ([[2, 1], [1, 1]], {"name_1": "High", "name_2": "z0", "state": "a"})])

    def test_what_cuts_nothing_or_cannot_be_written_is_told(self):
        self.assert_refused("only lines and points", "clip", self.zones, self.roads)
        mixed = self.file("mixed.wkt", box(0, 0, 1, 1) + " POINT (3 1) LINESTRING (0 0, 5 1)")
        self.features("clip", self.zones, mixed, warning="cut nothing: 2")
        self.assertIn("left out of WKT: 2", self.run_lamina("clip", self.roads, self.zones).stderr)

    def test_rings_nest_in_any_order(self):
        islands = self.file("islands.wkt", "POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0), (5 0, 15 0, 15 10, 5 10, 5 0))")
        for words in ["union"], ["overlay"], ["info"], ["clip", self.point], ["relate", self.point]:
            self.assertEqual(self.run_lamina(*words, islands).stderr, "")
        self.assertEqual(self.stats("union", islands)["area"], 101)
        self.assertEqual(self.stats("union", islands, "--repair")["area"], 101)
        self.assertEqual(self.run_lamina("union", islands, "--fill", "evenodd").stderr, "")

    def test_what_rounding_erases_is_counted(self):
        sliver = self.file("sliver.wkt", box(0, 0, 2, 0.25))
        for words in ["union", sliver], ["overlay", sliver], ["clip", sliver, self.zones]:
            for exact in [], ["--exact"]:
                done = self.run_lamina(*words, *exact, "--grid", "1", "--stats")
                self.assertIn("vanished: 1 part;", done.stderr)
                self.assertEqual(json.loads(done.stdout)["rounding"]["vanished_parts"], 1)

    def test_the_blocks_between_streets(self):
        streets = self.file("streets.wkt", "LINESTRING (0 0, 2 0, 2 2, 0 2, 0 0) LINESTRING (1 0, 1 2)")
        self.assertEqual(len(self.features("overlay", streets)), 2)
        pond = self.file("pond.wkt", box(50, 50, 51, 51))
        self.assertEqual(len(self.features("overlay", streets, pond, warning="2; --all-faces")), 1)
        self.assertEqual(len(self.features("overlay", streets, "--all-faces")), 2)
        self.features("overlay", self.point, warning="no face")

    def test_a_clean_file_gets_no_warning(self):
        plate = self.file("plate.wkt", "POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 1 2, 2 1, 1 1))")
        for words in (["union", plate], ["overlay", plate], ["clip", plate, plate, "--split"],
                      ["locate", plate, self.point]):
            for out in "-", "out.wkb", "out.csv", "out.geojson":
                self.assertEqual(self.run_lamina(*words, "-o", out).stderr, "")

    def test_locate_keeps_a_feature_without_a_point_and_rounds(self):
        wells = self.file("wells.csv", "WKT,well\nPOINT EMPTY,dry\nPOINT (2.3 0.7),wet\n")
        self.assertEqual(self.features("locate", self.zones, wells, "--decimal"), [
            (None, {"well": "dry", "name": None, "state": None}),
            ([2.3, 0.7], {"well": "wet", "name": "z1", "state": "a"})])
        self.assertEqual(self.output("locate", self.zones, wells).splitlines()[0], "POINT EMPTY\t-\t-")

    def test_a_projected_file_beside_plain_geojson(self):
        plain = self.file("plain.geojson", '{"type": "Point", "coordinates": [1, 2]}')
        projected = self.file("projected.wkt", "SRID=3857;POINT (1 2)")
        self.assert_refused("degrees", "union", plain, projected)
        self.features("union", plain, projected, "--ignore-crs")
        self.assertIn("EPSG::3857", self.text("out.geojson"))
        self.assertIn("left out of CSV", self.run_lamina("union", projected, "-o", "out.csv").stderr)

    def test_statistics_take_no_overlay_of_the_result(self):
        strips = [box(i, 0, i + 0.5, 40) for i in range(40)] + [box(0, i, 40, i + 0.5) for i in range(40)]
        lines = [f"LINESTRING ({i} 0, {40 - i} 40)" for i in range(40)]
        self.file("mesh.wkt", "\n".join(strips + lines))
        stats = self.stats("clip", "mesh.wkt", self.file("all.wkt", box(0, 0, 40, 40)))
        self.assertEqual((stats["polygons"], stats["holes"], stats["area"]), (80, 0, 80 * 20))

    def test_formulas_are_defused_unless_they_are_wanted(self):
        words = ["clip", self.file("sums.csv", "WKT,a\nPOINT (1 1),=1+1\n"), self.zones, "-o", "out.csv"]
        self.assertIn("1; --keep-formulas", self.run_lamina(*words).stderr)
        self.assertIn("\"'=1+1\"", self.text("out.csv"))
        self.assertEqual(self.run_lamina(*words, "--keep-formulas").stderr, "")
        self.assertIn('"=1+1"', self.text("out.csv"))

    def test_no_control_code_reaches_the_terminal(self):
        name = self.file("a\x1b[2J.wkt", "Title \x1b[2J!\nPOINT (1 2)")
        for words, status in ([name], 0), ([name + "x"], 2), ([name, name, name], 2):
            said = self.run_lamina("union", *words, status=status).stderr
            self.assertIn("\\x1b", said)
            self.assertNotIn("\x1b", said)

    def test_words_in_brackets_arrive_unchanged(self):
        self.assertEqual(self.output("overlay", self.file("[a,b]", box(0, 0, 1, 1))).count("POLYGON"), 1)
        words = ["[a,b]", "[]", "{}", "", "--", "%%", "++"]
        child = "import json, sys; json.dump(sys.argv[1:], open('words', 'w'))"
        self.run_lamina("stress", "--cases", "1", "--shrink", "0", "--timeout", "50", "--", sys.executable, "-c",
                        child, *words, status=1)
        self.assertEqual(json.loads(self.text("words")), words)

    @needs_posix_files
    def test_an_open_log_is_appended_to(self):
        log = self.folder / self.file("log", "old\n")
        with log.open("a") as stream:
            self.run_lamina("union", self.point, "-o", "/dev/stdout", stdout=stream)
            self.run_lamina("union", self.point, "-o", f"/dev/fd/{stream.fileno()}", pass_fds=[stream.fileno()])
            self.run_lamina("union", self.point, "-o", "log", stdout=stream)
        self.assertEqual(log.read_text(), "old\n" + "POINT (1 2)\n" * 3)

    def test_a_replaced_file_keeps_its_hard_links(self):
        for old in "x", "longer than what comes":
            first = self.folder / self.file(f"{len(old)}.wkt", old)
            os.link(first, first.with_suffix(".txt"))
            self.run_lamina("union", self.point, "-o", first.name)
            self.assertEqual(first.with_suffix(".txt").read_text(), "POINT (1 2)\n")

    @needs_posix_files
    def test_a_replaced_file_keeps_its_owner_and_group(self):
        out = self.folder / self.file("out.wkt", "old")
        owner = (1234, 4321) if os.geteuid() == 0 else (os.geteuid(), max([os.getegid(), *os.getgroups()]))
        os.chown(out, *owner)
        out.chmod(0o2660)
        self.run_lamina("union", self.point, "-o", out.name)
        status = out.stat()
        self.assertEqual((status.st_uid, status.st_gid, status.st_mode & 0o7777), (*owner, 0o2660))

    def test_a_pipe_that_does_not_block_is_waited_for(self):
        reader, writer = os.pipe()
        os.set_blocking(reader, False)
        with subprocess.Popen([LAMINA, "union", "-"], stdin=reader, stdout=subprocess.PIPE) as process:
            os.write(writer, b"POINT (1")
            time.sleep(0.3)
            os.write(writer, b" 2)")
            os.close(writer)
            self.assertEqual(process.stdout.read(), b"POINT (1 2)\n")
        os.close(reader)

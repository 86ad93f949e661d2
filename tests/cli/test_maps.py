"""overlay, locate and info."""
import json
from xml.etree import ElementTree

from command import CommandTest, box

CUBE = "# a cube\nOFF\n8 6 12\n" + "0 0 0\n" * 8 + "4 0 3 2 1\n4 4 5 6 7\n4 0 1 5 4\n4 1 2 6 5\n4 2 3 7 6\n4 3 0 4 7\n"


def squares(**places):
    """A GeoJSON layer of named squares with sides of 2."""
    return json.dumps({"type": "FeatureCollection", "features": [
        {"type": "Feature", "properties": {"name": name}, "geometry": {
            "type": "Polygon", "coordinates": [[[x, y], [x + 2, y], [x + 2, y + 2], [x, y + 2], [x, y]]]}}
        for name, (x, y) in places.items()]})


class MapTest(CommandTest):
    def setUp(self):
        super().setUp()
        self.layers = self.file("a.geojson", squares(west=(0, 0))), self.file("b.geojson", squares(east=(1, 0)))

    def properties(self, name):
        return [feature["properties"] for feature in json.loads(self.text(name))["features"]]

    def info(self, *words):
        return dict(line.split(": ") for line in self.output("info", *words).splitlines())

    def test_a_polytope_is_known_by_its_keyword_in_any_encoding(self):
        for encoding in "utf-8-sig", "utf-16":
            self.assertEqual(self.info(self.file("cube.txt", CUBE.encode(encoding)))["edges"], "12")
        self.assertEqual(self.info(self.file("titled.wkt", "OFF limits\n" + box(0, 0, 1, 1)))["edges"], "4")

    def test_locate_keeps_and_compares_reference_systems(self):
        points = self.file("points.wkt", "SRID=3857;POINT (1 1)")
        found, stored = self.file("found.geojson", ""), self.file("map.lamina", "")
        self.run_lamina("locate", self.layers[0], points, "-o", found, "--ignore-crs")
        self.assertIn("3857", self.text("found.geojson"))
        self.run_lamina("overlay", self.file("other.wkt", "SRID=2154;" + box(0, 0, 2, 2)), "-o", stored)
        self.assert_refused("reproject", "locate", stored, points)

    def test_overlay_writes_each_bounded_face_with_what_covers_it(self):
        lines = self.output("overlay", *self.layers, "-", input="LINESTRING (3 0, 4 1, 3 2)").splitlines()
        self.assertEqual(lines, [box(0, 0, 1, 2) + "\t1:0", box(1, 0, 2, 2) + "\t1:0 2:0",
                                 box(2, 0, 3, 2) + "\t2:0", "POLYGON ((3 0, 4 1, 3 2, 3 0))\t-"])

    def test_overlay_counts_its_records(self):
        stats = self.stats("overlay", *self.layers, self.file("p.wkt", "POINT (9 9)"))
        counts = [stats[name] for name in ("vertices", "edges", "faces", "components", "isolated_vertices")]
        self.assertEqual(counts, [9, 10, 4, 2, 1])

    def test_a_long_list_of_features_is_cut_short(self):
        line = self.output("overlay", "-", input=(box(0, 0, 1, 1) + "\n") * 40)
        self.assertEqual(len(line.split("\t")[1].split()), 33)
        self.assertTrue(line.endswith(" ...\n"))

    def test_geojson_has_the_properties_of_each_layer(self):
        self.output("overlay", *self.layers, "-o", "out.geojson")
        self.assertEqual(self.properties("out.geojson"), [
            {"name_1": "west", "name_2": None}, {"name_1": "west", "name_2": "east"},
            {"name_1": None, "name_2": "east"}])

    def test_faces_that_collapse_on_a_grid_are_left_out_of_geojson(self):
        self.output("overlay", self.layers[0], self.file("c.wkt", box(0, 0, 0.25, 2)),
                    "--grid", "1", "-o", "out.geojson")
        self.assertEqual(self.properties("out.geojson"), [{"name": "west", "feature": None}])

    def test_the_picture_names_the_layers(self):
        self.output("overlay", *self.layers, "-o", "out.svg")
        self.assertIn(">a and b<", self.text("out.svg"))

    def test_the_picture_has_holes_loose_lines_and_isolated_points(self):
        frame = self.file("frame.wkt", "POLYGON ((0 0, 3 0, 3 3, 0 3), (1 1, 2 1, 1 2))")
        self.output("overlay", frame, self.file("loose.wkt", "LINESTRING (4 0, 4 3) POINT (5 1)"), "-o", "out.svg")
        groups = list(ElementTree.parse(self.folder / "out.svg").iterfind("{*}g/{*}g"))[:4]
        self.assertEqual([(group.findtext("{*}title"), group[-1].tag.split("}")[1]) for group in groups],
                         [("frame", "path"), (None, "path"), ("loose", "path"), ("loose", "circle")])
        self.assertEqual(groups[1].get("fill"), "none")

    def test_layers_with_one_name_get_their_own_colours(self):
        self.output("overlay", self.layers[0], self.file("a.wkt", box(1, 0, 3, 2)), "-o", "out.svg")
        self.assertIn(">a (1) and a (2)<", self.text("out.svg"))

    def test_properties_come_through_an_overlay_and_a_native_file_unchanged(self):
        properties = {"id": 2**70 + 1, "<\"näme\">": "</svg>\\\n\t😀", "nested": {"a": [1, None, True]}}
        layer = json.loads(squares(west=(0, 0)))
        layer["features"][0]["properties"] = properties
        self.output("overlay", self.file("in.json", json.dumps(layer)), "-o", "map.lamina")
        for name in "in.json", "map.lamina":
            self.output("overlay", name, "-o", "out.geojson")
            self.assertEqual(self.properties("out.geojson"), [properties])

    def test_locate_names_the_cell_and_the_features(self):
        self.output("overlay", *self.layers, "-o", "map.lamina")
        found = self.output("locate", "map.lamina", "-", input="MULTIPOINT (0 0, 2 1, 5/2 1/3) POINT (9 9)")
        self.assertEqual(found.splitlines(), ["POINT (0 0)\tvertex 0\t1:0", "POINT (2 1)\tedge 7\t1:0 2:0",
                                              "POINT (2.5 1/3)\tface 3\t2:0", "POINT (9 9)\tface 0\t-"])
        self.assert_refused("is no point", "locate", *self.layers)

    def test_locate_joins_properties(self):
        wells = self.file("wells.csv", 'WKT,name\n"POINT (1 1)",deep\n"POINT (5 5)",dry\n')
        self.output("locate", self.layers[0], wells, "-o", "out.geojson")
        self.assertEqual(self.properties("out.geojson"),
                         [{"name": "deep", "name_1": "west"}, {"name": "dry", "name_1": None}])

    def test_other_commands_read_a_native_file(self):
        self.output("overlay", *self.layers, "-o", "map.lamina")
        self.assertEqual(self.stats("union", "map.lamina")["area"], 6)
        self.assertEqual(self.stats("overlay", "map.lamina")["faces"], 4)
        self.assertEqual(self.info("map.lamina")["layers"], "2")
        self.assertIn("--fill has no effect", self.run_lamina("info", "map.lamina", "--fill", "evenodd").stderr)
        self.assert_refused("cut.lamina:", "info", self.file("cut.lamina", self.text("map.lamina")[:-9]))
        self.assert_refused("takes no --grid", "overlay", *self.layers, "--grid", "1", "-o", "map.lamina")

    def test_info_on_a_bow_tie(self):
        info = self.info(self.file("tie.wkt", "POLYGON ((0 0, 1 1, 1 0, 0 2, 0 0))"))
        self.assertEqual(info["exact_area"], "5/6")
        self.assertEqual(info["euler"], "V - E + F = 5 - 6 + 3 = 2 = 1 + C")
        self.assertEqual((info["connectivity"], info["separator"]), ("1", "POINT (2/3 2/3)"))

    def test_info_on_a_polytope(self):
        info = self.info(self.file("cube.txt", CUBE), "-o", "cube.DOT")
        self.assertEqual([info[name] for name in ("edges", "connectivity", "simple", "simplicial")],
                         ["12", "3", "yes", "no"])
        self.assertIn("e11", self.text("cube.DOT"))
        self.assert_refused("choose .dot or .gv", "info", "cube.txt", "-o", "cube.svg")
        disc = self.file("disc.off", "3 1 3\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n")
        self.assert_refused("Euler characteristic is 1", "info", disc)

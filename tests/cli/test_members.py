"""What a file says beside its geometry: units, reference systems, ids and foreign members."""
import json

from command import CommandTest, box


def feature(left, **members):
    ring = [[left, 0], [left + 2, 0], [left + 2, 2], [left, 2], [left, 0]]
    geometry = {"type": "Polygon", "coordinates": [ring], "bbox": [left, 0, left + 2, 2], "survey": 1998}
    return {"type": "Feature", "bbox": [left, 0, left + 2, 2], "geometry": geometry} | members


class SystemTest(CommandTest):
    def setUp(self):
        super().setUp()
        self.sheet, self.tool = self.file("sheet.wkt", box(0, 0, 300, 200)), self.file("tool.wkt", box(0, 0, 5, 5))

    def test_each_command_converts_to_the_first_units(self):
        both = [self.sheet, self.tool, "--units", "mm,in"]
        for command, area in ("intersection", 127**2), ("clip", 127**2), ("minkowski", 427 * 327):
            self.assertEqual(self.stats(command, *both)["area"], area)
        self.assertIn("127 127", self.output("overlay", *both))
        self.assertIn("tool.wkt in inches", self.run_lamina("xor", *both).stderr)
        self.file("point.wkt", "POINT (20 1)")
        self.assertEqual(self.output("relate", self.sheet, "point.wkt", "--units", "mm,in"), "FF2FF10F2\n")
        self.assertIn("127 127", self.output("voronoi", "point.wkt", self.tool, "--units", "mm,in"))
        self.run_lamina("overlay", self.sheet, "--units", "mm", "-o", "map.lamina")
        self.assertIn("POINT (200 10)\tface 1", self.output("locate", "map.lamina", "point.wkt", "--units", ",cm"))

    def test_units_are_for_all_files_or_for_each(self):
        done = self.run_lamina("intersection", self.sheet, self.tool, "--units", "inch", "-o", "out.dxf")
        self.assertEqual(done.stderr, "")
        self.assertIn("$INSUNITS\n 70\n1\n", self.text("out.dxf"))
        self.assertEqual(self.stats("intersection", self.sheet, "out.dxf", "--units", "mm,")["area"], 127**2)
        self.assertEqual(self.stats("intersection", self.sheet, "out.dxf", "--units", "mm")["area"], 25)
        self.assert_refused("2 entries", "union", self.sheet, "--units", "mm,in")
        self.assert_refused("2 entries", "overlay", self.sheet, self.tool, self.tool, "--units", "mm,in")
        self.assert_refused("'ells' are unknown", "union", self.sheet, "--units", "ells")

    def test_a_file_that_cannot_hold_the_units_says_so(self):
        for words in (["overlay", "-o", "a.wkt"], ["union", "-o", "a.dxf", "--r12"],
                      ["triangulate", "--extrude=1", "-o", "a.stl"]):
            self.assertIn("inches", self.run_lamina(*words, self.tool, "--units", "in").stderr)
        self.assertIn("AC1009", self.text("a.dxf"))

    def test_an_srid_reaches_wkt_and_wkb(self):
        self.file("a.wkt", "SRID=4326;" + box(0, 0, 2, 2))
        self.file("point.wkt", "POINT (1 1)")
        for words in (["union", "a.wkt"], ["clip", self.tool, "a.wkt"], ["offset", "a.wkt", "--distance=1"],
                      ["overlay", "a.wkt"], ["locate", "a.wkt", "point.wkt"], ["triangulate", "a.wkt"]):
            self.assertRegex(self.output(*words), "^SRID=4326;PO")
            self.assertRegex(self.output(*words, "--no-srid"), "^PO")
            self.assertEqual(self.run_lamina(*words, "-o", "out.wkb").stderr, "")
            self.assertRegex(self.output("union", "out.wkb"), "^SRID=4326;")

    def test_one_file_in_two_systems_can_be_checked_but_not_united(self):
        self.file("mixed.wkt", "SRID=2154;POINT (1 2)\nSRID=2056;POINT (3 4)")
        self.assert_refused("mixed.wkt:2:6: this feature is in 'EPSG:2056'", "union", "mixed.wkt")
        self.assertEqual(self.output("check", "mixed.wkt").count("valid"), 2)
        self.assertEqual(self.output("union", "mixed.wkt", "--ignore-crs"), "SRID=2154;MULTIPOINT ((1 2), (3 4))\n")


class MemberTest(CommandTest):
    def setUp(self):
        super().setUp()
        self.file("farms.geojson", json.dumps({
            "type": "FeatureCollection", "name": "Farms", "bbox": [0, 0, 6, 2], "attribution": {"by": "Kent"},
            "features": [feature(0, id="f/1", title="Low", properties={"crop": "rye", "title": "deed"}),
                         feature(2, id=8, title="Low", properties={"crop": "oat", "id": 8}),
                         feature(4, id=9, title="Low", properties={"crop": "oat", "id": "other"})]}))
        self.area = self.file("area.wkt", box(1, 1, 5, 5))

    def features(self, *words):
        self.assertEqual(self.run_lamina(*words, "-o", "out.geojson").stderr, "")
        self.assertNotIn("bbox", self.text("out.geojson"))
        written = json.loads(self.text("out.geojson"))
        self.assertEqual((written["name"], written["attribution"]), ("Farms", {"by": "Kent"}))
        return written["features"]

    def test_all_stays_where_it_was(self):
        for words in ["clip", self.area], ["offset", "--each", "--distance=1"], ["overlay"]:
            found = self.features(words[0], "farms.geojson", *words[1:])
            self.assertEqual([(f["id"], f["title"], f["geometry"]["survey"]) for f in found],
                             [("f/1", "Low", 1998), (8, "Low", 1998), (9, "Low", 1998)])
            self.assertEqual([{name: value for name, value in f["properties"].items() if value} for f in found],
                             [{"crop": "rye", "title": "deed"}, {"crop": "oat", "id": 8},
                              {"crop": "oat", "id": "other"}])

    def test_a_piece_has_the_id_of_its_feature_and_that_of_its_zone_as_a_property(self):
        self.file("zone.json", json.dumps(feature(-1, id="z", title="Flood")))
        [piece] = self.features("clip", "farms.geojson", "zone.json", "--split")
        self.assertEqual((piece["id"], piece["title"], piece["title_2"]), ("f/1", "Low", "Flood"))
        self.assertEqual((piece["properties"]["id_2"], piece["properties"]["title"]), ("z", "deed"))

    def test_a_group_has_what_its_features_agree_on(self):
        rye, oat = self.features("union", "farms.geojson", "--by", "crop")
        self.assertEqual((rye["id"], rye["title"], rye["properties"]), ("f/1", "Low", {"crop": "rye"}))
        self.assertEqual((oat.get("id"), oat["title"], oat["properties"]), (None, "Low", {"crop": "oat"}))
        self.assertEqual(len(self.features("union", "farms.geojson", self.area)), 1)

    def test_a_stored_map_keeps_them(self):
        self.run_lamina("overlay", "farms.geojson", "-o", "map.lamina")
        self.run_lamina("clip", "map.lamina", self.area, "-o", "out.geojson")
        written = json.loads(self.text("out.geojson"))
        self.assertEqual(written["attribution"], {"by": "Kent"})
        self.assertEqual([(f["id"], f["title"]) for f in written["features"]], [("f/1", "Low"), (8, "Low"), (9, "Low")])

    def test_a_table_has_columns_for_them(self):
        said = self.run_lamina("clip", "farms.geojson", self.area, "-o", "out.csv").stderr
        self.assertIn("left out of CSV: 1, the first 'attribution'", said)
        header, first = self.text("out.csv").splitlines()[:2]
        self.assertEqual(header, 'WKT,"id","crop","title","title_member","survey","feature_id"')
        self.assertTrue(first.endswith('"f/1","rye","deed","Low","1998",'), first)

    def test_an_area_that_only_cuts_gives_none(self):
        self.run_lamina("clip", self.area, "farms.geojson", "-o", "out.geojson")
        self.assertNotIn("Kent", self.text("out.geojson"))

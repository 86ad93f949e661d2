"""Files go to and from GDAL's ogr2ogr and Shapely."""
import json
import shutil
import subprocess
import unittest

from command import CommandTest

try:
    from shapely import geometry, wkb, wkt
except ImportError:
    geometry = None

# Valid and apart, so that their union is themselves.
SHAPES = ["POLYGON ((0 0, 8.5 0, 8.5 8, 0 8, 0 0), (1 1, 1 2.25, 2 2, 1 1))",
          "MULTIPOLYGON (((10 0, 11 0, 10 1, 10 0)), ((12 0, 13 0, 12 1, 12 0)))",
          "LINESTRING (-3 -0.1, -1 5)", "MULTIPOINT (20 20, 21 0.5)"]


class PeerTest(CommandTest):
    def setUp(self):
        super().setUp()
        self.clean = self.file("clean.wkt", "\n".join(SHAPES))
        self.expected = self.output("union", self.clean)

    def assert_same(self, name):
        self.assertEqual(self.output("union", name, "--no-srid"), self.expected, name)


@unittest.skipUnless(shutil.which("ogr2ogr"), "needs gdal-bin")
class Gdal(PeerTest):
    def ogr2ogr(self, *words):
        subprocess.run(["ogr2ogr", *words], cwd=self.folder, check=True, capture_output=True)

    def test_we_read_what_it_writes(self):
        rows = "".join(f'"{shape}","Köln, ""{i}"""\n' for i, shape in enumerate([*SHAPES, ""]))
        self.file("source.csv", "WKT,name\n" + rows)
        as_wkt = "-f CSV -lco GEOMETRY=AS_WKT"
        for name, options in {
            "plain.geojson": "-f GeoJSON -a_srs EPSG:3857",
            "rfc.geojson": "-f GeoJSON -a_srs EPSG:4326 -lco RFC7946=YES -lco WRITE_BBOX=YES -dim XYZ",
            "lines.geojsonl": "-f GeoJSONSeq -a_srs EPSG:4326",
            "records.geojsons": "-f GeoJSONSeq -a_srs EPSG:4326 -lco RS=YES",
            "comma.csv": f"{as_wkt} -dim XYZM -lco WRITE_BOM=YES -lco LINEFORMAT=CRLF",
            "tab.csv": f"{as_wkt} -lco SEPARATOR=TAB",
            "semicolon.csv": f"{as_wkt} -lco SEPARATOR=SEMICOLON",
        }.items():
            self.ogr2ogr(*options.split(), "-oo", "KEEP_GEOM_COLUMNS=NO", name, "source.csv")
            self.assert_same(name)

    def test_it_reads_what_we_write(self):
        for name in "ours.geojson", "ours.csv":
            self.run_lamina("union", self.clean, "-o", name)
            self.ogr2ogr("-f", "GeoJSON", f"{name}.json", name)
            self.assert_same(f"{name}.json")

    def test_its_other_formats_are_named_with_a_command_that_works(self):
        self.run_lamina("union", "-", "-o", "line.geojson", input="MULTILINESTRING ((1 2, 3 4), (5 6, 7 8))")
        for name, what in {"p.shp": "shapefile", "p.gpkg": "GeoPackage", "p.fgb": "FlatGeobuf",
                           "p.kml": "KML", "p.gml": "GML", "p.gpx": "GPX"}.items():
            self.ogr2ogr(name, "line.geojson")
            said = self.run_lamina("union", name, status=2).stderr
            self.assertIn(what, said)
            self.ogr2ogr(*said.split("'ogr2ogr ")[1].split("'")[0].replace("FILE", name).split())
            self.assertEqual(self.output("union", "out.geojson"), self.output("union", "line.geojson"))
            (self.folder / "out.geojson").unlink()

    def test_it_is_not_advised_for_a_picture(self):
        self.file("a.svg", '<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg"/>')
        said = self.run_lamina("union", "a.svg", status=2).stderr
        self.assertIn("export it as DXF", said)
        self.assertNotIn("ogr2ogr", said)


@unittest.skipUnless(geometry, "needs python3-shapely")
class Shapely(PeerTest):
    def test_we_read_what_it_writes(self):
        shapes = [wkt.loads(shape) for shape in SHAPES]
        whole = geometry.GeometryCollection(shapes)
        for name, content in {
            "padded.wkt": wkt.dumps(whole),
            "little.wkb": whole.wkb,
            "big.wkb": wkb.dumps(whole, big_endian=True, srid=3857),
            "hex.txt": "\n".join(wkb.dumps(shape, hex=True, srid=4326) for shape in shapes),
            "mapping.json": json.dumps(geometry.mapping(whole), indent=2, sort_keys=True),
        }.items():
            self.assert_same(self.file(name, content))

    def test_it_reads_what_we_write(self):
        for name in "ours.wkb", "ours.geojson":
            self.run_lamina("union", self.clean, "-o", name)
        from_text = wkt.loads(self.expected)
        self.assertEqual((from_text.is_valid, from_text.area), (True, 68.375))
        self.assertEqual(from_text.wkb, (self.folder / "ours.wkb").read_bytes())
        feature = json.loads(self.text("ours.geojson"))["features"][0]
        self.assertEqual(from_text.wkb, geometry.shape(feature["geometry"]).wkb)

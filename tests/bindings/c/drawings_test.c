/* The C API's drawings. */
#include "require.h"

static const char* const file =
    "0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n1\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n"
    "0\nARC\n8\ncut\n10\n0\n20\n0\n40\n2\n50\n0\n51\n180\n"
    "0\nLINE\n8\ncut\n10\n-2\n20\n0\n11\n1.75\n21\n0\n"
    "0\nCIRCLE\n8\nnotes\n10\n9\n20\n9\n40\n1\n0\nENDSEC\n0\nEOF\n";

static lamina_status read_text(const char* text, const lamina_drawing_options* options,
                               lamina_drawing* drawing) {
  return lamina_read_drawing((const unsigned char*)text, strlen(text), options, NULL, drawing,
                             &message);
}

static void a_drawing_is_welded_and_written(void) {
  const char* const layers[] = {"CUT"};
  lamina_drawing_options options = {0};
  lamina_drawing drawing;
  char* text = NULL;
  double area = 0;
  options.layers = layers;
  options.layer_count = 1;
  FAIL(read_text(file, &options, &drawing), LAMINA_BAD_INPUT, "--weld 0.25 closes it");
  options.open = 1;
  SUCCEED(read_text(file, &options, &drawing));
  SUCCEED(lamina_to_wkt(drawing.open_ends, &text, &message));
  REQUIRE(strcmp(text, "MULTIPOINT ((1.75 0), (2 0))") == 0);
  lamina_free(text);
  lamina_drawing_free(&drawing);

  options.weld = "1/4";
  SUCCEED(read_text(file, &options, &drawing));
  FAIL(lamina_shape_to_dxf(drawing.shape, "a\nb", NULL, &text, &message), LAMINA_INVALID_ARGUMENT,
       "forbids");
  SUCCEED(lamina_shape_to_dxf(drawing.shape, "path", drawing.units, &text, &message));
  lamina_drawing_free(&drawing);
  SUCCEED(read_text(text, NULL, &drawing));
  lamina_free(text);
  REQUIRE(strcmp(drawing.units, "inches") == 0 && drawing.warnings[0] == 0);
  SUCCEED(lamina_shape_area(drawing.shape, &area, &message));
  REQUIRE(area > 6.28318 && area < 6.28319); /* The line runs on to the arc. */
  lamina_drawing_free(&drawing);

  options.weld = "-1";
  FAIL(read_text(file, &options, &drawing), LAMINA_INVALID_ARGUMENT, "not negative");
  FAIL(read_text("0\nSECTION\n2\nENTITIES\n", NULL, &drawing), LAMINA_BAD_INPUT, "cut off");
  options.weld = NULL;
  options.name = "part.dxf";
  FAIL(read_text("0\nSECTION\n2\nENTITIES\n", &options, &drawing), LAMINA_BAD_INPUT, "part.dxf:");
}

static void a_cut_keeps_the_units_the_layers_and_the_open_strokes(void) {
  const char* const sheet =
      "0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n5\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n"
      "0\nCIRCLE\n8\nrim\n10\n0\n20\n0\n40\n9\n0\nCIRCLE\n8\nbore\n10\n0\n20\n0\n40\n3\n"
      "0\nLINE\n8\nmark\n10\n5\n20\n0\n11\n6\n21\n0\n0\nENDSEC\n0\nEOF\n";
  const lamina_offset_options for_dxf = {.form = LAMINA_ARC_BULGE};
  const lamina_drawing_options in_millimetres = {.units = "mm"};
  lamina_drawing drawing;
  lamina_drawing tool;
  lamina_shape* cut = NULL;
  char* text = NULL;
  double area = 0;
  SUCCEED(read_text(sheet, NULL, &drawing));
  SUCCEED(lamina_shape_offset(drawing.shape, "1", &for_dxf, NULL, &cut, &message));
  SUCCEED(lamina_shape_to_dxf(cut, NULL, NULL, &text, &message));
  REQUIRE(strstr(text, "$INSUNITS\n 70\n5\n") && strstr(text, "rim\n100\nAcDbCircle") &&
          strstr(text, "bore\n100\nAcDbCircle") && strstr(text, "mark\n100\nAcDbPolyline"));
  lamina_free(text);
  SUCCEED(lamina_shape_to_dxf_r12(cut, NULL, &text, &message));
  REQUIRE(strstr(text, "AC1009") && strstr(text, "BORE"));
  lamina_free(text);
  lamina_shape_free(cut);

  /* The same file in millimetres is a tenth as large, and fits in the bore. */
  SUCCEED(read_text(sheet, &in_millimetres, &tool));
  SUCCEED(lamina_shape_combine(LAMINA_UNION, drawing.shape, tool.shape, NULL, &cut, &message));
  SUCCEED(lamina_shape_area(cut, &area, &message));
  REQUIRE(area > 228.456 && area < 228.457); /* 72.72 pi */
  lamina_shape_free(cut);
  lamina_drawing_free(&tool);
  lamina_drawing_free(&drawing);
}

static void loose_strokes_are_welded(void) {
  lamina_shape* strokes = NULL;
  lamina_welding welding;
  double area = 0;
  SUCCEED(lamina_shape_read_wkt("MULTILINESTRING ((0 0, 4 0, 0 4), (0 0.5, 0 4), (0 4, 0 0.5))", 0,
                                &strokes, &message));
  FAIL(lamina_shape_weld(strokes, NULL, NULL, &welding, &message), LAMINA_INVALID_ARGUMENT,
       "distance");
  SUCCEED(lamina_shape_weld(strokes, "0.5", NULL, &welding, &message));
  SUCCEED(lamina_shape_area(welding.shape, &area, &message));
  REQUIRE(area == 8 && welding.gaps == 1 && welding.largest_gap == 0.5 && welding.doubled == 1);
  lamina_shape_free(welding.shape);
  lamina_shape_free(strokes);
}

int main(void) {
  a_drawing_is_welded_and_written();
  a_cut_keeps_the_units_the_layers_and_the_open_strokes();
  loose_strokes_are_welded();
  return EXIT_SUCCESS;
}

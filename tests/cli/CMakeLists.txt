# One test for each test_*.py. The system's Python comes first, since Debian's Shapely is for it.
find_program(LAMINA_PYTHON python3 HINTS /usr/bin REQUIRED)

file(GLOB scripts CONFIGURE_DEPENDS test_*.py)
foreach(script ${scripts})
  cmake_path(GET script STEM module)
  string(REPLACE test_ cli_ name ${module})
  add_test(NAME ${name} COMMAND ${LAMINA_PYTHON} -B -m unittest ${module}
    WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES
    ENVIRONMENT "LAMINA=$<TARGET_FILE:lamina_command>;LAMINA_FALLBACKS=$<BOOL:${LAMINA_FORCE_FALLBACKS}>"
    SKIP_REGULAR_EXPRESSION "OK \\(skipped=")
endforeach()

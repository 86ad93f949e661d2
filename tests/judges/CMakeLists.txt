# Needs no test framework, so that the fuzzers can use it too.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(lamina_judges STATIC ${sources})
# Under a sanitizer, the judges take longer to run than to optimise.
if(LAMINA_SANITIZERS)
  lamina_compile_flags(lamina_judges)
else()
  lamina_test_flags(lamina_judges)
endif()
target_include_directories(lamina_judges
  PUBLIC .. PRIVATE ${PROJECT_SOURCE_DIR}/kernel/src
  ${PROJECT_SOURCE_DIR}/overlay/sweep/src ${PROJECT_SOURCE_DIR}/overlay/boolean/src)
# Tests look inside the layers, which a shared library hides. They then get the same objects here.
if(BUILD_SHARED_LIBS)
  get_property(layers GLOBAL PROPERTY lamina_layer_targets)
  target_link_libraries(lamina_judges PUBLIC ${layers})
  target_include_directories(lamina_judges PUBLIC ${PROJECT_SOURCE_DIR}/include)
else()
  target_link_libraries(lamina_judges PUBLIC lamina)
endif()

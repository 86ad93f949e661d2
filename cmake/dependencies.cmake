# What the library itself needs.
find_package(Boost 1.74 REQUIRED)
find_package(Iconv REQUIRED)
include(${CMAKE_CURRENT_LIST_DIR}/numbers.cmake)

find_package(TBB 2021 QUIET CONFIG)
option(LAMINA_WITH_THREADS "Share large jobs between cores, on oneTBB" ${TBB_FOUND})
if(LAMINA_WITH_THREADS)
  find_package(TBB 2021 REQUIRED CONFIG)
endif()

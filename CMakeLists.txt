# For add_subdirectory and FetchContent. It runs the Makefile, so it needs Rust and GNU make.
cmake_minimum_required(VERSION 3.14)
project(sylvan VERSION 1.10.0 LANGUAGES C)

find_library(SYLVAN_GMP_LIBRARY gmp)
find_path(SYLVAN_GMP_HEADER gmp.h)
if(SYLVAN_GMP_LIBRARY AND SYLVAN_GMP_HEADER)
  set(gmp_found ON)
endif()
option(SYLVAN_GMP "Rational leaves and exact counts on GMP" ${gmp_found})
option(SYLVAN_STATS "Count operations, for sylvan_stats_report" OFF)
option(SYLVAN_SHARED "Link the shared library instead of the static one" OFF)
set(SYLVAN_PROFILE release CACHE STRING "The cargo profile")
set(SYLVAN_CARGO_TARGET_DIR "${CMAKE_CURRENT_BINARY_DIR}/target" CACHE PATH "Where cargo builds")

if(SYLVAN_SHARED)
  set(library "${SYLVAN_CARGO_TARGET_DIR}/${SYLVAN_PROFILE}/libsylvan.so")
else()
  set(library "${SYLVAN_CARGO_TARGET_DIR}/${SYLVAN_PROFILE}/static/libsylvan.a")
endif()

add_custom_target(sylvan_build ALL
  COMMAND "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS make "${library}"
          "CARGO_TARGET_DIR=${SYLVAN_CARGO_TARGET_DIR}" "PROFILE=${SYLVAN_PROFILE}"
          "GMP=$<BOOL:${SYLVAN_GMP}>" "STATS=$<BOOL:${SYLVAN_STATS}>"
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
  BYPRODUCTS "${library}"
  VERBATIM)

include(packaging/sylvan-targets.cmake)
add_library(sylvan INTERFACE)
add_dependencies(sylvan sylvan_build)
_sylvan_describe(sylvan "${CMAKE_CURRENT_SOURCE_DIR}/include" "${library}" ${SYLVAN_GMP} ${SYLVAN_STATS})
add_library(sylvan::sylvan ALIAS sylvan)

if(TARGET lace)
  message(FATAL_ERROR "sylvan-rs has its own Lace: remove the other one from this build")
endif()
add_library(lace INTERFACE)
target_link_libraries(lace INTERFACE sylvan)
add_library(lace::lace ALIAS lace)

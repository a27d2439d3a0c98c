cmake_minimum_required(VERSION 3.22)
project(Yonder VERSION 2.0.0 DESCRIPTION "An explorer for infinite voxel worlds" LANGUAGES C CXX)

option(YONDER_APP "Build the yonder program; without it no OpenGL package is needed" ${PROJECT_IS_TOP_LEVEL})
option(YONDER_TESTS "Build the tests and benchmarks" OFF)
option(YONDER_FUZZ "Link the programs of tests/fuzz with libFuzzer" OFF)
option(YONDER_BATCHES "Compile sources in batches, which is quicker from nothing" ON)
option(YONDER_WERROR "Treat warnings as errors" OFF)
set(YONDER_GODOT_HEADERS "" CACHE PATH "Build the Godot add-on's library, with gdextension_interface.h from this folder")

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY $<1:${PROJECT_BINARY_DIR}>)  # The expression stops Visual Studio adding a folder.
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)

if(MSVC_VERSION LESS 1930 OR (CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 11))
  message(FATAL_ERROR "Yonder needs C++20: GCC 11, Clang 14, Xcode 14 or Visual Studio 2022, or later.")
endif()

if(EMSCRIPTEN)
  # Every object of a program with threads must be built for them, a dependency's too.
  add_compile_options(-pthread -msimd128 -mnontrapping-fptoint -msign-ext)
  add_link_options(-pthread -fexceptions)
endif()

include(GNUInstallDirs)
include(third_party/dependencies.cmake)
include(cmake/targets.cmake)

add_subdirectory(src/yonder)
if(YONDER_APP)
  add_subdirectory(src/viewer)
  if(EMSCRIPTEN)
    include(cmake/page.cmake)
  else()
    add_subdirectory(src/cli)
  endif()
  if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    add_subdirectory(src/gpu_report EXCLUDE_FROM_ALL)
  endif()
endif()

if(YONDER_GODOT_HEADERS)
  add_subdirectory(src/godot)
endif()

if(PROJECT_IS_TOP_LEVEL)
  add_custom_target(yonder_layers ALL VERBATIM COMMENT "Checking the direction of includes"
    COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR}/src -P ${PROJECT_SOURCE_DIR}/cmake/layers.cmake)
endif()

if(PROJECT_IS_TOP_LEVEL AND NOT EMSCRIPTEN)
  include(cmake/install.cmake)
endif()

if(YONDER_TESTS)
  enable_testing()
  if(EMSCRIPTEN)
    add_subdirectory(tests/web)
  else()
    add_subdirectory(tests)
  endif()
endif()

include(GoogleTest)

function(yonder_test_program target)
  add_executable(${target} ${ARGN})
  yonder_configure(${target})
  target_include_directories(${target} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(${target} PRIVATE yonder_engine yonder_verify Dependency::googletest)
  target_compile_definitions(${target} PRIVATE YONDER_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  # The tests spend their time in the library, so optimising them would only slow the build.
  target_compile_options(${target} PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-Og>)
  gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES TEST_FILTER -UnderWine.*
    PROPERTIES TIMEOUT 600 LABELS ${target})
endfunction()

file(GLOB_RECURSE threaded CONFIGURE_DEPENDS base/parallel_test.cpp c/*.cpp stream/*.cpp verify/*.cpp)
yonder_test_program(streaming_tests ${threaded})
target_link_libraries(streaming_tests PRIVATE Yonder::c)

file(GLOB_RECURSE library CONFIGURE_DEPENDS base/output_file_test.cpp noise/*.cpp formula/*.cpp terrain/*.cpp country/*.cpp travel/*.cpp
  mesh/*.cpp reuse/*.cpp io/*.cpp exports/*.cpp extending/*.cpp released/*_test.cpp)
yonder_test_program(library_tests ${library} support/drainage_measures.cpp support/folder.cpp support/properties.cpp
  support/random_drawings.cpp support/random_formulas.cpp support/sketch_measures.cpp)
target_link_libraries(library_tests PRIVATE yonder_exports Dependency::libpng Dependency::libtiff Dependency::json
  Dependency::openexr Dependency::sqlite Dependency::zlib)

add_test(NAME Layers.AnIncludeUpThePipelineIsRefused
  COMMAND ${CMAKE_COMMAND} -DROOT=${CMAKE_CURRENT_SOURCE_DIR}/package/layers -P ${PROJECT_SOURCE_DIR}/cmake/layers.cmake)
set_tests_properties(Layers.AnIncludeUpThePipelineIsRefused PROPERTIES PASS_REGULAR_EXPRESSION "upward.hpp includes against")

add_test(NAME Layers.FoldersThatIncludeEachOtherAreRefused
  COMMAND ${CMAKE_COMMAND} -DROOT=${CMAKE_CURRENT_SOURCE_DIR}/package/cycle -P ${PROJECT_SOURCE_DIR}/cmake/layers.cmake)
set_tests_properties(Layers.FoldersThatIncludeEachOtherAreRefused PROPERTIES PASS_REGULAR_EXPRESSION "circular.hpp includes")

add_subdirectory(released)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  add_subdirectory(fuzz)
endif()

add_executable(settle web/settle.cpp)
yonder_configure(settle)
target_link_libraries(settle PRIVATE yonder_verify)

# These drive the program under X11.
if(YONDER_APP AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  file(GLOB_RECURSE app CONFIGURE_DEPENDS viewer/*.cpp cli/*.cpp gpus/*_test.cpp support/folder.cpp support/pro*.cpp
    support/random_formulas.cpp)
  yonder_test_program(app_tests ${app})
  target_link_libraries(app_tests PRIVATE yonder_cli yonder_gpu_report)
  target_compile_definitions(app_tests PRIVATE YONDER_PROGRAM="$<TARGET_FILE:yonder_program>")
  add_dependencies(app_tests yonder_program gpu_report)
  if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=address")
    add_library(keep_libraries_loaded OBJECT support/keep_libraries_loaded.cpp)
    target_link_libraries(app_tests PRIVATE keep_libraries_loaded)
    target_link_libraries(yonder_program PRIVATE keep_libraries_loaded)
  endif()

  add_executable(yonder_soak soak/soak.cpp support/properties.cpp support/random_formulas.cpp)
  target_include_directories(yonder_soak PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(yonder_soak PRIVATE yonder_viewer)
  yonder_configure(yonder_soak)

  add_executable(link_programs gpus/link_programs.cpp)
  target_link_libraries(link_programs PRIVATE yonder_viewer ${CMAKE_DL_LIBS})
  yonder_configure(link_programs)

  add_executable(measure_drainage bench/measure_drainage.cpp support/drainage_measures.cpp)
  target_include_directories(measure_drainage PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(measure_drainage PRIVATE Dependency::fmt)
  yonder_configure(measure_drainage)

  add_executable(measure_sketch bench/measure_sketch.cpp support/drainage_measures.cpp support/random_drawings.cpp
    support/sketch_measures.cpp)
  target_include_directories(measure_sketch PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(measure_sketch PRIVATE yonder Dependency::fmt)
  yonder_configure(measure_sketch)

  if(TARGET benchmark::benchmark)
    add_executable(yonder_benchmarks bench/benchmarks.cpp)
    target_link_libraries(yonder_benchmarks PRIVATE yonder_cli benchmark::benchmark)
    yonder_configure(yonder_benchmarks)
  endif()

  foreach(way installed fetched)
    add_test(NAME Package.ExampleRunsAgainstTheLibrary/${way} COMMAND ${CMAKE_COMMAND} -DWAY=${way}
      -DSOURCE=${PROJECT_SOURCE_DIR} -DBUILD=${PROJECT_BINARY_DIR} -DCOMPILER=${CMAKE_CXX_COMPILER}
      "-DFLAGS=${CMAKE_CXX_FLAGS}"
      -P ${CMAKE_CURRENT_SOURCE_DIR}/package/build_example.cmake)
  endforeach()
  add_test(NAME Package.CExampleGetsTheCommandLinesBlocks COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR}
    -DBUILD=${PROJECT_BINARY_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/package/build_c_example.cmake)
endif()

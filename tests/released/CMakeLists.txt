# This folder also builds on its own, with the library alone: see scripts/check-compilers.
if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR)
  cmake_minimum_required(VERSION 3.22)
  project(ReleasedWorlds LANGUAGES C CXX)
  add_subdirectory(../.. yonder)
  find_package(fmt REQUIRED)
  add_library(Dependency::fmt ALIAS fmt::fmt)
  add_library(Dependency::xxhash INTERFACE IMPORTED)
endif()

add_executable(released_worlds released_worlds.cpp ${Yonder_SOURCE_DIR}/src/yonder/verify/fingerprint.cpp)
yonder_configure(released_worlds)
target_link_libraries(released_worlds PRIVATE Yonder::yonder Dependency::fmt Dependency::xxhash)

file(GLOB worlds CONFIGURE_DEPENDS format-*/*.toml)
foreach(world IN LISTS worlds)
  file(RELATIVE_PATH name ${CMAKE_CURRENT_SOURCE_DIR} ${world})
  add_test(NAME ReleasedWorlds.GiveTheSameBlocks/${name} COMMAND released_worlds check ${world})
endforeach()

if(TARGET Yonder::c)
  foreach(format 2 3)
    set(program released_program_${format})
    add_executable(${program} format-${format}/program.c)
    target_link_libraries(${program} PRIVATE Yonder::c)
    if(CMAKE_CXX_FLAGS MATCHES sanitize)
      set_target_properties(${program} PROPERTIES LINKER_LANGUAGE CXX)  # That brings the sanitizers' runtime.
    endif()
    add_test(NAME ReleasedProgram.PrintsTheSame/format-${format} COMMAND ${CMAKE_COMMAND}
      "-DPROGRAM=${CMAKE_CROSSCOMPILING_EMULATOR};$<TARGET_FILE:${program}>"
      -DEXPECTED=${CMAKE_CURRENT_SOURCE_DIR}/format-${format}/program.out -P ${CMAKE_CURRENT_SOURCE_DIR}/compare_output.cmake)
  endforeach()
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(yonder_cli STATIC ${sources})
yonder_configure(yonder_cli)
target_link_libraries(yonder_cli PUBLIC yonder_viewer Dependency::json PRIVATE Dependency::cli11 Dependency::stb)
set_source_files_properties(command_line.cpp PROPERTIES COMPILE_DEFINITIONS YONDER_VERSION="${PROJECT_VERSION}")

add_executable(yonder_program main.cpp)
yonder_configure(yonder_program)
set_target_properties(yonder_program PROPERTIES OUTPUT_NAME yonder)
target_link_libraries(yonder_program PRIVATE yonder_cli)

if(WIN32)
  configure_file(${PROJECT_SOURCE_DIR}/assets/windows/yonder.rc.in yonder.rc @ONLY)
  target_sources(yonder_program PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/yonder.rc)
  target_link_options(yonder_program PRIVATE $<$<BOOL:${MSVC}>:/MANIFEST:NO>)  # The resources hold ours.
endif()

# The native half of the Godot add-on. It includes nothing of ours but yonder.h, and carries the library within it.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(yonder_godot MODULE ${sources})
yonder_configure(yonder_godot)
target_include_directories(yonder_godot SYSTEM PRIVATE ${YONDER_GODOT_HEADERS})
target_link_libraries(yonder_godot PRIVATE yonder_boundary)
set_target_properties(yonder_godot PROPERTIES PREFIX "" LIBRARY_OUTPUT_DIRECTORY $<1:${PROJECT_BINARY_DIR}>)
if(APPLE)
  set_target_properties(yonder_godot PROPERTIES SUFFIX .dylib)
elseif(NOT WIN32)
  # As yonder_c. Its own C++ runtime is hidden too, so it cannot clash with Godot's.
  target_link_options(yonder_godot PRIVATE -static-libstdc++ -static-libgcc LINKER:-z,nodelete
    LINKER:--version-script=${PROJECT_SOURCE_DIR}/src/yonder/c/exports.map)
endif()

# Programs of the tests, in WebAssembly. scripts/check-web runs them.
add_subdirectory(../released released)
target_link_options(released_worlds PRIVATE -sENVIRONMENT=node,worker -sNODERAWFS -sEXIT_RUNTIME -sINITIAL_MEMORY=128MB
  --pre-js=${CMAKE_CURRENT_SOURCE_DIR}/old_node.js)

add_executable(settle settle.cpp)
yonder_configure(settle)
target_link_libraries(settle PRIVATE yonder_streaming)
target_link_options(settle PRIVATE -sENVIRONMENT=web,worker -sPROXY_TO_PTHREAD -sINITIAL_MEMORY=224MB)

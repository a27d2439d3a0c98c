# Programs of the tests, in WebAssembly. scripts/check-web runs them.
add_subdirectory(../released released)
add_executable(random_formulas random_formulas.cpp ../support/random_formulas.cpp)
yonder_configure(random_formulas)
target_include_directories(random_formulas PRIVATE ..)
target_link_libraries(random_formulas PRIVATE yonder Dependency::fmt)
foreach(program released_worlds random_formulas)
  target_link_options(${program} PRIVATE -sENVIRONMENT=node,worker -sNODERAWFS -sEXIT_RUNTIME -sINITIAL_MEMORY=128MB
    --pre-js=${CMAKE_CURRENT_SOURCE_DIR}/old_node.js)
endforeach()

add_executable(settle settle.cpp)
yonder_configure(settle)
target_link_libraries(settle PRIVATE yonder_verify)
target_link_options(settle PRIVATE -sENVIRONMENT=web,worker -sPROXY_TO_PTHREAD -sINITIAL_MEMORY=224MB)

# Builds the C example against an installed package, as strict C99, and compares its blocks with the command line's.
set(work ${BUILD}/example-c)
file(REMOVE_RECURSE ${work})
include(${CMAKE_CURRENT_LIST_DIR}/run.cmake)

run(${CMAKE_COMMAND} --install ${BUILD} --prefix ${work}/prefix)
run(${CMAKE_COMMAND} -S ${SOURCE}/tests/package/c_example -B ${work}/build -DCMAKE_PREFIX_PATH=${work}/prefix
  -DCMAKE_NO_SYSTEM_FROM_IMPORTED=ON "-DCMAKE_C_FLAGS=-std=c99 -pedantic -Wall -Wextra -Wstrict-prototypes -Werror")
run(${CMAKE_COMMAND} --build ${work}/build)

run(${work}/build/example highlands 9 12880 110 18050 90 140 70 0 ${work}/ours)
run(${work}/prefix/bin/yonder export blocks highlands --seed 9 --min 12880,110,18050 --size 90,140,70 -o ${work}/theirs.npy)
file(READ ${work}/ours ours HEX)
file(READ ${work}/theirs.npy theirs OFFSET 128 HEX)
if(NOT ours STREQUAL theirs OR NOT ours MATCHES "0606")
  message(FATAL_ERROR "the example's blocks are not the command line's, or have no grass")
endif()

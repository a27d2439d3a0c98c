# Builds and runs the example as a user would. WAY is `installed` (find_package) or `fetched` (FetchContent).
set(work ${BUILD}/example-${WAY})
file(REMOVE_RECURSE ${work})
include(${CMAKE_CURRENT_LIST_DIR}/run.cmake)

if(WAY STREQUAL installed)
  run(${CMAKE_COMMAND} --install ${BUILD} --prefix ${work}/prefix)
  run(${work}/prefix/bin/yonder --version)
  set(options -DCMAKE_PREFIX_PATH=${work}/prefix)
  # Each public header has to compile with nothing but the other installed ones.
  file(GLOB_RECURSE headers ${work}/prefix/include/*.hpp)
  run(${COMPILER} -std=c++20 -fsyntax-only -w -I${work}/prefix/include -x c++ ${headers})
else()
  # A repository of the files as they are now, committed or not.
  file(COPY ${SOURCE}/CMakeLists.txt ${SOURCE}/cmake ${SOURCE}/src ${SOURCE}/assets ${SOURCE}/third_party
    DESTINATION ${work}/origin)
  set(git git -C ${work}/origin -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false)
  run(${git} init --quiet --initial-branch main)
  run(${git} add --all)
  run(${git} commit --quiet --message snapshot)
  # Asking for any of these would now be an error.
  set(options -DYONDER_GIT=file://${work}/origin -DYONDER_TAG=main -DCMAKE_DISABLE_FIND_PACKAGE_glfw3=ON
    -DCMAKE_DISABLE_FIND_PACKAGE_glm=ON -DCMAKE_DISABLE_FIND_PACKAGE_PkgConfig=ON --no-warn-unused-cli)
endif()

run(${CMAKE_COMMAND} -S ${SOURCE}/tests/package/example -B ${work}/build -DCMAKE_CXX_COMPILER=${COMPILER}
  "-DCMAKE_CXX_FLAGS=${FLAGS}" ${options})
run(${CMAKE_COMMAND} --build ${work}/build --parallel 2)
run(${work}/build/example)
if(NOT output MATCHES "noise -?0\\.[0-9]+\nground at [0-9]+, [1-9][0-9]+ quads")
  message(FATAL_ERROR "the example printed: ${output}")
endif()

cmake_minimum_required(VERSION 3.22)
project(Example LANGUAGES CXX)

if(YONDER_GIT)
  include(FetchContent)
  FetchContent_Declare(Yonder GIT_REPOSITORY ${YONDER_GIT} GIT_TAG ${YONDER_TAG})
  FetchContent_MakeAvailable(Yonder)
else()
  find_package(Yonder 1 REQUIRED)
endif()

add_executable(example example.cpp)
target_link_libraries(example PRIVATE Yonder::yonder)

cmake_minimum_required(VERSION 3.22)
project(Example LANGUAGES C)

find_package(Yonder 1.1 REQUIRED COMPONENTS c)
add_executable(example example.c)
target_link_libraries(example PRIVATE Yonder::c)

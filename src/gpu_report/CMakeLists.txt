# The program that scripts/gpu-report packs into a folder. It is not installed, and is built only on request.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_library(yonder_gpu_report STATIC ${sources})
yonder_configure(yonder_gpu_report)
target_link_libraries(yonder_gpu_report PUBLIC yonder_cli)

add_executable(gpu_report main.cpp)
yonder_configure(gpu_report)
target_link_libraries(gpu_report PRIVATE yonder_gpu_report)

# The viewer as a folder of static files, site/. See scripts/web.
set(web ${PROJECT_SOURCE_DIR}/assets/web)
set(site ${PROJECT_BINARY_DIR}/site)

# The main loop is the program's own source: nothing refers to it, so it would not be taken from a library.
add_executable(yonder_page src/viewer/app/main_loop_web.cpp)
yonder_configure(yonder_page)
target_link_libraries(yonder_page PRIVATE yonder_viewer)
set_target_properties(yonder_page PROPERTIES OUTPUT_NAME yonder RUNTIME_OUTPUT_DIRECTORY ${site} LINK_DEPENDS ${web}/bridge.js)

# The heap is fixed, since one that can grow slows every access from JavaScript when there are threads.
target_link_options(yonder_page PRIVATE --no-entry --js-library=${web}/bridge.js -sMODULARIZE -sEXPORT_NAME=createYonder
  -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0 -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2
  -sINITIAL_MEMORY=224MB -sABORTING_MALLOC=0 -sTOTAL_STACK=5MB -sDEFAULT_PTHREAD_STACK_SIZE=2MB
  "-sPTHREAD_POOL_SIZE=Module.threads" -sPTHREAD_POOL_SIZE_STRICT=0 -sFORCE_FILESYSTEM
  -sEXPORTED_FUNCTIONS=_malloc,_free -sEXPORTED_RUNTIME_METHODS=ccall,FS,ENV)

file(GLOB files CONFIGURE_DEPENDS ${web}/*)
list(FILTER files EXCLUDE REGEX "/bridge\\.js$")
add_custom_target(yonder_site ALL COMMAND ${CMAKE_COMMAND} -E copy ${files} ${PROJECT_SOURCE_DIR}/assets/yonder.svg ${site}
  DEPENDS yonder_page)

file(GLOB noise CONFIGURE_DEPENDS noise/*.cpp)
file(GLOB_RECURSE terrain CONFIGURE_DEPENDS terrain/*.cpp)
file(GLOB mesh CONFIGURE_DEPENDS mesh/*.cpp)
file(GLOB core CONFIGURE_DEPENDS base/*.cpp travel/*.cpp io/*.cpp)
# What refuses a text must be able to clean up: see YONDER_NO_CLEAN_UP below.
file(GLOB formula CONFIGURE_DEPENDS formula/*.cpp terrain/parameters/formulas.cpp terrain/parameters/parameters.cpp
  terrain/parameters/field_types.cpp terrain/parameters/record_list.cpp terrain/parameters/seed_rule.cpp
  terrain/parameters/stroke_list.cpp)
list(REMOVE_ITEM formula ${CMAKE_CURRENT_SOURCE_DIR}/formula/evaluator.cpp)
list(REMOVE_ITEM terrain ${formula})
list(APPEND terrain formula/evaluator.cpp)
list(APPEND core ${formula})
yonder_keep_system(core system ${YONDER_SYSTEM_FAMILY})
file(GLOB streaming CONFIGURE_DEPENDS drawable/*.cpp reuse/*.cpp stream/*.cpp)
file(GLOB verify CONFIGURE_DEPENDS verify/*.cpp)
# What the C interface shares with the exports needs none of their libraries.
file(GLOB engine CONFIGURE_DEPENDS engine/*.cpp exports/masks.cpp exports/projection.cpp exports/features/*.cpp)
file(GLOB exports CONFIGURE_DEPENDS io/*/*.cpp io/pictures/*/*.cpp look/*.cpp exports/*.cpp)
list(REMOVE_ITEM exports ${engine})
file(GLOB luanti CONFIGURE_DEPENDS exports/luanti/*.cpp)
if(EMSCRIPTEN)
  list(FILTER luanti INCLUDE REGEX "_web\\.cpp$")
else()
  list(FILTER luanti EXCLUDE REGEX "_web\\.cpp$")
endif()
list(APPEND exports ${luanti})
file(GLOB boundary CONFIGURE_DEPENDS c/*.cpp)

# Compiles the list of sources of that name, as the target yonder_<name>.
function(yonder_part name kind)
  add_library(yonder_${name} ${kind} ${${name}})
  yonder_configure(yonder_${name})
  set_target_properties(yonder_${name} PROPERTIES POSITION_INDEPENDENT_CODE ON)
  # Or GCC would inline no function that a shared library could replace.
  target_compile_options(yonder_${name} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
  target_include_directories(yonder_${name} PRIVATE ${PROJECT_SOURCE_DIR}/src)
  target_link_libraries(yonder_${name} PRIVATE Dependency::fmt ${ARGN})
endfunction()

yonder_part(noise OBJECT Dependency::highway)
yonder_part(terrain OBJECT)
yonder_batch_by_folder(yonder_terrain yonder/terrain)
# The loops that read a river network inline all that they can see. They need the reaches for their speed, and must not
# see the network itself, which would take GCC many minutes.
set_source_files_properties(terrain/drainage/reach.cpp terrain/drainage/rivers.cpp terrain/drainage/valleys.cpp
  PROPERTIES UNITY_GROUP valleys)
yonder_part(mesh OBJECT Dependency::highway)
yonder_part(core OBJECT Dependency::fast_float Dependency::stb Dependency::tomlplusplus Dependency::utf8proc)

if(EMSCRIPTEN)
  # There, code that cleans up after an exception makes each call through JavaScript. The hot code holds only memory, and
  # throws only for bad settings or when memory has run out.
  set_target_properties(yonder_noise yonder_terrain yonder_mesh PROPERTIES YONDER_NO_CLEAN_UP ON)
endif()

# Each has its own private part of stb_image, whose sums overflow on a damaged file.
set_source_files_properties(io/picture_text.cpp io/pictures/formats/jpeg_decoder.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
  COMPILE_OPTIONS "$<$<NOT:$<BOOL:${MSVC}>>:-Wno-unused-function;-fwrapv>")

file(GLOB presets CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/assets/presets/*.toml)
yonder_embed(yonder_core presetFiles ${presets})
file(GLOB recipes CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/assets/recipes/*.toml)
yonder_embed(yonder_core recipeFiles ${recipes})

# The targets of noise/simd.hpp. The one-lane target is always built: it is the point evaluator.
foreach(stage yonder_noise yonder_mesh)
  target_compile_definitions(${stage} PRIVATE HWY_COMPILE_ALL_ATTAINABLE HWY_BROKEN_EMU128=1
    "HWY_DISABLED_TARGETS=(~(HWY_AVX3|HWY_AVX2|HWY_SSE4|HWY_SSSE3|HWY_NEON|HWY_WASM|HWY_SCALAR))")
  set_target_properties(${stage} PROPERTIES UNITY_BUILD OFF)  # Highway includes each kernel file again by name.
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_SYSTEM_PROCESSOR MATCHES "aarch64|arm64")
    # GCC leaves Highway's target off implicit constructors, and then cannot inline into them. No such instruction is used.
    target_compile_options(${stage} PRIVATE -march=armv8-a+crypto)
  endif()
endforeach()
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # Interleaving the corners' long dependency chains makes batches about 5% faster, and two turns at a time as much again.
  set_source_files_properties(noise/point_kernels.cpp PROPERTIES COMPILE_OPTIONS
    "-fschedule-insns;-fsched-pressure;-funroll-loops;--param=max-unroll-times=2;--param=max-unrolled-insns=1000;--param=max-average-unrolled-insns=1000")
endif()

# What users link: noise, terrain, meshing and world files.
add_library(yonder STATIC $<TARGET_OBJECTS:yonder_noise> $<TARGET_OBJECTS:yonder_terrain> $<TARGET_OBJECTS:yonder_mesh>
  $<TARGET_OBJECTS:yonder_core> ${YONDER_BUNDLED_OBJECTS})
add_library(Yonder::yonder ALIAS yonder)
target_compile_features(yonder PUBLIC cxx_std_20)
target_link_libraries(yonder PRIVATE ${YONDER_NEEDED_TARGETS})
target_include_directories(yonder PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>)

yonder_part(streaming STATIC)
yonder_batch_by_folder(yonder_streaming src/yonder)
target_link_libraries(yonder_streaming PUBLIC yonder Dependency::fmt Threads::Threads)
yonder_part(engine STATIC)
target_link_libraries(yonder_engine PUBLIC yonder_streaming)
set_target_properties(yonder_streaming yonder_engine PROPERTIES EXCLUDE_FROM_ALL ON)

# The C interface, for programs in other languages or without exceptions. Nothing else shows from outside.
if(NOT EMSCRIPTEN)
  yonder_part(boundary OBJECT)
  target_link_libraries(yonder_boundary PUBLIC yonder_engine)
  target_compile_definitions(yonder_boundary PRIVATE YONDER_BUILDING_C YONDER_VERSION="${PROJECT_VERSION}")
  set_target_properties(yonder_boundary PROPERTIES EXCLUDE_FROM_ALL ON)
  yonder_part(c SHARED yonder_boundary)
  add_library(Yonder::c ALIAS yonder_c)
  target_include_directories(yonder_c PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>)
  set_target_properties(yonder_c PROPERTIES EXPORT_NAME c SOVERSION 2 EXCLUDE_FROM_ALL $<NOT:$<BOOL:${PROJECT_IS_TOP_LEVEL}>>)
  if(WIN32)
    set_target_properties(yonder_c PROPERTIES PREFIX "")
  elseif(APPLE)
    target_link_options(yonder_c PRIVATE LINKER:-exported_symbol,_yonder_*)
  else()
    # It stays loaded, because a thread that has used it runs its code on ending.
    target_link_options(yonder_c PRIVATE LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/c/exports.map LINKER:-z,nodelete)
  endif()
endif()

if(YONDER_APP OR YONDER_TESTS)
  yonder_part(verify STATIC Dependency::xxhash)
  target_link_libraries(yonder_verify PUBLIC yonder_streaming)

  yonder_part(exports STATIC Dependency::libpng Dependency::libtiff Dependency::openexr Dependency::zlib
    Dependency::tomlplusplus Dependency::json Dependency::stb Dependency::xxhash)
  yonder_batch_by_folder(yonder_exports src/yonder)
  target_link_libraries(yonder_exports PUBLIC yonder_engine yonder_verify)
  if(NOT EMSCRIPTEN)
    target_link_libraries(yonder_exports PRIVATE Dependency::sqlite)
    yonder_embed(yonder_exports luantiModFiles ${PROJECT_SOURCE_DIR}/assets/luanti/init.lua
      ${PROJECT_SOURCE_DIR}/assets/luanti/mod.conf)
  endif()
endif()

if(MINGW)
  # GCC spills AVX registers to a stack that Windows aligns to only 16 bytes.
  include(CheckCXXCompilerFlag)
  check_cxx_compiler_flag(-Wa,-muse-unaligned-vector-move YONDER_HAS_UNALIGNED_MOVES)
  if(YONDER_HAS_UNALIGNED_MOVES)
    set(YONDER_MINGW_OPTIONS -Wa,-muse-unaligned-vector-move)
  endif()
  # It also counts on the registers that its own copy of an inline function leaves alone, though the linker may pick another.
  list(APPEND YONDER_MINGW_OPTIONS $<$<CXX_COMPILER_ID:GNU>:-fno-ipa-ra>)
endif()

# The compiler flags of all our own code.
function(yonder_configure target)
  # Files are compiled, and linted, in batches: most of the time goes on headers. So two files of one batch cannot
  # use the same private name.
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${YONDER_BATCHES} UNITY_BUILD_BATCH_SIZE 28)
  if(WIN32)
    target_compile_definitions(${target} PRIVATE NOMINMAX=1 WIN32_LEAN_AND_MEAN _CRT_SECURE_NO_WARNINGS)
    set_property(TARGET ${target} APPEND PROPERTY COMPILE_OPTIONS ${YONDER_MINGW_OPTIONS})
    target_link_options(${target} PRIVATE $<$<BOOL:${MINGW}>:-static>)  # No DLL of the compiler's to carry along.
  endif()
  if(EMSCRIPTEN)
    target_compile_options(${target} PRIVATE $<$<NOT:$<BOOL:$<TARGET_PROPERTY:YONDER_NO_CLEAN_UP>>>:-fexceptions>)
  endif()
  if(MSVC)
    # From Visual Studio 2022, /fp:precise fuses no multiply and add.
    target_compile_options(${target} PRIVATE /W3 /fp:precise /utf-8 /permissive- /bigobj /Zc:__cplusplus
      $<$<BOOL:${YONDER_WERROR}>:/WX>)
  else()
    # A fused multiply-add rounds once where a multiply and an add round twice, which would change the blocks.
    target_compile_options(${target} PRIVATE -ffp-contract=off -fno-fast-math -fno-math-errno -fno-trapping-math
      -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast -Wnon-virtual-dtor
      $<$<BOOL:${YONDER_WERROR}>:-Werror> $<$<BOOL:${EMSCRIPTEN}>:-Wno-shorten-64-to-32>)
  endif()
endfunction()

# For code that spends its time in the library, where full optimisation would only slow the build.
function(yonder_optimise_lightly target)
  target_compile_options(${target} PRIVATE $<$<AND:$<NOT:$<BOOL:${MSVC}>>,$<NOT:$<CONFIG:Debug>>>:-O1>)
endfunction()

# Makes a named batch of the target's sources in each folder directly under `parent`, with its subfolders. The compiler
# inlines across the files of a batch, so with batches of a fixed size, one new file would move the rest from batch to
# batch and change the program's speed.
function(yonder_batch_by_folder target parent)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    get_source_file_property(is_alone ${source} SKIP_UNITY_BUILD_INCLUSION)
    if(NOT is_alone AND source MATCHES "/${parent}/([a-z]+)/")
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${CMAKE_MATCH_1})
    endif()
  endforeach()
endfunction()

# Compiles files into `target` as `std::span<const EmbeddedFile> yonder::<function>()`.
function(yonder_embed target function)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/${function}.cpp)
  set(script ${PROJECT_SOURCE_DIR}/cmake/embed.cmake)
  add_custom_command(OUTPUT ${output} DEPENDS ${ARGN} ${script} VERBATIM
    COMMAND ${CMAKE_COMMAND} -DFUNCTION=${function} -DOUTPUT=${output} "-DFILES=${ARGN}" -P ${script})
  target_sources(${target} PRIVATE ${output})
  set_source_files_properties(${output} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

if(WIN32)
  set(YONDER_SYSTEM_FAMILY windows)
else()
  set(YONDER_SYSTEM_FAMILY posix)
endif()

# Of the files `name`_*.cpp in the list named `files`, keeps the one for `system`. It stays out of the batches, so that the
# system's own headers and macros reach no other file.
function(yonder_keep_system files name system)
  set(chosen ${${files}})
  list(FILTER chosen INCLUDE REGEX "/${name}_${system}\\.cpp$")
  list(FILTER ${files} EXCLUDE REGEX "/${name}_[a-z]+\\.cpp$")
  set(${files} ${${files}} ${chosen} PARENT_SCOPE)
  set_source_files_properties(${chosen} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

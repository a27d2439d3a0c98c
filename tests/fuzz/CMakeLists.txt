# With YONDER_FUZZ these are libFuzzer programs: see scripts/fuzz. Otherwise they replay their corpus, which holds
# every input that has found a fault.
foreach(reader world_file options screenshot link)
  add_executable(fuzz_${reader} ${reader}.cpp)
  yonder_configure(fuzz_${reader})
  target_link_libraries(fuzz_${reader} PRIVATE $<IF:$<STREQUAL:${reader},options>,yonder_cli,yonder_exports>)
  if(YONDER_FUZZ)
    target_link_options(fuzz_${reader} PRIVATE -fsanitize=fuzzer)
  else()
    target_sources(fuzz_${reader} PRIVATE replay.cpp)
    add_test(NAME Fuzz.CorpusIsReadOrRefused/${reader} COMMAND fuzz_${reader} ${CMAKE_CURRENT_SOURCE_DIR}/corpus/${reader})
  endif()
endforeach()
target_link_libraries(fuzz_screenshot PRIVATE Dependency::libpng)

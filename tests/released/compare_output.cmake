# Fails unless PROGRAM exits with 0, having printed the text of the file EXPECTED.
execute_process(COMMAND ${PROGRAM} OUTPUT_VARIABLE printed COMMAND_ERROR_IS_FATAL ANY)
file(READ ${EXPECTED} expected)
string(REPLACE "\r" "" printed "${printed}")
if(NOT printed STREQUAL expected)
  message(FATAL_ERROR "it printed\n${printed}and not\n${expected}")
endif()

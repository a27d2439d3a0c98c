# Writes OUTPUT, a C++ file in which FUNCTION returns the names and bytes of FILES. See yonder_embed.
set(index 0)
foreach(path IN LISTS FILES)
  get_filename_component(name "${path}" NAME)
  file(READ "${path}" hex HEX)
  string(REGEX REPLACE "(..)" "0x\\1," bytes "${hex}")
  string(APPEND arrays "    static const unsigned char file${index}[] = {${bytes}};\n")
  string(APPEND entries "        {\"${name}\", {reinterpret_cast<const char*>(file${index}), sizeof file${index}}},\n")
  math(EXPR index "${index} + 1")
endforeach()
file(WRITE "${OUTPUT}" "#include \"yonder/base/embedded_file.hpp\"
#include <array>
namespace yonder {
std::span<const EmbeddedFile> ${FUNCTION}() {
${arrays}    static const std::array<EmbeddedFile, ${index}> files{{
${entries}    }};
    return files;
}
}
")

#include <sstream>

#include "fuzz_target.hpp"
#include "png_checksums.hpp"
#include "yonder/error.hpp"
#include "yonder/io/png/png.hpp"
#include "yonder/io/world_file.hpp"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) try {
    std::string bytes(data, data + size);
    repairChecksums(bytes);
    std::istringstream stream(bytes);
    if (yonder::startsAsPng(stream)) yonder::parseWorldFile(yonder::readPngWorld(stream).value_or(""), "fuzz");
    return 0;
} catch (const yonder::InputError&) {
    return 0;
}

#include <sstream>

#include "fuzz_target.hpp"
#include "png_checksums.hpp"
#include "yonder/error.hpp"
#include "yonder/io/pictures/shades.hpp"
#include "yonder/io/png/png.hpp"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) try {
    using namespace yonder;
    std::string bytes(data, data + size);
    if (bytes.starts_with("\x89PNG")) repairChecksums(bytes);
    std::istringstream png(bytes), other(bytes);
    std::optional<ValueRange> range;
    const DecodedPicture scan = startsAsPng(png)            ? decodePng(png)
                                : bytes.starts_with('\xFF') ? decodeJpeg(other)
                                                            : decodeExr(other, range);
    isInColour(scan) ? greysOfMap(scan) : greysOfHeights(scan, false);
    return 0;
} catch (const yonder::InputError&) {
    return 0;
}

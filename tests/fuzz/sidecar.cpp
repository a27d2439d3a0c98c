// The input is a sidecar's text, a zero byte, and the raw heights that it lies beside.

#include <fstream>

#include "fuzz_target.hpp"
#include "support/folder.hpp"
#include "yonder/error.hpp"
#include "yonder/io/pictures/import.hpp"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) try {
    using namespace yonder;
    static const Folder folder;
    const std::string bytes(data, data + size);
    const std::size_t end = std::min(bytes.find('\0'), size);
    std::ofstream(folder / "land.r16.json", std::ios::binary) << bytes.substr(0, end);
    std::ofstream(folder / "land.r16", std::ios::binary) << bytes.substr(std::min(end + 1, size));
    WorldSettings world;
    setDrawing(world, {importPicture(openPicture(folder / "land.r16")).placed, {}});
    return 0;
} catch (const yonder::InputError&) {
    return 0;
}

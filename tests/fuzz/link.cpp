#include "yonder/io/link.hpp"

#include <cstdlib>

#include "fuzz_target.hpp"
#include "yonder/error.hpp"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    yonder::WorldFile world;
    try {
        world = yonder::parseLink({reinterpret_cast<const char*>(data), size});
    } catch (const yonder::InputError&) {
        return 0;
    }
    // Whatever opens must also be shared, and open again as the same world.
    if (size > yonder::kMaxLinkBytes / 4) return 0;  // Our spelling of it may be longer.
    const std::string again = yonder::formatLink(world);
    if (yonder::parseLink(again).settings != world.settings) std::abort();
    return 0;
}

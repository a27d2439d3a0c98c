// The input is a command line, an argument to a line. It is read, but the command is not run.

#include "cli/command_line.hpp"
#include "fuzz_target.hpp"
#include "yonder/base/text.hpp"
#include "yonder/error.hpp"
#include "yonder/terrain/landscape/landscape.hpp"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) try {
    using namespace yonder;
    const auto lines = split({reinterpret_cast<const char*>(data), size}, '\n');
    Options options = parseCommandLine({lines.begin(), lines.end()});
    options.values.erase("WORLD");              // It could name any file on the machine.
    options.values.try_emplace("at", "0,0,0");  // The search for an opening view is slow, and reads nothing.
    threadsOf(options);
    const EditedWorld world = worldOf(options);
    const Terrain terrain(world.settings);
    if (options.has("min")) exportOf(options, terrain);
    sceneOf(options, world, terrain.land(), Quality::Low);
    return 0;
} catch (const yonder::InputError&) {
    return 0;
}

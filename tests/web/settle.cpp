// Prints how many milliseconds the view of `yonder bench default` takes to settle, as the median of five loads from
// nothing. The benchmark runs it natively and in a browser.

#include <fmt/format.h>

#include <algorithm>

#include "yonder/stream/chunk_manager.hpp"
#include "yonder/stream/memory_sink.hpp"
#include "yonder/travel/opening_view.hpp"
#include "yonder/verify/fingerprint.hpp"

int main() {
    using namespace yonder;
    const auto terrain = std::make_shared<const Terrain>(WorldSettings());
    const StreamView view{openingView(terrain->land())};
    std::array<double, 5> times{};
    for (double& time : times) {
        MemorySink sink;
        ChunkManager chunks(sink, {fingerprint}, 2);
        chunks.setTerrain(terrain);
        time = chunks.settle(view).settledMs;
    }
    std::sort(times.begin(), times.end());
    fmt::print("{}\n", times[times.size() / 2]);
}

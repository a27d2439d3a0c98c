// Prints the figures of docs/sketch.md. Usage: measure_sketch FIRST_SEED|speed

#include <fmt/format.h>

#include <chrono>

#include "support/random_drawings.hpp"
#include "support/sketch_measures.hpp"
#include "yonder/io/world.hpp"
#include "yonder/terrain/world/terrain.hpp"

namespace yonder {
namespace {

void printFaithfulness(std::uint64_t seed) {
    fmt::print("drawn as    km  overlap  correlation  flat-topped  in pits  river  summit\n");
    for (const DrawnAs way : {DrawnAs::Strokes, DrawnAs::Picture}) {
        for (const int kilometres : {3, 4, 5, 7, 9, 12, 18, 25, 35, 50}) {
            const SketchMeasures measures = measureRandomIsland(seed++, kilometres * 1000, way);
            fmt::print("{:8} {:5} {:8.3f} {:12.2f} {:12.2f} {:7.2f}% {:>6} {:7.0f}\n",
                       way == DrawnAs::Strokes ? "strokes" : "picture", kilometres, measures.overlap,
                       measures.correlation, measures.flatToppedCorrelation, 100 * measures.inPits,
                       measures.riverKept ? fmt::format("{:.2f}", *measures.riverKept) : "", measures.summit);
        }
    }
}

/// A chunk at the ground in each of 81 stacks, at three levels, with nothing remembered. It is the best of five.
double millisecondsFor(const WorldSettings& settings) {
    double best = 1e9;
    for (int trial = 0; trial < 5; ++trial) {
        const Terrain terrain(settings);
        const auto start = std::chrono::steady_clock::now();
        for (const int level : {0, 2, 4}) {
            for (int i = 0; i < 81; ++i) {
                const ColumnPos place{(i % 9 - 4) * 700, (i / 9 - 4) * 700};
                const auto ground = static_cast<std::int64_t>(terrain.land().column(place).ground.height);
                static_cast<void>(terrain.generate(ChunkKey::containing({place.x, ground, place.z}, level)));
            }
        }
        best =
            std::min(best, std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count());
    }
    return best;
}

void printSpeed() {
    const WorldSettings island = loadWorld("crescent");
    WorldSettings crowded = island;
    Drawing drawing = drawingOf(island);
    NoiseRng rng(1);
    for (std::int64_t k = 0; drawing.strokes.size() + 10 <= kMaxStrokes; ++k) {
        for (Stroke& stroke : randomScribble(rng, {(k % 14 * 2 - 13) * 40'000, (k / 14 * 2 - 13) * 40'000}, 6000, 10))
            drawing.strokes.push_back(std::move(stroke));
    }
    setDrawing(crowded, drawing);
    const double alone = millisecondsFor(island), highlands = millisecondsFor(loadWorld("highlands"));
    fmt::print("crescent among {} strokes in all: {:.2f} times as long as alone\n", drawing.strokes.size(),
               millisecondsFor(crowded) / alone);
    fmt::print("homelands: {:.2f} times as long as highlands\n", millisecondsFor(loadWorld("homelands")) / highlands);
}

}  // namespace
}  // namespace yonder

int main(int count, char** arguments) try {
    const std::string what = count > 1 ? arguments[1] : "speed";
    what == "speed" ? yonder::printSpeed() : yonder::printFaithfulness(std::stoull(what));
} catch (const std::exception& error) {
    fmt::print(stderr, "{}\n", error.what());
    return 2;
}

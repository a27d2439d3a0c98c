// Prints the table of docs/sketch.md. Usage: measure_sketch FIRST_SEED

#include <fmt/format.h>

#include "support/sketch_measures.hpp"

int main(int count, char** arguments) try {
    using namespace yonder;
    std::uint64_t seed = count > 1 ? std::stoull(arguments[1]) : 9001;
    fmt::print("{:8} {:>5} {:>8} {:>12} {:>12} {:>8} {:>6} {:>7}\n", "drawn as", "km", "overlap", "correlation",
               "flat-topped", "in pits", "river", "summit");
    for (const DrawnAs way : {DrawnAs::Strokes, DrawnAs::Picture}) {
        for (const int kilometres : {3, 4, 5, 7, 9, 12, 18, 25, 35, 50}) {
            const SketchMeasures measures = measureRandomIsland(seed++, kilometres * 1000, way);
            fmt::print("{:8} {:5} {:8.3f} {:12.2f} {:12.2f} {:7.2f}% {:>6} {:7.0f}\n",
                       way == DrawnAs::Strokes ? "strokes" : "picture", kilometres, measures.overlap,
                       measures.correlation, measures.flatToppedCorrelation, 100 * measures.inPits,
                       measures.riverKept ? fmt::format("{:.2f}", *measures.riverKept) : "", measures.summit);
        }
    }
} catch (const std::exception& error) {
    fmt::print(stderr, "{}\n", error.what());
    return 2;
}

#include "support/sketch_measures.hpp"

#include <cmath>

#include "support/drainage_measures.hpp"
#include "support/random_drawings.hpp"
#include "yonder/io/world.hpp"
#include "yonder/terrain/landscape/grids.hpp"
#include "yonder/terrain/landscape/landscape.hpp"

namespace yonder {
namespace {

double correlationOf(const std::vector<std::array<double, 2>>& pairs) {
    std::array<double, 2> mean{}, spread{};
    for (const auto [a, b] : pairs) mean = {mean[0] + a, mean[1] + b};
    for (double& sum : mean) sum /= static_cast<double>(pairs.size());
    double together = 0;
    for (const auto [a, b] : pairs) {
        together += (a - mean[0]) * (b - mean[1]);
        spread = {spread[0] + (a - mean[0]) * (a - mean[0]), spread[1] + (b - mean[1]) * (b - mean[1])};
    }
    return together / std::sqrt(spread[0] * spread[1]);
}

/// In squares, which the network can remember, and rows could not.
std::vector<float> waterHeights(const Landscape& land, ColumnPos min, int side, std::int64_t step) {
    constexpr int kSquare = 32;
    std::vector<float> heights(static_cast<std::size_t>(side) * side);
    for (int z = 0; z < side; z += kSquare) {
        for (int x = 0; x < side; x += kSquare) {
            const auto square = sampleHeights(land, {{min.x + x * step, min.z + z * step}, {kSquare, kSquare}, step},
                                              HeightLayer::Water);
            for (int i = 0; i < kSquare * kSquare; ++i) heights[(z + i / kSquare) * side + x + i % kSquare] = square[i];
        }
    }
    return heights;
}

/// The share of a river's drawn length, on drawn land, that has a river or lake within 150 blocks. The sea does not
/// count.
double shareWithWater(const Landscape& land, const std::vector<Stroke>& strokes) {
    constexpr int kReach = 150, kStep = 10, kSide = 2 * kReach / kStep + 1, kSamples = 6;
    const std::vector<ColumnPos>& line = strokes.back().points;
    double wet = 0, all = 0;
    for (std::size_t i = kSamples; i < line.size() * kSamples; ++i) {
        const ColumnPos from = line[i / kSamples - 1], to = line[i / kSamples];
        const auto part = static_cast<int>(i % kSamples);
        const ColumnPos place{from.x + (to.x - from.x) * part / kSamples, from.z + (to.z - from.z) * part / kSamples};
        if (drawnLevel(strokes, place) < 0) continue;
        const Grid<2> grid{{place.x - kReach, place.z - kReach}, {kSide, kSide}, kStep};
        const std::vector<Column> around = sampleColumns(land, grid);
        const std::vector<float> widths = sampleRiverWidths(land, grid);
        bool found = false;
        for (int k = 0; k < kSide * kSide; ++k) {
            const int x = k % kSide * kStep - kReach, z = k / kSide * kStep - kReach;
            found = found || (x * x + z * z <= kReach * kReach && (widths[k] > 0 || around[k].water.isLake));
        }
        wet += found ? 1 : 0;
        ++all;
    }
    return wet / all;
}

}  // namespace

SketchMeasures measureRandomIsland(std::uint64_t seed, int across, DrawnAs way) {
    constexpr int kPixels = 256;
    NoiseRng rng(seed);
    WorldSettings settings = loadWorld("homelands");
    settings.seed = seed;
    settings.sketch.openSea = true;
    const int pixel = across / kPixels + 1;
    Drawing drawing;
    if (way == DrawnAs::Strokes) drawing.strokes = randomIsland(rng, {}, across);
    if (way == DrawnAs::Picture)
        drawing.picture = {unsavedPicture(randomIslandPicture(rng, kPixels)),
                           {-pixel * kPixels / 2, -pixel * kPixels / 2},
                           {pixel * kPixels, pixel * kPixels}};
    setDrawing(settings, drawing);
    const auto levelAt = [&](ColumnPos place, bool isFlatTopped) {
        if (!drawing.picture) return drawnLevel(drawing.strokes, place, isFlatTopped);
        if (!drawing.picture->area().contains(place)) return -1.0;
        const ColumnPos min = drawing.picture->min;
        const double grey =
            drawing.picture->picture->greys().values[(place.z - min.z) / pixel * kPixels + (place.x - min.x) / pixel];
        return grey > 0 ? grey : -1;
    };

    const Landscape land(settings);
    const Area area = drawnArea(drawing).value().grown(across / 20);
    // Pits are measured at 30 blocks, as all land's are. Wider samples would dam every gorge.
    const std::int64_t extent = std::max(area.max.x - area.min.x, area.max.z - area.min.z),
                       step = std::min<std::int64_t>(extent / 400, 30);
    const int side = static_cast<int>(extent / step + 31) / 32 * 32;
    const HeightField field{waterHeights(land, area.min, side, step), side, static_cast<double>(step)};
    double either = 0;
    std::vector<std::array<double, 2>> both, flatTopped;
    for (int i = 0; i < side * side; ++i) {
        const ColumnPos place{area.min.x + i % side * step, area.min.z + i / side * step};
        const double level = levelAt(place, false);
        const bool isLand = field.heights[i] > 0;
        either += isLand || level >= 0 ? 1 : 0;
        if (!isLand || level < 0) continue;
        both.push_back({level, field.heights[i]});
        flatTopped.push_back({levelAt(place, true), field.heights[i]});
    }
    return {static_cast<double>(both.size()) / either,
            correlationOf(both),
            correlationOf(flatTopped),
            measureDrainage(field).inPits,
            drawing.picture ? std::nullopt : std::optional(shareWithWater(land, drawing.strokes)),
            *std::max_element(field.heights.begin(), field.heights.end())};
}

}  // namespace yonder

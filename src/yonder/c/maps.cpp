// The C functions for masks and features. They give the same values as the exports.
#include <fmt/format.h>

#include <cstring>

#include "yonder/base/text.hpp"
#include "yonder/c/world.hpp"
#include "yonder/exports/export.hpp"
#include "yonder/exports/masks.hpp"

using namespace yonder;

namespace {

struct MaskRequest {
    const Terrain& terrain;
    Grid<2> grid;
    int threads;
    std::span<float> values;

    template <class Value>
    void fill(std::vector<Value> (*paint)(const Terrain&, const Grid<2>&), double scale) const {
        constexpr bool kIsSplat = std::is_same_v<Value, SplatWeights>;
        forEachTileOf(grid, threads, [&](const QueryTile& tile) {
            const std::vector<Value> painted = paint(terrain, tile.grid);
            const auto width = static_cast<std::size_t>(tile.grid.size[0]);
            for (std::size_t i = 0; i < painted.size(); ++i) {
                const std::size_t place = tile.first + i / width * tile.stride + i % width;
                if constexpr (kIsSplat) {
                    for (std::size_t channel = 0; channel < kSplatChannels.size(); ++channel)
                        values[kSplatChannels.size() * place + channel] =
                            static_cast<float>(painted[i][channel] * scale);
                } else {
                    values[place] = static_cast<float>(static_cast<int>(painted[i]) * scale);
                }
            }
        });
    }
};

}  // namespace

YonderStatus yonder_mask(const YonderWorld* world, const char* layer, const YonderGrid* grid, int32_t threads,
                         float* values, size_t capacity) {
    return c::guarded([&] {
        constexpr double kShare = 1.0 / UINT8_MAX;
        const auto terrain = c::terrainOf(world);
        const auto mask = static_cast<Mask>(parseChoice("the layer", c::nonNull(layer, "the layer"), kMaskNames));
        const Grid<2> places = c::gridOf(grid);
        const std::uint64_t count = c::samplesIn(places) * (mask == Mask::Splat ? kSplatChannels.size() : 1);
        const MaskRequest request{*terrain, places, c::threadsFor(threads), c::bufferOf(values, count, capacity)};
        switch (mask) {
            case Mask::Water: return request.fill(waterMask, kWaterMaskScale);
            case Mask::Flow: return request.fill(flowMask, kFlowMaskScale);
            case Mask::Slope: return request.fill(slopeMask, kSlopeMaskScale);
            case Mask::Trees: return request.fill(treeMask, kShare);
            case Mask::Biome: return request.fill(biomeMask, 1);
            case Mask::Roads: return request.fill(roadMask, kShare);
            case Mask::Fields: return request.fill(fieldMask, 1);
            case Mask::Splat: return request.fill(splatMask, kShare);
        }
    });
}

YonderStatus yonder_features(const YonderWorld* world, const char* kinds, const YonderGrid* grid, int32_t threads,
                             char** text) {
    return c::guarded([&] {
        *c::nonNull(text, "the place for the text") = nullptr;
        ExportRequest request;
        request.kind = ExportKind::Features;
        request.grid = c::gridOf(grid);
        const auto terrain = c::terrainOf(world);
        request.features = parseFeatures(c::nonNull(kinds, "the list of kinds"), *terrain);
        if (grid->step != 1) throw InputError(fmt::format("the step is {}; for features it must be 1", grid->step));
        if (c::samplesIn(request.grid) == 0) throw InputError("a side of the grid is 0; features need at least 1");
        Progress progress;
        std::string all;
        writeFeatures({*terrain, request, c::threadsFor(threads), progress},
                      [&](std::string_view part) { all += part; });
        *text = static_cast<char*>(std::memcpy(c::allocateResult(all.size() + 1), all.c_str(), all.size() + 1));
    });
}

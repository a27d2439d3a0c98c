// The passes that need 3D noise. Each works tile by tile, and samples only the heights that the tile's columns need.
#include "yonder/base/system.hpp"
#include "yonder/noise/wide.hpp"
#include "yonder/terrain/block_kinds.hpp"
#include "yonder/terrain/ground/carving_rules.hpp"
#include "yonder/terrain/ground/rock.hpp"

namespace yonder {
namespace {

constexpr int kTile = 16;

struct TileSamples {
    std::vector<float> cliffs, solid, along, across, halls;
};

/// kTile by kTile columns, and the heights that matter in them.
struct Tile {
    const ChunkCanvas& canvas;
    int x, z;
    IndexRange heights{INT32_MAX, INT32_MIN};
    std::array<IndexRange, kTile * kTile> bands{};

    [[nodiscard]] int columnIndex(int i) const { return (z + i / kTile) * Survey::kSide + x + i % kTile; }
    [[nodiscard]] const Column& column(int i) const { return canvas.survey.columns[columnIndex(i)]; }

    /// The samples of column `i` of the tile, from height `y` up.
    [[nodiscard]] const float* from(const std::vector<float>& samples, int i, int y) const {
        return samples.data() + i * (heights.end - heights.first) + (y - heights.first);
    }

    /// Whether `maxDisplacement` is above 0 in any column of the tile that has a band in this chunk.
    [[nodiscard]] bool has(float Column::*maxDisplacement) const {
        for (int i = 0; i < kTile * kTile; ++i) {
            if (bands[i].first < bands[i].end && column(i).*maxDisplacement > 0) return true;
        }
        return false;
    }

    void sampleSolid(const Layer& layer, std::vector<float>& out) const {
        std::array<float, kTile * kTile> grounds{}, slopes{};
        for (int i = 0; i < kTile * kTile; ++i) {
            const LandSurface& surface = column(i).ground;
            grounds[i] = surface.height;
            slopes[i] = surface.slope();
        }
        sample(layer, out, std::array<std::span<const float>, 2>{grounds, slopes});
    }

    void sample(const Layer& layer, std::vector<float>& out, formula::Inputs inputs = {}) const {
        const std::int64_t step = canvas.survey.key.voxelSize();
        const ColumnPos first = canvas.survey.firstSample();
        layer.sampleBox({first.x + x * step, canvas.blockHeight(heights.first), first.z + z * step},
                        {kTile, heights.end - heights.first, kTile}, step, out, inputs);
    }
};

/// Calls `work` for each tile in which the band of some column, as `bandOf` gives it, crosses the chunk. The samples
/// reach `headroom` voxels higher.
template <class BandOf, class Work>
void forEachTile(const ChunkCanvas& canvas, int headroom, BandOf bandOf, Work work) {
    for (int z = 0; z < Survey::kSide; z += kTile) {
        for (int x = 0; x < Survey::kSide; x += kTile) {
            Tile tile{canvas, x, z};
            for (int i = 0; i < kTile * kTile; ++i) {
                const IndexRange whole = bandOf(tile.column(i));
                const IndexRange band{std::max(whole.first, canvas.bottom), std::min(whole.end, canvas.top())};
                if (band.first >= band.end) continue;
                tile.bands[i] = band;
                tile.heights = {std::min(tile.heights.first, band.first),
                                std::max(tile.heights.end, band.end + headroom)};
            }
            if (tile.heights.first > tile.heights.end) continue;
            tile.heights.end += (tile.heights.first - tile.heights.end) & 15;  // Whole vectors are quicker.
            runWide([&] { work(tile); });
        }
    }
}

/// The block on top of a column. At coarse levels, trees on the solid layer are shown only as leaves on its top.
Block topBlockOf(const Survey& survey, int index) {
    const Column& column = survey.columns[index];
    const bool isWooded = column.standsOnSolid() && !survey.canopy.empty() && survey.canopy[index].leaves != Block::Air;
    return isWooded ? survey.canopy[index].leaves : column.ground.top;
}

}  // namespace

void shapeCliffs(const Landscape& land, const ChunkCanvas& canvas) {
    if (!canvas.survey.hasCliffs) return;
    auto& samples = os::threadScratch<TileSamples>();
    const Layers& layers = land.layers(canvas.level());
    const auto bandOf = [&](const Column& column) { return cliffBand(column, canvas.level()); };
    forEachTile(canvas, 1, bandOf, [&](const Tile& tile) {
        const bool hasCliffs = tile.has(&Column::cliffs), hasSolid = tile.has(&Column::solid);
        if (hasCliffs) tile.sample(layers.cliffs, samples.cliffs);
        if (hasSolid) tile.sampleSolid(layers.solid, samples.solid);
        for (int i = 0; i < kTile * kTile; ++i) {
            const int first = tile.bands[i].first, end = tile.bands[i].end;
            if (first == end) continue;
            const Column& column = tile.column(i);
            // A layer that was not sampled has no effect here, so it reads the other layer's samples.
            const float* push = tile.from(hasCliffs ? samples.cliffs : samples.solid, i, first);
            const float* built = tile.from(hasSolid ? samples.solid : samples.cliffs, i, first);
            const Block top = topBlockOf(canvas.survey, tile.columnIndex(i));
            // Crops do not grow on ledges of rock that stand above their field.
            const int firstUnsown = isCrop(top) ? column.groundVoxel(canvas.level()) + 1 : end;
            const auto isSolid = [&](int y) {
                const float height = (static_cast<float>(y) + 0.5F) * static_cast<float>(1 << canvas.level());
                return isCliffSolid(column, height, push[y - first], built[y - first]);
            };
            Block* blocks = canvas.column(tile.columnIndex(i));
            bool covered = isSolid(end);
            for (int y = end; y-- > first;) {
                const bool solid = isSolid(y);
                if (!solid) blocks[y - canvas.bottom] = emptyAt(y);
                if (solid && !covered && top != Block::Air)
                    blocks[y - canvas.bottom] = y < firstUnsown ? top : Block::Grass;
                covered = solid;
            }
        }
    });
}

void carveCaves(const Landscape& land, const ChunkCanvas& canvas) {
    if (!canvas.survey.hasCaves) return;
    const WorldSettings& settings = land.settings();
    const Layers& layers = land.layers(canvas.level());
    const CaveRule rule(settings, canvas.level());
    const bool tunnels = rule.tunnels, caverns = rule.caverns;
    const auto voxelSize = static_cast<float>(1 << canvas.level());

    auto& samples = os::threadScratch<TileSamples>();
    const CaveBands bandOf(settings, canvas.level(), canvas.survey.caves);
    forEachTile(canvas, 0, bandOf, [&, rule](const Tile& tile) {
        if (tunnels) tile.sample(layers.tunnels, samples.along);
        if (tunnels) tile.sample(layers.tunnelsAcross, samples.across);
        if (caverns) tile.sample(layers.caverns, samples.halls);
        for (int i = 0; i < kTile * kTile; ++i) {
            const auto [first, end] = tile.bands[i];
            if (first == end) continue;
            const CaveSpan span(settings, tile.column(i));
            // A kind of cave that is switched off reads the other's samples.
            const float* a = tile.from(tunnels ? samples.along : samples.halls, i, first);
            const float* b = tile.from(tunnels ? samples.across : samples.halls, i, first);
            const float* c = tile.from(caverns ? samples.halls : samples.along, i, first);
            Block* blocks = canvas.column(tile.columnIndex(i)) + (first - canvas.bottom);
            for (int k = 0, count = end - first, base = first; k < count; ++k) {
                const float height = (static_cast<float>(base + k) + 0.5F) * voxelSize;
                const Block before = blocks[k];
                blocks[k] = rule.opens(span, height, a[k], b[k], c[k]) ? emptyAt(base + k) : before;
            }
        }
    });
}

}  // namespace yonder

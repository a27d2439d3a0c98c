// A new source of features, written as a contributor would write it. extending_test.cpp registers it.
#pragma once

#include "yonder/terrain/features/feature_source.hpp"
#include "yonder/terrain/seeds.hpp"

namespace yonder {

/// A square pillar of one block.
class ObeliskModel final : public FeatureModel {
public:
    explicit ObeliskModel(Block block) : block_(block) {}

    void draw(const ChunkCanvas& canvas, const PlacedFeature& feature) const override {
        canvas.survey.eachColumnIn(feature.footprint, [&](int index, ColumnPos /*place*/) {
            canvas.fill(index, feature.bottom >> canvas.level(), feature.top >> canvas.level(), block_);
        });
    }

    [[nodiscard]] Digest digest() const override { return Digest().add(block_); }
    [[nodiscard]] std::vector<FeatureProperty> properties() const override { return {{"stone", "obsidian"}}; }

private:
    Block block_;
};

/// One obelisk in each square of a grid, unless a forest is drawn at the square's corner.
class Obelisks final : public FeatureSource {
public:
    static constexpr int kSpacing = 300, kRadius = 4, kHeight = 90;

    explicit Obelisks(const FeatureInputs& inputs)
        : seed_(seedFor(inputs.world, "obelisks")),
          model_(std::make_shared<ObeliskModel>(inputs.blocks.named("obsidian").value())) {}

    [[nodiscard]] FeatureKind kind() const override { return {"obelisk"}; }

    void place(const Landscape& land, const Area& area, int level,
               std::vector<PlacedFeature>& features) const override {
        if (1 << level > 2 * kRadius) return;
        const Area near = area.grown(kRadius);
        for (std::int64_t z = floorDiv(near.min.z, kSpacing); z * kSpacing <= near.max.z; ++z) {
            for (std::int64_t x = floorDiv(near.min.x, kSpacing); x * kSpacing <= near.max.x; ++x) {
                const std::uint32_t hash = worldHash<2>(seed_, {x, z});
                const ColumnPos middle{x * kSpacing + 200 + hash % 64, z * kSpacing + 200 + hash / 64 % 64};
                // This reads the sketch far from the obelisk, where no stack would think to look for a change.
                const MapPoints corner{{x * kSpacing, z * kSpacing}, {0}, {0}};
                if (!near.contains(middle) || land.topography().sketch().growth(corner)[0] > 0) continue;
                const int ground = land.column(middle).groundVoxel(0);
                features.push_back({kind().name,
                                    {middle.x, ground, middle.z},
                                    Area{middle, middle}.grown(kRadius),
                                    ground - kRadius,
                                    ground + kHeight,
                                    model_});
            }
        }
    }

private:
    std::uint64_t seed_;
    std::shared_ptr<const FeatureModel> model_;
};

}  // namespace yonder

#pragma once

#include <memory>
#include <string_view>
#include <variant>
#include <vector>

#include "yonder/terrain/area.hpp"
#include "yonder/terrain/digest.hpp"

namespace yonder {

struct ChunkCanvas;
struct PlacedFeature;

/// One thing that an export says about a feature, such as its species.
struct FeatureProperty {
    std::string_view name;
    std::variant<std::int64_t, std::string_view> value;
};

/// What a feature is made of, and how to draw it. Many features may share one. Immutable.
class FeatureModel {
public:
    virtual ~FeatureModel() = default;

    /// Writes the part of `feature` that lies in a chunk. Every chunk that it reaches calls this, at any level of
    /// detail.
    virtual void draw(const ChunkCanvas& canvas, const PlacedFeature& feature) const = 0;

    /// Two models with the same digest draw the same blocks.
    [[nodiscard]] virtual Digest digest() const = 0;

    [[nodiscard]] virtual std::vector<FeatureProperty> properties() const { return {}; }

    /// Whether it may hollow out the ground. If not, the chunks under the ground need no mesh for it.
    [[nodiscard]] virtual bool digs() const { return true; }

    /// The highest voxel that a stack's chunks must reach for this feature. `groundTop` is the first voxel above all
    /// the stack's ground. A released world must keep the same chunks in each stack, so the built-in models keep the
    /// headroom that they were released with.
    [[nodiscard]] virtual int highestVoxel(int top, int level, int /*groundTop*/) const { return top >> level; }
};

/// A tree, a house, or anything else that stands at one place in the world.
struct PlacedFeature {
    std::string_view kind;  ///< The name of its source's kind, or empty if searches and exports should skip it.
    BlockPos base;          ///< The first block above the ground at its middle.
    Area footprint;         ///< All the feature's blocks lie in these columns.
    int bottom, top;        ///< The feature hollows out nothing below `bottom`, and all its blocks lie under `top`.
    std::shared_ptr<const FeatureModel> model;
    std::size_t source = 0;  ///< The index of its source, which FeatureSet fills in. Lower ones are drawn first.

    [[nodiscard]] Digest digest() const { return model->digest().add(base.x, base.y, base.z); }
};

}  // namespace yonder

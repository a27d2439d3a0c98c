#pragma once

#include <functional>
#include "yonder/terrain/drainage/reach.hpp"
#include "yonder/terrain/parameters/curve_table.hpp"
#include "yonder/terrain/relief/drained/drainage_model.hpp"
#include "yonder/terrain/relief/land_samples.hpp"
#include "yonder/terrain/relief/relief.hpp"

namespace yonder {

/// Ground built up from a network of rivers.
class DrainedRelief final : public Relief {
public:
    static bool isUsedBy(const WorldSettings& world) { return world.drainage.enabled; }

    explicit DrainedRelief(const ReliefInputs& inputs);

    void raise(LandSamples& samples, ReadSet* reads) const override;
    [[nodiscard]] HeightRange range() const override;
    [[nodiscard]] bool hasValleys() const override { return true; }
    [[nodiscard]] const RiverNetwork* rivers() const override { return &rivers_; }

    // A stroke can move a river far away, so these two compare the network nodes that were read, not the strokes. See
    // network_digest.cpp.
    [[nodiscard]] ReliefDigest digestOf(const ReadSet& reads) const override;
    [[nodiscard]] bool matches(const ReadSet& reads, ReliefDigest& digest) const override;

private:
    DrainedRelief(const ReliefInputs& inputs, const DrainedRelief* earlier);

    void roughen(LandSamples& samples) const;

    CurveTable detailCurve_;
    std::shared_ptr<const DrainageModel> model_;
    RiverNetwork rivers_;
};

}  // namespace yonder

#pragma once

#include <memory>

#include "yonder/terrain/drainage/river_network.hpp"
#include "yonder/terrain/relief/land_samples.hpp"
#include "yonder/terrain/relief/read_set.hpp"
#include "yonder/terrain/sketch/sketch.hpp"

namespace yonder {

class Relief;

/// What a relief is made from. The settings and the sketch outlive the relief.
struct ReliefInputs {
    const WorldSettings& world;
    const Sketch& sketch;
    Digest networkHash;  ///< StageHashes::network.
    int basinMargin;     ///< As in TerrainBudget.
    std::shared_ptr<CacheBudget> cacheBudget;
    const Relief*
        /// The relief of the world before an edit, or null. It may be of another kind, and may soon be destroyed.
        earlier;
};

/// A digest of the ground within a ReadSet. It can be compared only among worlds that have the same parameters and
/// differ in what is drawn.
struct ReliefDigest {
    Digest ground;

    // A relief may add digests that are quicker to work out. If either is unchanged, so is `ground`.
    Digest wholeWorld{}, sources{};
};

/// One way of shaping the ground. It is the first step of generation, and all later steps work on any kind.
/// Immutable, so any number of threads may share one.
class Relief {
public:
    explicit Relief(const ReliefInputs& inputs) : world_(inputs.world), sketch_(inputs.sketch) {}
    virtual ~Relief() = default;
    Relief(const Relief&) = delete;
    Relief& operator=(const Relief&) = delete;

    /// Sets the samples' `height`, given their climate. It may also set `mesa`, `swamp`, `uncut`, `hills` and `crag`.
    /// The samples' area is already noted in `reads`, which may be null. A relief adds whatever else it looks at.
    virtual void raise(LandSamples& samples, ReadSet* reads) const = 0;

    /// Heights that the ground cannot pass, anywhere in the world.
    [[nodiscard]] virtual HeightRange range() const = 0;

    /// Whether `raise` also sets `valleys`, `waters` and `outcrops`. Without them, the only water is the sea.
    [[nodiscard]] virtual bool hasValleys() const { return false; }

    /// The rivers that the ground is built on, or null.
    [[nodiscard]] virtual const RiverNetwork* rivers() const { return nullptr; }

    /// A digest of the ground in `reads`. The default is right for a relief that reads the sketch only at the places
    /// that it is asked for.
    [[nodiscard]] virtual ReliefDigest digestOf(const ReadSet& reads) const {
        Digest drawn;
        for (const Area& area : reads.areas) drawn.add(sketch_.digestOfLand(area));
        return {drawn};
    }

    /// Whether this relief has the ground that `digest` was made from. If so, it may update `wholeWorld` and `sources`.
    [[nodiscard]] virtual bool matches(const ReadSet& reads, ReliefDigest& digest) const {
        return digestOf(reads).ground == digest.ground;
    }

protected:
    const WorldSettings& world_;
    const Sketch& sketch_;
};

}  // namespace yonder

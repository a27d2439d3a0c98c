#pragma once

#include "yonder/terrain/sites.hpp"

namespace yonder {

/// Roughens a drawn edge as a real coast is rough, but only below the size of what drew it.
class Fray {
public:
    static constexpr int kOctaves = 9;

    /// The noise at some sites. Edges of every size are frayed from the one sampling.
    using Samples = std::array<std::vector<float>, kOctaves>;

    /// Even rock would rise as a smooth cone. Weak seams in it become valleys, and hard knots become knolls on a plain.
    struct Grain {
        float seam, knot;  ///< From 0 to 1.

        /// The uplift that a drawn one comes to.
        [[nodiscard]] float of(float uplift) const;
    };
    [[nodiscard]] static Grain grainAt(const Samples& samples, std::size_t site);

    /// Noise between -1 and 1 that often comes near both, with no wave longer than `longest`.
    [[nodiscard]] static float swingAt(const Samples& samples, std::size_t site, float longest);

    Fray(std::uint64_t seed, float strength);

    [[nodiscard]] Samples sample(const Sites& sites) const;

    /// Moves an edge, by adding to each site's distance from it. `radius` is the brush's.
    void apply(const Samples& samples, float radius, std::vector<float>& distances) const;

    /// No such edge moves further.
    [[nodiscard]] float most(float radius) const;

private:
    [[nodiscard]] float amplitude(int octave, float radius) const;

    std::vector<Noise> octaves_;
    float strength_;
};

}  // namespace yonder

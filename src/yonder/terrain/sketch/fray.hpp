#pragma once

#include "yonder/terrain/map_points.hpp"

namespace yonder {

/// Frays a drawn edge: it adds noise to make the edge as rough as a real coast, but only at scales below the size of
/// the brush.
class Fray {
public:
    static constexpr int kOctaves = 9;

    /// Each octave's noise at some sites. One set of samples serves edges of every size.
    using Samples = std::array<std::vector<float>, kOctaves>;

    /// How the hardness of the rock varies, without which drawn land would rise as a smooth cone. Weak seams become
    /// valleys, and hard knots become knolls on a plain.
    struct Grain {
        float seam, knot;  ///< From 0 to 1.

        /// Returns a drawn uplift, lowered along seams and raised at knots.
        [[nodiscard]] float of(float uplift) const;
    };
    [[nodiscard]] static Grain grainAt(const Samples& samples, std::size_t site);

    /// Returns noise between -1 and 1 that often comes near both ends, and has no wavelength longer than `longest`.
    [[nodiscard]] static float swingAt(const Samples& samples, std::size_t site, float longest);

    Fray(std::uint64_t seed, float strength);

    [[nodiscard]] Samples sample(const MapPoints& sites) const;

    /// Moves an edge, by adding noise to each site's distance from it. `radius` is the radius of the brush.
    void apply(const Samples& samples, float radius, std::vector<float>& distances) const;

    /// Returns the furthest that `apply` can move an edge.
    [[nodiscard]] float most(float radius) const;

private:
    [[nodiscard]] float amplitude(int octave, float radius) const;

    std::vector<Noise> octaves_;
    float strength_;
};

}  // namespace yonder

#pragma once

#include "yonder/terrain/map_points.hpp"
#include "yonder/terrain/sketch/drawing.hpp"

namespace yonder {

/// Samples a picture of real elevations at any block, and makes the land around it that leads down to the world's own.
///
/// Just past its edge the picture goes on as a warped mirror image, which has ridges and valleys of the right kind.
/// That fades into foothills of noise, as high as the edge beside them, and those fade into the world. Noise moves both
/// limits far in and out, so that no rectangle shows.
class RealLand {
public:
    /// The ground is `mix(the world's own height, height, share)`.
    struct Ground {
        float height, share;
    };

    /// `placed` must have heights, and must outlive this.
    RealLand(const PlacedPicture& placed, std::uint64_t seed);

    /// Returns the area outside which the picture has no effect.
    [[nodiscard]] Area reach() const;

    /// `detail` is noise from -1 to 1 at each place, which roughens slopes between the pixels.
    [[nodiscard]] std::vector<Ground> groundAt(const MapPoints& places, std::span<const float> detail) const;

    /// How far the ground may pass the picture's lowest and highest heights, as a share of each.
    static constexpr float kOvershoot = 0.6F;

private:
    static constexpr int kCoarseSide = 8;

    struct Warp {
        float east, south, outline, ridges;  ///< Noise from -1 to 1.
    };

    /// `x` and `z` are blocks from the picture's corner.
    [[nodiscard]] float heightAt(std::int64_t x, std::int64_t z, float detail) const;
    [[nodiscard]] float broadHeightAt(std::int64_t x, std::int64_t z) const;
    [[nodiscard]] Ground groundOutside(std::int64_t x, std::int64_t z, float detail, Warp warp) const;

    const PlacedPicture& placed_;
    const Greys& greys_;
    float black_, perGrey_;
    float pixel_;                                           ///< The side of a pixel, in blocks.
    std::array<float, kCoarseSide * kCoarseSide> broad_{};  ///< The mean heights of a coarse grid over the picture.
    float mirrorWidth_, foothillWidth_;                     ///< How far out each of them has faded, on average.
    std::vector<Noise> warps_;                              ///< A noise for each member of Warp.
};

}  // namespace yonder

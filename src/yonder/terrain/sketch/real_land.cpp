#include "yonder/terrain/sketch/real_land.hpp"

#include <cmath>

#include "yonder/base/shaping.hpp"

namespace yonder {
namespace {

constexpr float kOutlineSwing = 0.6F;  // How much the widths of the surroundings vary, as a share of their mean.

/// A place between two pixels of a row or a column.
struct BetweenPixels {
    int first;
    float share;

    /// This is done in integers, so that the middle of a pixel has exactly that pixel's value.
    BetweenPixels(std::int64_t block, std::int64_t blocks, int pixels) {
        const std::int64_t scaled =
            std::clamp<std::int64_t>((block - blocks / pixels / 2) * pixels, 0, blocks * (pixels - 1));
        first = static_cast<int>(scaled / blocks);
        share = static_cast<float>(scaled % blocks) / static_cast<float>(blocks);
    }
};

/// A Catmull-Rom curve from `values[1]` to `values[2]`. It stays between them, so a flat shore does not ripple beside a
/// cliff.
float curveThrough(const std::array<float, 4>& values, float share) {
    const auto [before, from, to, after] = values;
    const float bend = (2 * before - 5 * from + 4 * to - after) + share * (3 * (from - to) + after - before);
    return std::clamp(from + 0.5F * share * (to - before + share * bend), std::min(from, to), std::max(from, to));
}

/// Folds a coordinate back into 0 to `size`, as two mirrors would.
std::int64_t mirrored(std::int64_t at, std::int64_t size) {
    const std::int64_t folded = at - floorDiv(at, 2 * size) * 2 * size;
    return folded < size ? folded : 2 * size - 1 - folded;
}

}  // namespace

RealLand::RealLand(const PlacedPicture& placed, std::uint64_t seed)
    : placed_(placed),
      greys_(placed.picture->greys()),
      black_(placed.heights.value_or(PlacedPicture::Heights()).black),
      perGrey_((placed.heights.value_or(PlacedPicture::Heights()).white - black_) / Greys::kWhite),
      pixel_(static_cast<float>(placed.size.x) / static_cast<float>(greys_.width)) {
    constexpr int kSamples = 16, kSide = kCoarseSide * kSamples;
    constexpr float kMirrorShare = 0.3F, kNarrowest = 150, kWidestMirror = 9000, kRunPerRise = 7, kWidest = 40'000;
    // The outer cells take only the picture's very edge, so that no land rises beyond a strip of sea.
    const auto pixelOf = [](int sample, int pixels) {
        return sample < kSamples            ? 0
               : sample >= kSide - kSamples ? pixels - 1
                                            : (2 * sample + 1) * pixels / (2 * kSide);
    };
    for (int y = 0; y < kSide; ++y) {
        for (int x = 0; x < kSide; ++x) {
            const float grey = greys_.values[pixelOf(y, greys_.height) * greys_.width + pixelOf(x, greys_.width)];
            broad_[y / kSamples * kCoarseSide + x / kSamples] += (black_ + grey * perGrey_) / (kSamples * kSamples);
        }
    }
    float highestEdge = 0;
    for (int i = 0; i < kCoarseSide; ++i) {
        highestEdge = std::max({highestEdge, broad_[i], broad_[broad_.size() - 1 - i], broad_[i * kCoarseSide],
                                broad_[(i + 1) * kCoarseSide - 1]});
    }
    mirrorWidth_ = std::clamp(kMirrorShare * static_cast<float>(std::min(placed.size.x, placed.size.z)), kNarrowest,
                              kWidestMirror);
    foothillWidth_ = std::min(2 * mirrorWidth_ + kRunPerRise * highestEdge, kWidest);

    const NoiseSettings warp{.basis = Basis::Simplex, .octaves = 3, .wavelength = 1.5F * mirrorWidth_};
    const NoiseSettings outline{.basis = Basis::Simplex, .octaves = 6, .wavelength = 1.6F * foothillWidth_};
    const NoiseSettings ridges{.fractal = Fractal::Eroded, .octaves = 7, .wavelength = 3500};
    for (const NoiseSettings& settings : {warp, warp, outline, ridges})
        warps_.emplace_back(deriveSeed(seed, 100 + warps_.size()), settings);
}

Area RealLand::reach() const {
    return placed_.area().grown(static_cast<std::int64_t>(foothillWidth_ * (1 + kOutlineSwing)) + 1);
}

float RealLand::heightAt(std::int64_t x, std::int64_t z, float detail) const {
    constexpr float kRoughness = 0.12F, kRoughest = 6;
    const BetweenPixels across(x, placed_.size.x, greys_.width), down(z, placed_.size.z, greys_.height);
    std::array<std::array<float, 4>, 4> greys{};
    std::array<float, 4> rows{};
    for (int j = 0; j < 4; ++j) {
        const int row = std::clamp(down.first + j - 1, 0, greys_.height - 1) * greys_.width;
        for (int i = 0; i < 4; ++i)
            greys[j][i] = greys_.values[row + std::clamp(across.first + i - 1, 0, greys_.width - 1)];
        rows[j] = curveThrough(greys[j], across.share);
    }
    const float height = black_ + curveThrough(rows, down.share) * perGrey_;

    // The survey missed the bumps that are smaller than its pixels. They grow with the slope, and never move the coast.
    const auto riseAt = [&](int i, int j) {
        return std::abs(greys[j][i + 1] - greys[j][i - 1]) + std::abs(greys[j + 1][i] - greys[j - 1][i]);
    };
    const float rise =
        mix(mix(riseAt(1, 1), riseAt(2, 1), across.share), mix(riseAt(1, 2), riseAt(2, 2), across.share), down.share) *
        perGrey_;
    return height + detail * std::min({rise * kRoughness * saturate(pixel_ / 30), kRoughest, std::abs(height) / 2});
}

float RealLand::broadHeightAt(std::int64_t x, std::int64_t z) const {
    const BetweenPixels across(x, placed_.size.x, kCoarseSide), down(z, placed_.size.z, kCoarseSide);
    const auto row = [&](int y) {
        const float* const cells = &broad_[std::min(y, kCoarseSide - 1) * kCoarseSide];
        return mix(cells[across.first], cells[std::min(across.first + 1, kCoarseSide - 1)],
                   smoothStep(0, 1, across.share));
    };
    return mix(row(down.first), row(down.first + 1), smoothStep(0, 1, down.share));
}

RealLand::Ground RealLand::groundOutside(std::int64_t x, std::int64_t z, float detail, Warp warp) const {
    constexpr float kWarpPerBlock = 1.1F, kRidges = 0.55F, kGrowingWild = 0.05F, kSteepestRise = 0.2F;
    constexpr Ramp kOffshore{0, -6};
    const auto beyond = [](std::int64_t at, std::int64_t size) {
        return static_cast<float>(std::max<std::int64_t>({-at, at - size + 1, 0}));
    };
    const float east = beyond(x, placed_.size.x), south = beyond(z, placed_.size.z),
                out = std::sqrt(east * east + south * south);
    const float stretched = out / (1 + kOutlineSwing * std::clamp(2 * warp.outline, -1.0F, 1.0F));

    const float warping = std::min(out, mirrorWidth_) * kWarpPerBlock;
    x += floorToInt(warp.east * warping);
    z += floorToInt(warp.south * warping);
    const float broad = broadHeightAt(x, z), relief = perGrey_ * Greys::kWhite;
    const float ridges = std::min({kRidges * std::abs(broad), relief / 4 + kGrowingWild * out, kSteepestRise * out});
    const float foothills = broad + ridges * std::clamp(2 * warp.ridges, -1.0F, 1.0F);
    const float mirrorShare = smoothStep(mirrorWidth_, 0, stretched);
    float mirror = 0;
    if (mirrorShare > 0) {
        // An island is not mirrored across the sea around it.
        const float edge = heightAt(x, z, detail);
        mirror = heightAt(mirrored(x, placed_.size.x), mirrored(z, placed_.size.z), detail);
        mirror = mix(mirror, std::min(mirror, edge), kOffshore(edge));
    }
    return {mix(foothills, mirror, mirrorShare), smoothStep(foothillWidth_, 0, stretched)};
}

std::vector<RealLand::Ground> RealLand::groundAt(const MapPoints& places, std::span<const float> detail) const {
    const Area picture = placed_.area(), within = reach(), bounds = places.bounds();
    std::array<std::vector<float>, 4> noise;
    if (!picture.contains(bounds.min) || !picture.contains(bounds.max)) {
        places.asPoints([&](const Points<2>& points) {
            for (std::size_t k = 0; k < noise.size(); ++k) {
                noise[k].resize(places.size());
                warps_[k].fill(points, noise[k]);
            }
        });
    }
    std::vector<Ground> grounds(places.size());
    for (std::size_t i = 0; i < grounds.size(); ++i) {
        if (!within.contains(places[i])) continue;
        const std::int64_t x = places[i].x - placed_.min.x, z = places[i].z - placed_.min.z;
        const float bumps = std::clamp(detail[i], -1.0F, 1.0F);
        grounds[i] = picture.contains(places[i])
                         ? Ground{heightAt(x, z, bumps), 1}
                         : groundOutside(x, z, bumps, {noise[0][i], noise[1][i], noise[2][i], noise[3][i]});
    }
    return grounds;
}

}  // namespace yonder

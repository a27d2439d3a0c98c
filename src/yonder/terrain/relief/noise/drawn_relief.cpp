#include "yonder/terrain/relief/noise/drawn_relief.hpp"

namespace yonder {
namespace {

constexpr float kDrawnPlain = 14, kDrawnRiverDepth = 4;
constexpr float kJustAshore = 0.3F;  // The height at which drawn land leaves the sea.

float drawnPeaks(const WorldSettings& world) {
    constexpr float kLeast = 150;
    return std::max(world.height.amplitude * 0.9F, kLeast);
}

/// Blends the ground of sample `i` towards `height`. The world's own mesas, swamps and cliffs fade out by the same
/// share.
void replaceGround(float height, float share, std::size_t i, LandSamples& samples) {
    samples.height[i] = share < 1 ? mix(samples.height[i], height, share) : height;
    samples.uncut[i] = mix(samples.uncut[i], height, share);
    samples.mesa[i] *= 1 - share;
    samples.swamp[i] *= 1 - share;
    samples.hills[i] *= 1 - share;
}

/// `relief` is the height layer's noise.
float drawnLand(const WorldSettings& world, const Landform& form, float relief, float detail) {
    constexpr float kAtTheEdge = 0.12F, kLeastShare = 0.45F, kGentlestCoast = 0.05F, kSteepestCoast = 0.9F;
    const float peaks = saturate(form.uplift - Landform::kPlain) * mix(kAtTheEdge, 1, form.crest),
                noise = saturate(relief * 0.8F + 0.5F);
    const float inland = mix(kDrawnPlain, drawnPeaks(world), peaks) * mix(kLeastShare, 1, noise);
    const float rising = form.shore * mix(kGentlestCoast, kSteepestCoast, peaks) * mix(kLeastShare, 1.5F, noise);
    // A smooth minimum of the two, which leaves no crease.
    const float height = inland * rising / std::sqrt(inland * inland + rising * rising);
    return kJustAshore + height * (1 + 0.1F * detail);
}

float valleyOfRiver(float distance) {
    constexpr float kHalfWidth = 14, kSides = 0.35F, kSteepening = 4e-4F;
    const float beyond = distance - kHalfWidth;
    return beyond < 0 ? beyond / kHalfWidth * kDrawnRiverDepth : beyond * (kSides + beyond * kSteepening);
}

void drawStrokes(const WorldSettings& world, const Sketch& sketch, const MapPoints& points, LandSamples& samples) {
    constexpr float kCutCoast = 0.7F;
    std::vector<Landform> forms(samples.size());
    for (std::size_t i = 0; i < forms.size(); ++i)
        forms[i] = {Landform::shoreOfHeight(samples.height[i]), Landform::kPlain};
    sketch.shape(points, forms);
    const std::vector<float> relief = samples.sample(samples.layers.height);
    for (std::size_t i = 0; i < forms.size(); ++i) {
        const Landform& form = forms[i];
        float& height = samples.height[i];
        const bool hasMoved = form.shore != Landform::shoreOfHeight(height);
        if (form.shore < 0) {
            if (hasMoved) replaceGround(form.shore * Landform::kShelf, 1, i, samples);
            continue;
        }
        const float land = drawnLand(world, form, relief[i], samples.detail[i]);
        if (hasMoved) {
            const float coast = kJustAshore + Landform::steepened(form.shore) * kCutCoast;
            height = std::min(std::max(height, std::min(land, kDrawnPlain)), coast);
        }
        if (form.painted > 0) replaceGround(land, form.painted, i, samples);
        if (form.river >= Landform::kFar) continue;
        samples.uncut[i] = std::max(samples.uncut[i], height);
        height = std::min(height, valleyOfRiver(form.river) * (1 + 0.3F * samples.detail[i]));
    }
}

}  // namespace

void drawRelief(const WorldSettings& world, const Sketch& sketch, LandSamples& samples) {
    if (world.sketch.openSea) {
        for (std::size_t i = 0; i < samples.size(); ++i)
            replaceGround(Landform::kOpenSea * Landform::kShelf, 1, i, samples);
    }
    if (!world.sketch.drawing || samples.size() == 0) return;
    const MapPoints points = samples.points();
    const Area bounds = points.bounds();
    if (const PictureField* picture = sketch.heights(); picture != nullptr && picture->reach().overlaps(bounds)) {
        for (std::size_t i = 0; i < samples.size(); ++i) {
            const auto [height, share] = picture->heightAt(points[i]);
            replaceGround(height, share, i, samples);
        }
    }
    if (const RealLand* real = sketch.realLand(); real != nullptr && real->reach().overlaps(bounds)) {
        const std::vector<RealLand::Ground> grounds = real->groundAt(points, samples.detail);
        for (std::size_t i = 0; i < samples.size(); ++i) replaceGround(grounds[i].height, grounds[i].share, i, samples);
    }
    if (sketch.shapes(bounds)) drawStrokes(world, sketch, points, samples);
}

HeightRange drawnRange(const WorldSettings& world, HeightRange undrawn) {
    if (!world.sketch.drawing && !world.sketch.openSea) return undrawn;
    HeightRange range{std::min(undrawn.low, Landform::kOpenSea * Landform::kShelf - 1),
                      std::max(undrawn.high, drawnPeaks(world) * 1.2F)};
    const std::optional<PlacedPicture>& picture = drawingOf(world).picture;
    if (!picture || !picture->heights) return range;
    const auto [black, white] = *picture->heights;
    const float overshoot = picture->isReal ? RealLand::kOvershoot : 0;
    return {std::min(range.low, black - std::abs(black) * overshoot),
            std::max(range.high, white + std::abs(white) * overshoot)};
}

}  // namespace yonder

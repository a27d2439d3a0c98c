#include "yonder/io/pictures/heights/elevations.hpp"

#include <fmt/format.h>

#include "yonder/error.hpp"
#include "yonder/io/pictures/raster/morphology.hpp"
#include "yonder/io/pictures/raster/smoothing.hpp"
#include "yonder/terrain/sketch/landform.hpp"

namespace yonder::pictures {
namespace {

/// Many files have no data at sea. A void is sea if it reaches the picture's edge, and a good part of its rim is a low
/// shore.
void floodVoidsAtSea(Raster<float>& metres) {
    constexpr float kLowShore = 20, kOfTheRim = 0.25F;
    const Regions voids = regionsOf(pixelsWhere(metres, [&](int i) { return std::isnan(metres[i]); }));
    std::vector<int> rims(voids.all.size()), lowRims = rims;
    for (int i = 0; i < metres.size(); ++i) {
        const int label = voids.labels[i];
        if (label == Regions::kNone) continue;
        metres.eachNeighbour(i, [&](int other) {
            rims[label] += std::isnan(metres[other]) ? 0 : 1;
            lowRims[label] += metres[other] < kLowShore ? 1 : 0;
        });
    }
    for (int i = 0; i < metres.size(); ++i) {
        const int label = voids.labels[i];
        if (label != Regions::kNone && voids.all[label].onBorder > 0 &&
            shareOf(lowRims[label], rims[label]) > kOfTheRim)
            metres[i] = 0;
    }
}

/// Most files have the sea's surface, at 0, where a world needs its bed. That is sunk with its distance from the shore.
void sinkSeaBed(Raster<float>& metres, float pixelSide) {
    constexpr float kAtTheShore = 1.5F, kSlope = Landform::kShelf / 3,
                    kDeepest = -Landform::kOpenSea * Landform::kShelf;
    const Raster<float> offshore = distanceTo(pixelsWhere(metres, [&](int i) { return metres[i] > 0; }));
    // Surveys of the surface are noisy, so a few pixels lie under 0 there too. A file that has the real bed has few at
    // 0.
    const int level = countWhere(metres, [&](int i) { return metres[i] <= 0 && metres[i] > -0.5F; });
    const bool hasBed = countWhere(metres, [&](int i) { return metres[i] <= -0.5F; }) > level;
    for (int i = 0; i < metres.size(); ++i) {
        const float depth =
            hasBed ? kAtTheShore : std::min(kAtTheShore + (offshore[i] - 1) * pixelSide * kSlope, kDeepest);
        if (metres[i] <= 0) metres[i] = std::min(metres[i], -depth);
    }
}

float steepRiseOf(const Raster<float>& metres) {
    constexpr int kEvery = 7;  // Every seventh pixel is enough.
    std::vector<float> rises;
    for (int i = 0; i < metres.size(); i += kEvery) {
        const auto [x, y] = metres.positionOf(i);
        if (metres[i] > 0)
            rises.push_back(std::hypot(metres.clamped(x + 1, y) - metres[i], metres.clamped(x, y + 1) - metres[i]));
    }
    return quantileOf(std::move(rises), 0.9F);
}

}  // namespace

Elevations readElevations(const Raster<Sample>& samples, HeightCoding coding, float pixelSide) {
    constexpr float kNearlyZero = 0.001F;  // A packed 0 comes back with a rounding error.
    auto metres = rasterOf<float>(samples, [&](int i) {
        const float height = coding.metresOf(samples[i].number);
        return std::abs(height) < kNearlyZero ? 0 : height;
    });
    if (const auto past = std::find_if(metres.values.begin(), metres.values.end(),
                                       [](float height) { return std::abs(height) > kHighestPicture; });
        past != metres.values.end())
        throw InputError(fmt::format(
            "it has a height of {:.0f}, and the limit is {} either way; use --as relief if its numbers are not metres",
            *past, kHighestPicture));
    const auto countVoids = [&] { return countWhere(metres, [&](int i) { return std::isnan(metres[i]); }); };
    if (countVoids() == metres.size()) throw InputError("none of its pixels has a height");
    floodVoidsAtSea(metres);
    const float voidShare = shareOf(countVoids(), metres.size());
    fillVoids(metres);
    sinkSeaBed(metres, pixelSide);

    const auto [lowest, highest] = std::minmax_element(metres.values.begin(), metres.values.end());
    const float black = std::min(std::floor(*lowest), kHighestPicture - 1);
    const float white = std::max(std::ceil(*highest), black + 1);
    auto greys = rasterOf<std::uint16_t>(
        metres, [&](int i) { return std::lround((metres[i] - black) / (white - black) * Greys::kWhite); });
    return {{metres.width, metres.height, std::move(greys.values)}, {black, white}, voidShare, steepRiseOf(metres)};
}

}  // namespace yonder::pictures

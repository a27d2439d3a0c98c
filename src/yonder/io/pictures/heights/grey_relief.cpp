#include "yonder/io/pictures/heights/grey_relief.hpp"

#include <numeric>

#include "yonder/io/picture_text.hpp"
#include "yonder/io/pictures/maps/colours.hpp"
#include "yonder/io/pictures/raster/morphology.hpp"

namespace yonder::pictures {
namespace {

using GreyRaster = Raster<std::uint16_t>;

/// Turns JPEG's ringing on a black sea back into black. Ringing reaches across one 8-pixel block, and is a small share
/// of the edge that causes it.
void removeRinging(GreyRaster& greys) {
    constexpr int kReach = 7, kShare = 6;
    GreyRaster highest = greys;
    for (const PixelPos way : {PixelPos{1, 0}, {0, 1}}) {
        const GreyRaster before = highest;
        for (int i = 0; i < before.size(); ++i) {
            const auto [x, y] = before.positionOf(i);
            for (int step = -kReach; step <= kReach; ++step)
                highest[i] = std::max(highest[i], before.clamped(x + step * way.x, y + step * way.y));
        }
    }
    const PixelSet nearBlack = dilated(pixelsWhere(greys, [&](int i) { return greys[i] == 0; }), kReach);
    for (int i = 0; i < greys.size(); ++i) {
        if (nearBlack[i] && greys[i] <= highest[i] / kShare + kOneIn255) greys[i] = 0;
    }
}

/// Gives the pixels in colour the grey beside them. A picture that is mostly in colour is left as it is.
void paintOverMarks(const Raster<Sample>& samples, GreyRaster& greys) {
    constexpr float kBlurredEdge = 2, kColourful = 0.12F;
    const PixelSet marks = pixelsWhere(
        samples, [&](int i) { return !isClear(samples[i].colour) && Hcl(samples[i].colour).chroma > kColourful; });
    const int count = countOf(marks);
    if (count > 0 && count * 8 < marks.size()) fillFromNearest(greys, complementOf(dilated(marks, kBlurredEdge)));
}

/// Whether black is clearly the sea: it lies all around the picture, or the land rises from it in a step.
bool hasBlackSea(const Greys& greys, int level) {
    constexpr float kAllRound = 0.9F, kInOneStep = 0.6F;
    const Shape shape{greys.width, greys.height};
    if (shareOfBorder(shape, [&](int i) { return greys.values[i] == 0; }) > kAllRound) return true;
    std::vector<float> besideBlack;
    for (int i = 0; i < shape.size(); ++i) {
        if (greys.values[i] != 0) continue;
        shape.eachNeighbour(i, [&](int other) {
            if (greys.values[other] != 0) besideBlack.push_back(greys.values[other]);
        });
    }
    return quantileOf(std::move(besideBlack), 0.5F) > kInOneStep * static_cast<float>(level * kOneIn255);
}

/// How many pixels have each 8-bit grey.
class Histogram {
public:
    explicit Histogram(const Greys& greys) {
        for (const int grey : greys.values) ++below_[(grey + kOneIn255 / 2) / kOneIn255 + 1];
        std::partial_sum(below_.begin(), below_.end(), below_.begin());
    }

    /// The share of the pixels whose grey is from `first` to `last`.
    [[nodiscard]] float share(int first, int last) const {
        return shareOf(below_[last + 1] - below_[first], below_.back());
    }

    /// How many times commoner the `window` greys up to `level` are than those above it.
    [[nodiscard]] float dropAt(int level, int window) const {
        const float few =
            0.0005F * static_cast<float>(window);  // This keeps chance among rare greys from being a drop.
        return (share(level + 1 - window, level) + few) / (share(level + 1, level + window) + few);
    }

private:
    std::array<int, 257> below_{};
};

struct Shoreline {
    int level;
    float sharpness;
};

/// A sea bed is flatter than the land above it, so its greys are common, and those just above the coast are suddenly
/// rarer.
std::optional<Shoreline> sharpestShoreline(const Histogram& histogram) {
    constexpr int kWindow = 6, kLowest = 2 * kWindow, kHighest = 160;
    constexpr float kSuddenly = 1.5F, kLeastShare = 0.1F;
    std::optional<Shoreline> best;
    for (int level = kLowest; level <= kHighest; ++level) {
        const float sea = histogram.share(0, level),
                    sharpness = histogram.dropAt(level, kWindow) * histogram.dropAt(level, 1);
        // Lowlands above a black sea grow rarer with height too, but from the very first grey.
        const bool isCommon = histogram.share(level + 1 - kWindow, level) > histogram.share(1, kWindow);
        if (isCommon && histogram.dropAt(level, kWindow) > kSuddenly && std::min(sea, 1 - sea) > kLeastShare &&
            (!best || sharpness > best->sharpness))
            best = {level, sharpness};
    }
    return best;
}

}  // namespace

Greys greysOfNumbers(const Raster<Sample>& samples, ValueRange range) {
    const double black = range.black, scale = UINT16_MAX / (range.white - black);
    auto greys = rasterOf<std::uint16_t>(samples, [&](int i) {
        const double steps = (samples[i].number - black) * scale + 0.5;
        return steps > 0 ? std::min(steps, double{UINT16_MAX}) : 0;
    });
    return {samples.width, samples.height, std::move(greys.values)};
}

Greys greysOfRelief(const DecodedPicture& picture, bool isExact) {
    const Raster<Sample>& samples = picture.samples;
    GreyRaster greys(samples);
    if (picture.storage == Storage::Bytes) {
        for (int i = 0; i < samples.size(); ++i) {
            const Rgba colour = samples[i].colour;
            const int brightness = (2 * colour[0] + 5 * colour[1] + colour[2] + 4) / 8;
            greys[i] = static_cast<std::uint16_t>(isClear(colour) ? 0 : brightness * kOneIn255);
        }
    } else {
        greys.values = greysOfNumbers(samples, picture.greyRange()).values;
    }
    if (!isExact) paintOverMarks(samples, greys);
    if (!isExact && picture.isLossy) removeRinging(greys);
    return {greys.width, greys.height, std::move(greys.values)};
}

std::optional<float> findSeaLevel(const Greys& greys) {
    // Maps of the Earth that were made for fantasy map tools have a black deep sea, a steep slope of rare greys, and a
    // shelf. Their coast hardly shows in the histogram, but by custom their land starts at a fifth.
    constexpr int kCustomaryLevel = 50, kSlopeGreys = 24;
    constexpr float kDeepSea = 0.02F, kRarer = 0.6F, kUnmistakable = 5;
    const Histogram histogram(greys);
    std::optional<Shoreline> shore = sharpestShoreline(histogram);
    const bool hasSlope = histogram.share(0, 0) > kDeepSea &&
                          histogram.share(1, kSlopeGreys) < kRarer * histogram.share(kCustomaryLevel - kSlopeGreys / 2,
                                                                                     kCustomaryLevel + kSlopeGreys / 2);
    if (hasSlope && !(shore && shore->sharpness > kUnmistakable)) shore = {kCustomaryLevel, 0};
    if (!shore || hasBlackSea(greys, shore->level)) return std::nullopt;
    return std::ceil(static_cast<float>(shore->level) / 255 * 1000 - 0.01F) / 1000;
}

}  // namespace yonder::pictures

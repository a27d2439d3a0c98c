#include "yonder/io/pictures/guess_kind.hpp"

#include <fmt/format.h>

#include <bitset>

#include "yonder/io/pictures/heights/elevations.hpp"
#include "yonder/io/pictures/maps/colours.hpp"
#include "yonder/io/pictures/raster/morphology.hpp"

namespace yonder::pictures {
namespace {

/// The share of the opaque pixels whose colour passes a test.
template <class Test>
float shareOfOpaque(const Raster<Sample>& samples, Test test) {
    int opaque = 0, passing = 0;
    for (const Sample sample : samples.values) {
        if (isClear(sample.colour)) continue;
        ++opaque;
        passing += test(sample.colour) ? 1 : 0;
    }
    return shareOf(passing, opaque);
}

float colouredShareOf(const Raster<Sample>& samples) {
    return shareOfOpaque(samples, [](Rgba colour) { return !Hcl(colour).isGrey(); });
}

/// In both packings red is the highest byte of a height, so it takes few values and hardly changes, while the lower
/// bytes take many.
std::optional<PictureKind> packingOf(const Raster<Sample>& samples) {
    constexpr float kNearlyAll = 0.99F;
    constexpr std::size_t kManyValues = 24;
    std::int64_t redChange = 0, lowerChange = 0;
    std::bitset<1 << 16> lowerValues;
    for (int i = 1; i < samples.size(); ++i) {
        const Rgba left = samples[i - 1].colour, right = samples[i].colour;
        if (isClear(left) || isClear(right)) continue;
        redChange += std::abs(right[0] - left[0]);
        lowerChange += std::max(std::abs(right[1] - left[1]), std::abs(right[2] - left[2]));
        lowerValues.set(right[1] << 8 | right[2]);
    }
    if (lowerValues.count() < kManyValues || lowerChange < 8 * redChange) return std::nullopt;
    const auto shareWithin = [&](HeightCoding coding, float lowest) {
        return shareOfOpaque(samples, [&](Rgba colour) {
            const float metres = coding.metresOf(Sample::ofBytes(colour).number);
            return metres >= lowest && isOnEarth({metres, metres});
        });
    };
    // Pure blues and greens would be the deep sea in Terrain-RGB, whose tiles hardly have that.
    constexpr float kShelf = -3000;
    if (shareWithin(kTerrainRgb, -INFINITY) > kNearlyAll && shareWithin(kTerrainRgb, kShelf) > 0.5F)
        return PictureKind::TerrainRgb;
    if (shareWithin(kTerrarium, -INFINITY) > kNearlyAll) return PictureKind::Terrarium;
    return std::nullopt;
}

/// Whether the greys change mostly in sharp steps between flat areas, as in a drawing, and not gradually as land does.
bool hasSharpEdges(const Raster<Sample>& samples) {
    constexpr int kGrain = 8, kStep = 40;
    constexpr float kMostlyFlat = 0.6F;
    const int reach = samples.longerSide() / 500 + 2;
    const auto greyAt = [&](int x, int y) {
        return isClear(samples.clamped(x, y).colour) ? -kStep : samples.clamped(x, y).colour[1];
    };
    std::int64_t flat = 0, gradual = 0, sharp = 0;
    for (int i = 0; i < samples.size(); ++i) {
        const auto [x, y] = samples.positionOf(i);
        const int change =
            std::max(std::abs(greyAt(x + reach, y) - greyAt(x, y)), std::abs(greyAt(x, y + reach) - greyAt(x, y)));
        flat += change <= kGrain ? 1 : 0;
        if (change > kGrain) (change >= kStep ? sharp : gradual) += change;
    }
    return shareOf(flat, samples.size()) > kMostlyFlat && sharp > gradual;
}

GuessedKind guessOfGreys(const DecodedPicture& picture) {
    constexpr int kInk = 40, kPaper = 100, kWhite = 245;
    constexpr float kMost = 0.7F, kAllRound = 0.9F, kSome = 0.01F;
    const Raster<Sample>& samples = picture.samples;
    const auto greyOf = [&](int i) { return isClear(samples[i].colour) ? 0 : samples[i].colour[1]; };
    const auto lightBorder = [&](int grey) { return shareOfBorder(samples, [&](int i) { return greyOf(i) >= grey; }); };
    if (!hasSharpEdges(samples)) {
        if (lightBorder(kWhite) < kAllRound) return {PictureKind::Relief};
        return {PictureKind::Relief,
                {{"it is white all round, which could be its sea or its highest land",
                  "add --invert if darker is higher, or else --as relief"}}};
    }
    const bool isOnClear = shareOfBorder(samples, [&](int i) { return isClear(samples[i].colour); }) > 1 - kMost;
    if (isOnClear)
        return {shareOfOpaque(samples, [](Rgba colour) { return colour[1] < kInk; }) > kSome ? PictureKind::Outline
                                                                                             : PictureKind::Relief};
    if (lightBorder(kPaper) > kMost) return {PictureKind::Outline};
    // Light lines on a dark ground are a drawing too.
    const PixelSet light = pixelsWhere(samples, [&](int i) { return greyOf(i) > kInk; });
    const bool isLines = shareOf(countOf(light), samples.size()) < 0.15F &&
                         shareOf(countOf(opened(light, lineRadius(light) / 2 + 1)), countOf(light)) < 0.05F;
    return {isLines ? PictureKind::Outline : PictureKind::Relief};
}

GuessedKind guessOfNumbers(const DecodedPicture& picture) {
    constexpr std::string_view kOptions = "add --as metres or --as relief";
    const ValueRange range = picture.extremes();
    const std::string span = fmt::format("its numbers run from {:.6g} to {:.6g}", range.black, range.white);
    if (picture.storage == Storage::Numbers && picture.greyRange() == ValueRange{0, 1}) return {PictureKind::Relief};
    if (picture.storage == Storage::Words) {
        if (!isOnEarth(range) || range.white <= 1) return guessOfGreys(picture);
        return {PictureKind::Metres, {{span + ", which could be metres or very dark greys", std::string(kOptions)}}};
    }
    if (isOnEarth(range)) return {PictureKind::Metres};
    if (picture.storage == Storage::Numbers) return {PictureKind::Relief};
    return {PictureKind::Relief, {{span + ", which is too far for metres on Earth", std::string(kOptions)}}};
}

}  // namespace

bool isInColour(const DecodedPicture& picture) {
    return colouredShareOf(picture.samples) > 0.01F;
}

GuessedKind guessKind(const DecodedPicture& picture) {
    constexpr float kAFewMarks = 0.1F;
    const Raster<Sample>& samples = picture.samples;
    if (!isInColour(picture))
        return picture.storage == Storage::Bytes ? guessOfGreys(picture) : guessOfNumbers(picture);
    if (const auto packing = picture.storage == Storage::Bytes ? packingOf(samples) : std::nullopt) {
        if (!picture.isLossy) return {*packing};
        return {*packing,
                {{"it seems to have heights packed into its colours, which JPEG has spoilt",
                  "use the PNG of the same tile, or add --as painted"}}};
    }
    // A grey relief may have a logo or some notes on it. It has greys between black and white, and they are not paper.
    const bool hasMidGreys = shareOfOpaque(samples, [](Rgba colour) {
                                 return Hcl(colour).isGrey() && colour[1] > 20 && colour[1] < 200;
                             }) > colouredShareOf(samples);
    if (colouredShareOf(samples) < kAFewMarks && hasMidGreys && guessOfGreys(picture).kind == PictureKind::Relief)
        return guessOfGreys(picture);
    return {PictureKind::Painted};
}

}  // namespace yonder::pictures

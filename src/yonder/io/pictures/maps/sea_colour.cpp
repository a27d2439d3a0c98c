#include "yonder/io/pictures/maps/sea_colour.hpp"

#include "yonder/io/pictures/maps/textured_sea.hpp"
#include "yonder/io/pictures/raster/morphology.hpp"
#include "yonder/io/pictures/raster/smoothing.hpp"

namespace yonder::pictures {
namespace {

bool isBluePaint(Rgba colour) {
    return !isClear(colour) && Hcl(colour).isBlue();
}

std::vector<int> indicesOf(const PixelSet& set) {
    std::vector<int> indices;
    for (int i = 0; i < set.size(); ++i) {
        if (set[i]) indices.push_back(i);
    }
    return indices;
}

/// The areas of a map that are painted, leaving out its lines and lettering.
struct PaintedAreas {
    PixelSet blue, other;
    bool isPolitical;  ///< Whether its colours tell countries apart, so that one of them may be blue.

    PaintedAreas(const Colours& colours, const PixelSet& background) {
        constexpr float kUnnaturalShare = 0.05F;
        const float radius = riverRadius(colours);
        blue = opened(pixelsWhere(colours, [&](int i) { return isBluePaint(colours[i]); }), radius);
        other = opened(pixelsWhere(colours, [&](int i) { return !background[i] && !isBluePaint(colours[i]); }), radius);
        isPolitical = shareOf(countWhere(colours, [&](int i) { return other[i] && Hcl(colours[i]).isUnnatural(); }),
                              countOf(other)) > kUnnaturalShare;
    }
};

struct SeaPaint {
    Rgba colour;
    bool isCertain;
};

SeaPaint choosePaint(const Colours& colours, bool isDrawing) {
    constexpr float kMostOfTheBorder = 0.75F, kSomeOfTheBorder = 0.12F, kSomeOfTheMap = 0.02F, kLittle = 0.05F;
    const std::vector<int> border = colours.border();
    const Commonest around = commonestPaint(colours, border);
    const Hcl aroundHcl(around.colour);
    const bool isSurrounded = around.share >= kMostOfTheBorder;
    const SeaPaint background{around.colour, isSurrounded && (isClear(around.colour) || !aroundHcl.isGreen())};
    if (isDrawing) return background;

    const PaintedAreas areas(colours,
                             pixelsWhere(colours, [&](int i) { return isSamePaint(around.colour, colours[i]); }));
    const int blue = countOf(areas.blue), other = countOf(areas.other);
    if (shareOf(blue, colours.size()) < kSomeOfTheMap) return background;
    std::vector<int> blueBorder;
    std::copy_if(border.begin(), border.end(), std::back_inserter(blueBorder), [&](int i) { return areas.blue[i]; });
    if (shareOf(std::ssize(blueBorder), std::ssize(border)) >= kSomeOfTheBorder) {
        const Commonest outer = commonestPaint(colours, blueBorder);
        return {outer.colour, !(isSurrounded && areas.isPolitical && !isBluePaint(around.colour))};
    }

    // The blue lies within another colour. It is an inland sea, a sea painted around an island, a lake, or a country.
    const SeaPaint inner{commonestPaint(colours, indicesOf(areas.blue)).colour, true};
    const bool isBlank = isClear(around.colour) || aroundHcl.isPaper() || aroundHcl.isGrey();
    if (!isBlank || around.share < 0.5F) return areas.isPolitical ? background : inner;
    if (shareOf(other, blue) < kLittle) return {around.colour, false};
    return areas.isPolitical || blue < other || isClear(around.colour) ? background : inner;
}

/// How much the colour changes across each pixel.
Raster<float> edgesOf(const Colours& smooth, int reach) {
    return rasterOf<float>(smooth, [&](int i) {
        const auto [x, y] = smooth.positionOf(i);
        return std::max(difference(smooth.clamped(x - reach, y), smooth.clamped(x + reach, y)),
                        difference(smooth.clamped(x, y - reach), smooth.clamped(x, y + reach)));
    });
}

template <class Measure>
float quantileOver(const PixelSet& set, float share, Measure measure) {
    std::vector<float> values;
    for (const int i : indicesOf(set)) values.push_back(static_cast<float>(measure(i)));
    return quantileOf(std::move(values), share);
}

/// The open sea: the areas that have one of the paints somewhere, and within which the colour changes only gradually.
PixelSet openSeaOf(const Colours& smooth, int blur, std::span<const Rgba> paints) {
    constexpr float kFaintestEdge = 7, kOverTheGrain = 3;
    constexpr int kNearlyEqual = 10;
    const Raster<float> edges = edgesOf(smooth, blur + 1);
    const auto matching = [&](auto matches) {
        return pixelsWhere(smooth, [&](int i) {
            return std::any_of(paints.begin(), paints.end(), [&](Rgba paint) { return matches(paint, smooth[i]); });
        });
    };
    const PixelSet exact = matching([](Rgba paint, Rgba colour) { return difference(paint, colour) <= kNearlyEqual; });
    const PixelSet alike = matching([](Rgba paint, Rgba colour) {
        return isSamePaint(paint, colour) || (isBluePaint(paint) && isBluePaint(colour));
    });
    const float limit =
        std::max(kFaintestEdge, kOverTheGrain * quantileOver(exact, 0.5F, [&](int i) { return edges[i]; }));
    const Regions calm = regionsOf(pixelsWhere(smooth, [&](int i) { return alike[i] && edges[i] <= limit; }));
    const std::vector<int> exactCounts = calm.countsOf(exact);
    const PixelSet open = calm.where([&](int label) { return exactCounts[label] * 50 > calm.all[label].area; });
    return countOf(open) > 0 ? open : exact;
}

/// The colour that the sea has at each pixel, or would have in the light that falls there.
Colours seaInThisLight(const Colours& smooth, const PixelSet& openSea) {
    Colours expected(smooth, {0, 0, 0, UINT8_MAX});
    for (int channel = 0; channel < 3; ++channel) {
        auto values =
            rasterOf<float>(smooth, [&](int i) { return openSea[i] ? static_cast<float>(smooth[i][channel]) : NAN; });
        fillVoids(values);
        for (int i = 0; i < smooth.size(); ++i)
            expected[i][channel] = static_cast<std::uint8_t>(std::lround(values[i]));
    }
    return expected;
}

PixelSet pixelsOfPaints(const Colours& colours, const Colours& smooth, int blur, std::span<const Rgba> paints) {
    constexpr float kLeastTolerance = 16, kOverTheGrain = 2;
    const PixelSet openSea = openSeaOf(smooth, blur, paints);
    const Colours expected = seaInThisLight(smooth, openSea);
    const auto astray = [&](int i) { return static_cast<float>(difference(colours[i], expected[i])); };
    const float tolerance = std::max(kLeastTolerance, kOverTheGrain * quantileOver(openSea, 0.9F, astray));
    return pixelsWhere(colours, [&](int i) { return astray(i) <= tolerance; });
}

/// Adds the other blues that are water: shallows, and on a map of natural colours also lakes. What is left is
/// countries. Shallows lie along most of the land's coast, whereas a country leaves it to the sea.
void addOtherWaters(const Colours& colours, Rgba seaPaint, PixelSet& water) {
    constexpr float kOfTheCoast = 0.3F, kMargin = 12, kSeaOfACountry = 0.1F;
    const PaintedAreas areas(colours, water);
    const float radius = lineRadius(colours);
    const PixelSet nearLand = dilated(areas.other, radius);
    const PixelSet coastal = pixelsWhere(colours, [&](int i) { return areas.blue[i] && nearLand[i]; });
    const auto astray = [&](int i) { return water[i] ? 0.0F : static_cast<float>(difference(colours[i], seaPaint)); };
    const float shallowest = quantileOver(coastal, kOfTheCoast, astray);
    for (int i = 0; i < water.size(); ++i) {
        if (isBluePaint(colours[i]) && astray(i) <= shallowest + kMargin) water[i] = 1;
    }
    if (areas.isPolitical) return;

    // Beside natural colours, a country is a wide blue that borders both the land and the sea.
    const PixelSet rest = pixelsWhere(colours, [&](int i) { return isBluePaint(colours[i]) && !water[i]; });
    const Regions wide = regionsOf(opened(rest, 2 * radius));
    const std::vector<int> byLand = wide.countsOf(nearLand),
                           bySea = wide.countsOf(dilated(opened(water, radius), radius));
    const std::vector<float> radii = wide.radii();
    const PixelSet countries = dilated(wide.where([&](int label) {
        return radii[label] > 4 * radius &&
               shareOf(std::min(byLand[label], bySea[label]), byLand[label] + bySea[label]) > kSeaOfACountry;
    }),
                                       radius);
    for (int i = 0; i < water.size(); ++i) {
        if (rest[i] && !countries[i]) water[i] = 1;
    }
}

/// On blank paper, a painted map's blue is its lakes, unless the map is political or blue is all that it has.
void addPaintedLakes(const Colours& colours, PixelSet& water) {
    constexpr float kSomeLand = 0.1F;
    const PaintedAreas areas(colours, water);
    if (areas.isPolitical || shareOf(countOf(areas.other), countOf(areas.blue)) < kSomeLand) return;
    for (int i = 0; i < water.size(); ++i) water[i] |= areas.blue[i];
}

}  // namespace

SeaColour findSeaColour(const Colours& colours, std::span<const int> marked, bool isDrawing) {
    const int blur = colours.longerSide() / 400 + 1;
    const Colours smooth = blurred(colours, blur);
    SeaColour sea;
    std::vector<Rgba> paints;
    for (const int pixel : marked) paints.push_back(smooth[pixel]);
    if (paints.empty()) {
        const SeaPaint chosen = choosePaint(colours, isDrawing);
        paints.push_back(chosen.colour);
        sea.isCertain = chosen.isCertain;
    }
    sea.isWater = !isDrawing && isBluePaint(paints[0]);
    if (!isDrawing && !sea.isWater && isTextured(colours, PixelSet(colours, 1)))
        return {texturedSeaOf(colours, marked), true, false};
    std::erase_if(paints, isClear);
    sea.pixels = paints.empty() ? PixelSet(colours) : pixelsOfPaints(colours, smooth, blur, paints);
    for (int i = 0; i < colours.size(); ++i) {
        if (isClear(colours[i])) sea.pixels[i] = 1;
    }
    sea.isWater ? addOtherWaters(colours, paints[0], sea.pixels) : addPaintedLakes(colours, sea.pixels);
    return sea;
}

}  // namespace yonder::pictures

#include "yonder/io/pictures/maps/map_relief.hpp"

#include "yonder/base/shaping.hpp"
#include "yonder/io/picture_text.hpp"
#include "yonder/io/pictures/maps/textured_sea.hpp"
#include "yonder/io/pictures/raster/morphology.hpp"
#include "yonder/io/pictures/raster/smoothing.hpp"

namespace yonder::pictures {
namespace {

constexpr float kLowland = 0.08F;

/// Returns how high the land of a colour is, from 0 to 1.
float reliefOf(Hcl colour) {
    const auto [hue, chroma, light] = colour;
    const float rock = mix(0.8F, 1, smoothStep(0.6F, 0.9F, light));
    const float brown = mix(0.8F, 0.2F, smoothStep(0.55F, 0.92F, light));  // Pale sand is low.
    const float green = mix(0.3F, 0.1F, smoothStep(0.35F, 0.65F, light));
    const float painted = hue > 200 ? 0.8F : mix(std::max(brown, 0.3F), green, smoothStep(42, 85, hue));
    const bool isSand = light > 0.85F && chroma < 0.35F && hue < 85;
    return mix(rock, isSand ? kLowland : painted, smoothStep(0.04F, 0.12F, chroma));
}

/// Blurs the relief, so that painted bands become slopes, and cuts it off at the coast. Whole 8-bit steps pack better.
Greys softenedGreys(const Raster<float>& relief, const PixelSet& land) {
    const Raster<float> soft = blurred(relief, land.longerSide() / 160 + 1);
    auto greys = rasterOf<std::uint16_t>(
        land, [&](int i) { return land[i] ? std::max(std::lround(soft[i] * 255), 1L) * kOneIn255 : 0; });
    return {land.width, land.height, std::move(greys.values)};
}

}  // namespace

Greys reliefFromColours(const Colours& colours, const PixelSet& land) {
    constexpr float kPolitical = 0.15F, kMostlyBlank = 0.6F, kMostSnow = 0.33F, kNearlyAll = 0.8F, kBlurOfInk = 2;
    const int area = countOf(land);
    const auto shareOfLand = [&](auto test) {
        return shareOf(countWhere(land, [&](int i) { return land[i] && test(Hcl(colours[i])); }), area);
    };
    const bool isPolitical = shareOfLand([](Hcl hcl) { return hcl.isUnnatural() || hcl.isBlue(); }) > kPolitical;
    // An atlas has lowlands. Land that is brown all over is parchment.
    const bool isParchment =
        shareOfLand([](Hcl hcl) { return hcl.hue > 15 && hcl.hue < 55; }) > kNearlyAll && isTextured(colours, land);
    if (isPolitical || shareOfLand([](Hcl hcl) { return hcl.isGrey(); }) > kMostlyBlank || isParchment)
        return reliefFromCoast(land);
    const bool isWhitePaper = shareOfLand([](Hcl hcl) { return hcl.isWhite(); }) > kMostSnow;

    // Lines and the coast are blurred into the land beside them, whose greys would then be taken for rock.
    const PixelSet nearLines = dilated(pixelsWhere(land,
                                                   [&](int i) {
                                                       const Hcl hcl(colours[i]);
                                                       return !land[i] || isClear(colours[i]) ||
                                                              (hcl.isInk() && hcl.chroma < 0.1F) || hcl.isBlue();
                                                   }),
                                       kBlurOfInk);
    const PixelSet known = complementOf(nearLines);
    auto relief = rasterOf<float>(land, [&](int i) {
        const Hcl hcl(colours[i]);
        return !known[i] || (isWhitePaper && hcl.isGrey()) ? kLowland : reliefOf(hcl);
    });
    fillFromNearest(relief, known, &land);
    fillFromNearest(relief, land);
    return softenedGreys(relief, land);
}

Greys reliefFromCoast(const PixelSet& land) {
    constexpr float kHills = 0.42F, kRisingOver = 0.2F;
    const Raster<float> inland = distanceTo(complementOf(land));
    const float top = kRisingOver * static_cast<float>(land.longerSide());
    return softenedGreys(rasterOf<float>(land, [&](int i) { return mix(kLowland, kHills, saturate(inland[i] / top)); }),
                         land);
}

}  // namespace yonder::pictures

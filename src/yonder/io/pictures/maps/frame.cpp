#include "yonder/io/pictures/maps/frame.hpp"

#include "yonder/io/pictures/maps/textured_sea.hpp"
#include "yonder/io/pictures/raster/morphology.hpp"

namespace yonder::pictures {
namespace {

/// Whether a shape is large, and is nearly the quadrilateral between its pixels that lie furthest towards the corners.
bool isSheet(const PixelSet& shape, float mostAstray) {
    constexpr float kLeastShare = 0.35F;
    constexpr std::array<PixelPos, 4> kTowards{{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}};
    std::array<PixelPos, 4> corners{};
    int area = 0;
    for (int i = 0; i < shape.size(); ++i) {
        if (!shape[i]) continue;
        const PixelPos at = shape.positionOf(i);
        for (std::size_t k = 0; k < corners.size(); ++k) {
            if (area == 0 || (at.x - corners[k].x) * kTowards[k].x + (at.y - corners[k].y) * kTowards[k].y > 0)
                corners[k] = at;
        }
        ++area;
    }
    if (shareOf(area, shape.size()) < kLeastShare) return false;
    const auto isWithin = [&](PixelPos at) {
        for (std::size_t k = 0; k < corners.size(); ++k) {
            const PixelPos from = corners[k], to = corners[(k + 1) % corners.size()];
            if ((to.x - from.x) * (at.y - from.y) < (to.y - from.y) * (at.x - from.x)) return false;
        }
        return true;
    };
    return shareOf(countWhere(shape, [&](int i) { return isWithin(shape.positionOf(i)) != (shape[i] != 0); }), area) <
           mostAstray;
}

/// The pixels that cannot be reached from the picture's edge without crossing `walls`.
PixelSet enclosedBy(const PixelSet& walls) {
    const Regions open = regionsOf(complementOf(walls));
    return complementOf(open.where([&](int label) {
        const Region& region = open.all[label];
        return std::min(region.min.x, region.min.y) == 0 || region.max.x == walls.width - 1 ||
               region.max.y == walls.height - 1;
    }));
}

}  // namespace

bool paintOverFrame(Colours& colours) {
    constexpr float kAllRound = 0.9F, kRuled = 0.03F, kRagged = 0.08F;
    const Commonest outside = commonestPaint(colours, colours.border());
    if (outside.share < kAllRound) return false;
    PixelSet margin = pixelsWhere(colours, [&](int i) { return isSamePaint(outside.colour, colours[i]); });
    // A coast that runs up to a frame of the same ink is not part of it. The frame itself reaches the picture's edge.
    if (const PixelSet wide = opened(margin, lineRadius(colours) / 2);
        shareOfBorder(wide, [&](int i) { return wide[i]; }) >= kAllRound && Hcl(outside.colour).isInk() &&
        !isClear(outside.colour))
        margin = wide;
    const Regions inside = regionsOf(enclosedBy(complementOf(margin)));
    const PixelSet sheet = inside.where([largest = inside.largest()](int label) { return label == largest; });
    // A sheet may be torn or curled. What lies in blue is an island, unless it is very square.
    if (!isSheet(sheet, !isClear(outside.colour) && Hcl(outside.colour).isBlue() ? kRuled : kRagged)) return false;
    // The sheet is trimmed, since its edge is often ruled. That of an ornate map is often a wide band.
    const bool isOrnate = isTextured(colours, sheet);
    const PixelSet kept = complementOf(dilated(complementOf(sheet), (isOrnate ? 4.5F : 0.7F) * lineRadius(colours)));
    fillFromNearest(colours, kept);
    if (isOrnate) {
        // Its stains have been drawn out into streaks.
        const Colours soft = blurred(colours, static_cast<int>(5 * lineRadius(colours)));
        for (int i = 0; i < colours.size(); ++i) colours[i] = kept[i] ? colours[i] : soft[i];
    }
    return true;
}

}  // namespace yonder::pictures

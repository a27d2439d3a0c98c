#include "yonder/io/pictures/maps/map_reader.hpp"

#include "yonder/io/pictures/maps/faces.hpp"
#include "yonder/io/pictures/maps/frame.hpp"
#include "yonder/io/pictures/maps/map_relief.hpp"
#include "yonder/io/pictures/maps/marks.hpp"
#include "yonder/io/pictures/maps/river_lines.hpp"
#include "yonder/io/pictures/maps/sea_colour.hpp"
#include "yonder/io/pictures/maps/textured_sea.hpp"
#include "yonder/io/pictures/raster/morphology.hpp"

namespace yonder::pictures {
namespace {

/// A map is read at this size at most. Finer detail would be lost to the fraying of its coast anyway.
constexpr int kLongestMapSide = 1025;

Colours coloursOf(const DecodedPicture& picture) {
    const Raster<Sample>& samples = picture.samples;
    PictureBuilder builder(samples.width, samples.height, kLongestMapSide);
    for (int y = 0; y < samples.height; ++y)
        builder.add({&samples.clamped(0, y), static_cast<std::size_t>(samples.width)});
    const Raster<Sample> scaled = builder.finish(Storage::Bytes).samples;
    return rasterOf<Rgba>(scaled, [&](int i) { return scaled[i].colour; });
}

/// Crayon and hatching leave paper showing through. This fills such narrow gaps between strokes of colour.
void fillBetweenStrokes(const Colours& colours, PixelSet& paint) {
    const PixelSet strokes =
        pixelsWhere(paint, [&](int i) { return paint[i] && !Hcl(colours[i]).isGrey() && !Hcl(colours[i]).isInk(); });
    const PixelSet filled =
        opened(complementOf(opened(complementOf(strokes), riverRadius(paint))), 2 * lineRadius(paint));
    for (int i = 0; i < paint.size(); ++i) paint[i] |= filled[i];
}

/// Fills the lines within the land that have the sea's colour, such as borders. Short inlets stay.
void fillNarrowWater(PixelSet& land) {
    const PixelSet water = complementOf(land);
    const Raster<int> nearest = nearestOf(opened(water, riverRadius(land)), &water);
    for (int i = 0; i < land.size(); ++i) {
        if (land[i]) continue;
        const PixelPos here = land.positionOf(i), open = land.positionOf(std::max(nearest[i], 0));
        if (nearest[i] < 0 || std::hypot(here.x - open.x, here.y - open.y) > 3 * lineRadius(land)) land[i] = 1;
    }
}

struct FoundLand {
    PixelSet land;
    bool isDrawing;
    MapDoubt doubt;
};

FoundLand findLand(const Colours& colours, std::span<const int> marked, bool isDrawing) {
    constexpr float kLeastSea = 0.01F, kLittleBorder = 0.25F;
    const SeaColour sea = findSeaColour(colours, marked, isDrawing);
    PixelSet paint = complementOf(sea.pixels);
    eraseLettering(paint);
    const int lineArea = countOf(paint);
    if (!sea.isWater) fillBetweenStrokes(colours, paint);

    const PixelSet painted = paintedLandOf(colours, paint), blank = complementOf(paint);
    const PixelSet blankLand = sea.isWater ? PixelSet(colours) : blankLandOf(blank, painted, marked);
    PixelSet land = pixelsWhere(colours, [&](int i) { return painted[i] || blankLand[i]; });
    fillFromNearest(land, pixelsWhere(colours, [&](int i) { return painted[i] || blank[i]; }));
    eraseOrnaments(colours, paint, land);

    const int area = countOf(land);
    const int colourless =
        countWhere(land, [&](int i) { return land[i] && (blankLand[i] || Hcl(colours[i]).isGrey()); });
    FoundLand found{land, isDrawing || (!sea.isWater && 2 * colourless > area), MapDoubt::None};
    // Land that runs off a blank sheet looks just like the sea on the other side of its coast.
    const bool isOpen = !sea.isWater && shareOfBorder(land, [&](int i) { return land[i]; }) > kLittleBorder;
    // A sea that is full of detail is more likely the shadows of a photograph.
    const auto isBusy = [&] { return isTextured(colours, complementOf(dilated(land, 2 * lineRadius(land)))); };
    if (marked.empty() && (!sea.isCertain || isOpen || isBusy())) found.doubt = MapDoubt::WhichIsSea;
    if (shareOf(area, land.size()) > 1 - kLeastSea) found.doubt = MapDoubt::NoSea;
    // Lines that enclose much less than their own area are a coast that is not closed.
    if (area == 0 || (!sea.isWater && 2 * area < lineArea)) found.doubt = MapDoubt::NoLand;
    return found;
}

}  // namespace

MapReading readMap(const DecodedPicture& picture, const MapOptions& options) {
    constexpr int kMostFrames = 5;
    constexpr float kSomeWater = 0.02F;
    const Colours whole = coloursOf(picture);
    std::vector<int> marked;
    for (const auto [x, y] : options.seaPixels)
        marked.push_back(whole.indexNear(x * whole.width / picture.sourceShape.width,
                                         y * whole.height / picture.sourceShape.height));

    Colours colours = whole;
    int frames = 0;
    while (frames < kMostFrames && paintOverFrame(colours)) ++frames;
    // Green with no blue is more often grass than sea.
    const auto isGrass = [&] {
        const Commonest around = commonestPaint(colours, colours.border());
        const int blue = countWhere(colours, [&](int i) { return isClear(colours[i]) || Hcl(colours[i]).isBlue(); });
        return Hcl(around.colour).isGreen() && shareOf(blue, colours.size()) < kSomeWater;
    };
    if (options.hasNoSea || (marked.empty() && !options.isDrawing && !options.inverts && frames == 0 && isGrass()))
        return {reliefFromColours(colours, PixelSet(colours, 1)),
                {},
                false,
                options.hasNoSea ? MapDoubt::None : MapDoubt::NoSea};
    FoundLand found = findLand(colours, marked, options.isDrawing);
    // What seemed to be a sheet, with nothing on it, is a square island.
    if (frames > 0 && (found.doubt == MapDoubt::NoLand || found.doubt == MapDoubt::NoSea)) {
        FoundLand unframed = findLand(whole, marked, options.isDrawing);
        if (unframed.doubt == MapDoubt::None && !unframed.isDrawing) {
            found = std::move(unframed);
            colours = whole;
        }
    }

    PixelSet land = options.inverts ? complementOf(found.land) : found.land;
    std::vector<PictureRiver> rivers = traceRivers(colours, land);
    fillNarrowWater(land);
    return {found.isDrawing || options.inverts ? reliefFromCoast(land) : reliefFromColours(colours, land),
            std::move(rivers), found.isDrawing, found.doubt};
}

}  // namespace yonder::pictures

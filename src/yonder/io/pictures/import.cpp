#include "yonder/io/pictures/import.hpp"

#include <fmt/format.h>

#include "yonder/error.hpp"
#include "yonder/io/deflate/deflate.hpp"
#include "yonder/io/picture_text.hpp"
#include "yonder/io/pictures/guess_kind.hpp"
#include "yonder/io/pictures/heights/elevations.hpp"
#include "yonder/io/pictures/heights/grey_relief.hpp"
#include "yonder/io/pictures/maps/map_reader.hpp"

namespace yonder {
namespace pictures {
namespace {

constexpr int kUsualSide = 8000;  // In blocks, for a picture that does not give its size.

/// The index among the decoded samples of a pixel of the file.
int sampleAt(const DecodedPicture& picture, PixelPos pixel) {
    const Shape source = picture.sourceShape;
    return picture.samples.indexNear(pixel.x * picture.samples.width / source.width,
                                     pixel.y * picture.samples.height / source.height);
}

GuessedKind kindOf(const PictureFile& file, const PictureOptions& options) {
    if (options.heights && options.kind.value_or(PictureKind::Relief) != PictureKind::Relief)
        throw InputError("--heights says what black and white are, so it needs --as relief");
    if (options.kind) return {*options.kind};
    if (options.heights && isInColour(file.picture))
        throw InputError("it is in colour, and exact heights need a grey picture");
    if (options.heights || (file.sidecar && !isInColour(file.picture))) return {PictureKind::Relief};
    GuessedKind guess = guessKind(file.picture);
    // Numbers that may be greys are that, if the sea's level is given as one.
    const bool hasGreySea =
        options.sea && *options.sea >= 0 && *options.sea <= 1 && file.picture.storage != Storage::Elevations;
    if (hasGreySea && (guess.kind == PictureKind::Relief || (guess.kind == PictureKind::Metres && guess.doubt)))
        return {PictureKind::Relief};
    if (options.inverts && guess.kind == PictureKind::Relief) guess.doubt.reset();
    return guess;
}

Greys importRelief(const PictureFile& file, const PictureOptions& options, ImportedPicture& imported) {
    const DecodedPicture& picture = file.picture;
    const std::optional<ValueRange> ownHeights = file.sidecar ? file.sidecar->heights : std::nullopt;
    const bool hasChosenSea = options.sea || options.hasNoSea || !options.seaPixels.empty();
    imported.placed.heights = options.heights || hasChosenSea ? options.heights : ownHeights;
    const bool isNumbers = picture.storage == Storage::Numbers || picture.storage == Storage::Elevations;
    Greys greys = isNumbers && ownHeights ? greysOfNumbers(picture.samples, *ownHeights)
                                          : greysOfRelief(picture, imported.placed.heights.has_value());
    if (options.inverts) {
        for (int i = 0; i < picture.samples.size(); ++i) {
            if (!std::isnan(picture.samples[i].number)) greys.values[i] = UINT16_MAX - greys.values[i];
        }
    }

    if (imported.placed.heights) {
        imported.sea = imported.placed.heights->sea();
    } else if (hasChosenSea) {
        imported.sea = options.sea.value_or(0);
        for (const PixelPos pixel : options.seaPixels)
            imported.sea = std::max(imported.sea, greys.values[sampleAt(picture, pixel)] / Greys::kWhite);
    } else if (isNumbers && picture.greyRange().black < 0 && !options.inverts) {
        imported.sea = picture.greyRange().sea();
    } else if (const std::optional<float> level = findSeaLevel(greys); level && !file.sidecar) {
        imported.sea = *level;
        imported.doubt = imported.doubt.value_or(PictureDoubt{
            "it seems to have a sea bed that is lighter than black",
            fmt::format("add --sea {:.3g} for the coast that it seems to have, or --sea 0 if only black is sea",
                        *level)});
    }
    return greys;
}

std::optional<PictureDoubt> describeDoubt(MapDoubt doubt) {
    constexpr std::string_view kMarkTheSea =
        "add --sea-at X,Y with a pixel of the sea, or --sea-at none if it is all land";
    switch (doubt) {
        case MapDoubt::WhichIsSea: return {{"it is not clear which part of it is the sea", std::string(kMarkTheSea)}};
        case MapDoubt::NoSea:
            return {{"no sea was found in it", fmt::format("{}, or --as relief if lighter is higher", kMarkTheSea)}};
        case MapDoubt::NoLand:
            return {
                {"no land was found in it, perhaps because its coast is not closed",
                 fmt::format("close the gaps in the line, or {}, or --as relief if lighter is higher", kMarkTheSea)}};
        default: return std::nullopt;
    }
}

Greys importMap(const DecodedPicture& picture, const PictureOptions& options, ImportedPicture& imported) {
    MapReading map =
        readMap(picture, {options.kind == PictureKind::Outline, options.inverts, options.seaPixels, options.hasNoSea});
    if (!options.kind) imported.kind = map.isDrawing ? PictureKind::Outline : PictureKind::Painted;
    // To invert is to have seen which side was taken for the sea.
    if (!options.inverts || map.doubt != MapDoubt::WhichIsSea) imported.doubt = describeDoubt(map.doubt);
    imported.sea = options.sea.value_or(0);
    if (!map.rivers.empty() && options.width.value_or(0) <= kLargestPictureWithRivers)
        imported.notes.push_back(map.rivers.size() == 1
                                     ? "A blue line became a river."
                                     : fmt::format("{} blue lines became rivers.", map.rivers.size()));
    imported.placed.rivers = std::move(map.rivers);
    return std::move(map.greys);
}

HeightCoding codingOf(const DecodedPicture& picture, PictureKind kind) {
    const bool isBytes = picture.storage == Storage::Bytes;
    if (kind == PictureKind::Metres && isInColour(picture))
        throw InputError(
            "it is in colour, and metres need one number for each pixel; packed heights are --as terrain-rgb or --as "
            "terrarium");
    if (kind == PictureKind::Metres) return {isBytes ? 255.0 / 0xFFFFFF : 1};
    if (!isBytes)
        throw InputError("its pixels are not 8-bit colours, so no heights are packed in them; try --as metres");
    return kind == PictureKind::TerrainRgb ? kTerrainRgb : kTerrarium;
}

Greys importElevations(const DecodedPicture& picture, const PictureOptions& options, ImportedPicture& imported) {
    constexpr double kMountainSlope = 0.5;
    HeightCoding coding = codingOf(picture, imported.kind);
    if (options.inverts) coding = {-coding.scale, -coding.offset};
    const auto [first, last] = picture.extremes();
    imported.seaRange = {std::min({coding.metresOf(first), coding.metresOf(last), 0.0F}),
                         std::max({coding.metresOf(first), coding.metresOf(last), 1.0F})};
    imported.sea = options.sea.value_or(0);
    for (const PixelPos pixel : options.seaPixels)
        imported.sea = std::fmax(imported.sea, coding.metresOf(picture.samples[sampleAt(picture, pixel)].number));
    coding.offset -= imported.sea;

    const double width = options.width    ? static_cast<double>(*options.width)
                         : picture.ground ? picture.ground->width
                                          : kUsualSide;
    Elevations elevations =
        readElevations(picture.samples, coding, static_cast<float>(std::min(width, 1e9) / picture.samples.width));
    imported.placed.heights = elevations.heights;
    imported.placed.isReal = true;
    const double kilometres =
        std::min(elevations.steepRise / kMountainSlope * picture.samples.width, double{kLargestPicture}) / 1000;
    imported.likelyWidth = std::max<std::int64_t>(imported.likelyWidth, std::llround(kilometres) * 1000);
    if (elevations.voidShare >= 0.005F)
        imported.notes.push_back(
            fmt::format("{:.0f}% of it had no data, and was filled in.", elevations.voidShare * 100));
    return std::move(elevations.greys);
}

/// Sets the size, and the place too for an export of ours.
void placeAsTheFileSays(const PictureFile& file, ImportedPicture& imported) {
    if (const std::optional<GroundExtent>& ground = file.picture.ground) {
        const auto fits = [](double metres) { return metres >= 1 && metres <= kLargestPicture; };
        if (fits(ground->width) && fits(ground->height))
            imported.placed.size = {std::llround(ground->width), std::llround(ground->height)};
        imported.latitude = ground->latitude;
        imported.notes.push_back(fmt::format("It covers {:.0f} by {:.0f} metres.", ground->width, ground->height));
    }
    if (!file.sidecar) return;
    imported.placed.min = file.sidecar->min();
    imported.placed.size = file.sidecar->size();
    imported.isPlaced = true;
}

void addNotes(const Shape source, const Greys& greys, ImportedPicture& imported) {
    if (greys.width != source.width || greys.height != source.height) {
        imported.notes.push_back(fmt::format("It was scaled down from {} by {} pixels to {} by {}.", source.width,
                                             source.height, greys.width, greys.height));
    }
    if (imported.placed.isReal && imported.placed.heights && imported.placed.heights->white <= 0)
        imported.notes.emplace_back("It is all sea.");
    if (imported.placed.heights || imported.doubt) return;
    const auto [lowest, highest] = std::minmax_element(greys.values.begin(), greys.values.end());
    const float sea = imported.sea * Greys::kWhite + 0.5F;
    if (*highest <= sea) imported.notes.emplace_back("It is all sea.");
    if (*lowest > sea && !isMap(imported.kind))
        imported.notes.emplace_back("Nothing in it is as dark as the sea's level, so it is all land.");
}

}  // namespace
}  // namespace pictures

ImportedPicture importPicture(const PictureFile& file, const PictureOptions& options) {
    const pictures::Shape source = file.picture.sourceShape;
    for (const auto [x, y] : options.seaPixels) {
        if (x >= source.width || y >= source.height)
            throw InputError(
                fmt::format("it has {} by {} pixels, so {},{} is outside it", source.width, source.height, x, y));
    }
    const auto [kind, doubt] = pictures::kindOf(file, options);
    if (!isElevations(kind) && options.sea && !(*options.sea >= 0 && *options.sea <= 1))
        throw InputError(fmt::format("--sea is {}; for this kind of picture it is a grey from 0 to 1", *options.sea));
    ImportedPicture imported{.kind = kind, .placed = {}, .doubt = doubt, .notes = file.notes};
    imported.likelyWidth = std::max(pictures::kUsualSide * source.width / source.longerSide(), 1);
    Greys greys = isMap(kind)          ? pictures::importMap(file.picture, options, imported)
                  : isElevations(kind) ? pictures::importElevations(file.picture, options, imported)
                                       : pictures::importRelief(file, options, imported);
    PlacedPicture& placed = imported.placed;
    placed.sea = placed.heights ? std::abs(placed.heights->sea()) : imported.sea;  // Never -0.
    pictures::placeAsTheFileSays(file, imported);
    pictures::addNotes(source, greys, imported);
    Deflater deflater(Deflater::Form::Zlib);
    placed.picture = packPicture(std::move(greys), std::ref(deflater));
    return imported;
}

}  // namespace yonder

#include "yonder/exports/export.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "yonder/base/output_file.hpp"
#include "yonder/base/output_names.hpp"
#include "yonder/base/system.hpp"
#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/error.hpp"
#include "yonder/exports/masks.hpp"
#include "yonder/terrain/landscape/grids.hpp"
#include "yonder/travel/pose.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {
namespace {

struct Extent {
    std::int64_t first, count;
};

Extent parseExtent(char axis, std::string_view min, std::string_view size, std::int64_t longest, std::int64_t step = 1,
                   std::int64_t base = 0) {
    const std::int64_t limit = axis == 'Y' ? kVerticalLimit : kHorizontalLimit;
    const Extent extent{base + parseInteger(fmt::format("min {}", axis), min, -limit - base, limit - base),
                        parseInteger(fmt::format("size {}", axis), size, 1, longest)};
    if (const std::int64_t last = extent.first + (extent.count - 1) * step; last > limit) {
        throw InputError(fmt::format("the region reaches {} = {}; the world ends at {}", axis, last, limit));
    }
    return extent;
}

Region parseBox(const ExportText& text, int level, const Landscape& land) {
    const ExportFormat& format = formatOf(text.kind);
    const auto min = splitAs("min", text.min, "X,Y,Z");
    const auto size = splitAs("size", text.size, "X,Y,Z");
    const Extent x = parseExtent('X', min[0], size[0], format.longestSide << level);
    const Extent z = parseExtent('Z', min[2], size[2], format.longestSide << level);
    const auto [height, relative] = splitHeight(min[1]);
    const Extent y = parseExtent('Y', height, size[1], format.longestSide << level, 1,
                                 relative ? surfaceAt(land, {x.first, z.first}).standing() : 0);
    const auto voxels = [&](Extent extent) { return ((extent.count - 1) >> level) + 1; };
    if (const std::int64_t volume = voxels(x) * voxels(y) * voxels(z); volume > format.mostSamples) {
        throw InputError(fmt::format("the region has {} voxels; a {} export may have {}, so split it into tiles",
                                     volume, format.name, format.mostSamples));
    }
    return {{x.first, y.first, z.first}, {x.count, y.count, z.count}};
}

/// Throws InputError if the file could be larger than this system allows. No format takes more than 4 bytes for a pixel
/// or a block, except a mesh, whose size is checked as it is made.
void requireRoomFor(const ExportRequest& request) {
    const bool flat = formatOf(request.kind).flat;
    const std::uint64_t samples =
        flat ? std::int64_t{request.grid.size[0]} * request.grid.size[1] : request.region.volume();
    if (request.kind == ExportKind::Gltf || samples <= os::largestFile() / 4) return;
    throw InputError(
        fmt::format("the region has {} {}; in a browser an export may have {}, so split it or use the desktop program",
                    samples, hasPixels(request.kind) ? "pixels" : "blocks", os::largestFile() / 4));
}

void requireFitForLuanti(const Region& box) {
    constexpr std::int64_t kLimit = 30'000;
    if (!os::hasFolders())
        throw InputError("a Luanti world is a folder, which a browser cannot download; use the desktop program");
    if (box.min.y >= -kLimit && box.last().y <= kLimit) return;
    throw InputError(fmt::format("the box runs from Y = {} to {}; in Luanti it must lie within {} of the sea",
                                 box.min.y, box.last().y, kLimit));
}

HeightEncoding encodingOf(const ExportText& text) {
    if (!text.encoding.empty())
        return static_cast<HeightEncoding>(parseChoice("the format", text.encoding, kHeightEncodingNames));
    const std::string extension = lowerCase(textOfPath(pathFromText(text.path).extension()));
    if (extension == ".r16" || extension == ".raw") return HeightEncoding::Raw;
    if (extension == ".exr") return HeightEncoding::Exr;
    if (extension == ".png" || extension.empty()) return HeightEncoding::Png;
    throw InputError(fmt::format("a heightmap's name must end in .png, .exr or .r16, or .raw for Unity, not {}",
                                 printable(extension)));
}

std::string describeMissedSurface(const Landscape& land, const Region& box) {
    constexpr int kProbes = 17;
    int low = INT32_MAX, high = INT32_MIN, water = 0;
    for (const ColumnPos place : placesOver(box.min.column(), {box.size.x - 1, box.size.z - 1}, kProbes)) {
        const Surface surface = surfaceAt(land, place);
        low = std::min(low, surface.y);
        high = std::max(high, surface.y);
        water = std::max(water, surface.water);
        if (box.min.y < std::max(high, water) && box.last().y >= low - 1) return "";
    }
    return fmt::format("the box misses the surface, which there runs from about Y = {} to {}", low, high);
}

Grid<2> parseRectangle(std::string_view min, std::string_view size, std::int64_t step, std::int64_t longest) {
    const auto corner = splitAs("min", min, "X,Z");
    const auto pixels = splitAs("size", size, "X,Z");
    const Extent x = parseExtent('X', corner[0], pixels[0], longest, step);
    const Extent z = parseExtent('Z', corner[1], pixels[1], longest, step);
    return {{x.first, z.first}, {static_cast<int>(x.count), static_cast<int>(z.count)}, step};
}

std::string describeBlankMask(const Landscape& land, const ExportRequest& request) {
    if (request.mask == Mask::Flow && land.rivers() == nullptr)
        return "the flow mask is black: rivers run only in drained worlds, such as highlands";
    if (request.mask == Mask::Fields && land.country() == nullptr)
        return "the fields mask is black: they lie only in worlds with settlements, such as homelands";
    return "";
}

}  // namespace

Grid<2> parseGrid(std::string_view min, std::string_view size, std::string_view step) {
    return parseRectangle(min, size, parseInteger("step", step, 1, kLongestGridStep),
                          formatOf(ExportKind::Map).longestSide);
}

ExportRequest parseExport(const ExportText& text, const Terrain& terrain) {
    ExportRequest request;
    request.kind = text.kind;
    request.path = pathFromText(text.path);
    if (text.kind == ExportKind::Gltf)
        request.level = static_cast<int>(parseInteger("level", text.level, 0, kMaxLevel));
    if (text.kind == ExportKind::Mask)
        request.mask = static_cast<Mask>(parseChoice("the layer", text.layer, kMaskNames));
    std::string extension(formatOf(text.kind).extension);
    if (text.kind == ExportKind::Heightmap) {
        request.encoding = encodingOf(text);
        request.fit = text.fit;
        extension = fmt::format(".{}", kHeightEncodingNames[static_cast<std::size_t>(request.encoding)]);
        request.layer = static_cast<HeightLayer>(parseChoice("the layer", text.layer, kHeightLayerNames));
    }
    requireFittingName(request.path, extension);
    if (text.kind == ExportKind::Features) {
        request.features = parseFeatures(text.kinds, terrain);
        request.grid = parseRectangle(text.min, text.size, 1, formatOf(text.kind).longestSide);
    } else if (formatOf(text.kind).flat) {
        request.grid = parseGrid(text.min, text.size, text.step);
    } else {
        request.region = parseBox(text, request.level, terrain.land());
    }
    if (text.kind == ExportKind::Mask) requireMaskStep(request.mask, request.grid.step);
    if (text.kind == ExportKind::Luanti) requireFitForLuanti(request.region);
    requireRoomFor(request);
    return request;
}

std::filesystem::path ExportRequest::sidecar() const {
    const bool described = kind == ExportKind::Heightmap || kind == ExportKind::Mask;
    return described && path != "-" ? std::filesystem::path(path) += ".json" : std::filesystem::path();
}

std::filesystem::path ExportRequest::georeference() const {
    const bool isPng = kind == ExportKind::Map || kind == ExportKind::Mask ||
                       (kind == ExportKind::Heightmap && encoding == HeightEncoding::Png);
    return isPng && path != "-" ? std::filesystem::path(path) += kGeoreferenceEnding : std::filesystem::path();
}

void requireApart(const std::filesystem::path& input, const ExportRequest& request) {
    for (const std::filesystem::path& output : {request.path, request.sidecar(), request.georeference()})
        requireApart(input, output);
}

std::string exportWarning(const Landscape& land, const ExportRequest& request) {
    if (request.kind == ExportKind::Mask) return describeBlankMask(land, request);
    if (formatOf(request.kind).flat) return "";
    std::string doubts = describeMissedSurface(land, request.region);
    constexpr int kMinecraftHeight = 384;
    if (request.kind == ExportKind::Schem && request.region.size.y > kMinecraftHeight) {
        doubts += fmt::format("{}the box is {} blocks tall and Minecraft's world {}, so some of it will not paste",
                              doubts.empty() ? "" : "; ", request.region.size.y, kMinecraftHeight);
    }
    return doubts;
}

std::string describeFiles(const ExportRequest& request, std::string_view shown) {
    if (request.sidecar().empty()) return std::string(shown);
    const bool isScaled = request.kind == ExportKind::Heightmap && request.encoding != HeightEncoding::Exr;
    return fmt::format("{}, and {} in {}{}", shown, isScaled ? "its scale" : "what it holds",
                       textOfPath(request.sidecar().filename()),
                       isScaled && !request.fit
                           ? ". Unless it is fitted, that scale is the whole world's, so a small region looks flat"
                           : "");
}

std::string_view openingAdvice(ExportKind kind) {
    if (kind != ExportKind::Luanti) return "";
    return "Luanti lists this world only under Minetest Game, which it no longer comes with; install that from its "
           "Content tab";
}

std::string runExport(const ExportJob& job) {
    constexpr std::array kExporters{exportBlocks, exportVox,    exportGltf,  exportHeightmap, exportMap,
                                    exportMask,   exportLuanti, exportSchem, exportFeatures};
    const ExportRequest& request = job.request;
    if (kExporters[static_cast<std::size_t>(request.kind)](job) == Written::Something) return "";
    if (request.kind == ExportKind::Features) return "the export is empty: the region has no feature of those kinds";
    const std::string coarse = request.level == 0 ? ""
                                                  : fmt::format(" at level {}, whose voxels are {} blocks tall",
                                                                request.level, 1 << request.level);
    return fmt::format("the export is empty: the box holds only air{}; lower it, as with Y = ~-{}", coarse,
                       std::max<std::int64_t>(request.region.size.y / 2, std::int64_t{1} << request.level));
}

}  // namespace yonder

#include "yonder/io/pictures/formats/geotiff.hpp"

#include <cfloat>
#include <cstring>
#include <map>
#include <numbers>

#include "yonder/base/text.hpp"
#include "yonder/error.hpp"

namespace yonder::pictures {
namespace {

// The numbers of tags, keys and codes are those of the GeoTIFF standard, and of GDAL for the two that it adds.
constexpr std::uint32_t kPixelScaleTag = 33550, kTiePointTag = 33922, kTransformTag = 34264, kKeyDirectoryTag = 34735,
                        kGdalMetadataTag = 42112, kGdalNoDataTag = 42113;
constexpr int kModelTypeKey = 1024, kProjectionKey = 3072, kLinearUnitKey = 3076, kVerticalUnitKey = 4099;
constexpr int kGeographic = 2, kWebMercator = 3857, kFootCode = 9002, kSurveyFootCode = 9003;

/// The values of a tag, or none if the file lacks it or gives it another type. How libtiff hands a tag over depends on
/// whether that version knows it.
template <class Value>
std::span<const Value> valuesOfTag(TIFF* tiff, std::uint32_t tag, TIFFDataType type) {
    const TIFFField* field = TIFFFindField(tiff, tag, TIFF_ANY);
    if (field == nullptr || TIFFFieldDataType(field) != type) return {};
    const Value* values = nullptr;
    std::uint32_t count = 0;
    if (TIFFFieldPassCount(field) == 0) {
        if (type == TIFF_ASCII && TIFFGetField(tiff, tag, &values) == 1 && values != nullptr)
            count = static_cast<std::uint32_t>(std::strlen(reinterpret_cast<const char*>(values)));
    } else if (TIFFFieldReadCount(field) == TIFF_VARIABLE2) {
        TIFFGetField(tiff, tag, &count, &values);
    } else {
        std::uint16_t shortCount = 0;
        TIFFGetField(tiff, tag, &shortCount, &values);
        count = shortCount;
    }
    return {values, values != nullptr ? count : 0};
}

std::string_view textOfTag(TIFF* tiff, std::uint32_t tag) {
    const std::span<const char> letters = valuesOfTag<char>(tiff, tag, TIFF_ASCII);
    const std::string_view text(letters.data(), letters.size());
    return text.substr(0, text.find('\0'));
}

/// The keys whose value is one number. After a heading, each has four: its id, where its value is, a count and the
/// value.
std::map<int, int> geoKeysOf(TIFF* tiff) {
    const std::span<const std::uint16_t> directory = valuesOfTag<std::uint16_t>(tiff, kKeyDirectoryTag, TIFF_SHORT);
    std::map<int, int> keys;
    for (std::size_t at = 4; at + 3 < directory.size(); at += 4) {
        if (directory[at + 1] == 0) keys[directory[at]] = directory[at + 3];
    }
    return keys;
}

double metresIn(int unitCode) {
    return unitCode == kFootCode || unitCode == kSurveyFootCode ? 0.3048 : 1;
}

/// Where the pixels lie, in the units of the file's projection.
struct PixelGrid {
    double width, height;  ///< Of one pixel.
    double northward;      ///< How much the second coordinate grows from one row to the next.
    double top;            ///< That coordinate, at the first row.
};

std::optional<PixelGrid> pixelGridOf(TIFF* tiff) {
    const auto scale = valuesOfTag<double>(tiff, kPixelScaleTag, TIFF_DOUBLE);
    const auto tie = valuesOfTag<double>(tiff, kTiePointTag, TIFF_DOUBLE);
    const auto matrix = valuesOfTag<double>(tiff, kTransformTag, TIFF_DOUBLE);
    if (scale.size() >= 2 && tie.size() >= 6)
        return PixelGrid{std::abs(scale[0]), std::abs(scale[1]), -scale[1], tie[4] + tie[1] * scale[1]};
    if (matrix.size() < 16) return std::nullopt;
    return PixelGrid{std::hypot(matrix[0], matrix[4]), std::hypot(matrix[1], matrix[5]), matrix[5], matrix[7]};
}

GroundExtent extentOfPixels(const PixelGrid& grid, Shape shape, std::map<int, int>& keys) {
    constexpr double kEarthRadius = 6'378'137;
    const double across = grid.width * shape.width, down = grid.height * shape.height;
    const double middle = grid.top + grid.northward * shape.height / 2;
    if (keys[kModelTypeKey] == kGeographic) return GroundExtent::ofDegrees(across, down, middle);
    if (keys[kProjectionKey] != kWebMercator)
        return {across * metresIn(keys[kLinearUnitKey]), down * metresIn(keys[kLinearUnitKey])};
    // Mercator's metres are true only at the equator.
    const double latitude = std::atan(std::sinh(middle / kEarthRadius));
    return {across * std::cos(latitude), down * std::cos(latitude), latitude * 180 / std::numbers::pi};
}

double numberOr(std::string_view text, double otherwise) {
    try {
        return parseNumber("", text, -DBL_MAX, DBL_MAX);
    } catch (const InputError&) {
        return otherwise;
    }
}

/// GDAL writes `<Item name="SCALE" sample="0" role="scale">0.1</Item>`, and the like.
std::string_view itemOfRole(std::string_view metadata, const std::string& role) {
    const std::string opening = "role=\"" + role + "\">";
    const std::size_t at = metadata.find(opening);
    if (at == std::string_view::npos) return "";
    const std::string_view rest = metadata.substr(at + opening.size());
    return rest.substr(0, rest.find('<'));
}

}  // namespace

GeoTags readGeoTags(TIFF* tiff, Shape shape) {
    std::map<int, int> keys = geoKeysOf(tiff);
    GeoTags tags;
    if (const std::optional<PixelGrid> grid = pixelGridOf(tiff)) {
        const GroundExtent ground = extentOfPixels(*grid, shape, keys);
        if (ground.width > 0 && ground.height > 0) tags.ground = ground;
        tags.isSouthUp = grid->northward > 0;
    }
    const std::string_view metadata = textOfTag(tiff, kGdalMetadataTag);
    const std::string unitName = lowerCase(itemOfRole(metadata, "unittype"));
    const bool isInFeet = unitName == "ft" || unitName.ends_with("foot") || unitName.ends_with("feet");
    const double unit = metresIn(isInFeet ? kFootCode : keys[kVerticalUnitKey]);
    tags.noData = numberOr(textOfTag(tiff, kGdalNoDataTag), NAN);
    tags.scale = numberOr(itemOfRole(metadata, "scale"), 1) * unit;
    tags.offset = numberOr(itemOfRole(metadata, "offset"), 0) * unit;
    return tags;
}

}  // namespace yonder::pictures

#include "yonder/io/sketch_text.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "yonder/base/text.hpp"
#include "yonder/error.hpp"
#include "yonder/io/picture_text.hpp"

namespace yonder {
namespace {

ColumnPos parsePair(std::string_view name, std::string_view text, std::int64_t low, std::int64_t high) {
    const auto parts = splitAs(name, text, "X,Z");
    return {parseInteger(fmt::format("X of {}", name), parts[0], low, high),
            parseInteger(fmt::format("Z of {}", name), parts[1], low, high)};
}

/// Its points are not checked against each other.
Stroke strokeOf(std::string_view brush, std::string_view size, std::span<const std::string_view> numbers) {
    Stroke stroke{static_cast<Brush>(parseChoice("a stroke's brush", brush, kBrushNames)),
                  static_cast<int>(parseInteger("a stroke's size", size, kSmallestBrush, kLargestBrush)),
                  {}};
    if (numbers.size() % 2 != 0) throw InputError("each point of a stroke needs both X and Z");
    const auto along = [&](std::size_t i) {
        return parseInteger("a stroke's point", numbers[i], -kHorizontalLimit, kHorizontalLimit);
    };
    for (std::size_t i = 0; i < numbers.size(); i += 2) stroke.points.push_back({along(i), along(i + 1)});
    return stroke;
}

}  // namespace

Stroke parseStroke(std::string_view brush, std::string_view size, std::span<const std::string_view> numbers) {
    Stroke stroke = strokeOf(brush, size, numbers);
    checkStroke(stroke);
    return stroke;
}

std::vector<Stroke> parseStrokes(std::string_view text) {
    std::vector<Stroke> strokes;
    if (trim(text).empty()) return strokes;
    checkStrokeCounts(std::count(text.begin(), text.end(), '.') + 1, 0);
    std::size_t points = 0;
    for (const std::string_view one : split(text, '.')) {
        points += std::count(one.begin(), one.end(), ',') / 2;
        checkStrokeCounts(0, points);
        const std::vector<std::string_view> parts = split(one, ',');
        if (parts.size() < 4)
            throw InputError(
                fmt::format("a stroke is '{}'; it must be BRUSH,SIZE,X,Z, such as hills,800,0,0", printable(one)));
        Stroke stroke = strokeOf(parts[0], parts[1], std::span(parts).subspan(2));
        // A step of one block too many is enough to be refused, and no sum can then overflow.
        const auto stepped = [](std::int64_t from, std::int64_t step) {
            return from + std::clamp(step, -kLongestStrokeStep - 1, kLongestStrokeStep + 1);
        };
        for (std::size_t i = 1; i < stroke.points.size(); ++i) {
            const ColumnPos from = stroke.points[i - 1], step = stroke.points[i];
            stroke.points[i] = {stepped(from.x, step.x), stepped(from.z, step.z)};
        }
        checkStroke(stroke);
        strokes.push_back(std::move(stroke));
    }
    return strokes;
}

std::string formatStrokes(std::span<const Stroke> strokes) {
    std::string text;
    for (const Stroke& stroke : strokes) {
        text += fmt::format("{}{},{}", text.empty() ? "" : ".", nameOf(stroke.brush), stroke.size);
        ColumnPos from;
        for (const ColumnPos point : stroke.points) {
            text += fmt::format(",{},{}", point.x - from.x, point.z - from.z);
            from = point;
        }
    }
    return text;
}

void setParameterOrStrokes(WorldSettings& settings, std::string_view key, std::string_view value) {
    if (lowerCase(trim(key)) != kStrokesKey) return setParameter(settings, key, value);
    setDrawing(settings, {drawingOf(settings).picture, parseStrokes(value)});
}

ColumnPos parsePictureMin(std::string_view name, std::string_view text) {
    return parsePair(name, text, -kHorizontalLimit, kHorizontalLimit);
}

ColumnPos parsePictureSize(std::string_view name, std::string_view text) {
    return parsePair(name, text, 1, kLargestPicture);
}

PlacedPicture::Heights parsePictureHeights(std::string_view name, std::string_view text) {
    const auto parts = splitAs(name, text, "LOW,HIGH", "-50,800");
    const auto height = [&](std::string_view part, std::string_view number) {
        return parseFloat(fmt::format("{} of {}", part, name), number, -kHighestPicture, kHighestPicture);
    };
    const PlacedPicture::Heights heights{height("LOW", parts[0]), height("HIGH", parts[1])};
    if (heights.black >= heights.white) throw InputError(fmt::format("LOW of {} must be below HIGH", name));
    return heights;
}

std::vector<PictureKey> describePicture(const PlacedPicture& placed) {
    const Greys& greys = placed.picture->greys();
    std::vector<PictureKey> keys{{"min", fmt::format("{}, {}", placed.min.x, placed.min.z)},
                                 {"size", fmt::format("{}, {}", placed.size.x, placed.size.z)},
                                 {"sea", fmt::format("{}", placed.sea)}};
    if (placed.heights)
        keys.push_back({"heights", fmt::format("{}, {}", placed.heights->black, placed.heights->white)});
    keys.push_back({"pixels", fmt::format("{}, {}", greys.width, greys.height)});
    return keys;
}

void PictureReader::read(std::string_view name, std::string_view value) {
    constexpr std::array<std::string_view, 6> kNames{"min", "size", "sea", "heights", "pixels", "data"};
    const std::string_view known = kNames[parseChoice("a picture's key", name, kNames)];
    const std::string key = fmt::format("{}.{}", kPictureKey, known);
    if (known == "min") min_ = parsePictureMin(key, value);
    if (known == "size") size_ = parsePictureSize(key, value);
    if (known == "sea") sea_ = parseFloat(key, value, 0, 1);
    if (known == "heights") heights_ = parsePictureHeights(key, value);
    if (known == "pixels") pixels_ = parsePair(key, value, 1, kMaxPictureSide);
    if (known == "data") data_ = value;
}

PlacedPicture PictureReader::finish() const {
    const char* missing = !min_ ? "min" : !size_ ? "size" : !pixels_ ? "pixels" : "data";
    if (!min_ || !size_ || !pixels_ || !data_)
        throw InputError(fmt::format("the picture has no {}; `yonder sketch` writes a whole one", missing));
    return {unpackPicture(static_cast<int>(pixels_->x), static_cast<int>(pixels_->z), *data_), *min_, *size_, sea_,
            heights_};
}

}  // namespace yonder

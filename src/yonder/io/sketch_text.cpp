#include "yonder/io/sketch_text.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "yonder/base/text.hpp"
#include "yonder/error.hpp"
#include "yonder/io/picture_text.hpp"
#include "yonder/terrain/parameters/field_types.hpp"

namespace yonder {
namespace {

ColumnPos parsePair(std::string_view name, std::string_view text, std::int64_t low, std::int64_t high) {
    const auto parts = splitAs(name, text, "X,Z");
    return {parseInteger(fmt::format("X of {}", name), parts[0], low, high),
            parseInteger(fmt::format("Z of {}", name), parts[1], low, high)};
}

/// Each river is "X,Y,X,Y" and so on, and a full stop separates them.
std::vector<PictureRiver> parseRivers(std::string_view name, std::string_view text) {
    std::vector<PictureRiver> rivers;
    for (const std::string_view line : split(text, '.')) {
        const std::vector<std::string_view> numbers = split(line, ',');
        if (numbers.size() % 2 != 0) throw InputError(fmt::format("each river of {} must be pairs of X,Y", name));
        const auto number = [&](std::size_t i) {
            return parseInteger(fmt::format("a pixel of {}", name), numbers[i], 0, kMaxPictureSide - 1);
        };
        PictureRiver& river = rivers.emplace_back();
        for (std::size_t i = 0; i < numbers.size(); i += 2) river.push_back({number(i), number(i + 1)});
    }
    return rivers;
}

std::string formatRivers(std::span<const PictureRiver> rivers) {
    std::string text;
    for (const PictureRiver& river : rivers) {
        for (const auto [x, y] : river) text += fmt::format("{},{},", x, y);
        text.back() = '.';
    }
    text.pop_back();
    return text;
}

}  // namespace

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
    if (placed.isReal) keys.push_back({"real", "true"});
    if (!placed.rivers.empty()) keys.push_back({"rivers", formatRivers(placed.rivers), true});
    keys.push_back({"pixels", fmt::format("{}, {}", greys.width, greys.height)});
    return keys;
}

void PictureReader::read(std::string_view name, std::string_view value) {
    constexpr std::array<std::string_view, 8> kNames{"min",  "size",   "sea",    "heights",
                                                     "real", "rivers", "pixels", "data"};
    const std::string_view known = kNames[parseChoice("a picture's key", name, kNames)];
    const std::string key = fmt::format("{}.{}", kPictureKey, known);
    if (known == "min") min_ = parsePictureMin(key, value);
    if (known == "size") size_ = parsePictureSize(key, value);
    if (known == "sea") sea_ = parseFloat(key, value, 0, 1);
    if (known == "heights") heights_ = parsePictureHeights(key, value);
    if (known == "real") FlagType::parse(key, value, isReal_);
    if (known == "rivers") rivers_ = parseRivers(key, value);
    if (known == "pixels") pixels_ = parsePair(key, value, 1, kMaxPictureSide);
    if (known == "data") data_ = value;
}

PlacedPicture PictureReader::finish() const {
    const char* missing = !min_ ? "min" : !size_ ? "size" : !pixels_ ? "pixels" : "data";
    if (!min_ || !size_ || !pixels_ || !data_)
        throw InputError(fmt::format("the picture has no {}; `yonder sketch` writes a whole one", missing));
    return {unpackPicture(static_cast<int>(pixels_->x), static_cast<int>(pixels_->z), *data_),
            *min_,
            *size_,
            sea_,
            heights_,
            isReal_ && heights_,
            rivers_};
}

}  // namespace yonder

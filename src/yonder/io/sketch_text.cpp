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

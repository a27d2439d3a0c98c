#include "yonder/base/text.hpp"
#include "yonder/error.hpp"
#include "yonder/io/pictures/formats/decoders.hpp"

namespace yonder::pictures {
namespace {

/// How two bytes stand for a number.
struct WordForm {
    bool isBigEndian = false, isSigned = false;

    [[nodiscard]] int valueOf(std::uint16_t stored) const {
        const auto word = static_cast<std::uint16_t>(isBigEndian ? stored << 8 | stored >> 8 : stored);
        return isSigned ? static_cast<std::int16_t>(word) : word;
    }
};

void readWords(std::istream& file, std::vector<std::uint16_t>& row) {
    if (!file.read(reinterpret_cast<char*>(row.data()), std::ssize(row) * 2)) throw InputError("it is cut short");
}

/// In the wrong byte order land is noise, and with the wrong sign its coast is a cliff of 65,536. The usual form is
/// kept unless another is clearly smoother.
WordForm smoothestForm(std::istream& file, std::int64_t width, std::int64_t height) {
    constexpr std::array<WordForm, 4> kForms{{{false, false}, {false, true}, {true, false}, {true, true}}};
    constexpr std::int64_t kRowsTried = 128;
    constexpr double kClearly = 0.7;
    std::array<double, kForms.size()> roughness{};
    std::vector<std::uint16_t> row(width);
    for (std::int64_t y = 0; y < height; y += height / kRowsTried + 1) {
        readWords(file.seekg(y * width * 2), row);
        for (std::size_t form = 0; form < kForms.size(); ++form) {
            for (std::size_t x = 1; x < row.size(); ++x) {
                const int left = kForms[form].valueOf(row[x - 1]), right = kForms[form].valueOf(row[x]);
                // The edge of a void is no cliff, but it does not count as smoother than level ground either.
                roughness[form] += std::min(left, right) == INT16_MIN ? UINT8_MAX : std::abs(right - left);
            }
        }
    }
    file.seekg(0);
    std::size_t best = 0;
    for (std::size_t form = 1; form < kForms.size(); ++form) {
        if (roughness[form] < roughness[best] * kClearly) best = form;
    }
    return kForms[best];
}

void addWords(std::istream& file, Shape shape, WordForm form, PictureBuilder& builder) {
    std::vector<std::uint16_t> row(shape.width);
    std::vector<Sample> samples(row.size());
    for (int y = 0; y < shape.height; ++y) {
        readWords(file, row);
        std::transform(row.begin(), row.end(), samples.begin(), [&](std::uint16_t stored) {
            const int value = form.valueOf(stored);
            return form.isSigned ? Sample::ofNumber(static_cast<float>(value)) : Sample::ofWord(value);
        });
        builder.add(samples);
    }
}

/// A tile is named for its south-west corner, as in N46E007 or s16e166.
std::optional<double> latitudeOfTile(std::string_view name) {
    constexpr std::string_view kPattern = "n00e000";
    std::string pattern = lowerCase(name);
    for (char& letter : pattern)
        letter = letter >= '0' && letter <= '9' ? '0' : letter == 's' ? 'n' : letter == 'w' ? 'e' : letter;
    const std::size_t at = pattern.find(kPattern);
    if (at == std::string::npos) return std::nullopt;
    const int degrees = (name[at + 1] - '0') * 10 + name[at + 2] - '0';
    const double middle = (name[at] == 's' || name[at] == 'S' ? -degrees : degrees) + 0.5;
    return std::abs(middle) < 90 ? std::make_optional(middle) : std::nullopt;
}

}  // namespace

DecodedPicture decodeRaw(std::istream& file, std::int64_t width, std::int64_t height, bool isOurs) {
    PictureBuilder builder(width, height);
    const WordForm form = isOurs ? WordForm() : smoothestForm(file, width, height);
    addWords(file, {static_cast<int>(width), static_cast<int>(height)}, form, builder);
    return builder.finish(form.isSigned ? Storage::Numbers : Storage::Words);
}

DecodedPicture decodeHgt(std::istream& file, std::int64_t side, std::string_view name) {
    PictureBuilder builder(side, side);
    addWords(file, {static_cast<int>(side), static_cast<int>(side)}, {.isBigEndian = true, .isSigned = true}, builder);
    DecodedPicture picture = builder.finish(Storage::Elevations);
    if (const std::optional<double> latitude = latitudeOfTile(name); latitude && side > 1) {
        // The middles of the outermost pixels are one degree apart.
        const double degrees = static_cast<double>(side) / static_cast<double>(side - 1);
        picture.ground = GroundExtent::ofDegrees(degrees, degrees, *latitude);
    }
    return picture;
}

}  // namespace yonder::pictures

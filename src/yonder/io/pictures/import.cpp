#include "yonder/io/pictures/import.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <fstream>
#include <nlohmann/json.hpp>

#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/io/about_file.hpp"
#include "yonder/io/deflate/deflate.hpp"
#include "yonder/io/picture_text.hpp"
#include "yonder/io/pictures/checksum.hpp"
#include "yonder/io/pictures/shades.hpp"
#include "yonder/io/png/png.hpp"
#include "yonder/io/png/screenshot.hpp"

namespace yonder {
namespace {

constexpr std::uintmax_t kLargestSourceFile = 320 << 20;

enum class Encoding { Unknown, Png, Jpeg, Exr, R16 };

/// Detects a file's encoding, and leaves the stream where that encoding's reader expects it.
Encoding encodingOf(std::istream& file, const std::filesystem::path& path) {
    constexpr std::string_view kJpegStart = "\xFF\xD8\xFF", kExrStart = "\x76\x2F\x31\x01";
    const std::string ending = lowerCase(textOfPath(path.extension()));
    if (startsAsPng(file)) return Encoding::Png;
    std::string start(4, '\0');
    file.clear();
    file.seekg(0).read(start.data(), 4);
    file.clear();
    file.seekg(0);
    if (ending == ".r16" || ending == ".raw") return Encoding::R16;
    return start.starts_with(kJpegStart) ? Encoding::Jpeg : start == kExrStart ? Encoding::Exr : Encoding::Unknown;
}

/// The JSON file that `yonder export` wrote beside the picture.
struct Sidecar {
    ColumnPos origin, pixels;
    std::int64_t step;
    std::optional<PlacedPicture::Heights> heights;
    std::string checksum;

    [[nodiscard]] ColumnPos min() const { return {origin.x - step / 2, origin.z - step / 2}; }
    [[nodiscard]] ColumnPos size() const { return {pixels.x * step, pixels.z * step}; }
};

/// Returns the text of a sidecar. It is empty if there is no such file, or another program wrote it.
std::string textOfSidecar(const std::filesystem::path& path) {
    constexpr std::uintmax_t kLargest = 1 << 16;
    std::error_code missing;
    if (std::filesystem::file_size(path, missing) > kLargest) return "";
    std::ifstream file(path, std::ios::binary);
    try {
        std::string text = decodeText(std::string(std::istreambuf_iterator<char>(file), {}));
        return text.find("\"origin_x\"") == std::string::npos ? "" : text;
    } catch (const InputError&) {
        return "";
    }
}

std::optional<Sidecar> readSidecar(const std::filesystem::path& picture) {
    const std::filesystem::path path = std::filesystem::path(picture) += ".json";
    const std::string text = textOfSidecar(path);
    if (text.empty()) return std::nullopt;
    return aboutFile(textOfPath(path), [&] {
        const auto json = nlohmann::json::parse(text, nullptr, false);
        if (!json.is_object()) throw InputError("this is not valid JSON");
        const auto value = [&](const char* key) {
            if (!json.contains(key) || !json[key].is_primitive()) throw InputError(fmt::format("it has no {}", key));
            return json[key].is_string() ? json[key].get<std::string>() : json[key].dump();
        };
        const auto place = [&](const char* key) {
            return parseInteger(key, value(key), -kHorizontalLimit, kHorizontalLimit);
        };
        const auto count = [&](const char* key) { return parseInteger(key, value(key), 1, kLargestPicture); };
        const auto height = [&](const char* key) {
            return parseFloat(key, value(key), -kHighestPicture, kHighestPicture);
        };
        Sidecar sidecar{{place("origin_x"), place("origin_z")},
                        {count("width"), count("height")},
                        count("step"),
                        {},
                        json.contains(kChecksumKey) ? value(kChecksumKey) : ""};
        if (json.contains("min_height")) sidecar.heights = {height("min_height"), height("max_height")};
        return sidecar;
    });
}

DecodedPicture scanRaw(std::istream& file, std::uintmax_t bytes, const std::optional<Sidecar>& sidecar) {
    const std::int64_t side = std::llround(std::sqrt(static_cast<double>(bytes) / 2));
    // A sidecar can still give the shape of a file that has been edited since it was written.
    const bool fits = sidecar && static_cast<std::uintmax_t>(sidecar->pixels.x * sidecar->pixels.z * 2) == bytes;
    const ColumnPos pixels = fits ? sidecar->pixels : ColumnPos{side, side};
    if (static_cast<std::uintmax_t>(pixels.x * pixels.z * 2) == bytes) return scanR16(file, pixels.x, pixels.z);
    throw InputError(
        fmt::format("its {} bytes are no square of 16-bit heights, and no sidecar gives its shape", bytes));
}

/// `range` is as for `decodeExr`, and is emptied for any other encoding.
DecodedPicture scanFile(const std::filesystem::path& path, const std::optional<Sidecar>& sidecar,
                        std::optional<ValueRange>& range) {
    std::error_code failure;
    const std::uintmax_t bytes = std::filesystem::file_size(path, failure);
    std::ifstream file(failure ? std::filesystem::path() : path, std::ios::binary);
    if (!file)
        throw InputError("cannot open it: " + (failure ? failure.message() : std::generic_category().message(errno)));
    if (bytes > kLargestSourceFile)
        throw InputError(fmt::format("it is too large; the limit is {} bytes", kLargestSourceFile));
    const Encoding encoding = encodingOf(file, path);
    if (encoding != Encoding::Exr) range.reset();
    switch (encoding) {
        case Encoding::Png: return decodePng(file);
        case Encoding::Jpeg: return decodeJpeg(file);
        case Encoding::Exr: return decodeExr(file, range);
        case Encoding::R16: return scanRaw(file, bytes, sidecar);
        default: throw InputError("this is not a picture that Yonder reads: PNG, JPEG, EXR, or raw heights named .r16");
    }
}

/// Adds notes for the user if the picture was scaled down, or is all sea or all land.
void addNotes(ImportedPicture& imported, const DecodedPicture& scan, const Greys& greys, bool isMap) {
    std::vector<std::string>& notes = imported.notes;
    if (scan.width != scan.sourceWidth || scan.height != scan.sourceHeight) {
        notes.push_back(fmt::format("It was scaled down from {} by {} pixels to {} by {}.", scan.sourceWidth,
                                    scan.sourceHeight, scan.width, scan.height));
    }
    if (imported.placed.heights) return;
    const auto [lowest, highest] = std::minmax_element(greys.values.begin(), greys.values.end());
    if (*highest == 0) notes.emplace_back("It is all sea.");
    if (*lowest > 0) {
        notes.emplace_back(isMap ? "It has no blue, so it is all land."
                                 : "It has no black, so at a sea level of 0 it is all land.");
    }
}

bool belongsTo(const Sidecar& sidecar, const std::filesystem::path& picture) {
    std::error_code missing;
    if (std::filesystem::file_size(picture, missing) > kLargestSourceFile) return false;
    std::ifstream file(picture, std::ios::binary);
    return sidecar.checksum == checksumOf([&](std::span<char> buffer) {
               return static_cast<std::size_t>(file.read(buffer.data(), std::ssize(buffer)).gcount());
           });
}

/// Describes a sidecar whose checksum does not match. A user who has painted over an export can then enter its values
/// by hand.
std::string describeMismatch(const Sidecar& sidecar) {
    return fmt::format(
        "Its sidecar was written for another file, and was not used. That one had the corner {},{} and the size "
        "{},{}{}.",
        sidecar.min().x, sidecar.min().z, sidecar.size().x, sidecar.size().z,
        sidecar.heights ? fmt::format(", and the heights {},{}", sidecar.heights->black, sidecar.heights->white) : "");
}

ImportedPicture importFile(const std::filesystem::path& path, const std::optional<Sidecar>& sidecar,
                           std::optional<PlacedPicture::Heights> heights) {
    const bool isOwn = sidecar && belongsTo(*sidecar, path);
    std::optional<ValueRange> range = isOwn ? sidecar->heights : std::nullopt;
    const DecodedPicture scan = scanFile(path, sidecar, range);
    ImportedPicture imported{{.picture = nullptr, .min = {}, .size = {}, .heights = heights}};
    PlacedPicture& placed = imported.placed;
    if (isOwn) {
        placed.min = sidecar->min();
        placed.size = sidecar->size();
        if (!heights) placed.heights = sidecar->heights;
        imported.isPlaced = true;
    } else if (sidecar) {
        imported.notes.push_back(describeMismatch(*sidecar));
    }
    if (range) placed.sea = range->sea();
    if (placed.heights) placed.sea = placed.heights->sea();
    const bool isMap = isInColour(scan);
    if (isMap && heights) throw InputError("it is in colour, and exact heights need a grey picture");
    Greys greys = isMap ? greysOfMap(scan) : greysOfHeights(scan, placed.heights.has_value());
    addNotes(imported, scan, greys, isMap);
    Deflater deflater(Deflater::Form::Zlib);
    placed.picture = packPicture(std::move(greys), std::ref(deflater));
    return imported;
}

}  // namespace

bool isPlainPicture(const std::filesystem::path& path) {
    std::ifstream file(fileOfWorld(path), std::ios::binary);
    const Encoding encoding = file ? encodingOf(file, path) : Encoding::Unknown;
    if (encoding != Encoding::Png) return encoding != Encoding::Unknown;
    return !aboutFile(textOfPath(path), [&] { return readPngWorld(file); });
}

bool hasSidecar(const std::filesystem::path& picture) {
    return !textOfSidecar(std::filesystem::path(picture) += ".json").empty();
}

ImportedPicture importPicture(const std::filesystem::path& path, std::optional<PlacedPicture::Heights> heights) {
    const std::optional<Sidecar> sidecar = readSidecar(path);
    return aboutFile(textOfPath(path), [&] { return importFile(path, sidecar, heights); });
}

}  // namespace yonder

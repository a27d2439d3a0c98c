#include "yonder/io/pictures/picture_file.hpp"

#include <fmt/format.h>

#include <fstream>

#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/io/about_file.hpp"
#include "yonder/io/pictures/formats/decoders.hpp"
#include "yonder/io/png/png.hpp"
#include "yonder/io/png/screenshot.hpp"

namespace yonder {
namespace {

constexpr std::uintmax_t kLargestSourceFile = 320 << 20;

enum class Encoding { Unknown, Png, Jpeg, Exr, Tiff, AsciiGrid, Raw, Hgt };

/// Detects a file's encoding, and leaves the stream where that encoding's decoder expects it.
Encoding encodingOf(std::istream& file, const std::filesystem::path& path) {
    using namespace std::string_view_literals;
    const std::string ending = lowerCase(textOfPath(path.extension()));
    if (startsAsPng(file)) return Encoding::Png;
    std::string start(32, '\0');
    file.clear();
    file.seekg(0).read(start.data(), std::ssize(start));
    file.clear();
    file.seekg(0);
    if (ending == ".r16" || ending == ".raw") return Encoding::Raw;
    if (ending == ".hgt") return Encoding::Hgt;
    if (start.starts_with("\xFF\xD8\xFF")) return Encoding::Jpeg;
    if (start.starts_with("\x76\x2F\x31\x01")) return Encoding::Exr;
    for (const std::string_view tiffStart : {"II*\0"sv, "MM\0*"sv, "II+\0"sv, "MM\0+"sv}) {
        if (start.starts_with(tiffStart)) return Encoding::Tiff;
    }
    return pictures::startsAsAsciiGrid(start) ? Encoding::AsciiGrid : Encoding::Unknown;
}

/// The shape of a file of 16-bit values with no header. A sidecar can give it even if the file has been edited since.
ColumnPos shapeOfWords(std::uintmax_t bytes, const std::optional<pictures::Sidecar>& sidecar) {
    const auto fits = [&](ColumnPos pixels) { return static_cast<std::uintmax_t>(pixels.x * pixels.z * 2) == bytes; };
    const std::int64_t side = std::llround(std::sqrt(static_cast<double>(bytes) / 2));
    if (sidecar && fits(sidecar->pixels)) return sidecar->pixels;
    if (fits({side, side})) return {side, side};
    throw InputError(
        fmt::format("its {} bytes are no square of 16-bit heights, and no sidecar gives its shape", bytes));
}

PictureFile decodeFile(const std::filesystem::path& path, const std::optional<pictures::Sidecar>& sidecar) {
    using namespace pictures;
    std::error_code failure;
    const std::uintmax_t bytes = std::filesystem::file_size(path, failure);
    std::ifstream file(failure ? std::filesystem::path() : path, std::ios::binary);
    if (!file)
        throw InputError("cannot open it: " + (failure ? failure.message() : std::generic_category().message(errno)));
    if (bytes > kLargestSourceFile)
        throw InputError(fmt::format("it is too large; the limit is {} bytes", kLargestSourceFile));
    const bool isOurs = sidecar && sidecar->belongsTo(path);
    const auto decode = [&] {
        switch (encodingOf(file, path)) {
            case Encoding::Png: return decodePng(file);
            case Encoding::Jpeg: return decodeJpeg(file);
            case Encoding::Exr: return decodeExr(file);
            case Encoding::Tiff: return decodeTiff(file);
            case Encoding::AsciiGrid:
                return decodeAsciiGrid(file, textOfSmallFile(std::filesystem::path(path).replace_extension(".prj")));
            case Encoding::Raw:
                return decodeRaw(file, shapeOfWords(bytes, sidecar).x, shapeOfWords(bytes, sidecar).z, isOurs);
            case Encoding::Hgt: return decodeHgt(file, shapeOfWords(bytes, {}).x, textOfPath(path.filename()));
            default:
                throw InputError(
                    "this is not a picture that Yonder reads: PNG, JPEG, TIFF, EXR, an ASCII grid, or heights named "
                    ".hgt or .r16");
        }
    };
    PictureFile opened{decode(), isOurs ? sidecar : std::nullopt};
    if (sidecar && !isOurs) opened.notes.push_back(sidecar->describeMismatch());
    return opened;
}

}  // namespace

bool isPlainPicture(const std::filesystem::path& path) {
    std::ifstream file(fileOfWorld(path), std::ios::binary);
    const Encoding encoding = file ? encodingOf(file, path) : Encoding::Unknown;
    if (encoding != Encoding::Png) return encoding != Encoding::Unknown;
    return !aboutFile(textOfPath(path), [&] { return readPngWorld(file); });
}

PictureFile openPicture(const std::filesystem::path& path) {
    const std::optional<pictures::Sidecar> sidecar = pictures::readSidecar(path);
    return aboutFile(textOfPath(path), [&] { return decodeFile(path, sidecar); });
}

}  // namespace yonder

#include <fmt/format.h>

#include <cfloat>
#include <cstring>
#include <memory>

#include "yonder/error.hpp"
#include "yonder/io/pictures/formats/decoders.hpp"
#include "yonder/io/pictures/formats/geotiff.hpp"

namespace yonder::pictures {
namespace {

constexpr const char* kDamagedTiff = "the TIFF is damaged or cut short";
constexpr std::uint64_t kLargestBand = 320 << 20;  // The bytes of one strip, or of one row of tiles.

using TiffFile = std::unique_ptr<TIFF, void (*)(TIFF*)>;

std::istream& streamOfHandle(thandle_t handle) {
    static_cast<std::istream*>(handle)->clear();
    return *static_cast<std::istream*>(handle);
}

TiffFile openTiff(std::istream& file) {
    TIFFSetErrorHandler(nullptr);
    TIFFSetWarningHandler(nullptr);
    const auto read = [](thandle_t handle, void* bytes, tmsize_t count) {
        return static_cast<tmsize_t>(streamOfHandle(handle).read(static_cast<char*>(bytes), count).gcount());
    };
    const auto seek = [](thandle_t handle, toff_t offset, int from) {
        const auto way = from == SEEK_SET ? std::ios::beg : from == SEEK_CUR ? std::ios::cur : std::ios::end;
        return static_cast<toff_t>(streamOfHandle(handle).seekg(static_cast<std::streamoff>(offset), way).tellg());
    };
    const auto size = [](thandle_t handle) {
        std::istream& stream = streamOfHandle(handle);
        const std::streampos was = stream.tellg(), end = stream.seekg(0, std::ios::end).tellg();
        stream.seekg(was);
        return static_cast<toff_t>(end);
    };
    const auto write = [](thandle_t, void*, tmsize_t) -> tmsize_t { return -1; };
    TiffFile tiff(TIFFClientOpen(
                      "picture", "rm", &file, read, write, seek, [](thandle_t) { return 0; }, size, nullptr, nullptr),
                  TIFFClose);
    if (!tiff) throw InputError(kDamagedTiff);
    return tiff;
}

template <class Value>
Value fieldOf(TIFF* tiff, std::uint32_t tag) {
    Value value{};
    TIFFGetFieldDefaulted(tiff, tag, &value);
    return value;
}

/// A TIFF is stored in tiles, or in strips, which are like tiles as wide as the picture.
struct TiffLayout {
    Shape shape, tile;
    bool isTiled;

    TiffLayout(TIFF* tiff, Shape size) : shape(size), isTiled(TIFFIsTiled(tiff) != 0) {
        const std::uint64_t width = isTiled ? fieldOf<std::uint32_t>(tiff, TIFFTAG_TILEWIDTH) : size.width;
        const std::uint64_t height =
            isTiled ? fieldOf<std::uint32_t>(tiff, TIFFTAG_TILELENGTH)
                    : std::min<std::uint64_t>(fieldOf<std::uint32_t>(tiff, TIFFTAG_ROWSPERSTRIP), size.height);
        const std::uint64_t bytes = isTiled ? TIFFTileSize64(tiff) : TIFFStripSize64(tiff);
        if (width == 0 || height == 0 || bytes == 0) throw InputError(kDamagedTiff);
        if (std::max(bytes, width * height) > kLargestBand)
            throw InputError(
                fmt::format("a strip or tile of the TIFF is too large; the limit is {} bytes", kLargestBand));
        tile = {static_cast<int>(width), static_cast<int>(height)};
    }
};

template <class Stored>
double loadNumber(const std::byte* bytes) {
    Stored value{};
    std::memcpy(&value, bytes, sizeof value);
    return static_cast<double>(value);
}

using NumberLoader = double (*)(const std::byte*);

NumberLoader loaderFor(int format, int bits) {
    const bool isSigned = format == SAMPLEFORMAT_INT, isFloat = format == SAMPLEFORMAT_IEEEFP;
    if (isFloat && (bits == 32 || bits == 64)) return bits == 32 ? loadNumber<float> : loadNumber<double>;
    if (format <= SAMPLEFORMAT_INT && bits == 8) return isSigned ? loadNumber<std::int8_t> : loadNumber<std::uint8_t>;
    if (format <= SAMPLEFORMAT_INT && bits == 16)
        return isSigned ? loadNumber<std::int16_t> : loadNumber<std::uint16_t>;
    if (format <= SAMPLEFORMAT_INT && bits == 32)
        return isSigned ? loadNumber<std::int32_t> : loadNumber<std::uint32_t>;
    throw InputError(fmt::format("the TIFF has {}-bit numbers of a rare kind; save it with 32-bit floats", bits));
}

/// Reads the first band as numbers, and turns each into a sample with `sampleOf`.
template <class SampleOf>
void addNumbers(TIFF* tiff, const TiffLayout& layout, SampleOf sampleOf, PictureBuilder& builder) {
    const int bits = fieldOf<std::uint16_t>(tiff, TIFFTAG_BITSPERSAMPLE);
    const NumberLoader load = loaderFor(fieldOf<std::uint16_t>(tiff, TIFFTAG_SAMPLEFORMAT), bits);
    const bool isInterleaved = fieldOf<std::uint16_t>(tiff, TIFFTAG_PLANARCONFIG) == PLANARCONFIG_CONTIG;
    const std::size_t stride =
        std::size_t{isInterleaved ? fieldOf<std::uint16_t>(tiff, TIFFTAG_SAMPLESPERPIXEL) : 1U} * bits / 8;
    std::uint16_t extras = 0;
    const std::uint16_t* meanings = nullptr;
    TIFFGetFieldDefaulted(tiff, TIFFTAG_EXTRASAMPLES, &extras, &meanings);
    const bool hasAlpha = stride * 8 == std::size_t{2} * bits && extras == 1 && meanings[0] != EXTRASAMPLE_UNSPECIFIED;
    const Shape shape = layout.shape, tile = layout.tile;
    const std::uint64_t tilesAcross = (shape.width + tile.width - 1) / tile.width;
    if (tilesAcross * tile.size() * stride > kLargestBand)
        throw InputError(fmt::format("a row of the TIFF's tiles is too large; the limit is {} bytes", kLargestBand));
    std::vector<std::vector<std::byte>> tiles(tilesAcross, std::vector<std::byte>(tile.size() * stride));
    std::vector<Sample> row(shape.width);
    for (int y = 0; y < shape.height; ++y) {
        for (int x = 0; y % tile.height == 0 && x < shape.width; x += tile.width) {
            std::vector<std::byte>& bytes = tiles[x / tile.width];
            const tmsize_t read =
                layout.isTiled
                    ? TIFFReadEncodedTile(tiff, TIFFComputeTile(tiff, x, y, 0, 0), bytes.data(), std::ssize(bytes))
                    : TIFFReadEncodedStrip(tiff, TIFFComputeStrip(tiff, y, 0), bytes.data(), std::ssize(bytes));
            if (read < 0) throw InputError(kDamagedTiff);
        }
        const std::size_t rowStart = static_cast<std::size_t>(y % tile.height) * tile.width;
        for (int x = 0; x < shape.width; ++x) {
            const std::byte* const pixel = &tiles[x / tile.width][(rowStart + x % tile.width) * stride];
            row[x] = hasAlpha && load(pixel + bits / 8) == 0 ? Sample::ofNumber(NAN) : sampleOf(load(pixel));
        }
        builder.add(row);
    }
}

/// Reads any kind of colour, palette or 8-bit grey, with the rows in the order of the file.
void addColours(TIFF* tiff, const TiffLayout& layout, PictureBuilder& builder) {
    std::array<char, 1024> cause{};
    TIFFRGBAImage image{};
    if (TIFFRGBAImageBegin(&image, tiff, 1, cause.data()) == 0)
        throw InputError("the TIFF's colours are of a rare kind; save it as a PNG");
    const std::unique_ptr<TIFFRGBAImage, void (*)(TIFFRGBAImage*)> ending(&image, TIFFRGBAImageEnd);
    image.req_orientation = image.orientation;
    const Shape shape = layout.shape;
    std::vector<std::uint32_t> band;
    std::vector<Sample> row(shape.width);
    for (int top = 0; top < shape.height; top += layout.tile.height) {
        const int rows = std::min(layout.tile.height, shape.height - top);
        band.resize(row.size() * rows);
        image.row_offset = top;
        if (TIFFRGBAImageGet(&image, band.data(), shape.width, rows) == 0) throw InputError(kDamagedTiff);
        for (std::size_t start = 0; start < band.size(); start += row.size()) {
            for (std::size_t x = 0; x < row.size(); ++x) {
                const auto byte = [&](int shift) { return static_cast<std::uint8_t>(band[start + x] >> shift); };
                row[x] = Sample::ofBytes({byte(0), byte(8), byte(16), byte(24)});
            }
            builder.add(row);
        }
    }
}

Storage storageOfTiff(TIFF* tiff, const GeoTags& tags) {
    const int bits = fieldOf<std::uint16_t>(tiff, TIFFTAG_BITSPERSAMPLE),
              format = fieldOf<std::uint16_t>(tiff, TIFFTAG_SAMPLEFORMAT);
    const bool isGrey = fieldOf<std::uint16_t>(tiff, TIFFTAG_PHOTOMETRIC) == PHOTOMETRIC_MINISBLACK;
    const bool isPicture = format == SAMPLEFORMAT_UINT && bits <= 16;
    if (isPicture && (bits < 16 || !isGrey)) return Storage::Bytes;
    return tags.ground ? Storage::Elevations : isPicture ? Storage::Words : Storage::Numbers;
}

}  // namespace

DecodedPicture decodeTiff(std::istream& file) {
    const TiffFile owner = openTiff(file);
    TIFF* const tiff = owner.get();
    const auto width = fieldOf<std::uint32_t>(tiff, TIFFTAG_IMAGEWIDTH),
               height = fieldOf<std::uint32_t>(tiff, TIFFTAG_IMAGELENGTH);
    PictureBuilder builder(width, height);
    if (TIFFIsCODECConfigured(fieldOf<std::uint16_t>(tiff, TIFFTAG_COMPRESSION)) == 0)
        throw InputError("the TIFF's compression is not one that Yonder reads; save it with Deflate or LZW");
    const TiffLayout layout(tiff, {static_cast<int>(width), static_cast<int>(height)});
    const GeoTags tags = readGeoTags(tiff, layout.shape);
    const Storage storage = storageOfTiff(tiff, tags);

    const auto sampleOf = [&](double value) {
        if (storage == Storage::Words) return Sample::ofWord(static_cast<int>(value));
        // The value that marks a void is written in decimals, which may not be exactly those of a float.
        const bool isVoid = std::abs(value - tags.noData) <= std::abs(value) * FLT_EPSILON;
        const double metres = value * tags.scale + tags.offset;
        return Sample::ofNumber(isVoid || std::abs(metres) > FLT_MAX ? NAN : static_cast<float>(metres));
    };
    storage == Storage::Bytes ? addColours(tiff, layout, builder) : addNumbers(tiff, layout, sampleOf, builder);

    DecodedPicture picture = builder.finish(storage);
    picture.ground = tags.ground;
    picture.isLossy = fieldOf<std::uint16_t>(tiff, TIFFTAG_COMPRESSION) == COMPRESSION_JPEG;
    picture.orient(tags.isSouthUp ? ORIENTATION_BOTLEFT : fieldOf<std::uint16_t>(tiff, TIFFTAG_ORIENTATION));
    return picture;
}

}  // namespace yonder::pictures

#pragma once

#include <cmath>
#include <optional>
#include <span>

#include "yonder/io/pictures/raster/raster.hpp"
#include "yonder/terrain/sketch/drawing.hpp"

namespace yonder::pictures {

/// Red, green, blue and opacity.
using Rgba = std::array<std::uint8_t, 4>;

constexpr bool isClear(Rgba colour) {
    return colour[3] < 96;
}

/// A pixel as a colour and as a number. Which of them matters is not known until the whole picture has been seen.
struct Sample {
    Rgba colour;
    float number;  ///< NaN where there is no data.

    /// The number is that of the colour's three bytes, which is how map tiles pack a height.
    [[nodiscard]] static Sample ofBytes(Rgba colour) {
        return {colour, isClear(colour) ? NAN : static_cast<float>(colour[0] << 16 | colour[1] << 8 | colour[2])};
    }

    /// A grey from 0 to 65535.
    [[nodiscard]] static Sample ofWord(int word) {
        const auto grey = static_cast<std::uint8_t>(word >> 8);
        return {{grey, grey, grey, UINT8_MAX}, static_cast<float>(word)};
    }

    /// Elevation models mark a void with a number that no land has, and often do not declare it.
    [[nodiscard]] static Sample ofNumber(float number) {
        const bool isVoid =
            !(std::abs(number) < 1e30F) || number == -32767 || number == -32768 || number == -9999 || number == -99999;
        return isVoid ? Sample{{}, NAN} : Sample{{0, 0, 0, UINT8_MAX}, number};
    }
};

/// What a file's pixels are stored as.
enum class Storage {
    Bytes,       ///< Colours or greys of up to 8 bits.
    Words,       ///< Those of 16 bits. The number is the green, from 0 to 65535.
    Numbers,     ///< Signed or floating-point numbers, in a format that holds all sorts of pictures.
    Elevations,  ///< Metres, in a format that says so.
};

/// The values that black and white stand for.
using ValueRange = PlacedPicture::Heights;

/// The piece of the Earth that a file covers.
struct GroundExtent {
    double width, height;  ///< In metres.
    std::optional<double> latitude{};

    /// An extent that is given in degrees, whose middle is at `latitude`.
    [[nodiscard]] static GroundExtent ofDegrees(double across, double down, double latitude);
};

struct DecodedPicture {
    Raster<Sample> samples;
    Shape sourceShape;  ///< Its size before it was scaled down.
    Storage storage = Storage::Bytes;
    bool isLossy = false;
    std::optional<GroundExtent> ground{};

    /// Turns or mirrors it, by one of the eight orientations of Exif.
    void orient(int orientation);

    /// The lowest and highest number. They are 0 and 1 if there is none, and are never equal.
    [[nodiscard]] ValueRange extremes() const;

    /// The numbers that are black and white. For floats that all lie between 0 and 1, they are 0 and 1.
    [[nodiscard]] ValueRange greyRange() const;
};

/// Gathers the rows of a picture from the top down, and scales it down as they arrive if it is too large.
class PictureBuilder {
public:
    /// Throws InputError for a picture that is past the limits, before any of it is decoded.
    PictureBuilder(std::int64_t columns, std::int64_t rows, int longestSide = kMaxPictureSide);

    void add(std::span<const Sample> row);

    /// A picture of numbers gets their greys as its colours.
    [[nodiscard]] DecodedPicture finish(Storage storage);

private:
    /// The weighted sums of the source pixels that one pixel covers.
    struct Sums {
        std::array<double, 4> colour{};
        double number = 0, known = 0;

        void add(Sample sample, double weight);
        [[nodiscard]] Sample mean(double weight) const;
    };

    DecodedPicture picture_;
    int rowsAdded_ = 0;
    std::vector<Sums> sums_, nextSums_;  ///< For the row that is being made, and for the next.
};

}  // namespace yonder::pictures

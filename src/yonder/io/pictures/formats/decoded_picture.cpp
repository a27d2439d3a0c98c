#include "yonder/io/pictures/formats/decoded_picture.hpp"

#include <fmt/format.h>

#include <cfloat>
#include <numbers>

#include "yonder/base/shaping.hpp"
#include "yonder/error.hpp"

namespace yonder::pictures {
namespace {

constexpr int kLongestSourceSide = 16385;
constexpr std::int64_t kMostSourcePixels = std::int64_t{8193} * 8193;

/// How source pixel `index` is split between two neighbouring pixels when `from` pixels are scaled down to `to`. Each
/// scaled pixel gets `from` parts in all.
struct Shares {
    Shares(int index, int from, int to)
        : first(index * to / from), here(std::min((first + 1) * from - index * to, to)), next(to - here) {}

    int first, here, next;
};

}  // namespace

GroundExtent GroundExtent::ofDegrees(double across, double down, double latitude) {
    // The lengths of a degree on the WGS 84 ellipsoid, to within 0.01%.
    const double angle = latitude * std::numbers::pi / 180;
    const double eastward = 111412.84 * std::cos(angle) - 93.5 * std::cos(3 * angle);
    const double northward = 111132.92 - 559.82 * std::cos(2 * angle);
    return {across * eastward, down * northward, latitude};
}

void DecodedPicture::orient(int orientation) {
    if (orientation < 2 || orientation > 8) return;
    const bool transposes = orientation >= 5;
    const bool mirrorsX = orientation == 2 || orientation == 3 || orientation >= 7;
    const bool mirrorsY = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    const int width = samples.width, height = samples.height;
    Raster<Sample> turned(transposes ? Shape{height, width} : Shape{width, height});
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) {
            turned[transposes ? x * height + y : y * width + x] =
                samples.clamped(mirrorsX ? width - 1 - x : x, mirrorsY ? height - 1 - y : y);
        }
    }
    samples = std::move(turned);
    if (transposes) std::swap(sourceShape.width, sourceShape.height);
}

ValueRange DecodedPicture::extremes() const {
    float low = FLT_MAX, high = -FLT_MAX;
    for (const Sample sample : samples.values) {
        if (sample.number < low) low = sample.number;
        if (sample.number > high) high = sample.number;
    }
    if (low > high) return {0, 1};
    return {low, high > low ? high : std::max(low + 1, std::nextafter(low, FLT_MAX))};
}

ValueRange DecodedPicture::greyRange() const {
    if (storage == Storage::Bytes) return {0, 0xFFFFFF};
    if (storage == Storage::Words) return {0, UINT16_MAX};
    constexpr float kLoss = 0.05F;  // Lossy compression overshoots a little.
    const auto isFraction = [](Sample sample) { return !(sample.number < -kLoss || sample.number > 1 + kLoss); };
    return std::all_of(samples.values.begin(), samples.values.end(), isFraction) ? ValueRange{0, 1} : extremes();
}

/// Colours are weighted by their opacity.
void PictureBuilder::Sums::add(Sample sample, double weight) {
    for (int channel = 0; channel < 3; ++channel) colour[channel] += weight * sample.colour[channel] * sample.colour[3];
    colour[3] += weight * sample.colour[3];
    if (std::isnan(sample.number)) return;
    number += weight * sample.number;
    known += weight;
}

Sample PictureBuilder::Sums::mean(double weight) const {
    const auto byte = [&](int channel, double total) {
        return static_cast<std::uint8_t>(std::lround(colour[channel] / std::max(total, 1.0)));
    };
    return {{byte(0, colour[3]), byte(1, colour[3]), byte(2, colour[3]), byte(3, weight)},
            2 * known >= weight ? static_cast<float>(number / known) : NAN};
}

PictureBuilder::PictureBuilder(std::int64_t columns, std::int64_t rows, int longestSide) {
    const std::int64_t longer = std::max(columns, rows);
    if (std::min(columns, rows) < 1) throw InputError("it has no pixels");
    if (longer > kLongestSourceSide || columns * rows > kMostSourcePixels) {
        throw InputError(fmt::format("it has {} by {} pixels; the limits are {} a side, and {} in all", columns, rows,
                                     kLongestSourceSide, kMostSourcePixels));
    }
    const auto scaled = [&](std::int64_t side) {
        return static_cast<int>(
            longer > longestSide ? std::max<std::int64_t>((side * longestSide + longer / 2) / longer, 1) : side);
    };
    picture_.sourceShape = {static_cast<int>(columns), static_cast<int>(rows)};
    picture_.samples.width = scaled(columns);
    picture_.samples.height = scaled(rows);
    picture_.samples.values.reserve(picture_.samples.size());
    sums_.resize(picture_.samples.width + 1);
    nextSums_ = sums_;
}

void PictureBuilder::add(std::span<const Sample> row) {
    Raster<Sample>& samples = picture_.samples;
    const Shape source = picture_.sourceShape;
    if (samples.size() == source.size()) {
        samples.values.insert(samples.values.end(), row.begin(), row.end());
        return;
    }
    // Each new pixel is the mean of the area that it covers.
    const Shares down(rowsAdded_++, source.height, samples.height);
    for (int x = 0; x < source.width; ++x) {
        const Shares across(x, source.width, samples.width);
        const auto addTo = [&](std::vector<Sums>& sums, int rowShare) {
            sums[across.first].add(row[x], across.here * rowShare);
            if (across.next > 0) sums[across.first + 1].add(row[x], across.next * rowShare);
        };
        addTo(sums_, down.here);
        if (down.next > 0) addTo(nextSums_, down.next);
    }
    if (rowsAdded_ * samples.height / source.height == down.first) return;
    for (const Sums& sums : std::span(sums_).first(samples.width)) samples.values.push_back(sums.mean(source.size()));
    sums_.swap(nextSums_);
    nextSums_.assign(nextSums_.size(), {});
}

DecodedPicture PictureBuilder::finish(Storage storage) {
    picture_.storage = storage;
    if (storage == Storage::Numbers || storage == Storage::Elevations) {
        const auto [black, white] = picture_.greyRange();
        for (auto& [colour, number] : picture_.samples.values) {
            if (!std::isnan(number))
                std::fill_n(colour.begin(), 3,
                            static_cast<std::uint8_t>(saturate((number - black) / (white - black)) * UINT8_MAX));
        }
    }
    return std::move(picture_);
}

}  // namespace yonder::pictures

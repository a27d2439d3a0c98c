#include "yonder/io/pictures/scan.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "yonder/error.hpp"

namespace yonder {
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

DecodedPicture::DecodedPicture(std::int64_t columns, std::int64_t rows)
    : sourceWidth(static_cast<int>(columns)),
      sourceHeight(static_cast<int>(rows)),
      width(sourceWidth),
      height(sourceHeight) {
    const std::int64_t longer = std::max(columns, rows);
    if (std::min(columns, rows) < 1) throw InputError("it has no pixels");
    if (longer > kLongestSourceSide || columns * rows > kMostSourcePixels) {
        throw InputError(fmt::format("it has {} by {} pixels; the limits are {} a side, and {} in all", columns, rows,
                                     kLongestSourceSide, kMostSourcePixels));
    }
    if (longer > kMaxPictureSide) {
        for (int* side : {&width, &height})
            *side = static_cast<int>(
                std::max<std::int64_t>((std::int64_t{*side} * kMaxPictureSide + longer / 2) / longer, 1));
    }
    pixels.reserve(static_cast<std::size_t>(width) * height);
    sums_.resize(width + 1);
    nextSums_ = sums_;
}

void DecodedPicture::add(std::span<const Rgba> row) {
    if (width == sourceWidth && height == sourceHeight) {
        pixels.insert(pixels.end(), row.begin(), row.end());
        return;
    }
    // Each new pixel is the mean of the area that it covers. Colours are weighted by their opacity.
    const Shares down(rowsAdded_++, sourceHeight, height);
    for (int x = 0; x < sourceWidth; ++x) {
        const Shares across(x, sourceWidth, width);
        for (int channel = 0; channel < 4; ++channel) {
            const double value = channel == 3 ? row[x][3] : 1.0 * row[x][channel] * row[x][3];
            sums_[across.first][channel] += value * across.here * down.here;
            sums_[across.first + 1][channel] += value * across.next * down.here;
            nextSums_[across.first][channel] += value * across.here * down.next;
            nextSums_[across.first + 1][channel] += value * across.next * down.next;
        }
    }
    if (rowsAdded_ * height / sourceHeight == down.first) return;
    for (const std::array<double, 4>& sum : std::span(sums_).first(width)) {
        const auto mean = [&](int channel, double weight) {
            return static_cast<std::uint16_t>(std::lround(sum[channel] / std::max(weight, 1.0)));
        };
        pixels.push_back(
            {mean(0, sum[3]), mean(1, sum[3]), mean(2, sum[3]), mean(3, 1.0 * sourceWidth * sourceHeight)});
    }
    sums_.swap(nextSums_);
    nextSums_.assign(nextSums_.size(), {});
}

void DecodedPicture::orient(int orientation) {
    if (orientation < 2 || orientation > 8) return;
    const bool transposes = orientation >= 5;
    const bool mirrorsX = orientation == 2 || orientation == 3 || orientation >= 7;
    const bool mirrorsY = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    std::vector<Rgba> turned(pixels.size());
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) {
            turned[transposes ? x * height + y : y * width + x] =
                pixels[(mirrorsY ? height - 1 - y : y) * width + (mirrorsX ? width - 1 - x : x)];
        }
    }
    pixels = std::move(turned);
    if (!transposes) return;
    std::swap(width, height);
    std::swap(sourceWidth, sourceHeight);
}

DecodedPicture scanR16(std::istream& file, std::int64_t width, std::int64_t height) {
    DecodedPicture scan(width, height);
    std::vector<std::uint16_t> values(scan.sourceWidth);
    std::vector<Rgba> row(values.size());
    for (int y = 0; y < height; ++y) {
        if (!file.read(reinterpret_cast<char*>(values.data()), static_cast<std::streamsize>(width * 2)))
            throw InputError("it is cut short");
        std::transform(values.begin(), values.end(), row.begin(), opaqueGrey);
        scan.add(row);
    }
    return scan;
}

}  // namespace yonder

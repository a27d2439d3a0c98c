#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <vector>

namespace yonder::pictures {

struct PixelPos {
    int x = 0, y = 0;

    bool operator==(const PixelPos&) const = default;
};

/// The size of a picture, whose pixels are numbered row by row from the top left.
struct Shape {
    int width = 0, height = 0;

    [[nodiscard]] int size() const { return width * height; }
    [[nodiscard]] int longerSide() const { return std::max(width, height); }
    [[nodiscard]] PixelPos positionOf(int index) const { return {index % width, index / width}; }

    /// The index of the pixel that is nearest to a position, which may lie outside.
    [[nodiscard]] int indexNear(int x, int y) const {
        return std::clamp(y, 0, height - 1) * width + std::clamp(x, 0, width - 1);
    }

    /// Calls `visit(other)` for the pixels that share a side with `index`, or with `diagonals` also a corner.
    template <class Visit>
    void eachNeighbour(int index, Visit visit, bool diagonals = false) const {
        const int x = index % width;
        const bool west = x > 0, east = x + 1 < width;
        if (west) visit(index - 1);
        if (east) visit(index + 1);
        for (const int other : {index - width, index + width}) {
            if (other < 0 || other >= size()) continue;
            visit(other);
            if (diagonals && west) visit(other - 1);
            if (diagonals && east) visit(other + 1);
        }
    }

    /// The pixels around the picture's border. They lie a little way in, past any hairline around it.
    [[nodiscard]] std::vector<int> border() const {
        const int inset = std::min(width, height) / 100;
        std::vector<int> pixels;
        for (int x = inset; x < width - inset; ++x)
            pixels.insert(pixels.end(), {indexNear(x, inset), indexNear(x, height - 1 - inset)});
        for (int y = inset; y < height - inset; ++y)
            pixels.insert(pixels.end(), {indexNear(inset, y), indexNear(width - 1 - inset, y)});
        return pixels;
    }
};

/// A value for each pixel.
template <class Value>
struct Raster : Shape {
    std::vector<Value> values;

    Raster() = default;
    explicit Raster(Shape shape, Value fill = {}) : Shape(shape), values(shape.size(), fill) {}

    [[nodiscard]] Value& operator[](int index) { return values[index]; }
    [[nodiscard]] const Value& operator[](int index) const { return values[index]; }
    [[nodiscard]] const Value& clamped(int x, int y) const { return values[indexNear(x, y)]; }
};

/// A set of pixels: 1 for those that are in it.
using PixelSet = Raster<std::uint8_t>;

/// Returns the raster whose pixel `i` is `valueOf(i)`.
template <class Value, class ValueOf>
Raster<Value> rasterOf(Shape shape, ValueOf valueOf) {
    Raster<Value> raster(shape);
    for (int i = 0; i < shape.size(); ++i) raster[i] = static_cast<Value>(valueOf(i));
    return raster;
}

template <class Test>
PixelSet pixelsWhere(Shape shape, Test test) {
    return rasterOf<std::uint8_t>(shape, [&](int i) { return test(i) ? 1 : 0; });
}

template <class Test>
int countWhere(Shape shape, Test test) {
    int count = 0;
    for (int i = 0; i < shape.size(); ++i) count += test(i) ? 1 : 0;
    return count;
}

inline int countOf(const PixelSet& set) {
    return countWhere(set, [&](int i) { return set[i]; });
}

inline PixelSet complementOf(const PixelSet& set) {
    return pixelsWhere(set, [&](int i) { return !set[i]; });
}

/// `part / whole`, or 0 if there is no whole.
constexpr float shareOf(std::int64_t part, std::int64_t whole) {
    return whole > 0 ? static_cast<float>(part) / static_cast<float>(whole) : 0;
}

/// The share of the pixels around the border that pass a test.
template <class Test>
float shareOfBorder(Shape shape, Test test) {
    const std::vector<int> border = shape.border();
    return shareOf(std::count_if(border.begin(), border.end(), test), std::ssize(border));
}

/// The value that `share` of the values lie below, or 0 if there are none.
inline float quantileOf(std::vector<float> values, float share) {
    if (values.empty()) return 0;
    const auto chosen =
        values.begin() + static_cast<std::ptrdiff_t>(double{share} * static_cast<double>(values.size() - 1));
    std::nth_element(values.begin(), chosen, values.end());
    return *chosen;
}

}  // namespace yonder::pictures

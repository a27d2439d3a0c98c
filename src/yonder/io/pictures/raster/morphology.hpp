#pragma once

#include "yonder/io/pictures/raster/raster.hpp"

// Operations on the shapes of sets of pixels. Each takes a time in proportion to the picture's area.
namespace yonder::pictures {

/// Each pixel's distance from the nearest pixel of a set. With an empty set, it is longer than the picture.
Raster<float> distanceTo(const PixelSet& set);

/// Adds the pixels that are within `radius` of the set.
PixelSet dilated(const PixelSet& set, float radius);

/// Removes the parts of a set that are too narrow to hold a disc of `radius`.
PixelSet opened(const PixelSet& set, float radius);

/// A connected part of a set.
struct Region {
    int area = 0;
    int onBorder = 0;  ///< How many of the pixels of Shape::border it has.
    PixelPos min{}, max{};

    [[nodiscard]] int width() const { return max.x - min.x + 1; }
    [[nodiscard]] int height() const { return max.y - min.y + 1; }
};

struct Regions {
    static constexpr int kNone = -1;

    Raster<int> labels;  ///< Each pixel's index in `all`, or kNone.
    std::vector<Region> all;

    /// The index of the region with the largest area, or kNone.
    [[nodiscard]] int largest() const;

    /// The pixels of the regions whose index passes a test.
    template <class Test>
    [[nodiscard]] PixelSet where(Test test) const {
        std::vector<std::uint8_t> passes(all.size());
        for (int label = 0; label < std::ssize(all); ++label) passes[label] = test(label) ? 1 : 0;
        return pixelsWhere(labels, [&](int i) { return labels[i] != kNone && passes[labels[i]] != 0; });
    }

    /// For each region, how many of its pixels are in a set.
    [[nodiscard]] std::vector<int> countsOf(const PixelSet& set) const;

    /// For each region, the radius of the largest disc that it holds.
    [[nodiscard]] std::vector<float> radii() const;
};

/// Splits a set into its connected parts. With `diagonals`, pixels that share only a corner are connected too.
Regions regionsOf(const PixelSet& set, bool diagonals = false);

/// Returns for each pixel the index of the nearest pixel of `sources`, by a path that stays `within` a set if one is
/// given. It is -1 where there is no such path.
Raster<int> nearestOf(const PixelSet& sources, const PixelSet* within = nullptr);

/// Gives each pixel that is not `known` the value of the nearest that is.
template <class Value>
void fillFromNearest(Raster<Value>& raster, const PixelSet& known, const PixelSet* within = nullptr) {
    const Raster<int> nearest = nearestOf(known, within);
    for (int i = 0; i < raster.size(); ++i) {
        if (nearest[i] >= 0) raster[i] = raster[nearest[i]];
    }
}

}  // namespace yonder::pictures

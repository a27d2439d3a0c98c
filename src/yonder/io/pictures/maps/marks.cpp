#include "yonder/io/pictures/maps/marks.hpp"

#include <numeric>

#include "yonder/io/pictures/raster/morphology.hpp"

namespace yonder::pictures {
namespace {

/// Whether `right` could be the letter after `left`: it is close, of a like height, and on the same line.
bool couldFollow(const Region& left, const Region& right) {
    const int tall = std::max(left.height(), right.height()), low = std::min(left.height(), right.height());
    const int offset = std::min(std::abs(left.max.y - right.max.y), std::abs(left.min.y - right.min.y));
    return right.min.x > left.min.x + left.width() / 2 && right.min.x - left.max.x <= tall && tall * 10 <= low * 17 &&
           offset * 8 <= tall;
}

/// The colours that cover areas of a map, and not only its lines.
class Palette {
public:
    Palette(const Colours& colours, const PixelSet& areas) {
        constexpr int kFlat = 24, kReach = 2;
        for (int i = 0; i < colours.size(); ++i) {
            if (!areas[i]) continue;
            const auto [x, y] = colours.positionOf(i);
            const auto isLike = [&, x = x, y = y](int right, int down) {
                return difference(colours[i], colours.clamped(x + right, y + down)) <= kFlat;
            };
            if (!isLike(kReach, 0) || !isLike(-kReach, 0) || !isLike(0, kReach) || !isLike(0, -kReach)) continue;
            // A colour counts in the eight bins that it is nearest to.
            for (int corner = 0; corner < 8; ++corner) ++counts_[binOf(colours[i], corner)];
            ++total_;
        }
    }

    [[nodiscard]] bool has(Rgba colour) const { return counts_[binOf(colour, -1)] * kOneIn > total_; }

private:
    static constexpr int kOneIn = 300, kBinWidth = 16;

    static int binOf(Rgba colour, int corner) {
        int bin = 0;
        for (int channel = 0; channel < 3; ++channel) {
            const int shift = corner < 0 ? 0 : (corner >> channel & 1) != 0 ? kBinWidth / 2 : -kBinWidth / 2;
            bin = bin * kBinWidth + std::clamp(colour[channel] + shift, 0, UINT8_MAX) / kBinWidth;
        }
        return bin;
    }

    std::vector<int> counts_ = std::vector<int>(4096);
    int total_ = 0;
};

}  // namespace

void eraseLettering(PixelSet& paint) {
    constexpr int kLeastHeight = 5, kShortestWord = 3, kLargestSpeck = 3;
    constexpr std::size_t kFollowersTried = 200;
    constexpr float kBoldest = 0.2F;
    const Regions shapes = regionsOf(paint, true);
    const std::vector<float> radii = shapes.radii();
    std::vector<int> letters;
    for (int label = 0; label < std::ssize(shapes.all); ++label) {
        const int height = shapes.all[label].height();
        if (height >= kLeastHeight && height * 8 <= paint.longerSide() &&
            radii[label] <= kBoldest * static_cast<float>(height) + 1)
            letters.push_back(label);
    }
    std::stable_sort(letters.begin(), letters.end(),
                     [&](int a, int b) { return shapes.all[a].min.x < shapes.all[b].min.x; });

    // Each letter joins the word of one that it follows. A word is known by its first letter.
    std::vector<int> wordOf(shapes.all.size()), lengths(shapes.all.size());
    std::iota(wordOf.begin(), wordOf.end(), 0);
    for (std::size_t i = 0; i < letters.size(); ++i) {
        ++lengths[wordOf[letters[i]]];
        for (std::size_t j = i + 1; j < std::min(letters.size(), i + kFollowersTried); ++j) {
            if (couldFollow(shapes.all[letters[i]], shapes.all[letters[j]])) wordOf[letters[j]] = wordOf[letters[i]];
        }
    }
    paint = shapes.where(
        [&](int label) { return lengths[wordOf[label]] < kShortestWord && shapes.all[label].area > kLargestSpeck; });
}

PixelSet paintedLandOf(const Colours& colours, const PixelSet& paint) {
    constexpr float kMostDrawnOut = 18;  // An islet's area is at most this many times the square of its radius.
    const PixelSet wide = opened(paint, lineRadius(paint));
    const Palette palette(colours, wide);

    // A coast that is drawn in ink lies along the middle of the line, so that is not counted as land yet.
    const PixelSet nearSea = dilated(complementOf(paint), lineRadius(paint));
    const Regions parts =
        regionsOf(pixelsWhere(paint,
                              [&](int i) {
                                  return paint[i] && (palette.has(colours[i]) ||
                                                      (wide[i] && !(nearSea[i] && Hcl(colours[i]).isInk())));
                              }),
                  true);
    const std::vector<int> wideCounts = parts.countsOf(wide);
    const std::vector<float> radii = parts.radii();
    return parts.where([&](int label) {
        return wideCounts[label] > 0 || (radii[label] > 1 && static_cast<float>(parts.all[label].area) <=
                                                                 kMostDrawnOut * radii[label] * radii[label]);
    });
}

void eraseOrnaments(const Colours& colours, const PixelSet& paint, PixelSet& land) {
    constexpr float kSmall = 0.15F, kBoxLike = 0.94F, kMostlyForeign = 0.5F, kMostlyPaint = 0.9F;
    constexpr int kSmallestBox = 60;
    const Regions islands = regionsOf(land, true);
    if (islands.all.empty()) return;
    const int largest = islands.largest();
    const auto isSmall = [&](int label) {
        return shareOf(islands.all[label].area, islands.all[largest].area) < kSmall;
    };
    const PixelSet mainland = islands.where([&](int label) { return !isSmall(label); });

    // An island may have any colour where the mainland has many. Elsewhere black, white and red are those of marks.
    const Palette palette(colours, mainland);
    const int mainlandArea = countOf(mainland);
    const bool isPainted =
        shareOf(countWhere(land, [&](int i) { return mainland[i] && paint[i]; }), mainlandArea) > kMostlyPaint;
    const bool isPolitical =
        countWhere(land, [&](int i) { return mainland[i] && Hcl(colours[i]).isUnnatural(); }) * 10 > mainlandArea;
    const std::vector<int> foreign = islands.countsOf(pixelsWhere(land, [&](int i) {
        if (!land[i] || !paint[i] || palette.has(colours[i])) return false;
        const Hcl hcl(colours[i]);
        return hcl.isInk() || (!isPolitical && (hcl.isGrey() || hcl.isUnnatural()));
    }));
    land = islands.where([&](int label) {
        const Region& island = islands.all[label];
        const bool isBox = island.area >= kSmallestBox &&
                           shareOf(island.area, std::int64_t{island.width()} * island.height()) > kBoxLike;
        const bool isMark = isSmall(label) &&
                            shareOf(foreign[label], island.area) > (isPainted ? kMostlyForeign : kMostlyForeign * 0.7F);
        return label == largest || !(isBox || isMark);
    });
}

}  // namespace yonder::pictures

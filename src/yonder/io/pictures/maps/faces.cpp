#include "yonder/io/pictures/maps/faces.hpp"

#include <map>

#include "yonder/io/pictures/raster/morphology.hpp"

namespace yonder::pictures {
namespace {

constexpr int kPainted = -2;  // The label of painted land, beside those of the faces.

/// How long a border each face shares with each other one, once the lines between them are shared out.
class Adjacency {
public:
    Adjacency(Raster<int> labels, std::size_t faces, const PixelSet& paintedLand)
        : lengths_(faces), perimeters_(faces) {
        for (int i = 0; i < labels.size(); ++i) {
            if (paintedLand[i]) labels[i] = kPainted;
        }
        fillFromNearest(labels, pixelsWhere(labels, [&](int i) { return labels[i] != Regions::kNone; }));
        for (int i = 0; i < labels.size(); ++i) {
            if (labels[i] < 0) continue;
            labels.eachNeighbour(i, [&](int other) {
                if (labels[other] == labels[i]) return;
                ++lengths_[labels[i]][labels[other]];
                ++perimeters_[labels[i]];
            });
        }
    }

    [[nodiscard]] int perimeterOf(int face) const { return perimeters_[face]; }

    /// The share of a face's perimeter that it has with the neighbours that pass a test.
    template <class Test>
    [[nodiscard]] float shareWith(int face, Test test) const {
        int length = 0;
        for (const auto& [neighbour, shared] : lengths_[face]) length += test(neighbour) ? shared : 0;
        return shareOf(length, perimeters_[face]);
    }

private:
    std::vector<std::map<int, int>> lengths_;
    std::vector<int> perimeters_;
};

/// Says for each face whether it is the open sea. `labels` may differ from those of `faces`.
std::vector<bool> openSeaAmong(const Regions& faces, const Raster<int>& labels, std::span<const int> marked) {
    std::vector<bool> isSea(faces.all.size());
    for (const int pixel : marked) {
        if (labels[pixel] >= 0) isSea[labels[pixel]] = true;
    }
    if (faces.all.empty() || std::find(isSea.begin(), isSea.end(), true) != isSea.end()) return isSea;
    const auto outermost = std::max_element(faces.all.begin(), faces.all.end(), [](const Region& a, const Region& b) {
        return std::pair(a.onBorder, a.area) < std::pair(b.onBorder, b.area);
    });
    isSea[outermost - faces.all.begin()] = true;
    return isSea;
}

/// Draws lines across gaps that are too narrow for a disc of `radius` to pass. A bay has a narrow mouth too, but it has
/// land on the far side of its shore, where an island has the sea.
void closeGaps(PixelSet& blank, const PixelSet& paintedLand, std::span<const int> marked, float radius) {
    constexpr float kWidestGaps = 0.12F, kFacingTheSea = 0.55F;
    const Regions chambers = regionsOf(complementOf(dilated(complementOf(blank), radius)));
    Raster<int> labels = chambers.labels;
    fillFromNearest(labels, chambers.where([](int) { return true; }), &blank);
    const auto isAtAGap = [&](int i) {
        bool isOpen = false;
        labels.eachNeighbour(i,
                             [&](int other) { isOpen = isOpen || (labels[other] >= 0 && labels[other] != labels[i]); });
        return labels[i] >= 0 && isOpen;
    };
    const PixelSet gaps = pixelsWhere(blank, isAtAGap);
    std::vector<int> gapLengths(chambers.all.size());
    for (int i = 0; i < gaps.size(); ++i) {
        if (gaps[i]) ++gapLengths[labels[i]];
    }
    const std::vector<bool> isSea = openSeaAmong(chambers, labels, marked);
    // Faces that are too small for the disc are closed already.
    const Adjacency adjacency(labels, chambers.all.size(),
                              pixelsWhere(blank, [&](int i) { return paintedLand[i] || (blank[i] && labels[i] < 0); }));
    for (int i = 0; i < gaps.size(); ++i) {
        const int face = labels[i];
        if (gaps[i] && !isSea[face] && shareOf(gapLengths[face], adjacency.perimeterOf(face)) < kWidestGaps &&
            adjacency.shareWith(face, [&](int other) { return other >= 0 && isSea[other]; }) > kFacingTheSea)
            blank[i] = 0;
    }
}

}  // namespace

PixelSet blankLandOf(PixelSet blank, const PixelSet& paintedLand, std::span<const int> marked) {
    constexpr float kSmallestLake = 0.002F, kCoastal = 0.1F, kInPaintedLand = 0.6F, kWithinOneFace = 0.97F;
    const auto side = static_cast<float>(blank.longerSide());
    for (const float radius : {side / 200, side / 45}) closeGaps(blank, paintedLand, marked, radius);

    const Regions faces = regionsOf(blank);
    const std::vector<bool> isSea = openSeaAmong(faces, faces.labels, marked);
    const Adjacency adjacency(faces.labels, faces.all.size(), paintedLand);
    return faces.where([&](int face) {
        if (isSea[face]) return false;
        if (shareOf(faces.all[face].area, blank.size()) < kSmallestLake)
            return adjacency.shareWith(face, [&](int other) { return other < 0 || !isSea[other]; }) > 0 ||
                   faces.all[face].area > blank.longerSide() / 16;
        if (adjacency.shareWith(face, [&](int other) { return other >= 0 && isSea[other]; }) > kCoastal) return true;
        // A lake lies in painted land, or alone within a larger face. A province has several neighbours.
        const auto isAround = [&](int other) {
            return other >= 0 && !isSea[other] && faces.all[other].area > faces.all[face].area &&
                   adjacency.shareWith(face, [&](int one) { return one == other; }) > kWithinOneFace;
        };
        return adjacency.shareWith(face, [](int other) { return other == kPainted; }) < kInPaintedLand &&
               adjacency.shareWith(face, isAround) == 0;
    });
}

}  // namespace yonder::pictures

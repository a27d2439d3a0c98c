// Picks a first view as a photographer might: woods underfoot, water in the middle distance, peaks behind.
#include "yonder/travel/opening_view.hpp"

#include "yonder/terrain/features/flora.hpp"
#include "yonder/travel/outlook.hpp"
#include "yonder/travel/overlook.hpp"
#include "yonder/travel/surface.hpp"
#include "yonder/travel/waterside_view.hpp"

namespace yonder {
namespace {

constexpr int kCells = 112;
constexpr int kSight = 26;  // Cells looked at along each ray.
constexpr float kOpeningRise = 90;
constexpr std::array<std::array<int, 2>, 8> kCompass{
    {{0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}}};

/// The afternoon sun is in the south-west. Looking that way shows only shade, and looking away from it shows none.
constexpr std::array<float, 8> kBacklight{0, 0.8F, 1.2F, 1, 4, 5, 4, 1.5F};

/// How good the scenery is along one ray over a map of kCells by kCells heights, `step` blocks apart.
float scoreRay(std::span<const float> heights, std::int64_t step, int cell, std::array<int, 2> direction) {
    constexpr int kUnderfoot = 2, kForeground = 4, kFirstOfTheBackground = 11, kLastOfTheMiddle = 12;  // In cells.
    constexpr float kGrandest = 0.24F, kTooHigh = 0.27F;  // These are gradients up to the skyline.
    const float stride = static_cast<float>(step) * (direction[0] != 0 && direction[1] != 0 ? 1.414F : 1.0F);
    const float eye = heights[cell] + kOpeningRise;
    float skyline = -10;
    float score = 0, water = 0, peak = 0;
    for (int i = 1; i <= kSight; ++i) {
        const float height = heights[cell + (direction[1] * kCells + direction[0]) * i];
        const float distance = stride * static_cast<float>(i);
        const float angle = (std::max(height, 0.0F) - eye) / distance;
        if (angle <= skyline) continue;
        skyline = angle;
        score += height > 0 ? 0.06F : i <= kUnderfoot ? -0.4F : 0.0F;  // Each cell of land in sight adds depth.
        if (i <= kForeground && angle > 0) score -= 1;
        if (height < 0 && i > 1 && i <= kLastOfTheMiddle) water += 1;
        if (i >= kFirstOfTheBackground) peak = std::max(peak, std::min(angle, kGrandest) * 21);
    }
    return score + peak + std::min(water, 3.0F) * (0.3F + 0.25F * peak) - std::max(skyline - kTooHigh, 0.0F) * 40;
}

struct Vantage {
    ColumnPos place;
    int heading = 0;  ///< An index into kCompass.
};

/// The best view from places `step` blocks apart around the origin, if any of them is land.
std::optional<Vantage> bestVantage(const Landscape& land, std::int64_t step) {
    constexpr float kToTheSides = 0.4F, kForWoods = 2.5F, kForAnIsland = 9;
    const Grid<2> grid{{-step * kCells / 2, -step * kCells / 2}, {kCells, kCells}, step};
    const std::vector<Column> columns = land.wild().columns(grid, 0);
    std::vector<float> heights;
    heights.reserve(columns.size());
    for (const Column& column : columns) heights.push_back(column.upper().height);
    std::optional<Vantage> best;
    float bestScore = -1e9F;
    for (int z = kSight; z < kCells - kSight; ++z) {
        for (int x = kSight; x < kCells - kSight; ++x) {
            const int cell = z * kCells + x;
            if (heights[cell] < 2) continue;
            std::array<float, 8> rays{};
            for (int i = 0; i < 8; ++i) rays[i] = scoreRay(heights, step, cell, kCompass[i]);
            const bool wooded = canopyOver(columns[cell], 0.01F, land.settings(), 0.45F) != Block::Air;
            for (int i = 0; i < 8; ++i) {
                const float score = rays[i] + kToTheSides * (rays[(i + 1) % 8] + rays[(i + 7) % 8]) +
                                    (wooded ? kForWoods : 0.0F) + (columns[cell].hasIsland() ? kForAnIsland : 0.0F) -
                                    kBacklight[i];
                if (score <= bestScore) continue;
                bestScore = score;
                best = Vantage{placeInGrid(grid, cell), i};
            }
        }
    }
    return best;
}

/// The eye clears the highest ground close by, and the trees on it.
Pose poseAt(const Landscape& land, Vantage vantage) {
    constexpr std::int64_t kClose = 64;
    const auto [place, heading] = vantage;
    int ground = 0;
    for (const Surface surface :
         surfacesAt(land, placesOver({place.x - kClose, place.z - kClose}, {2 * kClose, 2 * kClose}, 17)))
        ground = std::max(ground, surface.standing());
    return raisedToSee(land, {{place.x, ground + static_cast<int>(kOpeningRise), place.z}, {}, heading * 45.0, -5});
}

}  // namespace

Pose openingView(const Landscape& land) {
    if (const auto drawn = drawnArea(drawingOf(land.settings()))) return overlook(land, *drawn, kUnderTheClouds);
    if (const auto view = watersideView(land)) return *view;
    for (std::int64_t step = 256; step <= 4096; step *= 4) {
        if (const auto vantage = bestVantage(land, step)) return poseAt(land, *vantage);
    }
    return poseAt(land, {});  // The whole world is sea.
}

}  // namespace yonder

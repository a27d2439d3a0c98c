// Picks a first view as a photographer might: woods underfoot, water in the middle distance, peaks behind.
#include "yonder/travel/opening_view.hpp"

#include "yonder/terrain/features/plants.hpp"
#include "yonder/travel/outlook.hpp"
#include "yonder/travel/overlook.hpp"
#include "yonder/travel/surface.hpp"
#include "yonder/travel/waterside_view.hpp"

namespace yonder {
namespace {

constexpr int kCells = 112;
constexpr int kSight = 26;  // Cells looked at along each ray.
constexpr std::array<std::array<int, 2>, 8> kCompass{
    {{0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}}};

/// The afternoon sun is in the south-west. Looking that way shows only shade, and looking away from it shows none.
constexpr std::array<float, 8> kBacklight{0, 0.8F, 1.2F, 1, 4, 5, 4, 1.5F};

struct Overview {
    std::vector<Column> columns;
    std::vector<float> heights;
    Grid<2> grid;

    [[nodiscard]] float heightAt(int x, int z) const { return heights[z * kCells + x]; }
};

/// How good the scenery is along one ray.
float scoreRay(const Overview& map, int x, int z, float eye, std::array<int, 2> direction) {
    const float stride = static_cast<float>(map.grid.step) * (direction[0] != 0 && direction[1] != 0 ? 1.414F : 1.0F);
    float skyline = -10;
    float score = 0, water = 0, peak = 0;
    for (int i = 1; i <= kSight; ++i) {
        const float height = map.heightAt(x + direction[0] * i, z + direction[1] * i);
        const float distance = stride * static_cast<float>(i);
        const float angle = (std::max(height, 0.0F) - eye) / distance;
        if (angle <= skyline) continue;
        skyline = angle;
        score += height > 0 ? 0.06F : i <= 2 ? -0.4F : 0.0F;  // Each cell of land in sight adds depth.
        if (i <= 4 && angle > 0) score -= 1;
        if (height < 0 && i > 1 && i <= 12) water += 1;
        if (i > 10) peak = std::max(peak, std::min(angle, 0.24F) * 21);
    }
    return score + peak + std::min(water, 3.0F) * (0.3F + 0.25F * peak) - std::max(skyline - 0.27F, 0.0F) * 40;
}

/// The eye clears the highest ground close by, and the trees on it.
Pose poseAt(const Landscape& land, ColumnPos place, float rise, int heading) {
    constexpr std::int64_t kClose = 64;
    int ground = 0;
    for (const Surface surface :
         surfacesAt(land, placesOver({place.x - kClose, place.z - kClose}, {2 * kClose, 2 * kClose}, 17)))
        ground = std::max(ground, surface.standing());
    return raisedToSee(land, {{place.x, ground + static_cast<int>(rise), place.z}, {}, heading * 45.0, -5});
}

}  // namespace

Pose openingView(const Landscape& land) {
    if (const auto drawn = drawnArea(drawingOf(land.settings()))) return overlook(land, *drawn, kUnderTheClouds);
    if (const DrainedRelief* drainage = land.drainage()) {
        if (const auto view = watersideView(*drainage, land)) return *view;
    }
    constexpr float kRise = 90;
    for (std::int64_t step = 256; step <= 4096; step *= 4) {
        Overview map{{}, {}, {{-step * kCells / 2, -step * kCells / 2}, {kCells, kCells}, step}};
        map.columns = land.columns(map.grid, 0, Worked::Not);
        for (const Column& column : map.columns) map.heights.push_back(column.upper().height);
        float best = -1e9F;
        ColumnPos place;
        int heading = -1;
        for (int z = kSight; z < kCells - kSight; ++z) {
            for (int x = kSight; x < kCells - kSight; ++x) {
                const Column& column = map.columns[z * kCells + x];
                const Deck& deck = column.upper();
                if (deck.height < 2) continue;
                std::array<float, 8> rays{};
                for (int i = 0; i < 8; ++i) rays[i] = scoreRay(map, x, z, deck.height + kRise, kCompass[i]);
                const bool wooded = canopyOver(column, 0.01F, land.settings(), 0.45F) != Block::Air;
                for (int i = 0; i < 8; ++i) {
                    const float score = rays[i] + 0.4F * (rays[(i + 1) % 8] + rays[(i + 7) % 8]) +
                                        (wooded ? 2.5F : 0.0F) + (column.hasIsland() ? 9.0F : 0.0F) - kBacklight[i];
                    if (score <= best) continue;
                    best = score;
                    place = {map.grid.origin[0] + x * step, map.grid.origin[1] + z * step};
                    heading = i;
                }
            }
        }
        if (heading >= 0) return poseAt(land, place, kRise, heading);
    }
    return poseAt(land, {}, kRise, 0);  // The whole world is sea.
}

}  // namespace yonder

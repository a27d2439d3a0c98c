#pragma once

#include <imgui.h>

#include <algorithm>
#include <cmath>

#include "yonder/terrain/area.hpp"
#include "yonder/travel/pose.hpp"

namespace yonder {

/// The rectangle of the screen that the map fills. It converts between screen positions and places in the world.
struct MapCanvas {
    ImVec2 corner, size;
    ColumnPos centre;
    double blocksPerUnit;

    [[nodiscard]] ImVec2 toScreen(ColumnPos place) const {
        const auto offset = [&](std::int64_t to, std::int64_t from) {
            return static_cast<float>(std::clamp(blocksBetween(from, to) / blocksPerUnit, -1e7, 1e7));
        };
        return {corner.x + size.x / 2 + offset(place.x, centre.x), corner.y + size.y / 2 + offset(place.z, centre.z)};
    }

    [[nodiscard]] ColumnPos moved(ColumnPos from, float right, float down) const {
        const auto along = [&](std::int64_t start, float units) {
            return std::clamp<std::int64_t>(start + std::llround(units * blocksPerUnit), -kHorizontalLimit,
                                            kHorizontalLimit);
        };
        return {along(from.x, right), along(from.z, down)};
    }

    [[nodiscard]] ImVec2 cursorOffset() const {
        return {ImGui::GetMousePos().x - corner.x - size.x / 2, ImGui::GetMousePos().y - corner.y - size.y / 2};
    }
    [[nodiscard]] ColumnPos underCursor() const { return moved(centre, cursorOffset().x, cursorOffset().y); }

    [[nodiscard]] Area area() const {
        return {moved(centre, -size.x / 2, -size.y / 2), moved(centre, size.x / 2, size.y / 2)};
    }

    /// Returns how far right of the screen's centre to aim the camera, so that the map does not hide its target. 1 is
    /// the right edge. Returns 0 if the map covers most of the screen.
    [[nodiscard]] double viewAside() const {
        const double covered = (corner.x + size.x) / ImGui::GetIO().DisplaySize.x;
        return covered < 0.6 ? covered * 0.85 : 0;
    }
    [[nodiscard]] float unitsOf(double blocks) const { return static_cast<float>(blocks / blocksPerUnit); }
};

}  // namespace yonder

#pragma once

#include "yonder/terrain/features/feature_source.hpp"

namespace yonder {

inline constexpr FeatureKind kHouseKind{.name = "house", .isLandmark = false};

/// What an export says of a building, whichever source it is from.
struct Dwelling {
    std::string_view type;
    Area walls;
    ColumnPos door;
    int height;  ///< The height from the floor to the ridge.
    Block wall, roof;

    [[nodiscard]] std::vector<FeatureProperty> properties() const {
        const std::string_view facing = door.x <= walls.min.x   ? "west"
                                        : door.x >= walls.max.x ? "east"
                                        : door.z <= walls.min.z ? "north"
                                                                : "south";
        return {{"type", type},
                {"size_east", walls.max.x - walls.min.x + 1},
                {"size_north", walls.max.z - walls.min.z + 1},
                {"height", height},
                {"facing", facing},
                {"wall", blockName(wall)},
                {"roof", blockName(roof)}};
    }
};

/// A building as a feature. Each of its sides is an odd number of blocks long, so it has a middle block. Its eaves
/// stand one block out.
inline PlacedFeature placeDwelling(const Area& walls, int floor, int top, std::shared_ptr<const FeatureModel> model) {
    return {kHouseKind.name, {walls.middle().x, floor, walls.middle().z}, walls.grown(1), floor, top, std::move(model)};
}

}  // namespace yonder

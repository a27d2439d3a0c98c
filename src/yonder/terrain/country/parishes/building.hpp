#pragma once

#include <array>
#include <optional>

#include "yonder/terrain/area.hpp"
#include "yonder/terrain/block.hpp"
#include "yonder/terrain/digest.hpp"

namespace yonder::country {

/// What a building is for. A wing belongs to the house that follows it in a list of buildings.
enum class Purpose : std::uint8_t { House, Barn, Tower, Wing };
inline constexpr std::array<std::string_view, 3> kPurposeNames{"house", "barn", "tower"};

enum class Roof : std::uint8_t { Gable, Hip, LowGable, LowHip, Flat, Spire };

struct Materials {
    Block base = Block::Plaster;  ///< The walls of the ground floor.
    Block wall = Block::Plaster;  ///< The walls of the upper floors.
    Block frame = Block::Air;     ///< The corners and beams, or air if they do not show.
    Block roof = Block::RoofTiles;
};

/// A box with a roof. Its eaves stand one block out.
struct Building {
    static constexpr int kStorey = 3;

    Purpose purpose = Purpose::House;
    Area walls;
    int floor = 0;  ///< The height of the first block of air inside.
    int storeys = 1;
    Roof roof = Roof::Gable;
    bool ridgeAlongX = false;
    Materials materials;
    std::optional<ColumnPos> door{}, chimney{};  ///< Each of these lies in a wall.

    /// The height of the eaves above the floor.
    [[nodiscard]] int eaves() const { return storeys * kStorey + 1; }

    /// How far the roof has risen above the eaves at `inset` blocks in from the wall.
    [[nodiscard]] int riseAt(int inset) const {
        switch (roof) {
            case Roof::Flat: return inset == 0 ? 1 : 0;
            case Roof::Spire: return std::max(3 * inset, 0) + (inset < 0 ? 0 : 1);
            case Roof::LowGable:
            case Roof::LowHip: return (inset + 2) / 2;
            default: return inset + 1;
        }
    }

    [[nodiscard]] Digest digest() const {
        return Digest()
            .add(purpose, walls.min.x, walls.min.z, walls.max.x, walls.max.z, floor, storeys, roof, ridgeAlongX)
            .add(materials.base, materials.wall, materials.frame, materials.roof)
            .add(door.value_or(ColumnPos()).x, door.value_or(ColumnPos()).z, chimney.value_or(ColumnPos()).x,
                 chimney.value_or(ColumnPos()).z);
    }

    /// The height of the first block above the roof.
    [[nodiscard]] int ridge() const {
        const auto span = static_cast<int>(ridgeAlongX ? walls.max.z - walls.min.z : walls.max.x - walls.min.x);
        return floor + eaves() + std::max(riseAt(0), riseAt(span / 2));
    }

    /// The height of the first block above the chimney.
    [[nodiscard]] int top() const { return ridge() + 1; }
};

}  // namespace yonder::country

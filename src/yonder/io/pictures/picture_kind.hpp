#pragma once

#include <array>
#include <string>
#include <string_view>

namespace yonder {

/// What a picture's pixels mean. docs/pictures.md describes each kind.
enum class PictureKind { Relief, Painted, Outline, Metres, TerrainRgb, Terrarium };
inline constexpr std::array<std::string_view, 6> kPictureKindNames{"relief", "painted",     "outline",
                                                                   "metres", "terrain-rgb", "terrarium"};

constexpr bool isMap(PictureKind kind) {
    return kind == PictureKind::Painted || kind == PictureKind::Outline;
}

constexpr bool isElevations(PictureKind kind) {
    return kind >= PictureKind::Metres;
}

/// Why a picture could be read in another way. Both parts are clauses in lower case.
struct PictureDoubt {
    std::string cause;
    std::string options;  ///< Which options of `yonder sketch` settle it.
};

}  // namespace yonder

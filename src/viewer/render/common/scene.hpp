#pragma once

#include <optional>

#include "viewer/render/common/quality.hpp"
#include "yonder/io/world_file.hpp"
#include "yonder/stream/stream_types.hpp"
#include "yonder/terrain/world/region.hpp"
#include "yonder/travel/eye.hpp"

namespace yonder {

/// Colours that replace the terrain's own. Holes draws all terrain grey and everything else magenta.
enum class Overlay { None, Levels, Revisits, Order, Holes };
inline constexpr std::array<std::string_view, 5> kOverlayNames{"none", "levels", "revisits", "order", "holes"};

/// Everything that decides a picture, apart from the terrain.
struct Scene {
    StreamView view;
    Quality quality = Quality::High;
    double scale = 1;  ///< Scales down the frames that are drawn in motion, further than the quality does.
    double hour = kDefaultHour;
    double seconds = 0;  ///< The clock that moves clouds and ripples.
    bool clockRuns = false;
    bool clouds = true;
    bool headlamp = true;
    bool adapts = true;  ///< Whether the exposure adapts to the picture's brightness.
    EyePlace eye{};      ///< See `placedIn`.
    Overlay overlay = Overlay::None;
    bool chunkBounds = false;
    bool wireframe = false;
    std::optional<Pose> cullingPose{};  ///< Cull as if from here, to inspect what is left out.
    std::optional<Region> region{};     ///< A box to highlight.

    [[nodiscard]] bool isInspected() const { return overlay != Overlay::None || chunkBounds || wireframe || region; }

    /// The scene with what depends on the land filled in: what surrounds the eye, and a camera that is clear of walls.
    [[nodiscard]] Scene placedIn(const Landscape& land) const {
        Scene placed = *this;
        placed.eye = eyePlaceAt(land, view.pose);
        placed.view.pose = clearOfWalls(land, view.pose);
        return placed;
    }

    bool operator==(const Scene&) const = default;
};

}  // namespace yonder

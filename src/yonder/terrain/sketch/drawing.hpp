#pragma once

#include <array>
#include <optional>

#include "yonder/terrain/area.hpp"
#include "yonder/terrain/settings.hpp"
#include "yonder/terrain/sketch/picture.hpp"

// What a user has drawn. It is part of the settings, so a block is still a pure function of them.
namespace yonder {

/// The last two are the Road and the Village of format 3, which the strokes of its worlds keep.
enum class Brush : std::uint8_t {
    Sea,
    Plain,
    Hills,
    Mountains,
    River,
    Forest,
    Open,
    Road,
    Village,
    Eraser,
    OldRoad,
    OldVillage
};
inline constexpr std::array<std::string_view, 12> kBrushNames{"sea",     "plain",  "hills",    "mountains",
                                                              "river",   "forest", "open",     "road",
                                                              "village", "eraser", "old-road", "old-village"};
inline constexpr std::size_t kOfferedBrushes = 10;  ///< The first so many.

constexpr bool isRoad(Brush brush) {
    return brush == Brush::Road || brush == Brush::OldRoad;
}
constexpr bool isPin(Brush brush) {
    return brush == Brush::Village || brush == Brush::OldVillage;
}

constexpr std::string_view nameOf(Brush brush) {
    return kBrushNames[static_cast<std::size_t>(brush)];
}

inline constexpr int kSmallestBrush = 50, kLargestBrush = 10'000;
inline constexpr std::size_t kMaxStrokes = 2000, kMaxStrokePoints = 20'000;  ///< In all.
inline constexpr std::int64_t kLongestStrokeStep = 1'000'000;  ///< From one point to the next, along X or Z.
inline constexpr std::int64_t kMaxLineLength = 2'000'000;      ///< Of all rivers, and of all roads.
inline constexpr std::int64_t kLargestPicture = 16'000'000;    ///< In blocks.
inline constexpr float kHighestPicture = 20'000;               ///< Of its heights, either way.

/// A round brush, dragged through one or more points. A village has only one.
struct Stroke {
    Brush brush = Brush::Plain;
    int size = 0;  ///< Across, in blocks.
    std::vector<ColumnPos> points;

    bool operator==(const Stroke&) const = default;
};

/// A picture laid on the map, north up.
struct PlacedPicture {
    struct Heights {
        float black, white;

        /// The grey, from 0 to 1, whose height is that of the sea.
        [[nodiscard]] float sea() const { return std::clamp(black / (black - white), 0.0F, 1.0F); }
        bool operator==(const Heights&) const = default;
    };

    std::shared_ptr<const Picture> picture;
    ColumnPos min, size;
    float sea = 0;                     ///< The lightest grey that is sea, from 0 to 1.
    std::optional<Heights> heights{};  ///< With these, land that is not drained is exactly the picture.

    [[nodiscard]] Area area() const { return {min, {min.x + size.x - 1, min.z + size.z - 1}}; }
    bool operator==(const PlacedPicture& other) const;
};

/// The picture lies under the strokes, and each stroke under the next.
struct Drawing {
    std::optional<PlacedPicture> picture;
    std::vector<Stroke> strokes;

    bool operator==(const Drawing&) const = default;
};

/// An empty one if there is none.
const Drawing& drawingOf(const WorldSettings& settings);

/// Whether it has settlements and roads, of its own or drawn.
bool hasCountry(const WorldSettings& settings);

/// Throws InputError, and changes nothing, if it is past a limit.
void setDrawing(WorldSettings& settings, Drawing drawing);

/// Throws InputError if it is past a limit that needs no other stroke to tell.
void checkStroke(const Stroke& stroke);

/// Throws InputError if a drawing may not have so many. Readers ask before they build anything.
void checkStrokeCounts(std::size_t strokes, std::size_t points);
/// The messages for those two limits.
std::string tooManyStrokes();
std::string tooManyStrokePoints();

/// Holds the picture or else the first stroke that makes land, and all such strokes near that. Nothing if there is
/// none.
std::optional<Area> drawnArea(const Drawing& drawing);

}  // namespace yonder

#pragma once

#include <array>
#include <optional>

#include "yonder/terrain/area.hpp"
#include "yonder/terrain/settings.hpp"
#include "yonder/terrain/sketch/picture.hpp"

// What a user has drawn. It is part of the settings, so a block is still a pure function of them.
namespace yonder {

/// OldRoad and OldVillage behave as Road and Village did in format 3, so that worlds of that format keep their blocks.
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
inline constexpr std::size_t kOfferedBrushes = 10;  ///< The viewer offers only this many, from the first.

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
inline constexpr std::size_t kMaxStrokes = 2000, kMaxStrokePoints = 20'000;  ///< These are limits for a whole drawing.
/// The most blocks from one point to the next, along X or Z.
inline constexpr std::int64_t kLongestStrokeStep = 1'000'000;
/// The limit on the total length of the rivers, and on that of the roads.
inline constexpr std::int64_t kMaxLineLength = 2'000'000;
inline constexpr std::int64_t kLargestPicture = 16'000'000;  ///< The most blocks that a picture covers each way.
inline constexpr float kHighestPicture = 20'000;             ///< How far its heights may lie above or below the sea.

/// A round brush, dragged through one or more points. A village has only one.
struct Stroke {
    Brush brush = Brush::Plain;
    int size = 0;  ///< The brush's width, in blocks.
    std::vector<ColumnPos> points;

    bool operator==(const Stroke&) const = default;
};

/// A river that a picture shows, as the columns and rows of some of its pixels.
using PictureRiver = std::vector<ColumnPos>;

inline constexpr std::size_t kMostPictureRivers = 100;
/// The limit on the total length of a picture's rivers, in times its longer side.
inline constexpr int kLongestPictureRivers = 20;
/// A picture that covers more blocks than this gives no rivers, since a line on it is no single river.
inline constexpr std::int64_t kLargestPictureWithRivers = 100'000;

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
    float sea = 0;  ///< The lightest grey that is sea, from 0 to 1.
    /// If it has heights, and the world is not drained, the land is exactly the picture.
    std::optional<Heights> heights{};

    /// Whether those heights are a survey of real land. Its slopes are then curved, and it has foothills around it.
    bool isReal = false;

    std::vector<PictureRiver> rivers{};

    [[nodiscard]] Area area() const { return {min, {min.x + size.x - 1, min.z + size.z - 1}}; }
    bool operator==(const PlacedPicture& other) const;
};

/// The picture lies under the strokes, and each stroke under the next.
struct Drawing {
    std::optional<PlacedPicture> picture;
    std::vector<Stroke> strokes;

    bool operator==(const Drawing&) const = default;
};

/// Returns the world's drawing, which is empty if nothing is drawn.
const Drawing& drawingOf(const WorldSettings& settings);

/// Returns the drawing with its picture's rivers as strokes, under the others.
Drawing withRiversOfPicture(Drawing drawing);

/// Whether the world has settlements or roads, either generated or drawn.
bool hasCountry(const WorldSettings& settings);

/// Replaces the world's drawing. Throws InputError, and changes nothing, if it is past a limit.
void setDrawing(WorldSettings& settings, Drawing drawing);

/// Throws InputError if a stroke is past one of the limits that apply to a single stroke.
void checkStroke(const Stroke& stroke);

/// Throws InputError if a drawing may not have so many strokes or points. Readers call it before they allocate
/// anything.
void checkStrokeCounts(std::size_t strokes, std::size_t points);
/// The messages for those two limits.
std::string tooManyStrokes();
std::string tooManyStrokePoints();

/// Returns an area around the drawn land, if there is any. It holds the picture, or else the first stroke that makes
/// land, and the other such strokes that are near it.
std::optional<Area> drawnArea(const Drawing& drawing);

}  // namespace yonder

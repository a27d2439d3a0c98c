#include "yonder/terrain/sketch/drawing.hpp"

#include <fmt/format.h>

#include <cmath>

#include "yonder/error.hpp"

namespace yonder {
namespace {

bool isInTheWorld(ColumnPos place) {
    return std::min(place.x, place.z) >= -kHorizontalLimit && std::max(place.x, place.z) <= kHorizontalLimit;
}

double lengthOf(const Stroke& stroke) {
    double length = 0;
    for (std::size_t i = 1; i < stroke.points.size(); ++i) {
        const auto x = static_cast<double>(stroke.points[i].x - stroke.points[i - 1].x);
        const auto z = static_cast<double>(stroke.points[i].z - stroke.points[i - 1].z);
        length += std::sqrt(x * x + z * z);
    }
    return length;
}

void checkStrokes(const std::vector<Stroke>& strokes) {
    std::size_t points = 0;
    double rivers = 0, roads = 0;
    for (const Stroke& stroke : strokes) {
        checkStroke(stroke);
        points += stroke.points.size();
        if (stroke.brush == Brush::River) rivers += lengthOf(stroke);
        if (isRoad(stroke.brush)) roads += lengthOf(stroke);
    }
    checkStrokeCounts(strokes.size(), points);
    if (std::max(rivers, roads) > kMaxLineLength) {
        throw InputError(fmt::format("a sketch's {} may be at most {} blocks long in all",
                                     rivers > roads ? "rivers" : "roads", kMaxLineLength));
    }
}

void checkRivers(const PlacedPicture& placed) {
    const Greys& greys = placed.picture->greys();
    double length = 0;
    for (const PictureRiver& river : placed.rivers) {
        const auto isInside = [&](ColumnPos pixel) {
            return Area{{0, 0}, {greys.width - 1, greys.height - 1}}.contains(pixel);
        };
        if (river.size() < 2 || !std::all_of(river.begin(), river.end(), isInside))
            throw InputError("each of a picture's rivers needs two or more of its pixels");
        length += lengthOf({Brush::River, 0, river}) + static_cast<double>(river.size()) / 4;
    }
    if (placed.rivers.size() > kMostPictureRivers ||
        length > kLongestPictureRivers * std::max(greys.width, greys.height)) {
        throw InputError(fmt::format("a picture may have at most {} rivers, which are {} times as long as it is in all",
                                     kMostPictureRivers, kLongestPictureRivers));
    }
}

void checkPicture(const PlacedPicture& placed) {
    if (std::min(placed.size.x, placed.size.z) < 1 || std::max(placed.size.x, placed.size.z) > kLargestPicture)
        throw InputError(fmt::format("a picture must cover 1 to {} blocks each way", kLargestPicture));
    if (!isInTheWorld(placed.min) || !isInTheWorld(placed.area().max))
        throw InputError(fmt::format("the picture goes past the world's edge, at {}", kHorizontalLimit));
    if (placed.heights && placed.heights->black >= placed.heights->white)
        throw InputError("the height of a picture's black must be below that of its white");
    checkRivers(placed);
}

}  // namespace

bool PlacedPicture::operator==(const PlacedPicture& other) const {
    return min == other.min && size == other.size && sea == other.sea && heights == other.heights &&
           isReal == other.isReal && rivers == other.rivers &&
           (picture == other.picture || picture->greys() == other.picture->greys());
}

bool WorldSettings::Sketch::operator==(const Sketch& other) const {
    return openSea == other.openSea && fray == other.fray &&
           (drawing == other.drawing || (drawing && other.drawing && *drawing == *other.drawing));
}

const Drawing& drawingOf(const WorldSettings& settings) {
    static const Drawing nothing;
    return settings.sketch.drawing ? *settings.sketch.drawing : nothing;
}

Drawing withRiversOfPicture(Drawing drawing) {
    constexpr int kRiverSize = 200;
    if (!drawing.picture || std::max(drawing.picture->size.x, drawing.picture->size.z) > kLargestPictureWithRivers)
        return drawing;
    const PlacedPicture& placed = *drawing.picture;
    const Greys& greys = placed.picture->greys();
    std::vector<Stroke> rivers;
    for (const PictureRiver& river : placed.rivers) {
        Stroke& stroke = rivers.emplace_back(Stroke{Brush::River, kRiverSize, {}});
        for (const auto [x, y] : river) {
            stroke.points.push_back({placed.min.x + (2 * x + 1) * placed.size.x / greys.width / 2,
                                     placed.min.z + (2 * y + 1) * placed.size.z / greys.height / 2});
        }
    }
    drawing.strokes.insert(drawing.strokes.begin(), rivers.begin(), rivers.end());
    return drawing;
}

bool hasCountry(const WorldSettings& settings) {
    const std::vector<Stroke>& strokes = drawingOf(settings).strokes;
    return settings.settlements.enabled || std::any_of(strokes.begin(), strokes.end(), [](const Stroke& stroke) {
               return isRoad(stroke.brush) || isPin(stroke.brush);
           });
}

void setDrawing(WorldSettings& settings, Drawing drawing) {
    checkStrokes(drawing.strokes);
    if (drawing.picture) checkPicture(*drawing.picture);
    settings.sketch.drawing = drawing == Drawing() ? nullptr : std::make_shared<const Drawing>(std::move(drawing));
}

void checkStrokeCounts(std::size_t strokes, std::size_t points) {
    if (strokes > kMaxStrokes) throw InputError(tooManyStrokes());
    if (points > kMaxStrokePoints) throw InputError(tooManyStrokePoints());
}

std::string tooManyStrokes() {
    return fmt::format("a sketch may have at most {} strokes", kMaxStrokes);
}

std::string tooManyStrokePoints() {
    return fmt::format("a sketch's strokes may have at most {} points in all", kMaxStrokePoints);
}

std::optional<Area> drawnArea(const Drawing& drawing) {
    constexpr std::int64_t kNear = 30'000;
    std::optional<Area> all;
    if (drawing.picture) all = drawing.picture->area();
    for (const Stroke& stroke : drawing.strokes) {
        if (stroke.brush != Brush::Plain && stroke.brush != Brush::Hills && stroke.brush != Brush::Mountains) continue;
        for (const ColumnPos point : stroke.points) {
            const Area dab = Area{point, point}.grown(stroke.size / 2);
            if (!all || all->grown(kNear).overlaps(dab)) all = all.value_or(dab).joined(dab);
        }
    }
    return all;
}

void checkStroke(const Stroke& stroke) {
    if (stroke.size < kSmallestBrush || stroke.size > kLargestBrush) {
        throw InputError(
            fmt::format("a stroke's size is {}; it must be {} to {}", stroke.size, kSmallestBrush, kLargestBrush));
    }
    if (stroke.points.empty()) throw InputError("a stroke needs at least one point");
    if (isPin(stroke.brush) && stroke.points.size() > 1) throw InputError("a village is one point");
    ColumnPos before = stroke.points[0];
    for (const ColumnPos point : stroke.points) {
        if (!isInTheWorld(point))
            throw InputError(fmt::format("a stroke goes past the world's edge, at {}", kHorizontalLimit));
        if (!Area{before, before}.grown(kLongestStrokeStep).contains(point))
            throw InputError(fmt::format("a stroke's points may be at most {} blocks apart", kLongestStrokeStep));
        before = point;
    }
}

}  // namespace yonder

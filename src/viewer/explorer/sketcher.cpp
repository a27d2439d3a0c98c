#include "viewer/explorer/sketcher.hpp"

#include <fmt/format.h>

#include <cmath>
#include <utility>

#include "viewer/platform/desktop.hpp"
#include "yonder/travel/pose.hpp"

namespace yonder {
namespace {

double distanceToLine(ColumnPos place, ColumnPos from, ColumnPos to) {
    const double alongX = blocksBetween(from.x, to.x), alongZ = blocksBetween(from.z, to.z);
    const double x = blocksBetween(from.x, place.x), z = blocksBetween(from.z, place.z);
    const double share =
        std::clamp((x * alongX + z * alongZ) / std::max(alongX * alongX + alongZ * alongZ, 1.0), 0.0, 1.0);
    return std::hypot(x - alongX * share, z - alongZ * share);
}

/// Simplifies the track by the Douglas-Peucker algorithm, keeping within `tolerance` of it. Adds the result, without
/// its first point, to `points`.
void addSimplified(std::span<const ColumnPos> track, double tolerance, std::vector<ColumnPos>& points) {
    const auto off = [&](ColumnPos place) { return distanceToLine(place, track.front(), track.back()); };
    const auto furthest =
        std::max_element(track.begin(), track.end(), [&](ColumnPos a, ColumnPos b) { return off(a) < off(b); });
    if (off(*furthest) <= tolerance) return points.push_back(track.back());
    const auto corner = static_cast<std::size_t>(furthest - track.begin());
    addSimplified(track.first(corner + 1), tolerance, points);
    addSimplified(track.subspan(corner), tolerance, points);
}

/// Returns how far a simplified stroke may stray. Generation frays an edge, or bends a river or a road, by more than
/// this anyway.
double toleranceOf(const Stroke& stroke) {
    return stroke.brush == Brush::River || stroke.brush == Brush::Road ? 25 : stroke.size / 24.0;
}

}  // namespace

void Sketcher::press(Brush brush, int size, ColumnPos place) {
    before_ = drawing().strokes;
    track_ = Stroke{brush, size, {place}};
    addTrack();
}

void Sketcher::dragTo(ColumnPos place) {
    if (!track_ || distanceToLine(place, track_->points.back(), track_->points.back()) <= toleranceOf(*track_)) return;
    if (track_->brush == Brush::Village) track_->points.clear();
    track_->points.push_back(place);
    addTrack();
}

void Sketcher::cancel() {
    if (std::exchange(track_, std::nullopt)) setDrawing(settings_, {drawing().picture, before_});
}

void Sketcher::addTrack() {
    if (!track_) return;
    Drawing next{drawing().picture, before_};
    Stroke& stroke = next.strokes.emplace_back(Stroke{track_->brush, track_->size, {track_->points[0]}});
    if (track_->points.size() > 1) addSimplified(track_->points, toleranceOf(stroke), stroke.points);
    if (!notice_.attempt([&] { setDrawing(settings_, std::move(next)); })) release();
}

void Sketcher::startAfresh(bool openSea) {
    release();
    settings_.sketch.openSea = openSea;
    setDrawing(settings_, {});
}

bool Sketcher::layPicture(ImportedPicture imported, std::string_view name, ColumnPos middle) {
    return notice_.attempt([&] {
        PlacedPicture& placed = imported.placed;
        if (!imported.isPlaced) {
            const auto first = [](std::int64_t at, std::int64_t size) {
                return std::clamp(at - size / 2, -kHorizontalLimit, kHorizontalLimit - size);
            };
            placed.min = {first(middle.x, placed.size.x), first(middle.z, placed.size.z)};
        }
        std::string changes = yonder::layPicture(settings_, imported);
        if (placed.heights && std::exchange(settings_.drainage.enabled, false))
            changes = "Its heights are exact, so drainage is now off.";
        notice_.say(fmt::format("{} is now this world's sketch; {} takes it back. {}", name, desktop::commandLabel('Z'),
                                changes));
    });
}

void Sketcher::setPicture(std::optional<PlacedPicture> placed) {
    notice_.attempt([&] { setDrawing(settings_, {std::move(placed), drawing().strokes}); });
}

}  // namespace yonder

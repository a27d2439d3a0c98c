#include "yonder/reuse/stroke_change.hpp"

namespace yonder {

std::optional<StrokeChange> strokeChangeBetween(const WorldSettings& before, const WorldSettings& after) {
    WorldSettings redrawn = before;
    redrawn.sketch.drawing = after.sketch.drawing;
    if (redrawn != after || drawingOf(before).picture != drawingOf(after).picture) return std::nullopt;

    const std::vector<Stroke>&was = drawingOf(before).strokes, &now = drawingOf(after).strokes;
    const auto [firstWas, firstNow] = std::mismatch(was.begin(), was.end(), now.begin(), now.end());
    std::size_t shared = 0;  // If a stroke has only grown, this counts the points that it already had.
    if (firstWas != was.end() && firstNow != now.end()) {
        const std::vector<ColumnPos>&a = firstWas->points, &b = firstNow->points;
        shared = std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin();
    }
    std::optional<StrokeChange> change;
    for (const auto strokes :
         {std::span(was).subspan(firstWas - was.begin()), std::span(now).subspan(firstNow - now.begin())}) {
        for (const Stroke& stroke : strokes) {
            const std::size_t skipped = &stroke == strokes.data() && shared > 0 ? shared - 1 : 0;
            for (const ColumnPos point : std::span(stroke.points).subspan(skipped)) {
                const Area dab = Area{point, point}.grown(stroke.size / 2);
                change = change ? StrokeChange{change->area.joined(dab), std::max(change->widest, stroke.size)}
                                : StrokeChange{dab, stroke.size};
            }
        }
    }
    return change;
}

}  // namespace yonder

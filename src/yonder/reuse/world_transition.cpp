#include "yonder/reuse/world_transition.hpp"

#include <algorithm>
#include <cmath>

namespace yonder {
namespace {

/// Whether two landscapes could be drawn side by side near `around` with no noticeable step between them.
bool areAlike(const Landscape& before, const Landscape& after, ColumnPos around) {
    constexpr int kLevel = 6, kSide = 12, kStep = 4 << kLevel;
    constexpr float kSmallStep = 12;
    if (before.settings().seed != after.settings().seed) return false;
    const Grid<2> grid{{around.x - kSide / 2 * kStep, around.z - kSide / 2 * kStep}, {kSide, kSide}, kStep};
    const std::vector<Column> was = before.wild().columns(grid, kLevel), now = after.wild().columns(grid, kLevel);
    return std::equal(was.begin(), was.end(), now.begin(), [](const Column& a, const Column& b) {
        return std::abs(a.upper().height - b.upper().height) < kSmallStep;
    });
}

}  // namespace

bool WorldTransition::begin(std::shared_ptr<const Terrain> next, ColumnPos eye) {
    constexpr int kWidestUnpreviewed = 2500;
    const std::optional<StrokeChange> change = strokeChangeBetween(latest_->settings(), next->settings());
    if (!change && !areAlike(oldest_->land(), next->land(), eye)) return false;
    brushed_ = change ? std::optional(change->area) : std::nullopt;
    needsPreview_ = needsPreview_ || (change && change->widest > kWidestUnpreviewed);
    latest_ = std::move(next);
    return true;
}

void WorldTransition::finish() {
    oldest_ = latest_;
    needsPreview_ = false;
}

double WorldTransition::focusOn(StackKey key) const {
    constexpr double kInFocus = 32;
    if (!brushed_ || !brushed_->overlaps(key.area())) return 1;
    return key.area().contains(brushed_->middle()) ? kInFocus * kInFocus : kInFocus;
}

}  // namespace yonder

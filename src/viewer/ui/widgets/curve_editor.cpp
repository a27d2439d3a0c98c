#include <algorithm>
#include <cmath>

#include "viewer/ui/widgets/parameter_row.hpp"
#include "viewer/ui/widgets/widgets.hpp"
#include "yonder/terrain/parameters/curve_table.hpp"

namespace yonder::ui {
namespace {

int pointUnderCursor(const Curve& curve, const Plot& plot) {
    int nearest = -1;
    float least = em(0.6F);
    for (int i = 0; i < std::ssize(curve); ++i) {
        const ImVec2 point = plot.toScreen(curve[i].x, curve[i].y);
        const float distance = std::hypot(point.x - ImGui::GetMousePos().x, point.y - ImGui::GetMousePos().y);
        if (distance > least) continue;
        least = distance;
        nearest = i;
    }
    return nearest;
}

CurvePoint cursorPoint(const Plot& plot) {
    const ImVec2 point = plot.fromScreen(ImGui::GetMousePos());
    const auto tidy = [](float value) { return std::round(std::clamp(value, -1.0F, 1.0F) * 100) / 100 + 0.0F; };
    return {tidy(point.x), tidy(point.y)};
}

/// Inserts a point and returns its index. Returns -1 if the curve is full, or already has a point at that x.
int addPoint(Curve& curve, CurvePoint point) {
    const auto after = std::find_if(curve.begin(), curve.end(), [&](CurvePoint other) { return other.x >= point.x; });
    if (curve.size() == kMaxCurvePoints || (after != curve.end() && after->x == point.x)) return -1;
    const auto index = static_cast<int>(after - curve.begin());
    curve.insert(after, point);
    return index;
}

void movePoint(Curve& curve, int index, CurvePoint to) {
    const bool passesNeighbour =
        (index > 0 && to.x <= curve[index - 1].x) || (index + 1 < std::ssize(curve) && to.x >= curve[index + 1].x);
    curve[index] = {passesNeighbour ? curve[index].x : to.x, to.y};
}

}  // namespace

void curveEditor(Curve& curve) {
    const Plot plot("##curve", {0, em(7.5F)});
    int& dragged = *ImGui::GetStateStorage()->GetIntRef(ImGui::GetID("dragged"), -1);
    const int hovered = ImGui::IsItemHovered() ? pointUnderCursor(curve, plot) : -1;
    if (ImGui::IsItemActivated()) dragged = hovered >= 0 ? hovered : addPoint(curve, cursorPoint(plot));
    if (!ImGui::IsItemActive() || dragged >= std::ssize(curve)) dragged = -1;
    if (dragged >= 0 && ImGui::IsMouseDragging(ImGuiMouseButton_Left, 1)) movePoint(curve, dragged, cursorPoint(plot));
    if (hovered >= 0 && curve.size() > 2 && ImGui::IsItemClicked(ImGuiMouseButton_Right))
        curve.erase(curve.begin() + hovered);

    std::array<float, 129> xs{};
    for (std::size_t i = 0; i < xs.size(); ++i) xs[i] = static_cast<float>(i) / 64 - 1;
    const std::vector<float> values = CurveTable(curve)(xs);
    plot.canvas.AddLine(plot.toScreen(0, -1), plot.toScreen(0, 1), kFaint);
    const ImU32 quiet = ImGui::GetColorU32(ImGuiCol_TextDisabled);
    plot.canvas.AddText(plot.toScreen(-1, 1), quiet, "1");
    plot.canvas.AddText(plot.toScreen(-1, -0.72F), quiet, "-1");
    plot.curve(values, kAccent, 2);
    for (int i = 0; i < std::ssize(curve); ++i) {
        plot.canvas.AddCircleFilled(plot.toScreen(curve[i].x, curve[i].y),
                                    em(i == hovered || i == dragged ? 0.36F : 0.24F), IM_COL32_WHITE);
    }
    note("Noise runs across. Drag a point, click to add one, right-click to remove one.");
}

}  // namespace yonder::ui

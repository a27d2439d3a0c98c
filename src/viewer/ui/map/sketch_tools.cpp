#include "viewer/ui/map/sketch_tools.hpp"

#include <fmt/format.h>

#include "viewer/ui/widgets/widgets.hpp"
#include "yonder/base/text.hpp"
#include "yonder/io/sketch_text.hpp"

namespace yonder {
namespace {

struct BrushLook {
    ImU32 colour;
    std::string_view help;
};

constexpr std::array<BrushLook, kOfferedBrushes> kBrushLooks{{
    {IM_COL32(58, 120, 200, 255), "Sinks the land."},
    {IM_COL32(150, 200, 96, 255), "Low, level land."},
    {IM_COL32(196, 176, 92, 255), "Rolling land."},
    {IM_COL32(214, 208, 204, 255), "A wider stroke makes a higher range."},
    {IM_COL32(96, 206, 240, 255), "Draw it between the land and the sea. It cuts through what is in its way."},
    {IM_COL32(48, 142, 72, 255), "Trees, wherever they can stand."},
    {IM_COL32(232, 220, 150, 255), "Open ground, with no trees."},
    {IM_COL32(214, 170, 112, 255), "It finds its own bends and bridges, and keeps closer to a narrower stroke."},
    {IM_COL32(222, 104, 72, 255),
     "Click to found one. From a size of 100 it is a hamlet, from 200 a village, and from 400 a town."},
    {IM_COL32(240, 130, 130, 255), "Brings back the world's own land."},
}};

ImU32 colourOf(Brush brush, unsigned opacity = 255) {
    return (kBrushLooks[static_cast<std::size_t>(brush)].colour & ~IM_COL32_A_MASK) | opacity << IM_COL32_A_SHIFT;
}

int wholeSize(double size) {
    return std::clamp(static_cast<int>(std::lround(size)), kSmallestBrush, kLargestBrush);
}

/// A river's size sets its flow rather than its width, so its brush is shown thinner.
float radiusOnScreen(Brush brush, int size, const MapCanvas& canvas) {
    return std::max(canvas.unitsOf(size / (brush == Brush::River ? 6.0 : 2.0)), em(0.12F));
}

bool isInSight(const StreamView& view, ColumnPos place) {
    const Vector3 to = view.pose.to({place.x, 0, place.z}), ahead = view.pose.forward();
    const double distance = std::hypot(to[0], to[1], to[2]);
    constexpr double kCosineOfTheEdge = 0.7;
    return distance < view.distance * 0.8 &&
           to[0] * ahead[0] + to[1] * ahead[1] + to[2] * ahead[2] > distance * kCosineOfTheEdge;
}

ImVec2 placeOfHandle(const PlacedPicture& placed, PictureHandle handle, const MapCanvas& canvas) {
    return canvas.toScreen(handle == PictureHandle::Corner ? placed.area().max : placed.area().middle());
}

std::optional<PictureHandle> handleUnderCursor(const PlacedPicture& placed, const MapCanvas& canvas) {
    for (const PictureHandle handle : {PictureHandle::Corner, PictureHandle::Middle}) {
        const ImVec2 at = placeOfHandle(placed, handle, canvas), cursor = ImGui::GetMousePos();
        if (std::hypot(at.x - cursor.x, at.y - cursor.y) < em(1.2F)) return handle;
    }
    return std::nullopt;
}

/// Draws the controls for the place, size and levels of the sketch's picture, if there is one.
void drawPictureControls(Explorer& explorer) {
    const std::optional<PlacedPicture> before = explorer.sketcher.drawing().picture;
    if (!before || !ImGui::CollapsingHeader("Picture: place, size and sea")) return;
    PlacedPicture placed = *before;
    const auto field = [&](const char* name, std::string_view help, const std::string& value, auto take) {
        ImGui::PushID(name);
        ui::label(name, help);
        if (const auto typed = ui::textField("##field", value)) explorer.notice.accept([&] { take(*typed); });
        ImGui::PopID();
    };
    field("Corner", "X,Z of its north-west corner. With Move, you can drag its middle.",
          fmt::format("{},{}", placed.min.x, placed.min.z),
          [&](const std::string& text) { placed.min = parsePictureMin("the corner", text); });
    field("Blocks", "How many it covers, along X and Z. With Move, you can drag its corner.",
          fmt::format("{},{}", placed.size.x, placed.size.z),
          [&](const std::string& text) { placed.size = parsePictureSize("the size", text); });
    field("Heights",
          "LOW,HIGH makes black and white exactly those heights, and turns drainage off. Leave it empty for a sketch.",
          placed.heights ? fmt::format("{},{}", placed.heights->black, placed.heights->white) : "",
          [&](const std::string& text) {
              placed.isReal = placed.isReal && !trim(text).empty();
              if (trim(text).empty()) return placed.heights.reset();
              placed.sea = placed.heights.emplace(parsePictureHeights("the heights", text)).sea();
              explorer.settings().drainage.enabled = false;
          });
    if (!placed.heights) ui::number("Sea", placed.sea, {0, 1}, explorer.notice, "The lightest grey that is sea.");
    if (placed != *before) explorer.sketcher.setPicture(placed);
    if (ui::rowButton("Remove the picture", 0, 1)) explorer.sketcher.setPicture(std::nullopt);
}

}  // namespace

void SketchTools::drawBrushButtons() {
    const auto button = [&](const std::string& name, std::optional<Brush> which, int index, int count) {
        const bool isChosen = brush == which;
        const ImU32 colour = which ? colourOf(*which) : kAccent;
        for (const ImGuiCol part : {ImGuiCol_Button, ImGuiCol_ButtonHovered, ImGuiCol_ButtonActive})
            ImGui::PushStyleColor(part, isChosen ? colour : ImGui::GetColorU32(part));
        ImGui::PushStyleColor(ImGuiCol_Text, isChosen ? kBackdrop : ImGui::GetColorU32(ImGuiCol_Text));
        if (ui::rowButton(name.c_str(), index, count)) brush = which;
        ImGui::PopStyleColor(4);
        const ImVec2 from = ImGui::GetItemRectMin(), to = ImGui::GetItemRectMax();
        if (which)
            ImGui::GetWindowDrawList()->AddRectFilled({from.x + em(0.3F), to.y - em(0.14F)}, {to.x - em(0.3F), to.y},
                                                      colour);
        ui::tooltip(which ? kBrushLooks[static_cast<std::size_t>(*which)].help
                          : "Drag the map, or click to travel. With any brush, the right button drags it too.");
    };
    constexpr int kInARow = 4, kBrushes = kOfferedBrushes;
    for (int i = 0; i < kBrushes; ++i) button(ui::titleOf(kBrushNames[i]), static_cast<Brush>(i), i % kInARow, kInARow);
    button("Move", std::nullopt, kBrushes % kInARow, kBrushes % kInARow + 1);
}

bool SketchTools::drawControls(Explorer& explorer) {
    const bool startsFromSea = ui::rowButton("Start from open sea", 0, 2);
    ui::tooltip("Removes all land, and all that is drawn. Undo brings it back.");
    if (ui::rowButton("Undo", 1, 3, explorer.editor.canUndo())) explorer.editor.undo(explorer.scene.view.pose);
    if (ui::rowButton("Clear", 2, 3, explorer.settings().sketch.drawing || explorer.settings().sketch.openSea))
        explorer.sketcher.startAfresh(false);
    ui::tooltip("Brings back the world as it was before anything was drawn.");
    drawBrushButtons();
    // The row is always there, so that the map does not jump.
    ImGui::BeginDisabled(!brush);
    double& size = sizes_[static_cast<std::size_t>(brush.value_or(Brush::Plain))];
    if (int whole = wholeSize(size); ui::number("Size", whole, {kSmallestBrush, kLargestBrush}, explorer.notice,
                                                "The brush's width in blocks. A wider river carries more water."))
        size = whole;
    ImGui::EndDisabled();
    drawPictureControls(explorer);
    return startsFromSea;
}

void SketchTools::scaleBrushes(double growth) {
    for (std::size_t i = 0; i < sizes_.size(); ++i) {
        // The size of a road or a village has a meaning in the world, so it does not follow the zoom.
        if (const auto which = static_cast<Brush>(i); which != Brush::Road && which != Brush::Village)
            sizes_[i] *= growth;
    }
}

bool SketchTools::steerPicture(Explorer& explorer, const MapCanvas& canvas) {
    constexpr std::int64_t kNarrowest = 100;
    std::optional<PlacedPicture> placed = explorer.sketcher.drawing().picture;
    if (!placed) return false;
    if (ImGui::IsItemClicked()) {
        held_ = handleUnderCursor(*placed, canvas);
        sizeWhenHeld_ = placed->size;
    }
    if (!held_) return false;
    if (!ImGui::IsItemActive()) {
        held_.reset();
    } else if (ImGui::IsMouseDragging(ImGuiMouseButton_Left)) {
        const ColumnPos cursor = canvas.underCursor();
        placed->size = sizeWhenHeld_;
        if (held_ == PictureHandle::Middle)
            placed->min = {cursor.x - placed->size.x / 2, cursor.z - placed->size.z / 2};
        if (held_ == PictureHandle::Corner)
            placed->size = sizeInProportion(*placed, std::clamp(cursor.x - placed->min.x, kNarrowest, kLargestPicture));
        explorer.sketcher.setPicture(placed);
    }
    return true;
}

bool SketchTools::steer(Explorer& explorer, const MapCanvas& canvas) {
    if (!brush) return steerPicture(explorer, canvas);
    Sketcher& sketcher = explorer.sketcher;
    if (ImGui::IsItemClicked()) {
        if (!isInSight(explorer.scene.view, canvas.underCursor())) explorer.overlook(canvas.area(), canvas.viewAside());
        sketcher.press(*brush, wholeSize(sizes_[static_cast<std::size_t>(*brush)]), canvas.underCursor());
    }
    if (ImGui::IsMousePosValid()) sketcher.dragTo(canvas.underCursor());
    if (!ImGui::IsMouseDown(ImGuiMouseButton_Left)) sketcher.release();
    return true;
}

void SketchTools::drawOver(const Explorer& explorer, const MapCanvas& canvas) const {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    if (const auto& placed = explorer.sketcher.drawing().picture; placed && !brush) {
        list.AddRect(canvas.toScreen(placed->min), canvas.toScreen(placed->area().max), kAccent, 0, 0, em(0.1F));
        for (const PictureHandle handle : {PictureHandle::Middle, PictureHandle::Corner}) {
            list.AddCircleFilled(placeOfHandle(*placed, handle, canvas), em(0.55F), kBackdrop);
            list.AddCircleFilled(placeOfHandle(*placed, handle, canvas), em(0.42F), kAccent);
        }
    }
    // The map takes a moment to repaint, so the stroke in progress is drawn over it at once.
    if (const std::optional<Stroke>& track = explorer.sketcher.track()) {
        for (const ColumnPos point : track->points) list.PathLineTo(canvas.toScreen(point));
        list.PathStroke(colourOf(track->brush, 200), 0, em(0.2F));
    }
    if (!brush || !(ImGui::IsItemHovered() || ImGui::IsItemActive())) return;
    const float radius = radiusOnScreen(*brush, wholeSize(sizes_[static_cast<std::size_t>(*brush)]), canvas);
    list.AddCircleFilled(ImGui::GetMousePos(), radius, colourOf(*brush, 60));
    list.AddCircle(ImGui::GetMousePos(), radius, kBackdrop, 0, em(0.2F));
    list.AddCircle(ImGui::GetMousePos(), radius, colourOf(*brush), 0, em(0.1F));
}

}  // namespace yonder

#include "viewer/ui/map/map_window.hpp"

#include <fmt/format.h>

#include <cmath>

#include "yonder/look/map_picture.hpp"
#include "yonder/look/noise_pictures.hpp"
#include "yonder/terrain/country/country.hpp"
#include "yonder/travel/settled_places.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {
namespace {

constexpr int kMapStyles = kMapStyleNames.size();

std::vector<const ParameterGroup*> layerGroups() {
    std::vector<const ParameterGroup*> groups;
    for (const ParameterGroup& group : parameterGroups()) {
        if (group.layer != nullptr) groups.push_back(&group);
    }
    return groups;
}

/// Returns the settlements to mark on the map, or none if there would be too many to tell apart.
std::vector<ColumnPos> villagesOn(const Landscape& land, const Grid<2>& grid) {
    constexpr std::int64_t kMostRegionsAcross = 48;
    if (std::max(grid.size[0], grid.size[1]) * grid.step > kMostRegionsAcross * settledSquares(land).side) return {};
    return settlementsToMark(land, areaOf(grid));
}

std::string lastUnbuiltOn(const Landscape& land, const Grid<2>& grid) {
    if (land.country() == nullptr || grid.step > kWidestPaintedStep) return "";
    const std::vector<country::Unbuilt> all = land.country()->unbuiltIn(areaOf(grid));
    return all.empty() ? "" : "In red: " + all.back().message + '.';
}

/// Draws a caption along the bottom of the map.
void drawCaption(const MapCanvas& canvas, const std::string& text) {
    const float margin = em(0.4F), width = canvas.size.x - 2 * margin, foot = canvas.corner.y + canvas.size.y;
    const float top = foot - ImGui::CalcTextSize(text.c_str(), nullptr, false, width).y - 2 * margin;
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled({canvas.corner.x, top}, {canvas.corner.x + canvas.size.x, foot}, kBackdrop);
    list.AddText(nullptr, 0, {canvas.corner.x + margin, top + margin}, IM_COL32_WHITE, text.c_str(), nullptr, width);
}

void drawBiomeKey() {
    for (std::size_t i = 0; i < kBiomeNames.size(); ++i) {
        const Pixel colour = biomeColour(static_cast<Biome>(i));
        const std::size_t column = i % (ImGui::GetWindowWidth() < em(33) ? 4 : 6);
        if (column != 0) ImGui::SameLine(em(0.75F + 5.4F * static_cast<float>(column)));
        const ImVec2 corner = ImGui::GetCursorScreenPos();
        ImGui::GetWindowDrawList()->AddRectFilled(corner, {corner.x + em(1), corner.y + em(1)},
                                                  IM_COL32(colour[0], colour[1], colour[2], 255), em(0.2F));
        ImGui::Dummy({em(1), em(1)});
        ImGui::SameLine();
        ui::text(kBiomeNames[i]);
    }
}

}  // namespace

void MapWindow::startDrawing() {
    isOpen = wantsToDock_ = true;
    tools_.brush = Brush::Plain;
}

void MapWindow::zoomTo(int zoom) {
    const int before = std::exchange(zoom_, std::clamp(zoom, 0, kMaxLevel));
    tools_.scaleBrushes(std::ldexp(1.0, zoom_ - before));
}

void MapWindow::frame(const Area& area) {
    constexpr double kPixels = 360;
    centre_ = area.middle();
    follows_ = false;
    const double across = std::max(blocksBetween(area.min.x, area.max.x), blocksBetween(area.min.z, area.max.z));
    zoomTo(static_cast<int>(std::ceil(std::log2(across / kPixels + 1e-3))));
}

bool MapWindow::begin(Explorer& explorer) {
    if (std::exchange(picturesSeen_, explorer.picturesOpened()) != explorer.picturesOpened()) {
        isOpen = wantsToDock_ = wantsOverlook_ = true;
        tools_.brush.reset();
    }
    if (!isOpen) explorer.sketcher.release();
    if (!isOpen && dock_.undock()) explorer.scene.clouds = hadClouds_;
    if (!ui::beginWindow("Map", isOpen, {35, 38})) return false;
    dock_.followScreen();
    if (!std::exchange(wantsToDock_, false)) return true;
    if (dock_.dock()) hadClouds_ = std::exchange(explorer.scene.clouds, false);
    if (const auto drawn = drawnArea(explorer.sketcher.drawing())) frame(*drawn);
    return true;
}

void MapWindow::drawControls(Explorer& explorer) {
    if (tools_.drawControls(explorer)) {
        explorer.sketcher.startAfresh(true);
        tools_.brush = Brush::Plain;
        follows_ = false;
        wantsOverlook_ = true;
    }
    std::vector<std::string_view> styles(kMapStyleNames.begin(), kMapStyleNames.end());
    for (const ParameterGroup* group : layerGroups()) styles.push_back(group->name);
    ui::choose("Show", styles, style_);
    if (style_ == static_cast<int>(MapStyle::Biomes)) drawBiomeKey();
    if (follows_) centre_ = explorer.scene.view.pose.block.column();
}

void MapWindow::drawFooter(Explorer& explorer, const MapCanvas& canvas) {
    const ImVec2 square{em(2), 0};
    if (ImGui::Button("+", square)) zoomTo(zoom_ - 1);
    ImGui::SameLine();
    if (ImGui::Button("-", square)) zoomTo(zoom_ + 1);
    ImGui::SameLine();
    ImGui::Checkbox("Follow", &follows_);
    ui::tooltip("Keeps the camera in the middle of the map.");
    ImGui::SameLine();
    if (ImGui::Button("Overlook") || std::exchange(wantsOverlook_, false)) {
        follows_ = false;
        explorer.overlook(canvas.area(), canvas.viewAside());
    }
    ui::tooltip("Flies to where all of this map can be seen.");
    ImGui::SameLine();
    ui::note(fmt::format("{:.3g} km wide", canvas.size.x * canvas.blocksPerUnit / 1000));
}

void MapWindow::steer(Explorer& explorer, const MapCanvas& canvas) {
    const ImGuiIO& io = ImGui::GetIO();
    hovered_ = ImGui::IsItemHovered();
    const bool isToolInput = tools_.steer(explorer, canvas);
    if (ImGui::IsItemActivated()) dragged_ = isToolInput || !ImGui::IsMouseDown(ImGuiMouseButton_Left);
    if (ImGui::IsItemActive() && isToolInput) follows_ = false;
    const bool drags = ImGui::IsMouseDragging(ImGuiMouseButton_Right) ||
                       ImGui::IsMouseDragging(ImGuiMouseButton_Middle) ||
                       (!isToolInput && ImGui::IsMouseDragging(ImGuiMouseButton_Left));
    if (ImGui::IsItemActive() && drags) {
        centre_ = canvas.moved(centre_, -io.MouseDelta.x, -io.MouseDelta.y);
        dragged_ = true;
        follows_ = false;
    }
    if (!hovered_) return;
    const ColumnPos place = canvas.underCursor();
    if (!ImGui::IsItemActive() && !tools_.brush) {
        const Surface surface = surfacesAt(explorer.world.land().wild(), {&place, 1})[0];
        ui::cursorTip(fmt::format("{}, {}, {}\n{}", place.x, surface.y, place.z,
                                  kBiomeNames[static_cast<std::size_t>(surface.biome)]));
    }
    if (ImGui::IsItemDeactivated() && !dragged_) explorer.pilot.travelTo(place);
    if (const int notches = wheel_.add(io.MouseWheel); notches != 0 && !explorer.sketcher.track()) {
        // Zoom about the cursor, so that the place under it does not move.
        const int before = zoom_;
        zoomTo(zoom_ - notches);
        const float growth = std::ldexp(1.0F, zoom_ - before);
        if (!follows_)
            centre_ = canvas.moved(place, -canvas.cursorOffset().x * growth, -canvas.cursorOffset().y * growth);
    }
}

void MapWindow::repaint(Explorer& explorer, const MapCanvas& canvas) {
    explorer.notice.attempt([&] {
        if (auto painted = painting_.take()) {
            picture_.set(painted->image);
            map_ = std::move(painted);
        }
    });
    // The image is larger than the canvas and starts on a coarse grid, so that a small move needs no new image.
    constexpr int kSnap = 32;
    const std::int64_t step = 1 << zoom_;
    const auto samples = [&](float units) {
        return static_cast<int>(units * canvas.blocksPerUnit / static_cast<double>(step)) / kSnap * kSnap + 3 * kSnap;
    };
    const auto first = [&](std::int64_t centre, float units) {
        return (floorDiv(centre, step * kSnap) * kSnap + kSnap / 2 - samples(units) / 2) * step + step / 2;
    };
    const Grid<2> grid{{first(centre_.x, canvas.size.x), first(centre_.z, canvas.size.y)},
                       {samples(canvas.size.x), samples(canvas.size.y)},
                       step};
    if (painting_.isRunning() || !inputs_.changed({explorer.world.edition(), style_, grid.origin, grid.size, step}))
        return;
    painting_.start([terrain = explorer.world.terrain(), style = style_, grid](Progress&) {
        Image image = style < kMapStyles ? paintMap(*terrain, grid, static_cast<MapStyle>(style))
                                         : paintLayer(terrain->settings(), *layerGroups()[style - kMapStyles], grid);
        return MapImage{grid, std::move(image), villagesOn(terrain->land(), grid),
                        lastUnbuiltOn(terrain->land(), grid)};
    });
}

void MapWindow::drawMap(Explorer& explorer, const MapCanvas& canvas) const {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const ImVec2 end{canvas.corner.x + canvas.size.x, canvas.corner.y + canvas.size.y};
    list.PushClipRect(canvas.corner, end, true);
    list.AddRectFilled(canvas.corner, end, kBackdrop);
    if (map_) {
        const Grid<2>& grid = map_->grid;
        const ColumnPos first{grid.origin[0] - grid.step / 2, grid.origin[1] - grid.step / 2};
        list.AddImage(picture_.id(), canvas.toScreen(first),
                      canvas.toScreen({first.x + grid.size[0] * grid.step, first.z + grid.size[1] * grid.step}));
        for (const ColumnPos village : map_->villages) {
            list.AddCircleFilled(canvas.toScreen(village), em(0.24F), kBackdrop);
            list.AddCircleFilled(canvas.toScreen(village), em(0.16F), kAccent);
        }
    }
    const Pose& pose = explorer.scene.view.pose;
    const ImVec2 eye = canvas.toScreen(pose.block.column());
    const auto tip = [&](double turn, float length) {
        const Vector3 way = pose.ahead(turn);
        return ImVec2(eye.x + static_cast<float>(way[0]) * em(length), eye.y + static_cast<float>(way[2]) * em(length));
    };
    list.AddTriangleFilled(tip(0, 1.0F), tip(140, 0.72F), tip(220, 0.72F), kBackdrop);
    list.AddTriangleFilled(tip(0, 0.7F), tip(140, 0.48F), tip(220, 0.48F), IM_COL32_WHITE);
    tools_.drawOver(explorer, canvas);
    if (map_ && !map_->unbuilt.empty()) drawCaption(canvas, map_->unbuilt);
    list.PopClipRect();
}

void MapWindow::draw(Explorer& explorer) {
    if (!begin(explorer)) return;
    drawControls(explorer);
    const ImVec2 room = ImGui::GetContentRegionAvail();
    const MapCanvas canvas{ImGui::GetCursorScreenPos(),
                           {std::max(room.x, 1.0F), std::max(room.y - ImGui::GetFrameHeightWithSpacing(), em(6))},
                           centre_,
                           std::ldexp(16.0, zoom_) / em(1)};
    ImGui::InvisibleButton(
        "map", canvas.size,
        ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight | ImGuiButtonFlags_MouseButtonMiddle);
    repaint(explorer, canvas);
    drawMap(explorer, canvas);
    steer(explorer, canvas);
    drawFooter(explorer, canvas);
    ImGui::End();
}

}  // namespace yonder

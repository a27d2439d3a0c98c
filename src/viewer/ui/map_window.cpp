#include "viewer/ui/map_window.hpp"

#include <fmt/format.h>

#include <cmath>

#include "yonder/look/map_picture.hpp"
#include "yonder/look/noise_pictures.hpp"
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

/// None if there would be too many to tell apart.
std::vector<ColumnPos> villagesOn(const Landscape& land, const Grid<2>& grid) {
    constexpr std::int64_t kMostRegionsAcross = 48;
    const Area area{{grid.origin[0], grid.origin[1]},
                    {grid.origin[0] + grid.size[0] * grid.step, grid.origin[1] + grid.size[1] * grid.step}};
    std::vector<ColumnPos> centres;
    if (std::max(grid.size[0], grid.size[1]) * grid.step > kMostRegionsAcross * land.settings().villages.spacing)
        return centres;
    for (const Village& village : villagesIn(land, area)) centres.push_back(village.centre.column());
    return centres;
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

/// The part of the screen that the map takes, and the places under it.
struct MapWindow::Canvas {
    ImVec2 corner, size;
    ColumnPos centre;
    double blocksPerUnit;

    [[nodiscard]] ImVec2 toScreen(ColumnPos place) const {
        const auto offset = [&](std::int64_t to, std::int64_t from) {
            return static_cast<float>(std::clamp(blocksBetween(from, to) / blocksPerUnit, -1e7, 1e7));
        };
        return {corner.x + size.x / 2 + offset(place.x, centre.x), corner.y + size.y / 2 + offset(place.z, centre.z)};
    }

    [[nodiscard]] ColumnPos moved(ColumnPos from, float right, float down) const {
        const auto along = [&](std::int64_t start, float units) {
            return std::clamp<std::int64_t>(start + std::llround(units * blocksPerUnit), -kHorizontalLimit,
                                            kHorizontalLimit);
        };
        return {along(from.x, right), along(from.z, down)};
    }

    [[nodiscard]] ImVec2 cursorOffset() const {
        return {ImGui::GetMousePos().x - corner.x - size.x / 2, ImGui::GetMousePos().y - corner.y - size.y / 2};
    }
    [[nodiscard]] ColumnPos underCursor() const { return moved(centre, cursorOffset().x, cursorOffset().y); }
};

void MapWindow::drawControls(Explorer& explorer) {
    std::vector<std::string_view> styles(kMapStyleNames.begin(), kMapStyleNames.end());
    for (const ParameterGroup* group : layerGroups()) styles.push_back(group->name);
    ui::choose("Show", styles, style_);
    ImGui::Checkbox("Follow the camera", &follows_);
    ImGui::SameLine(0, em(1));
    ui::note(fmt::format("{} blocks a pixel. Drag, scroll, or click to travel.", 1 << zoom_));
    if (style_ == static_cast<int>(MapStyle::Biomes)) drawBiomeKey();
    if (follows_) centre_ = explorer.scene.view.pose.block.column();
}

void MapWindow::steer(Explorer& explorer, const Canvas& canvas) {
    const ImGuiIO& io = ImGui::GetIO();
    if (ImGui::IsItemActivated()) dragged_ = false;
    if (ImGui::IsItemActive() && ImGui::IsMouseDragging(ImGuiMouseButton_Left)) {
        centre_ = canvas.moved(centre_, -io.MouseDelta.x, -io.MouseDelta.y);
        dragged_ = true;
        follows_ = false;
    }
    if (!ImGui::IsItemHovered()) return;
    const ColumnPos place = canvas.underCursor();
    const Surface surface = surfaceAt(explorer.world.land(), place);
    if (!ImGui::IsItemActive())
        ui::cursorTip(fmt::format("{}, {}, {}\n{}", place.x, surface.y, place.z,
                                  kBiomeNames[static_cast<std::size_t>(surface.biome)]));
    if (ImGui::IsItemDeactivated() && !dragged_) explorer.pilot.travelTo(place);
    if (const int notches = wheel_.add(io.MouseWheel); notches != 0) {
        // The place under the cursor stays there.
        const int zoom = std::clamp(zoom_ - notches, 0, kMaxLevel);
        const float growth = std::ldexp(1.0F, zoom - std::exchange(zoom_, zoom));
        if (!follows_)
            centre_ = canvas.moved(place, -canvas.cursorOffset().x * growth, -canvas.cursorOffset().y * growth);
    }
}

void MapWindow::repaint(Explorer& explorer, const Canvas& canvas) {
    explorer.notice.attempt([&] {
        if (auto sheet = painting_.take()) {
            picture_.set(sheet->image);
            sheet_ = std::move(sheet);
        }
    });
    // Sheets overhang the canvas and start on a coarse grid, so that a small move needs no new one.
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
    if (painting_.isRunning() || !memo_.changed({explorer.world.edition(), style_, grid.origin, grid.size, step}))
        return;
    painting_.start([terrain = explorer.world.terrain(), style = style_, grid](Progress&) {
        Image image = style < kMapStyles ? paintMap(*terrain, grid, static_cast<MapStyle>(style))
                                         : paintLayer(terrain->settings(), *layerGroups()[style - kMapStyles], grid);
        return Sheet{grid, std::move(image), villagesOn(terrain->land(), grid)};
    });
}

void MapWindow::drawSheet(Explorer& explorer, const Canvas& canvas) const {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const ImVec2 end{canvas.corner.x + canvas.size.x, canvas.corner.y + canvas.size.y};
    list.PushClipRect(canvas.corner, end, true);
    list.AddRectFilled(canvas.corner, end, kWell);
    if (sheet_) {
        const Grid<2>& grid = sheet_->grid;
        const ColumnPos first{grid.origin[0] - grid.step / 2, grid.origin[1] - grid.step / 2};
        list.AddImage(picture_.id(), canvas.toScreen(first),
                      canvas.toScreen({first.x + grid.size[0] * grid.step, first.z + grid.size[1] * grid.step}));
        for (const ColumnPos village : sheet_->villages) {
            list.AddCircleFilled(canvas.toScreen(village), em(0.24F), kWell);
            list.AddCircleFilled(canvas.toScreen(village), em(0.16F), kAccent);
        }
    }
    const Pose& pose = explorer.scene.view.pose;
    const ImVec2 eye = canvas.toScreen(pose.block.column());
    const auto tip = [&](double turn, float length) {
        const Vector3 way = Pose{.block = {}, .yaw = pose.yaw + turn}.forward();
        return ImVec2(eye.x + static_cast<float>(way[0]) * em(length), eye.y + static_cast<float>(way[2]) * em(length));
    };
    list.AddTriangleFilled(tip(0, 1.0F), tip(140, 0.72F), tip(220, 0.72F), kWell);
    list.AddTriangleFilled(tip(0, 0.7F), tip(140, 0.48F), tip(220, 0.48F), IM_COL32_WHITE);
    list.PopClipRect();
}

void MapWindow::draw(Explorer& explorer) {
    if (!ui::beginWindow("Map", isOpen, {35, 38})) return;
    drawControls(explorer);
    const ImVec2 room = ImGui::GetContentRegionAvail();
    const Canvas canvas{ImGui::GetCursorScreenPos(),
                        {std::max(room.x, 1.0F), std::max(room.y, 1.0F)},
                        centre_,
                        std::ldexp(16.0, zoom_) / em(1)};
    ImGui::InvisibleButton("map", canvas.size);
    repaint(explorer, canvas);
    drawSheet(explorer, canvas);
    steer(explorer, canvas);
    ImGui::End();
}

}  // namespace yonder

#include "viewer/ui/lab/noise_lab.hpp"
#include "yonder/look/noise_pictures.hpp"

namespace yonder {
namespace {

void drawLayer(TileLayer& layer, std::string_view name, Notice& notice) {
    ImGui::PushID(&layer);
    ImGui::Separator();
    ImGui::AlignTextToFramePadding();
    ui::text(name, kAccent);
    ImGui::SameLine(em(6));
    ImGui::Checkbox("Swap the axes", &layer.swapAxes);
    ui::number("Sample rate", layer.rate, {1, TileLayer::kMaxRate}, notice, "How many cells of noise span the map.");
    ui::number("Threshold", layer.threshold, {0, 1}, notice,
               "It covers the tiles where noise in [0, 1] is above this.");
    ui::number("X offset", layer.offsetX, {-1000, 1000}, notice);
    ui::number("Y offset", layer.offsetY, {-1000, 1000}, notice);
    ImGui::PopID();
}

}  // namespace

bool TilesTab::draw(Explorer& explorer) {
    ui::note(
        "The map starts as ground, and each layer covers the tiles where its noise is above a threshold. The layers "
        "share one noise, so equal settings make them coincide: offsets and swapped axes are the cure.");
    settings_.seed = explorer.settings().seed;
    ui::beginControls();
    ui::number("Width", settings_.width, {1, 256}, explorer.notice);
    ui::number("Height", settings_.height, {1, 256}, explorer.notice);
    for (std::size_t i = 0; i < settings_.layers.size(); ++i)
        drawLayer(settings_.layers[i], kTileNames[i + 1], explorer.notice);
    ui::endControls();

    if (inputs_.changed(settings_)) picture_.set(paintTileMap(settings_, 1));
    const ImVec2 room = ImGui::GetContentRegionAvail();
    const ImVec2 tiles(static_cast<float>(settings_.width), static_cast<float>(settings_.height));
    const float scale = std::max(std::min(room.x / tiles.x, room.y / tiles.y), 1.0F);
    picture_.draw({tiles.x * scale, tiles.y * scale});
    return false;
}

}  // namespace yonder

#include "viewer/ui/seed_browser.hpp"

#include "yonder/look/map_picture.hpp"
#include "yonder/travel/opening_view.hpp"

namespace yonder {
namespace {

constexpr int kPixels = 160, kBlocksPerPixel = 128;

}  // namespace

void SeedBrowser::repaint(Explorer& explorer) {
    WorldSettings settings = explorer.world.land().settings();
    settings.seed = first_;
    if (inputs_.changed(settings)) {
        painting_.discard();
        painted_ = 0;
    }
    const bool fine = explorer.notice.attempt([&] {
        if (const std::optional<Painted> done = painting_.take()) {
            thumbnails_[painted_].picture.set(done->map, true);
            thumbnails_[painted_++].opening = done->opening;
        }
    });
    isOpen = isOpen && fine;
    if (painted_ == kSeeds) return;
    settings.seed += painted_;
    painting_.start([settings](Progress&) {
        constexpr int kHalf = kPixels / 2 * kBlocksPerPixel;
        const Terrain terrain(settings, kPreviewBudget);
        const Pose opening = openingView(terrain.land());
        const Grid<2> grid{{opening.block.x - kHalf, opening.block.z - kHalf}, {kPixels, kPixels}, kBlocksPerPixel};
        return Painted{paintMap(terrain, grid), opening};
    });
}

void SeedBrowser::drawThumbnail(Explorer& explorer, int index, float side) const {
    const std::uint64_t seed = first_ + index;
    const ImVec2 corner = ImGui::GetCursorScreenPos(), end{corner.x + side, corner.y + side};
    ImGui::PushID(index);
    const bool clicked = ImGui::InvisibleButton("seed", {side, side});
    ImGui::PopID();
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(corner, end, kBackdrop);
    if (index < painted_) list.AddImage(thumbnails_[index].picture.id(), corner, end);
    const std::string name = std::to_string(seed);
    list.AddRectFilled({corner.x, end.y - em(1.3F)}, {corner.x + ImGui::CalcTextSize(name.c_str()).x + em(0.7F), end.y},
                       kBackdrop);
    list.AddText({corner.x + em(0.35F), end.y - em(1.15F)}, IM_COL32_WHITE, name.c_str());
    if (seed == explorer.settings().seed || ImGui::IsItemHovered())
        list.AddRect(corner, end, seed == explorer.settings().seed ? kAccent : IM_COL32_WHITE, 0, 0, em(0.15F));
    if (!clicked || index >= painted_) return;
    explorer.settings().seed = seed;
    explorer.pilot.teleport(thumbnails_[index].opening);
}

void SeedBrowser::draw(Explorer& explorer) {
    if (!ui::beginWindow("Seeds", isOpen, {41, 37})) return;
    if (ui::rowButton("Previous", 0, 3, first_ > kSeeds)) first_ -= kSeeds;
    if (ui::rowButton("Shuffle", 1, 3)) first_ = randomSeed();
    if (ui::rowButton("Next", 2, 3)) first_ += kSeeds;
    ui::note("These settings under other seeds, 20,000 blocks across. Click one to go to its middle.");
    repaint(explorer);
    const int across = ui::isNarrow() ? 3 : 4;
    const float gap = ImGui::GetStyle().ItemSpacing.x;
    const float side = std::max((ImGui::GetContentRegionAvail().x + gap) / static_cast<float>(across) - gap, 1.0F);
    for (int index = 0; index < kSeeds; ++index) {
        if (index % across != 0) ImGui::SameLine();
        drawThumbnail(explorer, index, side);
    }
    ImGui::End();
}

}  // namespace yonder

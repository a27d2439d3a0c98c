#include <fmt/format.h>

#include <algorithm>

#include "viewer/ui/panels.hpp"
#include "yonder/noise/simd.hpp"

namespace yonder {

void StatisticsPanel::draw(Explorer& explorer) {
    std::rotate(frameMs_.begin(), frameMs_.begin() + 1, frameMs_.end());
    frameMs_.back() = ImGui::GetIO().DeltaTime * 1000;
    ImGui::PlotLines("##frames", frameMs_.data(), static_cast<int>(frameMs_.size()), 0, nullptr, 0, FLT_MAX,
                     {ImGui::GetContentRegionAvail().x, em(3.5F)});

    const auto row = [](const std::string& name, const std::string& value) {
        ImGui::TextDisabled("%s", name.c_str());
        ImGui::SameLine(em(6.75F));
        ui::text(value);
    };
    const StreamStatus& status = explorer.world.chunks().status();
    const DrawCounts& drawn = explorer.world.renderer().counts();
    row("Frame", fmt::format("{:.1f} ms", frameMs_.back()));
    if (const auto& times = explorer.world.renderer().passTimes()) {
        for (std::size_t pass = 0; pass < times->size(); ++pass)
            row(fmt::format("   {}", kPassNames[pass]), fmt::format("{:.2f} ms", (*times)[pass]));
    } else {
        row("Passes", "this driver gives no times");
    }
    const Scene& scene = explorer.scene;
    row("Quality", fmt::format("{}, at {:.0f}% size in motion", kQualityNames[static_cast<std::size_t>(scene.quality)],
                               100 * scene.scale * profileOf(scene.quality).scale));
    row("Position", formatPlace({explorer.scene.view.pose.block}));
    row("Chunks", fmt::format("{} in {} stacks", status.load.chunks, status.load.stacks));
    row("Queue", fmt::format("{} queued, {} missing", status.queued, status.missing));
    row("Memory", fmt::format("{:.1f} of {} MiB of meshes", static_cast<double>(status.load.bytes) / (1 << 20),
                              LiveWorld::limits().bytes >> 20));
    row("Drawn", fmt::format("{} quads in {} calls", drawn.quads, drawn.calls));
    row("All passes", fmt::format("{} quads", explorer.world.renderer().frameQuads()));
    row("Ledger", fmt::format("{} fingerprints", explorer.world.ledger().size()));
    row("SIMD", fmt::format("{}, {} workers", simdName(activeSimdTarget()), explorer.world.chunks().workerCount()));
    row("OpenGL", rendererName);
}

}  // namespace yonder

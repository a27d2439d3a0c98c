#include <fmt/format.h>

#include "viewer/ui/panels.hpp"

namespace yonder {

void RoundTripWindow::draw(Explorer& explorer) {
    bool isOpen = explorer.proofs.roundTrip() || explorer.proofs.roundTripResult();
    if (!ui::beginWindow("Round trip", isOpen, {explorer.proofs.roundTrip() ? 24.0F : 56.0F, 0})) return;
    if (explorer.proofs.roundTrip()) {
        loaded_ = false;
        ui::note("Flying away until all of this view is evicted, then back by another route.");
        if (ui::progress("trip", explorer.proofs.roundTrip()->share())) isOpen = false;
    } else {
        const RoundTripResult& result = *explorer.proofs.roundTripResult();
        const std::array images{&result.before, &result.after, &result.difference};
        constexpr std::array kCaptions{"Before", "After", "Difference"};
        const float width = (ImGui::GetContentRegionAvail().x - 2 * ImGui::GetStyle().ItemSpacing.x) / 3;
        for (std::size_t i = 0; i < images.size(); ++i) {
            if (!loaded_) pictures_[i].set(*images[i], true);
            if (i > 0) ImGui::SameLine();
            ImGui::BeginGroup();
            pictures_[i].draw(
                {width, width * static_cast<float>(result.before.height) / static_cast<float>(result.before.width)});
            ImGui::TextUnformatted(kCaptions[i]);
            ImGui::EndGroup();
        }
        loaded_ = true;
        ui::text(fmt::format("{}: {} chunks were generated again, {} fingerprints differ, and {} pixels differ.",
                             result.mismatches == 0 ? "The same world" : "Not the same world", result.revisits,
                             result.mismatches, result.changedPixels),
                 result.mismatches == 0 ? kGood : kBad);
    }
    ImGui::End();
    if (!isOpen) explorer.proofs.closeRoundTrip();
}

}  // namespace yonder

#include <imgui.h>

#include "viewer/ui/panels.hpp"

namespace yonder {

void TeleportPrompt::draw(Explorer& explorer) {
    if (!ui::beginWindow("Teleport", isOpen, {24, 0})) return;
    if (ImGui::IsWindowAppearing()) {
        place_ = formatPlace({explorer.scene.view.pose.block});
        ImGui::SetKeyboardFocusHere();
    }
    ImGui::SetNextItemWidth(-FLT_MIN);
    if (ui::input("##place", place_, ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll)) {
        isOpen = !explorer.pilot.teleport(place_);
        if (isOpen) ImGui::SetKeyboardFocusHere(-1);
    } else if (ImGui::IsItemDeactivated()) {
        isOpen = false;
    }
    ui::note("X,Y,Z and Enter. Y may be ~N, N above the ground or sea: try 1e18,~50,0.");
    ImGui::End();
}

}  // namespace yonder

// The text that is drawn over the world: the status line, the notice and the help.

#include <GLFW/glfw3.h>
#include <fmt/format.h>

#include "viewer/platform/desktop.hpp"
#include "viewer/ui/panels.hpp"
#include "viewer/ui/shortcuts.hpp"

namespace yonder {
namespace {

constexpr ImGuiWindowFlags kCaption = ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_AlwaysAutoResize |
                                      ImGuiWindowFlags_NoInputs | ImGuiWindowFlags_NoFocusOnAppearing;

std::string flyingKeys() {
    return keyLabel(GLFW_KEY_W) + keyLabel(GLFW_KEY_A) + keyLabel(GLFW_KEY_S) + keyLabel(GLFW_KEY_D);
}

std::string waysToMove(const Pilot& pilot) {
    if (pilot.isAutomatic()) return fmt::format("Autopilot  ·  {} to stop", keyLabel(GLFW_KEY_F));
    return fmt::format("{} to move  ·  {} to {}", flyingKeys(), keyLabel(GLFW_KEY_K), pilot.walker() ? "fly" : "walk");
}

}  // namespace

void drawStatusLine(Explorer& explorer, bool cursorCaptured) {
    const BlockPos eye = explorer.scene.view.pose.block;
    const ColumnPos place = eye.column();
    const Surface surface = surfacesAt(explorer.world.land().wild(), {&place, 1})[0];  // No frame waits for roads.
    const bool buried = explorer.world.shown().eye.depth > 1 && eye.y < surface.y;
    const std::string_view where = buried ? "underground" : kBiomeNames[static_cast<std::size_t>(surface.biome)];
    ImGui::SetNextWindowPos({em(0.6F), ImGui::GetIO().DisplaySize.y - em(0.45F)}, ImGuiCond_Always, {0, 1});
    ImGui::SetNextWindowBgAlpha(0.8F);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2(em(0.75F), em(0.45F)));
    ImGui::Begin("status", nullptr, kCaption);
    const std::optional<Walker>& walker = explorer.pilot.walker();
    const std::string how = !walker                ? fmt::format("{:.0f} blocks/s", explorer.pilot.camera.speed)
                            : walker->isSwimming() ? "swimming"
                                                   : "on foot";
    ImGui::TextUnformatted(fmt::format("{}, {}, {}   {}   {}", eye.x, eye.y, eye.z, where, how).c_str());
    if (explorer.proofs.isSequential()) {
        if (!ui::isSmallScreen()) ImGui::SameLine(0, em(1.5F));
        ImGui::TextColored(ImGui::ColorConvertU32ToFloat4(kBad), "Sequential RNG: broken on purpose. %s mends it.",
                           desktop::platformTraits().inBrowser ? keyLabel(GLFW_KEY_X).c_str() : "F6");
    } else if (!ui::isSmallScreen()) {
        ImGui::SameLine(0, em(1.5F));
        ImGui::TextDisabled("%s  ·  %s  ·  %s for help", waysToMove(explorer.pilot).c_str(),
                            cursorCaptured ? "Esc frees the mouse" : "click to look around", labelOfHelp().c_str());
    }
    ImGui::End();
    ImGui::PopStyleVar();
}

void drawRockHint(Explorer& explorer) {
    const Scene& shown = explorer.world.shown();
    if (!shown.eye.inRock) return;
    const BlockPos eye = shown.view.pose.block;
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos({screen.x / 2, screen.y * 0.7F}, ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::Begin("rock", nullptr, kCaption);
    ImGui::TextUnformatted(fmt::format("You are inside rock.\nFly {} up, with Space, to the surface.",
                                       surfaceAt(explorer.world.land(), eye.column()).y - eye.y)
                               .c_str());
    ImGui::End();
}

void drawNotice(Notice& notice) {
    if (!notice.isShowing()) return;
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    const float width =
        std::min(ImGui::CalcTextSize(notice.text.c_str()).x + em(1.8F), std::min(em(40), screen.x - em(1.2F)));
    ImGui::SetNextWindowPos({screen.x - em(0.6F), screen.y - em(2.9F)}, ImGuiCond_Always, {1, 1});
    ImGui::SetNextWindowSize({width, 0});
    // The tooltip flag keeps the notice above the other windows.
    ImGui::Begin("notice", nullptr, kCaption | ImGuiWindowFlags_Tooltip);
    ui::text(notice.text, notice.isError ? kBad : 0);
    ImGui::End();
}

void drawHelp(bool& isOpen) {
    if (!ui::beginWindow("Controls", isOpen, {26, 0})) return;
    const auto row = [](const std::string& keys, const char* help) {
        ui::text(keys, kAccent);
        ImGui::SameLine(em(9));
        ui::text(help);
    };
    if (desktop::platformTraits().inBrowser) row("Touch", "Drag to look; the stick and the arrows fly");
    row(flyingKeys() + ", arrows", "Fly or walk");
    row("Space, " + keyLabel(GLFW_KEY_E), "Up, or jump");
    row(keyLabel(GLFW_KEY_C) + ", " + keyLabel(GLFW_KEY_Q), "Down, or dive");
    row("Shift", "Faster");
    row("Wheel", "Speed");
    row("Click, then Esc", "Look around with the mouse");
    row("Right button", "Look around while it is held");
    ImGui::Separator();
    for (const Shortcut& shortcut : shortcuts()) {
        if (const std::string label = shortcut.label(); !label.empty()) row(label, shortcut.help);
    }
    ImGui::End();
}

}  // namespace yonder

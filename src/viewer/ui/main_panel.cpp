#include <fmt/format.h>

#include "viewer/platform/desktop.hpp"
#include "viewer/platform/user_files.hpp"
#include "viewer/ui/panels.hpp"
#include "viewer/ui/widgets/parameter_row.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/io/link.hpp"
#include "yonder/io/world.hpp"

namespace yonder {
namespace {

void drawSeed(Explorer& explorer) {
    WorldFile& world = explorer.editor.world;
    const std::string help = fmt::format("Any 64-bit integer, or a word. It is {}.", world.settings.seed);
    ui::label("Seed", help, ui::kTrailingWidth);
    if (const auto typed = ui::textField("##seed", world.seedText()))
        explorer.notice.accept([&] { world.setSeed(*typed); });
    ui::tooltip(help);
    ImGui::SameLine();
    if (ImGui::Button("Re-roll", {-FLT_MIN, 0})) explorer.editor.rerollSeed();
}

void drawPresets(Explorer& explorer, std::vector<WorldSettings>& presets) {
    const std::vector<std::string_view> names = presetNames();
    while (presets.size() < names.size()) presets.push_back(loadWorld(names[presets.size()]));
    // A world that differs from a preset only in its seed still counts as that preset.
    for (WorldSettings& preset : presets) preset.seed = explorer.settings().seed;
    auto index = static_cast<int>(std::find(presets.begin(), presets.end(), explorer.settings()) - presets.begin());
    if (ui::choose("Preset", names, index, "Replaces the world. Undo brings the old one back."))
        explorer.open(names[index]);
}

void drawRevisits(Explorer& explorer) {
    const RevisitLedger& ledger = explorer.world.ledger();
    ui::label("Revisits",
              "Chunks that were thrown away and then generated again. Each is compared with its first fingerprint.");
    if (ledger.revisits() == 0) {
        ui::note("none yet: fly away and back");
    } else {
        ui::text(fmt::format("{} chunks, {} mismatches", ledger.revisits(), ledger.mismatches()),
                 ledger.mismatches() == 0 ? kGood : kBad);
    }
    if (const double coarsening = explorer.world.chunks().status().coarsening; coarsening > 1) {
        ui::text(fmt::format("To fit in memory, detail is {:.1f} and not {:g}.",
                             explorer.scene.view.detail * coarsening, explorer.scene.view.detail),
                 kAccent);
    }
}

/// Copies a link to the clipboard. If the world is too large for a link, offers to save it as a file.
void copyLink(Explorer& explorer, FileDialog& files) {
    const bool copied = explorer.notice.attempt([&] {
        const std::string link =
            formatLink(explorer.editor.world.sharedFrom({explorer.scene.view.pose, explorer.scene.hour}));
        ImGui::SetClipboardText((desktop::pageAddress() + '#' + link).c_str());
        explorer.notice.say("Copied a link to this world and this view.");
    });
    if (!copied) files.askToSave(explorer);
}

void drawFileButtons(Explorer& explorer, FileDialog& files) {
    if (ui::rowButton("Open", 0, 3)) files.askToOpen(explorer);
    if (ui::rowButton("Save", 1, 3)) files.save(explorer);
    if (ui::rowButton("Save as", 2, 3)) files.askToSave(explorer);
    if (!desktop::platformTraits().inBrowser && ui::rowButton("Restore the last unsaved world", 0, 1)) {
        const auto latest = latestUnsavedWorld(explorer.files.unsavedCopy());
        latest ? static_cast<void>(explorer.open(*latest)) : explorer.notice.say("There is none.");
    }
    const std::string name =
        explorer.editor.file().empty() ? "No file yet" : textOfPath(explorer.editor.file().filename());
    ui::note(name + (explorer.editor.hasUnsavedChanges() ? ", with unsaved changes." : ".") +
             " You can also drop a world file, a screenshot, or a picture of your own map on the window.");
}

}  // namespace

void drawMainPanel(Explorer& explorer, Panels& panels) {
    ImGui::SetNextWindowPos({em(0.6F), em(0.6F)});
    ImGui::SetNextWindowCollapsed(ui::isSmallScreen(), ImGuiCond_Once);
    const float width = std::clamp(ImGui::GetIO().DisplaySize.x - em(1.2F), em(12), em(22));
    ImGui::SetNextWindowSizeConstraints({width, 0}, {width, std::max(ImGui::GetIO().DisplaySize.y - em(3.4F), em(4))});
    panels.mainIsOpen = ImGui::Begin(
        ui::kMainPanel, nullptr,
        ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBringToFrontOnFocus);
    // On a touch screen the collapse arrow is too small to hit, so the whole title bar does its job.
    if (desktop::platformTraits().inBrowser && ImGui::IsItemClicked() && !ImGui::IsAnyItemHovered())
        ImGui::SetWindowCollapsed(panels.mainIsOpen);
    if (panels.mainIsOpen) {
        drawSeed(explorer);
        ui::parameterRow(explorer.settings(), findParameter("height.octaves"), explorer.notice,
                         &explorer.editor.saved().settings);
        drawPresets(explorer, panels.presets);
        drawRevisits(explorer);
        ImGui::Spacing();
        if (ui::rowButton("Draw a map", 0, 2)) panels.map.startDrawing();
        ui::tooltip("Draw your own land on the map.");
        if (ui::rowButton("Write a formula", 1, 2)) panels.formulas.toggleToWrite();
        ui::tooltip("Compose your own land from noises, or start from a recipe.");
        panels.map.isOpen ^= ui::rowButton("Map", 0, 5);
        panels.seeds.isOpen ^= ui::rowButton("Seeds", 1, 5);
        panels.lab.isOpen ^= ui::rowButton("Noise", 2, 5);
        panels.exports.isOpen ^= ui::rowButton("Export", 3, 5);
        panels.helpIsOpen ^= ui::rowButton("Help", 4, 5);
        if (desktop::platformTraits().inBrowser && ui::rowButton("Copy link", 0, 1)) copyLink(explorer, panels.files);
        ImGui::Spacing();
        if (ImGui::CollapsingHeader("Layers")) panels.layers.draw(explorer);
        if (ImGui::CollapsingHeader("View")) drawViewPanel(explorer);
        if (ImGui::CollapsingHeader("Travel")) panels.travel.draw(explorer);
        if (ImGui::CollapsingHeader("Proof")) drawProofPanel(explorer);
        if (ImGui::CollapsingHeader("File")) drawFileButtons(explorer, panels.files);
        if (ImGui::CollapsingHeader("Statistics")) panels.statistics.draw(explorer);
    }
    ImGui::End();
}

}  // namespace yonder

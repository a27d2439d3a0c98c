#include "viewer/app/status_file.hpp"

#include <imgui.h>

#include <imgui_internal.h>
#include <algorithm>

#include <fstream>
#include <nlohmann/json.hpp>

#include "yonder/base/system.hpp"
#include "yonder/base/unicode.hpp"

namespace yonder {

namespace {

/// How far any window reaches past the right or the bottom of the screen.
float overhangOfWindows() {
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    float most = 0;
    for (const ImGuiWindow* window : ImGui::GetCurrentContext()->Windows) {
        if (!window->Active || window->Hidden ||
            (window->Flags & (ImGuiWindowFlags_ChildWindow | ImGuiWindowFlags_Tooltip)) != 0)
            continue;
        most = std::max({most, window->Pos.x + window->Size.x - screen.x, window->Pos.y + window->Size.y - screen.y});
    }
    return most;
}

}  // namespace

StatusFile::StatusFile() {
    path_ = pathFromText(os::environment("YONDER_TEST_STATUS").value_or(""));
}

void StatusFile::write(Explorer& explorer, const Input& input, const Panels& panels, bool idle) {
    if (path_.empty()) return;
    std::rotate(marks_.begin(), marks_.begin() + 1, marks_.end());
    marks_.back() = input.marks();
    const StreamView& view = explorer.scene.view;
    nlohmann::json status{{"frames", ++frames_},
                          {"at", formatPlace(view.pose)},
                          {"look", formatLook(view.pose)},
                          {"width", view.width},
                          {"quality", explorer.scene.quality},
                          {"bookmarks", explorer.editor.world.bookmarks.size()},
                          {"strokes", explorer.sketcher.drawing().strokes.size()},
                          {"picture", explorer.sketcher.drawing().picture.has_value()},
                          {"formula", explorer.settings().formulas.height},
                          {"unfinished", explorer.formulas.unfinished().size()},
                          {"mesh_bytes", explorer.world.chunks().status().load.bytes},
                          {"font_size", ImGui::GetFontSize()},
                          {"seed", explorer.settings().seed},
                          {"octaves", explorer.settings().height.layer.noise.octaves},
                          {"idle", idle},
                          {"marks", marks_.front()},
                          {"quads", explorer.world.renderer().counts().quads},
                          {"revisits", explorer.world.ledger().revisits()},
                          {"mismatches", explorer.world.ledger().mismatches()},
                          {"walking", explorer.pilot.walker().has_value()},
                          {"captured", input.isCaptured()},
                          {"help", panels.helpIsOpen},
                          {"asks_to_quit", panels.quit.isOpen()},
                          {"seeds", panels.seeds.isOpen},
                          {"map", panels.map.isOpen},
                          {"map_zoom", panels.map.zoom()},
                          {"overhang", overhangOfWindows()},

                          {"typing", ImGui::GetIO().WantTextInput},
                          {"notice", explorer.notice.text},
                          {"notice_shown", explorer.notice.isShowing()}};
    status["draft"] = explorer.pictureDraft.isOpen();
    if (const auto& reading = explorer.pictureDraft.reading(); reading && reading->imported) {
        status["draft_kind"] = kPictureKindNames[static_cast<std::size_t>(reading->imported->kind)];
        status["draft_doubt"] = reading->imported->doubt.has_value();
    }
    if (const auto& trip = explorer.proofs.roundTripResult()) {
        status["trip"] = {
            {"pixels", trip->changedPixels}, {"revisits", trip->revisits}, {"mismatches", trip->mismatches}};
    }
    const std::filesystem::path draft = std::filesystem::path(path_) += ".part";
    std::ofstream(draft) << status.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
    os::replaceFile(path_, draft);
}

}  // namespace yonder

#include <fmt/format.h>
#include <imgui.h>

#include "viewer/explorer/view_command_line.hpp"
#include "viewer/ui/panels.hpp"
#include "yonder/base/text.hpp"
#include "yonder/travel/search.hpp"

namespace yonder {

void TravelPanel::draw(Explorer& explorer) {
    const Pose& pose = explorer.scene.view.pose;
    ui::label("Position", "Type X,Y,Z to teleport. Y may be ~N, N above the ground or water.");
    if (const auto typed = ui::textField("##position", formatPlace({pose.block}))) explorer.pilot.teleport(*typed);
    ui::number("Speed", explorer.pilot.camera.speed, {FlyCamera::kSlowest, FlyCamera::kFastest}, explorer.notice,
               "Blocks a second. The wheel changes it too.");
    bool walking = explorer.pilot.walker().has_value();
    if (ImGui::Checkbox("Walk", &walking)) explorer.pilot.toggleWalking();
    ui::tooltip("Drops to the ground. Up jumps or swims, and down dives.");
    ImGui::SameLine();
    bool automatic = explorer.pilot.isAutomatic();
    if (ImGui::Checkbox("Autopilot", &automatic)) explorer.pilot.toggleAutopilot();
    ImGui::SameLine();
    ImGui::Checkbox("Through rock", &explorer.pilot.camera.throughRock);
    ui::tooltip("Otherwise flight slides along the ground, and enters only caves.");
    if (ui::rowButton("Follow the river", 0, 2)) explorer.pilot.followRiver();
    ui::tooltip("Flies down the river that this place drains to, as far as its mouth.");
    if (ui::rowButton("Follow the road", 1, 2)) explorer.pilot.followRoad();
    ui::tooltip("Flies along the nearest road, from one settlement to the next.");

    constexpr std::array kJumps{std::pair("Origin", "0"), std::pair("10^6", "1e6"), std::pair("10^9", "1e9"),
                                std::pair("10^12", "1e12"), std::pair("10^18", "1e18")};
    for (int i = 0; i < std::ssize(kJumps); ++i) {
        if (ui::rowButton(kJumps[i].first, i, kJumps.size()))
            explorer.pilot.teleport(fmt::format("{0},~120,{0}", kJumps[i].second));
    }
    const Terrain* terrain = explorer.world.terrain().get();
    const std::vector<std::string_view> names = searchableNames(terrain);
    if (sought_ >= std::ssize(names)) sought_ = 0;  // Another world may have fewer.
    ui::choose("Nearest", names, sought_);
    const bool searching = explorer.pilot.isSearching();
    const SearchTarget what = parseSearchTarget(names[sought_], terrain);
    if (ui::rowButton(searching ? "Searching...###find" : "Go there###find", 0, 2, !searching))
        explorer.pilot.goToNearest(what);
    if (ui::rowButton("Next", 1, 2, !searching && explorer.pilot.hasBeenTo(what))) explorer.pilot.goToNext();
    ui::tooltip("The next nearest to where you began.");

    drawBookmarks(explorer);
    if (ui::rowButton("Copy as command", 0, 2)) {
        explorer.notice.attempt([&] {
            ImGui::SetClipboardText(commandLineFor(explorer.editor.world, explorer.scene).c_str());
            explorer.notice.say("Copied a command line that opens this view.");
        });
    }
    if (ui::rowButton("Screenshot", 1, 2)) explorer.files.takeScreenshot();
}

void TravelPanel::drawBookmarks(Explorer& explorer) {
    std::vector<Bookmark>& bookmarks = explorer.editor.world.bookmarks;
    ImGui::Separator();
    ui::label("Bookmark", "Bookmarks are saved with the world.", ui::kTrailingWidth);
    const bool entered = ui::input("##name", bookmarkName_, ImGuiInputTextFlags_EnterReturnsTrue, "name this place");
    ImGui::SameLine();
    if (ImGui::Button("Add", {-FLT_MIN, 0}) || entered) {
        if (bookmarks.size() == kMaxBookmarks || bookmarkName_.size() > kMaxBookmarkName) {
            explorer.notice.complain(fmt::format("a world holds {} bookmarks, with names of up to {} bytes",
                                                 kMaxBookmarks, kMaxBookmarkName));
        } else {
            bookmarks.push_back(
                {trim(bookmarkName_).empty() ? fmt::format("Place {}", bookmarks.size() + 1) : bookmarkName_,
                 explorer.scene.view.pose});
            bookmarkName_.clear();
        }
    }
    for (int i = 0; i < std::ssize(bookmarks); ++i) {
        ImGui::PushID(i);
        if (ImGui::SmallButton("Go")) explorer.pilot.teleport(bookmarks[i].pose);
        ImGui::SameLine();
        const bool removed = ImGui::SmallButton("Remove");
        ImGui::SameLine();
        ui::text(bookmarks[i].name);
        if (removed) bookmarks.erase(bookmarks.begin() + i--);
        ImGui::PopID();
    }
    ImGui::Separator();
}

}  // namespace yonder

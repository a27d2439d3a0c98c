#include "viewer/ui/widgets/widgets.hpp"

#include <gtest/gtest.h>
#include <imgui_internal.h>

#include <functional>

namespace yonder {
namespace {

/// ImGui, with no screen.
struct Widgets : testing::Test {
    Widgets() {
        ImGui::CreateContext();
        ImGui::GetIO().IniFilename = nullptr;
        ImGui::GetIO().Fonts->Build();
    }
    ~Widgets() override { ImGui::DestroyContext(); }

    static void layOut(ImVec2 screen, const std::function<void()>& widgets) {
        ImGui::GetIO().DisplaySize = screen;
        for (int frame = 0; frame < 4; ++frame) {
            ImGui::NewFrame();
            widgets();
            ImGui::EndFrame();
        }
    }

    static ImRect placeOf(const char* title) { return ImGui::FindWindowByName(title)->Rect(); }
};

TEST_F(Widgets, ATooltipLeavesItsWholeRowInSight) {
    for (const auto& [width, top] : {std::pair(1200.0F, 10.0F), {320, 10}, {320, 540}}) {
        ImRect row;
        double value = 3;
        Notice notice;
        ImGui::GetIO().MousePos = {150, top + 15};
        layOut({width, 600}, [&, y = top] {
            ImGui::SetNextWindowPos({10, y});
            ImGui::SetNextWindowSize({300, 50});
            ImGui::Begin("panel", nullptr, ImGuiWindowFlags_NoTitleBar);
            ui::number("Size", value, {0, 9}, notice,
                       "Some words of help, which are enough to fill more than one line of a tooltip.");
            row = {10, ImGui::GetItemRectMin().y, 310, ImGui::GetItemRectMax().y};
            ImGui::End();
        });
        ASSERT_TRUE(ImGui::FindWindowByName("##Tooltip_00")->Active);
        EXPECT_FALSE(placeOf("##Tooltip_00").Overlaps(row)) << width << ' ' << top;
        EXPECT_TRUE(ImRect(0, 0, width, 600).Contains(placeOf("##Tooltip_00"))) << width << ' ' << top;
    }
}

TEST_F(Widgets, WindowsOpenBesideThePanelAndLeaveEachOthersTitlesInSight) {
    bool isOpen = true;
    layOut({1200, 700}, [&] {
        for (const char* title : {"first", "second"}) {
            if (ui::beginWindow(title, isOpen, {30, 20})) ImGui::End();
        }
    });
    const float letter = ImGui::GetIO().Fonts->Fonts[0]->CalcTextSizeA(13, 100, 0, "a").y;
    EXPECT_GT(placeOf("first").Min.x, 22.6F * letter);
    EXPECT_GT(placeOf("second").Min.y, placeOf("first").Min.y + letter);
}

}  // namespace
}  // namespace yonder

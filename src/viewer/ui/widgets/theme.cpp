#include "viewer/ui/widgets/theme.hpp"

#include <cmath>

namespace yonder {
namespace {

void loadFont(float pixels) {
    // Latin, Greek, Cyrillic, and punctuation.
    static constexpr ImWchar kLetters[] = {0x20, 0x17F, 0x370, 0x4FF, 0x2010, 0x2026, 0};
    ImFontConfig config;
    config.FontDataOwnedByAtlas = false;
    ImGui::GetIO().Fonts->Clear();
    if (fontFiles().empty()) {
        ImFontConfig plain;
        plain.SizePixels = pixels * 13 / 16;  // ImGui's own font is wide, and is crisp at multiples of 13 pixels.
        ImGui::GetIO().Fonts->AddFontDefault(&plain);
        return;
    }
    const std::string_view font = fontFiles().front().bytes;
    ImGui::GetIO().Fonts->AddFontFromMemoryTTF(const_cast<char*>(font.data()), static_cast<int>(font.size()), pixels,
                                               &config, kLetters);
}

void paint(ImGuiStyle& style) {
    const auto set = [&](ImU32 colour, std::initializer_list<ImGuiCol> parts) {
        for (const ImGuiCol part : parts) style.Colors[part] = ImGui::ColorConvertU32ToFloat4(colour);
    };
    ImGui::StyleColorsDark(&style);
    set(IM_COL32(232, 236, 242, 255), {ImGuiCol_Text});
    set(IM_COL32(156, 168, 184, 255), {ImGuiCol_TextDisabled});
    set(IM_COL32(20, 25, 33, 244), {ImGuiCol_WindowBg, ImGuiCol_TitleBg, ImGuiCol_TitleBgCollapsed});
    set(IM_COL32(28, 34, 45, 252), {ImGuiCol_PopupBg, ImGuiCol_TitleBgActive});
    set(IM_COL32(41, 50, 64, 255), {ImGuiCol_FrameBg, ImGuiCol_Header, ImGuiCol_Tab});
    set(IM_COL32(52, 68, 90, 255),
        {ImGuiCol_Button, ImGuiCol_FrameBgHovered, ImGuiCol_HeaderHovered, ImGuiCol_Separator, ImGuiCol_ResizeGrip});
    set(IM_COL32(68, 96, 132, 255), {ImGuiCol_ButtonHovered, ImGuiCol_FrameBgActive, ImGuiCol_HeaderActive,
                                     ImGuiCol_TabHovered, ImGuiCol_TabActive});
    set(IM_COL32(0, 0, 0, 0), {ImGuiCol_ScrollbarBg});
    set(IM_COL32(196, 142, 60, 255), {ImGuiCol_SliderGrab, ImGuiCol_ButtonActive, ImGuiCol_PlotHistogram});
    set(kAccent, {ImGuiCol_CheckMark, ImGuiCol_SliderGrabActive, ImGuiCol_PlotLines});
}

}  // namespace

void applyTheme(float scale, float pixelsPerUnit) {
    loadFont(std::round(16 * scale));
    ImGui::GetIO().FontGlobalScale = 1 / pixelsPerUnit;
    ImGuiStyle style;
    paint(style);
    style.WindowPadding = {12, 10};
    style.FramePadding = {7, 4};
    style.ItemSpacing = {6, 5};
    style.WindowRounding = style.PopupRounding = 7;
    style.FrameRounding = style.GrabRounding = style.TabRounding = style.ChildRounding = 4;
    style.WindowBorderSize = 0;
    style.ScrollbarSize = 11;
    style.GrabMinSize = 9;
    style.IndentSpacing = 8;
    style.ScaleAllSizes(scale / pixelsPerUnit);
    ImGui::GetStyle() = style;
}

}  // namespace yonder

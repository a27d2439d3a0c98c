#pragma once

#include <imgui.h>

#include <span>

#include "yonder/base/embedded_file.hpp"

namespace yonder {

inline constexpr ImU32 kAccent = IM_COL32(242, 178, 76, 255);
inline constexpr ImU32 kGood = IM_COL32(120, 214, 130, 255);
inline constexpr ImU32 kBad = IM_COL32(255, 118, 104, 255);
inline constexpr ImU32 kBlue = IM_COL32(104, 180, 245, 255);
inline constexpr ImU32 kFaint = IM_COL32(255, 255, 255, 46);
inline constexpr ImU32 kBackdrop = IM_COL32(8, 11, 16, 235);

/// The embedded font. The list is empty if the build found no font.
std::span<const EmbeddedFile> fontFiles();

/// Sets the font, colours and sizes for a screen that is `scale` times as dense as usual. `pixelsPerUnit` is over 1 on
/// systems that measure windows in units larger than a pixel.
void applyTheme(float scale, float pixelsPerUnit);

/// Lengths in the panels are multiples of the font's size, so that they scale with it.
inline float em(float count) {
    return count * ImGui::GetFontSize();
}

}  // namespace yonder

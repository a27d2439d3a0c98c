#include "viewer/ui/widgets/widgets.hpp"

#include <fmt/format.h>
#include <imgui.h>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <utility>
#include <vector>

#include "viewer/platform/desktop.hpp"
#include "viewer/render/common/bindings.hpp"
#include "yonder/base/text.hpp"

namespace yonder::ui {
namespace {

constexpr float kLabelWidth = 6, kTooltipWidth = 22;
constexpr float kPlotMargin = 0.92F;

/// Returns a window's place in the cascade: the lowest number that no other open window has. A window keeps its number
/// for as long as it is open.
int slotOf(std::string_view title) {
    struct Slot {
        std::string title;
        int lastFrame;
    };
    static std::vector<Slot> slots;
    const int frame = ImGui::GetFrameCount();
    const auto isFree = [&](const Slot& slot) { return slot.lastFrame != frame && slot.lastFrame != frame - 1; };
    auto own = std::find_if(slots.begin(), slots.end(),
                            [&](const Slot& slot) { return slot.title == title && !isFree(slot); });
    if (own == slots.end()) own = std::find_if(slots.begin(), slots.end(), isFree);
    if (own == slots.end()) own = slots.emplace(own);
    *own = {std::string(title), frame};
    return static_cast<int>(own - slots.begin());
}

/// Places the next window beside the main panel, a step down from any other open window. A window that would leave only
/// a strip of the panel showing covers all of it.
void placeWindow(std::string_view title, ImVec2 size, Side side) {
    constexpr float kMargin = 0.6F, kBesideThePanel = 23.2F, kNarrowest = 28, kStep = 1.4F, kStatusLine = 3.4F;
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    const float room = screen.x - em(kBesideThePanel);
    const bool shrinks = size.y > 0 && room >= em(kNarrowest);
    float width = std::min(em(size.x), shrinks ? room : screen.x);
    if (screen.x - width < em(4)) width = screen.x;
    const float step = em(kStep) * static_cast<float>(slotOf(title));
    const float left = side == Side::Right ? std::max(screen.x - width - em(kMargin), em(kBesideThePanel))
                                           : em(kBesideThePanel) + step;
    ImGui::SetNextWindowPos({std::min(left, screen.x - width), em(kMargin) + step}, ImGuiCond_Appearing);
    ImGui::SetNextWindowSize({width, em(size.y)}, size.y > 0 ? ImGuiCond_FirstUseEver : ImGuiCond_Always);
    ImGui::SetNextWindowSizeConstraints(
        {em(12), em(3)}, {std::max(screen.x, em(12)), std::max(screen.y - em(kStatusLine) - step, em(3))});
}

/// Moves the current window back on screen after it has grown, or the screen has shrunk or turned. The user may still
/// drag it half off.
void keepOnScreen() {
    const ImVec2 screen = ImGui::GetIO().DisplaySize, size = ImGui::GetWindowSize(), place = ImGui::GetWindowPos();
    const ImVec2 last{std::max(screen.x - size.x, 0.0F), std::max(screen.y - size.y, 0.0F)};
    ImGuiStorage& known = *ImGui::GetStateStorage();
    const float lastX = std::exchange(*known.GetFloatRef(ImGui::GetID("last x")), last.x);
    const float lastY = std::exchange(*known.GetFloatRef(ImGui::GetID("last y")), last.y);
    if (ImGui::IsAnyMouseDown() && ImGui::IsWindowFocused(ImGuiFocusedFlags_ChildWindows)) return;
    if (last.x < lastX || last.y < lastY) ImGui::SetWindowPos({std::min(place.x, last.x), std::min(place.y, last.y)});
}

/// Places a tooltip so that it does not hide the last item's row: beside the window, or else over or under the row.
void placeTooltip(std::string_view words) {
    const ImVec2 screen = ImGui::GetIO().DisplaySize, padding = ImGui::GetStyle().WindowPadding;
    const ImVec2 text =
        ImGui::CalcTextSize(words.data(), words.data() + words.size(), false, em(kTooltipWidth) - padding.x);
    const ImVec2 size{text.x + 2 * padding.x, text.y + 2 * padding.y};
    const float gap = em(0.3F), beside = ImGui::GetWindowPos().x + ImGui::GetWindowWidth() + gap;
    const float top = ImGui::GetItemRectMin().y, bottom = ImGui::GetItemRectMax().y;
    if (beside + size.x <= screen.x)
        return ImGui::SetNextWindowPos({beside, std::max(std::min(top, screen.y - size.y), 0.0F)});
    const float left = std::max(std::min(ImGui::GetWindowPos().x, screen.x - size.x), 0.0F);
    const bool under = bottom + gap + size.y <= screen.y || top < screen.y - bottom;
    ImGui::SetNextWindowPos({left, under ? bottom + gap : top - gap}, ImGuiCond_Always, {0, under ? 0.0F : 1.0F});
}

}  // namespace

namespace {

bool wasPressed(ImGuiKey key) {
#if IMGUI_VERSION_NUM < 18700
    return ImGui::IsKeyPressed(ImGui::GetKeyIndex(key), false);
#else
    return ImGui::IsKeyPressed(key, false);
#endif
}

}  // namespace

bool wasEscapePressed() {
    return wasPressed(ImGuiKey_Escape);
}

bool wasEnterPressed() {
    return wasPressed(ImGuiKey_Enter);
}

bool isNarrow() {
    return ImGui::GetWindowWidth() < em(36);
}

bool isSmallScreen() {
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    return desktop::platformTraits().inBrowser && std::min(screen.x, screen.y) < em(32);
}

void beginControls() {
    ImGui::BeginChild("controls",
                      isNarrow() ? ImVec2(0, ImGui::GetContentRegionAvail().y * 0.45F) : ImVec2(em(20.5F), 0));
}

void endControls() {
    ImGui::EndChild();
    if (!isNarrow()) ImGui::SameLine(0, em(1));
}

std::string titleOf(std::string_view name) {
    std::string title(name);
    std::replace(title.begin(), title.end(), '_', ' ');
    title[0] = static_cast<char>(title[0] - 'a' + 'A');
    return title;
}

void text(std::string_view words, ImU32 colour) {
    ImGui::PushStyleColor(ImGuiCol_Text, colour != 0 ? colour : ImGui::GetColorU32(ImGuiCol_Text));
    ImGui::PushTextWrapPos();
    ImGui::TextUnformatted(words.data(), words.data() + words.size());
    ImGui::PopTextWrapPos();
    ImGui::PopStyleColor();
}

void note(std::string_view words) {
    text(words, ImGui::GetColorU32(ImGuiCol_TextDisabled));
}

void tooltip(std::string_view words) {
    if (words.empty() || !ImGui::IsItemHovered() || ImGui::IsAnyItemActive()) return;
    placeTooltip(words);
    cursorTip(words);
}

void cursorTip(std::string_view words) {
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(em(kTooltipWidth));
    ImGui::TextUnformatted(words.data(), words.data() + words.size());
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
}

void label(std::string_view name, std::string_view help, float spare) {
    const float start = ImGui::GetCursorPosX();
    ImGui::AlignTextToFramePadding();
    ImGui::TextUnformatted(name.data(), name.data() + name.size());
    tooltip(help);
    ImGui::SameLine();
    ImGui::SetCursorPosX(start + em(kLabelWidth));
    ImGui::SetNextItemWidth(ImGui::GetContentRegionAvail().x - em(spare));
}

bool input(const char* id, std::string& value, ImGuiInputTextFlags flags, const char* hint) {
    const auto resize = [](ImGuiInputTextCallbackData* edit) {
        auto& edited = *static_cast<std::string*>(edit->UserData);
        edited.resize(edit->BufTextLen);
        edit->Buf = edited.data();
        return 0;
    };
    return ImGui::InputTextWithHint(id, hint, value.data(), value.capacity() + 1,
                                    flags | ImGuiInputTextFlags_CallbackResize, resize, &value);
}

std::optional<std::string> textField(const char* id, const std::string& value) {
    // Only one field is edited at a time.
    static ImGuiID edited = 0;
    static std::string draft;
    const ImGuiID self = ImGui::GetID(id);
    std::string shown = edited == self ? draft : value;
    if (input(id, shown, ImGuiInputTextFlags_AutoSelectAll)) {
        edited = self;
        draft = shown;
    }
    if (edited != self || ImGui::IsItemActive()) return std::nullopt;
    edited = 0;
    return draft == value ? std::nullopt : std::optional(draft);
}

bool rowButton(const char* name, int index, int count, bool enabled) {
    if (index > 0) ImGui::SameLine();
    const auto left = static_cast<float>(count - index);
    ImGui::BeginDisabled(!enabled);
    const bool pressed = ImGui::Button(
        name, {(ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ItemSpacing.x * (left - 1)) / left, 0});
    ImGui::EndDisabled();
    return pressed;
}

bool choose(std::string_view name, std::span<const std::string_view> choices, int& index, std::string_view help) {
    label(name, help);
    const std::string shown(index >= 0 && index < std::ssize(choices) ? choices[index] : "(your own)");
    if (!ImGui::BeginCombo(fmt::format("##{}", name).c_str(), shown.c_str(), ImGuiComboFlags_HeightLarge)) {
        tooltip(help);
        return false;
    }
    bool chosen = false;
    for (int i = 0; i < std::ssize(choices); ++i) {
        if (!ImGui::Selectable(std::string(choices[i]).c_str(), i == index)) continue;
        index = i;
        chosen = true;
    }
    if (wasEscapePressed()) ImGui::CloseCurrentPopup();
    ImGui::EndCombo();
    return chosen;
}

bool slider(double& value, Range range) {
    // The handle moves along asinh(value / knee): evenly near zero, and by ratios far from it.
    const bool wide = range.high >= 10000 || (range.low > 0 && range.high / range.low >= 50 && !range.whole);
    const double knee = !wide ? range.high * 1000 : range.low > 0 ? range.low : 100;
    const double low = std::asinh(range.low / knee), high = std::asinh(range.high / knee);
    auto place = static_cast<float>((std::asinh(value / knee) - low) / (high - low));
    if (!ImGui::SliderFloat("##slider", &place, 0, 1, "", ImGuiSliderFlags_NoInput | ImGuiSliderFlags_NoRoundToFormat))
        return false;

    // Round to three digits, which is as finely as a hand can choose, and keeps world files tidy.
    const double exact = std::sinh(low + place * (high - low)) * knee;
    const double unit =
        std::pow(10.0, std::floor(std::log10(wide ? std::max(std::abs(exact), 1.0) : range.high - range.low)) - 2);
    const double rounded = range.whole ? std::round(exact)
                           : unit < 1  ? std::round(exact / unit) / std::round(1 / unit)
                                       : std::round(exact / unit) * unit;
    value = std::clamp(rounded, range.low, range.high);
    return true;
}

bool number(std::string_view name, double& value, Range range, Notice& notice, std::string_view help) {
    ImGui::PushID(name.data(), name.data() + name.size());
    label(name, help, kTrailingWidth);
    bool changed = slider(value, range);
    tooltip(help);
    ImGui::SameLine();
    ImGui::SetNextItemWidth(-FLT_MIN);
    if (const auto typed = textField("##value", fmt::format("{:.7g}", value))) {
        changed = notice.accept([&] {
            value =
                range.whole
                    ? static_cast<double>(parseInteger(name, *typed, std::llround(range.low), std::llround(range.high)))
                    : parseNumber(name, *typed, range.low, range.high);
        });
    }
    ImGui::PopID();
    return changed;
}

bool progress(const char* id, float share) {
    ImGui::PushID(id);
    ImGui::ProgressBar(share, {ImGui::GetContentRegionAvail().x - em(4.6F), 0});
    ImGui::SameLine();
    const bool cancelled = ImGui::Button("Cancel", {-FLT_MIN, 0});
    ImGui::PopID();
    return cancelled;
}

bool beginWindow(const char* title, bool& isOpen, ImVec2 size, Side side) {
    if (!isOpen) return false;
    placeWindow(title, size, side);
    if (ImGui::Begin(title, &isOpen, ImGuiWindowFlags_NoCollapse | (size.y > 0 ? 0 : ImGuiWindowFlags_NoResize))) {
        keepOnScreen();
        // Esc closes the window, unless a field is being edited or a list is open.
        if (wasEscapePressed() && ImGui::IsWindowFocused(ImGuiFocusedFlags_ChildWindows) && !ImGui::IsAnyItemActive() &&
            !ImGui::IsPopupOpen(nullptr, ImGuiPopupFlags_AnyPopup))
            isOpen = false;
        return true;
    }
    ImGui::End();
    return false;
}

void SideDock::place() {
    const ImVec2 screen = screen_ = ImGui::GetIO().DisplaySize;
    const float top = isSmallScreen() && screen.y > screen.x ? screen.y * 0.28F : em(2.8F);
    ImGui::SetWindowPos({em(0.6F), top});
    ImGui::SetWindowSize({std::min(em(26), screen.x - em(1.2F)), std::min(screen.y - top - em(2.6F), em(44))});
}

bool SideDock::dock() {
    place();
    ImGui::SetWindowCollapsed(kMainPanel, true);
    return !std::exchange(isDocked_, true);
}

void SideDock::followScreen() {
    const ImVec2 screen = ImGui::GetIO().DisplaySize;
    if (isDocked_ && (screen.x != screen_.x || screen.y != screen_.y)) place();
}

bool SideDock::undock() {
    if (isDocked_) ImGui::SetWindowCollapsed(kMainPanel, isSmallScreen());
    return std::exchange(isDocked_, false);
}

void Picture::set(const Image& image, bool smooth) {
    bindTexture(Unit::Scratch, GL_TEXTURE_2D, texture_.id());
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, image.width, image.height, 0, GL_RGB, GL_UNSIGNED_BYTE,
                 image.pixels.data());
    if (smooth) glGenerateMipmap(GL_TEXTURE_2D);
    gl::setSampling(GL_TEXTURE_2D, smooth ? GL_LINEAR_MIPMAP_LINEAR : GL_NEAREST, smooth ? GL_LINEAR : GL_NEAREST,
                    GL_CLAMP_TO_EDGE);
}

ImTextureID Picture::id() const {
    // ImTextureID is a pointer in some versions of ImGui, and an integer in others.
    ImTextureID id{};
    const std::uintptr_t name = texture_.id();
    std::memcpy(&id, &name, sizeof name);
    return id;
}

Plot::Plot(const char* id, ImVec2 extent)
    : canvas(*ImGui::GetWindowDrawList()), corner(ImGui::GetCursorScreenPos()), size(extent) {
    if (size.x <= 0) size.x = std::max(ImGui::GetContentRegionAvail().x, 1.0F);
    ImGui::InvisibleButton(id, size);
    canvas.AddRectFilled(corner, {corner.x + size.x, corner.y + size.y}, kBackdrop, em(0.25F));
    canvas.AddLine(toScreen(-1, 0), toScreen(1, 0), kFaint);
}

ImVec2 Plot::toScreen(float x, float y) const {
    return {corner.x + em(0.4F) + (size.x - em(0.8F)) * (x + 1) / 2, corner.y + size.y * (1 - y * kPlotMargin) / 2};
}

ImVec2 Plot::fromScreen(ImVec2 point) const {
    return {(point.x - corner.x - em(0.4F)) / (size.x - em(0.8F)) * 2 - 1,
            (1 - (point.y - corner.y) / size.y * 2) / kPlotMargin};
}

void Plot::curve(std::span<const float> values, ImU32 colour, float thickness) const {
    for (std::size_t i = 0; i < values.size(); ++i) {
        canvas.PathLineTo(toScreen(static_cast<float>(i) / static_cast<float>(values.size() - 1) * 2 - 1, values[i]));
    }
    canvas.PathStroke(colour, 0, em(thickness / 16));
}

}  // namespace yonder::ui

#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "viewer/explorer/notice.hpp"
#include "viewer/gl/objects.hpp"
#include "viewer/ui/widgets/theme.hpp"
#include "yonder/base/image.hpp"

// The pieces that panels are made of. Text is never taken as a format string or as an ImGui label.
namespace yonder::ui {

inline constexpr const char* kMainPanel = "Yonder";  ///< The title of the main panel.

bool wasEscapePressed();
bool wasEnterPressed();

/// Whether the screen is as small as a phone's.
bool isSmallScreen();

/// Whether the current window is too narrow for two columns.
bool isNarrow();

/// Starts the controls that go beside a picture, or in a narrow window above it. `endControls` moves on to the picture.
void beginControls();
void endControls();

/// Turns a name such as "offset_x" into a title such as "Offset x".
std::string titleOf(std::string_view name);

void text(std::string_view words, ImU32 colour = 0);
/// Draws dimmer text, for explanations.
void note(std::string_view words);
/// Shows a tooltip while the cursor is over the previous item.
void tooltip(std::string_view words);
/// Shows a tooltip at the cursor, about whatever is under it.
void cursorTip(std::string_view words);

/// The width, in ems, of a field or a button at the end of a row.
inline constexpr float kTrailingWidth = 4.4F;

/// Starts a row with a name, and makes the next item fill the rest but for `spare` ems.
void label(std::string_view name, std::string_view help = {}, float spare = 0);

/// ImGui::InputText, on a string of any length.
bool input(const char* id, std::string& value, ImGuiInputTextFlags flags = 0, const char* hint = "");

/// Shows `value`, and returns what the user typed over it once they have finished.
std::optional<std::string> textField(const char* id, const std::string& value);

/// Draws one of `count` buttons that share a row. `index` says which. Returns true if it is pressed.
bool rowButton(const char* name, int index, int count, bool enabled = true);

/// A combo box. True if the user chose something.
bool choose(std::string_view name, std::span<const std::string_view> choices, int& index, std::string_view help = {});

template <class Enum>
bool choose(std::string_view name, std::span<const std::string_view> choices, Enum& value, std::string_view help = {}) {
    auto index = static_cast<int>(value);
    const bool chosen = choose(name, choices, index, help);
    value = static_cast<Enum>(index);
    return chosen;
}

struct Range {
    double low, high;
    bool whole = false;
};

/// Draws a slider with no label. Its scale is logarithmic if the range is wide.
bool slider(double& value, Range range);

/// A row with a slider and a field. A typed value outside the range is refused with a notice.
bool number(std::string_view name, double& value, Range range, Notice& notice, std::string_view help = {});

template <class Number>
bool number(std::string_view name, Number& value, Range range, Notice& notice, std::string_view help = {}) {
    double wide = value;
    range.whole = std::is_integral_v<Number>;
    if (!number(name, wide, range, notice, help)) return false;
    value = static_cast<Number>(wide);
    return true;
}

/// A progress bar and a button. True if the user cancels.
bool progress(const char* id, float share);

/// Where a window opens. One on the right leaves the middle of the view clear.
enum class Side { BesideThePanel, Right };

/// Begins a window of `size` ems. A height of 0 fits the contents. If it returns true, call ImGui::End.
bool beginWindow(const char* title, bool& isOpen, ImVec2 size, Side side = Side::BesideThePanel);

/// Docks a window in the main panel's place, so that the user can watch the view while using it.
class SideDock {
public:
    /// Docks the current window, and collapses the main panel. Returns true if it was not docked already.
    bool dock();
    /// Call it within the window in each frame. It keeps a docked window in place when the screen is resized or turned.
    void followScreen();
    /// If the window was docked, restores the main panel and returns true.
    bool undock();

private:
    void place();

    bool isDocked_ = false;
    ImVec2 screen_;
};

/// An Image on the GPU.
class Picture {
public:
    void set(const Image& image, bool smooth = false);
    void draw(ImVec2 size) const { ImGui::Image(id(), size); }
    [[nodiscard]] ImTextureID id() const;

private:
    gl::Texture texture_;
};

/// Remembers the last key that it was given, to tell when a picture's inputs have changed.
template <class Key>
class ChangeDetector {
public:
    bool changed(const Key& key) {
        if (key_ == key) return false;
        key_ = key;
        return true;
    }

private:
    std::optional<Key> key_;
};

/// A dark box to draw in, with its own coordinates: -1 to 1 along each axis, and Y up.
struct Plot {
    explicit Plot(const char* id, ImVec2 extent);

    [[nodiscard]] ImVec2 toScreen(float x, float y) const;
    [[nodiscard]] ImVec2 fromScreen(ImVec2 point) const;
    /// Draws a line through values that are spaced evenly from the left edge to the right.
    void curve(std::span<const float> values, ImU32 colour, float thickness = 1.5F) const;

    ImDrawList& canvas;
    ImVec2 corner, size;
};

}  // namespace yonder::ui

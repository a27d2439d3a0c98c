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

inline constexpr const char* kMainPanel = "Yonder";  ///< Its title.

bool wasEscapePressed();

/// A phone's.
bool isSmallScreen();

/// Whether the current window is too narrow for two columns.
bool isNarrow();

/// Starts the controls that go beside a picture, or in a narrow window above it. `endControls` moves on to the picture.
void beginControls();
void endControls();

/// Turns a name such as "offset_x" into a title such as "Offset x".
std::string titleOf(std::string_view name);

void text(std::string_view words, ImU32 colour = 0);
/// Quieter text, for explanations.
void note(std::string_view words);
/// For the item before it.
void tooltip(std::string_view words);
/// At the cursor, for what is under that.
void cursorTip(std::string_view words);

/// In ems, for a field or a button at the end of a row.
inline constexpr float kRoomAtTheEnd = 4.4F;

/// Starts a row with a name, and makes the next item fill the rest but for `spare` ems.
void label(std::string_view name, std::string_view help = {}, float spare = 0);

/// ImGui::InputText, on a string of any length.
bool input(const char* id, std::string& value, ImGuiInputTextFlags flags = 0, const char* hint = "");

/// Shows `value`, and returns what the user typed over it once they have finished.
std::optional<std::string> textField(const char* id, const std::string& value);

/// One of `count` buttons that share a row. `index` says which.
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

/// A slider alone. Its scale is logarithmic if the range is wide.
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

/// One on the right leaves the middle of the view clear.
enum class Side { BesideThePanel, Right };

/// Begins a window of `size` ems; a height of 0 fits the contents. Call ImGui::End if true.
bool beginWindow(const char* title, bool& isOpen, ImVec2 size, Side side = Side::BesideThePanel);

/// The main panel's place, for a window that is used while watching the rest of the picture.
class SideSeat {
public:
    /// Moves the current window there, and folds the panel. Returns whether it was not there yet.
    bool take();
    /// Call it in that window in each frame. It moves with the seat when the screen is resized or turned.
    void follow();
    /// Unfolds the panel, and returns true, if the seat was taken.
    bool leave();

private:
    void place();

    bool isTaken_ = false;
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

/// Says when what a picture was made from has changed.
template <class Key>
class Memo {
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
    /// Evenly spaced values, from edge to edge.
    void curve(std::span<const float> values, ImU32 colour, float thickness = 1.5F) const;

    ImDrawList& canvas;
    ImVec2 corner, size;
};

}  // namespace yonder::ui

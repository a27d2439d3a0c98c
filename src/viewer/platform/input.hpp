#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "viewer/platform/steering.hpp"
#include "viewer/platform/window.hpp"

namespace yonder {

/// A key that was pressed while no field was being typed in.
struct Keystroke {
    int key;  ///< GLFW's code, which names a place on the keyboard and not a letter.
    bool control, shift;
    char letter;  ///< What the user's layout prints on it, or 0.
};

/// The input of one frame, apart from what went to the widgets.
struct InputFrame {
    Steering steering;
    std::optional<Keystroke> keystroke;
    std::optional<std::string> droppedFile;
};

/// Shares the keyboard and mouse between the camera and the widgets, so that an event never goes to both.
class Input {
public:
    explicit Input(Window& window) : window_(window) {}
    ~Input() { capture(false); }
    Input(const Input&) = delete;
    Input& operator=(const Input&) = delete;

    // The window calls these to report events. Keys and buttons have GLFW's numbers.
    void onKey(const KeyEvent& event) { keyQueue_.push_back({event, 0}); }
    void onCharacter(unsigned character) { keyQueue_.push_back({{}, character}); }
    void onButton(int button, bool pressed);
    void onCursor(double x, double y);
    void onScroll(double notches);
    /// Reports the controls on a touch screen. `push` is as in Steering, and holds until the next call.
    void onPush(Vector3 push);
    void onFocus(bool focused);
    void onDrop(std::string path);
    /// Notes that something has happened which calls for a new frame.
    void onChange() { hasNewEvents_ = true; }

    /// Returns the input since the last call. Call it just before ImGui starts a frame.
    InputFrame gather();

    /// Captures the cursor if the last click was on the world. Call it after ImGui has started the frame, since only
    /// then does ImGui know whether the click was on a widget.
    void routeClick();
    /// Frees the cursor.
    void release() {
        onChange();
        capture(false);
    }

    /// Whether an event has come since the last `gather`, or is still queued.
    [[nodiscard]] bool hasNewEvents() const { return hasNewEvents_ || !keyQueue_.empty(); }
    /// How often the Pause key has been pressed. It does nothing, so a test sends it as a marker, to learn that all its
    /// earlier input has arrived.
    [[nodiscard]] int marks() const { return marks_; }
    [[nodiscard]] bool isCaptured() const { return captured_; }

private:
    /// A typed character, or a key's event if `character` is 0.
    struct QueuedKey {
        KeyEvent event;
        unsigned character;
    };

    void capture(bool captured);
    void feedKeyboard();
    void takePress(const KeyEvent& event);
    [[nodiscard]] bool isHeld(std::initializer_list<int> keys) const;

    Window& window_;
    InputFrame frame_;
    std::deque<QueuedKey> keyQueue_;
    std::vector<int> held_;
    std::optional<int> pressed_;  ///< The mouse button whose press `routeClick` has yet to handle.
    Vector3 touchPush_{};
    std::optional<std::array<double, 2>> cursor_;
    int marks_ = 0;
    bool captured_ = false;
    bool hasNewEvents_ = true;
};

/// What the user's layout prints on a key.
std::string keyLabel(int key);

}  // namespace yonder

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
    int key;  ///< GLFW's, which names a place on the keyboard and not a letter.
    bool control, shift;
    char letter;  ///< What the user's layout prints on it, or 0.
};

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

    // What the window reports. Keys and buttons have GLFW's numbers.
    void onKey(const KeyEvent& event) { typed_.push_back({event, 0}); }
    void onCharacter(unsigned character) { typed_.push_back({{}, character}); }
    void onButton(int button, bool pressed);
    void onCursor(double x, double y);
    void onScroll(double notches);
    /// From controls on a touch screen: as in Steering, until it is called again.
    void onPush(Vector3 push);
    void onFocus(bool focused);
    void onDrop(std::string path);
    void onChange() { news_ = true; }

    /// What has happened since the last call. Call it just before ImGui starts a frame.
    InputFrame gather();

    /// Captures the cursor if the last click was on the world. Only once ImGui has started the frame does it know.
    void routeClick();
    void release() {
        onChange();
        capture(false);
    }

    /// Whether an event has come since the last `gather`, or is still to be handed on.
    [[nodiscard]] bool hasNews() const { return news_ || !typed_.empty(); }
    /// How often the Pause key has been pressed. It does nothing, so tests send it to learn that all before it is in.
    [[nodiscard]] int marks() const { return marks_; }
    [[nodiscard]] bool isCaptured() const { return captured_; }

private:
    /// A key's event, or else a character.
    struct Typed {
        KeyEvent event;
        unsigned character;
    };

    void capture(bool captured);
    void feedKeyboard();
    void takePress(const KeyEvent& event);
    [[nodiscard]] bool isHeld(std::initializer_list<int> keys) const;

    Window& window_;
    InputFrame frame_;
    std::deque<Typed> typed_;
    std::vector<int> held_;
    std::optional<int> pressed_;  ///< A mouse button.
    Vector3 pushed_{};
    std::optional<std::array<double, 2>> cursor_;
    int marks_ = 0;
    bool captured_ = false;
    bool news_ = true;
};

/// What the user's layout prints on a key.
std::string keyLabel(int key);

}  // namespace yonder

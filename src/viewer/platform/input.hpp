#pragma once

#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "viewer/explorer/fly_camera.hpp"

struct GLFWwindow;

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
/// Make it before the Interface: ImGui's back end then passes on the events that it takes.
class Input {
public:
    explicit Input(GLFWwindow* window);
    ~Input();
    Input(const Input&) = delete;
    Input& operator=(const Input&) = delete;

    /// Takes the keyboard back from ImGui's back end, which `gather` then feeds.
    void claimKeyboard();

    /// What has happened since the last call. Call it just before ImGui starts a frame.
    InputFrame gather();

    /// Captures the cursor if the last click was on the world. Only once ImGui has started the frame does it know.
    void routeClick();
    void release() { capture(false); }

    /// Whether an event has come since the last `gather`, or is still to be handed on.
    [[nodiscard]] bool hasNews() const { return news_ || !typed_.empty(); }
    [[nodiscard]] bool isCaptured() const { return captured_; }

private:
    /// A key going down or up, or else a character.
    struct Typed {
        int key, scancode, action, mods;
        unsigned character;
    };

    static Input& of(GLFWwindow* window);
    void onButton(int button, int action);
    void onCursor(double x, double y);
    void capture(bool captured);
    void feedKeyboard();
    void takePress(const Typed& event);
    [[nodiscard]] bool isHeld(std::initializer_list<int> keys) const;

    GLFWwindow* window_;
    InputFrame frame_;
    std::deque<Typed> typed_;
    std::vector<int> held_;
    std::optional<int> pressed_;  ///< A mouse button.
    std::optional<std::array<double, 2>> cursor_;
    bool captured_ = false;
    bool news_ = true;
};

/// What the user's layout prints on a key.
std::string keyLabel(int key);

}  // namespace yonder

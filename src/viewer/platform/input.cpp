#include "viewer/platform/input.hpp"

#include <GLFW/glfw3.h>
#include <imgui.h>

#include <algorithm>
#include <utility>

#include "viewer/platform/desktop.hpp"

namespace yonder {
namespace {

constexpr double kDegreesPerPixel = 0.12;

/// On many layouts AltGr writes letters, and Windows reports it as Ctrl with Alt.
bool isCommand(int mods) {
    return (mods & desktop::platformTraits().commandModifier) != 0 && (mods & GLFW_MOD_ALT) == 0;
}

Keystroke keystrokeOf(int key, int mods) {
    return {key, isCommand(mods), (mods & GLFW_MOD_SHIFT) != 0, Window::keyName(key)[0]};
}

}  // namespace

void Input::capture(bool captured) {
    if (captured == captured_) return;
    captured_ = captured;
    cursor_.reset();  // The cursor jumps as the mode changes, and that must not turn the view.
    window_.capture(captured);
}

/// A left click on the world captures the cursor until Esc. The right button captures it while it is down.
void Input::onButton(int button, bool pressed) {
    onChange();
    const bool isRight = button == GLFW_MOUSE_BUTTON_RIGHT;
    if (!isRight && button != GLFW_MOUSE_BUTTON_LEFT) return;
    if (pressed) pressed_ = button;
    if (pressed || !isRight) return;
    capture(false);
    if (pressed_ == button) pressed_.reset();
}

void Input::onCursor(double x, double y) {
    onChange();
    if (captured_ && cursor_) {
        frame_.steering.turnRight += (x - (*cursor_)[0]) * kDegreesPerPixel;
        frame_.steering.turnUp -= (y - (*cursor_)[1]) * kDegreesPerPixel;
    }
    cursor_ = {x, y};
}

void Input::onScroll(double notches) {
    onChange();
    frame_.steering.wheel += ImGui::GetIO().WantCaptureMouse ? 0 : notches;
}

void Input::onPush(Vector3 push) {
    onChange();
    touchPush_ = push;
}

void Input::onFocus(bool focused) {
    onChange();
    if (focused) return;
    held_.clear();
    capture(false);
}

void Input::onDrop(std::string path) {
    onChange();
    frame_.droppedFile = std::move(path);
}

void Input::routeClick() {
    if (std::exchange(pressed_, std::nullopt) && !ImGui::GetIO().WantCaptureMouse) capture(true);
}

/// ImGui 1.86 looks at the keys once a frame, and would miss a tap shorter than that. So each key press gets a frame to
/// itself, and later events wait in the queue.
void Input::feedKeyboard() {
    const bool typing = ImGui::GetIO().WantTextInput;
    for (bool first = true; !keyQueue_.empty(); first = false) {
        const auto [event, character] = keyQueue_.front();
        const bool onlyTypesText = typing && event.key < GLFW_KEY_ESCAPE && !isCommand(event.mods);
        if (event.pressed && !onlyTypesText && !first) return;
        keyQueue_.pop_front();
        if (character != 0) {
            if (typing) window_.forwardToImGui(character);
            continue;
        }
        if (event.key == GLFW_KEY_PAUSE) {
            marks_ += event.pressed ? 1 : 0;
            continue;
        }
        if (event.pressed && onlyTypesText) continue;
        // Tab hides the panels, and the Esc that frees the mouse must not close a window as well.
        const bool isHiddenFromImGui =
            event.pressed && !typing && (event.key == GLFW_KEY_TAB || (event.key == GLFW_KEY_ESCAPE && captured_));
        if (event.key != GLFW_KEY_UNKNOWN && !isHiddenFromImGui) window_.forwardToImGui(event);
        std::erase(held_, event.key);
        if (!event.pressed) continue;
        // Whoever is typing a formula expects to be able to save it.
        const Keystroke stroke = keystrokeOf(event.key, event.mods);
        if (!typing || (stroke.control && stroke.letter == 's')) takePress(event);
        return;
    }
}

void Input::takePress(const KeyEvent& event) {
    frame_.keystroke = keystrokeOf(event.key, event.mods);
    if (!frame_.keystroke->control) held_.push_back(event.key);
    if (event.key == GLFW_KEY_ESCAPE) capture(false);
}

bool Input::isHeld(std::initializer_list<int> keys) const {
    return std::find_first_of(held_.begin(), held_.end(), keys.begin(), keys.end()) != held_.end();
}

InputFrame Input::gather() {
    ImGuiIO& io = ImGui::GetIO();
    io.ConfigFlags = captured_ ? io.ConfigFlags | ImGuiConfigFlags_NoMouse : io.ConfigFlags & ~ImGuiConfigFlags_NoMouse;
    if (io.WantTextInput) held_.clear();
    feedKeyboard();
    const auto axis = [&](std::initializer_list<int> more, std::initializer_list<int> less) {
        return (isHeld(more) ? 1.0 : 0.0) - (isHeld(less) ? 1.0 : 0.0);
    };
    frame_.steering.push = {axis({GLFW_KEY_D, GLFW_KEY_RIGHT}, {GLFW_KEY_A, GLFW_KEY_LEFT}),
                            axis({GLFW_KEY_SPACE, GLFW_KEY_E}, {GLFW_KEY_C, GLFW_KEY_Q}),
                            axis({GLFW_KEY_W, GLFW_KEY_UP}, {GLFW_KEY_S, GLFW_KEY_DOWN})};
    if (!frame_.steering.isPushing()) frame_.steering.push = touchPush_;
    frame_.steering.boost = isHeld({GLFW_KEY_LEFT_SHIFT, GLFW_KEY_RIGHT_SHIFT});
    hasNewEvents_ = frame_.steering.isPushing();
    return std::exchange(frame_, {});
}

std::string keyLabel(int key) {
    std::string label = Window::keyName(key);
    if (label.empty()) label.push_back(static_cast<char>(key));
    if (label[0] >= 'a' && label[0] <= 'z') label[0] = static_cast<char>(label[0] - 'a' + 'A');
    return label;
}

}  // namespace yonder

#include "viewer/platform/input.hpp"

#include <GLFW/glfw3.h>
#include <imgui.h>
#include <imgui_impl_glfw.h>

#include <algorithm>
#include <utility>

#include "viewer/platform/desktop.hpp"

namespace yonder {
namespace {

constexpr double kDegreesPerPixel = 0.12;

/// On many layouts AltGr writes letters, and Windows reports it as Ctrl with Alt.
bool isCommand(int mods) {
    return (mods & desktop::manners().commandModifier) != 0 && (mods & GLFW_MOD_ALT) == 0;
}

Keystroke strokeOf(int key, int mods) {
    const char* name = key == GLFW_KEY_UNKNOWN ? nullptr : glfwGetKeyName(key, 0);
    return {key, isCommand(mods), (mods & GLFW_MOD_SHIFT) != 0, name != nullptr ? name[0] : '\0'};
}

}  // namespace

Input& Input::of(GLFWwindow* window) {
    auto& input = *static_cast<Input*>(glfwGetWindowUserPointer(window));
    input.news_ = true;
    return input;
}

Input::Input(GLFWwindow* window) : window_(window) {
    glfwSetWindowUserPointer(window, this);
    if (glfwRawMouseMotionSupported() == GLFW_TRUE) glfwSetInputMode(window, GLFW_RAW_MOUSE_MOTION, GLFW_TRUE);
    glfwSetMouseButtonCallback(
        window, [](GLFWwindow* from, int button, int action, int) { of(from).onButton(button, action); });
    glfwSetCursorPosCallback(window, [](GLFWwindow* from, double x, double y) { of(from).onCursor(x, y); });
    glfwSetScrollCallback(window, [](GLFWwindow* from, double, double notches) {
        of(from).frame_.steering.wheel += ImGui::GetIO().WantCaptureMouse ? 0 : notches;
    });
    glfwSetWindowFocusCallback(window, [](GLFWwindow* from, int focused) {
        Input& input = of(from);
        if (focused == GLFW_TRUE) return;
        input.held_.clear();
        input.capture(false);
    });
    glfwSetDropCallback(window, [](GLFWwindow* from, int count, const char** paths) {
        if (count > 0) of(from).frame_.droppedFile = paths[0];
    });
    glfwSetFramebufferSizeCallback(window, [](GLFWwindow* from, int, int) { of(from); });
    glfwSetWindowIconifyCallback(window, [](GLFWwindow* from, int) { of(from); });
    glfwSetWindowRefreshCallback(window, [](GLFWwindow* from) { of(from); });
}

Input::~Input() {
    capture(false);
}

void Input::claimKeyboard() {
    glfwSetKeyCallback(window_, [](GLFWwindow* from, int key, int scancode, int action, int mods) {
        if (action != GLFW_REPEAT) of(from).typed_.push_back({key, scancode, action, mods, 0});
    });
    glfwSetCharCallback(window_, [](GLFWwindow* from, unsigned character) {
        of(from).typed_.push_back({0, 0, 0, 0, character});
    });
}

void Input::capture(bool captured) {
    if (captured == captured_) return;
    captured_ = captured;
    cursor_.reset();  // The cursor jumps as the mode changes, and that must not turn the view.
    glfwSetInputMode(window_, GLFW_CURSOR, captured ? GLFW_CURSOR_DISABLED : GLFW_CURSOR_NORMAL);
}

/// A left click on the world captures the cursor until Esc. The right button captures it while it is down.
void Input::onButton(int button, int action) {
    const bool isRight = button == GLFW_MOUSE_BUTTON_RIGHT;
    if (!isRight && button != GLFW_MOUSE_BUTTON_LEFT) return;
    if (captured_ && isRight && action == GLFW_RELEASE) capture(false);
    if (action == GLFW_PRESS) pressed_ = button;
}

void Input::onCursor(double x, double y) {
    if (captured_ && cursor_) {
        frame_.steering.turnRight += (x - (*cursor_)[0]) * kDegreesPerPixel;
        frame_.steering.turnUp -= (y - (*cursor_)[1]) * kDegreesPerPixel;
    }
    cursor_ = {x, y};
}

void Input::routeClick() {
    const std::optional<int> button = std::exchange(pressed_, std::nullopt);
    if (!button || captured_ || ImGui::GetIO().WantCaptureMouse) return;
    if (*button == GLFW_MOUSE_BUTTON_LEFT || glfwGetMouseButton(window_, *button) == GLFW_PRESS) capture(true);
}

/// ImGui 1.86 looks at the keys once a frame, and would miss a tap shorter than that. So a press gets a frame of its
/// own.
void Input::feedKeyboard() {
    const bool typing = ImGui::GetIO().WantTextInput;
    for (bool first = true; !typed_.empty(); first = false) {
        const Typed event = typed_.front();
        const bool isPress = event.action == GLFW_PRESS;
        const bool onlyWrites = typing && event.key < GLFW_KEY_ESCAPE && !isCommand(event.mods);
        if (isPress && !onlyWrites && !first) return;
        typed_.pop_front();
        if (event.character != 0) {
            if (typing) ImGui_ImplGlfw_CharCallback(window_, event.character);
            continue;
        }
        if (isPress && onlyWrites) continue;
        if (event.key != GLFW_KEY_UNKNOWN && (typing || event.key != GLFW_KEY_TAB || !isPress)) {
            ImGui_ImplGlfw_KeyCallback(window_, event.key, event.scancode, event.action, event.mods);
        }
        std::erase(held_, event.key);
        if (!isPress) continue;
        if (!typing) takePress(event);
        return;
    }
}

void Input::takePress(const Typed& event) {
    frame_.keystroke = strokeOf(event.key, event.mods);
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
    frame_.steering.boost = isHeld({GLFW_KEY_LEFT_SHIFT, GLFW_KEY_RIGHT_SHIFT});
    news_ = frame_.steering.isPushing();
    return std::exchange(frame_, {});
}

std::string keyLabel(int key) {
    const char* name = glfwGetKeyName(key, 0);
    std::string label = name != nullptr ? name : std::string(1, static_cast<char>(key));
    if (label[0] >= 'a' && label[0] <= 'z') label[0] = static_cast<char>(label[0] - 'a' + 'A');
    return label;
}

}  // namespace yonder

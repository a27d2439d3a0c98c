#include <GLFW/glfw3.h>
#include <imgui_impl_glfw.h>

#include <algorithm>

#include "viewer/gl/api_desktop.hpp"
#include "viewer/platform/input.hpp"
#include "viewer/platform/window.hpp"
#include "yonder/error.hpp"

namespace yonder {
namespace {

std::string lastGlfwError() {
    const char* description = nullptr;
    glfwGetError(&description);
    return description != nullptr ? description : "no reason given";
}

GLFWwindow* createWindow(int width, int height, bool visible) {
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_DEPTH_BITS, 0);
    glfwWindowHint(GLFW_STENCIL_BITS, 0);
    glfwWindowHint(GLFW_VISIBLE, visible ? GLFW_TRUE : GLFW_FALSE);
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
    glfwWindowHintString(GLFW_X11_CLASS_NAME, "Yonder");
    glfwWindowHintString(GLFW_X11_INSTANCE_NAME, "yonder");
#ifdef GLFW_WAYLAND_APP_ID  // From GLFW 3.4. It is how the desktop finds yonder.desktop, and so the icon.
    glfwWindowHintString(GLFW_WAYLAND_APP_ID, "yonder");
#endif
    GLFWwindow* window = glfwCreateWindow(width, height, "Yonder", nullptr, nullptr);
    if (window == nullptr) {
        throw EnvironmentError("Yonder needs OpenGL 3.3 or later, and this display does not offer it (" +
                               lastGlfwError() + "); update the graphics driver");
    }
    return window;
}

bool isWayland() {
#ifdef GLFW_PLATFORM_WAYLAND
    return glfwGetPlatform() == GLFW_PLATFORM_WAYLAND;
#else
    return std::string_view(glfwGetVersionString()).find("Wayland") != std::string_view::npos;
#endif
}

/// A window grows with the screen's scale, and so may outgrow the screen: 1280x720 at 150% is all of 1920x1080.
void fitOnScreen(GLFWwindow* window, int askedWidth) {
    constexpr double kMostShare = 0.9;
    constexpr int kTitleBar = 48;
    GLFWmonitor* monitor = glfwGetPrimaryMonitor();
    if (monitor == nullptr) return;
    int left = 0, top = 0, roomX = 0, roomY = 0, width = 0, height = 0;
    glfwGetMonitorWorkarea(monitor, &left, &top, &roomX, &roomY);
    glfwGetWindowSize(window, &width, &height);
    if (width <= askedWidth || roomX == 0 || (width <= roomX && height + kTitleBar <= roomY)) return;
    const double shrink = kMostShare * std::min(1.0 * roomX / width, 1.0 * roomY / height);
    width = static_cast<int>(width * shrink);
    height = static_cast<int>(height * shrink);
    glfwSetWindowSize(window, width, height);
    glfwSetWindowPos(window, left + (roomX - width) / 2, top + (roomY - height) / 2);
}

Input& inputOf(GLFWwindow* window) {
    return *static_cast<Input*>(glfwGetWindowUserPointer(window));
}

void listenToTheMouseAndWindow(GLFWwindow* window) {
    if (glfwRawMouseMotionSupported() == GLFW_TRUE) glfwSetInputMode(window, GLFW_RAW_MOUSE_MOTION, GLFW_TRUE);
    glfwSetMouseButtonCallback(window, [](GLFWwindow* from, int button, int action, int) {
        inputOf(from).onButton(button, action == GLFW_PRESS);
    });
    glfwSetCursorPosCallback(window, [](GLFWwindow* from, double x, double y) { inputOf(from).onCursor(x, y); });
    glfwSetScrollCallback(window, [](GLFWwindow* from, double, double notches) { inputOf(from).onScroll(notches); });
    glfwSetWindowFocusCallback(window,
                               [](GLFWwindow* from, int focused) { inputOf(from).onFocus(focused == GLFW_TRUE); });
    glfwSetDropCallback(window, [](GLFWwindow* from, int count, const char** paths) {
        if (count > 0) inputOf(from).onDrop(paths[0]);
    });
    glfwSetFramebufferSizeCallback(window, [](GLFWwindow* from, int, int) { inputOf(from).onChange(); });
    glfwSetWindowIconifyCallback(window, [](GLFWwindow* from, int) { inputOf(from).onChange(); });
    glfwSetWindowRefreshCallback(window, [](GLFWwindow* from) { inputOf(from).onChange(); });
}

void listenToTheKeyboard(GLFWwindow* window) {
    glfwSetKeyCallback(window, [](GLFWwindow* from, int key, int scancode, int action, int mods) {
        if (action != GLFW_REPEAT) inputOf(from).onKey({key, scancode, action == GLFW_PRESS, mods});
    });
    glfwSetCharCallback(window, [](GLFWwindow* from, unsigned character) { inputOf(from).onCharacter(character); });
}

}  // namespace

struct Window::Native {
    Native() {
        if (glfwInit() == GLFW_FALSE) {
            throw EnvironmentError("there is no display (" + lastGlfwError() +
                                   "); on Linux, `yonder render -o view.png` draws a picture without one");
        }
    }
    ~Native() { glfwTerminate(); }
    Native(const Native&) = delete;
    Native& operator=(const Native&) = delete;

    GLFWwindow* window = nullptr;
    double displayFrame = 0;
    struct {
        int x, y, width, height;
    } windowed{};
};

Window::~Window() = default;

Window::Window(int width, int height, bool visible) : native_(std::make_unique<Native>()) {
    native_->window = createWindow(width, height, visible);
    glfwMakeContextCurrent(native_->window);
    rendererName_ = gl::loadFunctions(glfwGetProcAddress);
    // Wayland never says that a window is hidden, and a swap that waits for the screen may then never return. Wayland
    // does not tear, so there the swap does not wait, and `shortestFrame` limits the frame rate.
    glfwSwapInterval(isWayland() ? 0 : 1);
    if (visible) fitOnScreen(native_->window, width);
}

double Window::shortestFrame() const {
    constexpr int kFastestScreen = 240, kMaybeHidden = 20;
    if (!isWayland()) return 1.0 / kFastestScreen;  // In case the driver does not wait for the screen.
    if (glfwGetWindowAttrib(native_->window, GLFW_FOCUSED) == GLFW_FALSE) return 1.0 / kMaybeHidden;
    return displayFrame();
}

/// The answer is cached, since asking may take a round trip to the display server.
double Window::displayFrame() const {
    constexpr int kUsualScreen = 60;
    if (native_->displayFrame > 0) return native_->displayFrame;
    GLFWmonitor* monitor = glfwGetPrimaryMonitor();
    const GLFWvidmode* mode = monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr;
    return native_->displayFrame = 1.0 / std::max(mode != nullptr ? mode->refreshRate : 0, int{kUsualScreen});
}

Window::State Window::state() const {
    GLFWwindow* window = native_->window;
    State state{};
    int units = 0;
    glfwGetFramebufferSize(window, &state.width, &state.height);
    glfwGetWindowSize(window, &units, nullptr);
    glfwGetWindowContentScale(window, &state.scale, nullptr);
    state.pixelsPerUnit = static_cast<float>(state.width) / static_cast<float>(std::max(units, 1));
    state.hidden = state.width == 0 || state.height == 0 || glfwGetWindowAttrib(window, GLFW_ICONIFIED) == GLFW_TRUE;
    state.focused = glfwGetWindowAttrib(window, GLFW_FOCUSED) == GLFW_TRUE;
    return state;
}

void Window::present() {
    glfwSwapBuffers(native_->window);
}

void Window::setTitle(const std::string& title) {
    glfwSetWindowTitle(native_->window, title.c_str());
}

void Window::close() {
    glfwSetWindowShouldClose(native_->window, GLFW_TRUE);
}

void Window::capture(bool captured) {
    glfwSetInputMode(native_->window, GLFW_CURSOR, captured ? GLFW_CURSOR_DISABLED : GLFW_CURSOR_NORMAL);
}

// ImGui's back end chains its callbacks in front of those that are installed, so both get the mouse. Our keyboard
// callbacks are installed afterwards, and so replace ImGui's.
void Window::connect(Input& input) {
    glfwSetWindowUserPointer(native_->window, &input);
    listenToTheMouseAndWindow(native_->window);
    ImGui_ImplGlfw_InitForOpenGL(native_->window, true);
    listenToTheKeyboard(native_->window);
}

void Window::disconnect() {
    ImGui_ImplGlfw_Shutdown();
}

void Window::forwardToImGui(const KeyEvent& event) {
    ImGui_ImplGlfw_KeyCallback(native_->window, event.key, event.scancode, event.pressed ? GLFW_PRESS : GLFW_RELEASE,
                               event.mods);
}

void Window::forwardToImGui(unsigned character) {
    ImGui_ImplGlfw_CharCallback(native_->window, character);
}

void Window::startPanelFrame() {
    ImGui_ImplGlfw_NewFrame();
}

std::string Window::keyName(int key) {
    // On Wayland GLFW crashes if it is asked before the keyboard's layout has arrived. The layout has arrived by the
    // time that the window gets the focus.
    static bool hasLayout = false;
    hasLayout = hasLayout || !isWayland() || glfwGetWindowAttrib(glfwGetCurrentContext(), GLFW_FOCUSED) == GLFW_TRUE;
    const char* name = key == GLFW_KEY_UNKNOWN || !hasLayout ? nullptr : glfwGetKeyName(key, 0);
    return name != nullptr ? name : "";
}

void Window::toggleFullScreen() {
    if (glfwGetWindowMonitor(native_->window) != nullptr) {
        return glfwSetWindowMonitor(native_->window, nullptr, native_->windowed.x, native_->windowed.y,
                                    native_->windowed.width, native_->windowed.height, GLFW_DONT_CARE);
    }
    GLFWmonitor* monitor = glfwGetPrimaryMonitor();
    const GLFWvidmode* mode = monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr;
    if (mode == nullptr) return;
    glfwGetWindowPos(native_->window, &native_->windowed.x, &native_->windowed.y);
    glfwGetWindowSize(native_->window, &native_->windowed.width, &native_->windowed.height);
    glfwSetWindowMonitor(native_->window, monitor, 0, 0, mode->width, mode->height, mode->refreshRate);
}

}  // namespace yonder

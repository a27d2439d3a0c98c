#include "viewer/platform/window.hpp"

#include <glad/gl.h>

#include <GLFW/glfw3.h>

#include <algorithm>
#include <array>

#include "yonder/base/text.hpp"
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

}  // namespace

Window::Library::Library() {
    if (glfwInit() == GLFW_FALSE) {
        throw EnvironmentError("there is no display (" + lastGlfwError() +
                               "); to draw without one, use `xvfb-run -a yonder render -o view.png`");
    }
}

Window::Library::~Library() {
    glfwTerminate();
}

Window::Window(int width, int height, bool visible) : window_(createWindow(width, height, visible), glfwDestroyWindow) {
    glfwMakeContextCurrent(handle());
    if (gladLoadGL(glfwGetProcAddress) < GLAD_MAKE_VERSION(3, 3))
        throw EnvironmentError("Yonder needs OpenGL 3.3 or later, and could not load it");
    // Wayland never says that a window is hidden, and a swap that waits for the screen may then never return. It does
    // not tear, so there `shortestFrame` keeps the pace.
    glfwSwapInterval(isWayland() ? 0 : 1);
    if (visible) fitOnScreen(handle(), width);
    rendererName_ = reinterpret_cast<const char*>(glGetString(GL_RENDERER));
}

bool Window::isSoftware() const {
    constexpr std::array kNames{"llvmpipe", "softpipe", "swiftshader", "software", "basic render"};
    const std::string name = lowerCase(rendererName_);
    return std::any_of(kNames.begin(), kNames.end(),
                       [&](const char* part) { return name.find(part) != std::string::npos; });
}

double Window::shortestFrame() const {
    constexpr int kFastestScreen = 240, kUsualScreen = 60, kMaybeHidden = 20;
    if (!isWayland()) return 1.0 / kFastestScreen;  // In case the driver does not wait for the screen.
    if (glfwGetWindowAttrib(handle(), GLFW_FOCUSED) == GLFW_FALSE) return 1.0 / kMaybeHidden;
    GLFWmonitor* monitor = glfwGetPrimaryMonitor();
    const GLFWvidmode* mode = monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr;
    return 1.0 / std::max(mode != nullptr ? mode->refreshRate : 0, int{kUsualScreen});
}

void Window::toggleFullScreen() {
    if (glfwGetWindowMonitor(handle()) != nullptr) {
        return glfwSetWindowMonitor(handle(), nullptr, windowed_.x, windowed_.y, windowed_.width, windowed_.height,
                                    GLFW_DONT_CARE);
    }
    GLFWmonitor* monitor = glfwGetPrimaryMonitor();
    const GLFWvidmode* mode = monitor != nullptr ? glfwGetVideoMode(monitor) : nullptr;
    if (mode == nullptr) return;
    glfwGetWindowPos(handle(), &windowed_.x, &windowed_.y);
    glfwGetWindowSize(handle(), &windowed_.width, &windowed_.height);
    glfwSetWindowMonitor(handle(), monitor, 0, 0, mode->width, mode->height, mode->refreshRate);
}

}  // namespace yonder

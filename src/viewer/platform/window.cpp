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
    GLFWwindow* window = glfwCreateWindow(width, height, "Yonder", nullptr, nullptr);
    if (window == nullptr) {
        throw EnvironmentError("Yonder needs OpenGL 3.3 or later, and this display does not offer it (" +
                               lastGlfwError() + "); update the graphics driver");
    }
    return window;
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
    glfwSwapInterval(1);
    rendererName_ = reinterpret_cast<const char*>(glGetString(GL_RENDERER));
}

bool Window::isSoftware() const {
    constexpr std::array kNames{"llvmpipe", "softpipe", "swiftshader", "software", "basic render"};
    const std::string name = lowerCase(rendererName_);
    return std::any_of(kNames.begin(), kNames.end(),
                       [&](const char* part) { return name.find(part) != std::string::npos; });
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

// The page's canvas. The scripts in assets/web turn the browser's events into calls of the functions at the end.

#include <GLFW/glfw3.h>
#include <emscripten/emscripten.h>
#include <emscripten/html5.h>
#include <imgui.h>

#include <algorithm>

#include "viewer/gl/api.hpp"
#include "viewer/platform/input.hpp"
#include "viewer/platform/page.hpp"
#include "viewer/platform/window.hpp"
#include "yonder/error.hpp"

namespace yonder {
namespace {

// The page calls in through plain functions, which can reach nothing but a global.
Input* listener = nullptr;

/// The keys that ImGui's text fields use.
constexpr std::pair<int, ImGuiKey> kEditingKeys[] = {{GLFW_KEY_LEFT, ImGuiKey_LeftArrow},
                                                     {GLFW_KEY_RIGHT, ImGuiKey_RightArrow},
                                                     {GLFW_KEY_UP, ImGuiKey_UpArrow},
                                                     {GLFW_KEY_DOWN, ImGuiKey_DownArrow},
                                                     {GLFW_KEY_HOME, ImGuiKey_Home},
                                                     {GLFW_KEY_END, ImGuiKey_End},
                                                     {GLFW_KEY_DELETE, ImGuiKey_Delete},
                                                     {GLFW_KEY_BACKSPACE, ImGuiKey_Backspace},
                                                     {GLFW_KEY_ENTER, ImGuiKey_Enter},
                                                     {GLFW_KEY_TAB, ImGuiKey_Tab},
                                                     {GLFW_KEY_ESCAPE, ImGuiKey_Escape},
                                                     {GLFW_KEY_A, ImGuiKey_A},
                                                     {GLFW_KEY_C, ImGuiKey_C},
                                                     {GLFW_KEY_X, ImGuiKey_X},
                                                     {GLFW_KEY_Y, ImGuiKey_Y},
                                                     {GLFW_KEY_Z, ImGuiKey_Z}};

// ImGui before version 1.87 is given the state of the keys and the mouse. Later versions are given events.
#if IMGUI_VERSION_NUM < 18700
void tellKey(ImGuiIO& io, ImGuiKey key, bool down) {
    io.KeyMap[key] = key;
    io.KeysDown[key] = down;
}

void tellModifiers(ImGuiIO& io, bool command, bool shift) {
    io.KeyCtrl = command;
    io.KeyShift = shift;
}

void tellCursor(ImGuiIO& io, ImVec2 place) {
    io.MousePos = place;
}

void tellButton(ImGuiIO& io, int button, bool down) {
    io.MouseDown[button] = down;
}

void tellWheel(ImGuiIO& io, float notches) {
    io.MouseWheel += notches;
}
#else
void tellKey(ImGuiIO& io, ImGuiKey key, bool down) {
    io.AddKeyEvent(key, down);
}

void tellModifiers(ImGuiIO& io, bool command, bool shift) {
    io.AddKeyEvent(ImGuiMod_Ctrl, command);
    io.AddKeyEvent(ImGuiMod_Shift, shift);
}

void tellCursor(ImGuiIO& io, ImVec2 place) {
    io.AddMousePosEvent(place.x, place.y);
}

void tellButton(ImGuiIO& io, int button, bool down) {
    io.AddMouseButtonEvent(button, down);
}

void tellWheel(ImGuiIO& io, float notches) {
    io.AddMouseWheelEvent(0, notches);
}
#endif

void copyThroughThePage([[maybe_unused]] ImGuiIO& io) {
#if IMGUI_VERSION_NUM < 19110
    io.SetClipboardTextFn = [](void*, const char* text) { pageCopy(text); };
#else
    ImGui::GetPlatformIO().Platform_SetClipboardTextFn = [](ImGuiContext*, const char* text) { pageCopy(text); };
#endif
}

}  // namespace

struct Window::Native {
    EMSCRIPTEN_WEBGL_CONTEXT_HANDLE context{};
    double lastFrame = emscripten_get_now();
};

// The page gives the canvas its size.
Window::Window(int, int, bool) : native_(std::make_unique<Native>()) {
    constexpr GLenum kUnmaskedRenderer = 0x9246;
    EmscriptenWebGLContextAttributes attributes;
    emscripten_webgl_init_context_attributes(&attributes);
    attributes.majorVersion = 2;
    attributes.alpha = attributes.depth = attributes.antialias = attributes.enableExtensionsByDefault = false;
    attributes.powerPreference = EM_WEBGL_POWER_PREFERENCE_HIGH_PERFORMANCE;
    native_->context = emscripten_webgl_create_context("#view", &attributes);
    if (native_->context <= 0) throw EnvironmentError("Yonder needs WebGL 2, and this browser refused it.");
    emscripten_webgl_make_context_current(native_->context);
    glGetError();  // Emscripten may still hold an error from the last calls to a lost context.
    gl::enableExtensions();
    rendererName_ = reinterpret_cast<const char*>(glGetString(GL_RENDERER));
    // Some browsers give the driver's own name only when asked in this way.
    if (rendererName_ == "WebKit WebGL" &&
        emscripten_webgl_enable_extension(native_->context, "WEBGL_debug_renderer_info") != 0)
        rendererName_ = reinterpret_cast<const char*>(glGetString(kUnmaskedRenderer));
}

Window::~Window() {
    emscripten_webgl_destroy_context(native_->context);
}

Window::State Window::state() const {
    const auto ratio = static_cast<float>(pageFact(PagePixelRatio));
    return {static_cast<int>(pageFact(PageWidth)),
            static_cast<int>(pageFact(PageHeight)),
            ratio,
            ratio,
            pageFact(PageIsHidden) != 0,
            pageFact(PageIsFocused) != 0};
}

// A page cannot ask for the display's rate, and most displays show 60 frames a second.
double Window::displayFrame() const {
    return 1.0 / 60;
}

// The browser paces the frames and shows each one, and it has its own keys for full screen and closing.
double Window::shortestFrame() const {
    return 0;
}
void Window::present() {}
void Window::toggleFullScreen() {}
void Window::close() {}

void Window::setTitle(const std::string& title) {
    pageSetTitle(title.c_str());
}

void Window::capture(bool captured) {
    pageCapture(captured);
}

void Window::connect(Input& input) {
    listener = &input;
    copyThroughThePage(ImGui::GetIO());
}

void Window::disconnect() {
    listener = nullptr;
}

void Window::forwardToImGui(const KeyEvent& event) {
    tellModifiers(ImGui::GetIO(), (event.mods & (GLFW_MOD_CONTROL | GLFW_MOD_SUPER)) != 0,
                  (event.mods & GLFW_MOD_SHIFT) != 0);
    for (const auto& [ours, theirs] : kEditingKeys) {
        if (ours == event.key) tellKey(ImGui::GetIO(), theirs, event.pressed);
    }
}

void Window::forwardToImGui(unsigned character) {
    tellModifiers(ImGui::GetIO(), false, false);  // Pasted text comes while Ctrl is down, and ImGui would drop it.
    ImGui::GetIO().AddInputCharacter(character);
}

void Window::startPanelFrame() {
    ImGuiIO& io = ImGui::GetIO();
    const State screen = state();
    io.DisplayFramebufferScale = {screen.pixelsPerUnit, screen.pixelsPerUnit};
    io.DisplaySize = {static_cast<float>(screen.width) / screen.pixelsPerUnit,
                      static_cast<float>(screen.height) / screen.pixelsPerUnit};
    const double now = emscripten_get_now();
    io.DeltaTime = std::max(static_cast<float>(now - std::exchange(native_->lastFrame, now)) / 1000, 1e-4F);
}

std::string Window::keyName(int key) {
    return takePageText(pageKeyName(key));
}

extern "C" {

EMSCRIPTEN_KEEPALIVE void yonderKey(int key, bool pressed, int mods) {
    if (listener != nullptr) listener->onKey({key, 0, pressed, mods});
}

EMSCRIPTEN_KEEPALIVE void yonderCharacter(unsigned character) {
    if (listener != nullptr) listener->onCharacter(character);
}

EMSCRIPTEN_KEEPALIVE void yonderCursor(float x, float y) {
    if (listener == nullptr) return;
    tellCursor(ImGui::GetIO(), {x, y});
    listener->onCursor(x, y);
}

EMSCRIPTEN_KEEPALIVE void yonderButton(int button, bool pressed) {
    if (listener == nullptr) return;
    tellButton(ImGui::GetIO(), button, pressed);
    listener->onButton(button, pressed);
}

EMSCRIPTEN_KEEPALIVE void yonderScroll(float notches) {
    if (listener == nullptr) return;
    tellWheel(ImGui::GetIO(), notches);
    listener->onScroll(notches);
}

EMSCRIPTEN_KEEPALIVE void yonderPush(double right, double up, double forward) {
    if (listener != nullptr) listener->onPush({right, up, forward});
}

EMSCRIPTEN_KEEPALIVE void yonderFocus(bool focused) {
    if (listener != nullptr) listener->onFocus(focused);
}

EMSCRIPTEN_KEEPALIVE void yonderRelease() {
    if (listener != nullptr) listener->release();
}

/// Opens a world from a file's path or from a link.
EMSCRIPTEN_KEEPALIVE void yonderOpen(const char* world) {
    if (listener != nullptr) listener->onDrop(world);
}
}

}  // namespace yonder

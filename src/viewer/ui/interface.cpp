#include "viewer/ui/interface.hpp"

#include <imgui_impl_opengl3.h>

#include "viewer/ui/widgets/theme.hpp"
#include "yonder/error.hpp"

namespace yonder {
namespace {

void startBackEnd() {
    if (!ImGui_ImplOpenGL3_Init(gl::abilities().versionLine()))
        throw EnvironmentError("the panels could not load OpenGL");
}

}  // namespace

Interface::Interface(Window& window, Input& input, Explorer& explorer) : window_(window), explorer_(explorer) {
    ImGui::CreateContext();
    ImGui::GetIO().IniFilename = nullptr;  // ImGui would otherwise leave its settings file in the working directory.
    ImGui::GetIO().ConfigWindowsMoveFromTitleBarOnly = true;
    window.connect(input);
    startBackEnd();
    panels_.statistics.rendererName = window.rendererName();
}

Interface::~Interface() {
    ImGui_ImplOpenGL3_Shutdown();
    window_.disconnect();
    ImGui::DestroyContext();
}

void Interface::followScreenScale() {
    const Window::State screen = window_.state();
    if (screen.scale == scale_) return;
    scale_ = screen.scale;
    // The next frame recreates the GL objects with the new font. An old ImGui back end must be restarted, or it keeps
    // the sizes of its deleted buffers. That of 1.92.2 must not be, because restarting it crashes on Wayland.
    if constexpr (IMGUI_VERSION_NUM < 18900) {
        ImGui_ImplOpenGL3_Shutdown();
        startBackEnd();
    } else {
        ImGui_ImplOpenGL3_DestroyDeviceObjects();
    }
    applyTheme(std::clamp(screen.scale, 0.5F, 4.0F), screen.pixelsPerUnit);
}

void Interface::startFrame() {
    selectUnit(Unit::Scratch);
    followScreenScale();
    ImGui_ImplOpenGL3_NewFrame();
    window_.startPanelFrame();
    ImGui::NewFrame();
}

void Interface::layOut(bool cursorCaptured) {
    explorer_.scene.region.reset();
    if (!panels_.hidden) {
        drawMainPanel(explorer_, panels_);
        drawStatusLine(explorer_, cursorCaptured);
        panels_.map.draw(explorer_);
        panels_.seeds.draw(explorer_);
        panels_.lab.draw(explorer_);
        panels_.formulas.draw(explorer_);
        panels_.exports.draw(explorer_);
    }
    drawRockHint(explorer_);
    drawHelp(panels_.helpIsOpen);
    panels_.teleport.draw(explorer_);
    panels_.files.draw(explorer_);
    panels_.picture.draw(explorer_);
    panels_.quit.draw(explorer_, panels_.files);
    panels_.roundTrip.draw(explorer_);
    drawNotice(explorer_.notice);
    if (!ImGui::IsAnyItemActive()) explorer_.editor.endGesture();
    ImGui::Render();
}

void Interface::draw() {
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
}

}  // namespace yonder

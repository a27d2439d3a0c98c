#include "viewer/ui/panels.hpp"

namespace yonder {

void QuitPrompt::ask(std::vector<std::string> losses) {
    losses_ = std::move(losses);
    isOpen_ = true;
}

void QuitPrompt::draw(Explorer& explorer, FileDialog& files) {
    if (isOpen_) ImGui::SetNextWindowFocus();
    if (!ui::beginWindow("Quit?", isOpen_, {26, 0})) return;
    // The buttons come first, so that they are always in one place.
    if (ui::rowButton("Save", 0, 3, explorer.editor.hasUnsavedChanges())) {
        isOpen_ = false;
        files.save(explorer);
    }
    isAgreed_ = ui::rowButton("Quit anyway", 1, 3);
    if (ui::rowButton("Go back", 2, 3)) isOpen_ = false;
    for (const std::string& loss : losses_) ui::text(loss, kAccent);
    ImGui::End();
}

}  // namespace yonder

#include "viewer/ui/shortcuts.hpp"

#include <GLFW/glfw3.h>
#include <fmt/format.h>

#include "viewer/platform/desktop.hpp"
#include "viewer/ui/panels.hpp"
#include "yonder/noise/plan.hpp"

namespace yonder {
namespace {

void toggle(bool& flag) {
    flag = !flag;
}

void addOctaves(Explorer& explorer, int more) {
    int& octaves = explorer.settings().height.layer.noise.octaves;
    octaves = std::clamp(octaves + more, 1, kMaxOctaves);
}

void toggleThroughRock(const Controls& to) {
    toggle(to.explorer.pilot.camera.throughRock);
    to.explorer.notice.say(to.explorer.pilot.camera.throughRock ? "You fly through rock."
                                                                : "You slide along the ground.");
}

void teleportPrompt(const Controls& to) {
    to.input.release();
    to.panels.teleport.isOpen = true;
}

void openPrompt(const Controls& to) {
    to.input.release();
    to.panels.files.askToOpen(to.explorer);
}

void savePrompt(const Controls& to) {
    to.input.release();
    to.panels.files.save(to.explorer);
}

}  // namespace

std::span<const Shortcut> shortcuts() {
    using To = const Controls&;
    static constexpr Shortcut kShortcuts[] = {
        {GLFW_KEY_R, false, "Re-roll the seed", [](To to) { to.explorer.editor.rerollSeed(); }},
        {GLFW_KEY_J, false, "Browse seeds", [](To to) { toggle(to.panels.seeds.isOpen); }},
        {GLFW_KEY_PAGE_UP, false, "One octave more", [](To to) { addOctaves(to.explorer, 1); }},
        {GLFW_KEY_PAGE_DOWN, false, "One octave fewer", [](To to) { addOctaves(to.explorer, -1); }},
        {GLFW_KEY_T, false, "Teleport to typed coordinates", teleportPrompt},
        {GLFW_KEY_K, false, "Walk, or fly again", [](To to) { to.explorer.pilot.toggleWalking(); }},
        {GLFW_KEY_O, false, "Fly through rock, or not", toggleThroughRock},
        {GLFW_KEY_F, false, "Autopilot", [](To to) { to.explorer.pilot.toggleAutopilot(); }},
        {GLFW_KEY_G, false, "Follow the river to its mouth", [](To to) { to.explorer.pilot.followRiver(); }},
        {GLFW_KEY_I, false, "Follow the nearest road", [](To to) { to.explorer.pilot.followRoad(); }},
        {GLFW_KEY_L, false, "Headlamp", [](To to) { toggle(to.explorer.scene.headlamp); }},
        {GLFW_KEY_TAB, false, "Hide or show the panels", [](To to) { toggle(to.panels.hidden); }, GLFW_KEY_V},
        {GLFW_KEY_F1, false, "This help", [](To to) { toggle(to.panels.helpIsOpen); }, GLFW_KEY_H},
        {GLFW_KEY_F2, false, "Screenshot", [](To to) { to.explorer.files.takeScreenshot(); }, GLFW_KEY_P},
        {GLFW_KEY_F3, false, "Map", [](To to) { toggle(to.panels.map.isOpen); }, GLFW_KEY_M},
        {GLFW_KEY_F4, false, "Noise lab", [](To to) { toggle(to.panels.lab.isOpen); }, GLFW_KEY_N},
        {GLFW_KEY_F5, false, "Round trip: fly away, and compare", [](To to) { to.explorer.proofs.startRoundTrip(); },
         GLFW_KEY_B},
        {GLFW_KEY_F6, false, "Sequential RNG (broken on purpose)", [](To to) { to.explorer.proofs.toggleSequential(); },
         GLFW_KEY_X},
        {GLFW_KEY_F7, false, "Formulas", [](To to) { toggle(to.panels.formulas.isOpen); }, GLFW_KEY_U},
        {GLFW_KEY_F11, false, "Full screen", [](To to) { to.window.toggleFullScreen(); }},
        {GLFW_KEY_Z, true, "Undo", [](To to) { to.explorer.editor.undo(to.explorer.scene.view.pose); }},
        {GLFW_KEY_Y, true, "Redo", [](To to) { to.explorer.editor.redo(to.explorer.scene.view.pose); }},
        {GLFW_KEY_O, true, "Open a world", openPrompt},
        {GLFW_KEY_S, true, "Save the world", savePrompt},
        {GLFW_KEY_Q, true, "Quit", [](To to) { to.window.close(); }},
    };
    return kShortcuts;
}

bool Shortcut::isReservedByBrowser() const {
    return desktop::platformTraits().inBrowser &&
           (control ? key == GLFW_KEY_Q : key >= GLFW_KEY_F1 || key == GLFW_KEY_TAB);
}

std::string labelOfHelp() {
    return desktop::platformTraits().inBrowser ? keyLabel(GLFW_KEY_H) : "F1";
}

std::string Shortcut::label() const {
    if (isReservedByBrowser()) return letter == 0 ? "" : keyLabel(letter);
    if (control) return desktop::commandLabel(static_cast<char>(key));
    const std::string also = letter == 0 ? "" : ", " + keyLabel(letter);
    if (key >= GLFW_KEY_F1) return fmt::format("F{}{}", key - GLFW_KEY_F1 + 1, also);
    if (key == GLFW_KEY_TAB) return "Tab" + also;
    return key == GLFW_KEY_PAGE_UP ? "Page Up" : key == GLFW_KEY_PAGE_DOWN ? "Page Down" : keyLabel(key);
}

void runShortcut(const Keystroke& stroke, const Controls& controls) {
    // Shortcuts with Ctrl go by the letter. A layout with no Latin letters falls back on the key's position.
    int key = stroke.control && stroke.letter >= 'a' && stroke.letter <= 'z' ? GLFW_KEY_A + (stroke.letter - 'a')
                                                                             : stroke.key;
    if (stroke.control && stroke.shift && key == GLFW_KEY_Z) key = GLFW_KEY_Y;
    for (const Shortcut& shortcut : shortcuts()) {
        if ((shortcut.key == key || shortcut.letter == key) && shortcut.control == stroke.control)
            shortcut.run(controls);
    }
}

}  // namespace yonder

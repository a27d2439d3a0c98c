#pragma once

#include <filesystem>
#include <string>
#include <string_view>

// All that the viewer needs of the desktop around it, beyond what GLFW gives. The build takes one
// desktop_*.cpp and one sharing_*.cpp.
namespace yonder::desktop {

/// The conventions of the system that the viewer runs on.
struct PlatformTraits {
    int commandModifier;     ///< GLFW's bit for the key that is held for a shortcut.
    const char* commandKey;  ///< That key's name: "Ctrl" or "Cmd".
    bool posixShell;         ///< Whether command lines are quoted for a POSIX shell, and not for Windows.
    /// In a browser, the function keys belong to the browser, files are picked and downloaded, and memory is short.
    bool inBrowser = false;
};

struct Folders {
    std::filesystem::path home;
    std::filesystem::path pictures;  ///< It may not exist.
    std::filesystem::path state;     ///< Yonder's own folder, for unsaved worlds. It may not exist yet.
};

PlatformTraits platformTraits();
Folders folders();

/// The label of a shortcut, such as "Ctrl+Z".
inline std::string commandLabel(char letter) {
    return std::string(platformTraits().commandKey) + '+' + letter;
}

/// Call it for each file that was written for the user. A browser downloads it.
void handOver(const std::filesystem::path& file);

/// Shows the system's own file picker, if it has one, and returns whether it did. The chosen file arrives later, as if
/// it had been dropped on the window.
bool pickFile();

/// The page's URL, up to the '#'. It is empty outside a browser.
std::string pageAddress();

/// Call it before the viewer's window opens. On Windows it closes a console that was opened only for this program, and
/// makes timers finer. In a browser it makes the folder for files.
void prepare();

/// Shows why the viewer had to stop, if no terminal or log will.
void showFailure(std::string_view message);

}  // namespace yonder::desktop

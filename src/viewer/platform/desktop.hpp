#pragma once

#include <filesystem>
#include <string>
#include <string_view>

// All that the viewer needs of the desktop around it, beyond what GLFW gives. The build takes one
// desktop_*.cpp and one sharing_*.cpp.
namespace yonder::desktop {

/// How shortcuts and command lines are written.
struct Manners {
    int commandModifier;     ///< GLFW's bit for the key that is held for a shortcut,
    const char* commandKey;  ///< and that key's name.
    bool posixShell;
    /// Then the function keys are the browser's, files are picked and downloaded, and memory is short.
    bool inBrowser = false;
};

struct Folders {
    std::filesystem::path home;
    std::filesystem::path pictures;  ///< It may not exist.
    std::filesystem::path state;     ///< Ours alone. It may not exist yet.
};

Manners manners();
Folders folders();

/// Such as "Ctrl+Z".
inline std::string commandLabel(char letter) {
    return std::string(manners().commandKey) + '+' + letter;
}

/// Call it for each file that was written for the user. A browser downloads it.
void handOver(const std::filesystem::path& file);

/// Shows the system's own file picker, if it has one, and returns whether so. The choice arrives as a dropped file.
bool pickFile();

/// Where this page is, up to the '#'. Empty outside a browser.
std::string pageAddress();

/// Call it before the viewer's window opens. It lets go of a console that was made only for this program.
void prepare();

/// Shows why the viewer had to stop, if no terminal or log will.
void showFailure(std::string_view message);

}  // namespace yonder::desktop

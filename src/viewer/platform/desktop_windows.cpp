#include <windows.h>

#include <GLFW/glfw3.h>
#include <mmsystem.h>
#include <shlobj.h>

#include "viewer/platform/desktop.hpp"
#include "yonder/base/unicode.hpp"

// The drivers of laptops with two GPUs look for these names, and otherwise choose the slow one.
extern "C" {
__declspec(dllexport) DWORD NvOptimusEnablement = 1;
__declspec(dllexport) DWORD AmdPowerXpressRequestHighPerformance = 1;
}

namespace yonder::desktop {
namespace {

std::filesystem::path knownFolder(REFKNOWNFOLDERID id) {
    wchar_t* name = nullptr;
    const bool known = SUCCEEDED(SHGetKnownFolderPath(id, 0, nullptr, &name));
    std::filesystem::path folder = known ? std::filesystem::path(name) : std::filesystem::temp_directory_path();
    CoTaskMemFree(name);
    return folder;
}

/// Whether the program was started by a double click. Then no shell shares its console, if it has one, and nothing
/// reads its standard error.
bool startedFromDesktop() {
    static const bool fromDesktop = [] {
        DWORD process = 0;
        const DWORD errors = GetFileType(GetStdHandle(STD_ERROR_HANDLE));
        return GetConsoleProcessList(&process, 1) <= 1 && errors != FILE_TYPE_PIPE && errors != FILE_TYPE_DISK;
    }();
    return fromDesktop;
}

}  // namespace

PlatformTraits platformTraits() {
    return {GLFW_MOD_CONTROL, "Ctrl", false};
}

Folders folders() {
    return {knownFolder(FOLDERID_Profile), knownFolder(FOLDERID_Pictures),
            knownFolder(FOLDERID_LocalAppData) / "Yonder"};
}

// The program is a console one, so that shells wait for its commands and get their output and exit codes.
void prepare() {
    if (startedFromDesktop()) FreeConsole();
    timeBeginPeriod(1);  // Otherwise every sleep lasts 15.6 ms, which allows only 64 frames a second.
}

void showFailure(std::string_view message) {
    if (startedFromDesktop())
        MessageBoxW(nullptr, pathFromText(repairUtf8(message)).c_str(), L"Yonder cannot go on", MB_ICONERROR);
}

}  // namespace yonder::desktop

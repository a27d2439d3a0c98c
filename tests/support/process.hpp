#pragma once

#include <functional>
#include <optional>
#include <string>

#include "support/folder.hpp"

namespace yonder {

struct Outcome {
    int code = 0;  ///< As a shell reports it: 128 and up is a signal.
    std::string out, err;
};

/// Whether the program under test is the Windows one, as in scripts/check-windows.
bool isUnderWine();

/// A shell command in the background, in which `yonder` is the program under test. It is stopped with the object.
class Process {
public:
    Process(const std::string& command, const std::filesystem::path& folder);
    ~Process();
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;

    void signal(int number) const;
    Outcome wait();
    [[nodiscard]] std::string outputSoFar() const { return readFile(streams_ / "out"); }

private:
    Folder streams_;
    int id_;
};

inline Outcome shell(const std::string& command, const std::filesystem::path& folder = ".") {
    return Process(command, folder).wait();
}

/// Polls until `condition` holds. It gives up, and returns false, only after far longer than any test needs.
[[nodiscard]] bool eventually(const std::function<bool()>& condition);

/// An X server of the test's own, which becomes DISPLAY. No test draws or types on the user's screen.
/// On it, an OpenGL error is fatal.
class VirtualDisplay {
public:
    VirtualDisplay();

private:
    Process server_;
};

/// Makes the test and its commands draw through EGL with no display. They use llvmpipe even where there is a GPU, so
/// that pictures are the same on every machine, and an OpenGL error is fatal. The Windows program has no EGL, so under
/// Wine this starts a VirtualDisplay.
class HeadlessDrawing {
public:
    HeadlessDrawing();

private:
    std::optional<VirtualDisplay> displayForWine_;
};

}  // namespace yonder

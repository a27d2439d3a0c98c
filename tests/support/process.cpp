#include "support/process.hpp"

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <thread>
#include <utility>

#include "viewer/explorer/view_command_line.hpp"

namespace yonder {

bool isUnderWine() {
    return std::getenv("YONDER_UNDER_WINE") != nullptr;
}

Process::Process(const std::string& command, const std::filesystem::path& folder) {
    const std::filesystem::path program =
        isUnderWine() ? YONDER_SOURCE_DIR "/tests/support/wine/yonder" : YONDER_PROGRAM;
    const std::string script = "PATH=" + shellQuoted(program.parent_path().string()) + ":$PATH; cd " +
                               shellQuoted(folder.string()) + " || exit 127; exec >" + shellQuoted(streams_ / "out") +
                               " 2>" + shellQuoted(streams_ / "err") + "; " + command;
    id_ = fork();
    if (id_ < 0) throw std::runtime_error("cannot start a process");
    if (id_ > 0) return;
    std::signal(SIGINT, SIG_DFL);  // A test runner in the background has it ignored.
    execlp("bash", "bash", "-o", "pipefail", "-c", script.c_str(), nullptr);
    _exit(127);
}

Process::~Process() {
    if (id_ == 0) return;
    signal(SIGTERM);
    waitpid(id_, nullptr, 0);
}

void Process::signal(int number) const {
    if (id_ != 0) kill(id_, number);  // Zero would mean the whole process group.
}

Outcome Process::wait() {
    int status = 0;
    waitpid(std::exchange(id_, 0), &status, 0);
    return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), outputSoFar(),
            readFile(streams_ / "err")};
}

bool eventually(const std::function<bool()>& condition) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::seconds(90);
    while (!condition()) {
        if (std::chrono::steady_clock::now() > deadline) return false;
        std::this_thread::sleep_for(std::chrono::milliseconds(15));
    }
    return true;
}

VirtualDisplay::VirtualDisplay() : server_("exec Xvfb -displayfd 1 -screen 0 1400x900x24 -noreset -nolisten tcp", ".") {
    if (!eventually([&] { return server_.outputSoFar().ends_with('\n'); }))
        throw std::runtime_error("Xvfb did not start");
    setenv("DISPLAY", std::string(":").append(std::to_string(std::stoi(server_.outputSoFar()))).c_str(), 1);
    unsetenv("WAYLAND_DISPLAY");
    unsetenv("YONDER_RENDERER");
    setenv("YONDER_FATAL_GL_ERRORS", "1", 1);
    // Wine keeps to the display that it first met, so it starts afresh.
    if (isUnderWine()) shell("PATH=$PATH:/usr/lib/wine; wineserver -k; wineserver -w; wineserver -p; yonder --version");
}

HeadlessDrawing::HeadlessDrawing() {
    unsetenv("DISPLAY");
    unsetenv("WAYLAND_DISPLAY");
    setenv("YONDER_RENDERER", "llvmpipe", 1);
    setenv("YONDER_FATAL_GL_ERRORS", "1", 1);
    if (isUnderWine()) displayForWine_.emplace();
}

}  // namespace yonder

#include "cli/terminal.hpp"

#include <fmt/format.h>

#include <chrono>
#include <csignal>
#include <future>
#include <nlohmann/json.hpp>

#include "yonder/base/system.hpp"

namespace yonder {
namespace {

// A signal handler can reach nothing but globals.
std::atomic<std::atomic<bool>*> interruptFlag = nullptr;
std::atomic<int> heldSignal = 0;

void holdSignal(int signal) {
    heldSignal = signal;
    if (std::atomic<bool>* flag = interruptFlag) *flag = true;
    // A second Ctrl-C ends a program that is stuck, such as on a full pipe. The other signals often come in pairs.
    std::signal(signal, signal == SIGINT ? SIG_DFL : holdSignal);
}

/// Installs a handler for the signals that ask the program to stop. One that is being ignored, as under nohup, stays
/// ignored.
void handleStopSignals(void (*handler)(int)) {
    for (const int signal : os::stopSignals()) {
        if (std::signal(signal, handler) == SIG_IGN) std::signal(signal, SIG_IGN);
    }
}

}  // namespace

void printText(std::string_view text) {
    writeFile("-", text);
}

void printJson(const Json& object) {
    printText(object.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n');
}

InterruptGuard::InterruptGuard(std::atomic<bool>& flag) {
    interruptFlag = &flag;
    handleStopSignals(holdSignal);
    os::surviveFileSizeLimit();  // The write then fails as it would on a full disk, and is cleaned up.
}

InterruptGuard::~InterruptGuard() {
    handleStopSignals(SIG_DFL);
    interruptFlag = nullptr;
}

void resumeInterrupt() {
    if (heldSignal != 0) std::raise(heldSignal);
}

void runWithProgress(std::string_view label, const std::function<void(Progress&)>& task) {
    Progress progress;
    const InterruptGuard guard(progress.cancelled);
    if (!os::isErrorStreamATerminal()) return task(progress);

    std::future<void> result = std::async(std::launch::async, task, std::ref(progress));
    bool shown = false;
    while (result.wait_for(std::chrono::milliseconds(200)) == std::future_status::timeout) {
        fmt::print(stderr, "\r{} {:3.0f}%", label, progress.share() * 100);
        shown = true;
    }
    if (shown) fmt::print(stderr, "\r{:{}}\r", "", label.size() + 8);
    result.get();
}

}  // namespace yonder

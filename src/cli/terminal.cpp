#include "cli/terminal.hpp"

#include <fmt/format.h>

#include <chrono>
#include <csignal>
#include <future>
#include <nlohmann/json.hpp>

#include "yonder/base/output_file.hpp"

#if __has_include(<unistd.h>)
#include <unistd.h>
#else
#include <io.h>
#endif

namespace yonder {
namespace {

#ifdef SIGHUP
constexpr std::array kStopSignals{SIGINT, SIGTERM, SIGHUP};
#else
constexpr std::array kStopSignals{SIGINT, SIGTERM};
#endif

// A signal handler can reach nothing but globals.
std::atomic<std::atomic<bool>*> interruptFlag = nullptr;
std::atomic<int> heldSignal = 0;

void holdSignal(int signal) {
    heldSignal = signal;
    if (std::atomic<bool>* flag = interruptFlag) *flag = true;
    // A second Ctrl-C ends a program that is stuck, such as on a full pipe. The other signals often come in pairs.
    std::signal(signal, signal == SIGINT ? SIG_DFL : holdSignal);
}

/// A signal that the shell has us ignore, as nohup does, stays ignored.
void handleStopSignals(void (*handler)(int)) {
    for (const int signal : kStopSignals) {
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

void warn(std::string_view text) {
    if (!text.empty()) std::fputs(fmt::format("yonder: {}\n", text).c_str(), stderr);
}

InterruptGuard::InterruptGuard(std::atomic<bool>& flag) {
    interruptFlag = &flag;
    handleStopSignals(holdSignal);
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN);  // The write then fails as it would on a full disk, and is cleaned up.
#endif
}

InterruptGuard::~InterruptGuard() {
    handleStopSignals(SIG_DFL);
    interruptFlag = nullptr;
}

void resumeInterrupt() {
    if (heldSignal != 0) std::raise(heldSignal);
}

void runWatched(std::string_view label, const std::function<void(Progress&)>& task) {
    Progress progress;
    const InterruptGuard guard(progress.cancelled);
    if (isatty(2) == 0) return task(progress);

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

#include "gpu_report/child_process.hpp"

#include <fmt/format.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstring>
#include <thread>

#include "yonder/error.hpp"

namespace yonder::gpu_report {
namespace {

/// The child's output is whatever it printed, then this character, then its answer as JSON.
constexpr char kBeforeAnswer = '\0';

/// The exit status is 0 if the answer is the task's value, and 1 if it is the reason for a failure.
[[noreturn]] void actAsChild(const std::function<Json()>& task, int output) {
    dup2(output, STDOUT_FILENO);
    dup2(output, STDERR_FILENO);
    Json answer;
    int status = 0;
    try {
        answer = task();
    } catch (const std::exception& error) {
        answer = error.what();
        status = 1;
    }
    const std::string text = kBeforeAnswer + answer.dump(-1, ' ', false, Json::error_handler_t::replace);
    std::fwrite(text.data(), 1, text.size(), stdout);
    std::fflush(stdout);
    _exit(status);
}

/// Reads until the writer closes the pipe, or until the deadline.
std::string readUntil(int input, Clock::time_point deadline) {
    std::string text;
    std::array<char, 4096> buffer{};
    for (Clock::time_point now = Clock::now(); now < deadline; now = Clock::now()) {
        pollfd request{input, POLLIN, 0};
        const auto wait = std::chrono::ceil<std::chrono::milliseconds>(deadline - now);
        if (poll(&request, 1, static_cast<int>(wait.count())) <= 0) continue;
        const ssize_t count = read(input, buffer.data(), buffer.size());
        if (count <= 0) break;
        text.append(buffer.data(), count);
    }
    return text;
}

/// Returns the child's wait status, or nothing if it is still running at the deadline.
std::optional<int> waitUntil(pid_t child, Clock::time_point deadline) {
    int status = 0;
    while (waitpid(child, &status, WNOHANG) == 0) {
        if (Clock::now() >= deadline) return std::nullopt;
        std::this_thread::sleep_for(std::chrono::milliseconds(2));
    }
    return status;
}

}  // namespace

ChildResult runInChild(const std::function<Json()>& task, Clock::time_point deadline) {
    std::array<int, 2> ends{};
    std::fflush(stdout);  // The child would otherwise print what is waiting there a second time.
    const pid_t child = pipe(ends.data()) == 0 ? fork() : -1;
    if (child < 0) throw EnvironmentError("cannot start a process: " + std::generic_category().message(errno));
    if (child == 0) actAsChild(task, ends[1]);
    close(ends[1]);
    const std::string output = readUntil(ends[0], deadline);
    const std::optional<int> status = waitUntil(child, deadline);
    // A process that is stuck in a kernel driver may never die, so nothing waits for it after this.
    if (!status) kill(child, SIGKILL);
    close(ends[0]);

    using Ending = ChildResult::Ending;
    const std::size_t split = output.rfind(kBeforeAnswer);
    const std::string messages = output.substr(0, split);
    if (!status) return {Ending::OutOfTime, nullptr, messages};
    if (WIFSIGNALED(*status))
        return {Ending::Failed, fmt::format("it crashed ({})", strsignal(WTERMSIG(*status))), messages};
    const Json answer = Json::parse(split == std::string::npos ? "" : output.substr(split + 1), nullptr, false);
    if (answer.is_discarded())
        return {Ending::Failed, fmt::format("it exited with status {}", WEXITSTATUS(*status)), messages};
    return {WEXITSTATUS(*status) == 0 ? Ending::Done : Ending::Failed, answer, messages};
}

}  // namespace yonder::gpu_report

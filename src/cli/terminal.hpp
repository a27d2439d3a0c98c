#pragma once

#include <atomic>
#include <functional>
#include <nlohmann/json_fwd.hpp>
#include <string_view>

#include "yonder/base/output_file.hpp"
#include "yonder/base/parallel.hpp"

namespace yonder {

using Json = nlohmann::ordered_json;

/// These print to standard output. They throw EnvironmentError if that cannot be written.
void printText(std::string_view text);
void printJson(const Json& object);

/// While it lives, Ctrl-C and other requests to stop set `flag`, and do not end the program.
class InterruptGuard {
public:
    explicit InterruptGuard(std::atomic<bool>& flag);
    ~InterruptGuard();
    InterruptGuard(const InterruptGuard&) = delete;
    InterruptGuard& operator=(const InterruptGuard&) = delete;
};

/// Ends the program by the signal that a guard held back, if there was one, so that the shell sees why it stopped.
void resumeInterrupt();

/// Runs a long task. Ctrl-C cancels it, and if standard error is a terminal its progress is shown there.
void runWithProgress(std::string_view label, const std::function<void(Progress&)>& task);

}  // namespace yonder

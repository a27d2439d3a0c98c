#pragma once

#include <chrono>
#include <functional>
#include <nlohmann/json.hpp>
#include <string>

#include "cli/terminal.hpp"

namespace yonder::gpu_report {

using Clock = std::chrono::steady_clock;

struct ChildResult {
    enum class Ending { Done, Failed, OutOfTime };

    Ending ending;
    Json value;            ///< What the task returned if it is done, or the reason if it failed.
    std::string messages;  ///< What the task, or the driver, printed.
};

/// Runs `task` in a process of its own, so that a driver which hangs or crashes cannot take the caller with it. It
/// returns by `deadline` whatever the task does. It forks, so the caller must have no other threads.
ChildResult runInChild(const std::function<Json()>& task, Clock::time_point deadline);

}  // namespace yonder::gpu_report

#pragma once

#include <atomic>
#include <functional>
#include <stdexcept>

namespace yonder {

/// Thrown out of a long task that was asked to stop.
class Cancelled : public std::runtime_error {
public:
    Cancelled() : std::runtime_error("cancelled") {}
};

/// How a long task is watched and stopped, from any thread.
struct Progress {
    std::atomic<std::size_t> done = 0;
    std::atomic<std::size_t> total = 0;
    std::atomic<bool> cancelled = false;

    /// Counts one step. Throws Cancelled if the task should stop.
    void step() {
        if (cancelled) throw Cancelled();
        ++done;
    }

    [[nodiscard]] float share() const {
        return total == 0 ? 0.0F : static_cast<float>(done) / static_cast<float>(total);
    }
};

/// All the processor's threads, and at least one.
int hardwareThreads();

/// Calls `work` for 0 to `count` - 1, handing them out in order to `threads` threads, the caller's among them.
/// Stops at the first exception, and throws it.
void parallelFor(std::size_t count, int threads, const std::function<void(std::size_t)>& work);

/// Calls `make` as `parallelFor` would, and runs what each call returns in order, one at a time. No thread works
/// further ahead than its one result, so memory stays flat however long the task is.
void parallelInOrder(std::size_t count, int threads, Progress& progress,
                     const std::function<std::function<void()>(std::size_t)>& make);

}  // namespace yonder

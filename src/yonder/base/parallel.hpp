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

/// Lets any thread watch a long task, and stop it.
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

/// Returns the number of hardware threads, and at least 1.
int hardwareThreads();

/// Calls `work` for 0 to `count` - 1, handing them out in order to `threads` threads, the caller's among them.
/// Stops at the first exception, and throws it.
void parallelFor(std::size_t count, int threads, const std::function<void(std::size_t)>& work);

/// Calls `make` as `parallelFor` would. Each call returns a function, and those are run in order, one at a time. A
/// thread waits for its function to run before it takes more work, so memory stays flat however long the task is.
void parallelInOrder(std::size_t count, int threads, Progress& progress,
                     const std::function<std::function<void()>(std::size_t)>& make);

}  // namespace yonder

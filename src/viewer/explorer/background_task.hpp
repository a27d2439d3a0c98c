#pragma once

#include <functional>
#include <future>
#include <memory>
#include <optional>

#include "yonder/base/parallel.hpp"

namespace yonder {

/// Runs work that would hold up a frame on a thread of its own. Only the main thread may call it. Destroying it cancels
/// the work and waits for it to end.
template <class Result>
class BackgroundTask {
public:
    BackgroundTask() = default;
    ~BackgroundTask() { cancel(); }
    BackgroundTask(const BackgroundTask&) = delete;
    BackgroundTask& operator=(const BackgroundTask&) = delete;

    /// Does nothing while earlier work is running. `work` must own all that it uses.
    void start(std::function<Result(Progress&)> work) {
        if (isRunning()) return;
        wanted_ = true;
        progress_ = std::make_unique<Progress>();
        result_ = std::async(std::launch::async, std::move(work), std::ref(*progress_));
    }

    /// True until `take` has returned the result, or thrown.
    [[nodiscard]] bool isRunning() const { return result_.valid(); }
    [[nodiscard]] float share() const { return progress_->share(); }
    void cancel() { progress_->cancelled = true; }

    /// Cancels the work, and drops its result even if that is ready.
    void discard() {
        cancel();
        wanted_ = false;
    }

    /// Returns the result the first time that it is called after the work has finished. Throws what the work threw,
    /// unless it was cancelled.
    std::optional<Result> take() {
        if (!isRunning() || result_.wait_for(std::chrono::seconds(0)) != std::future_status::ready) return std::nullopt;
        try {
            Result result = result_.get();
            return wanted_ ? std::make_optional(std::move(result)) : std::nullopt;
        } catch (const Cancelled&) {
            return std::nullopt;
        }
    }

private:
    std::unique_ptr<Progress> progress_ = std::make_unique<Progress>();
    std::future<Result> result_;
    bool wanted_ = false;
};

}  // namespace yonder

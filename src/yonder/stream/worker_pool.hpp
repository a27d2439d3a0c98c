#pragma once

#include <atomic>
#include <condition_variable>
#include <exception>
#include <memory>
#include <mutex>
#include <thread>
#include <vector>

#include "yonder/reuse/stack_update.hpp"

namespace yonder {

/// One stack to build. The main thread makes it, one worker runs it, and the main thread reads it once it is done.
struct Job {
    std::shared_ptr<const Terrain> terrain;
    std::uint64_t epoch = 0;
    StackKey key;
    Caves caves = Caves::Mouths;
    std::shared_ptr<const StackInputs> earlier;  ///< The inputs of the stack that this job would replace, or null.
    std::atomic<bool> started = false;
    std::atomic<bool> cancelled = false;
    std::atomic<bool> done = false;
    /// It is a pointer because a result is large, and an edit makes a job for every stack.
    std::unique_ptr<StackUpdate> result;
    std::exception_ptr failure;
};

/// Threads that run jobs in the order last asked for. Only the main thread may call it.
class WorkerPool {
public:
    WorkerPool(int workers, BuildOptions options);
    ~WorkerPool();
    WorkerPool(const WorkerPool&) = delete;
    WorkerPool& operator=(const WorkerPool&) = delete;

    /// Never waits: a worker that is no longer wanted finishes its job and then sleeps.
    void setWorkerCount(int workers);
    [[nodiscard]] int workerCount() const { return active_; }

    /// Replaces the queue; the first job is the most urgent. Workers pause once they have made `byteAllowance` bytes of
    /// stacks.
    void reschedule(std::vector<std::shared_ptr<Job>> jobs, std::int64_t byteAllowance);

    /// Returns when the workers are about to run out of jobs, or after `timeout`.
    void waitUntilQueueRunsOut(std::chrono::microseconds timeout);

    /// Whether no job is running, and none will until the next `reschedule`.
    [[nodiscard]] bool isIdle();

private:
    void stopThreads();
    void work(int index);
    [[nodiscard]] bool hasWork() const { return next_ < queue_.size() && allowance_ > 0; }

    BuildOptions options_;
    std::mutex mutex_;
    std::condition_variable wake_, queueRanOut_;
    std::vector<std::shared_ptr<Job>> queue_;
    std::size_t next_ = 0;
    std::int64_t allowance_ = 0;
    int active_ = 0, running_ = 0;
    bool finishedOne_ = false;
    bool quitting_ = false;
    std::vector<std::thread> threads_;
};

}  // namespace yonder

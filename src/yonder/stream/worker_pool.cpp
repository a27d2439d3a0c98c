#include "yonder/stream/worker_pool.hpp"

#include "yonder/base/system.hpp"

namespace yonder {

WorkerPool::WorkerPool(int workers, BuildOptions options) : options_(options) {
    try {
        setWorkerCount(workers);
    } catch (...) {
        stopThreads();
        throw;
    }
}

WorkerPool::~WorkerPool() {
    stopThreads();
}

void WorkerPool::stopThreads() {
    {
        const std::lock_guard lock(mutex_);
        quitting_ = true;
    }
    wake_.notify_all();
    for (std::thread& thread : threads_) thread.join();
}

void WorkerPool::setWorkerCount(int workers) {
    const std::lock_guard lock(mutex_);
    active_ = workers;
    while (static_cast<int>(threads_.size()) < workers)
        threads_.emplace_back(&WorkerPool::work, this, static_cast<int>(threads_.size()));
    wake_.notify_all();
}

void WorkerPool::reschedule(std::vector<std::shared_ptr<Job>> jobs, std::int64_t byteAllowance) {
    const bool any = !jobs.empty();
    {
        const std::lock_guard lock(mutex_);
        queue_.swap(jobs);
        next_ = 0;
        allowance_ = byteAllowance;
        finishedOne_ = false;
    }
    if (any) wake_.notify_all();
}

void WorkerPool::waitUntilQueueRunsOut(std::chrono::microseconds timeout) {
    std::unique_lock lock(mutex_);
    queueRanOut_.wait_for(lock, timeout, [&] { return finishedOne_ && !hasWork(); });
}

bool WorkerPool::isIdle() {
    const std::lock_guard lock(mutex_);
    return running_ == 0 && !hasWork();
}

void WorkerPool::work(int index) {
    if (options_.forEngine) os::giveWayToFrames();
    std::unique_lock lock(mutex_);
    while (true) {
        wake_.wait(lock, [&] { return quitting_ || (index < active_ && hasWork()); });
        if (quitting_) return;
        std::shared_ptr<Job> job = std::move(queue_[next_++]);
        if (job->cancelled || job->started.exchange(true)) continue;

        ++running_;
        lock.unlock();
        try {
            job->result =
                updateStack(*job->terrain, job->key, job->caves, job->earlier.get(), options_, job->cancelled);
        } catch (...) {
            job->failure = std::current_exception();
        }
        const std::size_t bytes = job->result && job->result->stack ? job->result->stack->bytes() : 0;
        job->done = true;
        job.reset();
        lock.lock();

        --running_;
        allowance_ -= static_cast<std::int64_t>(bytes);
        finishedOne_ = true;
        if (!hasWork()) queueRanOut_.notify_one();
    }
}

}  // namespace yonder

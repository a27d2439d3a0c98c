#include "yonder/base/parallel.hpp"

#include <algorithm>
#include <condition_variable>
#include <future>
#include <mutex>
#include <thread>
#include <vector>

namespace yonder {

int hardwareThreads() {
    return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

void parallelFor(std::size_t count, int threads, const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next = 0;
    const auto drain = [&] {
        try {
            for (std::size_t i = next++; i < count; i = next++) work(i);
        } catch (...) {
            next = count;
            throw;
        }
    };
    std::vector<std::future<void>> helpers;
    for (std::size_t i = 1; i < std::min<std::size_t>(threads, count); ++i)
        helpers.push_back(std::async(std::launch::async, drain));
    drain();
    for (auto& helper : helpers) helper.get();
}

void parallelInOrder(std::size_t count, int threads, Progress& progress,
                     const std::function<std::function<void()>(std::size_t)>& make) {
    std::mutex mutex;
    std::condition_variable turned;
    std::size_t turn = 0;
    bool failed = false;
    progress.total = count;
    parallelFor(count, threads, [&](std::size_t index) {
        try {
            const std::function<void()> deliver = make(index);
            std::unique_lock lock(mutex);
            turned.wait(lock, [&] { return failed || turn == index; });
            if (failed) return;
            deliver();
            progress.step();
            ++turn;
            turned.notify_all();
        } catch (...) {
            const std::lock_guard lock(mutex);
            failed = true;
            turned.notify_all();
            throw;
        }
    });
}

}  // namespace yonder

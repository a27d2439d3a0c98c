#pragma once

#include <cstddef>
#include <span>
#include <type_traits>
#include <vector>

namespace yonder {

/// Writes the results of slow steps to a packed buffer, or reads them back instead of running those steps. A default
/// one does neither, and just runs the steps.
class SampleCache {
public:
    using Buffer = std::vector<std::byte>;

    SampleCache() = default;
    [[nodiscard]] static SampleCache writingTo(Buffer& recording) { return {&recording, {}}; }
    [[nodiscard]] static SampleCache readingFrom(const Buffer& recording) { return {nullptr, recording}; }

    /// Runs `step`, or restores its results. `results` are all the vectors that `step` sets and that later steps read.
    template <class Step, class... Values>
    void runOrRestore(const Step& step, std::vector<Values>&... results) {
        if (!unread_.empty()) return (read(results), ...);
        step();
        if (recording_ != nullptr) (write(results), ...);
    }

private:
    SampleCache(Buffer* recording, std::span<const std::byte> unread) : recording_(recording), unread_(unread) {}

    template <class Value>
    void write(const std::vector<Value>& values) {
        static_assert(std::is_trivially_copyable_v<Value>);
        pack(std::as_bytes(std::span(values)));
    }

    template <class Value>
    void read(std::vector<Value>& values) {
        values.resize(nextSize() / sizeof(Value));
        unpack(std::as_writable_bytes(std::span(values)));
    }

    void pack(std::span<const std::byte> bytes);
    [[nodiscard]] std::size_t nextSize();
    void unpack(std::span<std::byte> bytes);

    Buffer* recording_ = nullptr;
    std::span<const std::byte> unread_;
};

}  // namespace yonder

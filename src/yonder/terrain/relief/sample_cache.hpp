#pragma once

#include <cstddef>
#include <span>
#include <type_traits>
#include <vector>

namespace yonder {

/// Records the results of slow steps, packed, or plays them back in place of those steps. A blank one does neither.
class SampleCache {
public:
    using Recording = std::vector<std::byte>;

    SampleCache() = default;
    [[nodiscard]] static SampleCache recordingTo(Recording& recording) { return {&recording, {}}; }
    [[nodiscard]] static SampleCache playing(const Recording& recording) { return {nullptr, recording}; }

    /// `results` are all the vectors that `step` sets and that later steps read.
    template <class Step, class... Values>
    void pass(const Step& step, std::vector<Values>&... results) {
        if (!rest_.empty()) return (play(results), ...);
        step();
        if (recording_ != nullptr) (record(results), ...);
    }

private:
    SampleCache(Recording* recording, std::span<const std::byte> rest) : recording_(recording), rest_(rest) {}

    template <class Value>
    void record(const std::vector<Value>& values) {
        static_assert(std::is_trivially_copyable_v<Value>);
        pack(std::as_bytes(std::span(values)));
    }

    template <class Value>
    void play(std::vector<Value>& values) {
        values.resize(nextSize() / sizeof(Value));
        unpack(std::as_writable_bytes(std::span(values)));
    }

    void pack(std::span<const std::byte> bytes);
    [[nodiscard]] std::size_t nextSize();
    void unpack(std::span<std::byte> bytes);

    Recording* recording_ = nullptr;
    std::span<const std::byte> rest_;
};

}  // namespace yonder

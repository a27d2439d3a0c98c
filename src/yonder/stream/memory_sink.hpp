#pragma once

#include "yonder/stream/stream_types.hpp"

namespace yonder {

/// Keeps stacks in memory as they are, for streaming without a GPU.
class MemorySink : public StackSink {
public:
    struct Kept : Resident {
        BuiltStack stack;
    };

    std::unique_ptr<Resident> upload(BuiltStack stack) override {
        auto kept = std::make_unique<Kept>();
        kept->stack = std::move(stack);
        return kept;
    }

    void carryOver(Resident& resident, std::uint64_t epoch, const SurfaceMap::AllHeights* heights) override {
        BuiltStack& stack = static_cast<Kept&>(resident).stack;
        stack.epoch = epoch;
        if (heights != nullptr) stack.surface.heights = *heights;
    }

    static const BuiltStack& stackOf(const DrawnStack& drawn) {
        return static_cast<const Kept*>(drawn.resident)->stack;
    }
};

}  // namespace yonder

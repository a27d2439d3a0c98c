#include "yonder/noise/simd.hpp"

#include <hwy/targets.h>

#include <atomic>
#include <iterator>

#include "yonder/base/text.hpp"

namespace yonder {
namespace {

struct TargetInfo {
    std::string_view name;
    std::int64_t highwayBit;
};

/// In the order of SimdTarget.
constexpr TargetInfo kTargets[]{{"avx512", HWY_AVX3}, {"avx2", HWY_AVX2}, {"sse4", HWY_SSE4},    {"ssse3", HWY_SSSE3},
                                {"neon", HWY_NEON},   {"wasm", HWY_WASM}, {"scalar", HWY_SCALAR}};

std::atomic<SimdTarget>& defaultTarget() {
    static std::atomic<SimdTarget> target = availableSimdTargets().front();
    return target;
}

thread_local std::optional<SimdTarget> threadTarget;

}  // namespace

std::string_view simdName(SimdTarget target) {
    return kTargets[static_cast<std::size_t>(target)].name;
}

const std::vector<SimdTarget>& availableSimdTargets() {
    static const std::vector<SimdTarget> targets = [] {
        const std::int64_t usable = (hwy::SupportedTargets() & HWY_TARGETS) | HWY_SCALAR;
        std::vector<SimdTarget> found;
        for (std::size_t i = 0; i < std::size(kTargets); ++i) {
            if ((usable & kTargets[i].highwayBit) != 0) found.push_back(static_cast<SimdTarget>(i));
        }
        return found;
    }();
    return targets;
}

SimdTarget parseSimdTarget(std::string_view name) {
    std::vector<std::string_view> names{"auto"};
    for (const SimdTarget target : availableSimdTargets()) names.push_back(simdName(target));
    const std::size_t choice = parseChoice("the SIMD target", name, names);
    return availableSimdTargets()[choice == 0 ? 0 : choice - 1];
}

SimdTarget activeSimdTarget() {
    return threadTarget ? *threadTarget : defaultTarget().load(std::memory_order_relaxed);
}

void setDefaultSimdTarget(SimdTarget target) {
    defaultTarget() = target;
}

ScopedSimdTarget::ScopedSimdTarget(SimdTarget target) : previous_(threadTarget) {
    threadTarget = target;
}

ScopedSimdTarget::~ScopedSimdTarget() {
    threadTarget = previous_;
}

}  // namespace yonder

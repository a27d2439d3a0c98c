#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

namespace yonder {

/// The instruction sets that the noise and meshing kernels are compiled for. The choice never changes a result.
enum class SimdTarget { Avx512, Avx2, Sse4, Ssse3, Neon, Wasm, Scalar };

std::string_view simdName(SimdTarget target);

/// Returns the targets that this processor can run, fastest first. Scalar is always among them.
const std::vector<SimdTarget>& availableSimdTargets();

/// Parses "auto", or the name of an available target. Throws InputError, listing them, for anything else.
SimdTarget parseSimdTarget(std::string_view name);

/// The target that the calling thread uses.
SimdTarget activeSimdTarget();

/// Returns the active target's function from `kBuilds`, which has one for each SimdTarget, in the same order.
template <class Kernel, Kernel... kBuilds>
Kernel activeBuild() {
    // NOLINTNEXTLINE(bugprone-dynamic-static-initializers): it is constexpr, which the check misses in a template.
    static constexpr Kernel kTable[]{kBuilds...};
    return kTable[static_cast<std::size_t>(activeSimdTarget())];
}

/// The active target's build of a function, in a source file compiled through Highway.
#define YONDER_ACTIVE_KERNEL(function)                                                               \
    activeBuild<decltype(&N_SCALAR::function), HWY_CHOOSE_AVX3(function), HWY_CHOOSE_AVX2(function), \
                HWY_CHOOSE_SSE4(function), HWY_CHOOSE_SSSE3(function), HWY_CHOOSE_NEON(function),    \
                HWY_CHOOSE_WASM(function), &N_SCALAR::function>()

/// Chooses an available target for every thread that has no ScopedSimdTarget.
void setDefaultSimdTarget(SimdTarget target);

/// Chooses an available target for the calling thread while it lives.
class ScopedSimdTarget {
public:
    explicit ScopedSimdTarget(SimdTarget target);
    ~ScopedSimdTarget();
    ScopedSimdTarget(const ScopedSimdTarget&) = delete;
    ScopedSimdTarget& operator=(const ScopedSimdTarget&) = delete;

private:
    std::optional<SimdTarget> previous_;
};

}  // namespace yonder

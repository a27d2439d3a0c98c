#pragma once

#include <cstddef>

#include "yonder/noise/simd.hpp"

// Plain loops, which the compiler vectorises for the active SimdTarget. The arithmetic stays what IEEE 754 defines, so
// the target never changes a result. Only x86-64 has a choice: on other processors the baseline is already the widest.

#if defined(__GNUC__)
#define YONDER_FLATTEN __attribute__((flatten))
#else
#define YONDER_FLATTEN
#endif

#if defined(__clang__)
#define YONDER_INDEPENDENT_ITERATIONS _Pragma("clang loop vectorize(assume_safety)")
// Clang would unroll a short loop before it could vectorise it.
#define YONDER_KEEP_ROLLED _Pragma("clang loop unroll(disable) vectorize_width(16)")
#pragma clang diagnostic ignored "-Wpass-failed"
#elif defined(__GNUC__)
#define YONDER_INDEPENDENT_ITERATIONS _Pragma("GCC ivdep")
#define YONDER_KEEP_ROLLED
#else
#define YONDER_INDEPENDENT_ITERATIONS
#define YONDER_KEEP_ROLLED
#endif

namespace yonder {
namespace detail {

template <class Work>
YONDER_FLATTEN void onBaseline(const Work& work) {
    work();
}

#if defined(__GNUC__) && defined(__x86_64__)
#define YONDER_HAS_WIDER_TARGETS

template <class Work>
YONDER_FLATTEN __attribute__((target("avx2,bmi,bmi2"))) void onAvx2(const Work& work) {
    work();
}

template <class Work>
YONDER_FLATTEN __attribute__((target("avx512f,avx512vl,avx512bw,avx512dq,bmi,bmi2"))) void onAvx512(const Work& work) {
    work();
}
#endif

}  // namespace detail

/// Runs `work`, with all that it calls inlined and compiled for the active target.
template <class Work>
void runWide(const Work& work) {
#ifdef YONDER_HAS_WIDER_TARGETS
    const SimdTarget target = activeSimdTarget();
    if (target == SimdTarget::Avx512) return detail::onAvx512(work);
    if (target == SimdTarget::Avx2) return detail::onAvx2(work);
#endif
    detail::onBaseline(work);
}

/// Calls `body(i)` for each i from `first` up to `end`. No call may read what another writes.
template <class Body>
void wideLoop(std::size_t first, std::size_t end, const Body& body) {
    runWide([first, end, &body] {
        const Body own = body;  // A local copy lets its captures stay in registers.
        YONDER_INDEPENDENT_ITERATIONS
        for (std::size_t i = first; i < end; ++i) own(i);
    });
}

}  // namespace yonder

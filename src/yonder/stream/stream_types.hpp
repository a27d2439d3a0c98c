#pragma once

#include <memory>

#include "yonder/drawable/stack_builder.hpp"
#include "yonder/travel/pose.hpp"

namespace yonder {

inline constexpr double kMinDistance = 128;
inline constexpr double kMaxDistance = 262144;
inline constexpr double kMinDetail = 1;
inline constexpr double kMaxDetail = 64;
inline constexpr double kFieldOfView = 62;  ///< Vertical, in degrees.

/// Only stacks within this many blocks of the eye have all their caves. An eye that is underground also gets full
/// detail for this far, whatever the picture's size.
inline constexpr double kCaveSight = 160;
/// The shorter range of full detail for an eye that is just above the ground, and for the preview of an edit.
inline constexpr double kLeastSight = 24;

/// The order in which missing stacks are asked for. It never changes what they hold.
enum class RequestOrder { Nearest, Farthest, Scanline, Random };

/// What a camera needs.
struct StreamView {
    Pose pose;
    int width = 1920;  ///< The size of the picture, in pixels.
    int height = 1080;
    double distance = 32768;  ///< How far to see, in blocks, measured on the map.
    double detail = 4;        ///< How many pixels wide a voxel may look before a finer level replaces it.
    RequestOrder order = RequestOrder::Nearest;

    bool operator==(const StreamView&) const = default;
};

/// An amount of loaded terrain.
struct Load {
    std::size_t bytes = 0;
    std::size_t stacks = 0;
    std::size_t chunks = 0;
    std::size_t cachedSampleBytes =
        0;  ///< Cached samples, which speed up edits. Stacks past this limit just keep none.

    Load& operator+=(const Load& more) {
        return *this = {bytes + more.bytes, stacks + more.stacks, chunks + more.chunks,
                        cachedSampleBytes + more.cachedSampleBytes};
    }
    Load& operator-=(const Load& less) {
        return *this = {bytes - less.bytes, stacks - less.stacks, chunks - less.chunks,
                        cachedSampleBytes - less.cachedSampleBytes};
    }

    /// The largest share that this load takes of the limits on bytes, stacks and chunks.
    [[nodiscard]] double shareOf(const Load& limits) const {
        const auto share = [](std::size_t used, std::size_t limit) {
            return static_cast<double>(used) / static_cast<double>(limit);
        };
        return std::max({share(bytes, limits.bytes), share(stacks, limits.stacks), share(chunks, limits.chunks)});
    }
};

inline constexpr Load kDefaultLimits{384 << 20, 8000, 24000, 64 << 20};

/// Whatever a StackSink keeps of a stack. It is destroyed when the stack is evicted.
class Resident {
public:
    Resident() = default;
    virtual ~Resident() = default;
    Resident(const Resident&) = delete;
    Resident& operator=(const Resident&) = delete;
};

/// Where finished stacks go: to the GPU, or in tests and benchmarks to memory. Called on the main thread.
class StackSink {
public:
    StackSink() = default;
    virtual ~StackSink() = default;
    StackSink(const StackSink&) = delete;
    StackSink& operator=(const StackSink&) = delete;

    virtual std::unique_ptr<Resident> upload(BuiltStack stack) = 0;

    /// Tells the sink that a stack which it holds is also right for the later world `epoch`. Unless `heights` is null,
    /// they replace the heights in the stack's SurfaceMap.
    virtual void carryOver(Resident& resident, std::uint64_t epoch, const SurfaceMap::AllHeights* heights) = 0;
};

/// How much coarser than the camera's own stacks the stacks for another rendering pass may be.
struct Coarseness {
    double factor = 0;   ///< Voxels may look this many times as wide as the detail asked for.
    double nearest = 0;  ///< Voxels need be no finer than they would be at this distance.
};

/// A stack to draw. Together, the drawn stacks cover the view exactly once. Each mask has a bit for each of
/// kStackSides.
struct DrawnStack {
    StackKey key;
    Caves caves;
    const Resident* resident;
    /// Sides on which the neighbour is of another level or world, or has other caves, so that caps must be drawn to
    /// close the seam.
    std::uint8_t cappedSides;
    /// Capped sides on which the neighbour is open below this stack's lowest chunk, so that the wall must continue
    /// downwards.
    std::uint8_t footedSides;
    std::uint8_t pluggedSides;  ///< Sides on which the view ends, so that the stack's caves must be closed off.

    /// A renderer sets this if it finds that nearer land hides all of the stack below this height.
    std::int64_t hiddenBelow = INT64_MIN;

    bool operator==(const DrawnStack&) const = default;
};

}  // namespace yonder

#include "yonder/terrain/topography/relief_kinds.hpp"

#include "yonder/terrain/relief/drained/drained_relief.hpp"
#include "yonder/terrain/relief/noise/noise_relief.hpp"

namespace yonder {

std::vector<ReliefKind>& reliefKinds() {
    static std::vector<ReliefKind> kinds{
        ReliefKind::of<NoiseRelief>(),
        ReliefKind::of<DrainedRelief>(),
    };
    return kinds;
}

std::unique_ptr<const Relief> makeRelief(const ReliefInputs& inputs) {
    const auto isUsed = [&](const ReliefKind& kind) { return kind.isUsedBy(inputs.world); };
    return std::find_if(reliefKinds().rbegin(), reliefKinds().rend(), isUsed)->make(inputs);
}

}  // namespace yonder

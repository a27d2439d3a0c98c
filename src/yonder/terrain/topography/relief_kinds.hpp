#pragma once

#include "yonder/terrain/relief/relief.hpp"

namespace yonder {

/// A kind of relief, and the worlds that use it.
struct ReliefKind {
    bool (*isUsedBy)(const WorldSettings& world);
    std::unique_ptr<const Relief> (*make)(const ReliefInputs& inputs);

    /// The entry for a class that has a static `isUsedBy`, and a constructor from ReliefInputs.
    template <class Kind>
    [[nodiscard]] static ReliefKind of() {
        return {Kind::isUsedBy, [](const ReliefInputs& inputs) -> std::unique_ptr<const Relief> {
                    return std::make_unique<Kind>(inputs);
                }};
    }
};

/// Every kind of relief. A world gets the last kind whose `isUsedBy` accepts it. Add to the list only before the first
/// world is made.
std::vector<ReliefKind>& reliefKinds();

std::unique_ptr<const Relief> makeRelief(const ReliefInputs& inputs);

}  // namespace yonder

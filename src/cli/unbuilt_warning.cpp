#include "cli/unbuilt_warning.hpp"

#include "cli/terminal.hpp"
#include "yonder/terrain/country/country.hpp"

namespace yonder {

void warnOfUnbuilt(const Landscape& land, const Area& area) {
    constexpr std::size_t kMostLookedAt = 32;
    if (land.country() == nullptr) return;
    for (const country::Unbuilt& unbuilt : land.country()->unbuiltIn(area, kMostLookedAt))
        warn("warning: " + unbuilt.message);
}

}  // namespace yonder

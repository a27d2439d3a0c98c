#pragma once

#include "yonder/terrain/country/parishes/draft.hpp"
#include "yonder/terrain/country/parishes/parish.hpp"

namespace yonder::country {

/// Adds streets, houses and farms to those of the draft's roads that lead to one of `neighbours`.
Parish settle(const ParishInputs& site, const RoadDraft& draft, std::span<const CellKey> neighbours);

}  // namespace yonder::country

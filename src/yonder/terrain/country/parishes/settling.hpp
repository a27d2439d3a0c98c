#pragma once

#include "yonder/terrain/country/parishes/draft.hpp"
#include "yonder/terrain/country/parishes/parish.hpp"

namespace yonder::country {

/// Finishes a parish. It keeps the draft's roads that lead to one of `neighbours`, and adds streets, houses and farms.
Parish settle(const ParishInputs& inputs, const RoadDraft& draft, std::span<const CellKey> neighbours);

}  // namespace yonder::country

#pragma once

#include "yonder/terrain/landscape/landscape.hpp"
#include "yonder/terrain/survey.hpp"

namespace yonder {

/// `surveyPlants`, in a world with forests. Each square of a grid has one place where a tree may stand, so that crowns
/// meet and trunks do not.
void surveyForest(const Landscape& land, std::span<const Village> villages, Survey& survey);

}  // namespace yonder

#pragma once

#include "yonder/terrain/survey.hpp"

namespace yonder {

/// Adds the houses that reach into the stack, and treads the paths into its columns.
void surveyVillages(std::span<const Village> villages, Survey& survey);

/// Of a column that one of their paths crosses.
void treadPath(Column& column);

void drawHouses(const ChunkCanvas& canvas);

}  // namespace yonder

#pragma once

#include "yonder/terrain/parameters/record_list.hpp"

// The strokes of a drawing, as a list of the parameter table.
namespace yonder {

inline constexpr std::string_view kStrokesKey = "sketch.strokes";

RecordList strokeList();

/// Reads the short form that links and --set use. Each stroke is "BRUSH,SIZE,X,Z", followed by how far each later
/// point lies east and south of the one before it. A full stop separates the strokes. Throws InputError.
std::vector<Stroke> parseStrokes(std::string_view text);
std::string formatStrokes(std::span<const Stroke> strokes);

}  // namespace yonder

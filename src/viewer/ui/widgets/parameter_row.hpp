#pragma once

#include "viewer/explorer/notice.hpp"
#include "yonder/terrain/parameters/parameters.hpp"

namespace yonder::ui {

/// Draws the widgets for one parameter of the table, with its help as a tooltip. Typed values are read by the same code
/// as --set and world files.
void parameterRow(WorldSettings& settings, const Parameter& parameter, Notice& notice,
                  const WorldSettings* original = nullptr, std::string_view plainName = {});

bool differs(const WorldSettings& a, const WorldSettings& b, const Parameter& parameter);

/// Puts a bar in the margin beside the next row. `parameterRow` calls it if the value differs from that in `original`.
void markChanged();

/// Draws an editor for a curve. The user drags a point to move it, clicks to add one, and right-clicks to remove one.
/// The curve stays valid throughout.
void curveEditor(Curve& curve);

}  // namespace yonder::ui

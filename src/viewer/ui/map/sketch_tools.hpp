#pragma once

#include "viewer/explorer/explorer.hpp"
#include "viewer/ui/map/canvas.hpp"

namespace yonder {

enum class PictureHandle { Middle, Corner };

/// The map's drawing tools: the brushes, and the fields and handles that place a picture.
class SketchTools {
public:
    std::optional<Brush> brush;  ///< With no brush selected, a drag moves the map or the picture.

    /// Returns whether the user asked to start from the open sea.
    bool drawControls(Explorer& explorer);

    /// Handles the mouse over the map, which must be ImGui's last item. Returns true if the tools use the left button,
    /// so that the map must ignore it.
    bool steer(Explorer& explorer, const MapCanvas& canvas);

    void drawOver(const Explorer& explorer, const MapCanvas& canvas) const;

    /// Makes each brush as wide on the screen as it was before the map's scale changed by `growth`.
    void scaleBrushes(double growth);

private:
    void drawBrushButtons();
    bool steerPicture(Explorer& explorer, const MapCanvas& canvas);

    /// The size of each brush, in the order of Brush. The defaults suit an island a few kilometres across.
    std::array<double, kOfferedBrushes> sizes_{800, 2200, 1400, 1800, 200, 800, 500, 80, 260, 1000};
    std::optional<PictureHandle> held_;
    ColumnPos sizeWhenHeld_;  ///< A drag keeps the proportions of this, which rounding would wear away step by step.
};

}  // namespace yonder

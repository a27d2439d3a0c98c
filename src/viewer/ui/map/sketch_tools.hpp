#pragma once

#include "viewer/explorer/explorer.hpp"
#include "viewer/ui/map/canvas.hpp"

namespace yonder {

enum class PictureHandle { Middle, Corner };

/// The brushes over the map, and the fields and handles of its picture.
class SketchTools {
public:
    std::optional<Brush> brush;  ///< With none, a drag moves the map or the picture.

    /// Returns whether the user asked to start from the open sea.
    bool drawControls(Explorer& explorer);

    /// For the map, as the last item. Returns whether the left button is these tools', and not the map's.
    bool steer(Explorer& explorer, const MapCanvas& canvas);

    void drawOver(const Explorer& explorer, const MapCanvas& canvas) const;

    /// Makes each brush as wide on the screen as it was before the map's scale changed by `growth`.
    void scaleBrushes(double growth);

private:
    void drawBrushButtons();
    bool steerPicture(Explorer& explorer, const MapCanvas& canvas);

    /// Each brush keeps its own, in the order of Brush. They start fit for an island of a few kilometres.
    std::array<double, kOfferedBrushes> sizes_{800, 2200, 1400, 1800, 200, 800, 500, 80, 260, 1000};
    std::optional<PictureHandle> held_;
};

}  // namespace yonder

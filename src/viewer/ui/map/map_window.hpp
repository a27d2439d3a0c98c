#pragma once

#include "viewer/explorer/explorer.hpp"
#include "viewer/platform/wheel.hpp"
#include "viewer/ui/map/sketch_tools.hpp"
#include "viewer/ui/widgets/widgets.hpp"

namespace yonder {

/// A map that the user can pan, zoom, travel by and draw on. It is painted off the main thread, and the previous image
/// is shown meanwhile.
class MapWindow {
public:
    bool isOpen = false;

    void draw(Explorer& explorer);
    /// Opens the map with a brush selected, docked at the side so that the view can be seen too.
    void startDrawing();
    [[nodiscard]] bool isAnimating() const { return isOpen && painting_.isRunning(); }

    /// A pixel is 2^zoom blocks.
    [[nodiscard]] int zoom() const { return zoom_; }

    /// Whether the cursor is over the map. A finger that moves there draws or drags, and does not scroll a panel.
    [[nodiscard]] bool isUnderCursor() const { return isOpen && hovered_; }

private:
    struct MapImage {
        Grid<2> grid;
        Image image;
        std::vector<ColumnPos> villages;
        std::string unbuilt;  ///< Why the last thing that is marked in red could not be built.
    };

    bool begin(Explorer& explorer);
    void drawControls(Explorer& explorer);
    void drawFooter(Explorer& explorer, const MapCanvas& canvas);
    void zoomTo(int zoom);
    void frame(const Area& area);
    void steer(Explorer& explorer, const MapCanvas& canvas);
    void repaint(Explorer& explorer, const MapCanvas& canvas);
    void drawMap(Explorer& explorer, const MapCanvas& canvas) const;

    ColumnPos centre_;
    bool follows_ = true;
    int zoom_ = 4;
    int style_ = 0;  ///< A MapStyle. Values past the last one choose a noise layer.
    Notches wheel_;
    bool dragged_ = false, hovered_ = false;
    bool wantsToDock_ = false;
    ui::SideDock dock_;  ///< While the map is docked, the clouds are hidden.
    bool hadClouds_ = true;
    bool wantsOverlook_ = false;
    int picturesSeen_ = 0;
    SketchTools tools_;
    ui::ChangeDetector<std::tuple<std::uint64_t, int, Position<2>, std::array<int, 2>, std::int64_t>> inputs_;
    BackgroundTask<MapImage> painting_;
    std::optional<MapImage> map_;
    ui::Picture picture_;
};

}  // namespace yonder

#pragma once

#include "viewer/explorer/explorer.hpp"
#include "viewer/platform/wheel.hpp"
#include "viewer/ui/map/sketch_tools.hpp"
#include "viewer/ui/widgets/widgets.hpp"

namespace yonder {

/// A map to pan, zoom, travel by and draw on. It is painted off the main thread, and the last sheet is shown meanwhile.
class MapWindow {
public:
    bool isOpen = false;

    void draw(Explorer& explorer);
    /// Opens it with a brush in hand, at the side, so that the view can be seen too.
    void startDrawing();
    [[nodiscard]] bool isAnimating() const { return isOpen && painting_.isRunning(); }

    /// A pixel is 2^zoom blocks.
    [[nodiscard]] int zoom() const { return zoom_; }

    /// A finger that moves there is drawing or dragging, and not scrolling a panel.
    [[nodiscard]] bool isUnderCursor() const { return isOpen && hovered_; }

private:
    struct Sheet {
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
    void drawSheet(Explorer& explorer, const MapCanvas& canvas) const;

    ColumnPos centre_;
    bool follows_ = true;
    int zoom_ = 4;
    int style_ = 0;  ///< A MapStyle, or after those a layer.
    Notches wheel_;
    bool dragged_ = false, hovered_ = false;
    bool goesToTheSide_ = false;
    ui::SideSeat seat_;  ///< While it is taken, the clouds are out of the way.
    bool hadClouds_ = true;
    bool wantsOverlook_ = false;
    int picturesSeen_ = 0;
    SketchTools tools_;
    ui::Memo<std::tuple<std::uint64_t, int, Position<2>, std::array<int, 2>, std::int64_t>> memo_;
    BackgroundTask<Sheet> painting_;
    std::optional<Sheet> sheet_;
    ui::Picture picture_;
};

}  // namespace yonder

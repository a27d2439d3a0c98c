#pragma once

#include "viewer/explorer/explorer.hpp"
#include "viewer/platform/wheel.hpp"
#include "viewer/ui/widgets.hpp"

namespace yonder {

/// A map to pan, zoom and travel by. It is painted off the main thread, and the last sheet is shown meanwhile.
class MapWindow {
public:
    bool isOpen = false;

    void draw(Explorer& explorer);
    [[nodiscard]] bool isAnimating() const { return isOpen && painting_.isRunning(); }

private:
    struct Sheet {
        Grid<2> grid;
        Image image;
        std::vector<ColumnPos> villages;
    };
    struct Canvas;

    void drawControls(Explorer& explorer);
    void steer(Explorer& explorer, const Canvas& canvas);
    void repaint(Explorer& explorer, const Canvas& canvas);
    void drawSheet(Explorer& explorer, const Canvas& canvas) const;

    ColumnPos centre_;
    bool follows_ = true;
    int zoom_ = 4;   ///< A pixel is 2^zoom blocks.
    int style_ = 0;  ///< A MapStyle, or after those a layer.
    Notches wheel_;
    bool dragged_ = false;
    ui::Memo<std::tuple<std::uint64_t, int, Position<2>, std::array<int, 2>, std::int64_t>> memo_;
    BackgroundTask<Sheet> painting_;
    std::optional<Sheet> sheet_;
    ui::Picture picture_;
};

}  // namespace yonder

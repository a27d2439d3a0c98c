#pragma once

#include "viewer/explorer/explorer.hpp"
#include "viewer/ui/widgets/widgets.hpp"

namespace yonder {

/// A sheet of small maps: the current settings under one seed after another. They are painted off the main thread.
class SeedBrowser {
public:
    bool isOpen = false;

    void draw(Explorer& explorer);
    [[nodiscard]] bool isAnimating() const { return isOpen && painted_ < kSeeds; }

private:
    static constexpr int kSeeds = 12;

    struct Painted {
        Image map;
        Pose opening;
    };
    struct Thumbnail {
        ui::Picture picture;
        Pose opening;
    };

    void repaint(Explorer& explorer);
    void drawThumbnail(Explorer& explorer, int index, float side) const;

    std::uint64_t first_ = 1;
    ui::Memo<WorldSettings> sheet_;  ///< With the first seed.
    std::array<Thumbnail, kSeeds> thumbnails_;
    int painted_ = 0;
    BackgroundTask<Painted> painting_;
};

}  // namespace yonder

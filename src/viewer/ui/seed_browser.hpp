#pragma once

#include "viewer/explorer/explorer.hpp"
#include "viewer/ui/widgets/widgets.hpp"

namespace yonder {

/// A grid of small maps of the current settings, one for each of several consecutive seeds. They are painted off the
/// main thread.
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
    ui::ChangeDetector<WorldSettings> inputs_;  ///< The settings of the first map.
    std::array<Thumbnail, kSeeds> thumbnails_;
    int painted_ = 0;
    BackgroundTask<Painted> painting_;
};

}  // namespace yonder

#pragma once

#include "viewer/explorer/explorer.hpp"
#include "viewer/ui/widgets/widgets.hpp"

namespace yonder {

/// Shows a picture that has been opened beside the land that it would make, until the user accepts it or cancels.
class PictureWindow {
public:
    void draw(Explorer& explorer);

private:
    void followReading(const Explorer& explorer);
    void drawImages(PictureDraft& draft) const;
    void drawOptions(Explorer& explorer);

    std::weak_ptr<const PictureDraft::Reading> shown_;
    std::weak_ptr<const PictureDraft::Source> shownSource_;
    ui::Picture source_, land_;
    bool inOpenSea_ = false;
    bool isAccepted_ = false;  ///< Whether the user has accepted, and only the last reading is awaited.
};

}  // namespace yonder

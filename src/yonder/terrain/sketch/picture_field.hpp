#pragma once

#include "yonder/terrain/sketch/drawing.hpp"
#include "yonder/terrain/sketch/fray.hpp"
#include "yonder/terrain/sketch/landform.hpp"

namespace yonder {

/// Samples a placed picture at any block. Past its edge, its outermost pixels continue, and fade into the world's own
/// land.
class PictureField {
public:
    /// The picture's height at a place, and the share of the land's height that comes from it.
    struct Height {
        float height, share;
    };

    /// With `isExact`, only `heightAt` may be used, and otherwise only `shape`. `placed` must outlive this.
    PictureField(const PlacedPicture& placed, bool isExact);

    /// Returns the area outside which the picture has no effect.
    [[nodiscard]] Area reach() const;

    void shape(const MapPoints& sites, const Fray& fray, const Fray::Samples& samples,
               std::span<Landform> landforms) const;

    [[nodiscard]] Height heightAt(ColumnPos place) const;

private:
    /// Interpolates between the four pixels around a place. A pixel's own value is at the block in its middle.
    template <class Value>
    [[nodiscard]] float blend(const std::vector<Value>& values, ColumnPos place) const;

    /// How far a place is outside the picture. It is negative inside.
    [[nodiscard]] float outside(ColumnPos place) const;

    /// Returns the share of the margin that the outline may extend into there. It is least at the corners, which rounds
    /// them.
    [[nodiscard]] float bulge(ColumnPos place) const;

    const PlacedPicture& placed_;
    const Greys& greys_;
    float pixel_;   ///< The side of a pixel, in blocks.
    float margin_;  ///< The distance outside the picture at which it has faded out.
    float sea_;     ///< The sea level, on the scale of the pixels' values.
    std::shared_ptr<const Picture::Coast> coast_;
};

}  // namespace yonder

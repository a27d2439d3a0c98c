#pragma once

#include "yonder/terrain/sketch/drawing.hpp"
#include "yonder/terrain/sketch/fray.hpp"
#include "yonder/terrain/sketch/lay.hpp"

namespace yonder {

/// A placed picture, read at any block. Past its edge it goes on as its last pixels, and gives way to the world.
class PictureField {
public:
    /// Its own height at a place, and how far that replaces the world's.
    struct Height {
        float height, share;
    };

    /// With `isExact`, it is for `heightAt`, and otherwise for `shape`. `placed` must outlive it.
    PictureField(const PlacedPicture& placed, bool isExact);

    /// It has no effect outside this.
    [[nodiscard]] Area reach() const;

    void shape(const Sites& sites, const Fray& fray, const Fray::Samples& samples, std::span<Landform> lays) const;

    [[nodiscard]] Height heightAt(ColumnPos place) const;

private:
    /// Between the four pixels around a place. A pixel's own value is at the block in its middle.
    template <class Value>
    [[nodiscard]] float blend(const std::vector<Value>& values, ColumnPos place) const;

    /// How far a place is outside the picture. It is negative inside.
    [[nodiscard]] float outside(ColumnPos place) const;

    /// How much of the margin its outline may take there: least at the corners, which rounds them.
    [[nodiscard]] float bulge(ColumnPos place) const;

    const PlacedPicture& placed_;
    const Greys& greys_;
    float pixel_;   ///< Its side, in blocks.
    float margin_;  ///< How far outside the world has taken over.
    float sea_;     ///< As a value.
    std::shared_ptr<const Picture::Coast> coast_;
};

}  // namespace yonder

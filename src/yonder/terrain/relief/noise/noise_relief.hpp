#pragma once

#include "yonder/terrain/parameters/curve_table.hpp"
#include "yonder/terrain/relief/shape.hpp"

namespace yonder {

/// Ground made by summing noise, with rivers cut down to the sea.
class NoiseRelief {
public:
    /// `world` must outlive it.
    explicit NoiseRelief(const WorldSettings& world);

    /// Given the climate, sets `height`, `uncut`, `mesa` and `swamp`.
    void raise(Shape& shape) const;

    [[nodiscard]] HeightRange range() const;

private:
    void raiseRanges(Shape& shape) const;
    void raiseMesasAndSinkSwamps(Shape& shape) const;
    void cutValleys(Shape& shape) const;
    void roughenAndTerrace(Shape& shape) const;

    const WorldSettings& world_;
    CurveTable heightCurve_, continentCurve_, rangeCurve_, hillCurve_, detailCurve_;
};

}  // namespace yonder

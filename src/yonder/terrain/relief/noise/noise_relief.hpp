#pragma once

#include "yonder/terrain/parameters/curve_table.hpp"
#include "yonder/terrain/relief/relief.hpp"

namespace yonder {

/// Ground made by summing noise, with rivers cut down to the sea.
class NoiseRelief final : public Relief {
public:
    /// Every world uses it, unless a later kind takes its place.
    static bool isUsedBy(const WorldSettings& /*world*/) { return true; }

    explicit NoiseRelief(const ReliefInputs& inputs);

    void raise(LandSamples& shape, ReadSet* reads) const override;
    [[nodiscard]] HeightRange range() const override;

private:
    void raiseRanges(LandSamples& shape) const;
    void raiseMesasAndSinkSwamps(LandSamples& shape) const;
    void cutValleys(LandSamples& shape) const;
    void roughenAndTerrace(LandSamples& shape) const;

    CurveTable heightCurve_, continentCurve_, rangeCurve_, hillCurve_, detailCurve_;
};

}  // namespace yonder

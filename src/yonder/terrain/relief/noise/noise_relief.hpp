#pragma once

#include "yonder/terrain/parameters/curve_table.hpp"
#include "yonder/terrain/relief/relief.hpp"

namespace yonder {

/// Ground made by summing noise, with rivers cut down to the sea.
class NoiseRelief final : public Relief {
public:
    /// This is the default relief. A kind that comes later in `reliefKinds` may take its place.
    static bool isUsedBy(const WorldSettings& /*world*/) { return true; }

    explicit NoiseRelief(const ReliefInputs& inputs);

    void raise(LandSamples& samples, ReadSet* reads) const override;
    [[nodiscard]] HeightRange range() const override;

private:
    void raiseRanges(LandSamples& samples) const;
    void raiseMesasAndSinkSwamps(LandSamples& samples) const;
    void cutValleys(LandSamples& samples) const;
    void roughenAndTerrace(LandSamples& samples) const;

    CurveTable heightCurve_, continentCurve_, rangeCurve_, hillCurve_, detailCurve_;
};

}  // namespace yonder

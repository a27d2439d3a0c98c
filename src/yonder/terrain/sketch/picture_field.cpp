#include "yonder/terrain/sketch/picture_field.hpp"

namespace yonder {

PictureField::PictureField(const PlacedPicture& placed, bool isExact)
    : placed_(placed),
      greys_(placed.picture->greys()),
      pixel_(std::sqrt(static_cast<float>(placed.size.x) / static_cast<float>(greys_.width) *
                       static_cast<float>(placed.size.z) / static_cast<float>(greys_.height))),
      margin_(std::clamp(static_cast<float>(std::max(placed.size.x, placed.size.z)) * (isExact ? 0.12F : 0.25F), 48.0F,
                         Landform::kFar * 0.7F)),
      sea_(placed.sea * Greys::kWhite) {
    if (!isExact) coast_ = placed.picture->coast(static_cast<std::uint16_t>(floorToInt(sea_ + 0.5F)));
}

Area PictureField::reach() const {
    return placed_.area().grown(static_cast<std::int64_t>(margin_ + Landform::kFar) + 1);
}

template <class Value>
float PictureField::blend(const std::vector<Value>& values, ColumnPos place) const {
    struct Between {
        int first, second;
        float share;
    };
    const auto along = [](std::int64_t block, std::int64_t blocks, int pixels) {
        // This is done in integers, so that the middle of a pixel has exactly that pixel's value.
        const std::int64_t scaled =
            std::clamp<std::int64_t>((block - blocks / pixels / 2) * pixels, 0, blocks * (pixels - 1));
        const auto first = static_cast<int>(scaled / blocks);
        return Between{first, std::min(first + 1, pixels - 1),
                       static_cast<float>(scaled % blocks) / static_cast<float>(blocks)};
    };
    const Between x = along(place.x - placed_.min.x, placed_.size.x, greys_.width);
    const Between z = along(place.z - placed_.min.z, placed_.size.z, greys_.height);
    const auto row = [&](int y) {
        return mix(values[y * greys_.width + x.first], values[y * greys_.width + x.second], x.share);
    };
    return mix(row(z.first), row(z.second), z.share);
}

float PictureField::outside(ColumnPos place) const {
    const Area area = placed_.area();
    const auto x = static_cast<float>(std::max(area.min.x - place.x, place.x - area.max.x));
    const auto z = static_cast<float>(std::max(area.min.z - place.z, place.z - area.max.z));
    return std::min(x, z) > 0 ? std::sqrt(x * x + z * z) : std::max(x, z);
}

float PictureField::bulge(ColumnPos place) const {
    constexpr float kAtTheCorners = 0.35F;
    const ColumnPos middle = placed_.area().middle();
    const auto offCentre = [](std::int64_t offset, std::int64_t size) {
        return saturate(std::abs(2 * static_cast<float>(offset) / static_cast<float>(size)));
    };
    const float along =
        std::min(offCentre(place.x - middle.x, placed_.size.x), offCentre(place.z - middle.z, placed_.size.z));
    return mix(1, kAtTheCorners, along * along);
}

void PictureField::shape(const MapPoints& sites, const Fray& fray, const Fray::Samples& samples,
                         std::span<Landform> landforms) const {
    // The picture's coast is frayed only at the scale of its pixels. Its rectangular outline is not a real coast, and
    // is broken up much more.
    constexpr float kCoastRadius = 3;
    constexpr Ramp kRising{0.02F, 0.8F};
    std::vector<float> coastFray(sites.size());
    fray.apply(samples, pixel_ * kCoastRadius, coastFray);
    const Area within = reach();
    for (std::size_t i = 0; i < sites.size(); ++i) {
        if (!within.contains(sites[i])) continue;
        const float out = outside(sites[i]), swing = Fray::swingAt(samples, i, margin_ * 2);
        const float edge = out - margin_ * bulge(sites[i]) * (0.5F + 0.5F * swing);
        const float shore = blend(*coast_, sites[i]) * (pixel_ / Picture::kStepsPerPixel) + coastFray[i];
        const float relief = saturate((blend(greys_.values, sites[i]) - sea_) / (Greys::kWhite - sea_ + 1));
        landforms[i].paste(std::clamp(shore, Landform::kOpenSea, Landform::kFar), edge);
        // A picture has its own knolls and some valleys, so it gets no knots, and only half the seams.
        const Fray::Grain grain{Fray::grainAt(samples, i).seam / 2, 0};
        landforms[i].paint(grain.of(mix(Landform::kPlain * 0.7F, 1, kRising(relief))), relief,
                           smoothStep(margin_, 0, out));
        landforms[i].land = landforms[i].water = std::clamp(edge, 0.0F, landforms[i].land);
    }
}

PictureField::Height PictureField::heightAt(ColumnPos place) const {
    if (!reach().contains(place)) return {0, 0};
    const auto [black, white] = placed_.heights.value_or(PlacedPicture::Heights{0, 1});
    return {mix(black, white, blend(greys_.values, place) / Greys::kWhite), smoothStep(margin_, 0, outside(place))};
}

}  // namespace yonder

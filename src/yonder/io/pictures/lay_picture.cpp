#include "yonder/base/shaping.hpp"
#include "yonder/io/pictures/import.hpp"
#include "yonder/io/world.hpp"
#include "yonder/io/world_file.hpp"
#include "yonder/terrain/biomes/biomes.hpp"

namespace yonder {
namespace {

/// A place on Earth, as a world's climate has it.
struct RealClimate {
    float latitude;
    float temperature;  ///< At sea level.
    float snowLine;     ///< About the height of lasting snow, in metres.
};

constexpr std::array<RealClimate, 6> kRealClimates{
    {{0, 0.2F, 4800}, {30, 0.18F, 4800}, {46, 0.14F, 2900}, {60, -0.05F, 1600}, {70, -0.35F, 900}, {90, -0.65F, 200}}};
constexpr float kTemperateLatitude = 46;
constexpr float kTemperatureVariation = 0.08F, kMoisture = 0.18F, kMoistureVariation = 0.3F;

RealClimate climateAt(float latitude) {
    const auto* const above = std::find_if(kRealClimates.begin() + 1, kRealClimates.end() - 1,
                                           [&](RealClimate row) { return row.latitude >= latitude; });
    const RealClimate from = above[-1], to = *above;
    const float share = saturate((latitude - from.latitude) / (to.latitude - from.latitude));
    return {latitude, mix(from.temperature, to.temperature, share), mix(from.snowLine, to.snowLine, share)};
}

/// Worlds have their snow at about 1,000 blocks, so that their low mountains look high. Real land needs it where it
/// really is. It also gets an even, moist climate with no swamps or deserts, unless the user has chosen another.
void setRealClimate(WorldSettings& settings, float latitude) {
    constexpr float kLeastCooling = 0.1F;
    const auto inHundredths = [](float value) { return std::round(value * 100) / 100; };
    const RealClimate climate = climateAt(latitude);
    const WorldSettings usual = loadWorld(kOpeningPreset);
    auto& temperature = settings.temperature;
    auto& moisture = settings.moisture;
    if (std::pair(temperature.mean, temperature.variation) ==
            std::pair(usual.temperature.mean, usual.temperature.variation) ||
        temperature.variation == kTemperatureVariation) {
        temperature.mean = inHundredths(climate.temperature);
        temperature.variation = kTemperatureVariation;
    }
    if (moisture == usual.moisture) {
        moisture.mean = kMoisture;
        moisture.variation = kMoistureVariation;
    }
    temperature.lapse = inHundredths(std::max(temperature.mean - kSnowLine, kLeastCooling) / climate.snowLine * 1000);
}

/// Takes back what real elevations did to `homelands`, unless the user has changed the climate since. Returns whether
/// it did.
bool restoreUsualClimate(WorldSettings& settings) {
    auto& moisture = settings.moisture;
    if (settings.temperature.variation != kTemperatureVariation || moisture.mean != kMoisture ||
        moisture.variation != kMoistureVariation)
        return false;
    const WorldSettings usual = loadWorld(kOpeningPreset);
    settings.temperature = {settings.temperature.layer, usual.temperature.mean, usual.temperature.variation,
                            usual.temperature.lapse};
    moisture = {moisture.layer, usual.moisture.mean, usual.moisture.variation};
    return true;
}

}  // namespace

ColumnPos sizeInProportion(const PlacedPicture& placed, std::int64_t width) {
    const Greys& greys = placed.picture->greys();
    const ColumnPos shape = placed.size.x > 0 ? placed.size : ColumnPos{greys.width, greys.height};
    return {width, std::max<std::int64_t>((width * shape.z + shape.x / 2) / shape.x, 1)};
}

std::string layPicture(WorldSettings& settings, const ImportedPicture& imported) {
    const std::optional<PlacedPicture> earlier = drawingOf(settings).picture;
    setDrawing(settings, {imported.placed, drawingOf(settings).strokes});
    if (!imported.placed.isReal) {
        if (!earlier || !earlier->isReal || imported.placed.heights) return "";
        if (!restoreUsualClimate(settings))
            return "The world keeps the climate and drainage that it had with the real elevations.";
        settings.drainage.enabled = true;
        return "It replaces real elevations, so the world's drainage and climate are back as usual.";
    }
    settings.drainage.enabled = false;
    setRealClimate(settings, static_cast<float>(std::abs(imported.latitude.value_or(kTemperateLatitude))));
    return "Its heights are real, so the world's drainage is off, and its snow line is where it is on Earth.";
}

}  // namespace yonder

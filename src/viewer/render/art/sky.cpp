#include "viewer/render/art/sky.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "yonder/base/shaping.hpp"

// Lengths are in kilometres, and directions are given by the sine of their elevation.
namespace yonder {
namespace {

constexpr float kPi = std::numbers::pi_v<float>;
constexpr float kGround = 6360, kDepth = 60, kEye = 0.4F, kClouds = 5;

/// The air's coefficients at one altitude, for each kilometre.
struct Air {
    explicit Air(float altitude)
        : rayleigh(glm::vec3(5.0e-3F, 13.5e-3F, 35e-3F) * std::exp(-altitude / 8)),
          mie(5e-3F * std::exp(-altitude / 1.2F)),
          extinction(rayleigh + mie * 1.1F +
                     glm::vec3(1.15e-3F, 1.75e-3F, 0.085e-3F) * kOzone * saturate(1 - std::abs(altitude - 25) / 15)) {}

    static constexpr float kOzone = 1.35F;  // Ozone keeps twilight blue.

    glm::vec3 rayleigh;    ///< Rayleigh scattering, by the gas.
    float mie;             ///< Mie scattering, by dust and droplets.
    glm::vec3 extinction;  ///< Extinction: all that is scattered or absorbed.
};

/// A step along a ray, with the angle that it has gone round the planet.
struct Step {
    float altitude, length, cosine, sine;
};

/// Calls `visit` for each step of a ray, up to the top of the air or down to the ground. Steps are short at first,
/// where the air is thick.
template <class Visit>
void walk(float altitude, float rise, int steps, Visit visit) {
    const float radius = kGround + altitude, level = std::sqrt(1 - rise * rise);
    const auto halfChord = [&](float height) {
        return (height - altitude) * (height + altitude + 2 * kGround) + radius * radius * rise * rise;
    };
    const float span = rise < 0 && halfChord(0) > 0 ? -radius * rise - std::sqrt(halfChord(0))
                                                    : -radius * rise + std::sqrt(halfChord(kDepth));
    for (int i = 0; i < steps; ++i) {
        const float share = (static_cast<float>(i) + 0.5F) / static_cast<float>(steps), range = span * share * share;
        const float up = radius + range * rise, out = range * level, there = std::hypot(up, out);
        visit(Step{std::max(there - kGround, 0.0F), 2 * span * share / static_cast<float>(steps), up / there,
                   out / there});
    }
}

/// Adds what a step scatters towards the eye, and dims what lies beyond it.
void gather(const Air& air, float length, glm::vec3 scattered, glm::vec3& clear, glm::vec3& sum) {
    const glm::vec3 kept = glm::exp(-air.extinction * length);
    sum += clear * scattered * (1.0F - kept) / air.extinction;
    clear *= kept;
}

/// A colour for each altitude and height of the sun. Its cells are finest low down, and around sunset.
template <int Altitudes, int Suns>
class Table {
public:
    template <class Value>
    explicit Table(Value value) {
        for (int row = 0; row < Altitudes; ++row) {
            for (int i = 0; i < Suns; ++i) {
                const float up = static_cast<float>(row) / (Altitudes - 1),
                            along = 2 * static_cast<float>(i) / (Suns - 1) - 1;
                cells_[row * Suns + i] = value(up * up * (kDepth - 1), along * std::abs(along));
            }
        }
    }

    [[nodiscard]] glm::vec3 at(float altitude, float sun) const {
        const float y = std::min(std::sqrt(altitude / (kDepth - 1)), 0.999F) * (Altitudes - 1);
        const float x =
            std::clamp(0.5F + 0.5F * std::copysign(std::sqrt(std::abs(sun)), sun), 0.0F, 0.999F) * (Suns - 1);
        const glm::vec3* low = &cells_[static_cast<int>(y) * Suns + static_cast<int>(x)];
        return glm::mix(glm::mix(low[0], low[1], glm::fract(x)), glm::mix(low[Suns], low[Suns + 1], glm::fract(x)),
                        glm::fract(y));
    }

private:
    std::array<glm::vec3, Altitudes * Suns> cells_{};
};

glm::vec3 sunlightAt(float altitude, float sun) {
    static const Table<32, 96> table([](float from, float rise) {
        // Wider than the real sun, to allow for the hills and clouds that it sets behind.
        constexpr float kSunWidth = 0.025F;
        const float horizon = -std::sqrt(from * (2 * kGround + from)) / (kGround + from);
        glm::vec3 depth{};
        walk(from, std::max(rise, horizon + 1e-4F), 24,
             [&](const Step& step) { depth += Air(step.altitude).extinction * step.length; });
        return glm::exp(-depth) * smoothStep(horizon - kSunWidth, horizon + kSunWidth, rise);
    });
    return table.at(altitude, sun);
}

float sunHeightAt(const Step& step, float sun, float towardsSun) {
    return sun * step.cosine + std::sqrt(1 - sun * sun) * towardsSun * step.sine;
}

/// The mean radiance around a place, of light that has been scattered once or more.
glm::vec3 glowAt(float altitude, float sun) {
    static const Table<8, 48> table([](float from, float height) {
        constexpr int kRises = 16, kTurns = 3;
        constexpr float kGroundAlbedo = 0.15F;
        glm::vec3 once{}, again{};
        for (int i = 0; i < kRises * kTurns; ++i) {
            const float rise = 2 * (static_cast<float>(i % kRises) + 0.5F) / kRises - 1;
            const float towardsSun = std::cos(kPi * (static_cast<float>(i % kTurns) + 0.5F) / kTurns);
            glm::vec3 clear(1), alsoClear(1);
            walk(from + 0.01F, rise, 10, [&](const Step& step) {
                const Air air(step.altitude);
                const glm::vec3 light = sunlightAt(step.altitude, sunHeightAt(step, height, towardsSun));
                gather(air, step.length, (air.rayleigh + air.mie) * light / (4 * kPi), clear, once);
                gather(air, step.length, air.rayleigh + air.mie, alsoClear, again);
            });
            if (rise < 0) once += clear * sunlightAt(0, height) * saturate(height) * kGroundAlbedo / kPi;
        }
        // Each scattering passes on the same share of the last, so they sum as a geometric series.
        return glm::log(once / (float{kRises * kTurns} - again) + 1e-9F);
    });
    return glm::exp(table.at(altitude, sun));
}

glm::vec3 radianceAlong(float rise, float towardsSun, float sun) {
    constexpr float kForwards = 0.76F;
    // The sky is shown brighter than it is, so the haze's full glow would hide the sun.
    constexpr float kAureole = 0.4F;
    const float cosine = rise * sun + std::sqrt((1 - rise * rise) * (1 - sun * sun)) * towardsSun;
    const float spread = 1 + kForwards * kForwards - 2 * kForwards * cosine;
    const float byGas = 3 * (1 + cosine * cosine) / (16 * kPi);
    const float byHaze = (1 - kForwards * kForwards) / (4 * kPi * spread * std::sqrt(spread));
    glm::vec3 clear(1), sum{};
    walk(kEye, rise, 14, [&](const Step& step) {
        const Air air(step.altitude);
        const float height = sunHeightAt(step, sun, towardsSun);
        gather(air, step.length,
               (air.rayleigh * byGas + air.mie * byHaze * kAureole) * sunlightAt(step.altitude, height) +
                   (air.rayleigh + air.mie) * glowAt(step.altitude, height),
               clear, sum);
    });
    return sum;
}

}  // namespace

Sky::Sky(float sunHeight) : onGround(sunlightAt(kEye, sunHeight)), onClouds(sunlightAt(kClouds, sunHeight)) {
    float weights = 0;
    for (int row = 0; row < kSide; ++row) {
        const float up = static_cast<float>(row) / (kSide - 1);
        for (int i = 0; i < kSide; ++i) {
            const float round = static_cast<float>(i) / (kSide - 1);
            radiance[row * kSide + i] = radianceAlong(up * up, 1 - 2 * round * round, sunHeight);
            // The cell's solid angle, times the cosine at which its light meets level ground.
            const float weight = up * up * up / std::sqrt(1.03F - round * round);
            overhead += radiance[row * kSide + i] * weight;
            weights += weight;
        }
    }
    overhead /= weights;
    horizon = radiance[kSide / 4 * kSide + kSide / 2];
}

}  // namespace yonder

#pragma once

#include <array>
#include <glm/glm.hpp>
#include "yonder/terrain/blocks/block_table.hpp"

// What the shaders are given. Each struct is a std140 uniform block. The file of shaders/ that is named above it says
// what the members mean.
namespace yonder {

inline constexpr int kCascades = 5;

/// Every pattern that the shaders make from the noise volume repeats within this many blocks.
inline constexpr int kNoisePeriod = 65536;

/// The binding of each block, in the order of kUniformBlockNames.
enum class UniformBlock { Frame, View, Shadows, BlockLooks, Temporal, Lamps, Sprays };
inline constexpr std::array kUniformBlockNames{"Frame", "View", "Shadows", "BlockLooks", "Temporal", "Lamps", "Sprays"};

/// shaders/include/frame.glsl: the same for every pass of a frame.
struct FrameUniforms {
    static constexpr UniformBlock kBlock = UniformBlock::Frame;

    glm::vec3 toSun;
    float viewDistance;
    glm::vec3 toLightSource;
    float night;
    glm::vec3 lightColour;
    float headlamp;
    glm::vec3 cloudLightColour;
    float seconds;
    glm::vec3 horizonColour;
    float eyeDaylight;
    glm::vec3 sunColour;
    float newestSerial;
    glm::vec3 ambientColour;
    int overlay;
    glm::vec3 coldTint;
    int showBounds;
    glm::vec3 parchedTint;
    int showRegion;
    glm::vec3 regionMin;
    float eyeUnderground;
    glm::vec3 regionMax;
    int wireframe;
    float eyeWaterLevel;
    float mirrorLevel;
    float eyeAround;
    float eyeShelter;
    float mist;
    float clearing;
    float firstSerial;
    float autoExposure;
};
static_assert(sizeof(FrameUniforms) == 13 * 16);

/// shaders/include/view.glsl: where one pass looks from.
struct ViewUniforms {
    static constexpr UniformBlock kBlock = UniformBlock::View;

    glm::mat4 toClip, clipToRay;
    glm::ivec4 eyeBlock;
    glm::vec3 eyeFraction;
    float pixelAngle;
    glm::vec3 eye;
    int mirrored;
    glm::vec2 pixelSize;
    float ditherShift;
    float padding;
};
static_assert(sizeof(ViewUniforms) == 12 * 16);

/// shaders/include/shadows.glsl.
struct ShadowUniforms {
    static constexpr UniformBlock kBlock = UniformBlock::Shadows;

    glm::mat4 toLight;
    std::array<glm::vec4, kCascades> cascades, layers;
};
static_assert(sizeof(ShadowUniforms) == (4 + 2 * kCascades) * 16);

/// shaders/include/block_looks.glsl. It has a row for every id, so the shaders are the same for every world.
struct BlockLookUniforms {
    static constexpr UniformBlock kBlock = UniformBlock::BlockLooks;

    struct Look {
        glm::vec3 glow;
        float grain;
        glm::vec3 nightGlow;
        float translucency;
        glm::vec3 colour;
        float tint;
        float rock, pointed;
        int form;
        int underAndAfar;
    };
    std::array<Look, BlockTable::kIdCount> looks;
};
static_assert(sizeof(BlockLookUniforms) == 16384, "OpenGL 3.3 and WebGL 2 promise no larger uniform block");

/// shaders/include/lamps.glsl.
struct LampUniforms {
    static constexpr UniformBlock kBlock = UniformBlock::Lamps;
    static constexpr int kMost = 48;

    struct Lamp {
        glm::vec4 place, colour;
    };
    int count;
    glm::vec3 padding;
    std::array<Lamp, kMost> lamps;
};
static_assert(sizeof(LampUniforms) == (1 + 2 * LampUniforms::kMost) * 16);

/// shaders/include/spray.glsl.
struct SprayUniforms {
    static constexpr UniformBlock kBlock = UniformBlock::Sprays;
    static constexpr int kMost = 8;

    struct Spray {
        glm::vec3 foot;
        float height, width, strength;
        glm::vec2 padding;
    };
    int count;
    glm::vec3 padding;
    std::array<Spray, kMost> sprays;
};
static_assert(sizeof(SprayUniforms) == (1 + 2 * SprayUniforms::kMost) * 16);

/// shaders/temporal.frag.
struct TemporalUniforms {
    static constexpr UniformBlock kBlock = UniformBlock::Temporal;

    glm::mat4 toPastClip;
    glm::vec3 moved;
    float newShare;
    glm::vec2 newSize, jitter;
};
static_assert(sizeof(TemporalUniforms) == 6 * 16);

/// The texture unit of each sampler in the shaders, in the order of kSamplerNames.
/// WebGL 2 promises one shader 16 of them.
enum class Unit {
    Quads,
    Slots,
    HeightAtlas,
    LookAtlas,
    CoverAtlas,
    WaterLevels,
    Currents,
    BlockTextures,
    SprigTextures,
    Patterns,
    NoiseVolume,
    CloudMap,
    SkyMap,
    ShadowMaps,
    CloudPicture,
    ReflectionPicture,
    Faces,
    NewPicture,
    PastPicture,
    BloomPicture,
    ExposurePicture,
    Scratch = 31
};
inline constexpr std::array kSamplerNames{
    "quads",       "slots",         "heightAtlas",    "lookAtlas",         "coverAtlas",  "waterLevels",
    "currents",    "blockTextures", "sprigTextures",  "patterns",          "noiseVolume", "cloudMap",
    "skyMap",      "shadowMaps",    "cloudPicture",   "reflectionPicture", "faces",       "newPicture",
    "pastPicture", "bloomPicture",  "exposurePicture"};

}  // namespace yonder

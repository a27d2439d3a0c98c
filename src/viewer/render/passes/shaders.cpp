#include "viewer/render/passes/shaders.hpp"

#include <fmt/format.h>

#include "viewer/render/art/block_textures.hpp"
#include "viewer/render/art/land_patterns.hpp"
#include "viewer/render/art/sky.hpp"
#include "viewer/render/art/sprig_textures.hpp"
#include "viewer/render/common/scene.hpp"
#include "viewer/render/passes/exposure_pass.hpp"
#include "viewer/render/passes/shadow_pass.hpp"
#include "viewer/render/store/lamps.hpp"
#include "viewer/render/store/terrain_store.hpp"
#include "yonder/base/text.hpp"

namespace yonder {
namespace {

std::string sharedConstants(Quality quality) {
    std::string text;
    const auto integer = [&](std::string_view name, auto value) {
        text += fmt::format("#define {} {}\n", name, static_cast<int>(value));
    };
    const auto real = [&](std::string_view name, auto value) {
        text += fmt::format("#define {} {:.1f}\n", name, static_cast<double>(value));
    };
    integer("QUALITY", quality);
    integer("QUALITY_MEDIUM", Quality::Medium);
    integer("QUALITY_HIGH", Quality::High);
    integer("CLOUD_STEPS", profileOf(quality).cloudSteps);
    real("CLOUD_PIXELS", profileOf(quality).cloudPixels);
    integer("SHAFT_STEPS", profileOf(quality).shaftSteps);
    real("SPRIG_SIGHT", profileOf(quality).sprigSight);
    integer("SPRIG_KINDS", kSprigKinds);
    integer("FIRST_TUFT", SprigKind::Leaves);
    integer("SPRIG_TEXELS", kSprigTexels);
    integer("MOST_LAMPS", LampUniforms::kMost);
    integer("MOST_SPRAYS", SprayUniforms::kMost);
    integer("CROWN_STEPS", profileOf(quality).crownSteps);
    real("CROWN_TEXELS", kCrownTexels);
    real("CROWN_REACH", kCrownReach);
    integer("PATTERN_SIDE", kPatternSide);
    real("TREE_SIZE", SurfaceMap::kTreeSize);
    real("LAMP_REACH", kLampReach);
    integer("HISTOGRAM_ROWS", ExposurePass::kHistogramRows);
    integer("HISTOGRAM_COLUMNS", ExposurePass::kHistogramColumns);
    real("SKY_MAP_SIDE", Sky::kSide);
    integer("CASCADES", kCascades);
    real("SHADOW_SIZE", profileOf(quality).shadowSize);
    real("SHADOW_DEPTH", ShadowPlan::kExtraDepth);
    real("CAVE_SIGHT", kCaveSight);
    real("NOISE_PERIOD", kNoisePeriod);
    integer("VARIANTS", kTextureVariants);
    integer("CHUNK_SIZE", kChunkSize);
    integer("ATLAS_COLUMNS", kAtlasColumns);
    real("SURFACE_SIDE", SurfaceMap::kSide);
    real("DEEPEST_OPENING", SurfaceMap::kDeepestOpening);
    integer("HAS_WATER", ChunkSlot::kHasWater);
    integer("COVER_BITS", WaterMap::kCoverBits);
    real("DEEPEST_WATER", WaterMap::kDeepest);
    integer("ROW_LENGTH", GpuTerrain::kRowLength);
    integer("BLOCK_IDS", BlockTable::kIdCount);
    integer("FORM_GROUND", BlockForm::Ground);
    integer("FORM_BUILT", BlockForm::Built);
    integer("FORM_PLANT", BlockForm::Plant);
    integer("OVERLAY_LEVELS", Overlay::Levels);
    integer("OVERLAY_REVISITS", Overlay::Revisits);
    integer("OVERLAY_ORDER", Overlay::Order);
    integer("OVERLAY_HOLES", Overlay::Holes);
    return text;
}

std::string withIncludes(std::string_view name) {
    for (const EmbeddedFile& file : shaderFiles()) {
        if (file.name != name) continue;
        std::string text;
        for (const std::string_view line : split(file.bytes, '\n')) {
            text += line.starts_with("#include") ? withIncludes(split(line, '"').at(1)) : std::string(line) + '\n';
        }
        return text;
    }
    throw std::logic_error(fmt::format("no shader is named {}", name));
}

}  // namespace

std::string shaderSource(std::string_view name, Quality quality, gl::Abilities abilities, Variant variant,
                         int subpixelBits) {
    std::string text = fmt::format("{}\n", abilities.versionLine());
    if (abilities.dialect == gl::Dialect::Web) {
        for (const char* type : {"float", "int", "sampler2D", "isampler2D", "usampler2D", "sampler3D", "sampler2DArray",
                                 "sampler2DArrayShadow"})
            text += fmt::format("precision highp {};\n", type);
    }
    text += fmt::format("#define FLOAT_TARGETS {:d}\n#define SUBPIXEL_BITS {}\n", abilities.floatTargets, subpixelBits);
    text += fmt::format("#define WET {}\n#define INSPECTED {}\n#define COUNTING {}\n#define DAPPLED {}\n", variant.wet,
                        variant.inspected, variant.counting, variant.dappled);
    return text + sharedConstants(quality) + withIncludes(name);
}

}  // namespace yonder

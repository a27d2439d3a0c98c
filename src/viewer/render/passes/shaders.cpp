#include "viewer/render/passes/shaders.hpp"

#include <fmt/format.h>

#include "viewer/render/art/block_textures.hpp"
#include "viewer/render/art/sky.hpp"
#include "viewer/render/art/sprig_textures.hpp"
#include "viewer/render/common/scene.hpp"
#include "viewer/render/passes/shadow_pass.hpp"
#include "viewer/render/store/lamps.hpp"
#include "viewer/render/store/terrain_store.hpp"
#include "yonder/base/text.hpp"
#include "yonder/error.hpp"
#include "yonder/look/palette.hpp"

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
    integer("FIRST_SPRAY", SprigKind::Leaves);
    integer("SPRIG_TEXELS", kSprigTexels);
    integer("MOST_LAMPS", LampUniforms::kMost);
    real("LAMP_REACH", kLampReach);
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
    integer("BLOCK_COUNT", kBlockCount);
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

template <GLenum Stage>
void attachStage(const gl::Program& program, std::string_view name, Quality quality, Variant variant) {
    const gl::Object<gl::ShaderKind<Stage>> shader;
    const std::string source = shaderSource(name, quality, gl::abilities(), variant, gl::queryLimit(GL_SUBPIXEL_BITS));
    const char* text = source.c_str();
    glShaderSource(shader.id(), 1, &text, nullptr);
    glCompileShader(shader.id());
    GLint compiled = GL_FALSE;
    glGetShaderiv(shader.id(), GL_COMPILE_STATUS, &compiled);
    if (compiled == GL_FALSE) {
        std::array<char, 4096> log{};
        glGetShaderInfoLog(shader.id(), log.size(), nullptr, log.data());
        throw EnvironmentError(fmt::format("the graphics driver could not compile {}: {}", name, log.data()));
    }
    glAttachShader(program.id(), shader.id());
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

gl::Program linkProgram(std::string_view vertex, std::string_view fragment, Quality quality, Variant variant) {
    gl::Program program;
    attachStage<GL_VERTEX_SHADER>(program, vertex, quality, variant);
    attachStage<GL_FRAGMENT_SHADER>(program, fragment, quality, variant);
    glLinkProgram(program.id());
    GLint linked = GL_FALSE;
    glGetProgramiv(program.id(), GL_LINK_STATUS, &linked);
    if (linked == GL_FALSE) {
        std::array<char, 4096> log{};
        glGetProgramInfoLog(program.id(), log.size(), nullptr, log.data());
        throw EnvironmentError(fmt::format("the graphics driver could not link {}: {}", fragment, log.data()));
    }
    glUseProgram(program.id());
    for (GLuint binding = 0; binding < kUniformBlockNames.size(); ++binding) {
        const GLuint index = glGetUniformBlockIndex(program.id(), kUniformBlockNames[binding]);
        if (index != GL_INVALID_INDEX) glUniformBlockBinding(program.id(), index, binding);
    }
    for (std::size_t unit = 0; unit < kSamplerNames.size(); ++unit) {
        glUniform1i(glGetUniformLocation(program.id(), kSamplerNames[unit]), static_cast<GLint>(unit));
    }
    return program;
}

}  // namespace yonder

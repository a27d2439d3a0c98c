#include "viewer/render/passes/programs.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "yonder/error.hpp"

namespace yonder {
namespace {

struct ProgramRecipe {
    const char *vertex, *fragment;
    Variant variant{};
    Quality neededFrom = Quality::Low;
    std::optional<Quality> fixedQuality{};
};

/// In the order of ProgramName.
constexpr std::array<ProgramRecipe, kProgramCount> kProgramRecipes{{
    {"faces.vert", "faces.frag"},
    {"sprigs.vert", "sprigs.frag"},
    {"shadow.vert", "shadow.frag", {}, Quality::Medium},
    {"shadow.vert", "shadow.frag", {.dappled = true}, Quality::Medium},
    {"screen.vert", "clouds.frag"},
    {"screen.vert", "classify.frag"},
    {"screen.vert", "sky.frag"},
    {"screen.vert", "sky.frag", {.wet = true}},
    {"screen.vert", "ground.frag"},
    {"screen.vert", "ground.frag", {.wet = true}},
    {"screen.vert", "temporal.frag"},
    {"screen.vert", "copy.frag"},
    {"screen.vert", "histogram.frag"},
    {"screen.vert", "adapt.frag"},
    {"screen.vert", "brightness.frag", {}, Quality::Medium},
    {"screen.vert", "blur.frag", {}, Quality::Medium},
    {"finish.vert", "finish.frag", {}, Quality::Medium},
    {"finish.vert", "finish.frag", {}, Quality::Low, Quality::Low},
    {"screen.vert", "ground.frag", {.wet = true, .inspected = true}},
    {"screen.vert", "clouds.frag", {.counting = true}},
}};

void requireCompiled(GLuint shader, std::string_view name) {
    GLint compiled = GL_FALSE;
    glGetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    if (compiled != GL_FALSE) return;
    std::array<char, 4096> log{};
    glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
    throw EnvironmentError(fmt::format("the graphics driver could not compile {}: {}", name, log.data()));
}

/// Points the program's samplers and uniform blocks at their texture units and bindings.
void connect(GLuint program) {
    glUseProgram(program);
    for (GLuint binding = 0; binding < kUniformBlockNames.size(); ++binding) {
        const GLuint index = glGetUniformBlockIndex(program, kUniformBlockNames[binding]);
        if (index != GL_INVALID_INDEX) glUniformBlockBinding(program, index, binding);
    }
    for (std::size_t unit = 0; unit < kSamplerNames.size(); ++unit)
        glUniform1i(glGetUniformLocation(program, kSamplerNames[unit]), static_cast<GLint>(unit));
}

}  // namespace

Programs::Programs(Quality quality) : quality_(quality) {
    for (int i = 0; i < static_cast<int>(ProgramName::InspectedGround); ++i) {
        if (quality >= kProgramRecipes[i].neededFrom) start(static_cast<ProgramName>(i));
    }
}

Programs::Build& Programs::start(ProgramName name) {
    std::optional<Build>& build = builds_[static_cast<std::size_t>(name)];
    if (build) return *build;
    build = Build();
    const ProgramRecipe& recipe = kProgramRecipes[static_cast<std::size_t>(name)];
    for (const auto& [shader, file] :
         {std::pair(build->vertex.id(), recipe.vertex), {build->fragment.id(), recipe.fragment}}) {
        const std::string source =
            shaderSource(file, recipe.fixedQuality.value_or(quality_), gl::abilities(), recipe.variant, subpixelBits_);
        const char* text = source.c_str();
        glShaderSource(shader, 1, &text, nullptr);
        glCompileShader(shader);
        glAttachShader(build->program.id(), shader);
    }
    glLinkProgram(build->program.id());
    return *build;
}

bool Programs::areBuilt() const {
    return !gl::abilities().buildsAside ||
           std::all_of(builds_.begin(), builds_.end(), [](const std::optional<Build>& build) {
               GLint complete = GL_TRUE;
               if (build && !build->finished) glGetProgramiv(build->program.id(), gl::kCompletionStatus, &complete);
               return complete != GL_FALSE;
           });
}

void Programs::finish() {
    for (int i = 0; i < kProgramCount; ++i) {
        if (builds_[i]) (*this)[static_cast<ProgramName>(i)];
    }
}

GLuint Programs::operator[](ProgramName name) {
    Build& build = start(name);
    const GLuint program = build.program.id();
    if (build.finished) return program;
    GLint linked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (linked == GL_FALSE) {
        const ProgramRecipe& recipe = kProgramRecipes[static_cast<std::size_t>(name)];
        requireCompiled(build.vertex.id(), recipe.vertex);
        requireCompiled(build.fragment.id(), recipe.fragment);
        std::array<char, 4096> log{};
        glGetProgramInfoLog(program, log.size(), nullptr, log.data());
        throw EnvironmentError(fmt::format("the graphics driver could not link {}: {}", recipe.fragment, log.data()));
    }
    connect(program);
    build.finished = true;
    return program;
}

}  // namespace yonder

#include "viewer/render/renderer.hpp"

#include <algorithm>
#include <glm/gtc/type_ptr.hpp>

#include "viewer/render/daylight.hpp"
#include "viewer/render/noise_textures.hpp"
#include "yonder/exports/palette.hpp"

namespace yonder {
namespace {

void outlineRegion(const Region& region, const Pose& eye, FrameUniforms& frame) {
    // Across the whole world, even the distance to the region would overflow.
    const auto isNear = [](std::int64_t a, std::int64_t b) { return std::abs(a / 2 - b / 2) < std::int64_t{1} << 40; };
    if (!isNear(region.min.x, eye.block.x) || !isNear(region.min.z, eye.block.z)) return;
    const Vector3 low = eye.to(region.min);
    frame.showRegion = 1;
    frame.regionMin = {low[0], low[1], low[2]};
    frame.regionMax = frame.regionMin + glm::vec3(region.size.x, region.size.y, region.size.z);
}

FrameUniforms describeFrame(const Scene& scene, int newestSerial) {
    FrameUniforms frame{};
    lightFrame(scene.hour, frame);
    frame.seconds = static_cast<float>(scene.seconds);
    frame.viewDistance = static_cast<float>(scene.view.distance);
    frame.headlamp = scene.headlamp ? 1 : 0;
    frame.eyeDaylight = smoothStep(30, 4, scene.eye.depth);
    frame.eyeUnderground = smoothStep(-1, 3, scene.eye.depth);
    frame.eyeWaterLevel = scene.eye.waterLevel;
    frame.newestSerial = static_cast<float>(std::max(newestSerial, 1));
    frame.overlay = static_cast<int>(scene.overlay);
    frame.wireframe = scene.wireframe ? 1 : 0;
    frame.showBounds = scene.chunkBounds ? 1 : 0;
    frame.coldTint = glm::make_vec3(palette().cold.data());
    frame.parchedTint = glm::make_vec3(palette().parched.data());
    if (scene.region) outlineRegion(*scene.region, scene.view.pose, frame);
    return frame;
}

PaletteUniforms describePalette() {
    PaletteUniforms all{};
    std::transform(palette().blocks.begin(), palette().blocks.end(), all.looks.begin(), [](const BlockLook& look) {
        return PaletteUniforms::Look{glm::make_vec3(look.glow.data()),
                                     look.grain,
                                     glm::make_vec3(look.nightGlow.data()),
                                     0,
                                     static_cast<int>(look.form),
                                     static_cast<int>(look.under),
                                     {}};
    });
    return all;
}

/// Faces are drawn from outside only, so an eye within the ground would see the sky through it. An eye in a cave is
/// within the ground too, until the level that has the cave has arrived.
bool isBlind(const Scene& scene, std::span<const DrawnStack> stacks) {
    const StackKey here = StackKey::of(ChunkKey::containing(scene.view.pose.block));
    return scene.eye.inRock ||
           (scene.eye.depth > 1 && std::none_of(stacks.begin(), stacks.end(), [&](const DrawnStack& stack) {
                return stack.key == here && stack.caves == Caves::All;
            }));
}

}  // namespace

Renderer::Passes::Passes(Quality level) : quality(level), plan(level), clouds(level), terrain(level), sky(level) {
    if (profileOf(level).shadowSize > 0) shadows.emplace(level);
}

Renderer::Renderer() : blockTextures_(makeBlockTextures()), noiseVolume_(makeNoiseVolume()) {
    reflection_.allocate({1, 1, lightFormat()});
}

void Renderer::draw(const Scene& scene, const ChunkManager& chunks) {
    if (!passes_ || passes_->quality != scene.quality) passes_.emplace(scene.quality);
    const StreamStatus& status = chunks.status();
    FramePlan& plan = passes_->plan;
    const bool shadowsCurrent = !plan.shadows() || plan.shadows()->isCurrent();
    if (scene == drawnScene_ && status.revision == drawnRevision_ && shadowsCurrent) return;
    drawnScene_ = scene;
    drawnRevision_ = status.revision;

    const QualityProfile profile = profileOf(scene.quality);
    const StreamView& view = scene.view;
    const bool smoothed = profile.samples > 1;
    picture_.allocate({view.width, view.height, GL_RGBA8, !smoothed});
    multisampled_.allocate(smoothed ? gl::Target::Format{view.width, view.height, GL_RGBA8, true, profile.samples}
                                    : gl::Target::Format{});
    if (isBlind(scene, chunks.drawn())) return drawDarkness(scene.overlay);
    FrameUniforms frame = describeFrame(scene, store_.newestSerial());
    glDepthFunc(GL_LEQUAL);
    // A camera at rest has no motion to keep even.
    plan.advance(scene, frame.toLightSource, chunks, status.settled,
                 [&](const auto&... part) { passes_->shadows->draw(terrain_, part...); });
    ShadowMaps shadows;
    if (plan.shadows()) shadows = {passes_->shadows->texture(), plan.shadows()->uniforms(view.pose)};

    constexpr float kNoMirror = 1e9F;  // No water is near enough to this level to borrow its picture.
    frame.mirrorLevel = plan.mirror() ? static_cast<float>(plan.mirror()->mirror.value_or(0)) : kNoMirror;
    frame_.set(frame);
    palette_.set(describePalette());
    bindTexture(Unit::BlockTextures, GL_TEXTURE_2D_ARRAY, blockTextures_.id());
    bindTexture(Unit::NoiseVolume, GL_TEXTURE_3D, noiseVolume_.id());
    if (const std::optional<Viewpoint>& mirror = plan.mirror()) {
        reflection_.allocate({mirror->width, mirror->height, lightFormat(), true});
        drawView({*mirror, plan.reflection(), shadows, {}}, reflection_);
    }
    counts_ = drawView({{view, view.width, view.height}, plan.view(), shadows, {.reflection = reflection_.texture()}},
                       smoothed ? multisampled_ : picture_);
    if (smoothed) multisampled_.copyTo(picture_.framebuffer());
}

void Renderer::drawDarkness(Overlay overlay) {
    const float grey = overlay == Overlay::Holes ? 0.2F : 0.0F;
    picture_.bind();
    glClearBufferfv(GL_COLOR, 0, std::array{grey, grey, grey, 1.0F}.data());
    counts_ = {};
}

DrawCounts Renderer::drawView(TerrainPass::Inputs inputs, const gl::Target& target) {
    inputs.surroundings.clouds = passes_->clouds.draw(inputs.from);
    target.bind();
    glClear(GL_DEPTH_BUFFER_BIT);
    const DrawCounts counts = passes_->terrain.draw(terrain_, inputs);
    passes_->sky.draw(inputs.from, inputs.surroundings);
    return counts;
}

}  // namespace yonder

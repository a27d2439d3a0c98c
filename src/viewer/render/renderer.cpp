#include "viewer/render/renderer.hpp"

#include <algorithm>
#include <tuple>

namespace yonder {
namespace {

/// Whether the picture must be left dark. Faces are drawn from outside only, so an eye within the ground would see the
/// sky through it. An eye in a cave counts as within the ground, until the stack that has the cave has arrived.
bool isEyeInsideGround(const Scene& scene, std::span<const DrawnStack> stacks) {
    const StackKey here = StackKey::of(ChunkKey::containing(scene.view.pose.block));
    return scene.eye.inRock ||
           (scene.eye.depth > 1 && std::none_of(stacks.begin(), stacks.end(), [&](const DrawnStack& stack) {
                return stack.key == here && stack.caves == Caves::All;
            }));
}

/// Whether the same land would have the same colours.
bool areLitAlike(const Scene& a, const Scene& b) {
    return std::tie(a.hour, a.headlamp, a.adapts, a.overlay, a.chunkBounds, a.wireframe, a.region) ==
           std::tie(b.hour, b.headlamp, b.adapts, b.overlay, b.chunkBounds, b.wireframe, b.region);
}

/// How much of the picture a new frame makes up. On a slow machine each frame counts for more, or fades would take too
/// long.
float shareOfAFrame(double seconds) {
    constexpr double kFadeSeconds = 0.25, kLeast = 0.06, kMost = 0.4;
    return static_cast<float>(std::clamp(seconds / kFadeSeconds, kLeast, kMost));
}

/// How much of the way the exposure adapts in a frame of motion.
float adaptationIn(double seconds) {
    constexpr double kAdaptingSeconds = 0.7;
    return static_cast<float>(seconds / (seconds + kAdaptingSeconds));
}

}  // namespace

Renderer::Passes::Passes(Programs& programs)
    : quality(programs.quality()),
      plan(quality),
      clouds(programs),
      faces(programs),
      shading(programs),
      temporal(programs),
      exposure(programs),
      finish(programs) {
    programs.finish();
    if (profileOf(quality).shadowSize > 0) shadows.emplace(programs);
}

Programs& Renderer::programsFor(Quality quality) {
    return programs_.try_emplace(quality, quality).first->second;
}

Renderer::Renderer() {
    reflection_.allocate({1, 1, lightFormat()});
}

void Renderer::draw(const Scene& scene, const ChunkManager& chunks, double seconds) {
    constexpr double kFadeToRest = 0.3;
    constexpr float kRelitShare = 0.5F;
    if (!passes_ || passes_->quality != scene.quality) passes_.emplace(programsFor(scene.quality));
    const StreamStatus& status = chunks.status();
    const bool restyled = chunks.terrain() != nullptr && resources_.setBlocks(chunks.terrain()->blocks());
    const bool same = !restyled && scene == drawnScene_ && status.revision == drawnRevision_;
    moving_ = false;
    if (same && isFinal()) return;
    const bool relit = drawnScene_ && (restyled || !areLitAlike(scene, *drawnScene_));
    const bool hasPast = passes_->temporal.hasHistoryFor(scene.view);
    drawnScene_ = scene;
    drawnRevision_ = status.revision;
    if (!same) rest_.reset();

    picture_.allocate({scene.view.width, scene.view.height});
    if (isEyeInsideGround(scene, chunks.drawn())) return drawDarkness(scene.overlay);
    if (!rest_) {
        if (status.settled && (same || !hasPast)) rest_ = Rest{0, kFadeToRest};
        passes_->plan.setOrder(rest_ ? DrawOrder::Fixed : DrawOrder::ByArena);
        prepare(scene, chunks);
    }
    moving_ = !rest_;
    if (rest_) {
        drawAtRest(scene, *rest_, seconds);
    } else {
        drawInMotion(scene, relit ? kRelitShare : shareOfAFrame(seconds),
                     hasPast && !relit ? adaptationIn(seconds) : 1);
    }
    timers_.endFrame();
}

void Renderer::drawFinal(const Scene& scene, const ChunkManager& chunks) {
    constexpr double kLongerThanAnyFade = 60;
    do draw(scene, chunks, kLongerThanAnyFade);
    while (!isFinal() && chunks.status().settled);
}

/// Draws what all the frames of one scene share: shadows and the reflection.
void Renderer::prepare(const Scene& scene, const ChunkManager& chunks) {
    const StreamView& view = scene.view;
    FramePlan& plan = passes_->plan;
    resources_.bindConstants();
    glDepthFunc(GL_LEQUAL);
    timers_.time(Pass::Shadows, [&] {
        // Once the terrain has settled, all shadow maps are brought up to date at once.
        plan.advance(scene, chunks, chunks.status().settled,
                     [&](const auto&... part) { passes_->shadows->draw(terrain_, part...); });
    });
    ShadowMaps shadows;
    if (plan.shadows()) shadows = {passes_->shadows->texture(), plan.shadows()->uniforms(view.pose)};

    resources_.describe(scene, chunks.drawn(), plan.mirror() ? plan.mirror()->mirror : std::nullopt, store_.serials());
    if (const std::optional<Viewpoint>& mirror = plan.mirror()) {
        timers_.time(Pass::Mirror, [&] {
            const GLuint clouds = passes_->clouds.draw(*mirror);
            passes_->faces.draw(terrain_, *mirror, plan.reflection());
            reflection_.allocate({mirror->width, mirror->height, lightFormat(), true});
            passes_->shading.draw({*mirror, shadows, passes_->faces.texture(), clouds, 0, scene.isInspected()},
                                  reflection_);
        });
    }
    lighting_ = {{}, shadows, 0, 0, reflection_.texture(), scene.isInspected()};
}

void Renderer::drawFrame(const Viewpoint& from) {
    timers_.time(Pass::Clouds, [&] { lighting_.clouds = passes_->clouds.draw(from); });
    timers_.time(Pass::Faces, [&] { counts_ = passes_->faces.draw(terrain_, from, passes_->plan.view()); });
    lighting_.from = from;
    lighting_.faces = passes_->faces.texture();
    shaded_.allocate({from.camera.width, from.camera.height, lightFormat(), true});
    timers_.time(Pass::Light, [&] { passes_->shading.draw(lighting_, shaded_); });
}

void Renderer::drawInMotion(const Scene& scene, float share, float adaptation) {
    constexpr int kSamples = 64;
    const double scale = scene.scale * profileOf(scene.quality).scale;
    const auto scaled = [&](int size) { return std::clamp(static_cast<int>(size * scale), 1, size); };
    frames_ = (frames_ + 1) % kSamples;
    const Viewpoint from{scene.view, scaled(scene.view.width), scaled(scene.view.height), std::nullopt, frames_};
    drawFrame(from);
    timers_.time(Pass::Finish, [&] {
        passes_->temporal.add(shaded_.texture(), from, share);
        finish(scene, adaptation);
    });
}

void Renderer::drawAtRest(const Scene& scene, Rest& rest, double seconds) {
    const StreamView& view = scene.view;
    TemporalPass& temporal = passes_->temporal;
    // Averaging samples would hide a hole that is smaller than a pixel.
    const int samples = scene.overlay == Overlay::Holes ? 1 : profileOf(scene.quality).samples;
    if (rest.samples < samples) {
        const Viewpoint from{view, view.width, view.height, std::nullopt, rest.samples++};
        drawFrame(from);
        temporal.addAtRest(shaded_.texture(), from);
    }
    const bool whole = rest.samples == samples;
    if (!whole && temporal.hasHistoryFor(view)) return;
    const double step = whole ? std::max(seconds, 1.0 / 60) : 0;
    const float share = whole ? static_cast<float>(std::min(step / rest.fadeLeft, 1.0)) : 1;
    temporal.fadeToRest(view, share);
    rest.fadeLeft -= step;
    finish(scene, share);
}

void Renderer::finish(const Scene& scene, float adaptation) {
    const GLuint blended = passes_->temporal.texture();
    passes_->exposure.adapt(blended, scene.view, adaptation);
    passes_->finish.draw(blended, passes_->exposure.texture(), scene.view, scene.overlay != Overlay::Holes, picture_);
}

std::size_t Renderer::countCloudFetches() const {
    const StreamView& view = drawnScene_.value().view;
    const Passes& passes = passes_.value();
    const std::optional<Viewpoint>& mirror = passes.plan.mirror();
    return passes.clouds.countFetches({view, view.width, view.height}) +
           (mirror ? passes.clouds.countFetches(*mirror) : 0);
}

void Renderer::drawDarkness(Overlay overlay) {
    const float grey = overlay == Overlay::Holes ? 0.2F : 0.0F;
    picture_.bind();
    glClearBufferfv(GL_COLOR, 0, std::array{grey, grey, grey, 1.0F}.data());
    counts_ = {};
    rest_ = Rest{0, 0};
    passes_->temporal.forget();
}

}  // namespace yonder

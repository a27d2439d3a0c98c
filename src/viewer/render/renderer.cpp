#include "viewer/render/renderer.hpp"

#include <glm/gtc/type_ptr.hpp>

#include "viewer/render/daylight.hpp"
#include "viewer/render/noise_textures.hpp"
#include "viewer/render/projection.hpp"
#include "viewer/render/shaders.hpp"
#include "yonder/exports/palette.hpp"

namespace yonder {

Renderer::Pipeline::Pipeline(Quality level)
    : quality(level),
      terrain(linkProgram("terrain.vert", "terrain.frag", level)),
      sky(linkProgram("screen.vert", "sky.frag", level)),
      clouds(linkProgram("screen.vert", "clouds.frag", level)),
      shadow(linkProgram("shadow.vert", "shadow.frag", level)) {
    if (const int size = profileOf(level).shadowSize; size > 0) shadows.emplace(size);
}

Renderer::Renderer() : blockTextures_(makeBlockTextures()), noiseVolume_(makeNoiseVolume()) {
    reflection_.allocate({1, 1, GL_RGBA16F});
}

bool Renderer::draw(const Scene& scene, const ChunkManager& chunks) {
    if (!pipeline_ || pipeline_->quality != scene.quality) pipeline_.emplace(scene.quality);
    const bool shadowsCurrent = !pipeline_->shadows || pipeline_->shadows->isCurrent();
    if (scene == drawnScene_ && chunks.status().revision == drawnRevision_ && shadowsCurrent) return false;
    drawnScene_ = scene;
    drawnRevision_ = chunks.status().revision;

    const QualityProfile profile = profileOf(scene.quality);
    const int width = scene.view.width;
    const int height = scene.view.height;
    const bool smoothed = profile.samples > 1;
    picture_.allocate({width, height, GL_RGBA8, !smoothed});
    multisampled_.allocate(smoothed ? gl::Target::Format{width, height, GL_RGBA8, true, profile.samples}
                                    : gl::Target::Format{});
    describeFrame(scene);
    bindTexture(Unit::BlockTextures, GL_TEXTURE_2D_ARRAY, blockTextures_.id());
    bindTexture(Unit::NoiseVolume, GL_TEXTURE_3D, noiseVolume_.id());
    glDepthFunc(GL_LEQUAL);

    drawShadows(scene, chunks);
    if (profile.reflections && scene.view.pose.altitude() > -1) {
        reflection_.allocate({(width + 1) / 2, (height + 1) / 2, GL_RGBA16F, true});
        drawView(scene, chunks.drawn(), true, reflection_);
    }
    drawView(scene, chunks.drawn(), false, smoothed ? multisampled_ : picture_);
    if (smoothed) multisampled_.copyTo(picture_.framebuffer());
    return true;
}

void Renderer::describeFrame(const Scene& scene) {
    lightFrame(scene.hour, frame_);
    frame_.seconds = static_cast<float>(scene.seconds);
    frame_.viewDistance = static_cast<float>(scene.view.distance);
    frame_.headlamp = scene.headlamp ? 1 : 0;
    frame_.eyeDaylight = scene.eyeDaylight;
    frame_.newestSerial = static_cast<float>(std::max(store_.newestSerial(), 1));
    frame_.overlay = static_cast<int>(scene.overlay);
    frame_.showBounds = scene.chunkBounds ? 1 : 0;
    frame_.coldTint = glm::make_vec3(palette().cold.data());
    frame_.parchedTint = glm::make_vec3(palette().parched.data());
    // Across the whole world, even the distance to the region would overflow.
    const auto isNear = [](std::int64_t a, std::int64_t b) { return std::abs(a / 2 - b / 2) < std::int64_t{1} << 40; };
    const BlockPos eye = scene.view.pose.block;
    frame_.showRegion =
        scene.region && isNear(scene.region->min.x, eye.x) && isNear(scene.region->min.z, eye.z) ? 1 : 0;
    if (frame_.showRegion != 0) {
        const Vector3 low = scene.view.pose.to(scene.region->min);
        frame_.regionMin = {low[0], low[1], low[2], 0};
        frame_.regionMax =
            frame_.regionMin + glm::vec4(scene.region->size.x, scene.region->size.y, scene.region->size.z, 0);
    }
}

void Renderer::placeEye(const Pose& pose) {
    frame_.eyeBlock = {pose.block.x, pose.block.y, pose.block.z, 0};
    frame_.eyeFraction = glm::make_vec3(pose.fraction.data());
    frame_.eye = glm::vec3(pose.block.x & (kNoisePeriod - 1), pose.block.y, pose.block.z & (kNoisePeriod - 1)) +
                 frame_.eyeFraction;
}

void Renderer::uploadFrame() {
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, frameBuffer_.id());
    glBufferData(GL_UNIFORM_BUFFER, sizeof frame_, &frame_, GL_STREAM_DRAW);
}

/// Only faces turned away from the light cast shadows. That halves the work, and a lit face can never shade itself.
void Renderer::drawShadows(const Scene& scene, const ChunkManager& chunks) {
    if (!pipeline_->shadows) return;
    placeEye(scene.view.pose);
    bindTexture(Unit::ShadowMaps, GL_TEXTURE_2D_ARRAY, 0);
    glUseProgram(pipeline_->shadow.id());
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_DEPTH_CLAMP);
    pipeline_->shadows->update(scene.view.pose, chunks.status().revision, chunks.status().settled, frame_,
                               [&](const Culling& culling) {
                                   frame_.toClip = culling.toClip;
                                   uploadFrame();
                                   list_.build(chunks.drawn(), culling);
                                   terrain_.draw(list_);
                               });
    glDisable(GL_DEPTH_CLAMP);
    glDisable(GL_DEPTH_TEST);
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    bindTexture(Unit::ShadowMaps, GL_TEXTURE_2D_ARRAY, pipeline_->shadows->texture());
}

void Renderer::drawScreen(const gl::Program& program) {
    glUseProgram(program.id());
    glBindVertexArray(noVertices_.id());
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

void Renderer::drawClouds(const gl::Target& view, int shrink, gl::Target& clouds) {
    bindTexture(Unit::CloudPicture, GL_TEXTURE_2D, 0);
    clouds.allocate({view.format().width / shrink + 1, view.format().height / shrink + 1, GL_RGBA16F});
    clouds.bind();
    uploadFrame();
    drawScreen(pipeline_->clouds);
    bindTexture(Unit::CloudPicture, GL_TEXTURE_2D, clouds.texture());
}

void Renderer::drawView(const Scene& scene, std::span<const DrawnStack> stacks, bool mirrored,
                        const gl::Target& target) {
    const StreamView& view = scene.view;
    const glm::mat4 flip = mirrored ? mirrorFlip() : glm::mat4(1);
    const Pose eye = mirrored ? mirroredPose(view.pose) : view.pose;
    const auto cascades = frame_.cascades;
    for (glm::vec4& cascade : frame_.cascades)
        cascade += frame_.toLight * glm::vec4(0, eye.altitude() - view.pose.altitude(), 0, 0);
    placeEye(eye);
    frame_.mirrored = mirrored ? 1 : 0;
    frame_.clipToRay = flip * clipToRay(view);
    frame_.pixelSize = 1.0F / glm::vec2(target.format().width, target.format().height);
    frame_.pixelAngle = 2 * static_cast<float>(std::tan(glm::radians(kFieldOfView / 2))) * frame_.pixelSize.y;
    drawClouds(target, profileOf(scene.quality).cloudShrink, mirrored ? reflectedClouds_ : clouds_);

    // The reflection may not be read while it is being drawn.
    bindTexture(Unit::ReflectionPicture, GL_TEXTURE_2D, mirrored ? 0 : reflection_.texture());
    target.bind();
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
    glFrontFace(mirrored ? GL_CW : GL_CCW);
    if (mirrored) glEnable(GL_CLIP_DISTANCE0);
    glPolygonMode(GL_FRONT_AND_BACK, scene.wireframe ? GL_LINE : GL_FILL);
    glUseProgram(pipeline_->terrain.id());
    counts_ = {};
    for (const DepthSlice& slice : depthSlices(view)) {
        frame_.toClip = viewProjection(view, view.pose, slice.near, slice.far) * flip;
        uploadFrame();
        if (scene.cullingPose && !mirrored) {
            list_.build(stacks,
                        {*scene.cullingPose, viewProjection(view, *scene.cullingPose, 1, depthSlices(view)[1].far)});
        } else {
            list_.build(stacks, {eye, frame_.toClip, std::nullopt, mirrored});
        }
        glDepthRange(slice.firstDepth, slice.lastDepth);
        counts_.calls += terrain_.draw(list_);
        counts_.quads += list_.quads();
    }
    glDepthRange(0, 1);
    glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    glDisable(GL_CLIP_DISTANCE0);
    glDisable(GL_CULL_FACE);
    drawScreen(pipeline_->sky);
    glDisable(GL_DEPTH_TEST);
    frame_.cascades = cascades;
}

}  // namespace yonder

#include "viewer/render/passes/frame_resources.hpp"

#include <glm/gtc/type_ptr.hpp>
#include <utility>

#include "viewer/render/art/block_textures.hpp"
#include "viewer/render/art/land_patterns.hpp"
#include "viewer/render/art/noise_textures.hpp"
#include "viewer/render/art/sprig_textures.hpp"
#include "viewer/render/common/from_eye.hpp"
#include "viewer/render/store/lamps.hpp"
#include "viewer/render/store/sprays.hpp"

namespace yonder {
namespace {

void outlineRegion(const Region& region, const Pose& eye, FrameUniforms& frame) {
    // Across the whole world, even the distance to the region would overflow.
    constexpr std::int64_t kFurthest = std::int64_t{1} << 41;
    if (!areWithin(region.min.x, eye.block.x, kFurthest) || !areWithin(region.min.z, eye.block.z, kFurthest)) return;
    frame.showRegion = 1;
    frame.regionMin = inFloats(eye.to(region.min));
    frame.regionMax = frame.regionMin + glm::vec3(region.size.x, region.size.y, region.size.z);
}

float autoExposureShare(const Scene& scene) {
    constexpr Ramp kByDay{0.02F, 0.17F}, kOutOfDoors{6, 0};
    const bool submerged = scene.view.pose.altitude() < scene.eye.waterLevel;
    return !scene.adapts || submerged || scene.overlay != Overlay::None
               ? 0
               : kByDay(toSunAt(scene.hour).y) * kOutOfDoors(scene.eye.depth);
}

FrameUniforms describeFrame(const Scene& scene, Serials serials) {
    FrameUniforms frame{};
    frame.clearing = scene.clouds ? 0 : 2;
    frame.seconds = static_cast<float>(scene.seconds);
    frame.viewDistance = static_cast<float>(scene.view.distance);
    frame.headlamp = scene.headlamp ? 1 : 0;
    frame.eyeDaylight = smoothStep(30, 4, scene.eye.depth);
    frame.eyeUnderground = smoothStep(-1, 3, scene.eye.depth);
    frame.eyeWaterLevel = scene.eye.waterLevel;
    frame.eyeAround = scene.eye.around;
    frame.eyeShelter = scene.eye.shelter;
    frame.autoExposure = autoExposureShare(scene);
    frame.firstSerial = static_cast<float>(serials.first);
    frame.newestSerial = static_cast<float>(serials.newest);
    frame.overlay = static_cast<int>(scene.overlay);
    frame.wireframe = scene.wireframe ? 1 : 0;
    frame.showBounds = scene.chunkBounds ? 1 : 0;
    frame.coldTint = glm::make_vec3(kColdTint.data());
    frame.parchedTint = glm::make_vec3(kParchedTint.data());
    if (scene.region) outlineRegion(*scene.region, scene.view.pose, frame);
    return frame;
}

BlockLookUniforms describeLooks(const BlockTable& blocks) {
    BlockLookUniforms all{};
    for (const Block id : blocks.ids()) {
        const BlockLook& look = blocks[id].look;
        all.looks[static_cast<std::size_t>(id)] = {
            glm::make_vec3(look.glow.data()),
            look.grain,
            glm::make_vec3(look.nightGlow.data()),
            look.translucency,
            glm::make_vec3(look.colour.data()),
            look.tint,
            look.rock,
            look.pointed,
            static_cast<int>(look.form),
            static_cast<int>(look.under.value_or(id)) | static_cast<int>(look.afar.value_or(id)) << 8};
    }
    return all;
}

}  // namespace

FrameResources::FrameResources()
    : blockTextures_(makeBlockTextures(blocks_)),
      sprigTextures_(makeSprigTextures()),
      patterns_(makeLandPatterns()),
      noiseVolume_(makeNoiseVolume()),
      cloudMap_(makeCloudMap()) {
    blockLooks_.set(describeLooks(blocks_));
}

bool FrameResources::setBlocks(const BlockTable& blocks) {
    // An equal table is taken too, so that the next comparison sees shared rows and returns at once.
    if (std::exchange(blocks_, blocks) == blocks) return false;
    selectUnit(Unit::Scratch);
    blockTextures_ = makeBlockTextures(blocks_);
    blockLooks_.set(describeLooks(blocks_));
    return true;
}

void FrameResources::bindConstants() {
    blockLooks_.bind();
    bindTexture(Unit::BlockTextures, GL_TEXTURE_2D_ARRAY, blockTextures_.id());
    bindTexture(Unit::SprigTextures, GL_TEXTURE_2D_ARRAY, sprigTextures_.id());
    bindTexture(Unit::Patterns, GL_TEXTURE_2D_ARRAY, patterns_.id());
    bindTexture(Unit::NoiseVolume, GL_TEXTURE_3D, noiseVolume_.id());
    bindTexture(Unit::CloudMap, GL_TEXTURE_2D, cloudMap_.id());
}

void FrameResources::setHour(double hour) {
    bindTexture(Unit::SkyMap, GL_TEXTURE_2D, skyMap_.id());
    if (daylight_ && daylight_->hour() == hour) return;
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB16F, Sky::kSide, Sky::kSide, 0, GL_RGB, GL_FLOAT,
                 daylight_.emplace(hour).radiance().data());
    gl::setSampling(GL_TEXTURE_2D, GL_LINEAR, GL_LINEAR, GL_CLAMP_TO_EDGE);
}

void FrameResources::describe(const Scene& scene, std::span<const DrawnStack> stacks, std::optional<int> mirror,
                              Serials serials) {
    constexpr float kNoMirror = 1e9F;  // No water is near enough to this level to use the reflection picture.
    constexpr Ramp kAmongCaves{-1, 6};
    setHour(scene.hour);
    FrameUniforms frame = describeFrame(scene, serials);
    daylight_.value().light(frame);
    frame.mirrorLevel = mirror ? static_cast<float>(*mirror) : kNoMirror;
    frame_.set(frame);
    lamps_.set(nearestLamps(blocks_, stacks, scene.view.pose, profileOf(scene.quality).lamps, frame.night,
                            kAmongCaves(scene.eye.depth)));
    sprays_.set(tallestSprays(stacks, scene.view.pose, profileOf(scene.quality).sprays));
}

}  // namespace yonder

#pragma once

#include <functional>
#include <set>

#include "viewer/render/common/uniforms.hpp"
#include "viewer/render/store/draw_list.hpp"
#include "yonder/stream/chunk_manager.hpp"

namespace yonder {

/// Which of the sun's shadow maps to draw in each frame. It needs no OpenGL.
///
/// Each map is a square around the camera, whichever way that looks. So it stays good until the camera has moved some
/// way across it, the light has turned, or the terrain in it has changed. It is then drawn again into a spare layer, a
/// part in each frame, and the two layers change places.
class ShadowPlan {
public:
    static constexpr float kFirstRadius = 80;
    static constexpr float kExtraDepth = 6000;  ///< How much further than its radius a map reaches along the light.
    static constexpr int kLayers = kCascades + 1;

    struct Inputs {
        Pose eye;
        glm::vec3 toLightSource;
        const ChunkManager& chunks;
        /// About how many quads to draw. Maps that are of no use at all are redrawn whatever that takes.
        std::size_t quads;
    };

    /// Draws a list into a layer, which it first clears if so told.
    using Draw = std::function<void(const DrawList& list, int layer, bool clear, const Culling& from)>;

    /// `size` is the side of a map, in texels.
    explicit ShadowPlan(int size) : size_(size) {}

    /// Brings the maps a frame's worth nearer to date, through `draw`, and returns how many quads that took.
    std::size_t advance(const Inputs& inputs, const Draw& draw);

    /// The uniforms for the shaders of a camera at `eye`.
    [[nodiscard]] ShadowUniforms uniforms(const Pose& eye) const;

private:
    struct Map {
        int layer = 0;
        BlockPos anchor{};
        glm::vec3 offset{};  ///< Moves the map by less than a texel, so that its texels stay put as the anchor moves.
        std::uint64_t contents = 0;  ///< A hash of the stacks in it.
        std::uint64_t drawnAt = 0;
    };

    struct Redraw {
        int cascade;
        Map map;
        std::set<std::uint64_t> done{};  ///< The identities of the stacks that have been drawn so far.
    };

    [[nodiscard]] Map placed(int cascade, const Pose& eye) const;
    [[nodiscard]] glm::mat4 toClip(int cascade, const Map& map) const;

    /// Leaves the stacks that cast into a map in `casters_`, and returns their hash.
    std::uint64_t gather(int cascade, const Map& map, const Inputs& inputs);

    bool isStale(int cascade, const Inputs& inputs);
    std::optional<int> mostUrgent(const Inputs& inputs);
    void begin(int cascade, const Pose& eye);
    std::size_t drawSome(const Inputs& inputs, std::size_t quads, const Draw& draw);

    int size_;
    glm::vec3 light_{};
    glm::mat4 toLight_{1};
    std::array<Map, kCascades> maps_{{{0}, {1}, {2}, {3}, {4}}};
    int spare_ = kCascades;
    std::optional<Redraw> redraw_;
    BlockPos lastEye_;
    std::uint64_t frames_ = 0;
    std::vector<DrawnStack> casters_;
    DrawList list_;
};

}  // namespace yonder

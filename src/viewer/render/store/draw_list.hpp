#pragma once

#include "viewer/render/store/terrain_store.hpp"

namespace yonder {

inline constexpr int kIndicesPerQuad = 6;

/// Where two faces meet at a pixel's centre, the later one shows. So the order decides a few pixels of a picture.
enum class DrawOrder {
    ByArena,  ///< The fewest calls. Which arena has a chunk depends on what was loaded before it.
    Fixed     ///< The order of the stacks, whatever their arenas, for a picture that must come out the same again.
};

/// Which terrain one pass needs.
struct Culling {
    Pose eye;
    glm::mat4 toClip;  ///< From positions relative to `eye`.
    /// If set, take the faces turned away from this light, wherever they are along it, instead of those facing the eye.
    std::optional<glm::vec3> awayFrom{};
    std::optional<int> above{};  ///< Leave out what is wholly below this height.
    bool dappled = false;        ///< Whether light is to fall through gaps in the leaves.
};

/// The ranges of quads that survive culling, as arguments for multi-draw calls, each on one arena.
class DrawList {
public:
    struct Batch {
        std::size_t arena = 0;
        std::vector<std::int32_t> indexCounts;
        std::vector<const void*> indexOffsets;
        std::uint32_t end = 0;  ///< The quad after the batch's last one.
    };

    void setOrder(DrawOrder order) { order_ = order; }

    /// Lists the quads of the stacks. It stops after the stack that brings it to `enough` quads, and returns how many
    /// stacks it has been through.
    std::size_t build(std::span<const DrawnStack> stacks, const Culling& culling, std::size_t enough = SIZE_MAX);

    /// Takes only sprigs, from the chunks within `sight` blocks.
    void buildSprigs(std::span<const DrawnStack> stacks, const Culling& culling, float sight);

    /// The batch with the nearest terrain comes first, since that hides the most.
    [[nodiscard]] std::span<const Batch> batches() const { return {batches_.data(), used_}; }
    [[nodiscard]] std::size_t quads() const { return quads_; }

private:
    Batch& batchFor(std::size_t arena);
    void add(const StoredChunk& chunk, int group);

    std::vector<Batch> batches_;  ///< Those past `used_` only keep their memory.
    DrawOrder order_ = DrawOrder::ByArena;
    std::size_t used_ = 0;
    std::size_t quads_ = 0;
};

}  // namespace yonder

#pragma once

#include "viewer/render/renderer.hpp"
#include "yonder/verify/sequential_terrain.hpp"

namespace yonder {

/// The world on the screen: its generator, the terrain streamed around the camera, and the picture of that. It needs a
/// current OpenGL context.
class LiveWorld {
public:
    LiveWorld(const WorldSettings& settings, int workers);

    /// The most terrain that it holds.
    static Load limits();

    /// Starts to load another world and returns true, unless it has this one already. Throws InputError, and changes
    /// nothing, if a setting is out of range.
    bool load(const WorldSettings& settings, Randomness randomness);

    /// See Renderer::isReadyFor.
    bool isReadyFor(Quality quality) { return renderer_.isReadyFor(quality); }

    /// Streams terrain for one frame that lasts `seconds`, and draws into `renderer().picture()`.
    void show(const Scene& scene, double seconds);

    /// What is shown, as it would look at rest. While clouds move, the picture never gets there by itself.
    [[nodiscard]] Image still();
    [[nodiscard]] const Scene& shown() const { return shown_; }

    /// Evicts everything, so that it is all generated again.
    void forget();
    /// Gives the workers no more jobs until the next `show`.
    void pause() { chunks_.pause(); }
    void setWorkerCount(int workers) { chunks_.setWorkerCount(workers); }

    /// The world itself, even while the sequential experiment is what is drawn.
    [[nodiscard]] const std::shared_ptr<const Terrain>& terrain() const { return terrain_; }
    /// A number that changes whenever `terrain` does.
    [[nodiscard]] std::uint64_t edition() const { return edition_; }
    [[nodiscard]] const Landscape& land() const { return terrain_->land(); }
    [[nodiscard]] const ChunkManager& chunks() const { return chunks_; }
    [[nodiscard]] const Renderer& renderer() const { return renderer_; }
    [[nodiscard]] const RevisitLedger& ledger() const { return renderer_.store().ledger(); }

private:
    Renderer renderer_;
    ChunkManager chunks_;
    std::shared_ptr<const Terrain> terrain_;
    std::uint64_t edition_ = 0;
    Scene shown_;
    Randomness randomness_ = Randomness::Pure;
};

}  // namespace yonder

#pragma once

#include "viewer/render/renderer.hpp"

namespace yonder {

/// A picture of one fully loaded view, and the time and memory that it took.
struct Still {
    Image image;
    Load load;
    DrawCounts counts;
    ChunkManager::Timing timing;
    double coarsening = 1;
    std::size_t frameQuads = 0;  ///< Over all passes, with every shadow map drawn afresh.
    std::string glError{};
};

/// Needs a current OpenGL context.
Still renderStill(const std::shared_ptr<const Terrain>& terrain, const Scene& scene, int workers);

}  // namespace yonder

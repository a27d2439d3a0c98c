#include "viewer/render/still.hpp"

#include "viewer/gl/errors.hpp"
#include "yonder/verify/fingerprint.hpp"

namespace yonder {

Still renderStill(const std::shared_ptr<const Terrain>& terrain, const Scene& scene, int workers) {
    Renderer renderer;
    ChunkManager chunks(renderer.store(), {fingerprint}, workers);
    chunks.setTerrain(terrain);
    const ChunkManager::Timing timing = chunks.settle(scene.view);
    renderer.drawFinal(scene.placedIn(terrain->land()), chunks);
    return {renderer.picture().read(),  chunks.status().load,  renderer.counts(), timing,
            chunks.status().coarsening, renderer.frameQuads(), gl::takeError()};
}

}  // namespace yonder

#include "yonder/engine/piece.hpp"

#include <algorithm>
#include <cmath>

#include "yonder/base/shaping.hpp"
#include "yonder/mesh/triangles.hpp"

namespace yonder {
namespace {

/// The quad's normal, leaned towards that of the smooth land. Water, buildings and undersides keep their own.
std::array<float, 3> leaningNormal(Quad quad, BlockForm form, const GroundShading& shading) {
    std::array<float, 3> normal = normalOf(quad);
    if (shading.smoothness == 0 || quad.block() == Block::Water || quad.face() == Face::NegY ||
        form == BlockForm::Built)
        return normal;
    for (std::size_t axis = 0; axis < 3; ++axis)
        normal[axis] = mix(normal[axis], shading.normal[axis], shading.smoothness);
    const float length = std::sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]);
    for (float& part : normal) part /= length;
    return normal;
}

}  // namespace

Pixel PieceWriter::tintedColour(Block block, float tone) {
    constexpr int kSteps = 64;  // From a tone of 0 to either end.
    const auto step = static_cast<int>(std::lround((std::clamp(tone, -1.0F, 1.0F) + 1) * kSteps));
    std::vector<std::optional<Pixel>>& known = tinted_[static_cast<std::size_t>(block)];
    if (known.empty()) known.resize(2 * kSteps + 1);
    std::optional<Pixel>& colour = known[step];
    if (!colour) colour = toPixel(blocks_[block].look.tinted(static_cast<float>(step - kSteps) / kSteps));
    return *colour;
}

void PieceWriter::add(std::span<const Quad> quads, Placement placement) {
    const std::size_t first = piece_.quadCount(), end = first + quads.size();
    piece_.positions.resize(12 * end);
    piece_.normals.resize(12 * end);
    piece_.colours.resize(16 * end);
    piece_.blocks.resize(4 * end);
    piece_.indices.resize(6 * end);
    for (std::size_t i = 0; i < quads.size(); ++i) write(first + i, quads[i], placement);
}

void PieceWriter::write(std::size_t index, Quad quad, Placement placement) {
    constexpr std::array<std::uint8_t, 4> kOpenness{255, 170, 85, 0};
    const std::array<Quad::Corner, 4> corners = quad.corners();
    for (std::size_t corner = 0; corner < 4; ++corner) {
        const std::size_t vertex = 4 * index + corner;
        const auto [x, y, z] = corners[corner].position;
        const std::int64_t height = placement.bottom + (y == 0 ? -placement.footing : y * placement.voxelHeight);
        const std::array position{static_cast<float>(x << piece_.level), static_cast<float>(height),
                                  static_cast<float>(z << piece_.level)};
        const GroundShading shading = shadingAt_(std::clamp(x, 0, kChunkSize), std::clamp(z, 0, kChunkSize));
        std::copy_n(position.begin(), 3, &piece_.positions[3 * vertex]);
        std::copy_n(leaningNormal(quad, blocks_[quad.block()].look.form, shading).begin(), 3,
                    &piece_.normals[3 * vertex]);
        std::copy_n(tintedColour(quad.block(), shading.tone).begin(), 3, &piece_.colours[4 * vertex]);
        piece_.colours[4 * vertex + 3] = kOpenness[corners[corner].occlusion];
        piece_.blocks[vertex] = static_cast<std::uint8_t>(quad.block());
    }
    // The quad is split along the diagonal between its lighter corners, or a dark corner would streak along that.
    const bool turned = corners[0].occlusion + corners[2].occlusion > corners[1].occlusion + corners[3].occlusion;
    for (std::size_t i = 0; i < 6; ++i) {
        const std::uint32_t corner = kTriangleCorners[winding_ == Winding::Clockwise ? 5 - i : i] + (turned ? 1 : 0);
        piece_.indices[6 * index + i] = static_cast<std::uint32_t>(4 * index) + corner % 4;
    }
    if (quad.block() != Block::Water) piece_.solidQuads = index + 1;
}

}  // namespace yonder

// Binary glTF 2.0. tinygltf writes the description; the vertices are streamed after it, so they are never all in
// memory.

#include <tiny_gltf.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <sstream>

#include "yonder/base/output_file.hpp"
#include "yonder/exports/palette.hpp"
#include "yonder/exports/region_mesh.hpp"

namespace yonder {
namespace {

struct Vertex {
    std::array<float, 3> position, normal;
    std::array<std::uint16_t, 4> colour;  ///< Linear.
};
static_assert(sizeof(Vertex) == 32);

constexpr std::array<std::uint32_t, 6> kTriangles{0, 1, 2, 0, 2, 3};
constexpr std::size_t kQuadBytes = 4 * sizeof(Vertex) + sizeof kTriangles;
constexpr std::size_t kMostQuads = 28'000'000;
static_assert(kMostQuads * kQuadBytes < UINT32_MAX - 65536);

/// A node with one mesh and one material.
struct Part {
    const char* name;
    const std::vector<MeshPiece>& pieces;
    double opacity, roughness;
};

int addView(tinygltf::Model& model, std::size_t bytes, std::size_t stride) {
    tinygltf::BufferView view;
    view.buffer = 0;
    if (!model.bufferViews.empty())
        view.byteOffset = model.bufferViews.back().byteOffset + model.bufferViews.back().byteLength;
    view.byteLength = bytes;
    view.byteStride = stride;
    view.target = stride > 0 ? TINYGLTF_TARGET_ARRAY_BUFFER : TINYGLTF_TARGET_ELEMENT_ARRAY_BUFFER;
    model.bufferViews.push_back(view);
    return static_cast<int>(model.bufferViews.size()) - 1;
}

int addAccessor(tinygltf::Model& model, int view, std::size_t offset, std::size_t count, int component, int type) {
    tinygltf::Accessor& accessor = model.accessors.emplace_back();
    accessor.bufferView = view;
    accessor.byteOffset = offset;
    accessor.count = count;
    accessor.componentType = component;
    accessor.type = type;
    accessor.normalized = component == TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT;
    return static_cast<int>(model.accessors.size()) - 1;
}

tinygltf::Primitive describeGeometry(tinygltf::Model& model, const Part& part, const Region& region) {
    std::size_t quads = 0;
    std::vector<double> low(3, 1e30), high(3, -1e30);
    for (const MeshPiece& piece : part.pieces) {
        quads += piece.quads.size();
        for (const Quad quad : piece.quads) {
            for (const auto& corner : cornersWithin(region, piece.key, quad)) {
                for (std::size_t axis = 0; axis < 3; ++axis) {
                    low[axis] = std::min<double>(low[axis], corner[axis]);
                    high[axis] = std::max<double>(high[axis], corner[axis]);
                }
            }
        }
    }
    tinygltf::Primitive primitive;
    primitive.mode = TINYGLTF_MODE_TRIANGLES;
    const int vertices = addView(model, quads * 4 * sizeof(Vertex), sizeof(Vertex));
    const auto attribute = [&](const char* name, std::size_t offset, int component, int type) {
        primitive.attributes[name] = addAccessor(model, vertices, offset, quads * 4, component, type);
    };
    attribute("POSITION", offsetof(Vertex, position), TINYGLTF_COMPONENT_TYPE_FLOAT, TINYGLTF_TYPE_VEC3);
    model.accessors.back().minValues = low;
    model.accessors.back().maxValues = high;
    attribute("NORMAL", offsetof(Vertex, normal), TINYGLTF_COMPONENT_TYPE_FLOAT, TINYGLTF_TYPE_VEC3);
    attribute("COLOR_0", offsetof(Vertex, colour), TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT, TINYGLTF_TYPE_VEC4);
    primitive.indices = addAccessor(model, addView(model, quads * sizeof kTriangles, 0), 0, quads * kTriangles.size(),
                                    TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT, TINYGLTF_TYPE_SCALAR);
    return primitive;
}

void addPart(tinygltf::Model& model, const Part& part, const Region& region) {
    const auto index = static_cast<int>(model.meshes.size());
    tinygltf::Material& material = model.materials.emplace_back();
    material.pbrMetallicRoughness.baseColorFactor = {1, 1, 1, part.opacity};
    material.pbrMetallicRoughness.metallicFactor = 0;
    material.pbrMetallicRoughness.roughnessFactor = part.roughness;
    material.alphaMode = part.opacity < 1 ? "BLEND" : "OPAQUE";
    tinygltf::Mesh& mesh = model.meshes.emplace_back();
    mesh.primitives.emplace_back(describeGeometry(model, part, region)).material = index;
    tinygltf::Node& node = model.nodes.emplace_back();
    node.mesh = index;
    node.name = mesh.name = material.name = part.name;
    model.nodes.front().children.push_back(index + 1);
}

/// Everything before the first vertex.
void writeHead(OutputFile& file, std::span<const Part> parts, const Region& region) {
    tinygltf::Model model;
    model.asset.generator = "Yonder";
    model.nodes.emplace_back().name = "terrain";
    model.scenes.emplace_back().nodes = {0};
    model.defaultScene = 0;
    for (const Part& part : parts) {
        if (!part.pieces.empty()) addPart(model, part, region);
    }
    std::stringstream stream;
    tinygltf::TinyGLTF().WriteGltfSceneToStream(&model, stream, false, false);
    nlohmann::json description = nlohmann::json::parse(stream);
    std::size_t binary = 0;
    for (const tinygltf::BufferView& view : model.bufferViews) binary += view.byteLength;
    if (binary > 0) description["buffers"] = {{{"byteLength", binary}}};
    std::string text = description.dump();
    text.resize((text.size() + 3) / 4 * 4, ' ');

    const auto word = [&](std::size_t value) {
        file.writeValues<std::uint32_t>(std::array{static_cast<std::uint32_t>(value)});
    };
    file.write("glTF");
    word(2);
    word(20 + text.size() + (binary > 0 ? 8 + binary : 0));
    word(text.size());
    file.write("JSON" + text);
    if (binary == 0) return;
    word(binary);
    file.write({"BIN\0", 4});
}

std::vector<Vertex> unpack(const MeshPiece& piece, const Region& region) {
    std::vector<Vertex> vertices;
    vertices.reserve(piece.quads.size() * 4);
    for (std::size_t i = 0; i < piece.quads.size(); ++i) {
        const Quad quad = piece.quads[i];
        const Colour colour = palette().tinted(quad.block(), static_cast<float>(piece.tones[i]) / 127);
        Vertex vertex{{}, {}, {0, 0, 0, UINT16_MAX}};
        vertex.normal[quad.normalAxis()] = static_cast<int>(quad.face()) % 2 == 1 ? 1 : -1;
        for (std::size_t channel = 0; channel < 3; ++channel)
            vertex.colour[channel] = static_cast<std::uint16_t>(std::min(colour[channel], 1.0F) * UINT16_MAX);
        for (const auto& corner : cornersWithin(region, piece.key, quad))
            vertices.emplace_back(vertex).position = corner;
    }
    return vertices;
}

void writeGeometry(OutputFile& file, const Part& part, const ExportJob& job) {
    for (const MeshPiece& piece : part.pieces) {
        file.writeValues<Vertex>(unpack(piece, job.request.region));
        job.progress.step();
    }
    std::uint32_t first = 0;
    for (const MeshPiece& piece : part.pieces) {
        std::vector<std::uint32_t> indices;
        for (std::size_t i = 0; i < piece.quads.size(); ++i, first += 4) {
            for (const std::uint32_t corner : kTriangles) indices.push_back(first + corner);
        }
        file.writeValues<std::uint32_t>(indices);
    }
}

}  // namespace

Written exportGltf(const ExportJob& job) {
    OutputFile file(job.request.path);
    const RegionMesh mesh = meshRegion(job, kMostQuads);
    const std::array parts{Part{"ground", mesh.ground, 1, 0.9}, Part{"water", mesh.water, 0.7, 0.1}};
    job.progress.total += mesh.ground.size() + mesh.water.size();
    writeHead(file, parts, job.request.region);
    for (const Part& part : parts) writeGeometry(file, part, job);
    file.commit();
    return mesh.ground.empty() && mesh.water.empty() ? Written::Nothing : Written::Something;
}

}  // namespace yonder

// Binary glTF 2.0. The vertices are streamed after the description, so they are never all in memory.

#include <algorithm>
#include <nlohmann/json.hpp>

#include "yonder/base/output_file.hpp"
#include "yonder/base/system.hpp"
#include "yonder/exports/region_mesh.hpp"
#include "yonder/mesh/triangles.hpp"

namespace yonder {
namespace {

struct Vertex {
    std::array<float, 3> position, normal;
    std::array<std::uint16_t, 4> colour;  ///< Linear.
};
static_assert(sizeof(Vertex) == 32);

constexpr std::size_t kQuadBytes = 4 * sizeof(Vertex) + sizeof kTriangleCorners;
constexpr std::size_t kMostQuads = 28'000'000;
static_assert(kMostQuads * kQuadBytes < UINT32_MAX - 65536);

/// A node with one mesh and one material.
struct Part {
    const char* name;
    const std::vector<MeshPiece>& pieces;
    double opacity, roughness;
};

/// The JSON part of the file.
class Description {
public:
    void addPart(const Part& part, const Region& region) {
        Json material{{"name", part.name},
                      {"pbrMetallicRoughness",
                       {{"baseColorFactor", {1, 1, 1, part.opacity}},
                        {"metallicFactor", 0},
                        {"roughnessFactor", part.roughness}}}};
        if (part.opacity < 1) material["alphaMode"] = "BLEND";
        Json primitive = describeGeometry(part, region);
        primitive["material"] = add("materials", material);
        const std::size_t mesh = add("meshes", {{"name", part.name}, {"primitives", Json::array({primitive})}});
        const std::size_t node = add("nodes", {{"name", part.name}, {"mesh", mesh}});
        json_["nodes"][0]["children"].push_back(node);
        json_["buffers"][0]["byteLength"] = bytes_;
    }

    [[nodiscard]] std::string text() const { return json_.dump(); }
    [[nodiscard]] std::size_t binaryBytes() const { return bytes_; }

private:
    using Json = nlohmann::json;

    // The numbers that glTF takes from OpenGL.
    enum Target { Vertices = 34962, Indices = 34963 };
    enum Component { Uint16 = 5123, Uint32 = 5125, Float = 5126 };
    enum Mode { Triangles = 4 };

    std::size_t add(const char* list, Json item) {
        json_[list].push_back(std::move(item));
        return json_[list].size() - 1;
    }

    std::size_t addView(std::size_t bytes, Target target) {
        Json view{{"buffer", 0}, {"byteOffset", bytes_}, {"byteLength", bytes}, {"target", target}};
        if (target == Vertices) view["byteStride"] = sizeof(Vertex);
        bytes_ += bytes;
        return add("bufferViews", view);
    }

    static Json accessor(std::size_t view, std::size_t offset, std::size_t count, Component component,
                         const char* type) {
        return {{"bufferView", view},
                {"byteOffset", offset},
                {"count", count},
                {"componentType", component},
                {"type", type}};
    }

    static void addBounds(const Part& part, const Region& region, Json& positions) {
        std::array<float, 3> low{1e30F, 1e30F, 1e30F}, high{};
        for (const MeshPiece& piece : part.pieces) {
            for (const Quad quad : piece.quads) {
                for (const auto& corner : cornersWithin(region, piece.key, quad)) {
                    for (std::size_t axis = 0; axis < 3; ++axis) {
                        low[axis] = std::min(low[axis], corner[axis]);
                        high[axis] = std::max(high[axis], corner[axis]);
                    }
                }
            }
        }
        positions["min"] = low;
        positions["max"] = high;
    }

    Json describeGeometry(const Part& part, const Region& region) {
        std::size_t quads = 0;
        for (const MeshPiece& piece : part.pieces) quads += piece.quads.size();
        const std::size_t vertices = addView(quads * 4 * sizeof(Vertex), Vertices);
        const std::size_t indices = addView(quads * sizeof kTriangleCorners, Indices);
        Json positions = accessor(vertices, offsetof(Vertex, position), quads * 4, Float, "VEC3");
        addBounds(part, region, positions);
        Json colours = accessor(vertices, offsetof(Vertex, colour), quads * 4, Uint16, "VEC4");
        colours["normalized"] = true;
        return {{"attributes",
                 {{"POSITION", add("accessors", positions)},
                  {"NORMAL", add("accessors", accessor(vertices, offsetof(Vertex, normal), quads * 4, Float, "VEC3"))},
                  {"COLOR_0", add("accessors", colours)}}},
                {"indices", add("accessors", accessor(indices, 0, quads * kTriangleCorners.size(), Uint32, "SCALAR"))},
                {"mode", Triangles}};
    }

    Json json_ = Json::parse(R"({"asset": {"version": "2.0", "generator": "Yonder"}, "scene": 0,
                                 "scenes": [{"nodes": [0]}], "nodes": [{"name": "terrain"}]})");
    std::size_t bytes_ = 0;
};

/// Writes everything that comes before the first vertex.
void writeHead(OutputFile& file, std::span<const Part> parts, const Region& region) {
    Description description;
    for (const Part& part : parts) {
        if (!part.pieces.empty()) description.addPart(part, region);
    }
    const std::size_t binary = description.binaryBytes();
    std::string text = description.text();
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

std::vector<Vertex> unpack(const BlockTable& blocks, const MeshPiece& piece, const Region& region) {
    std::vector<Vertex> vertices;
    vertices.reserve(piece.quads.size() * 4);
    for (std::size_t i = 0; i < piece.quads.size(); ++i) {
        const Quad quad = piece.quads[i];
        const Colour colour =
            blocks[quad.block()].look.tinted(static_cast<float>(piece.tones[i]) / MeshPiece::kToneSteps);
        Vertex vertex{{}, normalOf(quad), {0, 0, 0, UINT16_MAX}};
        for (std::size_t channel = 0; channel < 3; ++channel)
            vertex.colour[channel] = static_cast<std::uint16_t>(std::min(colour[channel], 1.0F) * UINT16_MAX);
        for (const auto& corner : cornersWithin(region, piece.key, quad))
            vertices.emplace_back(vertex).position = corner;
    }
    return vertices;
}

void writeGeometry(OutputFile& file, const Part& part, const ExportJob& job) {
    for (const MeshPiece& piece : part.pieces) {
        file.writeValues<Vertex>(unpack(job.terrain.blocks(), piece, job.request.region));
        job.progress.step();
    }
    std::uint32_t first = 0;
    for (const MeshPiece& piece : part.pieces) {
        std::vector<std::uint32_t> indices;
        for (std::size_t i = 0; i < piece.quads.size(); ++i, first += 4) {
            for (const std::uint32_t corner : kTriangleCorners) indices.push_back(first + corner);
        }
        file.writeValues<std::uint32_t>(indices);
    }
}

}  // namespace

Written exportGltf(const ExportJob& job) {
    OutputFile file(job.request.path);
    const RegionMesh mesh =
        meshRegion(job, static_cast<std::size_t>(std::min<std::uint64_t>(kMostQuads, os::largestFile() / kQuadBytes)));
    const std::array parts{Part{"ground", mesh.ground, 1, 0.9}, Part{"water", mesh.water, 0.7, 0.1}};
    job.progress.total += mesh.ground.size() + mesh.water.size();
    writeHead(file, parts, job.request.region);
    for (const Part& part : parts) writeGeometry(file, part, job);
    file.commit();
    return mesh.ground.empty() && mesh.water.empty() ? Written::Nothing : Written::Something;
}

}  // namespace yonder

// The Sponge schematic format, version 2: gzipped NBT. Minecraft's axes are ours.

#include <algorithm>

#include "yonder/base/big_endian.hpp"
#include "yonder/exports/export.hpp"
#include "yonder/exports/game_blocks.hpp"
#include "yonder/io/deflate/deflate.hpp"

namespace yonder {
namespace {

static_assert(kBlockCount <= 128, "a block's id is written as it is, as a varint of one byte");

enum class Tag : char { End = 0, Short = 2, Int = 3, ByteArray = 7, Compound = 10, IntArray = 11 };

std::string tag(Tag kind, std::string_view name, const std::string& content = {}) {
    return static_cast<char>(kind) + countedText(name) + content;
}

/// All that comes before the blocks' bytes.
std::string schematicHead(const Region& region) {
    constexpr int kMinecraftVersion = 3120;  // 1.19.2. A later game upgrades it.
    std::string palette;
    for (const GameBlock& row : kGameBlocks)
        palette +=
            tag(Tag::Int, std::string("minecraft:").append(row.minecraft), bigEndian(static_cast<int>(row.block), 4));
    return tag(Tag::Compound, "Schematic") + tag(Tag::Int, "Version", bigEndian(2, 4)) +
           tag(Tag::Int, "DataVersion", bigEndian(kMinecraftVersion, 4)) +
           tag(Tag::Short, "Width", bigEndian(region.size.x, 2)) +
           tag(Tag::Short, "Height", bigEndian(region.size.y, 2)) +
           tag(Tag::Short, "Length", bigEndian(region.size.z, 2)) +
           tag(Tag::IntArray, "Offset", bigEndian(3, 4) + std::string(12, '\0')) +
           tag(Tag::Int, "PaletteMax", bigEndian(kBlockCount, 4)) +
           tag(Tag::Compound, "Palette", palette + static_cast<char>(Tag::End)) +
           tag(Tag::ByteArray, "BlockData", bigEndian(region.volume(), 4));
}

/// A piece for each layer of the blocks.
std::vector<GzipPiece> packLayers(const std::vector<Block>& blocks, std::size_t layer) {
    Deflater deflater(Deflater::Form::Piece);
    std::vector<GzipPiece> pieces;
    for (std::size_t first = 0; first < blocks.size(); first += layer)
        pieces.emplace_back(deflater, std::string_view(reinterpret_cast<const char*>(&blocks[first]), layer));
    return pieces;
}

}  // namespace

Written exportSchem(const ExportJob& job) {
    const Region& region = job.request.region;
    OutputFile file(job.request.path);
    GzipWriter gzip(file);
    Deflater deflater(Deflater::Form::Piece);
    gzip.write({deflater, schematicHead(region)});

    // The file runs layer by layer, so rows of chunks wait, compressed, until their layers are whole.
    const std::vector<Region> rows = rowsOfChunks(region);
    std::vector<std::vector<GzipPiece>> waiting;
    Written written = Written::Nothing;
    parallelInOrder(rows.size(), job.threads, job.progress, [&](std::size_t index) {
        const Region& row = rows[index];
        const std::vector<Block> blocks = readBlocks(job.terrain, row, steadyLooseBlocks);
        return [&, index, empty = isAllAir(blocks), pieces = packLayers(blocks, row.size.x * row.size.z)] {
            if (!empty) written = Written::Something;
            waiting.push_back(pieces);
            if (rows[index].last().z < region.last().z) return;
            for (std::size_t y = 0; y < pieces.size(); ++y) {
                for (const std::vector<GzipPiece>& layers : waiting) gzip.write(layers[y]);
            }
            waiting.clear();
        };
    });
    gzip.write({deflater, std::string(1, static_cast<char>(Tag::End))});
    gzip.finish();
    file.commit();
    return written;
}

}  // namespace yonder

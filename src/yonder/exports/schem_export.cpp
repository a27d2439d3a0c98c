// The Sponge schematic format, version 2: gzipped NBT. Minecraft's axes are ours.

#include <algorithm>

#include "yonder/base/big_endian.hpp"
#include "yonder/exports/export.hpp"
#include "yonder/exports/falling_blocks.hpp"
#include "yonder/io/deflate/deflate.hpp"

namespace yonder {
namespace {

enum class Tag : char { End = 0, Short = 2, Int = 3, ByteArray = 7, Compound = 10, IntArray = 11 };

std::string tag(Tag kind, std::string_view name, const std::string& content = {}) {
    return static_cast<char>(kind) + countedText(name) + content;
}

/// A schematic lists each block state once, and stores a block as the index of its state, in a varint.
class SchematicPalette {
public:
    explicit SchematicPalette(const BlockTable& blocks) {
        for (const Block id : blocks.ids()) {
            const std::string& state = blocks[id].games.minecraft;
            const auto index =
                static_cast<std::uint8_t>(std::find(states_.begin(), states_.end(), state) - states_.begin());
            if (index == states_.size()) states_.push_back(state);
            indices_[static_cast<std::size_t>(id)] = index;
            idsAreIndices_ = idsAreIndices_ && index == static_cast<std::uint8_t>(id);
        }
    }

    [[nodiscard]] const std::vector<std::string>& states() const { return states_; }

    /// The file gives the length of its blocks before them, so all varints have the same width, and small ones are
    /// padded.
    [[nodiscard]] int bytesPerBlock() const { return states_.size() > kMore ? 2 : 1; }

    [[nodiscard]] std::string encode(std::span<const Block> blocks) const {
        if (idsAreIndices_) return {reinterpret_cast<const char*>(blocks.data()), blocks.size()};
        const bool isWide = bytesPerBlock() == 2;
        std::string bytes;
        for (const Block block : blocks) {
            const std::uint8_t index = indices_[static_cast<std::size_t>(block)];
            bytes += static_cast<char>(isWide ? index | kMore : index);
            if (isWide) bytes += static_cast<char>(index / kMore);
        }
        return bytes;
    }

private:
    static constexpr unsigned kMore = 0x80;  ///< The bit of a varint's byte which says that another follows.

    std::vector<std::string> states_;
    std::array<std::uint8_t, BlockTable::kIdCount> indices_{};
    bool idsAreIndices_ = true;
};

/// All that comes before the blocks' bytes.
std::string schematicHead(const Region& region, const SchematicPalette& palette) {
    constexpr int kMinecraftVersion = 3120;  // 1.19.2. A later game upgrades it.
    const std::int64_t blockBytes = region.volume() * palette.bytesPerBlock();
    if (blockBytes > INT32_MAX)
        throw InputError("the region is too large for a schematic with so many kinds of block; split it into tiles");
    std::string states;
    for (int i = 0; i < std::ssize(palette.states()); ++i)
        states += tag(Tag::Int, "minecraft:" + palette.states()[i], bigEndian(i, 4));
    return tag(Tag::Compound, "Schematic") + tag(Tag::Int, "Version", bigEndian(2, 4)) +
           tag(Tag::Int, "DataVersion", bigEndian(kMinecraftVersion, 4)) +
           tag(Tag::Short, "Width", bigEndian(region.size.x, 2)) +
           tag(Tag::Short, "Height", bigEndian(region.size.y, 2)) +
           tag(Tag::Short, "Length", bigEndian(region.size.z, 2)) +
           tag(Tag::IntArray, "Offset", bigEndian(3, 4) + std::string(12, '\0')) +
           tag(Tag::Int, "PaletteMax", bigEndian(std::ssize(palette.states()), 4)) +
           tag(Tag::Compound, "Palette", states + static_cast<char>(Tag::End)) +
           tag(Tag::ByteArray, "BlockData", bigEndian(blockBytes, 4));
}

/// Compresses each horizontal layer of the blocks by itself.
std::vector<GzipPiece> packLayers(const SchematicPalette& palette, std::span<const Block> blocks, std::size_t layer) {
    Deflater deflater(Deflater::Form::Piece);
    std::vector<GzipPiece> pieces;
    for (std::size_t first = 0; first < blocks.size(); first += layer)
        pieces.emplace_back(deflater, palette.encode(blocks.subspan(first, layer)));
    return pieces;
}

}  // namespace

Written exportSchem(const ExportJob& job) {
    const Region& region = job.request.region;
    const SchematicPalette palette(job.terrain.blocks());
    OutputFile file(job.request.path);
    GzipWriter gzip(file);
    Deflater deflater(Deflater::Form::Piece);
    gzip.write({deflater, schematicHead(region, palette)});

    // The file runs layer by layer, so each row of chunks is kept, compressed, until all the rows at its height are
    // made.
    const std::vector<Region> rows = rowsOfChunks(region);
    std::vector<std::vector<GzipPiece>> waiting;
    Written written = Written::Nothing;
    parallelInOrder(rows.size(), job.threads, job.progress, [&](std::size_t index) {
        const Region& row = rows[index];
        const std::vector<Block> blocks = readBlocks(job.terrain, row, replaceFallingBlocks);
        return [&, index, empty = isAllAir(blocks), pieces = packLayers(palette, blocks, row.size.x * row.size.z)] {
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

// NumPy's .npy format, version 1.0.

#include <fmt/format.h>

#include <algorithm>

#include "yonder/base/output_file.hpp"
#include "yonder/exports/export.hpp"

namespace yonder {
namespace {

std::string npyHeader(BlockPos size) {
    constexpr std::size_t kSize = 128;  // The data must start on a multiple of 64.
    std::string header("\x93NUMPY\x01\x00", 8);
    header += {static_cast<char>(kSize - 10), '\0'};
    header +=
        fmt::format("{{'descr': '|u1', 'fortran_order': False, 'shape': ({}, {}, {}), }}", size.y, size.z, size.x);
    header.resize(kSize - 1, ' ');
    return header + '\n';
}

/// The part of a region that lies in one row of chunks along X.
Region rowOfChunks(const Region& region, ChunkKey key) {
    const BlockPos origin = key.origin();
    const BlockPos min{region.min.x, std::max(region.min.y, origin.y), std::max(region.min.z, origin.z)};
    return {min,
            {region.size.x, std::min(region.last().y + 1, origin.y + kChunkSize) - min.y,
             std::min(region.last().z + 1, origin.z + kChunkSize) - min.z}};
}

}  // namespace

Written exportBlocks(const ExportJob& job) {
    const Region& region = job.request.region;
    OutputFile file(job.request.path);
    file.allowSeeking();
    const std::string header = npyHeader(region.size);
    file.write(header);

    const ChunkKey low = ChunkKey::containing(region.min);
    const ChunkKey high = ChunkKey::containing(region.last());
    const std::int64_t rows = high.z - low.z + 1;
    Written written = Written::Nothing;
    parallelInOrder(rows * (high.y - low.y + 1), job.threads, job.progress, [&](std::size_t index) {
        const auto turn = static_cast<std::int64_t>(index);
        const Region part = rowOfChunks(region, {low.x, low.y + turn / rows, low.z + turn % rows, 0});
        return [&, part, blocks = readBlocks(job.terrain, part)] {
            if (std::any_of(blocks.begin(), blocks.end(), [](Block block) { return block != Block::Air; }))
                written = Written::Something;
            const std::int64_t layer = part.size.x * part.size.z;
            for (std::int64_t y = 0; y < part.size.y; ++y) {
                file.seek(header.size() +
                          ((part.min.y - region.min.y + y) * region.size.z + (part.min.z - region.min.z)) *
                              region.size.x);
                file.writeValues(std::span(blocks).subspan(y * layer, layer));
            }
        };
    });
    file.commit();
    return written;
}

}  // namespace yonder

// NumPy's .npy format, version 1.0.

#include <fmt/format.h>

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

}  // namespace

Written exportBlocks(const ExportJob& job) {
    const Region& region = job.request.region;
    OutputFile file(job.request.path);
    file.allowSeeking();
    const std::string header = npyHeader(region.size);
    file.write(header);

    const std::vector<Region> rows = rowsOfChunks(region);
    Written written = Written::Nothing;
    parallelInOrder(rows.size(), job.threads, job.progress, [&](std::size_t index) {
        return [&, part = rows[index], blocks = readBlocks(job.terrain, rows[index])] {
            if (!isAllAir(blocks)) written = Written::Something;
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

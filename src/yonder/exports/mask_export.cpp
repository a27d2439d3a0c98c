#include "yonder/exports/masks.hpp"
#include "yonder/exports/raster.hpp"
#include "yonder/exports/sidecar.hpp"
#include "yonder/io/png/png.hpp"

namespace yonder {
namespace {

template <class Value>
void writeMask(const ExportJob& job, std::vector<Value> (*paint)(const Terrain&, const Grid<2>&),
               const nlohmann::ordered_json& meaning) {
    using enum PngWriter::Format;
    const Grid<2>& grid = job.request.grid;
    FileWithSidecar output(job, kMaskNames[static_cast<std::size_t>(job.request.mask)], meaning);
    PngWriter png(output.file(), grid.size[0], grid.size[1],
                  sizeof(Value) == 1   ? Grey8
                  : sizeof(Value) == 2 ? Grey16
                                       : Rgba8);
    streamRaster<Value>(
        grid, job.threads, job.progress, [&](const Grid<2>& tile) { return paint(job.terrain, tile); },
        [&](std::span<const Value> row) { png.writeRow(row.data()); });
    png.finish();
    output.commit();
}

nlohmann::ordered_json measure(const char* meaning, double scale) {
    return {{"meaning", meaning}, {"scale", scale}};
}

template <class Names>
nlohmann::ordered_json indexInto(const Names& names) {
    return {{"meaning", "the value is an index into names"}, {"names", names}};
}

}  // namespace

Written exportMask(const ExportJob& job) {
    constexpr double kByteScale = 1.0 / UINT8_MAX;
    switch (job.request.mask) {
        case Mask::Water:
            writeMask(job, waterMask,
                      measure("value * scale is the water's depth in blocks; 0 is dry", kWaterMaskScale));
            break;
        case Mask::Flow:
            writeMask(
                job, flowMask,
                measure("value * scale is the width in blocks of the river that runs through the pixel; 0 is none",
                        kFlowMaskScale));
            break;
        case Mask::Slope:
            writeMask(job, slopeMask, measure("value * scale is the heightmap's slope in degrees", kSlopeMaskScale));
            break;
        case Mask::Trees:
            writeMask(job, treeMask, measure("value * scale is the share of the ground under trees", kByteScale));
            break;
        case Mask::Biome: writeMask(job, biomeMask, indexInto(kBiomeNames)); break;
        case Mask::Roads:
            writeMask(job, roadMask,
                      measure("value * scale is 1 where a road or a path runs through the pixel, and 0 elsewhere",
                              kByteScale));
            break;
        case Mask::Fields: writeMask(job, fieldMask, indexInto(kFieldNames)); break;
        case Mask::Splat:
            writeMask(job, splatMask,
                      {{"meaning", "R, G, B and A times scale are the weights of the surfaces in names, and sum to 1"},
                       {"scale", kByteScale},
                       {"names", kSplatChannels}});
            break;
    }
    return Written::Something;
}

}  // namespace yonder

#include "yonder/verify/order_check.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "yonder/noise/rng.hpp"
#include "yonder/noise/simd.hpp"
#include "yonder/verify/fingerprint.hpp"

namespace yonder {
namespace {

enum class Order { Forward, Reversed, Shuffled, Alone };

struct Pass {
    Order order;
    int threads;
    SimdTarget target;

    [[nodiscard]] std::string name() const {
        constexpr std::array kOrders{"forward", "reversed", "shuffled", "each chunk alone"};
        return fmt::format("{}, {} thread{}, {}", kOrders[static_cast<std::size_t>(order)], threads,
                           threads == 1 ? "" : "s", simdName(target));
    }
};

struct MeshedChunk {
    Chunk blocks;
    Mesh mesh;
};

std::vector<Pass> planPasses(int threads) {
    const SimdTarget usual = activeSimdTarget();
    const int many = std::max(threads, 2);
    std::vector<Pass> passes;
    for (const int count : {1, many}) {
        for (const Order order : {Order::Forward, Order::Reversed, Order::Shuffled, Order::Alone})
            passes.push_back({order, count, usual});
    }
    for (const SimdTarget target : availableSimdTargets()) {
        if (target != usual) passes.push_back({Order::Shuffled, many, target});
    }
    return passes;
}

/// Generates and meshes every chunk, and hands each to `take` with its index in `keys`.
void runPass(const Pass& pass, std::uint64_t shuffle, const TerrainFactory& factory, std::span<const ChunkKey> keys,
             Progress& progress, const std::function<void(std::size_t, MeshedChunk)>& take) {
    std::vector<std::size_t> order(keys.size());
    std::iota(order.begin(), order.end(), 0);
    if (pass.order == Order::Reversed) std::reverse(order.begin(), order.end());
    if (pass.order == Order::Shuffled) std::shuffle(order.begin(), order.end(), NoiseRng(shuffle));
    const std::shared_ptr<const Terrain> shared = factory();
    parallelFor(keys.size(), pass.threads, [&](std::size_t turn) {
        const ScopedSimdTarget target(pass.target);
        Chunk blocks = (pass.order == Order::Alone ? factory() : shared)->generate(keys[order[turn]]);
        Mesh mesh = meshChunk(blocks, {.caps = true});
        take(order[turn], {std::move(blocks), std::move(mesh)});
        progress.step();
    });
}

std::optional<OrderDifference> compare(const BlockTable& table, const Pass& pass, ChunkKey key,
                                       const MeshedChunk& expected, const MeshedChunk& found) {
    if (fingerprint(expected.blocks) == fingerprint(found.blocks)) {
        if (expected.mesh == found.mesh) return std::nullopt;
        return OrderDifference{pass.name(), key, std::nullopt};
    }
    const BlockPos origin = key.origin();
    const std::int64_t step = key.voxelSize();
    for (int z = -1; z <= kChunkSize; ++z) {
        for (int x = -1; x <= kChunkSize; ++x) {
            for (int y = -1; y <= kChunkSize; ++y) {
                if (expected.blocks.at(x, y, z) == found.blocks.at(x, y, z)) continue;
                return OrderDifference{pass.name(), key,
                                       BlockPos{origin.x + x * step, origin.y + y * step, origin.z + z * step},
                                       table[expected.blocks.at(x, y, z)].name, table[found.blocks.at(x, y, z)].name};
            }
        }
    }
    return std::nullopt;
}

}  // namespace

std::string OrderDifference::describe() const {
    const std::string where = fmt::format("chunk {},{},{} of level {}", chunk.x, chunk.y, chunk.z, chunk.level);
    if (!voxel) return fmt::format("the mesh of {} differs in the pass '{}'", where, pass);
    return fmt::format("voxel {},{},{} ({}) is {} in the first pass, but {} in the pass '{}'", voxel->x, voxel->y,
                       voxel->z, where, expected, found, pass);
}

std::string OrderReport::summary() const {
    if (difference) return "order changes the world: " + difference->describe();
    if (!sawGround)
        return "nothing was checked: there is no solid block here; choose a place at the surface, as with Y = ~0";
    return fmt::format("ok: {} chunks and their meshes are identical in {} passes; fingerprint {:016x}", chunks, passes,
                       fingerprint);
}

std::vector<ChunkKey> regionAround(BlockPos centre, int radius) {
    const ChunkKey middle = ChunkKey::containing(centre);
    std::vector<ChunkKey> keys;
    for (int y = -radius; y <= radius; ++y) {
        for (int z = -radius; z <= radius; ++z) {
            for (int x = -radius; x <= radius; ++x) keys.push_back({middle.x + x, middle.y + y, middle.z + z, 0});
        }
    }
    for (int level = 1; level <= 8; ++level) keys.push_back(ChunkKey::containing(centre, level));
    return keys;
}

OrderReport checkOrder(const TerrainFactory& factory, std::span<const ChunkKey> keys, int threads, Progress& progress) {
    const BlockTable table = factory()->blocks();
    const std::vector<Pass> passes = planPasses(threads);
    progress.total = passes.size() * keys.size();
    std::vector<MeshedChunk> expected(keys.size());
    std::vector<std::uint64_t> fingerprints(keys.size());
    runPass(passes[0], 0, factory, keys, progress, [&](std::size_t i, MeshedChunk product) {
        fingerprints[i] = fingerprint(product.blocks);
        expected[i] = std::move(product);
    });

    OrderReport report{keys.size(), 1, combineFingerprints(fingerprints), std::nullopt};
    report.sawGround = std::any_of(expected.begin(), expected.end(), [](const MeshedChunk& product) {
        return std::any_of(product.blocks.voxels().begin(), product.blocks.voxels().end(), isOpaque);
    });
    for (; report.passes < passes.size() && !report.difference; ++report.passes) {
        const Pass& pass = passes[report.passes];
        std::vector<std::optional<OrderDifference>> differences(keys.size());
        runPass(pass, report.passes, factory, keys, progress, [&](std::size_t i, const MeshedChunk& product) {
            differences[i] = compare(table, pass, keys[i], expected[i], product);
        });
        const auto first =
            std::find_if(differences.begin(), differences.end(), [](const auto& found) { return found.has_value(); });
        if (first != differences.end()) report.difference = *first;
    }
    return report;
}

}  // namespace yonder

// The jobs of `yonder bench` under Google Benchmark, for repetitions, filters and comparing two builds.
// The first is the stb_perlin baseline: its time is B.

#include <benchmark/benchmark.h>

#include "cli/bench/streaming.hpp"
#include "cli/bench/workloads.hpp"
#include "yonder/travel/opening_view.hpp"

namespace yonder {
namespace {

void registerWorkloads(const std::vector<Workload>& workloads) {
    for (const Workload& workload : workloads) {
        benchmark::RegisterBenchmark(workload.key.c_str(), [workload](benchmark::State& state) {
            while (state.KeepRunning()) workload.run();
            state.SetItemsProcessed(state.iterations() * static_cast<std::int64_t>(workload.items));
        })->Unit(benchmark::kMillisecond);
    }
}

void registerStreaming(const std::shared_ptr<const Terrain>& terrain) {
    const Pose pose = openingView(terrain->land());
    const auto settle = [=](benchmark::State& state) {
        SettleResult result;
        while (state.KeepRunning())
            result = timeSettling(terrain->settings(), {.pose = pose, .distance = static_cast<double>(state.range(0))},
                                  static_cast<int>(state.range(1)));
        state.counters["cover_ms"] = result.timing.firstCoverMs;
        state.counters["mesh_bytes"] = static_cast<double>(result.load.bytes);
    };
    const auto fly = [=](benchmark::State& state) {
        while (state.KeepRunning())
            state.counters["main_thread_p99_ms"] = measureFlight(terrain->settings(), {pose}, 2, 2000).mainThreadMs;
    };
    benchmark::RegisterBenchmark("settle", settle)
        ->ArgNames({"distance", "workers"})
        ->ArgsProduct({{3277, 32768}, {1, 2}})
        ->UseRealTime()
        ->Unit(benchmark::kMillisecond);
    benchmark::RegisterBenchmark("fly", fly)->Iterations(1)->UseRealTime()->Unit(benchmark::kSecond);
}

}  // namespace
}  // namespace yonder

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    const auto terrain = std::make_shared<const yonder::Terrain>(yonder::WorldSettings());
    yonder::registerWorkloads(yonder::noiseWorkloads());
    yonder::registerWorkloads(yonder::terrainWorkloads(terrain));
    yonder::registerStreaming(terrain);
    benchmark::RunSpecifiedBenchmarks();
}

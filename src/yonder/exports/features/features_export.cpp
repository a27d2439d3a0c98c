#include <fmt/format.h>

#include <set>

#include "yonder/base/output_file.hpp"
#include "yonder/base/text.hpp"
#include "yonder/exports/features/geojson.hpp"
#include "yonder/terrain/world/terrain.hpp"

namespace yonder {
namespace {

/// They are taken from the same surveys as the blocks are, a few stacks of a row at a time.
void writeTrees(const ExportJob& job, const FeatureWriter& write) {
    constexpr std::int64_t kAtOnce = 16;
    const Area area = areaOf(job.request.grid);
    const ChunkKey first = ChunkKey::containing({area.min.x, 0, area.min.z}),
                   last = ChunkKey::containing({area.max.x, 0, area.max.z});
    const std::int64_t inARow = (last.x - first.x) / kAtOnce + 1;
    write(static_cast<std::size_t>(inARow * (last.z - first.z + 1)), [&](std::size_t part, FeatureText& text) {
        const std::int64_t west = first.x + static_cast<std::int64_t>(part) % inARow * kAtOnce;
        for (StackKey key{west, first.z + static_cast<std::int64_t>(part) / inARow};
             key.x < west + kAtOnce && key.x <= last.x; ++key.x) {
            for (const auto& [root, shape] : job.terrain.survey(key, Caves::Mouths).plants) {
                const std::string_view name = kTreeNames[static_cast<std::size_t>(shape->species)];
                if (name.empty() || !key.area().contains(root.column())) continue;
                text.addPoint(Feature::Tree, {root.column(), static_cast<float>(root.y)},
                              {{"species", name}, {"height", shape->height}, {"radius", shape->radius}});
            }
        }
    });
}

}  // namespace

std::vector<Feature> parseFeatures(std::string_view kinds) {
    std::set<Feature> chosen;
    for (const std::string_view name :
         kinds.empty() ? std::vector(kFeatureNames.begin(), kFeatureNames.end()) : split(kinds, ','))
        chosen.insert(static_cast<Feature>(parseChoice("a kind of feature", name, kFeatureNames)));
    return {chosen.begin(), chosen.end()};
}

Written writeFeatures(const ExportJob& job, const std::function<void(std::string_view)>& append) {
    const Grid<2>& grid = job.request.grid;
    append(fmt::format(
        R"({{"type":"FeatureCollection","seed":"{}","origin_x":"{}","origin_z":"{}","width":{},"height":{},"features":[)",
        job.terrain.settings().seed, grid.origin[0], grid.origin[1], grid.size[0], grid.size[1]));
    bool isEmpty = true;
    const FeatureWriter write = [&](std::size_t count, const std::function<void(std::size_t, FeatureText&)>& make) {
        job.progress.done = 0;
        parallelInOrder(count, job.threads, job.progress, [&](std::size_t part) {
            FeatureText text(areaOf(grid));
            make(part, text);
            return [&, made = std::move(text)] {
                if (made.text().empty()) return;
                append(std::string_view(made.text()).substr(isEmpty ? 1 : 0));  // The first needs no comma.
                isEmpty = false;
            };
        });
    };
    for (const Feature kind : job.request.features) {
        switch (kind) {
            case Feature::River: writeRivers(job, write); break;
            case Feature::Lake: writeLakes(job, write); break;
            case Feature::Tree: writeTrees(job, write); break;
            default: writeSettled(job, kind, write);
        }
    }
    append("\n]}\n");
    return isEmpty ? Written::Nothing : Written::Something;
}

Written exportFeatures(const ExportJob& job) {
    OutputFile file(job.request.path);
    const Written written = writeFeatures(job, [&](std::string_view text) { file.write(text); });
    file.commit();
    return written;
}

}  // namespace yonder

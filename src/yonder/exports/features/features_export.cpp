#include <fmt/format.h>

#include <fmt/ranges.h>
#include <set>

#include "yonder/base/output_file.hpp"
#include "yonder/base/text.hpp"
#include "yonder/exports/features/geojson.hpp"
#include "yonder/exports/projection.hpp"
#include "yonder/terrain/world/terrain.hpp"

namespace yonder {
namespace {

/// The kinds that are part of the land and its plans. Every other kind is that of a FeatureSource.
struct LandKind {
    std::string_view name;
    void (*write)(const ExportJob& job, const FeatureWriter& write);
};
constexpr std::array<LandKind, 4> kLandKinds{
    {{"river", writeRivers}, {"lake", writeLakes}, {"road", writeRoads}, {"village", writeVillages}}};

std::string escapedQuotes(std::string_view text) {
    return fmt::format("{}", fmt::join(split(text, '"'), "\\\""));
}

void addPlaced(const PlacedFeature& feature, FeatureText& text) {
    FeatureText::Properties properties;
    for (const FeatureProperty& property : feature.model->properties())
        std::visit([&](auto value) { properties.emplace_back(property.name, value); }, property.value);
    text.addPoint(feature.kind, {feature.base.column(), static_cast<float>(feature.base.y)}, properties);
}

/// Writes a point for each feature of a source, one square at a time.
void writePlaced(const ExportJob& job, const FeatureSource& source, const FeatureWriter& write) {
    const Grid<2>& grid = job.request.grid;
    const int side = source.tileSide();
    const Grid<2> corners{grid.origin, {(grid.size[0] + side - 1) / side, (grid.size[1] + side - 1) / side}, side};
    write(static_cast<std::size_t>(corners.size[0]) * corners.size[1], [&](std::size_t part, FeatureText& text) {
        const ColumnPos corner = placeInGrid(corners, part);
        const Area square = Area{corner, {corner.x + side - 1, corner.z + side - 1}}.within(areaOf(grid));
        for (const PlacedFeature& feature : featuresBasedIn(source, job.terrain.land(), square))
            addPlaced(feature, text);
    });
}

}  // namespace

std::vector<std::string> parseFeatures(std::string_view kinds, const Terrain& terrain) {
    std::vector<std::string_view> names;
    names.reserve(kLandKinds.size());
    for (const LandKind& kind : kLandKinds) names.push_back(kind.name);
    for (const FeatureKind& kind : terrain.features().kinds()) names.push_back(kind.name);

    std::set<std::size_t> indices;
    for (const std::string_view name : kinds.empty() ? names : split(kinds, ','))
        indices.insert(parseChoice("a kind of feature", name, names));
    std::vector<std::string> chosen;
    chosen.reserve(indices.size());
    for (const std::size_t index : indices) chosen.emplace_back(names[index]);
    return chosen;
}

Written writeFeatures(const ExportJob& job, const std::function<void(std::string_view)>& append) {
    const Grid<2>& grid = job.request.grid;
    append(fmt::format(
        R"({{"type":"FeatureCollection","seed":"{}","origin_x":"{}","origin_z":"{}","width":{},"height":{},)"
        R"("crs":{{"type":"name","properties":{{"name":"{}"}}}},"features":[)",
        job.terrain.settings().seed, grid.origin[0], grid.origin[1], grid.size[0], grid.size[1],
        escapedQuotes(coordinateSystemAt({grid.origin[0], grid.origin[1]}))));
    bool isEmpty = true;
    const FeatureWriter write = [&](std::size_t count, const std::function<void(std::size_t, FeatureText&)>& make) {
        job.progress.done = 0;
        parallelInOrder(count, job.threads, job.progress, [&](std::size_t part) {
            FeatureText text(areaOf(grid));
            make(part, text);
            return [&, made = std::move(text)] {
                if (made.text().empty()) return;
                append(std::string_view(made.text()).substr(isEmpty ? 1 : 0));  // The first feature needs no comma.
                isEmpty = false;
            };
        });
    };
    for (const std::string& name : job.request.features) {
        for (const LandKind& kind : kLandKinds) {
            if (kind.name == name) kind.write(job, write);
        }
        for (const FeatureSource* source : job.terrain.features().sourcesOf(name)) writePlaced(job, *source, write);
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

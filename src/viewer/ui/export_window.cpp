#include <fmt/format.h>
#include <fmt/ranges.h>
#include <imgui.h>

#include "viewer/platform/desktop.hpp"
#include "viewer/platform/user_files.hpp"
#include "viewer/ui/panels.hpp"
#include "yonder/base/output_folder.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/travel/outlook.hpp"
#include "yonder/travel/surface.hpp"

namespace yonder {
namespace {

void field(const char* name, std::string& value, std::string_view help) {
    ui::label(name, help);
    ui::input(fmt::format("##{}", name).c_str(), value);
    ui::tooltip(help);
}

void chooseLayer(std::span<const std::string_view> names, std::string& layer, std::string_view help) {
    auto index = static_cast<int>(std::find(names.begin(), names.end(), layer) - names.begin());
    ui::choose("Layer", names, index, help);
    layer = names[index];
}

void drawExportFields(ExportText& text) {
    const ExportFormat& format = formatOf(text.kind);
    ui::note(fmt::format("{}. Up to {} {} a side.", format.help, format.longestSide,
                         hasPixels(text.kind) ? "pixels" : "voxels"));
    if (!openingAdvice(text.kind).empty()) ui::text(fmt::format("{}.", openingAdvice(text.kind)), kAccent);
    field(format.flat ? "Min X,Z" : "Min X,Y,Z", text.min,
          format.flat ? "The north-west corner: X,Z in blocks."
                      : "The lowest corner: X,Y,Z in blocks. Y may be ~N, N above the ground or water.");
    field(hasPixels(text.kind) ? "Size, pixels" : "Size, blocks", text.size,
          hasPixels(text.kind) ? "X,Z in pixels."
          : format.flat        ? "X,Z in blocks."
                               : "X,Y,Z in blocks.");
    if (text.kind == ExportKind::Features)
        field("Kinds", text.kinds,
              fmt::format("Some of {}, between commas. Empty is all.", fmt::join(kFeatureNames, ", ")));
    if (hasPixels(text.kind)) field("Step, blocks", text.step, "Blocks from one pixel to the next.");
    if (text.kind == ExportKind::Heightmap) {
        chooseLayer(kHeightLayerNames, text.layer, "Water is its surface, or the ground where it is dry.");
        ImGui::Checkbox("Fit the greys to this region", &text.fit);
        ui::tooltip("Otherwise they span the whole world's heights, so that tiles join.");
    }
    if (text.kind == ExportKind::Mask)
        chooseLayer(kMaskNames, text.layer, "A .json file beside the picture explains its values.");
    if (text.kind == ExportKind::Gltf) field("Level", text.level, "Voxels are 2^level blocks wide.");
    field(format.extension.empty() ? "Folder" : "File", text.path,
          desktop::platformTraits().inBrowser ? "Your browser will download it."
                                              : "It goes where screenshots do, unless you give a whole path.");
}

Region outlineOf(const ExportRequest& request) {
    if (!formatOf(request.kind).flat) return request.region;
    const Grid<2>& grid = request.grid;
    return {{grid.origin[0], -16384, grid.origin[1]}, {grid.size[0] * grid.step, 32768, grid.size[1] * grid.step}};
}

}  // namespace

void ExportWindow::chooseKind(Explorer& explorer) {
    const ExportFormat& format = formatOf(text_.kind);
    text_.size = format.flat ? "513,513" : "256,160,256";
    text_.layer = text_.kind == ExportKind::Mask ? kMaskNames.back() : kHeightLayerNames.front();
    text_.path =
        textOfPath(pathFromText(text_.path.empty() ? "terrain" : text_.path).replace_extension(format.extension));
    centreOnView(explorer);
}

void ExportWindow::centreOnView(Explorer& explorer) {
    explorer.notice.attempt([&] {
        const bool flat = formatOf(text_.kind).flat;
        ExportText atOrigin = text_;
        atOrigin.min = flat ? "0,0" : "0,0,0";
        const BlockPos size = outlineOf(parseExport(atOrigin, *explorer.world.terrain())).size;
        const StreamView& view = explorer.scene.view;
        const double away = static_cast<double>(std::max(size.x, size.z)) * 0.5 + 200;
        const ColumnPos ahead =
            view.pose.moved({view.pose.ahead()[0] * away, 0, view.pose.ahead()[2] * away}).block.column();
        const ColumnPos centre = placeInSight(explorer.world.land(), view.pose, view.distance).value_or(ahead);
        const auto ground = std::int64_t{surfaceAt(explorer.world.land(), centre).standing()};
        const BlockPos min{centre.x - size.x / 2, ground - size.y * 2 / 5, centre.z - size.z / 2};
        text_.min = flat ? fmt::format("{},{}", min.x, min.z) : formatPlace({min});
        suggestedMin_ = text_.min;
    });
}

void ExportWindow::check(const Terrain& terrain) {
    request_.reset();
    Notice problem;
    const bool valid = problem.attempt([&] {
        ExportRequest request = parseExport(text_, terrain);
        request.path = typedPath(text_.path);
        if (request.kind == ExportKind::Luanti) requireFreeFolder(request.path);
        remark_ = exportWarning(terrain.land(), request);
        if (remark_.empty() && !desktop::platformTraits().inBrowser)
            remark_ = "In " + textOfPath(request.path.parent_path());
        request_ = std::move(request);
    });
    if (!valid) remark_ = problem.text;
}

void ExportWindow::draw(Explorer& explorer) {
    if (!ui::beginWindow("Export", isOpen, {23, 0})) return;
    std::array<std::string_view, kExportFormats.size()> names;
    std::transform(kExportFormats.begin(), kExportFormats.end(), names.begin(),
                   [](const ExportFormat& format) { return format.name; });
    if (ui::choose("Format", names, text_.kind) || (ImGui::IsWindowAppearing() && text_.size.empty())) {
        chooseKind(explorer);
    } else if (ImGui::IsWindowAppearing() && text_.min == suggestedMin_) {
        centreOnView(explorer);
    }
    drawExportFields(text_);

    if (checked_.changed({text_, explorer.world.edition()})) check(*explorer.world.terrain());
    const bool valid = request_.has_value();
    if (valid) explorer.scene.region = outlineOf(*request_);
    valid ? ui::note(remark_) : ui::text(remark_, kBad);
    if (explorer.files.exporting().isRunning()) {
        if (ui::progress("export", explorer.files.exporting().share())) explorer.files.exporting().cancel();
    } else {
        if (ui::rowButton("Put it where I look", 0, 2)) centreOnView(explorer);
        std::error_code ignored;
        if (ui::rowButton(
                valid && std::filesystem::is_regular_file(request_->path, ignored) ? "Replace the file" : "Export", 1,
                2, valid))
            explorer.files.startExport(*request_);
    }
    ImGui::End();
}

}  // namespace yonder

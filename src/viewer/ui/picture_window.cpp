#include "viewer/ui/picture_window.hpp"

#include <fmt/format.h>

#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"

namespace yonder {
namespace {

constexpr std::array<std::string_view, kPictureKindNames.size()> kKindTitles{
    "Grey relief",          "Painted map",      "Outline or silhouette",
    "Elevations in metres", "Terrain-RGB tile", "Terrarium tile"};

/// Turns a clause into a sentence.
std::string sentenceOf(std::string clause) {
    clause[0] = ui::titleOf(clause.substr(0, 1))[0];
    return clause + '.';
}

/// Draws an image as large as fits in the middle of a box, and returns where it is clicked, from 0 to 1 each way.
std::optional<ImVec2> drawInBox(const char* id, const ui::Picture* picture, float aspect, ImVec2 box,
                                std::span<const ImVec2> marks) {
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const bool isClicked = ImGui::InvisibleButton(id, box);
    const ImVec2 size{std::min(box.x, box.y * aspect), std::min(box.y, box.x / aspect)};
    const ImVec2 from{corner.x + (box.x - size.x) / 2, corner.y + (box.y - size.y) / 2};
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(corner, {corner.x + box.x, corner.y + box.y}, kBackdrop);
    if (picture != nullptr) list.AddImage(picture->id(), from, {from.x + size.x, from.y + size.y});
    for (const ImVec2 mark : marks) {
        const ImVec2 at{from.x + mark.x * size.x, from.y + mark.y * size.y};
        list.AddCircleFilled(at, em(0.34F), kBackdrop);
        list.AddCircleFilled(at, em(0.24F), kBlue);
    }
    const ImVec2 click{(ImGui::GetMousePos().x - from.x) / size.x, (ImGui::GetMousePos().y - from.y) / size.y};
    const bool isInside = std::min(click.x, click.y) >= 0 && std::max(click.x, click.y) < 1;
    return isClicked && isInside ? std::make_optional(click) : std::nullopt;
}

/// A map may have several seas. Elsewhere a click sets the sea's level, so only the last one counts.
void markSea(PictureDraft& draft, pictures::PixelPos pixel) {
    const std::optional<ImportedPicture>& imported = draft.reading()->imported;
    if (!imported || !isMap(imported->kind)) {
        draft.options.seaPixels.clear();
        draft.options.sea.reset();
    } else {
        draft.options.inverts = false;
    }
    draft.options.seaPixels.push_back(pixel);
}

void drawRemarks(const Explorer& explorer) {
    const PictureDraft::Reading& reading = *explorer.pictureDraft.reading();
    if (!reading.imported) return ui::text(sentenceOf(reading.error.substr(0, reading.error.find(';'))), kAccent);
    if (const auto& doubt = reading.imported->doubt)
        ui::text(sentenceOf(doubt->cause) + " Check the land before you accept it.", kAccent);
    for (const std::string& note : reading.imported->notes) ui::note(note);
    if (reading.imported->placed.isReal && reading.imported->placed.size.x == 0 && !reading.options.width)
        ui::note("The file does not say how wide its ground is, so the width is a guess from its slopes.");
    if (explorer.sketcher.drawing().picture) ui::note("It replaces this world's picture. Undo brings that back.");
}

}  // namespace

void PictureWindow::followReading(const Explorer& explorer) {
    const std::shared_ptr<const PictureDraft::Reading>& reading = explorer.pictureDraft.reading();
    if (shown_.lock() == reading) return;
    shown_ = reading;
    if (reading->imported) land_.set(reading->land, true);
    if (shownSource_.lock() == reading->source) return;
    shownSource_ = reading->source;
    source_.set(reading->source->preview, true);
    inOpenSea_ = explorer.editor.world.settings.sketch.openSea;
}

void PictureWindow::drawImages(PictureDraft& draft) const {
    const PictureDraft::Reading& reading = *draft.reading();
    const pictures::Shape shape = reading.source->file.picture.sourceShape;
    const auto width = static_cast<float>(shape.width), height = static_cast<float>(shape.height);
    std::vector<ImVec2> marks;
    for (const auto [x, y] : draft.options.seaPixels)
        marks.emplace_back((static_cast<float>(x) + 0.5F) / width, (static_cast<float>(y) + 0.5F) / height);

    // The box has the same height for every picture, so that the controls under it stay where they are.
    const float boxWidth = std::max((ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ItemSpacing.x) / 2, 1.0F);
    const ImVec2 box{boxWidth, std::clamp(ImGui::GetIO().DisplaySize.y - em(19), std::min(em(6), boxWidth), boxWidth)};
    std::optional<ImVec2> click = drawInBox("source", &source_, width / height, box, marks);
    ImGui::SameLine();
    if (const auto other = drawInBox("land", reading.imported ? &land_ : nullptr, width / height, box, marks))
        click = other;
    if (click)
        markSea(draft, {std::min(static_cast<int>(click->x * width), shape.width - 1),
                        std::min(static_cast<int>(click->y * height), shape.height - 1)});
}

void PictureWindow::drawOptions(Explorer& explorer) {
    PictureOptions& options = explorer.pictureDraft.options;
    const std::optional<ImportedPicture>& imported = explorer.pictureDraft.reading()->imported;
    PictureKind kind = options.kind.value_or(imported ? imported->kind : PictureKind::Relief);
    if (ui::choose("Kind", kKindTitles, kind, "What the picture's pixels mean."))
        options = {.kind = kind, .width = options.width};

    ImGui::BeginDisabled(!imported);
    float sea = options.sea.value_or(imported ? imported->sea : 0);
    const pictures::ValueRange levels = imported ? imported->seaRange : pictures::ValueRange{0, 1};
    if (ui::number("Sea level", sea, {levels.black, levels.white}, explorer.notice,
                   isElevations(kind) ? "In metres. The land is lowered by as much."
                                      : "The highest land that is flooded, from 0 to 1.")) {
        options.kind = isMap(kind) ? options.kind : kind;
        options.sea = sea;
        if (!isMap(kind)) options.seaPixels.clear();
    }
    const std::optional<ColumnPos> size = explorer.sizeOfDraft();
    ui::label("Width", "How many blocks it covers from west to east. It keeps its proportions.");
    if (const auto typed = ui::textField("##width", size ? std::to_string(size->x) : ""))
        explorer.notice.accept([&] { options.width = parseInteger("the width", *typed, 1, kLargestPicture); });
    if (ImGui::Checkbox("Invert", &options.inverts) && !isMap(kind))
        options = {.kind = kind, .inverts = options.inverts, .width = options.width};
    ui::tooltip("Swaps land and sea, or low and high.");
    ImGui::SameLine();
    ImGui::Checkbox("Open sea around it", &inOpenSea_);
    ui::tooltip("Removes the world's own land.");
    ImGui::EndDisabled();
}

void PictureWindow::draw(Explorer& explorer) {
    PictureDraft& draft = explorer.pictureDraft;
    isAccepted_ = isAccepted_ && draft.reading();
    bool isOpen = draft.isOpen();
    if (!ui::beginWindow("Open a picture", isOpen, {38, 0})) return;
    if (draft.reading()) {
        followReading(explorer);
        ui::note("Click on the sea if the land on the right is wrong.");
        drawImages(draft);
        drawOptions(explorer);
        const bool isEntered = ui::wasEnterPressed() && ImGui::IsWindowFocused() && !ImGui::GetIO().WantTextInput;
        isAccepted_ |= ui::rowButton("Accept", 0, 3, draft.reading()->imported.has_value()) || isEntered;
        if (ui::rowButton("Start again", 1, 3, draft.options != PictureOptions())) draft.options = {};
        if (ui::rowButton("Cancel", 2, 3)) isOpen = false;
        drawRemarks(explorer);
    } else {
        ui::text(fmt::format("Reading {}...", textOfPath(draft.path().filename())));
    }
    ImGui::End();
    if (!isOpen) draft.close();
    if (!draft.isBusy() && std::exchange(isAccepted_, false)) explorer.acceptPicture(inOpenSea_);
}

}  // namespace yonder

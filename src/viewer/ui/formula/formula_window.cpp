#include "viewer/ui/formula/formula_window.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "viewer/ui/widgets/parameter_row.hpp"
#include "yonder/io/recipes.hpp"
#include "yonder/terrain/parameters/formulas.hpp"

namespace yonder {
namespace {

constexpr int kMostDoublings = 12;  // A pixel of a preview covers at most 2^12 blocks.

/// Returns the group with the longest formula, or if there is none, the group that shapes this kind of world most.
std::string_view groupToStartAt(const WorldSettings& settings) {
    std::string_view best = !settings.drainage.enabled ? "height" : settings.sketch.openSea ? "surface" : "ranges";
    for (const ParameterGroup& group : parameterGroups()) {
        if (group.formula != nullptr &&
            (settings.formulas.*group.formula).size() > (settings.formulas.*groupNamed(best).formula).size())
            best = group.name;
    }
    return best;
}

std::string_view hintFor(std::string_view group) {
    if (group == "surface") return "# Type a formula, such as:\nif(slope > 0.8 and ground < 300, red_clay, block)";
    return "# Type a formula. 'noise' is what this layer would have been.\n# Try one of these, or a recipe below:\n"
           "abs(noise) * 2 - 0.5\nterrace(noise, 0.1)\nnoise + cellular(3000) * 0.5";
}

std::string captionOf(const LetPicture& let) {
    if (let.isBlock) return "blocks";
    if (let.low == let.high) return fmt::format("{:.4g}", let.low);
    const auto shown = [](float value) {
        return fmt::format("{:.{}f}", std::abs(value) < 0.005F ? 0 : value, std::abs(value) < 10 ? 2 : 0);
    };
    return fmt::format("{} to {}", shown(let.low), shown(let.high));
}

/// Draws one line of text, cut off at `width`.
void drawClipped(std::string_view words, float width, ImU32 colour) {
    const ImVec2 at = ImGui::GetCursorScreenPos();
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.PushClipRect(at, {at.x + width, at.y + em(1)}, true);
    list.AddText(at, colour, words.data(), words.data() + words.size());
    list.PopClipRect();
    ImGui::Dummy({width, em(0.8F)});
}

}  // namespace

void FormulaWindow::edit(std::string_view group) {
    isOpen = showValues_ = true;
    group_ = group;
    zoom_ = 0;
    shown_.clear();
}

void FormulaWindow::toggleToWrite() {
    isOpen = !isOpen;
    if (isOpen) field_.requestFocus();
}

void FormulaWindow::chooseGroup(Explorer& explorer) {
    const WorldSettings& settings = explorer.settings();
    ui::label("Layer", "Each noise layer, and the surface, can have a formula.");
    if (!ImGui::BeginCombo("##layer", ui::titleOf(group_).c_str(), ImGuiComboFlags_HeightLarge))
        return ui::tooltip(groupNamed(group_).help);
    for (const ParameterGroup& group : parameterGroups()) {
        if (group.formula == nullptr) continue;
        if (ImGui::Selectable(ui::titleOf(group.name).c_str(), group.name == group_)) {
            edit(group.name);
            field_.requestFocus();
        }
        ui::tooltip(group.help);
        const bool isIdle = !describeIdleFormula(settings, group.name).empty(),
                   has = !(settings.formulas.*group.formula).empty();
        if (!has && !isIdle) continue;
        ImGui::SameLine(em(7));
        has ? ui::text(isIdle ? "has a formula, with no effect" : "has a formula", kAccent)
            : ui::note("no effect in this world");
    }
    ImGui::EndCombo();
}

/// Draws the status under the text field. Its height is fixed, so that nothing below it jumps as the user types.
void FormulaWindow::drawState(Explorer& explorer) const {
    const FormulaDrafts::Draft& draft = explorer.formulas.draftOf(group_);
    ImGui::BeginChild("state", {0, em(2.3F)});
    if (draft.mistake) {
        const std::string_view before = std::string_view(draft.text).substr(0, draft.mistake->extent.first);
        ui::text(fmt::format("Line {}: {}", std::count(before.begin(), before.end(), '\n') + 1, draft.mistake->cause),
                 kBad);
    } else if (const std::string idle = describeIdleFormula(explorer.settings(), group_); !idle.empty()) {
        ui::text(idle + '.', kAccent);
    } else if (!draft.program.unusedLets.empty()) {
        ui::text(fmt::format("'{}' is never used, so it has no effect.", draft.program.unusedLets[0]), kAccent);
    } else if (formula::hasCode(draft.text)) {
        const char* remark = group_ == "surface" ? ""
                             : draft.program.usesNoise
                                 ? " The result is kept within -1 to 1."
                                 : " It does not use 'noise', so the layer's own octaves and wavelength do nothing.";
        ui::note(fmt::format("{} of {} operations, and {} of {} octaves.{}", draft.program.operations,
                             formula::kMaxOperations, draft.program.octaves, formula::kMaxTotalOctaves, remark));
    } else {
        ui::note(groupNamed(group_).help);
    }
    ImGui::EndChild();
}

void FormulaWindow::drawSliders(Explorer& explorer) const {
    const FormulaDrafts::Draft& draft = explorer.formulas.draftOf(group_);
    // While there is a mistake, the sliders' places in the text are not known.
    ImGui::BeginDisabled(draft.mistake.has_value());
    std::optional<std::string> moved;
    for (std::size_t i = 0; i < draft.program.sliders.size(); ++i) {
        const formula::Slider& slider = draft.program.sliders[i];
        ImGui::PushID(static_cast<int>(i));
        double value = slider.value;
        const std::string name = slider.name.empty() ? "Slider" : slider.name;
        if (ui::number(name, value, {slider.low, slider.high, slider.whole}, explorer.notice) && !draft.mistake)
            moved = slider.movedIn(draft.text, value);
        ImGui::PopID();
    }
    ImGui::EndDisabled();
    if (moved) explorer.formulas.slide(group_, std::move(*moved), explorer.notice);
    for (const Parameter& parameter : groupNamed(group_).parameters) {
        if (parameter.name() == "amplitude" && parameter.appliesTo(explorer.settings()))
            ui::parameterRow(explorer.settings(), parameter, explorer.notice, &explorer.editor.saved().settings);
    }
}

std::int64_t FormulaWindow::repaint(Explorer& explorer, ColumnPos centre) {
    const double widest =
        std::ldexp(static_cast<double>(widthToShow(explorer.formulas.draftOf(group_).program, centre)), zoom_);
    // A pixel covers a power of two of blocks, and the centre moves in jumps, so that flying does not repaint the
    // previews in every frame.
    const std::int64_t step = std::int64_t{1}
                              << std::clamp(std::ilogb(widest * 1.4 / LetPicture::kSide), 0, kMostDoublings);
    const std::int64_t jump = groupNamed(group_).dimensions == 3 ? 4 : 4 * step;
    explorer.formulas.picture(group_, {floorDiv(centre.x, jump) * jump, floorDiv(centre.z, jump) * jump},
                              step * LetPicture::kSide);
    if (auto pictures = explorer.formulas.takePictures()) {
        std::erase_if(*pictures, [&](const LetPicture& let) {
            return let.varies == formula::Varies::Never && let.name != "result";
        });
        shown_.resize(pictures->size());
        for (std::size_t i = 0; i < shown_.size(); ++i) {
            shown_[i].let = std::move((*pictures)[i]);
            shown_[i].picture.set(shown_[i].let.image, true);
        }
    }
    return step;
}

void FormulaWindow::drawPictures(Explorer& explorer) {
    const ColumnPos eye = explorer.scene.view.pose.block.column(), centre = placeToShow(explorer.settings(), eye);
    const char* const place = centre == eye ? "the camera" : "the drawing's middle";
    const std::int64_t step = repaint(explorer, centre);
    const float room = ImGui::GetContentRegionAvail().x, gap = ImGui::GetStyle().ItemSpacing.x;
    const auto perRow = static_cast<std::size_t>(std::max(room / em(6.4F), 1.0F));
    const float side = (room + gap) / static_cast<float>(perRow) - gap;
    for (std::size_t i = 0; i < shown_.size(); ++i) {
        const LetPicture& let = shown_[i].let;
        if (i % perRow != 0) ImGui::SameLine();
        ImGui::BeginGroup();
        shown_[i].picture.draw({side, side});
        drawClipped(let.name, side, ImGui::GetColorU32(ImGuiCol_Text));
        drawClipped(captionOf(let), side, ImGui::GetColorU32(ImGuiCol_TextDisabled));
        ImGui::EndGroup();
        ui::tooltip(fmt::format(
            "{}: {}\n\n{} {}, {} blocks across.{}", let.name, captionOf(let),
            let.varies == formula::Varies::ByVoxel ? "An upright cut, seen from the south, through" : "A map around",
            place, let.across, let.isBlock ? "" : " Sand is over 0, and blue is under."));
    }
    if (ImGui::Button("Closer") && step > 1) --zoom_;
    ImGui::SameLine();
    if (ImGui::Button("Wider") && step < 1 << kMostDoublings) ++zoom_;
    ImGui::SameLine();
    ui::note(fmt::format("{} blocks around {}", step * LetPicture::kSide, place));
}

void FormulaWindow::drawRecipes(Explorer& explorer) {
    for (const Recipe& recipe : recipes()) {
        if (ImGui::Button(std::string(recipe.title).c_str(), {em(8), 0}) && explorer.open(recipe.open()))
            edit(recipe.group);
        ImGui::SameLine();
        ui::note(recipe.lesson);
    }
    ui::note("A recipe replaces the world. Undo brings the old one back.");
}

void FormulaWindow::drawLanguage(const Explorer& explorer) const {
    const auto entry = [](std::string_view name, std::string_view help) {
        ui::text(name, kBlue);
        ImGui::Indent(em(1));
        ui::note(help);
        ImGui::Unindent(em(1));
    };
    const WorldSettings& settings = explorer.editor.world.settings;
    const formula::Subject subject = subjectOf(settings, group_);
    std::vector<std::string_view> values{"x", "z", "pi"}, layers, blocks;
    if (subject.dimensions == 3) values.insert(values.begin() + 1, "y");
    if (subject.noise) values.insert(values.begin(), "noise");
    for (const auto& input : subject.inputs) values.push_back(input.name);
    for (const auto& block : subject.blocks) blocks.push_back(block.name);
    for (const formula::Subject& layer : namedLayersOf(settings)) {
        if (layer.name != group_ && layer.dimensions <= subject.dimensions) layers.push_back(layer.name);
    }
    entry("let name = ...", "Any number of these lines, and then the result. # starts a comment.");
    entry("Operators", "+  -  *  /  %  ^  <  <=  >  >=  ==  !=  and  or  not, or &&  ||  !");
    entry("Values", fmt::format("{}", fmt::join(values, ", ")));
    entry("Other layers", fmt::format("{}", fmt::join(layers, ", ")));
    if (!blocks.empty()) entry("Blocks", fmt::format("{}", fmt::join(blocks, ", ")));
    entry(
        "perlin(40, octaves = 3, fractal = ridged)",
        "Any noise also takes persistence, lacunarity, warp, interpolation, offset_x and offset_z. Another seed gives "
        "another noise. dx, dy and dz move it by any value, and flat = true makes it 2D in a 3D layer.");
    for (const formula::Function& function : formula::functions())
        entry(fmt::format("{}({})", function.name, function.arguments), function.help);
}

void FormulaWindow::draw(Explorer& explorer) {
    if (!isOpen) {
        group_ = {};
        dock_.undock();
    }
    if (!ui::beginWindow("Formulas", isOpen, {32, 50}, ui::Side::Right)) return;
    dock_.followScreen();
    if (group_.empty()) {
        edit(groupToStartAt(explorer.settings()));
        showValues_ = false;
        // The map's window leaves the drawn land on the right of the screen, so this window docks on the left too.
        if (drawnArea(explorer.sketcher.drawing())) dock_.dock();
    }
    chooseGroup(explorer);
    const FormulaDrafts::Draft& draft = explorer.formulas.draftOf(group_);
    const auto lines = static_cast<float>(std::count(draft.text.begin(), draft.text.end(), '\n'));
    const float height = std::min(std::max(em(lines + 3.6F), em(7)), ImGui::GetWindowHeight() * 0.45F);
    ImGui::PushID(group_.data(), group_.data() + group_.size());
    if (auto typed =
            field_.draw(draft.text, draft.replacements,
                        draft.mistake ? std::optional(draft.mistake->extent) : std::nullopt, hintFor(group_), height))
        explorer.formulas.type(group_, std::move(*typed));
    ImGui::PopID();
    drawState(explorer);

    const auto tab = [](const char* title, bool chosen, const auto& contents) {
        if (!ImGui::BeginTabItem(title, nullptr, chosen ? ImGuiTabItemFlags_SetSelected : 0)) return;
        ImGui::BeginChild(title);
        contents();
        ImGui::EndChild();
        ImGui::EndTabItem();
    };
    if (ImGui::BeginTabBar("parts")) {
        tab("Values", std::exchange(showValues_, false), [&] {
            drawSliders(explorer);
            drawPictures(explorer);
        });
        tab("Recipes", false, [&] { drawRecipes(explorer); });
        tab("Functions", false, [&] { drawLanguage(explorer); });
        ImGui::EndTabBar();
    }
    ImGui::End();
}

}  // namespace yonder

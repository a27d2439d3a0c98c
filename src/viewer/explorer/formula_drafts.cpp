#include "viewer/explorer/formula_drafts.hpp"

#include <utility>

#include "yonder/terrain/parameters/formulas.hpp"
#include "yonder/terrain/parameters/parameters.hpp"

namespace yonder {

void FormulaDrafts::read(std::string_view group, Draft& draft) {
    draft.mistake.reset();
    try {
        draft.program = tryFormula(settings_, group, draft.text);
        settings_.formulas.*groupNamed(group).formula = draft.text;
    } catch (const formula::Mistake& mistake) {
        draft.mistake = mistake;
    }
    draft.world = settings_.formulas;
}

FormulaDrafts::Draft& FormulaDrafts::follow(std::string_view group) {
    const auto [entry, isNew] = drafts_.try_emplace(std::string(group));
    Draft& draft = entry->second;
    if (!isNew && draft.world == settings_.formulas) return draft;
    if (const auto text = groupNamed(group).formula; draft.world.*text != settings_.formulas.*text) {
        draft.text = settings_.formulas.*text;
        ++draft.replacements;
    }
    read(group, draft);  // A change to another formula may have made this one valid.
    return draft;
}

const FormulaDrafts::Draft& FormulaDrafts::draftOf(std::string_view group) {
    return follow(group);
}

void FormulaDrafts::type(std::string_view group, std::string text) {
    Draft& draft = follow(group);
    const WorldSettings::Formulas before = settings_.formulas;
    draft.text = std::move(text);
    read(group, draft);
    switchOnNewLayers(settings_, before);
}

void FormulaDrafts::slide(std::string_view group, std::string text, Notice& notice) {
    if (notice.accept([&] { static_cast<void>(tryFormula(settings_, group, text)); })) type(group, std::move(text));
}

void FormulaDrafts::revertAll() {
    for (auto& [group, draft] : drafts_) {
        type(group, settings_.formulas.*groupNamed(group).formula);
        ++draft.replacements;
    }
}

std::vector<std::string> FormulaDrafts::unfinished() const {
    std::vector<std::string> keys;
    for (const auto& [group, text] : unfinishedTexts()) keys.push_back(group + ".formula");
    return keys;
}

std::map<std::string, std::string> FormulaDrafts::unfinishedTexts() const {
    std::map<std::string, std::string> texts;
    for (const auto& [group, draft] : drafts_) {
        const auto text = groupNamed(group).formula;
        if (draft.mistake && draft.world.*text == settings_.formulas.*text) texts[group] = draft.text;
    }
    return texts;
}

void FormulaDrafts::picture(std::string_view group, ColumnPos centre, std::int64_t across) {
    // Work that is running is not cancelled, so that a dragged slider keeps showing results.
    const PictureRequest wanted{settings_, std::string(group), centre, across};
    if (painting_.isRunning() || lastRequest_ == wanted) return;
    lastRequest_ = wanted;
    painting_.start([wanted](Progress& progress) {
        return paintLets(wanted.settings, wanted.group, wanted.centre, wanted.across, progress);
    });
}

void FormulaDrafts::collect() {
    if (auto done = painting_.take()) pictures_ = std::move(done);
}

std::optional<std::vector<LetPicture>> FormulaDrafts::takePictures() {
    return std::exchange(pictures_, std::nullopt);
}

}  // namespace yonder

#pragma once

#include <map>

#include "viewer/explorer/background_task.hpp"
#include "viewer/explorer/notice.hpp"
#include "yonder/look/formula_pictures.hpp"

namespace yonder {

/// Holds the drafts of formulas while they are typed. A draft goes into the world as soon as it is valid. One with a
/// mistake waits here, and the world keeps the last valid text.
class FormulaDrafts {
public:
    struct Draft {
        std::string text;
        std::optional<formula::Mistake> mistake;
        formula::Program program;       ///< Compiled from the last valid text.
        WorldSettings::Formulas world;  ///< The world's formulas at the time that `text` was last compiled.
        int replacements = 0;           ///< How often the text has changed other than by `type`.
    };

    explicit FormulaDrafts(WorldSettings& settings) : settings_(settings) {}

    /// Returns a group's draft. If the world's formula has been changed in some other way, that replaces the draft's
    /// text.
    const Draft& draftOf(std::string_view group);
    void type(std::string_view group, std::string text);
    /// Like `type`, for a text that a slider has changed. A text with a mistake is refused, so that the slider goes on
    /// working.
    void slide(std::string_view group, std::string text, Notice& notice);
    /// Resets each draft to the world's formula, which drops the texts that have mistakes.
    void revertAll();

    /// Returns the keys, such as "height.formula", whose drafts have mistakes.
    [[nodiscard]] std::vector<std::string> unfinished() const;

    /// Returns the texts of those drafts, by the names of their groups.
    [[nodiscard]] std::map<std::string, std::string> unfinishedTexts() const;

    /// Starts painting a preview of each `let` in a formula, unless the last request was the same.
    void picture(std::string_view group, ColumnPos centre, std::int64_t across);
    /// Returns the previews, the first time that it is called after they are ready.
    [[nodiscard]] std::optional<std::vector<LetPicture>> takePictures();
    void collect();
    [[nodiscard]] bool isBusy() const { return painting_.isRunning(); }

private:
    struct PictureRequest {
        WorldSettings settings;
        std::string group;
        ColumnPos centre;
        std::int64_t across;

        bool operator==(const PictureRequest&) const = default;
    };

    Draft& follow(std::string_view group);
    void read(std::string_view group, Draft& draft);

    WorldSettings& settings_;
    std::map<std::string, Draft, std::less<>> drafts_;
    std::optional<PictureRequest> lastRequest_;
    BackgroundTask<std::vector<LetPicture>> painting_;
    std::optional<std::vector<LetPicture>> pictures_;
};

}  // namespace yonder

#pragma once

#include <map>

#include "viewer/explorer/background_task.hpp"
#include "viewer/explorer/notice.hpp"
#include "yonder/look/formula_pictures.hpp"

namespace yonder {

/// The formulas as they are being typed. A text goes into the world as soon as it is right. One with a mistake waits
/// here, and the world keeps the last good one.
class FormulaDesk {
public:
    struct Draft {
        std::string text;
        std::optional<formula::Mistake> mistake;
        formula::Program program;       ///< Of the last good text.
        WorldSettings::Formulas world;  ///< As they were when it was last read.
        int replacements = 0;           ///< How often the text has changed other than by `type`.
    };

    explicit FormulaDesk(WorldSettings& settings) : settings_(settings) {}

    /// It follows the world, if that has been given another text since.
    const Draft& draftOf(std::string_view group);
    void type(std::string_view group, std::string text);
    /// The same for a text that a slider has made. If that has a mistake, it is refused, so the slider goes on working.
    void slide(std::string_view group, std::string text, Notice& notice);
    /// Drops the texts that have mistakes.
    void revertAll();

    /// The keys whose texts have mistakes.
    [[nodiscard]] std::vector<std::string> unfinished() const;

    /// Those texts, by their groups.
    [[nodiscard]] std::map<std::string, std::string> unfinishedTexts() const;

    /// Asks for pictures of a formula's lets, unless those are the last that were asked for.
    void picture(std::string_view group, ColumnPos centre, std::int64_t across);
    /// Once, when they are ready.
    [[nodiscard]] std::optional<std::vector<LetPicture>> takePictures();
    void collect();
    [[nodiscard]] bool isBusy() const { return painting_.isRunning(); }

private:
    struct Pictured {
        WorldSettings settings;
        std::string group;
        ColumnPos centre;
        std::int64_t across;

        bool operator==(const Pictured&) const = default;
    };

    Draft& follow(std::string_view group);
    void read(std::string_view group, Draft& draft);

    WorldSettings& settings_;
    std::map<std::string, Draft, std::less<>> drafts_;
    std::optional<Pictured> pictured_;
    BackgroundTask<std::vector<LetPicture>> painting_;
    std::optional<std::vector<LetPicture>> pictures_;
};

}  // namespace yonder

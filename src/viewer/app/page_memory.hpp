#pragma once

#include "viewer/explorer/explorer.hpp"

namespace yonder {

/// The state that a page keeps across a reload, and for longer if it has an unsaved drawing. It holds more than a link
/// does: bookmarks, comments, the file's name, and how the world is drawn. Its text is not a public format, and never
/// leaves the user's browser.
struct PageMemory {
    WorldFile world;  ///< The world as it is now, with the camera.
    WorldFile saved;  ///< The world as it was opened or last saved.
    std::string file;
    Quality quality = Quality::High;
    double distance = 0, detail = 0, speed = 0;
    bool autoQuality = true;
    std::map<std::string, std::string> unfinished{};  ///< Formulas that have mistakes, by their groups.

    static PageMemory of(const Explorer& explorer);

    /// Throws if the text is not from `text`, or holds a value that is not allowed.
    static PageMemory parse(std::string_view text);
    /// Whether the sketch or a formula is not as it was opened or last saved.
    [[nodiscard]] bool hasUnsavedDrawing() const;
    /// Whether the state is small enough to keep. A browser gives a tab only a few megabytes of storage, and `text` is
    /// called several times a second.
    [[nodiscard]] bool fitsTheTab() const;
    [[nodiscard]] std::string text() const;

    [[nodiscard]] ExplorerStart start(int workers) const;
    /// Restores what `start` leaves out, in an explorer that was made from `start`.
    void restore(Explorer& explorer) const;

    bool operator==(const PageMemory&) const = default;
};

}  // namespace yonder

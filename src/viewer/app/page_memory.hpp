#pragma once

#include "viewer/explorer/explorer.hpp"

namespace yonder {

/// All that a page keeps across a reload, and of an unsaved drawing for longer. It is more than the link has:
/// bookmarks, comments, the file's name, and how the world is drawn. The text is ours alone, and stays in the user's
/// own browser.
struct PageMemory {
    WorldFile world;  ///< With the camera.
    WorldFile saved;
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
    /// A browser gives a tab a few megabytes, and `text` is made several times a second.
    [[nodiscard]] bool fitsTheTab() const;
    [[nodiscard]] std::string text() const;

    [[nodiscard]] ExplorerStart start(int workers) const;
    /// Brings back the rest, in an explorer made from `start`.
    void restore(Explorer& explorer) const;

    bool operator==(const PageMemory&) const = default;
};

}  // namespace yonder

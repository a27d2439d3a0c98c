#pragma once

#include "viewer/explorer/auto_quality.hpp"
#include "viewer/explorer/file_watcher.hpp"
#include "viewer/explorer/files.hpp"
#include "viewer/explorer/picture_draft.hpp"
#include "viewer/explorer/pilot.hpp"
#include "viewer/explorer/proofs.hpp"
#include "viewer/explorer/sketcher.hpp"

namespace yonder {

struct ExplorerStart {
    WorldFile world;
    std::string source;  ///< The preset or file that it came from, if any.
    Scene scene;
    int workers = 1;
    bool autoQuality = false;               ///< Automatic quality starts from the scene's quality.
    std::optional<WorldSettings> inFile{};  ///< The settings in its file, if command-line options have changed them.
};

/// The viewer without its window and widgets: a part for each job, and the order in which they work in a frame. Panels
/// change the settings and the scene directly. No part's actions throw: a failure becomes the notice, and changes
/// nothing.
class Explorer {
public:
    explicit Explorer(const ExplorerStart& start);

    Notice notice;
    WorldEditor editor;
    Scene scene;
    LiveWorld world;
    Pilot pilot{scene, world, notice};
    Proofs proofs{scene, world};
    FormulaDrafts formulas{editor.world.settings};
    FileWatcher watcher{editor, formulas, notice, [this](const SavedCamera& view) { goTo(view); }};
    Files files{editor, watcher, formulas, scene, world, notice};
    Sketcher sketcher{editor.world.settings, notice};
    PictureDraft pictureDraft;

    /// While this is set, it chooses the scene's quality, scale and detail.
    std::optional<AutoQuality> autoQuality;

    /// Tells automatic quality how long the last frame took, and how long the display shows one.
    void pace(double seconds, double displaySeconds);

    /// One frame: applies edits, moves the camera, streams terrain and draws.
    void advance(const Steering& steering, double seconds);

    /// Whether there will be something new to show even if the user does nothing.
    [[nodiscard]] bool isBusy() const;

    [[nodiscard]] WorldSettings& settings() { return editor.world.settings; }

    /// Replaces the world, and goes to its camera or its opening view. A picture that carries no world is opened in
    /// `pictureDraft` instead.
    bool open(const std::filesystem::path& presetOrPath);
    /// Does the same for a world that has no file.
    bool open(const WorldFile& opened);

    /// The size in blocks that the drafted picture will have, or nothing while it has no reading.
    [[nodiscard]] std::optional<ColumnPos> sizeOfDraft() const;

    /// Makes the drafted picture this world's sketch, as one step of undo, and closes the draft. With `inOpenSea`, the
    /// world's own land is removed in the same step. Returns false if it is not ready.
    bool acceptPicture(bool inOpenSea);
    [[nodiscard]] int picturesOpened() const { return picturesOpened_; }

    /// Flies to where an area of the world, with the latest edits, can be seen whole. The area then appears `aside` of
    /// the way from the middle of the picture to its right edge.
    void overlook(const Area& area, double aside = 0);

private:
    void applyEdits();
    void goTo(const SavedCamera& view);
    void replaceWorld(const WorldFile& opened, const std::filesystem::path& origin);
    void show(const Scene& shown, double seconds);

    int picturesOpened_ = 0;
};

}  // namespace yonder

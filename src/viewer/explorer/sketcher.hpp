#pragma once

#include "viewer/explorer/notice.hpp"
#include "yonder/io/pictures/import.hpp"

namespace yonder {

/// Edits a world's drawing. A change that would pass a limit shows an error, and is not made.
class Sketcher {
public:
    Sketcher(WorldSettings& settings, Notice& notice) : settings_(settings), notice_(notice) {}

    [[nodiscard]] const Drawing& drawing() const { return drawingOf(settings_); }

    /// Starts a stroke. It is part of the world at once, and grows with each `dragTo`.
    void press(Brush brush, int size, ColumnPos place);
    void dragTo(ColumnPos place);
    void release() { track_.reset(); }
    /// Takes back the stroke that is being drawn, if one is.
    void cancel();
    /// Every place that the brush has passed since it was pressed.
    [[nodiscard]] const std::optional<Stroke>& track() const { return track_; }

    /// Removes all that is drawn, and with `openSea` the world's own land too.
    void startAfresh(bool openSea);

    /// Centres a picture on `middle`, unless its file gave its place. It must have a size. Returns whether it could.
    bool layPicture(ImportedPicture imported, std::string_view name, ColumnPos middle);
    void setPicture(std::optional<PlacedPicture> placed);

private:
    void addTrack();

    WorldSettings& settings_;
    Notice& notice_;
    std::optional<Stroke> track_;
    std::vector<Stroke> before_;
};

}  // namespace yonder

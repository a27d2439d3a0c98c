#pragma once

#include <map>

#include "viewer/explorer/explorer.hpp"
#include "viewer/ui/formula/formula_window.hpp"
#include "viewer/ui/lab/noise_lab.hpp"
#include "viewer/ui/map/map_window.hpp"
#include "viewer/ui/picture_window.hpp"
#include "viewer/ui/seed_browser.hpp"
#include "viewer/ui/widgets/widgets.hpp"
#include "yonder/terrain/parameters/parameters.hpp"

// Each panel and small window, with what it remembers between frames. Each has a source file of its own.
namespace yonder {

class LayersPanel {
public:
    explicit LayersPanel(FormulaWindow& formulas) : formulas_(formulas) {}

    void draw(Explorer& explorer);

private:
    struct Preview {
        ui::ChangeDetector<std::pair<WorldSettings, ColumnPos>> inputs;
        ui::Picture picture;
    };
    void drawPreview(Explorer& explorer, const ParameterGroup& group);
    void drawGroup(Explorer& explorer, const ParameterGroup& group);
    void drawTopics(Explorer& explorer);
    void drawSearchResults(Explorer& explorer) const;
    void drawRow(Explorer& explorer, const Parameter& parameter) const;

    FormulaWindow& formulas_;
    std::map<std::string_view, Preview> previews_;
    std::string query_;
    bool onlyChanged_ = false;
    WorldSettings listed_;  ///< The settings as they were when the user last released a control.
};

class TravelPanel {
public:
    void draw(Explorer& explorer);

private:
    void drawBookmarks(Explorer& explorer);

    int sought_ = 0;
    std::string bookmarkName_;
};

class StatisticsPanel {
public:
    std::string rendererName;

    void draw(Explorer& explorer);

private:
    std::array<float, 120> frameMs_{};
};

class TeleportPrompt {
public:
    bool isOpen = false;

    void draw(Explorer& explorer);

private:
    std::string place_;
};

class FileDialog {
public:
    void askToOpen(Explorer& explorer) { ask(explorer, false); }
    void askToSave(Explorer& explorer) { ask(explorer, true); }
    /// Saves the world, and asks for a file name only if it has none.
    void save(Explorer& explorer);
    void draw(Explorer& explorer);

private:
    void ask(Explorer& explorer, bool saving);
    void enter(const std::filesystem::path& folder);
    /// True if a file was double-clicked.
    bool drawListing();

    bool isOpen_ = false, saving_ = false;
    std::filesystem::path folder_;
    std::vector<std::string> entries_;  ///< Folders end in a slash.
    std::string name_;
};

/// Asks the user to confirm quitting. It is shown only if quitting would lose something.
class QuitPrompt {
public:
    /// Opens the prompt. Each of `losses` is a sentence about one thing that would be lost.
    void ask(std::vector<std::string> losses);
    void draw(Explorer& explorer, FileDialog& files);
    [[nodiscard]] bool isOpen() const { return isOpen_; }
    [[nodiscard]] bool isAgreed() const { return isAgreed_; }

private:
    std::vector<std::string> losses_;
    bool isOpen_ = false, isAgreed_ = false;
};

class ExportWindow {
public:
    bool isOpen = false;

    void draw(Explorer& explorer);

private:
    void chooseKind(Explorer& explorer);
    void centreOnView(Explorer& explorer);
    void check(const Terrain& terrain);

    ExportText text_;
    ui::ChangeDetector<std::tuple<ExportText, std::uint64_t>> checked_;
    std::optional<ExportRequest> request_;
    std::string remark_;  ///< Where the file goes, a warning, or why the fields are not valid.
    /// The corner that was last suggested. Until the user changes it, the region follows the camera each time the
    /// window opens.
    std::string suggestedMin_;
};

class RoundTripWindow {
public:
    void draw(Explorer& explorer);

private:
    bool loaded_ = false;
    std::array<ui::Picture, 3> pictures_;
};

struct Panels {
    bool hidden = false;
    bool mainIsOpen = true;
    bool helpIsOpen = false;
    std::vector<WorldSettings> presets;
    FormulaWindow formulas;
    LayersPanel layers{formulas};
    TravelPanel travel;
    StatisticsPanel statistics;
    TeleportPrompt teleport;
    FileDialog files;
    PictureWindow picture;
    QuitPrompt quit;
    ExportWindow exports;
    RoundTripWindow roundTrip;
    MapWindow map;
    SeedBrowser seeds;
    NoiseLab lab;

    [[nodiscard]] bool coverTheView() const {
        return helpIsOpen || (!hidden && (mainIsOpen || map.isOpen || seeds.isOpen || lab.isOpen || formulas.isOpen ||
                                          exports.isOpen));
    }
};

void drawMainPanel(Explorer& explorer, Panels& panels);
void drawViewPanel(Explorer& explorer);
void drawProofPanel(Explorer& explorer);
void drawStatusLine(Explorer& explorer, bool cursorCaptured);
void drawRockHint(Explorer& explorer);
void drawNotice(Notice& notice);
void drawHelp(bool& isOpen);

}  // namespace yonder

#pragma once

#include "viewer/explorer/explorer.hpp"
#include "viewer/ui/widgets/widgets.hpp"
#include "yonder/noise/tile_map.hpp"

// The noise lab. Its tabs call the functions that the terrain calls, with the world's seed. Each has a source file.
namespace yonder {

class HashesTab {
public:
    /// Returns true while the tab is animating or waiting for a result. So does `draw` of each other tab.
    bool draw(Explorer& explorer);

private:
    struct Analysis {
        Image bits, avalanche;
        std::vector<float> histogram;
        float worstBias = 0;
        double perSecond = 0;
    };
    static Analysis analyse(int hash, std::uint64_t seed, int bit);
    void drawAnalysis() const;
    void drawRepeat(std::uint64_t seed);
    void drawRng(Explorer& explorer);

    int hash_ = 0;
    int bit_ = 0;
    bool oneBit_ = false;
    int position_ = 0;
    ui::ChangeDetector<std::tuple<int, std::uint64_t, int>> analysed_;
    ui::ChangeDetector<std::uint64_t> repeated_;
    BackgroundTask<Analysis> analysing_;
    std::optional<Analysis> analysis_;
    ui::Picture bits_, avalanche_;
    std::array<ui::Picture, 4> repeats_;
    std::array<bool, 2> repeatsExactly_{};
};

class LineTab {
public:
    bool draw(Explorer& explorer);

private:
    NoiseSettings settings_{.octaves = 4, .wavelength = 128};
    bool moving_ = true;
    double time_ = 0;
};

class FieldTab {
public:
    FieldTab();
    bool draw(Explorer& explorer);

private:
    enum class Blend { First, Sum, Product, Lower, Veins };

    void drawControls(Explorer& explorer);
    void paint(std::uint64_t seed);

    /// Only the height layer of each is used. They are whole settings so that `parameterRow` can edit them.
    std::array<WorldSettings, 2> layers_;
    Blend blend_ = Blend::First;
    int colours_ = 0;
    bool moving_ = false, marksMaxima_ = false;
    double time_ = 0;
    ui::ChangeDetector<std::tuple<std::uint64_t, LayerSettings, LayerSettings, Blend, int, double>> inputs_;
    ui::Picture picture_;
    std::vector<std::array<int, 2>> maxima_;
    float lowest_ = 0, highest_ = 0;
};

class TilesTab {
public:
    bool draw(Explorer& explorer);

private:
    TileMapSettings settings_;
    ui::ChangeDetector<TileMapSettings> inputs_;
    ui::Picture picture_;
};

class NoiseLab {
public:
    bool isOpen = false;

    void draw(Explorer& explorer);
    [[nodiscard]] bool isAnimating() const { return isOpen && animating_; }

private:
    HashesTab hashes_;
    LineTab line_;
    FieldTab field_;
    TilesTab tiles_;
    bool animating_ = false;
};

}  // namespace yonder

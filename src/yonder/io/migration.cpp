#include "yonder/io/migration.hpp"

#include <algorithm>

#include "yonder/base/text.hpp"
#include "yonder/base/unicode.hpp"
#include "yonder/terrain/parameters/formulas.hpp"
#include "yonder/terrain/parameters/seed_rule.hpp"
#include "yonder/terrain/seeds.hpp"
#include "yonder/terrain/sketch/drawing.hpp"

namespace yonder {

std::string migratedSeed(std::string_view text) {
    text = trim(text);
    const bool meansTheSame = isSeedNumber(text) || (isUtf8(text) && cleanSeedText(text) == text);
    return meansTheSame ? std::string(text) : std::to_string(hashOfText(text));
}

std::string migratedFormula(std::string_view group, std::string text) {
    std::vector<formula::LikelyTypo> slips = slipsIn(group, text);
    std::sort(slips.begin(), slips.end(), [](const auto& a, const auto& b) { return a.fixAt > b.fixAt; });
    for (const formula::LikelyTypo& slip : slips) text.insert(slip.fixAt, slip.fix);
    // If the insertions took the formula over its size limit, remove spaces and comment marks that it does not need.
    for (const std::string_view spare : {"  ", " \n", "\n\n", "# ", "##", " +", " *", " ="}) {
        for (std::size_t at = 0; text.size() > formula::kMaxBytes && (at = text.rfind(spare)) != std::string::npos;)
            text.erase(spare[0] == '#' ? at + 1 : at, 1);
    }
    return text;
}

void migrateCountry(WorldSettings& settings) {
    settings.settlements.oldJetties = settings.settlements.enabled;
    Drawing drawing = drawingOf(settings);
    for (Stroke& stroke : drawing.strokes) {
        if (stroke.brush == Brush::Road) stroke.brush = Brush::OldRoad;
        if (stroke.brush == Brush::Village) stroke.brush = Brush::OldVillage;
    }
    setDrawing(settings, std::move(drawing));
}

}  // namespace yonder

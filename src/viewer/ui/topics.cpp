#include "viewer/ui/topics.hpp"

#include <algorithm>

#include "yonder/base/text.hpp"

namespace yonder {
namespace {

constexpr Favourite kFavourites[] = {
    {"Mountains", "height.amplitude"}, {"Steepness", "drainage.uplift"}, {"Roughness", "height.persistence"},
    {"Hills", "hills.amplitude"},      {"Sea level", "sea.level"},       {"Rivers", "drainage.rain"},
    {"Rivers", "rivers.width"},        {"Lakes", "drainage.lakes"},      {"Warmth", "temperature.mean"},
    {"Wetness", "moisture.mean"},      {"Forest", "forest.cover"},       {"Trees", "trees.density"},
    {"Cave mouths", "caves.openings"}, {"People", "settlements.chance"},
};

}  // namespace

const std::vector<Topic>& topics() {
    static const std::vector<Topic> all{
        {"Land",
         {"height", "continents", "coasts", "sketch", "ranges", "hills", "detail", "mesas", "crags", "cliffs", "solid",
          "surface", "islands"}},
        {"Water", {"sea", "drainage", "rivers"}},
        {"Climate", {"temperature", "moisture"}},
        {"Underground", {"caves", "tunnels", "caverns", "rock"}},
        {"Life", {"forest", "trees", "villages", "settlements", "roads", "fields"}},
    };
    return all;
}

std::vector<Favourite> favouritesOf(const WorldSettings& settings) {
    std::vector<Favourite> chosen;
    for (const Favourite& favourite : kFavourites) {
        const bool isSuperseded = favourite.key == "trees.density" && settings.forest.enabled;
        if (findParameter(favourite.key).appliesTo(settings) && !isSuperseded) chosen.push_back(favourite);
    }
    return chosen;
}

bool matches(const Parameter& parameter, std::string_view query) {
    std::string text = parameter.key + ' ' + parameter.help;
    for (const Favourite& favourite : kFavourites) {
        if (favourite.key == parameter.key) text += favourite.title;
    }
    text = lowerCase(text);
    const auto words = split(query, ' ');
    return std::all_of(words.begin(), words.end(),
                       [&](std::string_view word) { return text.find(lowerCase(word)) != std::string::npos; });
}

}  // namespace yonder

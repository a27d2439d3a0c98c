#pragma once

#include <span>
#include <string>

#include "yonder/terrain/parameters/parameters.hpp"

// How the panel arranges a world's parameters.
namespace yonder {

struct Topic {
    const char* title;
    std::vector<std::string_view> groups;
};

/// Returns the panel's sections. Each group of parameters is in exactly one.
const std::vector<Topic>& topics();

/// A slider that is worth trying first, under a plain name.
struct Favourite {
    std::string_view title, key;
};

/// Returns the favourites that have an effect on this world.
std::vector<Favourite> favouritesOf(const WorldSettings& settings);

/// Whether every word of `query` is in the parameter's key, help or plain name. Letter case does not count.
bool matches(const Parameter& parameter, std::string_view query);

}  // namespace yonder

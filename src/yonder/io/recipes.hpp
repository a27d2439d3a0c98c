#pragma once

#include "yonder/io/world_file.hpp"

namespace yonder {

/// A world that shows one way to compose noise.
struct Recipe {
    std::string_view title;
    std::string_view name;   ///< The name of a file in assets/recipes, or of a preset.
    std::string_view group;  ///< The group whose formula shows the technique.
    std::string_view lesson;

    [[nodiscard]] WorldFile open() const;
};

/// Returns the recipes, simplest first.
std::span<const Recipe> recipes();

/// The files of assets/recipes.
std::span<const EmbeddedFile> recipeFiles();

}  // namespace yonder

#pragma once

#include "yonder/io/world_file.hpp"

namespace yonder {

/// A world that shows one way to compose noise.
struct Recipe {
    std::string_view title;
    std::string_view name;   ///< Of a file in assets/recipes, or of a preset.
    std::string_view group;  ///< Whose formula is the lesson.
    std::string_view lesson;

    [[nodiscard]] WorldFile open() const;
};

/// From the simplest on.
std::span<const Recipe> recipes();

/// The files of assets/recipes.
std::span<const EmbeddedFile> recipeFiles();

}  // namespace yonder

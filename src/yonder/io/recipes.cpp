#include "yonder/io/recipes.hpp"

namespace yonder {

WorldFile Recipe::open() const {
    for (const EmbeddedFile& file : recipeFiles()) {
        if (file.name != std::string(name) + ".toml") continue;
        const WorldFile read = parseWorldFile(file.bytes, file.name);
        // As with a preset, the file's comments are left out.
        return {.settings = read.settings, .camera = read.camera};
    }
    return loadWorldFile(name);
}

std::span<const Recipe> recipes() {
    static constexpr Recipe kRecipes[] = {
        {"Terraces", "terraces", "height", "Reshape a noise's values."},
        {"Peaks and plains", "peaks", "height", "Let one noise choose between two others."},
        {"Canyon", "canyon", "height", "Follow the line where a noise is zero."},
        {"Dunes", "dunes", "height", "Move a noise by its own value."},
        {"Volcano", "volcano", "height", "Put something at a place."},
        {"Atoll", "atoll", "height", "Bend a distance with noise."},
        {"Craters", "craters", "height", "Put something in every cell."},
        {"Basalt columns", "basalt", "height", "Give each cell a height of its own."},
        {"Maze", "maze", "hills", "Toss a coin for each square."},
        {"Ring island", "ring", "continents", "Draw the coast, and let rivers do the rest."},
        {"Hoodoos", "hoodoos", "solid", "Let a width depend on the height."},
        {"Arches", "arches", "solid", "Cut one shape out of another."},
    };
    return kRecipes;
}

}  // namespace yonder

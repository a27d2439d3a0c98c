#include "yonder/terrain/country/groundwork/settled_land.hpp"

#include "yonder/terrain/country/groundwork/far_country.hpp"
#include "yonder/terrain/country/groundwork/groundwork.hpp"

namespace yonder::country {

void SettledLand::build(const LandSamples& shape, Stencil stencil, std::span<Column> columns) const {
    if (!plans_ || shape.level > kLastPaintedLevel) return;
    if (shape.level <= kLastBuiltLevel) return buildOnColumns(*plans_, shape, stencil, columns);
    paintColumns(*plans_, paint(std::get<Grid<2>>(shape.places), shape.level), shape, stencil, columns);
}

std::vector<Block> SettledLand::paint(const Grid<2>& grid, int level) const {
    return paintFromAfar(*plans_, grid, level);
}

std::vector<Block> MapLand::paint(const Grid<2>& grid, int level) const {
    return paintAsBuilt(*plans(), grid, level);
}

void FarmedLand::build(const LandSamples& shape, Stencil stencil, std::span<Column> columns) const {
    if (plans()) paintColumns(*plans(), {}, shape, stencil, columns);
}

}  // namespace yonder::country

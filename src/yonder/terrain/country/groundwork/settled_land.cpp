#include "yonder/terrain/country/groundwork/settled_land.hpp"

#include "yonder/terrain/country/groundwork/far_country.hpp"
#include "yonder/terrain/country/groundwork/groundwork.hpp"

namespace yonder::country {

void SettledLand::build(const LandSamples& samples, Stencil stencil, std::span<Column> columns) const {
    if (!plans_ || samples.level > kLastPaintedLevel) return;
    if (samples.level <= kLastBuiltLevel) return buildOnColumns(*plans_, samples, stencil, columns);
    paintColumns(*plans_, paint(std::get<Grid<2>>(samples.places), samples.level), samples, stencil, columns);
}

std::vector<Block> SettledLand::paint(const Grid<2>& grid, int level) const {
    return paintFromAfar(*plans_, grid, level);
}

std::vector<Block> MapLand::paint(const Grid<2>& grid, int level) const {
    return paintAsBuilt(*plans(), grid, level);
}

void FarmedLand::build(const LandSamples& samples, Stencil stencil, std::span<Column> columns) const {
    if (plans()) paintColumns(*plans(), {}, samples, stencil, columns);
}

}  // namespace yonder::country

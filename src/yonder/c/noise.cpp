#include "yonder/c/boundary.hpp"

namespace yonder::c {
namespace {

static_assert(static_cast<int>(Basis::CellularValue) == YONDER_BASIS_CELLULAR_VALUE &&
              static_cast<int>(Fractal::Eroded) == YONDER_FRACTAL_ERODED);

template <class Choice>
Choice choiceOf(const char* name, std::int32_t value, std::int32_t last) {
    return static_cast<Choice>(requireBetween(name, value, 0, last));
}

Noise noiseOf(const YonderNoise* noise) {
    nonNull(noise, "the noise");
    // In the C interface the default interpolation is number 0, so that a caller may leave the member out.
    constexpr std::array kInterpolations{Interpolation::Quintic, Interpolation::Linear};
    return {
        noise->seed,
        {choiceOf<Basis>("basis", noise->basis, YONDER_BASIS_CELLULAR_VALUE),
         choiceOf<Fractal>("fractal", noise->fractal, YONDER_FRACTAL_ERODED), noise->octaves, noise->wavelength,
         noise->lacunarity, noise->persistence, noise->warp,
         kInterpolations[choiceOf<std::size_t>("interpolation", noise->interpolation, YONDER_INTERPOLATION_LINEAR)]}};
}

}  // namespace
}  // namespace yonder::c

using namespace yonder;

YonderStatus yonder_noise_2d(const YonderNoise* noise, const YonderGrid* grid, float* values, size_t capacity) {
    return c::guarded([&] {
        const Noise field = c::noiseOf(noise);
        const Grid<2> places = c::gridOf(grid);
        field.fill(places, c::bufferOf(values, c::samplesIn(places), capacity));
    });
}

YonderStatus yonder_noise_3d(const YonderNoise* noise, const YonderBox* box, int64_t step, float* values,
                             size_t capacity) {
    return c::guarded([&] {
        const Noise field = c::noiseOf(noise);
        const Region region = c::regionOf(box, step);
        field.fill(Grid<3>{{box->x, box->y, box->z}, {box->size_x, box->size_y, box->size_z}, step},
                   c::bufferOf(values, region.volume(), capacity));
    });
}

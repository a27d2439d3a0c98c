#include <array>
#include <cmath>
#include <cstdlib>

#include "fuzz_target.hpp"
#include "yonder/formula/evaluator.hpp"
#include "yonder/terrain/parameters/formulas.hpp"

namespace {

void tryAs(std::string_view group, std::string_view text) {
    yonder::formula::Program program;
    try {
        program = yonder::tryFormula({}, group, text);
    } catch (const yonder::formula::Mistake& mistake) {
        if (mistake.extent.first > mistake.extent.end || mistake.extent.end > text.size()) std::abort();
        return;
    }
    // Whatever is accepted must run, and give a number within its bounds.
    constexpr std::array<float, 4> kInput{1, 2, 3, 4};
    const std::array<std::span<const float>, 3> inputs{kInput, kInput, kInput};
    std::array<float, 12> values{};
    yonder::formula::Evaluator(program.graph, program.result, 1)
        .run(yonder::formula::Box{{-1, 0, 1LL << 59}, {2, 3, 2}, 1}, inputs, values);
    for (const float value : values) {
        if (!(std::abs(value) <= (group == "surface" ? 255.0F : 1.0F))) std::abort();
    }
}

}  // namespace

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    for (const char* group : {"height", "solid", "surface"}) tryAs(group, {reinterpret_cast<const char*>(data), size});
    return 0;
}

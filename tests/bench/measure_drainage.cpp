// Prints the share in pits, the valley index and Hack's exponent of the raw 16-bit heights on standard input.
// scripts/measure-drainage runs it.

#include <fmt/format.h>

#include <cstdint>
#include <iostream>

#include "support/drainage_measures.hpp"

int main(int count, char** arguments) {
    if (count != 5) {
        std::cerr << "usage: measure_drainage WIDTH METRES_A_CELL MIN_HEIGHT HEIGHT_SCALE < heights.r16\n";
        return 2;
    }
    yonder::HeightField field{{}, std::atoi(arguments[1]), std::atof(arguments[2])};
    const double lowest = std::atof(arguments[3]), scale = std::atof(arguments[4]);
    for (std::uint16_t value = 0; std::cin.read(reinterpret_cast<char*>(&value), sizeof value);)
        field.heights.push_back(static_cast<float>(lowest + value * scale));
    if (field.width < 1 || field.cell <= 0 || field.heights.empty() || field.heights.size() % field.width != 0) {
        std::cerr << "the heights are not whole rows of that width\n";
        return 2;
    }
    const auto [inPits, valleyIndex, hackExponent] = yonder::measureDrainage(field);
    std::cout << fmt::format("{:.2f} {:.2f} {:.2f}\n", inPits * 100, valleyIndex, hackExponent);
    return 0;
}

#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <vector>

namespace yonder {

/// How often flipping each input bit flips each output bit. For a good hash every entry is close to a half.
struct Avalanche {
    std::vector<std::array<float, 32>> flips;  ///< A row for each input bit.

    /// Returns how far the worst entry is from a half. Even a perfect hash gives about 2 / sqrt(trials).
    [[nodiscard]] float worstBias() const;
};

/// Flips each of the low `inputBits` bits of `trials` random inputs. `hash` also gets the trial's number, from which
/// it can draw any other arguments.
Avalanche measureAvalanche(int inputBits, int trials,
                           const std::function<std::uint32_t(std::uint64_t input, int trial)>& hash);

}  // namespace yonder

#pragma once

#include <string>
#include <vector>

#include "yonder/base/lru_cache.hpp"
#include "yonder/terrain/digest.hpp"

namespace yonder {

inline constexpr int kMaxPictureSide = 2049;

/// Values from black to white, top row first.
struct Greys {
    static constexpr float kWhite = UINT16_MAX;

    int width = 0, height = 0;
    std::vector<std::uint16_t> values;

    bool operator==(const Greys&) const = default;
};

/// The picture of a sketch. Immutable, and shared by every edit of a world.
class Picture {
public:
    static constexpr float kStepsPerPixel = 16;
    using Coast = std::vector<std::int16_t>;

    /// `packed` holds the same values in the form that a world file has.
    Picture(Greys greys, std::string packed);

    [[nodiscard]] const Greys& greys() const { return greys_; }
    [[nodiscard]] const std::string& packed() const { return packed_; }

    [[nodiscard]] Digest digest() const { return digest_; }

    /// Returns each pixel's distance from the coast, in steps, if values up to `sea` are sea. Distances at sea are
    /// negative.
    [[nodiscard]] std::shared_ptr<const Coast> coast(std::uint16_t sea) const;

private:
    Greys greys_;
    std::string packed_;
    Digest digest_;
    LruCache<std::uint16_t, Coast> coasts_{std::make_shared<CacheBudget>(0)};  ///< It keeps only the latest.
};

}  // namespace yonder

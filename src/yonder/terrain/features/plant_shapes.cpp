#include "yonder/terrain/features/plant_shapes.hpp"

#include <algorithm>
#include <cstdlib>
#include <vector>

#include "yonder/noise/rng.hpp"

namespace yonder {
namespace {

constexpr int kVariants = 16;

/// Draws one plant. Heights count from the root.
class Gardener {
public:
    Gardener(Species species, int variant)
        : rng_(deriveSeed(static_cast<std::uint64_t>(species), variant)),
          size_(static_cast<float>(variant) / (kVariants - 1)) {
        switch (species) {
            case Species::Oak: broadleaf(Block::Leaves); break;
            case Species::Maple: broadleaf(Block::AutumnLeaves); break;
            case Species::Birch: birch(); break;
            case Species::Spruce: spruce(); break;
            case Species::Acacia: acacia(); break;
            case Species::Willow: willow(); break;
            case Species::Bush: blob(0, 0, 0, sized(1.3F, 2.3F), sized(1.3F, 2.2F)); break;
            case Species::Cactus: cactus(); break;
            case Species::Boulder: boulder(); break;
        }
    }

    [[nodiscard]] const PlantShape& shape() const { return shape_; }

private:
    [[nodiscard]] float sized(float least, float most) const { return least + (most - least) * size_; }
    [[nodiscard]] int sized(int least, int most) const {
        return least + static_cast<int>(static_cast<float>(most - least) * size_);
    }

    void put(int x, int y, int z, bool wood) {
        const int reach = std::max(std::abs(x), std::abs(z));
        if (reach > PlantShape::kRadius || y < -PlantShape::kBelow || y + PlantShape::kBelow >= PlantShape::kHeight)
            return;
        PlantShape::Pillar& pillar = shape_.pillars[PlantShape::index(x, z)];
        (wood ? pillar.wood : pillar.leaves) |= 1U << (y + PlantShape::kBelow);
        shape_.radius = std::max(shape_.radius, reach);
        shape_.height = std::max(shape_.height, y + 1);
    }

    void stem(int x, int z, int from, int to) {
        for (int y = from; y < to; ++y) put(x, y, z, true);
    }

    void blob(int x, int y, int z, float width, float height, bool wood = false) {
        for (int dz = -6; dz <= 6; ++dz) {
            for (int dx = -6; dx <= 6; ++dx) {
                for (int dy = -6; dy <= 6; ++dy) {
                    const float out = static_cast<float>(dx * dx + dz * dz) / (width * width) +
                                      static_cast<float>(dy * dy) / (height * height);
                    if (out <= 1) put(x + dx, y + dy, z + dz, wood);
                }
            }
        }
    }

    void broadleaf(Block leaves) {
        shape_.leaves = leaves;
        const int trunk = sized(5, 10);
        stem(0, 0, 0, trunk);
        blob(0, trunk + 1, 0, sized(2.7F, 4.3F), sized(2.3F, 3.4F));
        for (int bough = 0; bough < sized(1, 4); ++bough) {
            const int reach = sized(2, 3);
            const int x = rng_.between(-reach, reach);
            const int y = trunk - rng_.between(0, 1);
            const int z = rng_.between(-reach, reach);
            blob(x, y, z, sized(1.9F, 2.9F), sized(1.6F, 2.2F));
        }
    }

    void birch() {
        shape_.wood = Block::BirchLog;
        shape_.leaves = Block::BirchLeaves;
        const int trunk = sized(7, 12);
        stem(0, 0, 0, trunk);
        blob(0, trunk, 0, sized(2.2F, 3.1F), sized(3.4F, 5.2F));
    }

    void spruce() {
        shape_.leaves = Block::Needles;
        const int height = sized(10, 21);
        stem(0, 0, 0, height - 3);
        for (int y = sized(2, 4); y < height; ++y) {
            const float taper = static_cast<float>(height - 1 - y) / static_cast<float>(height);
            const float tier = (height - y) % 3 == 0 ? 1.0F : 0.72F;
            blob(0, y, 0, 0.7F + taper * tier * sized(3.6F, 4.8F), 0.5F);
        }
    }

    void acacia() {
        const int fork = sized(3, 5);
        const int x = rng_.between(0, 1) * 2 - 1;
        const int z = rng_.between(-1, 1);
        stem(0, 0, 0, fork + 1);
        put(x, fork, 0, true);
        stem(x, z, fork, fork + 3);
        blob(x, fork + 3, z, sized(3.3F, 5.2F), 0.5F);
        blob(x, fork + 4, z, sized(2.0F, 3.4F), 0.5F);
    }

    void willow() {
        const int trunk = sized(5, 8);
        const int reach = sized(3, 4);
        stem(0, 0, 0, trunk);
        blob(0, trunk, 0, static_cast<float>(reach) + 0.6F, 2.2F);
        for (int z = -reach; z <= reach; ++z) {
            for (int x = -reach; x <= reach; ++x) {
                if (std::abs(x * x + z * z - reach * reach) > 2 || rng_.unit() < 0.4F) continue;
                for (int y = trunk - rng_.between(2, 4); y < trunk; ++y) put(x, y, z, false);
            }
        }
    }

    void cactus() {
        shape_.wood = Block::Cactus;
        const int height = sized(2, 7);
        stem(0, 0, 0, height);
        const bool alongX = rng_.unit() < 0.5F;
        for (int side = -1; side <= 1 && height > 4; side += 2) {
            const int x = alongX ? side : 0;
            const int z = alongX ? 0 : side;
            const int y = rng_.between(1, height - 3);
            put(x, y, z, true);
            stem(2 * x, 2 * z, y, y + 3);
        }
    }

    void boulder() {
        shape_.wood = Block::Stone;
        blob(0, 0, 0, sized(1.3F, 2.9F), sized(1.4F, 2.8F), true);
        const int x = rng_.between(-1, 1);
        blob(x, -1, 1, sized(1.2F, 2.4F), 2.2F, true);
    }

    NoiseRng rng_;
    float size_;
    PlantShape shape_;
};

}  // namespace

const PlantShape& plantShape(Species species, std::uint32_t variant) {
    static const std::vector<PlantShape> shapes = [] {
        std::vector<PlantShape> all;
        all.reserve(kSpeciesCount * kVariants);
        for (int i = 0; i < kSpeciesCount * kVariants; ++i) {
            all.push_back(Gardener(static_cast<Species>(i / kVariants), i % kVariants).shape());
        }
        return all;
    }();
    return shapes[static_cast<std::size_t>(species) * kVariants + variant % kVariants];
}

}  // namespace yonder

#include "yonder/terrain/features/plant_shapes.hpp"

#include <algorithm>
#include <cstdlib>
#include <vector>

#include "yonder/noise/rng.hpp"

namespace yonder {
namespace {

constexpr int kVariants = 16;

/// Draws one plant. Heights count from the root.
class PlantBuilder {
public:
    PlantBuilder(Species species, int variant)
        : rng_(deriveSeed(static_cast<std::uint64_t>(species), variant)),
          size_(static_cast<float>(variant) / (kVariants - 1)) {
        shape_.species = species;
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
            case Species::Beech: forestTree(Block::Leaves); break;
            case Species::TallMaple: forestTree(Block::AutumnLeaves); break;
            case Species::TallBirch: tallBirch(); break;
            case Species::Fir: fir(sized(19, 30), sized(4.2F, 5.4F)); break;
            case Species::OldOak: oldOak(); break;
            case Species::OldFir:
                fir(sized(38, 50), sized(6.4F, 7.6F));
                bole(sized(22, 30));
                break;
            case Species::FruitTree:
                shape_.leaves = Block::BirchLeaves;
                stem(0, 0, -1, 4);
                blob(0, 4, 0, sized(2.1F, 2.9F), sized(1.7F, 2.3F));
                break;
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
        (wood ? pillar.wood : pillar.leaves) |= std::uint64_t{1} << (y + PlantShape::kBelow);
        shape_.radius = std::max(shape_.radius, reach);
        shape_.height = std::max(shape_.height, y + 1);
    }

    void stem(int x, int z, int from, int to) {
        for (int y = from; y < to; ++y) put(x, y, z, true);
    }

    void blob(int x, int y, int z, float width, float height, bool wood = false) {
        const auto across = static_cast<int>(width), up = static_cast<int>(height);
        for (int dz = -across; dz <= across; ++dz) {
            for (int dx = -across; dx <= across; ++dx) {
                for (int dy = -up; dy <= up; ++dy) {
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

    /// Draws a limb from the trunk at height `from`, outwards and up. Each block touches the last by a face.
    void limb(int from, int x, int y, int z) {
        const int length = std::abs(x) + std::abs(z) + y - from;
        std::array<int, 3> at{0, from, 0};
        for (int step = 1; step <= length; ++step) {
            const std::array<int, 3> next{x * step / length, from + (y - from) * step / length, z * step / length};
            for (std::size_t axis = 0; axis < at.size(); ++axis) {
                while (at[axis] != next[axis]) {
                    at[axis] += at[axis] < next[axis] ? 1 : -1;
                    put(at[0], at[1], at[2], true);
                }
            }
        }
    }

    /// Draws a bough in each of the four directions, each with its own clump of leaves.
    void boughs(int fork, int height, int reach, float width) {
        for (int quarter = 0; quarter < 4; ++quarter) {
            const int out = reach - rng_.between(0, 1), aside = rng_.between(-reach / 2, reach / 2);
            const int sign = quarter < 2 ? 1 : -1;
            const int x = quarter % 2 == 0 ? out * sign : aside, z = quarter % 2 == 0 ? aside : out * sign;
            const int y = height + rng_.between(-2, 1);
            if (quarter == 0 || reach > 3) limb(fork + rng_.between(-1, 1), x, y, z);
            blob(x, y + 1, z, width, width * 0.6F);
        }
    }

    /// A forest tree has grown up to the light, so its trunk is bare and its crown is wide.
    void forestTree(Block leaves) {
        shape_.leaves = leaves;
        const int trunk = sized(9, 16);
        stem(0, 0, -1, trunk);
        blob(0, trunk + 2, 0, sized(3.8F, 4.9F), sized(2.8F, 3.6F));
        boughs(trunk - 5, trunk - 1, 3, sized(3.1F, 3.9F));
    }

    void tallBirch() {
        shape_.wood = Block::BirchLog;
        shape_.leaves = Block::BirchLeaves;
        const int trunk = sized(13, 19);
        stem(0, 0, -1, trunk);
        blob(0, trunk, 0, sized(3.1F, 3.9F), sized(4.2F, 5.4F));
        for (const int side : {-2, 2}) {
            const int y = trunk - rng_.between(2, 4);
            blob(side, y, rng_.between(-2, 2), 2.5F, 2.4F);
        }
    }

    /// Whorls of branches, each a skirt that is widest at its foot.
    void fir(int height, float width) {
        shape_.leaves = Block::Needles;
        stem(0, 0, -1, height - 4);
        const int lowest = height * 3 / 10;
        for (int under = 1; under <= 2; ++under)
            blob(0, lowest - under, 0, width * 0.62F / static_cast<float>(under), 0.5F);
        for (int y = lowest; y < height; ++y) {
            const float taper = static_cast<float>(height - 1 - y) / static_cast<float>(height - lowest);
            constexpr std::array kSkirt{1.0F, 0.78F, 0.58F};
            blob(0, y, 0, 0.8F + taper * width * kSkirt[(y - lowest) % 3], 0.5F);
        }
    }

    /// A trunk three blocks thick, on buttresses.
    void bole(int height) {
        for (int z = -2; z <= 2; ++z) {
            for (int x = -2; x <= 2; ++x) {
                const int out = x * x + z * z;
                const int top = out <= 1 ? height : out == 2 ? rng_.between(2, 6) : rng_.between(-1, 2);
                if (out <= 4) stem(x, z, -PlantShape::kBelow, top);
            }
        }
    }

    void oldOak() {
        const int trunk = sized(20, 26);
        bole(trunk - 4);
        stem(0, 0, 0, trunk + 4);
        blob(0, trunk + 5, 0, sized(6.0F, 7.4F), 3.9F);
        boughs(trunk - 6, trunk + 1, sized(5, 6), sized(4.6F, 5.4F));
        boughs(trunk - 12, trunk - 5, 7, 3.8F);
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
            all.push_back(PlantBuilder(static_cast<Species>(i / kVariants), i % kVariants).shape());
            all.back().variant = i % kVariants;
        }
        return all;
    }();
    return shapes[static_cast<std::size_t>(species) * kVariants + variant % kVariants];
}

}  // namespace yonder

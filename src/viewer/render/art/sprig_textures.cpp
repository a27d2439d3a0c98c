#include "viewer/render/art/sprig_textures.hpp"

#include <cmath>
#include <glm/glm.hpp>
#include <vector>

#include "viewer/render/art/block_textures.hpp"
#include "viewer/render/art/texels.hpp"
#include "yonder/base/colour.hpp"
#include "yonder/drawable/sprigs.hpp"
#include "yonder/noise/rng.hpp"

namespace yonder {
namespace {

Texel green(float shade, float yellowing = 0) {
    return {toSrgb(shade * (1 + yellowing) / 3), toSrgb(shade / 3), toSrgb(shade * (1 + yellowing / 3) / 3), 128};
}

Texel ownColour(std::uint32_t rgb, float shade = 1) {
    const Pixel pixel = toPixel(fromSrgb(rgb), shade);
    return {pixel[0], pixel[1], pixel[2], 255};
}

/// Paints one card. Places are in texels from its lower left corner, and angles in radians clockwise from up.
class Card {
public:
    Card(SprigKind kind, int form) : rng_(deriveSeed(static_cast<std::uint64_t>(kind), form)) {
        switch (kind) {
            case SprigKind::Grass: blades(17, 9, 27); break;
            case SprigKind::TallGrass: tallGrass(); break;
            case SprigKind::Flowers: flowers(form); break;
            case SprigKind::Fern: fern(); break;
            case SprigKind::Reeds: reeds(); break;
            case SprigKind::Scrub:
                for (int i = 0; i < 5; ++i) twig({kMiddle, 0}, between(-1.0F, 1.0F), 11, 2);
                break;
            case SprigKind::Leaves: leaves(); break;
            case SprigKind::Needles: needles(); break;
        }
    }

    std::array<Texel, kSprigTexels * kSprigTexels> texels{};

private:
    static constexpr float kMiddle = kSprigTexels / 2.0F;

    float between(float low, float high) { return low + (high - low) * rng_.unit(); }

    static glm::vec2 heading(float angle) { return {std::sin(angle), std::cos(angle)}; }

    void dot(glm::vec2 place, Texel texel) {
        const glm::ivec2 at = glm::floor(place);
        if (at == glm::clamp(at, 0, kSprigTexels - 1)) texels[at.y * kSprigTexels + at.x] = texel;
    }

    /// Calls `paint(place, angle, share)` along an arc, and returns its end.
    template <class Paint>
    glm::vec2 arc(glm::vec2 place, float angle, float length, float curl, Paint paint) {
        for (int step = 0; step < static_cast<int>(length); ++step) {
            const float share = static_cast<float>(step) / length;
            paint(place, angle + curl * share * share, share);
            place += heading(angle + curl * share * share);
        }
        return place;
    }

    glm::vec2 blade(float length, float lean) {
        const float x = between(3.0F, kSprigTexels - 3.0F), shade = between(0.8F, 1.25F);
        const float angle = ((x - kMiddle) / kMiddle * 0.2F + between(-0.25F, 0.25F)) * lean;
        return arc({x, 0}, angle, length, angle * 2.2F, [&](glm::vec2 place, float, float share) {
            dot(place, green(shade * (0.72F + 0.62F * share), share * 0.4F));
            if (share < 0.45F) dot(place + glm::vec2(1, 0), green(shade * 0.8F));
        });
    }

    void blades(int count, float shortest, float longest) {
        for (int i = 0; i < count; ++i) blade(between(shortest, longest), 1);
    }

    void tallGrass() {
        blades(11, 10, 25);
        for (int i = 0; i < 4; ++i) {
            const glm::vec2 tip = blade(between(21.0F, 28.0F), 0.6F);
            for (const float up : {0.0F, 1.0F, 2.0F}) dot(tip + glm::vec2(0, up), ownColour(0xB9B26A));
        }
    }

    void flowers(int form) {
        constexpr std::array<std::uint32_t, kTextureVariants> kPetals{0xF4F2EA, 0xF2C632, 0x8E74DA, 0xD9402E};
        constexpr std::array<std::uint32_t, kTextureVariants> kHearts{0xE8B422, 0xC8861A, 0xD8CCF4, 0x3A2420};
        blades(9, 6, 16);
        for (int i = 0; i < 4; ++i) {
            const glm::vec2 tip = blade(between(14.0F, 27.0F), 0.4F);
            for (int petal = 0; petal < 15; ++petal) {
                const glm::ivec2 out(petal % 5 - 2, petal / 5 - 1);
                if (std::abs(out.x) + std::abs(out.y) < 3)
                    dot(tip + glm::vec2(out), ownColour(kPetals[form], between(0.8F, 1.0F)));
            }
            dot(tip, ownColour(kHearts[form]));
        }
    }

    /// A rib, with leaflets that shorten towards its tip.
    void frond(glm::vec2 root, float angle, float length, float curl, float width, float shade) {
        int step = 0;
        arc(root, angle, length, curl, [&](glm::vec2 place, float way, float share) {
            dot(place, green(shade * 0.8F));
            if (++step % 2 == 0 || share < 0.15F) return;
            for (const float side : {-1.15F, 1.15F}) {
                arc(place, way + side, 1.5F + width * (1 - share), 0,
                    [&](glm::vec2 at, float, float out) { dot(at, green(shade * (0.85F + 0.45F * out))); });
            }
        });
    }

    void fern() {
        for (const float angle : {-0.62F, 0.62F, -0.27F, 0.27F, 0.0F}) {
            const float lean = angle + between(-0.08F, 0.08F);
            frond({kMiddle, 0}, lean, 29 - 19 * std::abs(angle), lean * 1.9F, 3.2F, between(0.6F, 0.95F));
        }
    }

    void reeds() {
        for (int i = 0; i < 10; ++i) {
            const glm::vec2 tip = blade(between(16.0F, 29.0F), 0.35F);
            for (int k = 0; k < 6 && i >= 7; ++k) dot(tip + glm::vec2(k & 1, (k >> 1) - 1), ownColour(0x5A3A22));
        }
    }

    // NOLINTNEXTLINE(misc-no-recursion): two forks deep.
    void twig(glm::vec2 root, float angle, float length, int forks) {
        const Texel bark = ownColour(forks == 0 ? 0x9A9458 : 0x7A5C38, between(0.7F, 1.1F));
        const glm::vec2 tip =
            arc(root, angle, length, -angle / 2, [&](glm::vec2 place, float, float) { dot(place, bark); });
        for (int i = 0; i < 2 && forks > 0; ++i) twig(tip, angle + between(-0.9F, 0.9F), length * 0.62F, forks - 1);
    }

    void leaves() {
        for (int i = 0; i < 64; ++i) {
            const glm::vec2 way = heading(between(0.0F, 6.283F));
            const glm::vec2 place = kMiddle + way * std::sqrt(rng_.unit()) * (kMiddle - 3);
            const float shade = between(0.6F, 1.45F);
            for (int k = 0; k < 9; ++k) {
                const glm::ivec2 out(k % 3 - 1, k / 3 - 1);
                if (out.x * out.y != (i % 2 == 0 ? 1 : -1))
                    dot(place + glm::vec2(out), green(shade * (out.y > 0 ? 1.15F : 0.95F)));
            }
        }
    }

    void needles() {
        for (int i = 0; i < 10; ++i) {
            const float angle = (i % 2 == 0 ? 1.0F : -1.0F) * (0.8F + 0.19F * static_cast<float>(i));
            const float length = between(12.0F, 16.0F);
            frond({kMiddle, kMiddle + 4}, angle, length, std::copysign(0.4F, angle), 2.2F, between(0.9F, 1.7F));
        }
    }

    NoiseRng rng_;
};

}  // namespace

gl::Texture makeSprigTextures() {
    std::vector<Texel> texels;
    for (int layer = 0; layer < kSprigKinds * kTextureVariants; ++layer) {
        const Card card(static_cast<SprigKind>(layer / kTextureVariants), layer % kTextureVariants);
        texels.insert(texels.end(), card.texels.begin(), card.texels.end());
    }
    gl::Texture texture = uploadLayers(GL_TEXTURE_2D_ARRAY, GL_SRGB8_ALPHA8, kSprigTexels, texels);
    gl::setSampling(GL_TEXTURE_2D_ARRAY, GL_NEAREST, GL_NEAREST, GL_CLAMP_TO_EDGE);
    return texture;
}

}  // namespace yonder

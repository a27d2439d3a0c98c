#include "support/random_formulas.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "yonder/formula/evaluator.hpp"
#include "yonder/noise/names.hpp"
#include "yonder/noise/simd.hpp"

namespace yonder {
namespace {

using FormulaPlace = RandomFormula::Place;

struct Term {
    std::string text;
    RandomFormula::Meaning at;
    int binding = 9;  ///< How tightly it holds together.

    [[nodiscard]] std::string within(int least) const { return binding < least ? fmt::format("({})", text) : text; }
};

/// Arithmetic in doubles, rounded once, gives what floats give.
float rounded(double value) {
    return std::isnan(value) ? 0 : static_cast<float>(value);
}

float smoothly(float from, float to, float value) {
    const float t = std::clamp(rounded((value - from) / (to - from)), 0.0F, 1.0F);
    return t * t * (3 - 2 * t);
}

struct Infix {
    const char* sign;
    int binding;
    double (*apply)(double, double);
};

// Arithmetic is listed more than once, since truths soon make a formula flat.
constexpr Infix kInfixes[] = {
    {"+", 5, [](double a, double b) { return a + b; }},
    {"-", 5, [](double a, double b) { return a - b; }},
    {"*", 6, [](double a, double b) { return a * b; }},
    {"/", 6, [](double a, double b) { return a / b; }},
    {"<", 4, [](double a, double b) { return a < b ? 1.0 : 0.0; }},
    {">", 4, [](double a, double b) { return a > b ? 1.0 : 0.0; }},
    {"<=", 4, [](double a, double b) { return a <= b ? 1.0 : 0.0; }},
    {">=", 4, [](double a, double b) { return a >= b ? 1.0 : 0.0; }},
    {"==", 4, [](double a, double b) { return a == b ? 1.0 : 0.0; }},
    {"!=", 4, [](double a, double b) { return a != b ? 1.0 : 0.0; }},
    {"and", 2, [](double a, double b) { return a > 0 && b > 0 ? 1.0 : 0.0; }},
    {"or", 1, [](double a, double b) { return a > 0 || b > 0 ? 1.0 : 0.0; }},
    {"%", 6, [](double a, double b) { return a - rounded((std::floor(rounded(a / b)) + 0.0F) * b); }},
};

struct Call {
    const char* name;
    int arguments;
    float (*apply)(float, float, float);
};

constexpr Call kCalls[] = {
    {"abs", 1, [](float a, float, float) { return std::abs(a); }},
    {"floor", 1, [](float a, float, float) { return std::floor(a) + 0.0F; }},
    {"sqrt", 1, [](float a, float, float) { return a > 0 ? std::sqrt(a) : 0; }},
    {"sin", 1, [](float a, float, float) { return formula::operate(formula::Op::Sin, a, 0, 0); }},
    {"cos", 1, [](float a, float, float) { return formula::operate(formula::Op::Cos, a, 0, 0); }},
    {"exp", 1, [](float a, float, float) { return formula::operate(formula::Op::Exp, a, 0, 0); }},
    {"log", 1, [](float a, float, float) { return formula::operate(formula::Op::Log, a, 0, 0); }},
    {"atan2", 2, [](float a, float b, float) { return formula::operate(formula::Op::Angle, a, b, 0); }},
    {"pow", 2, [](float a, float b, float) { return formula::operate(formula::Op::Power, a, b, 0); }},
    {"sign", 1, [](float a, float, float) { return a > 0   ? 1.0F
                                                   : a < 0 ? -1.0F
                                                           : 0.0F; }},
    {"min", 2, [](float a, float b, float) { return std::min(a, b); }},
    {"max", 3,
     [](float a, float b, float c) {
         return std::max({a, b, c});
     }},
    {"clamp", 3, [](float a, float b, float c) { return std::min(std::max(a, b), c); }},
    {"mix", 3, [](float a, float b, float c) { return rounded(a + (b - a) * c); }},
    {"smoothstep", 3, smoothly},
    {"if", 3, [](float a, float b, float c) { return a > 0 ? b : c; }},
    {"terrace", 3,
     [](float value, float step, float riser) {
         const float steps = rounded(value / step), whole = std::floor(steps) + 0.0F;
         return rounded(rounded(whole + smoothly(1 - riser, 1, rounded(steps - whole))) * step);
     }},
};

float noiseAt(const formula::Source& source, const FormulaPlace& place, std::array<float, 3> moves = {}) {
    const auto substeps = [&](int axis) {
        return static_cast<std::int32_t>(std::clamp(moves[axis], -65536.0F, 65536.0F) * 64);
    };
    const std::int64_t x = place.block[0] + source.offsetX, z = place.block[2] + source.offsetZ;
    const Noise noise(source.seed, source.settings, place.spacing);
    return source.flat ? noise.at<2>({x, z}, {substeps(0), substeps(2)})
                       : noise.at<3>({place.block[1], z, x}, {substeps(1), substeps(2), substeps(0)});
}

class TermWriter {
public:
    TermWriter(NoiseRng& rng, const formula::Subject& subject, Position<2> around)
        : rng_(rng), subject_(subject), around_(around) {}

    Term term(int depth) {
        switch (depth == 0 ? 0 : rng_.between(0, 11)) {
            case 0: return leaf();
            case 1: return prefixed(depth);
            case 2: return curved(depth);
            case 3: return noise(depth);
            case 4:
            case 5:
            case 6: return call(depth);
            case 7: return infix(kInfixes[rng_() % std::size(kInfixes)], term(depth - 1), depth);
            default: return infix(kInfixes[rng_() % 4], term(depth - 1), depth);
        }
    }

    Term infix(const Infix& how, const Term& left, int depth) {
        const Term right = term(depth - 1);
        return {fmt::format("{} {} {}", left.within(how.binding + (how.binding == 4 ? 1 : 0)), how.sign,
                            right.within(how.binding + 1)),
                [=](const FormulaPlace& place) { return rounded(how.apply(left.at(place), right.at(place))); },
                how.binding};
    }

    int lets = 0;

private:
    Term number() {
        constexpr float kAwkward[] = {0, 1, 1e30F, 1e-30F};
        const float value = rng_() % 8 == 0 ? kAwkward[rng_() % 4] : rng_.unit() * 2;
        return {fmt::format(fmt::runtime(value < 9 && rng_() % 9 == 0 ? "slider('a', {}, -1, 1)" : "{}"), value),
                [value](const FormulaPlace&) { return value; }};
    }

    Term leaf() {
        const int pick = rng_.between(0, 11),
                  axis = subject_.dimensions == 3 ? rng_.between(0, 2) : 2 * rng_.between(0, 1);
        if (pick < 3 && lets > 0) {
            const int let = rng_.between(0, lets - 1);
            return {fmt::format("_v{}", let), [let](const FormulaPlace& place) { return place.lets[let]; }};
        }
        if (pick == 3)
            return {std::string(1, "xyz"[axis]),
                    [axis](const FormulaPlace& place) { return static_cast<float>(place.block[axis]); }};
        if (pick == 4) return distance();
        if (pick == 5 && !subject_.inputs.empty())
            return {std::string(subject_.inputs[0].name), [](const FormulaPlace& place) { return place.input; }};
        if (pick < 8)
            return {"noise", [source = *subject_.noise](const FormulaPlace& place) { return noiseAt(source, place); }};
        return pick < 10 ? number() : noise(0);
    }

    Term distance() {
        const Position<2> from{around_[0] + rng_.between(-99, 99), around_[1] + rng_.between(-99, 99)};
        return {fmt::format("distance({}, {}) / 64", from[0], from[1]),
                [from](const FormulaPlace& place) {
                    const auto x = static_cast<float>(place.block[0] - from[0]),
                               z = static_cast<float>(place.block[2] - from[1]);
                    return std::sqrt(x * x + z * z) / 64;
                },
                6};
    }

    Term prefixed(int depth) {
        const Term inner = term(depth - 1);
        if (rng_() % 3 == 0)
            return {"not " + inner.within(3),
                    [inner](const FormulaPlace& place) { return inner.at(place) > 0 ? 0.0F : 1.0F; }, 3};
        return {fmt::format("-{}", inner.within(7)), [inner](const FormulaPlace& place) { return -inner.at(place); },
                7};
    }

    Term call(int depth) {
        const Call& function = kCalls[rng_() % std::size(kCalls)];
        std::array<RandomFormula::Meaning, 3> arguments;
        arguments.fill([](const FormulaPlace&) { return 0.0F; });
        std::string text = function.name;
        for (int i = 0; i < function.arguments; ++i) {
            const Term argument = term(depth - 1);
            text += (i == 0 ? "(" : rng_() % 9 == 0 ? ",  # and\n  " : ", ") + argument.text;
            arguments[i] = argument.at;
        }
        return {text + ")", [function, arguments](const FormulaPlace& place) {
                    return function.apply(arguments[0](place), arguments[1](place), arguments[2](place));
                }};
    }

    Term curved(int depth) {
        const Term inner = term(depth - 1);
        std::vector<formula::Spline::Point> points(rng_.between(2, 4));
        std::string list;
        float x = -1.2F;
        for (auto& point : points) {
            point = {x += 0.1F + rng_.unit(), toSigned(rng_())};
            list += fmt::format("[{}, {}], ", point.x, point.y);
        }
        return {fmt::format("curve({}, [{}])", inner.text, list),
                [inner, spline = formula::Spline(points)](const FormulaPlace& place) {
                    return spline.at(inner.at(place));
                }};
    }

    Term noise(int depth) {
        if (octaves_ > formula::kMaxTotalOctaves - 10) return number();
        const std::size_t basis = rng_() % kBasisNames.size(), fractal = rng_() % kFractalNames.size();
        const int seed = rng_.between(-1, 1);
        const bool flat = rng_() % 3 == 0;
        const formula::Source source{formula::seedOfCall(subject_.seed, static_cast<Basis>(basis), seed),
                                     {static_cast<Basis>(basis), static_cast<Fractal>(fractal), rng_.between(1, 3),
                                      3 + rng_.unit() * 90, 2, 0.6F, rng_() % 6 == 0 ? 20.0F : 0.0F},
                                     0,
                                     rng_.between(0, 1) * -70,
                                     flat || subject_.dimensions == 2};
        const NoiseSettings& settings = source.settings;
        octaves_ += settings.octaves * 2 + (settings.warp > 0 ? 4 : 0);
        std::string text = fmt::format(
            "{}({}, octaves = {}, fractal = {}, persistence = 0.6, warp = {}, offset_z = {}, seed = {}, flat = {}",
            kBasisNames[basis], settings.wavelength, settings.octaves, kFractalNames[fractal], settings.warp,
            source.offsetZ, seed, flat);
        std::array<RandomFormula::Meaning, 3> moves;
        for (int axis = 0; axis < 3; ++axis) {
            if (depth == 0 || rng_() % 3 == 0 || (axis == 1 && source.flat)) continue;
            const Term move = term(depth - 1);
            text += fmt::format(", d{} = {} * 32", "xyz"[axis], move.within(6));
            moves[axis] = move.at;
        }
        return {text + ")", [source, moves](const FormulaPlace& place) {
                    const auto along = [&](int axis) { return moves[axis] ? moves[axis](place) * 32 : 0; };
                    return noiseAt(source, place, {along(0), along(1), along(2)});
                }};
    }

    NoiseRng& rng_;
    const formula::Subject& subject_;
    Position<2> around_;
    int octaves_ = 0;
};

/// The first path on which a machine does not give `expected`, or nothing.
std::string pathThatDiffers(const formula::Evaluator& machine, const formula::Box& box, std::span<const float> input,
                            const std::vector<float>& expected, bool isFlat) {
    std::array<std::vector<std::int32_t>, 2> offsets;
    for (int i = 0; i < box.size[0] * box.size[2]; ++i) {
        offsets[0].push_back(static_cast<std::int32_t>(i % box.size[0] * box.step * kSubsteps));
        offsets[1].push_back(static_cast<std::int32_t>(i / box.size[0] * box.step * kSubsteps));
    }
    const auto differs = [&](const auto& places) {
        std::vector<float> found(expected.size(), NAN);
        machine.run(places, {&input, 1}, found);
        return !std::equal(found.begin(), found.end(), expected.begin(),
                           [](float a, float b) { return bitsOf(a) == bitsOf(b); });
    };
    for (const SimdTarget target : availableSimdTargets()) {
        const ScopedSimdTarget scope(target);
        if (differs(box)) return fmt::format("a box on {}", simdName(target));
        if (isFlat && differs(Points<2>{{box.first[0], box.first[2]}, {offsets[0], offsets[1]}}))
            return fmt::format("points on {}", simdName(target));
    }
    return "";
}

}  // namespace

RandomFormula::RandomFormula(NoiseRng& rng, const formula::Subject& subject, Position<2> around) {
    TermWriter writer(rng, subject, around);
    for (const int lets = rng.between(0, 3); writer.lets < lets; ++writer.lets) {
        const Term let = writer.term(2);
        text += fmt::format("let _v{} = {}{}", writer.lets, let.text, rng() % 2 == 0 ? "\n" : "  # 50% & \"é\"\n");
        lines.push_back(let.at);
    }
    const Term result = writer.infix(kInfixes[rng() % 3], writer.term(3), 3);
    text += result.within(6) + " * 0.25";
    lines.emplace_back([result](const Place& place) { return std::clamp(result.at(place) * 0.25F, -1.0F, 1.0F); });
}

float RandomFormula::at(Place place) const {
    for (const Meaning& line : lines) place.lets.push_back(line(place));
    return place.lets.back();
}

FormulaTrial tryRandomFormula(int index) {
    NoiseRng rng(deriveSeed(24, index));
    const bool isFlat = index % 2 == 0;
    const std::int64_t far = index / 2 % 2 * 1'000'000'000'000'000'000;
    formula::Subject subject{
        "trial", "", isFlat ? 2 : 3, rng(), formula::Source{rng(), {.octaves = 2}, 5, 0, isFlat}, {{"ground"}}};
    const RandomFormula random(rng, subject, {far, -far});
    subject.text = random.text;
    const formula::Program program = formula::compile(subject, {});

    // Some are longer than a batch along one axis.
    formula::Box box{
        {far - 40, -9, -far - 3}, {7, isFlat ? 1 : 5, 3}, std::int64_t{1} << rng.between(0, 1) * rng.between(0, 4)};
    box.size[isFlat ? 2 * rng.between(0, 1) : rng.between(0, 2)] = index % 5 == 0 ? 70 : 9;
    std::vector<float> input, expected;
    for (int z = 0; z < box.size[2]; ++z) {
        for (int x = 0; x < box.size[0]; ++x) {
            input.push_back(toSigned(rng()));
            for (int y = 0; y < box.size[1]; ++y) {
                const Position<3> block{box.first[0] + x * box.step, box.first[1] + y * box.step,
                                        box.first[2] + z * box.step};
                expected.push_back(random.at({block, box.step, input.back()}));
            }
        }
    }
    const std::string path = pathThatDiffers({program.graph, program.result, box.step}, box, input, expected, isFlat);
    const std::size_t count = expected.size();
    expected.erase(std::unique(expected.begin(), expected.end()), expected.end());
    return {path.empty() ? "" : fmt::format("trial {} differs for {}:\n{}", index, path, random.text),
            expected.size() * 2 > count};
}

}  // namespace yonder

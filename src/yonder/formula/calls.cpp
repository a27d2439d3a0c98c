#include <fmt/format.h>

#include <algorithm>

#include "yonder/base/text.hpp"
#include "yonder/formula/parser.hpp"
#include "yonder/noise/names.hpp"

namespace yonder::formula {
namespace {

constexpr Function kFunctions[] = {
    {"perlin", "wavelength", "Smooth hills and hollows."},
    {"simplex", "wavelength", "The same on triangles: finer, and stronger."},
    {"value", "wavelength", "A blend of random heights, with a squarish look."},
    {"white", "wavelength", "One flat value for each square."},
    {"cellular", "wavelength",
     "The distance to the nearest of some scattered points: -1 at it, and 1 a wavelength away."},
    {"cellular_edge", "wavelength",
     "The distance to the edge of that point's cell: -1 on it, and 1 half a wavelength in."},
    {"cellular_value", "wavelength", "One flat value for each of those cells."},
    {"abs", "v", "v without its sign. It turns a noise's zeros into creases."},
    {"min", "a, b, ...", "The least."},
    {"max", "a, b, ...", "The greatest."},
    {"clamp", "v, low, high", "v, but no less than low and no more than high."},
    {"mix", "a, b, share", "a where share is 0, b where it is 1, and a blend between."},
    {"smoothstep", "from, to, v", "0 where v is at from, 1 where it is at to, and an S between. Either may be larger."},
    {"if", "condition, then, else", "then where the condition is over 0, and otherwise else."},
    {"floor", "v", "v rounded down."},
    {"sqrt", "v", "The square root, or 0 if there is none."},
    {"sin", "radians", "A wave that repeats every 6.28."},
    {"cos", "radians", "The same, a quarter of a wave on."},
    {"tan", "radians", "sin over cos."},
    {"atan2", "z, x", "The angle of that point from the x axis, from -pi to pi."},
    {"pow", "v, power", "The same as v ^ power."},
    {"exp", "v", "e to the power v."},
    {"log", "v", "The natural logarithm, or 0 if v is negative."},
    {"sign", "v", "-1, 0 or 1."},
    {"terrace", "v, step, riser", "v in flat steps. The riser, 0.25 if left out, is the share of each that climbs."},
    {"curve", "v, [[x, y], [x, y], ...]", "A smooth curve through 2 to 16 points, level past its ends."},
    {"distance", "X, Z", "How many blocks away that place on the map is."},
    {"slider", "\"name\", value, low, high", "A number that has a slider in the editor."},
};

struct SimpleFunction {
    std::string_view name;
    std::size_t least, most;  ///< How many arguments it takes.
    Op op = Op::Constant;     ///< Its operation, or Constant if it is made of several.
    int cost = 1;             ///< How many operations it counts as.
};

constexpr SimpleFunction kSimpleFunctions[] = {
    {"abs", 1, 1, Op::Abs},
    {"floor", 1, 1, Op::Floor},
    {"sqrt", 1, 1, Op::Sqrt},
    {"sin", 1, 1, Op::Sin},
    {"cos", 1, 1, Op::Cos},
    {"min", 2, SIZE_MAX, Op::Min},
    {"max", 2, SIZE_MAX, Op::Max},
    {"clamp", 3, 3, Op::Clamp},
    {"mix", 3, 3, Op::Mix},
    {"if", 3, 3, Op::If},
    {"terrace", 2, 3},
    {"smoothstep", 3, 3, Op::SmoothStep},
    {"distance", 2, 2},
    {"tan", 1, 1, Op::Constant, 3},
    {"sign", 1, 1},
    {"pow", 2, 2, Op::Constant, kOperationsPerSeries},
    {"exp", 1, 1, Op::Exp, kOperationsPerSeries},
    {"log", 1, 1, Op::Log, kOperationsPerSeries},
    {"atan2", 2, 2, Op::Angle, kOperationsPerSeries},
};

/// The names that other languages use for these functions, to suggest the right one.
constexpr std::pair<std::string_view, std::string_view> kOtherNames[] = {
    {"lerp", "mix"},        {"select", "if"},        {"spline", "curve"},    {"saturate", "clamp"}, {"round", "floor"},
    {"length", "distance"}, {"voronoi", "cellular"}, {"worley", "cellular"}, {"noise", "perlin"},   {"fbm", "perlin"},
    {"ln", "log"},          {"atan", "atan2"},       {"sgn", "sign"},
};

std::string adviceFor(std::string_view unknown) {
    if (unknown == "mod" || unknown == "fmod") return "; write a % b";
    if (unknown == "ridged" || unknown == "billow") return fmt::format("; write perlin(100, fractal = {})", unknown);
    for (const auto& [theirs, ours] : kOtherNames) {
        if (theirs == unknown) return fmt::format("; did you mean '{}'?", ours);
    }
    std::vector<std::string_view> names;
    for (const Function& function : kFunctions) names.push_back(function.name);
    return suggestion(unknown, names);
}

}  // namespace

std::span<const Function> functions() {
    return kFunctions;
}

Parser::Value Parser::call(const Token& word) {
    const std::string_view name = textOf(word);
    const auto* function = std::find_if(std::begin(kFunctions), std::end(kFunctions),
                                        [&](const Function& known) { return known.name == name; });
    if (function == std::end(kFunctions))
        refuse(word.extent, fmt::format("there is no function '{}'{}", printable(name), adviceFor(name)));
    const Token& opening = take();
    const auto basis =
        static_cast<std::size_t>(std::find(kBasisNames.begin(), kBasisNames.end(), name) - kBasisNames.begin());
    if (textOf(peek()) == ")") refuse(word.extent, fmt::format("write {}({})", name, function->arguments));
    const Value value = basis < kBasisNames.size() ? noise(static_cast<Basis>(basis), word)
                        : name == "curve"          ? curve()
                        : name == "slider"         ? slider()
                                                   : simpleCall(word, *function);
    close(opening, "')'");
    return value;
}

Parser::Value Parser::simpleCall(const Token& word, const Function& function) {
    const SimpleFunction& simple =
        *std::find_if(std::begin(kSimpleFunctions), std::end(kSimpleFunctions),
                      [&](const SimpleFunction& known) { return known.name == function.name; });
    const Token& opening = tokens_[next_ - 1];
    std::vector<Value> arguments{expression()};
    std::vector<std::size_t> commas;
    while (accept(",")) {
        commas.push_back(next_ - 1);
        arguments.push_back(expression());
    }
    if (textOf(peek()) != ")") close(opening, "an operator, ',' or ')'");
    // If the call would still be valid with one argument fewer, 0,5 was probably meant as one number.
    const std::vector<LikelyTypo> doubtful =
        arguments.size() > simple.least ? decimalCommas(commas) : std::vector<LikelyTypo>();
    if (arguments.size() > simple.most && !doubtful.empty()) refuse(doubtful[0].extent, doubtful[0].cause);
    if (shared_.open.size() == 1)
        shared_.program.slips.insert(shared_.program.slips.end(), doubtful.begin(), doubtful.end());
    if (arguments.size() < simple.least || arguments.size() > simple.most) {
        refuse(word.extent,
               fmt::format("this has {} {}; write {}({})", arguments.size(),
                           arguments.size() == 1 ? "argument" : "arguments", simple.name, function.arguments));
    }
    const bool folds = simple.most == SIZE_MAX;
    addCost(word.extent, folds ? static_cast<int>(arguments.size()) - 1 : simple.cost);
    if (simple.op == Op::If) return choice(arguments);
    if (simple.op == Op::Constant) return {composed(simple.name, arguments), {}};
    if (folds) return {fold(simple.op, arguments), {}};
    Operands operands = kNoOperands;
    for (std::size_t i = 0; i < arguments.size(); ++i) operands[i] = numberOf(arguments[i]);
    return {graph_.apply(simple.op, operands[0], operands[1], operands[2]), {}};
}

/// Finds commas that are probably decimal commas. `commas` holds the indices of their tokens.
std::vector<LikelyTypo> Parser::decimalCommas(std::span<const std::size_t> commas) const {
    std::vector<LikelyTypo> slips;
    for (const std::size_t comma : commas) {
        const Token &whole = tokens_[comma - 1], &fraction = tokens_[comma + 1];
        const Extent both{whole.extent.first, fraction.extent.end};
        if (both.in(subject_.text).find_first_not_of("0123456789,") != std::string_view::npos) continue;
        slips.push_back(
            {both,
             fmt::format("{0},{1} reads as two numbers; write {0}.{1} for one, or put a space after the comma",
                         printable(textOf(whole)), printable(textOf(fraction))),
             fraction.extent.first, " "});
    }
    return slips;
}

/// Builds a function that is made of more than one operation.
NodeId Parser::composed(std::string_view name, std::span<const Value> arguments) {
    if (name == "terrace") return terrace(arguments);
    if (name == "distance") return distance(arguments);
    const NodeId v = numberOf(arguments[0]);
    if (name == "pow") return power(v, numberOf(arguments[1]));
    if (name == "tan") {
        const NodeId sine = graph_.apply(Op::Sin, v);
        return graph_.apply(Op::Divide, sine, graph_.apply(Op::Cos, v));
    }
    const NodeId zero = graph_.constant(0), isPositive = graph_.apply(Op::Less, zero, v);
    return graph_.apply(Op::Subtract, isPositive, graph_.apply(Op::Less, v, zero));
}

NodeId Parser::power(NodeId base, NodeId exponent) {
    const bool isSquare = graph_[exponent].op == Op::Constant && graph_[exponent].value == 2;
    return isSquare ? graph_.apply(Op::Multiply, base, base) : graph_.apply(Op::Power, base, exponent);
}

/// The remainder has the sign of `b`, so that a pattern repeats across zero.
NodeId Parser::remainder(NodeId a, NodeId b) {
    const NodeId times = graph_.apply(Op::Floor, graph_.apply(Op::Divide, a, b));
    return graph_.apply(Op::Subtract, a, graph_.apply(Op::Multiply, times, b));
}

NodeId Parser::fold(Op op, std::span<const Value> arguments) {
    NodeId node = numberOf(arguments[0]);
    for (const Value& next : arguments.subspan(1)) node = graph_.apply(op, node, numberOf(next));
    return node;
}

Parser::Value Parser::choice(std::span<const Value> arguments) {
    const Value &then = arguments[1], &otherwise = arguments[2];
    if (then.isBlock != otherwise.isBlock)
        refuse((then.isBlock ? otherwise : then).extent, "this is a number, and the other choice is a block");
    return {graph_.apply(Op::If, numberOf(arguments[0]), then.node, otherwise.node), {}, then.isBlock};
}

NodeId Parser::terrace(std::span<const Value> arguments) {
    const NodeId one = graph_.constant(1), step = numberOf(arguments[1]);
    const NodeId riser = arguments.size() == 3 ? numberOf(arguments[2]) : graph_.constant(0.25F);
    const NodeId steps = graph_.apply(Op::Divide, numberOf(arguments[0]), step), whole = graph_.apply(Op::Floor, steps);
    const NodeId tread = graph_.apply(Op::Subtract, one, riser);
    const NodeId climb = graph_.apply(Op::SmoothStep, tread, one, graph_.apply(Op::Subtract, steps, whole));
    return graph_.apply(Op::Multiply, graph_.apply(Op::Add, whole, climb), step);
}

NodeId Parser::distance(std::span<const Value> arguments) {
    constexpr double kFurthest = 4e18;
    Position<2> place{};
    std::array<NodeId, 2> squares{};
    for (std::size_t i = 0; i < place.size(); ++i) {
        const double number = fixed(arguments[i], i == 0 ? "X" : "Z", -kFurthest, kFurthest);
        place[i] = arguments[i].whole.value_or(static_cast<std::int64_t>(std::floor(number)));
        const NodeId away = graph_.coordinate(i == 0 ? Op::X : Op::Z, place[i]);
        squares[i] = graph_.apply(Op::Multiply, away, away);
    }
    shared_.program.places.push_back(place);
    return graph_.apply(Op::Sqrt, graph_.apply(Op::Add, squares[0], squares[1]));
}

Parser::Value Parser::curve() {
    constexpr std::size_t kMostPoints = 16;
    constexpr double kLargest = 1e9;
    constexpr std::string_view kList = "a list of points, such as [[-1, 0], [1, 1]],";
    const NodeId x = numberOf(expression());
    expect(",", fmt::format("',' and {}", kList));
    const Token& opening = peek();
    expect("[", kList);
    std::vector<Spline::Point> points;
    do {
        if (!points.empty() && textOf(peek()) == "]") break;
        const Token& start = peek();
        expect("[", "a point, such as [0, 1],");
        const auto across = static_cast<float>(fixed(expression(), "a point's x", -kLargest, kLargest));
        expect(",", "','");
        const auto up = static_cast<float>(fixed(expression(), "a point's y", -kLargest, kLargest));
        close(start, "']'");
        if (!points.empty() && across <= points.back().x)
            refuse(since(start.extent), "the points must be in order of rising x");
        points.push_back({across, up});
    } while (accept(","));
    close(opening, "',' or ']'");
    if (points.size() < 2 || points.size() > kMostPoints)
        refuse(since(opening.extent), fmt::format("a curve must have 2 to {} points", kMostPoints));
    addCost(opening.extent, static_cast<int>(points.size()));
    return {graph_.curve(x, Spline(points)), {}};
}

Parser::Value Parser::slider() {
    constexpr double kLargest = 1e9;
    if (peek().kind != Token::Kind::Text) refuseNext("a name in quotation marks");
    const std::string_view quoted = textOf(take());
    bool whole = true;
    std::array<Value, 3> values{};
    std::array<double, 3> numbers{};
    for (std::size_t i = 0; i < values.size(); ++i) {
        constexpr std::array<std::string_view, 3> kNames{"the slider's value", "its low end", "its high end"};
        expect(",", fmt::format("',' and {}", kNames[i]));
        const std::size_t digits = next_ + (textOf(peek()) == "-" ? 1 : 0);
        values[i] = expression();
        if (next_ != digits + 1 || tokens_[digits].kind != Token::Kind::Number)
            refuse(values[i].extent, fmt::format("{} must be a plain number", kNames[i]));
        numbers[i] = fixed(values[i], kNames[i], -kLargest, kLargest);
        whole = whole && textOf(tokens_[digits]).find('.') == std::string::npos && numbers[i] == std::floor(numbers[i]);
    }
    const auto [value, low, high] = numbers;
    if (low >= high) refuse(since(values[1].extent), "the low end must be under the high end");
    if (shared_.open.size() == 1) {
        // If the user typed a value outside the range, the range is widened to include it.
        shared_.program.sliders.push_back({std::string(quoted.substr(1, quoted.size() - 2)), value,
                                           std::min(low, value), std::max(high, value), whole && high - low > 2,
                                           values[0].extent});
    }
    return values[0];
}

}  // namespace yonder::formula

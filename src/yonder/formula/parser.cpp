#include "yonder/formula/parser.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include <numbers>
#include "yonder/base/text.hpp"

namespace yonder::formula {
namespace {

using Kind = Token::Kind;

struct Operator {
    std::string_view sign;
    int precedence;
    Op op;
    bool swapped = false;
};

constexpr int kNotPrecedence = 3, kComparisonPrecedence = 4, kUnaryPrecedence = 7, kPowerPrecedence = 8;
constexpr Operator kOperators[] = {
    {"or", 1, Op::Or},
    {"and", 2, Op::And},
    {"<", 4, Op::Less},
    {">", 4, Op::Less, true},
    {"<=", 4, Op::AtMost},
    {"==", 4, Op::Equal},
    {"!=", 4, Op::Unequal},
    {">=", 4, Op::AtMost, true},
    {"+", 5, Op::Add},
    {"-", 5, Op::Subtract},
    {"*", 6, Op::Multiply},
    {"/", 6, Op::Divide},
    {"%", 6, Op::Divide},
    {"||", 1, Op::Or},
    {"&&", 2, Op::And},
    {"^", kPowerPrecedence, Op::Power},
    {"**", kPowerPrecedence, Op::Power},
};

const Operator* operatorOf(std::string_view sign) {
    for (const Operator& known : kOperators) {
        if (known.sign == sign) return &known;
    }
    return nullptr;
}

constexpr const char* kLeadingOperatorAdvice = "to carry a line on, put the operator at the end of the line before";

/// Advice for symbols that people know from other languages.
constexpr std::pair<std::string_view, std::string_view> kAdvice[] = {
    {"&", "write && or 'and'"},
    {"|", "write || or 'or'"},
    {"?", "write if(condition, then, else)"},
    {"//", "a comment starts with #"},
    {"\"", "it needs another at the end of the name"},
    {"'", "it needs another at the end of the name"},
    {"\xE2\x80\x9C", "use straight quotation marks"},
    {"\xE2\x88\x92", "use a plain minus"},
};

/// Returns the tokens without comments, and without the line ends that come inside brackets or after an operator.
std::vector<Token> codeOf(std::string_view text) {
    std::vector<Token> code;
    int brackets = 0;
    bool goesOn = true;
    for (const Token& token : tokensOf(text)) {
        const std::string_view sign = token.extent.in(text);
        if (token.kind == Kind::Comment || (token.kind == Kind::LineEnd && (brackets > 0 || goesOn))) continue;
        brackets += sign == "(" || sign == "[" ? 1 : sign == ")" || sign == "]" ? -1 : 0;
        goesOn = token.kind == Kind::LineEnd || sign == "=" || operatorOf(sign) != nullptr;
        code.push_back(token);
    }
    return code;
}

}  // namespace

Parser::Parser(const Subject& subject, Compilation& shared)
    : subject_(subject), shared_(shared), graph_(shared.program.graph), tokens_(codeOf(subject.text)) {}

const Token& Parser::peek(std::size_t ahead) const {
    return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
}

const Token& Parser::take() {
    return tokens_[peek().kind == Kind::End ? next_ : next_++];
}

bool Parser::accept(std::string_view text) {
    if (textOf(peek()) != text) return false;
    take();
    return true;
}

void Parser::expect(std::string_view sign, std::string_view wanted) {
    if (!accept(sign)) refuseNext(wanted);
}

void Parser::close(const Token& opening, std::string_view wanted) {
    if (accept(textOf(opening) == "(" ? ")" : "]")) return;
    const bool isOnALaterLine =
        Extent{since({}).end, peek().extent.first}.in(subject_.text).find('\n') != std::string::npos;
    if (peek().kind == Kind::End || (isOnALaterLine && peek().kind != Kind::Invalid))
        refuse(opening.extent, "this bracket is not closed");
    refuseNext(wanted);
}

void Parser::endLine() {
    if (peek().kind != Kind::LineEnd && peek().kind != Kind::End) refuseNext("an operator");
    take();
}

void Parser::refuse(Extent where, const std::string& why) const {
    throw Mistake(subject_, where, why);
}

void Parser::refuseNext(std::string_view wanted) const {
    const Token& token = peek();
    const std::string_view text = textOf(token);
    if (token.kind == Kind::End || token.kind == Kind::LineEnd || (text == "let" && next_ > 0)) {
        const Token& last = tokens_[next_ - 1];
        refuse(last.extent, fmt::format("{} must follow '{}'", wanted, printable(textOf(last))));
    }
    for (const auto& [stray, advice] : kAdvice) {
        if (text == stray) refuse(token.extent, fmt::format("{} cannot be used here; {}", text, advice));
    }
    refuse(token.extent, fmt::format("there must be {} here, not '{}'{}", wanted, printable(text),
                                     text == "=" ? "; to compare, write ==" : ""));
}

void Parser::addCost(Extent where, int operations, int octaves) {
    Program& program = shared_.program;
    if ((program.operations += operations) > kMaxOperations)
        refuse(where, fmt::format("there are too many operations; the limit is {}", kMaxOperations));
    if ((program.octaves += octaves) > kMaxTotalOctaves) {
        refuse(where,
               fmt::format("there are too many octaves; the limit is {}, where a cellular one counts as {}, a warp "
                           "as {} and a layer as {}",
                           kMaxTotalOctaves, kOctavesPerCellular, kOctavesPerWarp, kOctavesPerLayer));
    }
}

void Parser::enterNesting(Extent where) {
    if (++shared_.depth > kMaxDepth)
        refuse(where, fmt::format("this is nested too deeply; the limit is {} levels", kMaxDepth));
}

NodeId Parser::numberOf(const Value& value) const {
    if (value.isBlock) refuse(value.extent, "this is a block, and a number is needed; blocks go with ==, != and if");
    return value.node;
}

double Parser::fixed(const Value& value, std::string_view name, double low, double high) const {
    const Node& node = graph_[numberOf(value)];
    if (node.op != Op::Constant)
        refuse(value.extent, fmt::format("{} must be the same everywhere: a number, or a slider", name));
    const double number = value.whole ? static_cast<double>(*value.whole) : node.value;
    if (number < low || number > high)
        refuse(value.extent, fmt::format("{} is {}; it must be {} to {}", name, node.value, low, high));
    return number;
}

std::int64_t Parser::fixedWhole(const Value& value, std::string_view name, std::int64_t low, std::int64_t high) const {
    const double number = fixed(value, name, static_cast<double>(low), static_cast<double>(high));
    if (number != std::floor(number))
        refuse(value.extent, fmt::format("{} is {}; it must be a whole number", name, static_cast<float>(number)));
    return value.whole.value_or(static_cast<std::int64_t>(number));
}

NodeId Parser::read() {
    if (peek().kind == Kind::End) return subject_.noise ? graph_.noise(*subject_.noise) : graph_.input(0);
    shared_.open.push_back(subject_.name);
    while (accept("let")) let();
    const NodeId node = result();
    if (shared_.open.size() == 1) noteUnusedLets(node);
    shared_.open.pop_back();
    return node;
}

void Parser::noteUnusedLets(NodeId result) {
    for (const Extent where : unusedLets_) {
        const std::string_view name = where.in(subject_.text);
        shared_.program.unusedLets.emplace_back(name);
        if (graph_[result].varies != Varies::Never || graph_[lets_.at(name).node].varies == Varies::Never) continue;
        std::string marks = "_";
        while (subject_.text.find(marks + std::string(name)) != std::string_view::npos) marks += '_';
        shared_.program.slips.push_back(
            {where,
             fmt::format("'{}' is never used, so the result is the same everywhere; use it in the last line",
                         printable(name)),
             where.first, marks});
    }
}

void Parser::let() {
    if (peek().kind != Kind::Word) refuseNext("a name");
    const Token& word = take();
    const std::string_view name = textOf(word);
    if (lets_.contains(name)) refuse(word.extent, fmt::format("'{}' is given twice; rename one", printable(name)));
    if (lets_.size() == kMaxLets)
        refuse(word.extent, fmt::format("there are too many lets; the limit is {}", kMaxLets));
    expect("=", "'='");
    const Value value = expression();
    lets_.emplace(name, value);
    if (!name.starts_with('_')) unusedLets_.push_back(word.extent);
    if (shared_.open.size() == 1) shared_.program.lets.push_back({std::string(name), value.node, value.isBlock});
    endLine();
    if (peek().kind == Kind::End)
        refuse(word.extent, fmt::format("the result is missing; add a last line, such as '{}'", printable(name)));
}

NodeId Parser::result() {
    if (peek().kind == Kind::Word && textOf(peek(1)) == "=")
        refuse(peek().extent, fmt::format("write 'let {} = ...' to give something a name", printable(textOf(peek()))));
    if (peek().kind == Kind::Word && peek(1).kind == Kind::Word && textOf(peek(2)) == "=")
        refuse(peek().extent, "a line that gives something a name starts with 'let'");
    if (textOf(peek()) == "return" && !lets_.contains("return"))
        refuse(peek().extent, "the last line is the result, and needs no 'return'");
    const Value value = expression();
    endLine();
    if (peek().kind != Kind::End) {
        refuse(peek().extent, operatorOf(textOf(peek())) != nullptr
                                  ? kLeadingOperatorAdvice
                                  : "only the last line is the result; start the line before this with 'let NAME ='");
    }
    if (!subject_.noise) {
        if (!value.isBlock) refuse(value.extent, "the result must be a block, such as if(slope > 1, stone, block)");
        return value.node;
    }
    if (graph_[value.node].op == Op::Noise) return value.node;  // A noise is already within -1 to 1.
    return graph_.apply(Op::Clamp, value.node, graph_.constant(-1), graph_.constant(1));
}

Parser::Value Parser::expression(int leastPrecedence) {
    Value value = operand();
    for (bool compared = false;;) {
        const Operator* next = operatorOf(textOf(peek()));
        if (next == nullptr || next->precedence < leastPrecedence) return value;
        if (std::exchange(compared, next->precedence == kComparisonPrecedence) && compared)
            refuse(peek().extent, "comparisons cannot be chained; write a < b and b < c");
        const Token& sign = take();
        // Powers group from the right, so each one adds a level of nesting.
        const bool nests = next->precedence == kPowerPrecedence;
        if (nests) enterNesting(sign.extent);
        value = combine(value, sign, expression(nests ? kPowerPrecedence : next->precedence + 1));
        if (nests) --shared_.depth;
    }
}

Parser::Value Parser::combine(const Value& left, const Token& sign, const Value& right) {
    const Operator& how = *operatorOf(textOf(sign));
    addCost(sign.extent, how.op == Op::Power ? kOperationsPerSeries : 1);
    const bool ofBlocks = left.isBlock && right.isBlock && (how.op == Op::Equal || how.op == Op::Unequal);
    const NodeId a = ofBlocks ? left.node : numberOf(left), b = ofBlocks ? right.node : numberOf(right);
    if (how.sign == "%") return {remainder(a, b), since(left.extent)};
    if (how.op == Op::Power) return {power(a, b), since(left.extent)};
    return {how.swapped ? graph_.apply(how.op, b, a) : graph_.apply(how.op, a, b), since(left.extent)};
}

Parser::Value Parser::operand() {
    const Token& first = peek();
    if (first.kind == Kind::Number) return literal();
    if (first.kind == Kind::Word && textOf(peek(1)) != "(") return name(take());

    enterNesting(first.extent);
    Value value{};
    if (first.kind == Kind::Word) {
        value = call(take());
    } else if (accept("(")) {
        value = expression();
        close(first, "an operator or ')'");
    } else if (accept("-")) {
        value = expression(kUnaryPrecedence);
        if (graph_[value.node].op != Op::Constant) addCost(first.extent, 1);
        value.node = graph_.apply(Op::Negate, numberOf(value));
        if (value.whole) value.whole = -*value.whole;
    } else if (accept("not") || accept("!")) {
        addCost(first.extent, 1);
        value.node =
            graph_.apply(Op::Not, numberOf(expression(textOf(first) == "!" ? kUnaryPrecedence : kNotPrecedence)));
    } else if (operatorOf(textOf(first)) != nullptr && next_ > 0 && tokens_[next_ - 1].kind == Kind::LineEnd) {
        refuse(first.extent, kLeadingOperatorAdvice);
    } else {
        refuseNext("a value");
    }
    --shared_.depth;
    value.extent = since(first.extent);
    return value;
}

Parser::Value Parser::literal() {
    constexpr float kLargest = 1e30F;
    const Token& token = take();
    Value value{NodeId::None, token.extent};
    try {
        const float number = parseFloat("the number", textOf(token), 0, kLargest);
        value.node = graph_.constant(number);
        if (number > 0x1p24F - 1 && number < 0x1p63F) value.whole = parseInteger("", textOf(token), 0, INT64_MAX);
    } catch (const InputError&) {
        if (value.node != NodeId::None) return value;  // It is a number, but not a whole one.
        const std::string_view text = textOf(token);
        const bool endsInAName = text.back() > '9' && text.back() != 'f';
        refuse(token.extent, fmt::format("'{}' is not a number up to {}{}", printable(text), kLargest,
                                         endsInAName ? "; to multiply, write *" : ""));
    }
    return value;
}

/// Looks up a name. A `let` is tried first, so that a name that a later version adds cannot change a saved formula.
Parser::Value Parser::name(const Token& word) {
    const std::string_view text = textOf(word);
    if (const auto let = lets_.find(text); let != lets_.end()) {
        std::erase_if(unusedLets_, [&](Extent name) { return name.in(subject_.text) == text; });
        return {let->second.node, word.extent, let->second.isBlock, let->second.whole};
    }
    if (text == "noise" && subject_.noise) {
        shared_.program.usesNoise |= shared_.open.size() == 1;
        return {graph_.noise(*subject_.noise), word.extent};
    }
    if (text == "x" || text == "z") return {graph_.coordinate(text == "x" ? Op::X : Op::Z), word.extent};
    if (text == "y" && subject_.dimensions == 3) return {graph_.coordinate(Op::Y), word.extent};
    for (std::size_t i = 0; i < subject_.inputs.size(); ++i) {
        if (subject_.inputs[i].name == text) return {graph_.input(i), word.extent, subject_.inputs[i].isBlock};
    }
    for (const Subject::NamedBlock& block : subject_.blocks) {
        if (block.name == text) return {graph_.constant(static_cast<float>(block.id)), word.extent, true};
    }
    for (const Subject& other : shared_.layers) {
        if (other.name == text) return {layer(other, word.extent), word.extent};
    }
    if (text == "pi") return {graph_.constant(std::numbers::pi_v<float>), word.extent};
    refuseName(word);
}

void Parser::refuseName(const Token& word) const {
    const std::string_view text = textOf(word);
    if (text == "y")
        refuse(word.extent, fmt::format("{} is 2D, so it has no y; the map's axes are x and z", subject_.name));
    if (text == subject_.name) refuse(word.extent, fmt::format("{0} cannot be made from {0} itself", text));
    for (const Function& function : functions()) {
        if (function.name == text)
            refuse(word.extent, fmt::format("'{0}' is a function; write {0}({1})", text, function.arguments));
    }
    for (std::size_t i = 0; i + 1 < tokens_.size(); ++i) {
        if (textOf(tokens_[i]) == "let" && textOf(tokens_[i + 1]) == text)
            refuse(word.extent, fmt::format("'{}' can only be used on the lines below its let", printable(text)));
    }
    std::vector<std::string_view> names;
    for (const auto& entry : lets_) names.push_back(entry.first);
    if (subject_.noise) names.emplace_back("noise");
    for (const Subject::Input& input : subject_.inputs) names.push_back(input.name);
    for (const Subject::NamedBlock& block : subject_.blocks) names.push_back(block.name);
    for (const Subject& other : shared_.layers) names.push_back(other.name);
    names.insert(names.end(), {"x", "z", "pi"});
    refuse(word.extent, fmt::format("there is no '{}' here{}", printable(text), suggestion(text, names)));
}

NodeId Parser::layer(const Subject& other, Extent where) {
    if (other.name == subject_.name)
        refuse(where, fmt::format("{} cannot be made from itself; 'noise' is what it would have been", other.name));
    if (other.dimensions > subject_.dimensions)
        refuse(where, fmt::format("{} is 3D, and {} is only 2D", other.name, subject_.name));
    if (const auto known = shared_.named.find(other.name); known != shared_.named.end()) return known->second;
    if (const auto again = std::find(shared_.open.begin(), shared_.open.end(), other.name);
        again != shared_.open.end()) {
        refuse(where, fmt::format("this goes round in a circle: {} needs {}",
                                  fmt::join(again, shared_.open.end(), " needs "), other.name));
    }
    addCost(where, 0, kOctavesPerLayer);
    try {
        return shared_.named[other.name] = Parser(other, shared_).read();
    } catch (const Mistake& inner) {
        refuse(where, inner.cause.starts_with("this goes")
                          ? inner.cause
                          : fmt::format("with {}.formula, {}", other.name, inner.cause));
    }
}

}  // namespace yonder::formula

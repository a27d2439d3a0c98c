#pragma once

#include <map>

#include "yonder/formula/formula.hpp"

// The parser, which only `compile` uses. parser.cpp reads lines, operators and names, calls.cpp reads function calls,
// and noise_calls.cpp reads noises.
namespace yonder::formula {

/// The state that a formula's parser shares with the parsers of the layers that it names.
struct Compilation {
    std::span<const Subject> layers;
    Program program{};
    std::map<std::string_view, NodeId> named{};
    std::vector<std::string_view> open{};  ///< The formulas being read, the outermost first.
    int depth = 0;
};

/// Reads one text straight into the graph, by recursive descent.
class Parser {
public:
    Parser(const Subject& subject, Compilation& shared);

    NodeId read();

private:
    struct Value {
        NodeId node;
        Extent extent;
        bool isBlock = false;
        std::optional<std::int64_t> whole{};  ///< The exact value of a large whole number, which a float may not hold.
    };

    // Tokens.
    [[nodiscard]] const Token& peek(std::size_t ahead = 0) const;
    [[nodiscard]] std::string_view textOf(const Token& token) const { return token.extent.in(subject_.text); }
    const Token& take();
    bool accept(std::string_view text);
    void expect(std::string_view sign, std::string_view wanted);
    void close(const Token& opening, std::string_view wanted);
    void endLine();
    [[nodiscard]] Extent since(Extent start) const { return {start.first, tokens_[next_ - 1].extent.end}; }
    [[noreturn]] void refuse(Extent where, const std::string& why) const;
    [[noreturn]] void refuseNext(std::string_view wanted) const;

    // Limits and types.
    void addCost(Extent where, int operations, int octaves = 0);
    void enterNesting(Extent where);
    [[nodiscard]] NodeId numberOf(const Value& value) const;
    [[nodiscard]] double fixed(const Value& value, std::string_view name, double low, double high) const;
    [[nodiscard]] std::int64_t fixedWhole(const Value& value, std::string_view name, std::int64_t low,
                                          std::int64_t high) const;

    // The grammar.
    void let();
    void noteUnusedLets(NodeId result);
    NodeId result();
    Value expression(int leastPrecedence = 0);
    Value combine(const Value& left, const Token& sign, const Value& right);
    Value operand();
    Value literal();
    Value name(const Token& word);
    [[noreturn]] void refuseName(const Token& word) const;
    NodeId layer(const Subject& other, Extent where);

    // Functions.
    Value call(const Token& word);
    Value simpleCall(const Token& word, const Function& function);
    [[nodiscard]] std::vector<LikelyTypo> decimalCommas(std::span<const std::size_t> commas) const;
    NodeId composed(std::string_view name, std::span<const Value> arguments);
    NodeId power(NodeId base, NodeId exponent);
    NodeId remainder(NodeId a, NodeId b);
    NodeId fold(Op op, std::span<const Value> arguments);
    Value choice(std::span<const Value> arguments);
    NodeId terrace(std::span<const Value> arguments);
    NodeId distance(std::span<const Value> arguments);
    Value curve();
    Value slider();
    Value noise(Basis basis, const Token& word);
    void noiseKey(const Token& key, Source& source, Operands& moves);
    std::size_t oneOf(const Token& key, std::span<const std::string_view> choices);

    const Subject& subject_;
    Compilation& shared_;
    Graph& graph_;
    std::vector<Token> tokens_;
    std::size_t next_ = 0;
    std::map<std::string_view, Value> lets_;
    std::vector<Extent> unusedLets_;  ///< Where the name of each unused let is in the text.
};

}  // namespace yonder::formula

#pragma once

#include <optional>
#include <span>
#include <string>

#include "yonder/error.hpp"
#include "yonder/formula/graph.hpp"
#include "yonder/formula/tokens.hpp"

// A small language of noises and arithmetic, without loops. docs/formulas.md describes it. `compile` turns a text
// into a Graph, and a Evaluator runs that over many samples. Neither knows anything of terrain.
namespace yonder::formula {

// These limits bound the work that an untrusted formula can ask for. All but kMaxBytes and kMaxLets also count the
// formulas of the layers that it names.
inline constexpr std::size_t kMaxBytes = 8192;
inline constexpr int kMaxDepth = 24;
inline constexpr int kMaxOperations = 400;
inline constexpr int kOperationsPerSeries = 8;  ///< How many operations a power, exp, log or atan2 counts as.
inline constexpr int kMaxTotalOctaves = 64;
/// How many octaves a named layer counts as. It is fixed, so that changing the layer's octaves cannot make a formula
/// invalid.
inline constexpr int kOctavesPerLayer = 8;
inline constexpr int kOctavesPerWarp = 4, kOctavesPerCellular = 2;
inline constexpr std::size_t kMaxLets = 64;
/// The most blocks that dx, dy or dz can move a noise. Larger values are clamped.
inline constexpr float kMaxMove = 65536;

/// A formula, and what its names stand for.
struct Subject {
    /// A value that the caller supplies for each column.
    struct Input {
        std::string_view name;
        bool isBlock = false;
    };
    struct NamedBlock {
        std::string name;
        int id;
    };

    std::string_view name;  ///< Such as "height".
    std::string_view text;
    int dimensions = 2;
    std::uint64_t seed = 0;  ///< The seed from which the noises that the text calls get theirs.
    /// What the name `noise` stands for. A formula without one gives a block, which is its first input if the text is
    /// empty.
    std::optional<Source> noise{};
    std::vector<Input> inputs{};
    std::vector<NamedBlock> blocks{};
};

struct Let {
    std::string name;
    NodeId node;
    bool isBlock;
};

struct Slider {
    std::string name;
    double value, low, high;
    bool whole;
    Extent extent;  ///< Where its value is in the text.

    /// Returns `text`, which the slider came from, with the slider's value replaced by `to`.
    [[nodiscard]] std::string movedIn(std::string_view text, double to) const;
};

/// A part of a formula that is valid, but is almost certainly not what its writer meant, such as a decimal comma.
struct LikelyTypo {
    Extent extent;
    std::string cause;
    // Inserting `fix` at byte `fixAt` marks the part as intended, without changing any of the formula's values.
    std::size_t fixAt;
    std::string fix;
};

struct Program {
    Graph graph;
    NodeId result = NodeId::None;  ///< From -1 to 1, or a block's id.
    std::vector<Let> lets;
    std::vector<Slider> sliders;
    std::vector<LikelyTypo> slips;
    std::vector<std::string> unusedLets;
    std::vector<std::string> layers;  ///< The layers that it names, directly or not.
    std::vector<Position<2>> places;  ///< The places that it measures distances from.
    bool usesNoise = false;
    int operations = 0, octaves = 0;  ///< Its cost, as the limits count it.
};

/// An error in a formula. Its message is "NAME.formula, line L, column C: `cause`".
class Mistake : public InputError {
public:
    Mistake(const Subject& subject, Extent where, const std::string& why);

    Extent extent;
    std::string cause;
};

/// Whether there is anything in the text but spaces and comments.
bool hasCode(std::string_view text);

/// Compiles a formula. `layers` are the layers that it may name. Throws Mistake.
Program compile(const Subject& subject, std::span<const Subject> layers);

/// Returns the seed of a noise that a formula calls. It does not depend on the wavelength or the other settings, so a
/// slider stretches the land rather than making new land. The cellular bases share one seed, so that they have the same
/// cells.
std::uint64_t seedOfCall(std::uint64_t subjectSeed, Basis basis, std::int64_t seedArgument);

struct Function {
    std::string_view name, arguments, help;
};
std::span<const Function> functions();

}  // namespace yonder::formula

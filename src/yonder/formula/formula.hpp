#pragma once

#include <optional>
#include <span>
#include <string>

#include "yonder/error.hpp"
#include "yonder/formula/graph.hpp"
#include "yonder/formula/tokens.hpp"

// A small language of noises and arithmetic, without loops. docs/formulas.md describes it. `compile` turns a text
// into a Graph, and a Machine runs that over many samples. Neither knows anything of terrain.
namespace yonder::formula {

// These bound the work that a stranger's text can ask for. All but the first include the formulas that it names.
inline constexpr std::size_t kMaxBytes = 8192;
inline constexpr int kMaxDepth = 24;
inline constexpr int kMaxOperations = 400;
inline constexpr int kOperationsPerSeries = 8;  ///< What a power, exp, log or atan2 counts as.
inline constexpr int kMaxTotalOctaves = 64;
inline constexpr int kOctavesPerLayer = 8;  ///< What naming one counts as, so that no slider can make a text illegal.
inline constexpr int kOctavesPerWarp = 4, kOctavesPerCellular = 2;
inline constexpr std::size_t kMaxLets = 64;
inline constexpr float kMaxMove = 65536;  ///< In blocks. A noise that is moved further stops there.

/// A formula, and what its names stand for.
struct Subject {
    /// A value that comes with each column.
    struct Input {
        std::string_view name;
        bool isBlock = false;
    };
    struct NamedBlock {
        std::string_view name;
        int id;
    };

    std::string_view name;  ///< Such as "height".
    std::string_view text;
    int dimensions = 2;
    std::uint64_t seed = 0;         ///< Of the noises that the text calls.
    std::optional<Source> noise{};  ///< Without it, the result is a block, and the first input if there is no text.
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
    Extent extent;  ///< Of its value.

    /// The text that it came from, with another value.
    [[nodiscard]] std::string movedIn(std::string_view text, double to) const;
};

/// A part of a text that has a meaning, but hardly the one that its writer meant.
struct Slip {
    Extent extent;
    std::string cause;
    // To say that it is meant, write `mend` at this byte. The formula's values stay as they were.
    std::size_t mendAt;
    std::string mend;
};

struct Program {
    Graph graph;
    NodeId result = NodeId::None;  ///< From -1 to 1, or a block's id.
    std::vector<Let> lets;
    std::vector<Slider> sliders;
    std::vector<Slip> slips;
    std::vector<std::string> unusedLets;
    std::vector<std::string> layers;  ///< Those that it names, directly or not.
    std::vector<Position<2>> places;  ///< That it measures distances from.
    bool usesNoise = false;
    int operations = 0, octaves = 0;  ///< As the limits count them.
};

/// Its message is "NAME.formula, line L, column C: `cause`".
class Mistake : public InputError {
public:
    Mistake(const Subject& subject, Extent where, const std::string& why);

    Extent extent;
    std::string cause;
};

/// Whether there is anything in the text but spaces and comments.
bool hasCode(std::string_view text);

/// `layers` are those that the text may name. Throws Mistake.
Program compile(const Subject& subject, std::span<const Subject> layers);

/// The seed of a noise that a text calls. It leaves out the wavelength and the rest, so that a slider stretches the
/// land and does not deal it anew; and the cellular bases share theirs, so that they have the same cells.
std::uint64_t seedOfCall(std::uint64_t subjectSeed, Basis basis, std::int64_t seedArgument);

struct Function {
    std::string_view name, arguments, help;
};
std::span<const Function> functions();

}  // namespace yonder::formula

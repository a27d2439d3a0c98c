#pragma once

#include <span>
#include <string>
#include <type_traits>

#include "yonder/base/text.hpp"
#include "yonder/terrain/coordinates.hpp"
#include "yonder/terrain/settings.hpp"

// The types of value that a parameter, or a field of a record, can have. A type is one struct, which holds its range
// and has these four members:
//
//     kToml                       how a world file writes it
//     parse(label, text, value)   sets `value`, or else throws InputError, in which `label` names the value
//     format(value)               returns text that `parse` reads back exactly
//     describe()                  returns the allowed values, in words
//
// Files, links, validation, hashing and the reference page use nothing else, so a new type needs only a new struct.
namespace yonder {

inline constexpr std::size_t kMaxCurvePoints = 16;

/// How the text of a value is written in TOML.
enum class TomlForm {
    Bare,     ///< As it is, like a number or a curve.
    Boolean,  ///< As true or false.
    Quoted,   ///< In quotation marks.
    Lines,    ///< In quotation marks, keeping its line breaks.
    Tuple,    ///< As "1,2,3". A reader also accepts [1, 2, 3].
    Pairs,    ///< The text 1,2,3,4 is written as [[1, 2], [3, 4]].
};

struct FlagType {
    static constexpr TomlForm kToml = TomlForm::Boolean;

    static void parse(std::string_view label, std::string_view text, bool& value);
    static std::string format(bool value) { return value ? "true" : "false"; }
    static std::string describe() { return "true or false"; }
};

struct NumberType {
    static constexpr TomlForm kToml = TomlForm::Bare;
    double min, max;

    void parse(std::string_view label, std::string_view text, int& value) const;
    void parse(std::string_view label, std::string_view text, float& value) const;
    void parse(std::string_view label, std::string_view text, double& value) const;
    static std::string format(int value);
    static std::string format(float value);
    static std::string format(double value);
    [[nodiscard]] std::string describe() const;
};

/// An enumeration, whose values are written by name.
struct ChoiceType {
    static constexpr TomlForm kToml = TomlForm::Quoted;
    std::span<const std::string_view> names;  ///< In the order of the enumeration.

    template <class Enum>
    void parse(std::string_view label, std::string_view text, Enum& value) const {
        value = static_cast<Enum>(parseChoice(label, text, names));
    }
    template <class Enum>
    [[nodiscard]] std::string format(Enum value) const {
        const auto index = static_cast<std::size_t>(value);
        return index < names.size() ? std::string(names[index]) : std::to_string(index);
    }
    [[nodiscard]] std::string describe() const;
};

struct TextType {
    static constexpr TomlForm kToml = TomlForm::Quoted;
    std::size_t maxBytes;

    void parse(std::string_view label, std::string_view text, std::string& value) const;
    static std::string format(const std::string& value) { return value; }
    [[nodiscard]] std::string describe() const;
};

/// A curve, written as "[[x, y], [x, y], ...]".
struct CurveType {
    static constexpr TomlForm kToml = TomlForm::Bare;

    static void parse(std::string_view label, std::string_view text, Curve& value);
    static std::string format(const Curve& value);
    static std::string describe();
};

/// The text of a formula. It is checked alone, without the other formulas that it may name.
struct FormulaType {
    static constexpr TomlForm kToml = TomlForm::Lines;
    std::string_view group;  ///< The group of parameters that it belongs to, which decides the names it may use.

    void parse(std::string_view label, std::string_view text, std::string& value) const;
    static std::string format(const std::string& value) { return value; }
    static std::string describe() { return "a formula, or nothing"; }
};

/// One or more points on the map, written as "X,Z,X,Z,...".
struct PointsType {
    static constexpr TomlForm kToml = TomlForm::Pairs;
    std::string_view owner;  ///< How messages refer to the record that has the points, such as "a stroke".
    std::size_t limit;
    std::string tooMany;  ///< The message for more points than `limit`.

    void parse(std::string_view label, std::string_view text, std::vector<ColumnPos>& value) const;
    static std::string format(const std::vector<ColumnPos>& value);
    static std::string describe() { return "a list of one or more [X, Z]"; }
};

}  // namespace yonder

#include <fmt/format.h>

#include <cfloat>
#include <map>
#include <string>

#include "yonder/base/text.hpp"
#include "yonder/error.hpp"
#include "yonder/io/pictures/formats/decoders.hpp"

namespace yonder::pictures {
namespace {

constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

/// Splits a stream into words in lower case, at white space. A decimal comma becomes a point.
class GridWords {
public:
    explicit GridWords(std::istream& file) : file_(*file.rdbuf()) { advance(); }

    /// It is empty at the end of the file.
    [[nodiscard]] const std::string& current() const { return word_; }

    void advance() {
        constexpr std::size_t kLongestWord = 400;
        word_.clear();
        for (int letter = 0; (letter = file_.sbumpc()) != EOF && (letter > ' ' || word_.empty());) {
            if (letter <= ' ') continue;
            word_ += static_cast<char>(letter == ','                    ? '.'
                                       : letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a'
                                                                        : letter);
            if (word_ == kByteOrderMark) word_.clear();
            if (word_.size() > kLongestWord) throw InputError("the grid's numbers must have spaces between them");
        }
    }

    double takeNumber(std::string_view name) {
        if (word_.empty()) throw InputError("the grid is cut short");
        const bool isVoid = word_ == "nan" || word_ == "-nan" || word_ == "null" || word_ == "*";
        const double number = isVoid ? NAN : parseNumber(name, word_, -DBL_MAX, DBL_MAX);
        advance();
        return number;
    }

private:
    std::streambuf& file_;
    std::string word_;
};

/// The lines at the top of a grid, each of which is a key and a number.
class GridHeader {
public:
    explicit GridHeader(GridWords& words) {
        constexpr std::array<std::string_view, 10> kKeys{"ncols",     "nrows",       "xllcorner", "yllcorner",
                                                         "xllcenter", "yllcenter",   "cellsize",  "dx",
                                                         "dy",        "nodata_value"};
        while (std::find(kKeys.begin(), kKeys.end(), words.current()) != kKeys.end()) {
            const std::string key = words.current();
            words.advance();
            values_[key] = words.takeNumber(key);
        }
    }

    /// The value of a key, or of one that may stand in its place. It is NaN if there is neither.
    [[nodiscard]] double get(const std::string& key, const std::string& other = {}) const {
        return values_.contains(key) ? values_.at(key) : values_.contains(other) ? values_.at(other) : NAN;
    }

    [[nodiscard]] std::int64_t count(const std::string& key) const {
        if (!values_.contains(key)) throw InputError("the grid's header has no " + key);
        return parseInteger(key, fmt::format("{}", get(key)), 1, INT32_MAX);
    }

private:
    std::map<std::string, double> values_;
};

/// The grid does not name its unit. Without a .prj file, cells under a tenth of a unit are degrees if the grid would
/// then lie on the globe. A corner at 0,0 is that of a local survey.
std::optional<GroundExtent> extentOfGrid(const GridHeader& header, const std::string& projection) {
    constexpr double kCoarsestDegrees = 0.1, kFoot = 0.3048;
    const double across = header.get("cellsize", "dx") * header.get("ncols");
    const double down = header.get("cellsize", "dy") * header.get("nrows");
    const double west = header.get("xllcorner", "xllcenter"), south = header.get("yllcorner", "yllcenter");
    if (!(across > 0 && down > 0)) return std::nullopt;
    const auto says = [&](std::string_view word) { return projection.find(word) != std::string::npos; };
    const bool isOnTheGlobe = west > -181 && west + across < 361 && south > -91 && south + down < 91;
    const bool isInDegrees = projection.empty()
                                 ? header.get("cellsize", "dx") < kCoarsestDegrees && (west != 0 || south != 0)
                                 : says("geog") && !says("projcs");
    if (isOnTheGlobe && isInDegrees) return GroundExtent::ofDegrees(across, down, south + down / 2);
    const double unit = says("foot") || says("feet") ? kFoot : 1;
    return GroundExtent{across * unit, down * unit};
}

}  // namespace

bool startsAsAsciiGrid(std::string_view start) {
    if (start.starts_with(kByteOrderMark)) start.remove_prefix(kByteOrderMark.size());
    const std::string word = lowerCase(trim(start));
    return word.starts_with("ncols") || word.starts_with("nrows");
}

DecodedPicture decodeAsciiGrid(std::istream& file, std::string_view projection) {
    GridWords words(file);
    const GridHeader header(words);
    const std::int64_t width = header.count("ncols"), height = header.count("nrows");
    const double noData = header.get("nodata_value");
    PictureBuilder builder(width, height);
    std::vector<Sample> row(width);
    for (std::int64_t y = 0; y < height; ++y) {
        const std::string name = fmt::format("a height in row {}", y + 1);
        for (Sample& sample : row) {
            const double number = words.takeNumber(name);
            sample =
                Sample::ofNumber(number == noData || std::abs(number) > FLT_MAX ? NAN : static_cast<float>(number));
        }
        builder.add(row);
    }
    if (!words.current().empty())
        throw InputError(
            fmt::format("the grid has more than the {} by {} heights that its header says", width, height));
    DecodedPicture picture = builder.finish(Storage::Elevations);
    picture.ground = extentOfGrid(header, lowerCase(projection));
    return picture;
}

}  // namespace yonder::pictures

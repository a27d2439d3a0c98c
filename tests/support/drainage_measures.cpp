#include "support/drainage_measures.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace yonder {
namespace {

/// The first four, and their opposites, are the eight neighbours.
constexpr std::array<std::array<int, 2>, 8> kAround{
    {{1, 0}, {0, 1}, {1, 1}, {1, -1}, {-1, 0}, {0, -1}, {-1, -1}, {-1, 1}}};

struct Cell {
    bool reached = false, isLand = false;
    double spill = 0;  ///< The level to which water must rise here to get away.
    double slope = 0, area = 0, length = 0;
};

double median(std::vector<double> values) {
    if (values.empty()) return 0;
    std::nth_element(values.begin(), values.begin() + std::ssize(values) / 2, values.end());
    return values[values.size() / 2];
}

class Drained {
public:
    explicit Drained(const HeightField& field)
        : field_(field), rows_(static_cast<int>(field.heights.size()) / field.width), cells_(field.heights.size()) {
        flood();
        accumulate();
    }

    [[nodiscard]] double shareInPits() const {
        constexpr double kDeepestPuddle = 2;
        const auto pits = std::count_if(land_.begin(), land_.end(),
                                        [&](int i) { return cells_[i].spill - field_.heights[i] > kDeepestPuddle; });
        return static_cast<double>(pits) / static_cast<double>(std::max<std::size_t>(land_.size(), 1));
    }

    [[nodiscard]] double valleyIndex() const {
        constexpr double kSmallestStream = 0.25e6, kSide = 150;
        const int steps = std::max(static_cast<int>(std::lround(kSide / field_.cell)), 1);
        const int diagonal = std::max(static_cast<int>(std::lround(steps / std::sqrt(2.0))), 1);
        std::vector<double> slopes, sides;
        for (const int i : land_) {
            slopes.push_back(cells_[i].slope);
            if (cells_[i].area < kSmallestStream || fromEdge(i) < steps) continue;
            float sunk = -1e9F;
            for (std::size_t way = 0; way < 4; ++way) {
                const int across = (way < 2 ? steps : diagonal) * (kAround[way][1] * field_.width + kAround[way][0]);
                sunk = std::max(sunk,
                                std::min(field_.heights[i - across], field_.heights[i + across]) - field_.heights[i]);
            }
            sides.push_back(sunk / (steps * field_.cell));
        }
        return median(sides) / std::max(median(slopes), 1e-9);
    }

    /// By least squares on the logarithms.
    [[nodiscard]] double hackExponent() const {
        constexpr double kSmallestRiver = 1e6;
        double count = 0, meanArea = 0, meanLength = 0, covariance = 0, variance = 0;
        for (const int i : land_) {
            if (cells_[i].area <= kSmallestRiver) continue;
            const double area = std::log(cells_[i].area), length = std::log(cells_[i].length), step = area - meanArea;
            meanArea += step / ++count;
            meanLength += (length - meanLength) / count;
            covariance += step * (length - meanLength);
            variance += step * (area - meanArea);
        }
        return variance > 0 ? covariance / variance : 0;
    }

private:
    [[nodiscard]] int fromEdge(int i) const {
        const int x = i % field_.width, y = i / field_.width;
        return std::min({x, y, field_.width - 1 - x, rows_ - 1 - y});
    }

    /// Raises water from the outlets inwards, and so lists the land from the lowest spill level up.
    void flood() {
        std::multimap<double, int> shore;
        for (int i = 0; i < std::ssize(cells_); ++i) {
            cells_[i].isLand = field_.heights[i] > 0 && fromEdge(i) > 0;
            cells_[i].reached = !cells_[i].isLand;
            cells_[i].spill = field_.heights[i];
            if (cells_[i].reached) shore.emplace(cells_[i].spill, i);
        }
        for (; !shore.empty(); shore.erase(shore.begin())) {
            const auto [level, i] = *shore.begin();
            if (cells_[i].isLand) land_.push_back(i);
            for (const auto [x, y] : kAround) {
                // One that wraps round a side is an edge too, and so already reached.
                const int next = i + y * field_.width + x;
                if (next < 0 || next >= std::ssize(cells_) || cells_[next].reached) continue;
                cells_[next].reached = true;
                cells_[next].spill = std::max(cells_[next].spill, level + 1e-6);
                shore.emplace(cells_[next].spill, next);
            }
        }
    }

    /// Sends each cell's water down its steepest way.
    void accumulate() {
        for (std::size_t rank = land_.size(); rank-- > 0;) {
            const auto i = land_[rank];
            Cell& cell = cells_[i];
            cell.area += field_.cell * field_.cell;
            Cell* below = nullptr;
            double step = 0;
            for (const auto [x, y] : kAround) {
                Cell& next = cells_[i + y * field_.width + x];
                const double distance = std::hypot(x, y) * field_.cell;
                if ((cell.spill - next.spill) / distance <= cell.slope) continue;
                cell.slope = (cell.spill - next.spill) / distance;
                below = &next;
                step = distance;
            }
            if (below == nullptr) continue;
            below->area += cell.area;
            below->length = std::max(below->length, cell.length + step);
        }
    }

    const HeightField& field_;
    int rows_;
    std::vector<Cell> cells_;
    std::vector<int> land_;
};

}  // namespace

DrainageMeasures measureDrainage(const HeightField& field) {
    const Drained drained(field);
    return {drained.shareInPits(), drained.valleyIndex(), drained.hackExponent()};
}

}  // namespace yonder

#pragma once

#include "yonder/terrain/country/parishes/parishes.hpp"

namespace yonder::country {

/// What is to be built on the land. This class has the parishes alone, which is what the old villages must go round.
/// Country adds the roads that are drawn over both.
class Plans {
public:
    explicit Plans(std::shared_ptr<const Parishes> parishes) : parishes_(std::move(parishes)) {}
    virtual ~Plans() = default;

    [[nodiscard]] const Parishes& parishes() const { return *parishes_; }

    /// The legs of drawn roads that may reach into an area.
    [[nodiscard]] virtual std::vector<std::shared_ptr<const Earthworks>> drawnRoadsIn(const Area& /*area*/) const {
        return {};
    }

    /// The parishes that may reach into an area, followed by the legs of drawn roads that may.
    [[nodiscard]] std::vector<std::shared_ptr<const Earthworks>> earthworksIn(const Area& area) const {
        std::vector<std::shared_ptr<const Earthworks>> all = parishes_->earthworksIn(area);
        for (auto& works : drawnRoadsIn(area)) all.push_back(std::move(works));
        return all;
    }

private:
    std::shared_ptr<const Parishes> parishes_;
};

}  // namespace yonder::country

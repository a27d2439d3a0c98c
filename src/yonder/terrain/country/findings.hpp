#pragma once

#include "yonder/base/recollection.hpp"
#include "yonder/terrain/land/evidence.hpp"

namespace yonder::country {

/// Remembers work that read the land, with evidence of what it read, so that a later world need not do it again.
template <class Value>
class Findings {
public:
    explicit Findings(std::size_t capacity) : entries_(capacity) {}

    /// `causes` must cover Causes::relief, and all that `make` goes by other than the land.
    template <class Make>
    [[nodiscard]] std::shared_ptr<const Value> recall(const Landscape& land, Digest causes, Make make) const {
        if (const auto known = entries_.peek(causes); known && Evidence(known->evidence).holdsIn(land))
            return known->value;
        Trail trail;
        const Tracking tracking(&trail);
        std::shared_ptr<const Value> value = make();
        entries_.keep(causes, std::make_shared<const Entry>(Entry{value, Evidence(land, std::move(trail))}));
        return value;
    }

private:
    struct Entry {
        std::shared_ptr<const Value> value;
        Evidence evidence;
    };
    Recollection<Digest, Entry> entries_;
};

}  // namespace yonder::country

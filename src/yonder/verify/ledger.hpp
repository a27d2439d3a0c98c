#pragma once

#include <deque>
#include <map>

#include "yonder/terrain/survey.hpp"

namespace yonder {

enum class Visit { First, Identical, Different };

/// Remembers the fingerprints of generated chunks, to check each one that is generated again. It knows nothing of
/// how they were made. When it is full it forgets the oldest.
class RevisitLedger {
public:
    explicit RevisitLedger(std::size_t capacity = 1 << 16) : capacity_(capacity) {}

    /// Notes a chunk, and says how it compares with any earlier visit. A later `epoch` is another world, and starts the
    /// ledger afresh. Chunks of an earlier epoch are ignored.
    Visit record(std::uint64_t epoch, ChunkKey key, std::uint64_t fingerprint, Caves caves = Caves::All);

    [[nodiscard]] std::size_t size() const { return seen_.size(); }
    [[nodiscard]] std::size_t revisits() const { return revisits_; }
    [[nodiscard]] std::size_t mismatches() const { return mismatches_; }

private:
    std::size_t capacity_;
    std::uint64_t epoch_ = 0;
    std::map<std::pair<ChunkKey, Caves>, std::uint64_t> seen_;
    std::deque<std::pair<ChunkKey, Caves>> oldestFirst_;
    std::size_t revisits_ = 0;
    std::size_t mismatches_ = 0;
};

}  // namespace yonder

#include "yonder/verify/ledger.hpp"

namespace yonder {

Visit RevisitLedger::record(std::uint64_t epoch, ChunkKey key, std::uint64_t fingerprint, Caves caves) {
    if (epoch < epoch_) return Visit::First;
    if (epoch > epoch_) {
        *this = RevisitLedger(capacity_);
        epoch_ = epoch;
    }
    const auto [entry, isNew] = seen_.try_emplace({key, caves}, fingerprint);
    if (!isNew) {
        ++revisits_;
        if (entry->second == fingerprint) return Visit::Identical;
        ++mismatches_;
        return Visit::Different;
    }
    oldestFirst_.emplace_back(key, caves);
    if (oldestFirst_.size() > capacity_) {
        seen_.erase(oldestFirst_.front());
        oldestFirst_.pop_front();
    }
    return Visit::First;
}

}  // namespace yonder

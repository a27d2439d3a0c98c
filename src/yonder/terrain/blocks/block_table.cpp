#include "yonder/terrain/blocks/block_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "yonder/base/text.hpp"
#include "yonder/error.hpp"

namespace yonder {

static_assert(kBlockCount <= BlockTable::kFirstOwnId);

BlockTable::BlockTable() {
    static const std::shared_ptr<Rows> builtIn = [] {
        auto rows = std::make_shared<Rows>();
        std::copy(builtInBlocks().begin(), builtInBlocks().end(), rows->byId.begin());
        for (int id = 0; id < kBlockCount; ++id) rows->ids.push_back(static_cast<Block>(id));
        return rows;
    }();
    rows_ = builtIn;
}

BlockTable::BlockTable(const WorldSettings& settings) : BlockTable() {
    for (const BlockSource& source : blockSources()) source(settings, *this);
}

std::optional<Block> BlockTable::named(std::string_view name) const {
    const auto found = std::find_if(ids().begin(), ids().end(), [&](Block id) { return (*this)[id].name == name; });
    return found == ids().end() ? std::nullopt : std::optional(*found);
}

BlockType& BlockTable::add(std::string_view name, Block like) {
    const std::size_t id = kFirstOwnId + ownIds().size();
    const auto refuse = [&](std::string_view why) {
        throw InputError(fmt::format("the block '{}' cannot be added: {}", printable(name), why));
    };
    if (name.empty()) refuse("it needs a name");
    if (named(name)) refuse("there is one of that name already");
    if (id == kIdCount) refuse(fmt::format("a world may have {} blocks of its own", kIdCount - kFirstOwnId));
    if (!isOpaque(like) || (*this)[like].name.empty()) refuse("it must be like a solid block of this world");

    BlockType& added = restyle(static_cast<Block>(id));
    added = (*this)[like];
    added.name = name;
    rows_->ids.push_back(static_cast<Block>(id));
    return added;
}

BlockType& BlockTable::restyle(Block block) {
    if (rows_.use_count() > 1) rows_ = std::make_shared<Rows>(*rows_);
    return rows_->byId[static_cast<std::size_t>(block)];
}

std::vector<BlockSource>& blockSources() {
    static std::vector<BlockSource> sources;
    return sources;
}

}  // namespace yonder

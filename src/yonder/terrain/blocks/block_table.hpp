#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "yonder/terrain/blocks/block_type.hpp"
#include "yonder/terrain/settings.hpp"

namespace yonder {

/// The blocks of one world, by id. Built-in blocks have the ids of the enumeration Block, and the world's own have
/// those from kFirstOwnId up, in the order in which they were added. Every block but air and water is opaque.
///
/// Copies share their rows until one of them is changed, so copying is cheap. Any number of threads may read a table.
class BlockTable {
public:
    static constexpr int kFirstOwnId = 64;
    static constexpr int kIdCount = 256;

    /// The built-in blocks alone.
    BlockTable();

    /// The built-in blocks, and then what each of `blockSources` makes of them. Throws InputError if a source does.
    explicit BlockTable(const WorldSettings& settings);

    /// Any id may be looked up. One that is not in use has a row with no name.
    [[nodiscard]] const BlockType& operator[](Block block) const {
        return rows_->byId[static_cast<std::size_t>(block)];
    }

    /// The ids in use, from the lowest.
    [[nodiscard]] std::span<const Block> ids() const { return rows_->ids; }

    /// Those of them that are not built in.
    [[nodiscard]] std::span<const Block> ownIds() const { return ids().subspan(kBlockCount); }

    [[nodiscard]] std::optional<Block> named(std::string_view name) const;

    /// Adds a block that looks, behaves and is exported as `like` now is, and returns its row to be changed further.
    /// Throws InputError if the name is empty or taken, if no id is left, or if `like` is not an opaque block of the
    /// table. The row may be changed only until the table is copied.
    BlockType& add(std::string_view name, Block like);

    /// Returns the row of a block, likewise to be changed. Its name must stay as it is, as must a built-in block's
    /// kinds, which generation takes as fixed.
    BlockType& restyle(Block block);

    bool operator==(const BlockTable& other) const { return rows_ == other.rows_ || *rows_ == *other.rows_; }

private:
    struct Rows {
        std::array<BlockType, kIdCount> byId;
        std::vector<Block> ids;

        bool operator==(const Rows&) const = default;
    };

    std::shared_ptr<Rows> rows_;
};

/// Adds blocks to a world's table, or restyles them. What it does must depend on the settings alone.
using BlockSource = std::function<void(const WorldSettings& settings, BlockTable& table)>;

/// The sources that every world's table goes through, in order. Change the list only while no world is being made.
std::vector<BlockSource>& blockSources();

}  // namespace yonder

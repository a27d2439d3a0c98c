#pragma once

#include <filesystem>
#include <memory>

#include "yonder/exports/luanti/map_block.hpp"

struct sqlite3;
struct sqlite3_stmt;

namespace yonder::luanti {

/// A new map.sqlite. It is whole only after `finish`. Failures throw EnvironmentError.
class MapDatabase {
public:
    explicit MapDatabase(const std::filesystem::path& path);

    void add(const MapBlock& block);
    void finish();

private:
    void check(int result) const;
    void run(const char* statements) const;

    std::unique_ptr<sqlite3, int (*)(sqlite3*)> database_;
    std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> insert_;
};

}  // namespace yonder::luanti

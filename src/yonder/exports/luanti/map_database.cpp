#include "yonder/exports/luanti/map_database.hpp"

#include <fmt/format.h>
#include <sqlite3.h>

#include "yonder/base/unicode.hpp"
#include "yonder/error.hpp"

namespace yonder::luanti {

MapDatabase::MapDatabase(const std::filesystem::path& path)
    : database_(nullptr, sqlite3_close), insert_(nullptr, sqlite3_finalize) {
    sqlite3* opened = nullptr;
    // A relative name that starts with "file:" could be taken for a URI.
    const int result = sqlite3_open(textOfPath(std::filesystem::absolute(path)).c_str(), &opened);
    database_.reset(opened);
    check(result);
    // A map that fails is thrown away whole, so it needs no journal. Builds of SQLite differ in whether they zero what
    // they free, so secure_delete is set to make the file the same with all of them.
    run("PRAGMA journal_mode = OFF; PRAGMA secure_delete = ON; BEGIN; CREATE TABLE blocks (pos INT NOT NULL PRIMARY "
        "KEY, data BLOB)");
    sqlite3_stmt* insert = nullptr;
    check(sqlite3_prepare_v2(opened, "INSERT INTO blocks VALUES (?, ?)", -1, &insert, nullptr));
    insert_.reset(insert);
}

void MapDatabase::check(int result) const {
    if (result == SQLITE_OK || result == SQLITE_DONE) return;
    int cause = 0;
    if (result == SQLITE_IOERR) sqlite3_file_control(database_.get(), "main", SQLITE_FCNTL_LAST_ERRNO, &cause);
    throw EnvironmentError(fmt::format("cannot write the world's map.sqlite: {}",
                                       cause != 0 ? std::system_category().message(cause) : sqlite3_errstr(result)));
}

void MapDatabase::run(const char* statements) const {
    check(sqlite3_exec(database_.get(), statements, nullptr, nullptr, nullptr));
}

void MapDatabase::add(const MapBlock& block) {
    check(sqlite3_bind_int64(insert_.get(), 1, block.key));
    check(sqlite3_bind_blob(insert_.get(), 2, block.bytes.data(), static_cast<int>(block.bytes.size()), nullptr));
    check(sqlite3_step(insert_.get()));
    check(sqlite3_reset(insert_.get()));
}

void MapDatabase::finish() {
    insert_.reset();
    run("COMMIT");
    database_.reset();
}

}  // namespace yonder::luanti

#include "kijun/store/migrations.h"

#include "kijun/base/embedded.h"
#include "kijun/base/error.h"
#include "kijun/base/number.h"

#include <SQLiteCpp/Database.h>
#include <fmt/format.h>
#include <sqlite3.h>

namespace kijun {

/// Compiled in by the build, which makes the one file with src/schema.
std::span<const EmbeddedFile> empty_database_files();

namespace {

constexpr int application_id = 0x4B494A4E; // "KIJN"

int number_of(const EmbeddedFile& file) {
    return parse_count(file.name.substr(0, file.name.find('_'))).value();
}

} // namespace

int current_format() {
    return number_of(schema_files().back());
}

int stored_format(SQLite::Database& connection, const std::string& path) {
    int id = 0;
    try {
        id = connection.execAndGet("PRAGMA application_id").getInt();
    } catch (const SQLite::Exception& error) {
        if (error.getErrorCode() == SQLITE_NOTADB) {
            throw Error(Phrase("store.not_sqlite", {{"path", path}}));
        }
        throw;
    }
    const int format = connection.execAndGet("PRAGMA user_version").getInt();
    if (id == 0 && format == 0 &&
        connection.execAndGet("SELECT count(*) FROM sqlite_schema").getInt() == 0) {
        return 0;
    }
    if (id != application_id || format < 1) {
        throw Error(Phrase("store.foreign", {{"path", path}}));
    }
    if (format > current_format()) {
        throw Error(Phrase("store.newer",
                           {{"path", path}, {"format", format}, {"known", current_format()}}));
    }
    return format;
}

void require_content(int format, const std::string& path) {
    if (format == 0) {
        throw Error(Phrase("store.empty", {{"path", path}}));
    }
}

std::string_view empty_database() {
    return empty_database_files().front().bytes;
}

void mark_format(SQLite::Database& connection, int format) {
    connection.exec(fmt::format("PRAGMA application_id = {}; PRAGMA user_version = {}",
                                application_id, format));
}

void migrate(SQLite::Database& connection, int from, int to) {
    if (from == to) {
        return;
    }
    for (const EmbeddedFile& file : schema_files()) {
        if (number_of(file) > from && number_of(file) <= to) {
            connection.exec(std::string(file.bytes));
        }
    }
    mark_format(connection, to);
}

} // namespace kijun

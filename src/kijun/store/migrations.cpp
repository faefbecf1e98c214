#include "kijun/store/migrations.h"

#include "kijun/base/embedded.h"
#include "kijun/base/error.h"
#include "kijun/base/number.h"
#include "kijun/model/annex/landslide_line.h"

#include <SQLiteCpp/Database.h>
#include <SQLiteCpp/Statement.h>
#include <SQLiteCpp/VariadicBind.h>
#include <fmt/format.h>
#include <sqlite3.h>

#include <algorithm>
#include <array>
#include <map>

namespace kijun {

namespace {

constexpr int application_id = 0x4B494A4E; // "KIJN"

/// Up to this format, each was made by running the numbered files in turn.
constexpr int last_numbered_format = 5;

void run_numbered_files(SQLite::Database& connection, int from, int to) {
    for (const EmbeddedFile& file : schema_files()) {
        const int number = parse_count(file.name.substr(0, file.name.find('_'))).value_or(0);
        if (number > from && number <= to) {
            connection.exec(std::string(file.bytes));
        }
    }
}

/// Format 5 had a line as a start and a byte for each few steps down from it, whose meanings are in
/// two of its tables. This fills the table `unpacked_line` for copy_from_005.sql.
void unpack_old_lines(SQLite::Database& connection) {
    struct Code {
        std::size_t points = 0;
        std::int64_t fall = 0;
        /// For each point that has a value, how far the line has fallen by then.
        std::map<std::size_t, std::int64_t> falls;
    };
    std::array<Code, 256> codes;
    for (SQLite::Statement row(connection, "SELECT code, points, c.fall, point, s.fall "
                                           "FROM line_code c LEFT JOIN line_step s USING (code)");
         row.executeStep();) {
        Code& code = codes.at(row.getColumn(0).getUInt());
        code.points = row.getColumn(1).getUInt();
        code.fall = row.getColumn(2).getInt64();
        if (!row.isColumnNull(3)) {
            code.falls[row.getColumn(3).getUInt()] = row.getColumn(4).getInt64();
        }
    }
    connection.exec("CREATE TEMP TABLE unpacked_line "
                    "(id INTEGER PRIMARY KEY, first_rain, last_rain, zero_from, width, scale, "
                    "has_gap, points)");
    SQLite::Statement insert(connection,
                             "INSERT INTO unpacked_line VALUES (?, ?, ?, ?, ?, ?, ?, ?)");
    for (SQLite::Statement row(connection, "SELECT id, start, scale, steps FROM line");
         row.executeStep();) {
        ScaledLine values;
        values.fill(-1);
        std::int64_t level = row.getColumn(1).getInt64();
        std::size_t rain = 0;
        for (const char byte : row.getColumn(3).getString()) {
            const Code& code = codes.at(static_cast<unsigned char>(byte));
            for (const auto& [point, fall] : code.falls) {
                values.at(rain + point) = level - fall;
            }
            rain += code.points;
            level -= code.fall;
        }
        const LandslideLine line = pack_line(values, row.getColumn(2).getInt());
        SQLite::bind(insert, row.getColumn(0).getInt64(), line.first_rain, line.last_rain(),
                     line.zero_from, line.width, line.scale, line.has_gap() ? 1 : 0, line.points);
        insert.exec();
        insert.reset();
    }
}

/// People keep tables of their own in the file, such as a list of meshes to join.
void require_names_of_new_views(SQLite::Database& connection) {
    SQLite::Statement taken(connection,
                            "SELECT name FROM sqlite_schema WHERE type IN ('table', 'view') "
                            "AND lower(name) IN ('meshes', 'provisionals', 'dictionary')");
    if (taken.executeStep()) {
        throw Error(Phrase("store.name_taken", {{"name", taken.getColumn(0).getString()}}));
    }
}

void create_schema(SQLite::Database& connection) {
    run_schema_file(connection, "schema.sql");
    run_schema_file(connection, "dictionary.sql");
}

} // namespace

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
    if (format > current_format) {
        throw Error(
            Phrase("store.newer", {{"path", path}, {"format", format}, {"known", current_format}}));
    }
    return format;
}

void require_content(int format, const std::string& path) {
    if (format == 0) {
        throw Error(Phrase("store.empty", {{"path", path}}));
    }
}

void run_schema_file(SQLite::Database& connection, std::string_view name) {
    connection.exec(
        std::string(std::ranges::find(schema_files(), name, &EmbeddedFile::name)->bytes));
}

void migrate(SQLite::Database& connection, int from, int to) {
    if (from == to) {
        return;
    }
    if (to <= last_numbered_format) {
        run_numbered_files(connection, from, to);
    } else if (from == 0) {
        create_schema(connection);
    } else {
        require_names_of_new_views(connection);
        run_numbered_files(connection, from, last_numbered_format);
        run_schema_file(connection, "drop_views_005.sql");
        create_schema(connection);
        unpack_old_lines(connection);
        run_schema_file(connection, "copy_from_005.sql");
    }
    connection.exec(
        fmt::format("PRAGMA application_id = {}; PRAGMA user_version = {}", application_id, to));
}

} // namespace kijun

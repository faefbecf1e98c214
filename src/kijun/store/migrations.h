// The database's format: recognising it, making today's from schema/, and bringing an older one up
// to date with schema/migrations/.
#pragma once

#include <string>
#include <string_view>

namespace SQLite {
class Database;
}

namespace kijun {

/// The `user_version` of a database that schema/schema.sql has made.
constexpr int current_format = 6;

/// The database's format, or 0 for an empty one.
/// Throws Error if it is another program's, or newer than this one knows.
int stored_format(SQLite::Database& connection, const std::string& path);

/// Throws Error for the format of an empty database.
void require_content(int format, const std::string& path);

/// Runs a file of schema/ or of schema/migrations/, which `name` gives without its folder.
void run_schema_file(SQLite::Database& connection, std::string_view name);

/// Takes a database of format `from`, or an empty one, to format `to` in the caller's transaction.
void migrate(SQLite::Database& connection, int from, int to = current_format);

} // namespace kijun

// The database's format: recognising it, and bringing an older one up to date with the numbered
// files of schema/.
#pragma once

#include <string>
#include <string_view>

namespace SQLite {
class Database;
}

namespace kijun {

/// The number of the last files in schema/, which is `user_version` once they have run. Those of
/// one number run in the order of their names.
int current_format();

/// The database's format, or 0 for an empty one.
/// Throws Error if it is another program's, or newer than this one knows.
int stored_format(SQLite::Database& connection, const std::string& path);

/// Throws Error for the format of an empty database.
void require_content(int format, const std::string& path);

/// The bytes of a database that has today's tables and nothing else, but for mark_format().
std::string_view empty_database();

/// Records that the database is kijun's, and of this format.
void mark_format(SQLite::Database& connection, int format = current_format());

/// Runs the files after `from` up to `to`, inside the caller's transaction.
void migrate(SQLite::Database& connection, int from, int to = current_format());

} // namespace kijun

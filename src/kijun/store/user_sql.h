// A user's own SQL, which can read and do nothing else.
#pragma once

#include "kijun/model/table.h"
#include "kijun/store/database.h"

#include <string>
#include <vector>

namespace kijun {

/// Gives SQLite, for the whole process, the allocator that SqlLimits::memory_bytes needs. That is a
/// program's choice and not a library's. False if SQLite is in use already, so call it first.
bool configure_sqlite();

/// Zero is no limit.
struct SqlLimits {
    /// Further rows are left out.
    std::size_t rows = 0;
    /// Of the whole result, and of any one value on the way to it.
    std::size_t bytes = 0;
    int milliseconds = 0;
    /// Of any one value, in place of `bytes`.
    std::size_t value_bytes = 0;
    /// What SQLite may hold while it works. Sorts then stay in memory, and cannot fill the disk.
    /// It needs configure_sqlite().
    std::size_t memory_bytes = 0;
    /// Only the views of the dictionary may be read, and not the tables under them.
    bool views_only = false;
};

struct SqlResult {
    Table table;
    /// Rows were left out.
    bool truncated = false;
    /// For each column, the dictionary's Japanese label if it is a view's; else its own name.
    std::vector<std::string> labels;
};

/// Runs one statement, with `parameters` bound to its `?`s: a number as a number, and all else as
/// text, a code such as `0143600` included. A blob comes back in hexadecimal. Throws Error for SQL
/// that is faulty, that passes a limit, or that would write, attach or load.
SqlResult run_sql(const Database& database, const std::string& sql,
                  const std::vector<std::string>& parameters = {}, const SqlLimits& limits = {});

} // namespace kijun

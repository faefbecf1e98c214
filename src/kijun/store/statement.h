// A prepared statement that takes its parameters as arguments, over SQLiteCpp's.
#pragma once

#include "kijun/base/date.h"
#include "kijun/store/database.h"

#include <SQLiteCpp/Column.h>
#include <SQLiteCpp/Statement.h>

#include <concepts>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace kijun {

/// Bytes to bind as a BLOB. They must outlive the statement's step.
struct Blob {
    std::string_view bytes;
};

class Statement {
public:
    Statement(const Database& database, const std::string& sql);

    /// Starts over with these parameters. An empty optional is NULL.
    template <typename... Values>
    Statement& with(const Values&... values) {
        statement_.reset();
        int index = 0;
        (bind(++index, values), ...);
        static_cast<void>(index);
        return *this;
    }

    /// Runs a statement that returns no rows, and gives the number of rows changed.
    template <typename... Values>
    int run(const Values&... values) {
        return with(values...).statement_.exec();
    }

    /// Runs an INSERT, and gives the new row's id.
    template <typename... Values>
    std::int64_t insert(const Values&... values) {
        run(values...);
        return last_id();
    }

    /// The first column of the first row, if there is one.
    template <typename... Values>
    std::optional<std::int64_t> find(const Values&... values) {
        const auto found = with(values...).next() ? std::optional(id(0)) : std::nullopt;
        statement_.reset();
        return found;
    }

    /// Moves to the next row; false after the last.
    bool next() { return statement_.executeStep(); }

    bool is_null(int column) const { return statement_.isColumnNull(column); }
    int integer(int column) const { return statement_.getColumn(column).getInt(); }
    std::int64_t id(int column) const { return statement_.getColumn(column).getInt64(); }
    double real(int column) const { return statement_.getColumn(column).getDouble(); }
    /// Text or a blob's bytes; empty for NULL.
    std::string text(int column) const { return statement_.getColumn(column).getString(); }
    Date date(int column) const { return parse_date(text(column)); }

    template <std::integral Integer>
    void bind(int index, Integer value) {
        statement_.bind(index, static_cast<std::int64_t>(value));
    }
    void bind(int index, double value) { statement_.bind(index, value); }
    void bind(int index, const std::string& value) { statement_.bind(index, value); }
    void bind(int index, std::string_view value) { statement_.bind(index, std::string(value)); }
    void bind(int index, const char* value) { statement_.bind(index, value); }
    void bind(int index, Date value) { statement_.bind(index, to_string(value)); }
    void bind(int index, Blob value);
    template <typename Value>
    void bind(int index, const std::optional<Value>& value) {
        if (value) {
            bind(index, *value);
        } else {
            statement_.bind(index);
        }
    }

    /// Runs with what bind() has set since with().
    int run_bound() { return statement_.exec(); }

private:
    std::int64_t last_id() const;

    SQLite::Database& connection_;
    SQLite::Statement statement_;
};

/// NULL for empty text.
inline std::optional<std::string_view> or_null(std::string_view text) {
    return text.empty() ? std::nullopt : std::optional(text);
}

/// Runs SQL that takes no parameters.
void execute(const Database& database, const std::string& sql);

} // namespace kijun

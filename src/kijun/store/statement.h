// A prepared statement that takes its parameters as arguments. It fails with SQLite::Exception, but
// calls SQLite directly: SQLiteCpp's counts a reference for each column read, which slows a diff.
#pragma once

#include "kijun/base/date.h"
#include "kijun/store/database.h"

#include <concepts>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

struct sqlite3_stmt;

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
        reset();
        int index = 0;
        (bind(++index, values), ...);
        static_cast<void>(index);
        return *this;
    }

    /// Runs a statement that returns no rows, and gives the number of rows changed.
    template <typename... Values>
    int run(const Values&... values) {
        return with(values...).run_bound();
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
        reset();
        return found;
    }

    /// Moves to the next row; false after the last.
    bool next();

    bool is_null(int column) const;
    int integer(int column) const { return static_cast<int>(id(column)); }
    std::int64_t id(int column) const;
    double real(int column) const;
    /// Text or a blob's bytes; empty for NULL.
    std::string text(int column) const;
    Date date(int column) const { return parse_date(text(column)); }

    std::optional<Date> optional_date(int column) const {
        return is_null(column) ? std::nullopt : std::optional(date(column));
    }
    std::optional<double> optional_real(int column) const {
        return is_null(column) ? std::nullopt : std::optional(real(column));
    }

    template <std::integral Integer>
    void bind(int index, Integer value) {
        bind_integer(index, static_cast<std::int64_t>(value));
    }
    void bind(int index, double value);
    void bind(int index, std::string_view value);
    void bind(int index, Date value) { bind(index, to_string(value)); }
    void bind(int index, Blob value);
    template <typename Value>
    void bind(int index, const std::optional<Value>& value) {
        if (value) {
            bind(index, *value);
        } else {
            bind_null(index);
        }
    }

    /// Runs with what bind() has set since with().
    int run_bound();

private:
    struct Finalizer {
        void operator()(sqlite3_stmt* statement) const;
    };

    void reset();
    void bind_integer(int index, std::int64_t value);
    void bind_null(int index);
    void check(int status) const;
    /// Throws unless next() has found a row.
    sqlite3_stmt* row() const;
    std::int64_t last_id() const;

    std::unique_ptr<sqlite3_stmt, Finalizer> statement_;
    bool has_row_ = false;
};

/// NULL for empty text.
inline std::optional<std::string_view> or_null(std::string_view text) {
    return text.empty() ? std::nullopt : std::optional(text);
}

/// Runs SQL that takes no parameters.
void execute(const Database& database, const std::string& sql);

} // namespace kijun

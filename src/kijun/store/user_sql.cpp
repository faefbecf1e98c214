#include "kijun/store/user_sql.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/store/database_file.h"
#include "kijun/store/dictionary.h"
#include "kijun/store/memory_budget.h"

#include <SQLiteCpp/Database.h>
#include <fmt/format.h>
#include <sqlite3.h>

#include <algorithm>
#include <charconv>
#include <chrono>
#include <map>
#include <optional>

// This file uses SQLite's C interface, since SQLiteCpp has no authorizer, no progress handler and
// no way to see what follows the first statement.

namespace kijun {
namespace {

using Clock = std::chrono::steady_clock;
using Prepared = std::unique_ptr<sqlite3_stmt, decltype(&sqlite3_finalize)>;

/// Pragmas that only describe, whatever their argument, and those that do so without one.
constexpr std::string_view describing_pragmas[] = {
    "table_info",  "table_xinfo",      "table_list",        "index_list",      "index_info",
    "index_xinfo", "foreign_key_list", "foreign_key_check", "integrity_check", "quick_check"};
constexpr std::string_view readable_pragmas[] = {"user_version", "application_id", "page_count",
                                                 "page_size",    "journal_mode",   "foreign_keys"};
constexpr std::string_view unsafe_functions[] = {"load_extension", "fts3_tokenizer"};

template <std::size_t size>
bool is_one_of(const char* name, const std::string_view (&names)[size]) {
    return std::ranges::find(names, ascii_lower(name)) != std::end(names);
}

int authorize(void*, int action, const char* first, const char* second, const char*, const char*) {
    bool allowed = action == SQLITE_SELECT || action == SQLITE_READ || action == SQLITE_RECURSIVE;
    if (action == SQLITE_FUNCTION) {
        allowed = !is_one_of(second, unsafe_functions);
    } else if (action == SQLITE_PRAGMA) {
        allowed = is_one_of(first, describing_pragmas) ||
                  (second == nullptr && is_one_of(first, readable_pragmas));
    } else if (action == SQLITE_UPDATE) {
        // SQLite asks this when it first sets up json_each and its kin. A real update of the
        // schema is still refused, as a statement that is not read-only.
        allowed = std::string_view(first) == "sqlite_master";
    }
    return allowed ? SQLITE_OK : SQLITE_DENY;
}

/// -1 leaves SQLite's own limit.
int longest_value(const SqlLimits& limits) {
    const std::size_t bytes = limits.value_bytes > 0 ? limits.value_bytes : limits.bytes;
    return bytes > 0 ? static_cast<int>(bytes) : -1;
}

/// Holds the connection to reading, and to the limits, for as long as it lives.
class Guard {
public:
    Guard(sqlite3* handle, const SqlLimits& limits)
        : handle_(handle), deadline_(Clock::now() + std::chrono::milliseconds(limits.milliseconds)),
          usual_length_(sqlite3_limit(handle, SQLITE_LIMIT_LENGTH, longest_value(limits))) {
        if (limits.memory_bytes > 0) {
            sqlite3_exec(handle_, "PRAGMA temp_store = MEMORY", nullptr, nullptr, nullptr);
            budget_.emplace(limits.memory_bytes);
        }
        sqlite3_set_authorizer(handle_, authorize, nullptr);
        if (limits.milliseconds > 0) {
            sqlite3_progress_handler(handle_, 100, is_late, this);
        }
    }
    Guard(const Guard&) = delete;
    Guard& operator=(const Guard&) = delete;
    ~Guard() {
        sqlite3_set_authorizer(handle_, nullptr, nullptr);
        sqlite3_progress_handler(handle_, 0, nullptr, nullptr);
        sqlite3_limit(handle_, SQLITE_LIMIT_LENGTH, usual_length_);
    }

private:
    static int is_late(void* guard) { return Clock::now() > static_cast<Guard*>(guard)->deadline_; }

    sqlite3* handle_;
    Clock::time_point deadline_;
    int usual_length_;
    std::optional<MemoryBudget> budget_;
};

[[noreturn]] void refuse_writing() {
    throw Error(Phrase("sql.read_only"));
}

/// SQLite words its errors in English alone, so those that a person commonly meets are named here.
Phrase sql_fault(std::string_view message) {
    struct Known {
        std::string_view before;
        std::string_view after;
        const char* code;
    };
    constexpr Known known[] = {{"no such table: ", "", "sql.no_table"},
                               {"no such column: ", "", "sql.no_column"},
                               {"no such function: ", "", "sql.no_function"},
                               {"ambiguous column name: ", "", "sql.ambiguous_column"},
                               {"near \"", "\": syntax error", "sql.syntax"},
                               {"unrecognized token: \"", "\"", "sql.bad_token"}};
    for (const Known& each : known) {
        if (std::string_view name = message;
            consume(name, each.before) && name.ends_with(each.after)) {
            name.remove_suffix(each.after.size());
            return Phrase(each.code, {{"name", abbreviate(name, 280)}});
        }
    }
    if (message == "string or blob too big") {
        return Phrase("sql.value_too_large");
    }
    return message == "incomplete input"
               ? Phrase("sql.incomplete")
               : Phrase("sql.fault", {{"cause", abbreviate(message, 300)}});
}

[[noreturn]] void fail(sqlite3* handle, const SqlLimits& limits) {
    const std::string message = sqlite3_errmsg(handle);
    const int code = sqlite3_errcode(handle);
    if (code == SQLITE_AUTH || code == SQLITE_READONLY || contains(message, "not authorized") ||
        contains(message, "because it is a view")) {
        refuse_writing();
    }
    if (code == SQLITE_INTERRUPT) {
        throw Error(Phrase("sql.too_slow", {{"most", limits.milliseconds}}));
    }
    if (code == SQLITE_NOMEM && limits.memory_bytes > 0) {
        throw Error(Phrase("sql.too_much_memory", {{"most", limits.memory_bytes}}));
    }
    throw Error(sql_fault(message));
}

Prepared prepare(sqlite3* handle, const char*& sql, const SqlLimits& limits) {
    sqlite3_stmt* statement = nullptr;
    if (sqlite3_prepare_v2(handle, sql, -1, &statement, &sql) != SQLITE_OK) {
        fail(handle, limits);
    }
    return {statement, sqlite3_finalize};
}

/// Beside the views there is only what SQLite offers of itself: its schema and its pragmas.
int authorize_views(void* is_outside, int action, const char* first, const char* second,
                    const char*, const char*) {
    const std::string table = action == SQLITE_READ ? ascii_lower(first) : "";
    // SQLite reads the schema's ROWID when it first sets up json_each and its kin.
    if (action == SQLITE_PRAGMA || table.starts_with("pragma_") ||
        (table.starts_with("sqlite_") && std::string_view(second) != "ROWID")) {
        *static_cast<bool*>(is_outside) = true;
        return SQLITE_DENY;
    }
    return authorize(nullptr, action, first, second, nullptr, nullptr);
}

/// An authorizer cannot tell a view from a WITH clause of the same name. So the query is first
/// prepared in a database that has an empty table for each view, and nothing else.
void require_views_only(const std::vector<ViewColumn>& dictionary, const std::string& sql,
                        const SqlLimits& limits) {
    std::map<std::string, std::vector<std::string>> views;
    for (const ViewColumn& each : dictionary) {
        views[each.view].push_back('"' + each.column + '"');
    }
    const auto outline = connect_to_memory();
    for (const auto& [view, columns] : views) {
        outline->exec(fmt::format(R"(CREATE TABLE "{}" ({}))", view, join(columns, ", ")));
    }
    sqlite3* handle = outline->getHandle();
    const char* kept_modules[] = {"json_each", "json_tree", nullptr};
    sqlite3_drop_modules(handle, kept_modules);
    const Guard guard(handle, limits);
    bool is_outside = false;
    sqlite3_set_authorizer(handle, authorize_views, &is_outside);
    try {
        const char* rest = sql.c_str();
        prepare(handle, rest, limits);
    } catch (const Error&) {
        if (is_outside) {
            throw Error(Phrase("sql.views_only"));
        }
        throw;
    }
}

template <typename Number>
std::optional<Number> whole_text_as(std::string_view text) {
    Number number{};
    const char* end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, number);
    return error == std::errc() && stop == end ? std::optional(number) : std::nullopt;
}

/// A computed column has no affinity to turn text into a number, and any text is more than any
/// number. A leading zero marks a code.
void bind_as_literal(sqlite3_stmt* statement, int index, const std::string& value) {
    std::string_view number = value;
    std::string_view digits = number;
    if (consume(number, "+") || number.starts_with('-')) {
        digits.remove_prefix(1);
    }
    const bool is_code = digits.size() > 1 && digits[0] == '0' && is_digit(digits[1]);
    const bool is_number = !is_code && !digits.empty() && (is_digit(digits[0]) || digits[0] == '.');
    if (const auto whole = whole_text_as<sqlite3_int64>(number); whole && is_number) {
        sqlite3_bind_int64(statement, index, *whole);
    } else if (const auto real = whole_text_as<double>(number); real && is_number) {
        sqlite3_bind_double(statement, index, *real);
    } else {
        sqlite3_bind_text(statement, index, value.c_str(), -1, nullptr);
    }
}

Value read_value(sqlite3_stmt* statement, int column) {
    const int type = sqlite3_column_type(statement, column);
    if (type == SQLITE_NULL) {
        return {};
    }
    if (type == SQLITE_INTEGER) {
        return static_cast<std::int64_t>(sqlite3_column_int64(statement, column));
    }
    if (type == SQLITE_FLOAT) {
        return sqlite3_column_double(statement, column);
    }
    const auto* data = static_cast<const char*>(sqlite3_column_blob(statement, column));
    const std::string_view bytes(data,
                                 static_cast<std::size_t>(sqlite3_column_bytes(statement, column)));
    if (type == SQLITE_TEXT) {
        return std::string(bytes);
    }
    std::string hex;
    for (const char byte : bytes) {
        hex += fmt::format("{:02x}", static_cast<unsigned char>(byte));
    }
    return hex;
}

} // namespace

SqlResult run_sql(const Database& database, const std::string& sql,
                  const std::vector<std::string>& parameters, const SqlLimits& limits) {
    sqlite3* handle = database.connection().getHandle();
    const std::vector<ViewColumn> dictionary = load_dictionary(database);
    if (limits.views_only) {
        require_views_only(dictionary, sql, limits);
    }
    Guard guard(handle, limits);
    const char* rest = sql.c_str();
    const Prepared prepared = prepare(handle, rest, limits);
    sqlite3_stmt* statement = prepared.get();
    if (statement == nullptr || prepare(handle, rest, limits) != nullptr) {
        throw Error(Phrase("sql.one_statement"));
    }
    // Reading the journal mode counts as writing, because setting it would be.
    if (sqlite3_stmt_readonly(statement) == 0 && sqlite3_column_count(statement) == 0) {
        refuse_writing();
    }
    const auto wanted = static_cast<std::size_t>(sqlite3_bind_parameter_count(statement));
    if (wanted != parameters.size()) {
        throw Error(Phrase("sql.value_count", {{"wanted", wanted}, {"given", parameters.size()}}));
    }
    for (std::size_t i = 0; i < wanted; ++i) {
        bind_as_literal(statement, static_cast<int>(i + 1), parameters[i]);
    }

    SqlResult result;
    const int columns = sqlite3_column_count(statement);
    for (int column = 0; column < columns; ++column) {
        const char* name = sqlite3_column_name(statement, column);
        const std::string& heading = result.table.columns.emplace_back(name != nullptr ? name : "");
        const auto known = std::ranges::find(dictionary, heading, &ViewColumn::column);
        // What the query computes has no declared type, whatever it is called.
        const bool is_known =
            known != dictionary.end() && sqlite3_column_decltype(statement, column) != nullptr;
        result.labels.push_back(is_known ? known->label_ja : heading);
    }
    std::size_t bytes = 0;
    for (int step = sqlite3_step(statement); step != SQLITE_DONE; step = sqlite3_step(statement)) {
        if (step != SQLITE_ROW) {
            fail(handle, limits);
        }
        if (limits.rows > 0 && result.table.rows.size() == limits.rows) {
            result.truncated = true;
            break;
        }
        auto& row = result.table.rows.emplace_back();
        for (int column = 0; column < columns; ++column) {
            const auto* text =
                std::get_if<std::string>(&row.emplace_back(read_value(statement, column)));
            if (sqlite3_errcode(handle) == SQLITE_NOMEM) {
                fail(handle, limits);
            }
            bytes += sizeof(Value) + (text != nullptr ? text->size() : 0);
            if (limits.bytes > 0 && bytes > limits.bytes) {
                throw Error(Phrase("sql.too_large", {{"most", limits.bytes}}));
            }
        }
    }
    return result;
}

} // namespace kijun

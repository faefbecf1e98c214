#include "kijun/store/statement.h"

#include <SQLiteCpp/Database.h>
#include <sqlite3.h>

namespace kijun {
namespace {

/// A null pointer would bind NULL, and an empty view may have one.
const char* bytes_to_bind(std::string_view value) {
    return value.empty() ? "" : value.data();
}

} // namespace

void Statement::Finalizer::operator()(sqlite3_stmt* statement) const {
    sqlite3_finalize(statement);
}

Statement::Statement(const Database& database, const std::string& sql) {
    const SQLite::Database& connection = database.connection();
    sqlite3_stmt* prepared = nullptr;
    connection.check(
        sqlite3_prepare_v2(connection.getHandle(), sql.c_str(), -1, &prepared, nullptr));
    statement_.reset(prepared);
}

void Statement::check(int status) const {
    if (status != SQLITE_OK) {
        throw SQLite::Exception(sqlite3_db_handle(statement_.get()), status);
    }
}

void Statement::reset() {
    has_row_ = false;
    sqlite3_reset(statement_.get()); // it can only repeat a failure that next() has thrown
}

bool Statement::next() {
    const int status = sqlite3_step(statement_.get());
    has_row_ = status == SQLITE_ROW;
    check(has_row_ || status == SQLITE_DONE ? SQLITE_OK : status);
    return has_row_;
}

int Statement::run_bound() {
    while (next()) {
    }
    return sqlite3_changes(sqlite3_db_handle(statement_.get()));
}

sqlite3_stmt* Statement::row() const {
    if (!has_row_) {
        throw SQLite::Exception(sqlite3_errstr(SQLITE_MISUSE), SQLITE_MISUSE);
    }
    return statement_.get();
}

bool Statement::is_null(int column) const {
    return sqlite3_column_type(row(), column) == SQLITE_NULL;
}

std::int64_t Statement::id(int column) const {
    return sqlite3_column_int64(row(), column);
}

double Statement::real(int column) const {
    return sqlite3_column_double(row(), column);
}

std::string Statement::text(int column) const {
    const auto* bytes = static_cast<const char*>(sqlite3_column_blob(row(), column));
    return bytes == nullptr
               ? std::string()
               : std::string(bytes, static_cast<std::size_t>(sqlite3_column_bytes(row(), column)));
}

void Statement::bind_integer(int index, std::int64_t value) {
    check(sqlite3_bind_int64(statement_.get(), index, value));
}

void Statement::bind_null(int index) {
    check(sqlite3_bind_null(statement_.get(), index));
}

void Statement::bind(int index, double value) {
    check(sqlite3_bind_double(statement_.get(), index, value));
}

void Statement::bind(int index, std::string_view value) {
    check(sqlite3_bind_text64(statement_.get(), index, bytes_to_bind(value), value.size(),
                              SQLITE_TRANSIENT, SQLITE_UTF8));
}

void Statement::bind(int index, Blob value) {
    check(sqlite3_bind_blob64(statement_.get(), index, bytes_to_bind(value.bytes),
                              value.bytes.size(), SQLITE_STATIC));
}

std::int64_t Statement::last_id() const {
    return sqlite3_last_insert_rowid(sqlite3_db_handle(statement_.get()));
}

void execute(const Database& database, const std::string& sql) {
    database.connection().exec(sql);
}

} // namespace kijun

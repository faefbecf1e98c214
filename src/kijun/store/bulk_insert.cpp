#include "kijun/store/bulk_insert.h"

namespace kijun {

Statement& BulkInsert::statement(std::size_t rows) {
    auto found = prepared_.find(rows);
    if (found == prepared_.end()) {
        // OR FAIL spares SQLite a statement journal: any failure ends the whole transaction anyway.
        std::string sql = "INSERT OR FAIL INTO " + table_ + " VALUES " + row_;
        for (std::size_t i = 1; i < rows; ++i) {
            sql += ", " + row_;
        }
        found = prepared_.try_emplace(rows, database_, sql).first;
    }
    return found->second;
}

} // namespace kijun

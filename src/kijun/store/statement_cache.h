// Statements that are prepared when first used.
#pragma once

#include "kijun/store/statement.h"

#include <unordered_map>

namespace kijun {

/// A short command then pays only for the statements that it runs.
class StatementCache {
public:
    explicit StatementCache(const Database& database) : database_(database) {}

    /// `sql` must be a literal: statements are remembered by its address.
    Statement& operator[](const char* sql) {
        auto found = prepared_.find(sql);
        if (found == prepared_.end()) {
            found = prepared_.try_emplace(sql, database_, sql).first;
        }
        return found->second;
    }

private:
    const Database& database_;
    std::unordered_map<const char*, Statement> prepared_;
};

} // namespace kijun

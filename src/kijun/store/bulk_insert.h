// Many rows inserted with few statements.
#pragma once

#include "kijun/store/statement.h"

#include <algorithm>
#include <unordered_map>

namespace kijun {

/// Inserts rows some dozens to a statement, which costs SQLite half of what one at a time does.
class BulkInsert {
public:
    /// `row` is one row of VALUES. In it `?1` is the value that all rows of a call share, and it
    /// must come before the first `?`.
    BulkInsert(const Database& database, std::string table, std::string row)
        : database_(database), table_(std::move(table)), row_(std::move(row)) {}

    /// Takes the values of the rows, one call of its own for each.
    class Values {
    public:
        explicit Values(Statement& statement) : statement_(statement) {}

        template <typename... Each>
        void operator()(const Each&... values) {
            (statement_.bind(++index_, values), ...);
        }

    private:
        Statement& statement_;
        int index_ = 1;
    };

    /// Calls `give(values, i)` for each row below `count`.
    template <typename Shared, typename Give>
    void run(const Shared& shared, std::size_t count, const Give& give) {
        for (std::size_t done = 0; done < count;) {
            // A statement is prepared for each length. Short runs, such as a sheet's, recur.
            const std::size_t left = count - done;
            const std::size_t rows =
                count <= 64 ? left : (left >= 32 ? 32 : std::min<std::size_t>(left, 8));
            Statement& insert = statement(rows).with(shared);
            Values values(insert);
            for (const std::size_t end = done + rows; done < end; ++done) {
                give(values, done);
            }
            insert.run_bound();
        }
    }

private:
    Statement& statement(std::size_t rows);

    const Database& database_;
    std::string table_;
    std::string row_;
    std::unordered_map<std::size_t, Statement> prepared_;
};

} // namespace kijun

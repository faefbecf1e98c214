// One change to the database from the page. It is worked out in a transaction, which is committed
// only with `store=1`, so what a dry run shows is what the same call then does.
#pragma once

#include "kijun/web/call.h"

#include <mutex>

namespace kijun::web {

class Change {
public:
    /// Waits for its turn. Refuses a call whose `version` is not the database's, since what its
    /// user confirmed may no longer be what it would do. `creates` makes the database if there is
    /// none.
    explicit Change(const Call& call, bool creates = false);

    Transaction& transaction() { return transaction_; }
    const Database& database() { return transaction_.database(); }
    bool is_dry_run() const { return !stores_; }

    /// Commits, unless it is a dry run or not `is_accepted`, and answers with `json`, `written`
    /// and the `version` that the change was made on.
    Response finish(Json json, bool is_accepted = true);

private:
    bool stores_;
    std::unique_lock<std::mutex> turn_;
    Transaction transaction_;
    std::string version_;
};

} // namespace kijun::web

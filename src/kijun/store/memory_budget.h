// A cap on what SQLite may allocate for one query. SQLite's own heap limit is one for the whole
// process, so one visitor's runaway query would make everyone else's fail.
#pragma once

#include <cstddef>

namespace kijun {

/// While it lives, SQLite's allocations on this thread fail once they pass `bytes` in all. It
/// has no effect unless the program has called configure_sqlite().
class MemoryBudget {
public:
    explicit MemoryBudget(std::size_t bytes);
    MemoryBudget(const MemoryBudget&) = delete;
    MemoryBudget& operator=(const MemoryBudget&) = delete;
    ~MemoryBudget();
};

} // namespace kijun

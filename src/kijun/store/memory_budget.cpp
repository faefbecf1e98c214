#include "kijun/store/memory_budget.h"

#include "kijun/store/user_sql.h"

#include <sqlite3.h>

#include <cstdint>

namespace kijun {
namespace {

sqlite3_mem_methods usual;
thread_local bool has_budget = false;
thread_local std::int64_t left = 0;

std::int64_t size_of(void* block) {
    return block != nullptr ? usual.xSize(block) : 0;
}

void* allocate(int bytes) {
    if (!has_budget) {
        return usual.xMalloc(bytes);
    }
    void* block = bytes <= left ? usual.xMalloc(bytes) : nullptr;
    left -= size_of(block);
    return block;
}

void* reallocate(void* block, int bytes) {
    if (!has_budget) {
        return usual.xRealloc(block, bytes);
    }
    const std::int64_t before = size_of(block);
    void* moved = bytes - before <= left ? usual.xRealloc(block, bytes) : nullptr;
    left -= moved != nullptr ? size_of(moved) - before : 0;
    return moved;
}

void release(void* block) {
    left += has_budget ? size_of(block) : 0;
    usual.xFree(block);
}

} // namespace

bool configure_sqlite() {
    // SQLite's memory statistics take a lock for every allocation.
    if (usual.xMalloc != nullptr || sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 0) != SQLITE_OK ||
        sqlite3_config(SQLITE_CONFIG_GETMALLOC, &usual) != SQLITE_OK) {
        return false;
    }
    sqlite3_mem_methods counting = usual;
    counting.xMalloc = allocate;
    counting.xRealloc = reallocate;
    counting.xFree = release;
    return sqlite3_config(SQLITE_CONFIG_MALLOC, &counting) == SQLITE_OK;
}

MemoryBudget::MemoryBudget(std::size_t bytes) {
    has_budget = true;
    left = static_cast<std::int64_t>(bytes);
}

MemoryBudget::~MemoryBudget() {
    has_budget = false;
}

} // namespace kijun

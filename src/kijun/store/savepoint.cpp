#include "kijun/store/savepoint.h"

#include "kijun/base/error.h"
#include "kijun/store/statement.h"

namespace kijun {

void with_savepoint(const Database& database, const std::function<void()>& steps) {
    execute(database, "SAVEPOINT step");
    try {
        steps();
    } catch (const InputError&) {
        execute(database, "ROLLBACK TO step; RELEASE step");
        throw;
    }
    execute(database, "RELEASE step");
}

} // namespace kijun

// A step within a transaction that is done whole or not at all.
#pragma once

#include "kijun/store/database.h"

#include <functional>

namespace kijun {

/// If `steps` throws InputError, what it has written is undone, and the error goes on.
void with_savepoint(const Database& database, const std::function<void()>& steps);

} // namespace kijun

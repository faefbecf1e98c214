// Copies of a database that others may be using, made without writing to it or beside it: a backup,
// and the private copy through which a reader sees a file that would first have to be changed.
#pragma once

#include "kijun/store/database.h"

#include <memory>
#include <string>
#include <string_view>

namespace kijun {

/// Writes all that is committed to the one file `target`, in the format that it has, and gives the
/// size. Throws Error, leaving `target` as it was, if the database is damaged, or if `target` is
/// there and `replace` is not set.
std::size_t back_up(const std::string& path, const std::string& target, bool replace,
                    const WriteOptions& waiting = {});

/// The bytes of the database as they would be in today's format. They are made once for as long as
/// the file does not change.
std::shared_ptr<const std::string_view> upgraded_image(const std::string& path,
                                                       const WriteOptions& waiting);

} // namespace kijun

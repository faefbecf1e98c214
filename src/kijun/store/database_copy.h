// Copies of a database that others may be using, made without writing to it or beside it: a backup,
// and the private copy through which a reader sees a file that would first have to be changed.
#pragma once

#include "kijun/os/temporary_folder.h"
#include "kijun/store/database.h"

#include <memory>
#include <string>

namespace kijun {

/// Writes all that is committed to the one file `target`, in the format that it has, and gives the
/// size. Throws Error, leaving `target` as it was, if the database is damaged, or if `target` is
/// there and `replace` is not set.
std::size_t back_up(const std::string& path, const std::string& target, bool replace,
                    const WriteOptions& waiting = {});

/// A place for a database in a temporary folder, which only this user can enter.
class PrivateCopy {
public:
    PrivateCopy();

    std::string path() const { return (folder_.path() / "copy").string(); }

private:
    TemporaryFolder folder_;
};

/// The database as it would be in today's format. With `keep`, the same copy is given again for as
/// long as the file does not change.
std::shared_ptr<const PrivateCopy> upgraded_copy(const std::string& path,
                                                 const WriteOptions& waiting, bool keep);

} // namespace kijun

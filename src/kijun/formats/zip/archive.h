// The files in a zip, one at a time, so that a zip of the whole country needs little memory.
// Nothing is written to disk, so a member's name can do no harm.
#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace kijun {

/// A zip of files, and not a workbook or another office document, which are zips too.
/// True for a damaged zip, so that for_each_member reports it.
bool is_archive(std::string_view bytes);

struct ArchiveMember {
    /// The zip's name and the path within it, in UTF-8: `all.zip/福島県/広野町.pdf`.
    std::string name;
    std::string bytes;
};

/// Visits each file in stored order, those of inner zips too, but not folders or hidden files.
/// Throws InputError for a damaged or encrypted zip and for one past a limit.
void for_each_member(std::string_view bytes, const std::string& name,
                     const std::function<void(ArchiveMember)>& visit);

} // namespace kijun

// The one rule for what --output may be called: a file holds the format that its name promises.
#pragma once

#include <string>
#include <vector>

namespace kijun::cli {

/// Which of a command's `formats` to write to `path`. `asked` is --format, or the first of them by
/// default, which gives way to the name. Throws UsageError if the name promises another format than
/// the one asked for, or one that the command does not write.
std::string format_for_output(const std::string& path, const std::string& asked,
                              const std::vector<std::string>& formats);

} // namespace kijun::cli

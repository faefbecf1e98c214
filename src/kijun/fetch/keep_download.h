// Puts a download into the folder so that the folder still imports. Versions of different dates
// stand side by side. One that a later file corrects under the same date is marked as superseded.
#pragma once

#include "kijun/fetch/downloader.h"
#include "kijun/fetch/fetch.h"
#include "kijun/fetch/fetch_folder.h"

#include <optional>

namespace kijun {

/// `versions` are the folder's, of `address`. Nothing for a download that turns out to be a page.
/// Throws Error for one that is not the file that its address promises.
std::optional<FetchedFile> keep_download(FetchFolder& folder, const std::string& address,
                                         const std::vector<FetchFolder::Version>& versions,
                                         const Download& download);

} // namespace kijun

// The 新旧対照表 as the API gives it: marked text for the page to lay out, or a file.
#pragma once

#include "kijun/report/amendment/amendment.h"
#include "kijun/web/http.h"

namespace kijun::web {

Json amendments_json(const std::vector<Amendment>& tables);

/// `format` is `docx`, `xlsx` or `html`, and `stem` the file's name without it.
Response amendments_download(const std::string& stem, const std::string& format,
                             const std::vector<Amendment>& tables);

} // namespace kijun::web

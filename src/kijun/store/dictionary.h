// The views that are for users, and what their columns mean. The database itself holds this, so
// that other programs can show it too.
#pragma once

#include "kijun/store/database.h"

#include <string>
#include <vector>

namespace kijun {

/// A row of the view `dictionary`.
struct ViewColumn {
    std::string view;
    std::string column;
    std::string type;
    /// The same in every view that has a column of this name.
    std::string label_ja;
    std::string description_ja;
    std::string description_en;
};

/// By view, and in the order of its columns.
std::vector<ViewColumn> load_dictionary(const Database& database);

} // namespace kijun

// The cookbook's questions name made-up towns. This puts in their place what the database at hand
// has, so that a question answers as it stands.
#pragma once

#include "kijun/store/area/areas.h"

#include <optional>
#include <string>
#include <vector>

namespace kijun::web {

class ExampleValues {
public:
    /// `preferred` is the area to ask about, if any is.
    ExampleValues(const Database& database, const std::optional<StoredArea>& preferred);

    /// Rewrites each comparison of `area_name`, `forecast_area`, `area_code` or `mesh` with a text.
    std::string put_into(const std::string& sql) const;

private:
    /// A condition for the first `count` of `areas_`. `table` is empty, or an alias with its dot.
    std::string area_condition(const std::string& table, std::size_t count) const;

    /// The area that is asked about, and then the others of its 府県予報区.
    std::vector<StoredArea> areas_;
    /// Those of other 府県予報区, which may bear the same names.
    std::vector<StoredArea> distant_;
    std::string mesh_;
};

} // namespace kijun::web

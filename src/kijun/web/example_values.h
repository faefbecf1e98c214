// The cookbook's questions name made-up towns. This puts in their place what the database at hand
// has, so that a question answers as it stands.
#pragma once

#include "kijun/store/area/areas.h"

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kijun::web {

class ExampleValues {
public:
    /// `database` must outlive this. `preferred` is the area to ask about, if any is.
    ExampleValues(const Database& database, const std::optional<StoredArea>& preferred);

    /// Replaces each text that `area_name`, `forecast_area`, `area_code` or `mesh` is compared
    /// with. Unless an area is preferred, a text that the database has stays.
    std::string put_into(std::string_view sql);

private:
    /// `index` counts the texts of one `IN (…)`.
    std::string value_for(const std::string& column, const std::string& text, std::size_t index);

    const Database& database_;
    bool keeps_known_;
    std::map<std::string, std::vector<std::string>> candidates_;
};

} // namespace kijun::web

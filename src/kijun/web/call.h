// One call of the API: its parameters, its snapshot of the database, and the steps that routes
// have in common. Each step turns its failure into a Refusal.
#pragma once

#include "kijun/store/area/areas.h"
#include "kijun/store/database.h"
#include "kijun/web/http.h"
#include "kijun/web/site.h"

#include <optional>

namespace kijun::web {

class Call {
public:
    /// Both must outlive the call.
    Call(const Request& request, const Site& site) : request_(request), site_(site) {}

    const Request& request() const { return request_; }
    const Site& site() const { return site_; }
    /// Those that are not empty.
    std::vector<std::string> values(std::string_view name) const;
    /// Empty if the parameter is absent.
    std::string value(std::string_view name) const;
    std::string required(std::string_view name) const;
    /// Whether the parameter is `1`.
    bool flag(std::string_view name) const { return value(name) == "1"; }
    std::optional<Date> date(std::string_view name) const;
    /// `at`, or today.
    Date at() const;
    /// `format`, which must be one of these; the first is the default.
    std::string format(const std::vector<std::string>& formats) const;
    /// The body, or its only part.
    const Upload& upload() const;

    /// Opened for this call alone, which is why an import shows in the next one.
    const Database& database();
    StoredArea area(std::string_view query);
    /// Of `area`.
    StoredArea area() { return area(required("area")); }
    /// Of `area`, which may be a 府県予報区 too.
    std::vector<StoredArea> areas();
    /// What to call the answer to areas(), in the name of a download.
    std::string areas_name(const std::vector<StoredArea>& found) const;
    /// The revision in force at at().
    Sheet sheet(const StoredArea& area);
    Sheet sheet() { return sheet(area()); }

private:
    const Request& request_;
    const Site& site_;
    std::optional<Database> database_;
};

/// `見本町_2026-05-28`, to begin the name of a download.
std::string file_stem(const Sheet& sheet);

/// A name by which the API finds this area and no other.
std::string key_of(const Area& area);

/// What messages call an upload.
std::string name_of(const Upload& upload);

} // namespace kijun::web

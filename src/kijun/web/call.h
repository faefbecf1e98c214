// One call of the API: its parameters, its snapshot of the database, and the steps that routes
// have in common. Each step turns its failure into a Refusal.
#pragma once

#include "kijun/store/area/areas.h"
#include "kijun/store/database.h"
#include "kijun/web/http.h"

#include <optional>

namespace kijun::web {

class Call {
public:
    /// Both must outlive the call.
    Call(const Request& request, const std::string& database_path)
        : request_(request), database_path_(database_path) {}

    const Request& request() const { return request_; }
    /// Those that are not empty.
    std::vector<std::string> values(std::string_view name) const;
    /// Empty if the parameter is absent.
    std::string value(std::string_view name) const;
    std::string required(std::string_view name) const;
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
    /// The revision in force at at().
    Sheet sheet(const StoredArea& area);
    Sheet sheet() { return sheet(area()); }

private:
    const Request& request_;
    const std::string& database_path_;
    std::optional<Database> database_;
};

/// `見本町_2026-05-28`, to begin the name of a download.
std::string file_stem(const Sheet& sheet);

} // namespace kijun::web

#include "kijun/web/call.h"

#include "kijun/base/strings.h"
#include "kijun/store/sheet/sheet_loader.h"

#include <algorithm>

namespace kijun::web {

std::vector<std::string> Call::values(std::string_view name) const {
    std::vector<std::string> found;
    for (const auto& [key, text] : request_.parameters) {
        if (key == name && !text.empty()) {
            found.push_back(text);
        }
    }
    return found;
}

std::string Call::value(std::string_view name) const {
    const std::vector<std::string> found = values(name);
    if (found.size() > 1) {
        throw Refusal(400, "request", std::string(name) + " is given more than once");
    }
    return found.empty() ? "" : found.front();
}

std::string Call::required(std::string_view name) const {
    std::string text = value(name);
    if (text.empty()) {
        throw Refusal(400, "request", std::string(name) + " is required");
    }
    return text;
}

std::optional<Date> Call::date(std::string_view name) const {
    const std::string text = value(name);
    if (text.empty()) {
        return std::nullopt;
    }
    return refusing(400, "date", [&text] { return parse_date(text); });
}

Date Call::at() const {
    return date("at").value_or(today());
}

std::string Call::format(const std::vector<std::string>& formats) const {
    const std::string asked = value("format");
    if (!asked.empty() && std::ranges::find(formats, asked) == formats.end()) {
        throw Refusal(400, "request", "format must be one of " + join(formats, ", "));
    }
    return asked.empty() ? formats.front() : asked;
}

const Upload& Call::upload() const {
    if (request_.uploads.size() != 1) {
        throw Refusal(400, "request", request_.path + " takes one body that is not empty");
    }
    return request_.uploads.front();
}

const Database& Call::database() {
    if (!database_) {
        database_ = refusing(503, "database", [this] {
            return Database(database_path_, Database::Access::strictly_read);
        });
    }
    return *database_;
}

StoredArea Call::area(std::string_view query) {
    return refusing(404, "area", [&] { return resolve_area(database(), query); });
}

Sheet Call::sheet(const StoredArea& area) {
    return refusing(404, "revision", [&] { return SheetLoader(database()).load(area, at()); });
}

std::string file_stem(const Sheet& sheet) {
    return sheet.area.name + "_" + to_string(sheet.as_of);
}

} // namespace kijun::web

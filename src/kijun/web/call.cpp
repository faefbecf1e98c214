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
        throw Refusal(400, "request", Phrase("web.repeated", {{"name", name}}));
    }
    return found.empty() ? "" : found.front();
}

std::string Call::required(std::string_view name) const {
    std::string text = value(name);
    if (text.empty()) {
        throw Refusal(400, "request", Phrase("web.required", {{"name", name}}));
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
        throw Refusal(400, "request", Phrase("web.format", {{"formats", join(formats, ", ")}}));
    }
    return asked.empty() ? formats.front() : asked;
}

const Upload& Call::upload() const {
    if (request_.uploads.size() != 1) {
        throw Refusal(400, "request", Phrase("web.one_body"));
    }
    return request_.uploads.front();
}

const Database& Call::database() {
    if (!database_) {
        database_ = refusing(503, "database", [this] {
            return Database(site_.database_path, Database::Access::strictly_read);
        });
    }
    return *database_;
}

StoredArea Call::area(std::string_view query) {
    return refusing(404, "area", [&] { return resolve_area(database(), query); });
}

std::vector<StoredArea> Call::areas() {
    return refusing(404, "area",
                    [this] { return areas_with_revisions(database(), required("area")); });
}

std::string Call::areas_name(const std::vector<StoredArea>& found) const {
    return found.size() == 1 && !found[0].name.empty() ? found[0].name : value("area");
}

Sheet Call::sheet(const StoredArea& area) {
    return refusing(404, "revision", [&] { return SheetLoader(database()).load(area, at()); });
}

std::string file_stem(const Sheet& sheet) {
    return sheet.area.name + "_" + to_string(sheet.as_of);
}

std::string key_of(const Area& area) {
    const bool is_named = !area.name.empty() && !area.forecast_area.empty();
    return is_named || area.code.empty() ? area.full_name() : area.code;
}

std::string name_of(const Upload& upload) {
    return upload.name.empty() ? worded("web.upload") : upload.name;
}

} // namespace kijun::web

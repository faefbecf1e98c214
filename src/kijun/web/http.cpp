#include "kijun/web/http.h"

#include "kijun/base/strings.h"
#include "kijun/report/writers/csv.h"
#include "kijun/report/writers/table_file.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <algorithm>

namespace kijun::web {
namespace {

constexpr std::pair<std::string_view, std::string_view> media_types[] = {
    {".css", "text/css; charset=utf-8"},
    {".csv", "text/csv; charset=utf-8"},
    {".docx", "application/vnd.openxmlformats-officedocument.wordprocessingml.document"},
    {".geojson", "application/geo+json"},
    {".html", "text/html; charset=utf-8"},
    {".js", "text/javascript; charset=utf-8"},
    {".json", "application/json"},
    {".md", "text/markdown; charset=utf-8"},
    {".svg", "image/svg+xml"},
    {".xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"},
};

bool is_plain(char c) {
    return is_digit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') ||
           contains("-._", std::string_view(&c, 1));
}

} // namespace

Language Request::language() const {
    const std::pair<std::string, std::string> japanese("lang", "ja");
    return std::ranges::count(parameters, japanese) > 0 ? Language::japanese : Language::english;
}

Response json_response(const Json& json) {
    return {.type = media_type(".json"), .body = dump(json, -1)};
}

Response error_response(const Refusal& refusal) {
    Response response =
        json_response({{"error", {{"code", refusal.code}, {"message", refusal.phrase().text()}}}});
    response.status = refusal.status;
    return response;
}

Response download(std::string file_name, std::string bytes) {
    std::string type = media_type(file_name);
    return {.type = std::move(type), .body = std::move(bytes), .file_name = std::move(file_name)};
}

Response table_download(const std::string& stem, const std::string& format, const Table& table) {
    return download(stem + "." + format, format == "xlsx"
                                             ? table_xlsx(table)
                                             : to_csv(table, CsvStyle::excel_with_codes));
}

Json rows_json(const Table& table) {
    Json rows = Json::array();
    for (const std::vector<Value>& values : table.rows) {
        Json& row = rows.emplace_back(Json::array());
        for (const Value& value : values) {
            row.push_back(json_of(value));
        }
    }
    return {{"columns", table.columns}, {"rows", std::move(rows)}};
}

std::string media_type(std::string_view file_name) {
    for (const auto& [extension, type] : media_types) {
        if (file_name.ends_with(extension)) {
            return std::string(type);
        }
    }
    return "application/octet-stream";
}

std::string attachment(std::string_view file_name) {
    std::string header = "attachment; filename*=UTF-8''";
    for (const char c : replace_all(replace_all(file_name, "/", "_"), "\\", "_")) {
        header +=
            is_plain(c) ? std::string(1, c) : fmt::format("%{:02X}", static_cast<unsigned char>(c));
    }
    return header;
}

} // namespace kijun::web

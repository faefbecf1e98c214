#include "kijun/web/amendment_json.h"

#include <nlohmann/json.hpp>

namespace kijun::web {
namespace {

Json runs_json(const Runs& runs) {
    Json json = Json::array();
    for (const TextRun& run : runs) {
        json.push_back({{"text", run.text}, {"marked", run.marked}});
    }
    return json;
}

} // namespace

Json amendments_json(const std::vector<Amendment>& tables) {
    Json json = Json::array();
    for (const Amendment& table : tables) {
        Json rows = Json::array();
        for (const AmendmentRow& row : table.rows) {
            rows.push_back({{"label", row.label},
                            {"after", runs_json(row.after)},
                            {"before", runs_json(row.before)},
                            {"remarks", row.remarks}});
        }
        json.push_back({{"subtitle", table.subtitle},
                        {"headings", table.headings},
                        {"rows", std::move(rows)},
                        {"notes", table.notes}});
    }
    return json;
}

Response amendments_download(const std::string& stem, const std::string& format,
                             const std::vector<Amendment>& tables) {
    return download(stem + "_新旧対照表." + format, amendment_file(tables, format));
}

} // namespace kijun::web

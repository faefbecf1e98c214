#include "kijun/report/annex/annex_summary.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/model/rule/quantity.h"
#include "kijun/report/sheet/sheet_json.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

namespace kijun {
namespace {

constexpr std::size_t most_named_rivers = 12;

std::string describe_ranges(const std::vector<AnnexRange>& ranges) {
    std::vector<std::string> parts;
    std::string_view last_quantity;
    for (const AnnexRange& range : ranges) {
        const std::string_view unit = unit_of(range.quantity);
        const bool is_named = std::exchange(last_quantity, range.quantity) == range.quantity;
        parts.push_back((is_named ? "" : std::string(range.quantity) + " ") +
                        format_number(range.least) +
                        (range.most > range.least ? " to " + format_number(range.most) : "") +
                        (unit.empty() ? "" : " " + std::string(unit)) +
                        (range.rain_1h ? fmt::format(" at {} mm", *range.rain_1h) : ""));
    }
    return join(parts, ", ");
}

std::string describe_rivers(const AnnexSummary& summary) {
    std::vector<std::string> rivers = summary.rivers;
    if (rivers.size() > most_named_rivers && summary.annex != Annex::rivers) {
        rivers.resize(most_named_rivers);
        rivers.push_back(fmt::format("and {} more", summary.rivers.size() - most_named_rivers));
    }
    return join(rivers, ", ");
}

std::string line_of(const AnnexSummary& summary) {
    if (!summary.missing.empty()) {
        std::vector<std::string> names;
        names.reserve(summary.missing.size());
        for (const Annex annex : summary.missing) {
            names.push_back(annex_name(annex));
        }
        return "no values: " + join(names, " and ") + " not imported for this area and date";
    }
    std::string text = describe_ranges(summary.ranges);
    if (summary.cells > 0) {
        text += " in " + counted(summary.cells, "cell");
    }
    if (!summary.rivers.empty()) {
        text += (text.empty() ? "" : " on ") + describe_rivers(summary);
    }
    return fmt::format("{} ({} as of {})", text.empty() ? "none in this area" : text,
                       annex_name(summary.annex), to_string(summary.as_of));
}

Json summary_json(const AnnexSummary& summary) {
    Json missing = Json::array();
    for (const Annex annex : summary.missing) {
        missing.push_back(to_string(annex));
    }
    Json ranges = Json::array();
    for (const AnnexRange& range : summary.ranges) {
        ranges.push_back({{"quantity", range.quantity},
                          {"rain_1h", json_of(number_or_null(range.rain_1h))},
                          {"min", json_of(Value(range.least))},
                          {"max", json_of(Value(range.most))}});
    }
    return {{"annex", to_string(summary.annex)},
            {"as_of", summary.missing.empty() ? Json(to_string(summary.as_of)) : Json()},
            {"missing", std::move(missing)},
            {"cells", summary.cells},
            {"ranges", std::move(ranges)},
            {"rivers", summary.rivers}};
}

} // namespace

std::vector<std::string> annex_lines(const AnnexSummaries& summaries) {
    std::vector<std::string> lines;
    lines.reserve(summaries.size());
    for (const auto& summary : summaries) {
        lines.push_back(summary ? line_of(*summary) : "");
    }
    return lines;
}

Json sheet_json(const Sheet& sheet, const AnnexSummaries& summaries) {
    Json json = sheet_json(sheet);
    for (std::size_t i = 0; i < summaries.size(); ++i) {
        if (summaries[i]) {
            json["criteria"][i]["annex"] = summary_json(*summaries[i]);
        }
    }
    return json;
}

} // namespace kijun

#include "kijun/report/annex/annex_summary.h"

#include "kijun/model/rule/wording.h"
#include "kijun/report/sheet/sheet_json.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <utility>

namespace kijun {
namespace {

constexpr std::size_t most_named_rivers = 12;

Phrase rivers_phrase(const AnnexSummary& summary) {
    std::vector<Phrase> rivers;
    std::ranges::transform(summary.rivers, std::back_inserter(rivers), Phrase::verbatim);
    if (rivers.size() > most_named_rivers && summary.annex != Annex::rivers) {
        rivers.resize(most_named_rivers);
        rivers.push_back(
            Phrase("annex.more_rivers", {{"count", summary.rivers.size() - most_named_rivers}}));
    }
    return Phrase::joined(rivers);
}

std::string line_of(const AnnexSummary& summary) {
    if (!summary.missing.empty()) {
        std::vector<Phrase> names;
        names.reserve(summary.missing.size());
        for (const Annex annex : summary.missing) {
            names.push_back(Phrase::verbatim(annex_name(annex)));
        }
        return worded("annex.not_imported", {{"annexes", Phrase::joined(names, "base.and")}});
    }
    Phrase values = ranges_phrase(summary.ranges);
    if (!summary.normal.empty()) {
        values = Phrase("show.with_normal",
                        {{"value", values}, {"normal", ranges_phrase(summary.normal)}});
    }
    if (summary.meshes > 0) {
        values = Phrase("annex.in_meshes", {{"values", values}, {"count", summary.meshes}});
    }
    if (!summary.rivers.empty()) {
        const Phrase rivers = rivers_phrase(summary);
        values = values.empty()
                     ? rivers
                     : Phrase("annex.on_rivers", {{"values", values}, {"rivers", rivers}});
    }
    return worded("annex.summary", {{"values", values.empty() ? Phrase("annex.none") : values},
                                    {"annex", annex_name(summary.annex)},
                                    {"date", to_string(summary.as_of)}});
}

Json summary_json(const AnnexSummary& summary) {
    Json missing = Json::array();
    for (const Annex annex : summary.missing) {
        missing.push_back(to_string(annex));
    }
    return {{"annex", to_string(summary.annex)},
            {"as_of", summary.missing.empty() ? Json(to_string(summary.as_of)) : Json()},
            {"missing", std::move(missing)},
            {"cells", summary.meshes},
            {"ranges", ranges_json(summary.ranges)},
            {"normal_ranges", summary.normal.empty() ? Json() : ranges_json(summary.normal)},
            {"rivers", summary.rivers}};
}

} // namespace

Phrase ranges_phrase(const std::vector<AnnexRange>& ranges) {
    std::vector<Phrase> parts;
    std::string_view last_quantity;
    for (const AnnexRange& range : ranges) {
        Phrase part = amount_wording(range.quantity, range.most);
        if (range.most > range.least) {
            part = Phrase("annex.range.span", {{"least", range.least}, {"most", part}});
        }
        if (range.rain_1h) {
            part = Phrase("annex.range.at_rain", {{"range", part}, {"rain", *range.rain_1h}});
        }
        if (std::exchange(last_quantity, range.quantity) != range.quantity) {
            part = Phrase("annex.range.named",
                          {{"quantity", input_wording(range.quantity)}, {"range", part}});
        }
        parts.push_back(std::move(part));
    }
    return Phrase::joined(parts);
}

Json ranges_json(const std::vector<AnnexRange>& ranges) {
    Json list = Json::array();
    for (const AnnexRange& range : ranges) {
        list.push_back({{"quantity", range.quantity},
                        {"rain_1h", json_of(number_or_null(range.rain_1h))},
                        {"min", json_of(Value(range.least))},
                        {"max", json_of(Value(range.most))}});
    }
    return list;
}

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

Table annexes_table(const AreaAnnexes& annexes) {
    Table table{{"annex", "as_of", "warning", "element", "values"}, {}};
    for (const auto& [warning, element, summary] : summarize_annexes(annexes)) {
        table.rows.push_back({text_or_null(to_string(summary.annex)),
                              to_string(annexes.find(summary.annex)->as_of), warning,
                              text_or_null(element), line_of(summary)});
    }
    return table;
}

Json annexes_json(const AreaAnnexes& annexes) {
    Json list = Json::array();
    for (const auto& [warning, element, summary] : summarize_annexes(annexes)) {
        list.push_back({{"warning", warning},
                        {"element", json_of(text_or_null(element))},
                        {"annex", summary_json(summary)}});
    }
    return list;
}

} // namespace kijun

#include "kijun/report/sites/sites_report.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/eval/evaluate.h"
#include "kijun/model/provisional/in_force.h"
#include "kijun/report/eval/notes.h"
#include "kijun/report/eval/phrases.h"
#include "kijun/report/sites/own_columns.h"
#include "kijun/report/sites/threshold_cells.h"
#include "kijun/report/writers/table_file.h"
#include "kijun/report/writers/terminal.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <map>
#include <set>

namespace kijun {
namespace {

std::vector<std::string> notes_of_site(const PlacedSite& site, Date day) {
    std::vector<std::string> notes;
    if (site.areas.size() > 1) {
        notes.push_back(worded(site.mesh ? "sites.on_border" : "sites.several_areas"));
    }
    for (const Phrase& lack : site.lacks) {
        add_once(notes, lack.text());
    }
    for (const SiteInArea& part : site.areas) {
        std::vector<Phrase> own =
            part.sheet ? sheet_notes(*part.sheet, day) : std::vector<Phrase>();
        if (part.sheet && part.sheet->partial) {
            own.emplace_back("answer.partial");
        }
        std::ranges::copy(provisional_lines(part.annexes), std::back_inserter(own));
        for (const Phrase& note : own) {
            add_once(notes,
                     (site.areas.size() > 1 ? located({part.area.name}, note) : note).text());
        }
    }
    return notes;
}

/// What `text_of` gives for each of the site's areas, on lines of their own.
template <typename Text>
Value for_each_area(const PlacedSite& site, const Text& text_of) {
    std::vector<std::string> texts(site.areas.size());
    std::ranges::transform(site.areas, texts.begin(), text_of);
    if (texts.size() > 1) {
        std::ranges::replace(texts, std::string(), std::string("-"));
    }
    return text_or_null(join(texts, "\n"));
}

/// Gives each heading a place, and keeps those of one warning together.
class ThresholdColumns {
public:
    void add(const ThresholdCell& cell) {
        if (!known_.insert(cell.heading).second) {
            return;
        }
        const auto last = std::find(warnings_.rbegin(), warnings_.rend(), cell.warning);
        const auto place = last == warnings_.rend() ? warnings_.end() : last.base();
        headings_.insert(headings_.begin() + (place - warnings_.begin()), cell.heading);
        warnings_.insert(place, cell.warning);
    }

    const std::vector<std::string>& headings() const { return headings_; }

private:
    std::set<std::string> known_;
    std::vector<std::string> headings_;
    std::vector<std::string> warnings_;
};

Json site_threshold_json(const Area& area, const SiteThreshold& threshold) {
    const auto text = [](std::string_view words) { return json_of(text_or_null(words)); };
    const Comparison* number = threshold.comparison ? &*threshold.comparison : nullptr;
    const Criterion* criterion = threshold.criterion;
    return {{"area_code", text(area.code)},
            {"area_name", text(area.name)},
            {"warning", threshold.warning},
            {"element", text(threshold.element)},
            {"zone", text(threshold.zone)},
            {"season", text(threshold.season)},
            {"station", text(threshold.station)},
            {"river", text(threshold.river)},
            {"quantity", number ? text(number->quantity) : Json()},
            {"op", number ? text(to_string(number->op)) : Json()},
            {"value", number ? json_of(number->value) : Json()},
            {"normal", number ? json_of(number_or_null(number->normal)) : Json()},
            {"unit", number ? text(unit_of(number->quantity)) : Json()},
            {"rain_1h", json_of(number_or_null(threshold.rain_1h))},
            {"status", to_string(criterion ? criterion->rule->status() : Status::rule)},
            {"text", criterion ? text(criterion->rule->text) : Json()},
            {"annex", threshold.annex ? text(to_string(*threshold.annex)) : Json()},
            {"as_of", to_string(threshold.as_of)},
            {"superseded", threshold.superseded}};
}

} // namespace

Table sites_table(const Sites& sites, SitesShape shape) {
    Table ours{{"area_code", "area_name", "mesh", "thresholds", "as_of", "note"}, {}};
    if (shape != SitesShape::for_scripts) {
        ours = with_worded_headings(std::move(ours));
    }
    Table table{own_columns(sites.table.headings, ours.columns), {}};
    table.columns.insert(table.columns.end(), ours.columns.begin(), ours.columns.begin() + 3);

    // The cells are worked out twice, since all of them at once would be many times the table.
    std::map<std::string, std::size_t> places;
    if (shape == SitesShape::narrow) {
        table.columns.push_back(ours.columns[3]);
    } else {
        ThresholdColumns columns;
        for (const PlacedSite& site : sites.sites) {
            for (const ThresholdCell& cell : threshold_cells(site, sites.day)) {
                columns.add(cell);
            }
        }
        for (const std::string& heading : columns.headings()) {
            places[heading] = table.columns.size();
            table.columns.push_back(heading);
        }
    }
    for (std::size_t i = 0; i < sites.sites.size(); ++i) {
        const PlacedSite& site = sites.sites[i];
        std::vector<Value>& row = table.rows.emplace_back(own_values(sites.table.rows[i].cells));
        row.reserve(table.columns.size() + 2);
        row.push_back(for_each_area(site, [](const SiteInArea& part) { return part.area.code; }));
        row.push_back(for_each_area(site, [](const SiteInArea& part) { return part.area.name; }));
        row.push_back(site.mesh ? to_string(*site.mesh) : Value());
        row.resize(table.columns.size());
        std::vector<std::string> lines;
        for (ThresholdCell& cell : threshold_cells(site, sites.day)) {
            if (shape == SitesShape::narrow) {
                lines.push_back(cell.heading + ": " +
                                replace_all(to_text(cell.value), "\n", " / "));
            } else {
                row[places.at(cell.heading)] = std::move(cell.value);
            }
        }
        if (!lines.empty()) {
            row.back() = join(lines, "\n");
        }
        row.push_back(for_each_area(site, [](const SiteInArea& part) {
            return part.sheet ? to_string(part.sheet->as_of) : "";
        }));
        row.push_back(text_or_null(join(notes_of_site(site, sites.day), "\n")));
    }
    table.columns.insert(table.columns.end(), ours.columns.begin() + 4, ours.columns.end());
    return table;
}

Json site_json(const Sites& sites, std::size_t row) {
    const PlacedSite& site = sites.sites.at(row);
    Json areas = Json::array();
    Json thresholds = Json::array();
    for (const SiteInArea& part : site.areas) {
        areas.push_back({{"area_code", json_of(text_or_null(part.area.code))},
                         {"area_name", json_of(text_or_null(part.area.name))},
                         {"forecast_area", json_of(text_or_null(part.area.forecast_area))}});
        for (const SiteThreshold& threshold : thresholds_at(part, sites.day)) {
            thresholds.push_back(site_threshold_json(part.area, threshold));
        }
    }
    const bool is_judged = std::ranges::any_of(
        site.areas, [](const SiteInArea& part) { return part.sheet != nullptr; });
    const std::vector<std::string> columns =
        own_columns(sites.table.headings, {"area_code", "area_name", "forecast_area", "mesh",
                                           "areas", "problem", "notes", "thresholds"});
    Json json = json_of(Table{columns, {own_values(sites.table.rows.at(row).cells)}}).at(0);
    for (const char* name : {"area_code", "area_name", "forecast_area"}) {
        json[name] = areas.size() == 1 ? areas[0][name] : Json();
    }
    json["mesh"] = site.mesh ? Json(to_string(*site.mesh)) : Json();
    json["areas"] = std::move(areas);
    json["problem"] =
        is_judged ? Json() : Json(Phrase::joined(site.lacks, "base.semicolon").text());
    json["notes"] = notes_of_site(site, sites.day);
    json["thresholds"] = std::move(thresholds);
    return json;
}

Json sites_json(const Sites& sites) {
    Json json = Json::array();
    for (std::size_t row = 0; row < sites.sites.size(); ++row) {
        json.push_back(site_json(sites, row));
    }
    return json;
}

} // namespace kijun

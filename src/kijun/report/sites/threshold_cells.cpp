#include "kijun/report/sites/threshold_cells.h"

#include "kijun/base/strings.h"
#include "kijun/model/rule/quantity.h"
#include "kijun/report/writers/terminal.h"

#include <fmt/format.h>

#include <algorithm>

namespace kijun {
namespace {

/// Whether one number, with a heading, says all that the rule does. The name of 暴風雪警報 says
/// that it snows.
bool is_one_number(const Criterion& criterion) {
    if (!criterion.rule->condition || !criterion.footnotes.empty()) {
        return false;
    }
    int numbers = 0;
    bool is_plain = true;
    walk(*criterion.rule->condition, [&](const Condition& node, const Scope&) {
        if (const auto* number = node.as<Comparison>()) {
            ++numbers;
            is_plain =
                is_plain && !number->value_to &&
                number->op == (number->quantity == "visibility" ? Op::at_most : Op::at_least);
        } else {
            is_plain =
                is_plain && (node.as<AllOf>() ||
                             (node.as<Flag>() && criterion.warning.phenomenon.ends_with("風雪")));
        }
    });
    return is_plain && numbers == 1;
}

std::string words_of(const Sheet& sheet, const Criterion& criterion) {
    const Rule& rule = *criterion.rule;
    std::string words = rule.correction.empty() ? rule.text : rule.correction;
    for (const std::size_t position : criterion.footnotes) {
        words += " " + sheet.footnotes.at(position).mark + " " + sheet.footnotes.at(position).text;
    }
    if (rule.text.empty() && !rule.cause.empty()) {
        return worded("sites.unknown", {{"cause", rule.cause}});
    }
    return rule.condition ? words : worded("sites.unparsed", {{"text", words}});
}

std::string heading_of_threshold(const SiteThreshold& threshold, const Comparison* number) {
    std::string heading = threshold.warning;
    if (!threshold.element.empty() && (!number || threshold.element == "複合基準")) {
        heading += " " + threshold.element;
    }
    if (number) {
        const Quantity quantity = find_quantity(number->quantity).value_or(Quantity());
        heading += " " + quantity.japanese +
                   (quantity.unit.empty() ? "" : fmt::format("({})", quantity.unit));
    }
    if (threshold.rain_1h) {
        heading += fmt::format(" 60分雨量{}mm", *threshold.rain_1h);
    }
    heading += threshold.is_at_sea ? " 海上" : "";
    return threshold.superseded ? worded("answer.superseded_label", {{"label", heading}}) : heading;
}

/// The entries of one cell.
struct GatheredCell {
    struct Entry {
        std::size_t area = 0;
        std::string place;
        Value value;

        bool operator==(const Entry&) const = default;
    };
    std::string warning;
    std::string heading;
    std::vector<Entry> entries;
};

Value value_of_cell(const GatheredCell& cell, const PlacedSite& site) {
    std::vector<std::vector<std::string>> by_area(site.areas.size());
    for (const GatheredCell::Entry& entry : cell.entries) {
        by_area[entry.area].push_back((entry.place.empty() ? "" : entry.place + " ") +
                                      to_text(entry.value));
    }
    if (std::ranges::count(by_area, by_area.front()) == std::ssize(by_area)) {
        const bool is_bare = by_area.front().size() == 1 && cell.entries.front().place.empty();
        return is_bare ? cell.entries.front().value : Value(join(by_area.front(), "\n"));
    }
    std::vector<std::string> lines;
    for (std::size_t i = 0; i < by_area.size(); ++i) {
        const Area& area = site.areas[i].area;
        const bool has_namesake =
            std::ranges::count(site.areas, area.name,
                               [](const SiteInArea& part) { return part.area.name; }) > 1;
        for (const std::string& line : by_area[i]) {
            lines.push_back((area.name.empty() ? area.code
                             : has_namesake    ? area.full_name()
                                               : area.name) +
                            ": " + line);
        }
    }
    return join(lines, "\n");
}

} // namespace

std::vector<ThresholdCell> threshold_cells(const PlacedSite& site, Date day) {
    std::vector<GatheredCell> cells;
    for (std::size_t area = 0; area < site.areas.size(); ++area) {
        for (const SiteThreshold& threshold : thresholds_at(site.areas[area], day)) {
            const Criterion* row = threshold.criterion;
            const Comparison* number = threshold.comparison && (!row || is_one_number(*row))
                                           ? &*threshold.comparison
                                           : nullptr;
            std::string place = row ? row->zone : threshold.station + threshold.river;
            if (place == "陸上" || place == "海上") {
                place.clear();
            }
            const auto add = [&](const std::string& heading, const Value& value) {
                auto cell = std::ranges::find(cells, heading, &GatheredCell::heading);
                if (cell == cells.end()) {
                    cell = cells.insert(cell, {threshold.warning, heading, {}});
                }
                if (GatheredCell::Entry entry{area, place, value};
                    std::ranges::count(cell->entries, entry) == 0) {
                    cell->entries.push_back(std::move(entry));
                }
            };
            const std::string heading = heading_of_threshold(threshold, number);
            Value normal;
            if (number) {
                add(heading, number->value);
                normal = number_or_null(number->normal);
            } else if (row) {
                add(heading, words_of(*site.areas[area].sheet, *row));
                normal = row->normal ? row->normal->text : Value();
            }
            if (normal != Value()) {
                add(worded("sites.normal", {{"heading", heading}}), normal);
            }
        }
    }
    std::vector<ThresholdCell> row;
    row.reserve(cells.size());
    for (const GatheredCell& cell : cells) {
        row.push_back({cell.warning, cell.heading, value_of_cell(cell, site)});
    }
    return row;
}

} // namespace kijun

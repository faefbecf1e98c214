#include "kijun/report/diff/compare_report.h"

#include "kijun/base/strings.h"
#include "kijun/report/diff/diff_phrases.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <map>

namespace kijun {
namespace {

constexpr std::size_t most_columns = 4;

std::string text_of(const ComparedCell& cell) {
    if (!cell.criterion) {
        return cell.is_cut_off ? worded("compare.lost") : "";
    }
    const Rule& rule = *cell.criterion->rule;
    std::string text = rule.status() == Status::unparsed
                           ? worded("compare.unparsed", {{"text", rule.text}})
                           : rule.text;
    for (const std::string& footnote : cell.criterion->footnotes) {
        text += (text.empty() ? "* " : "\n* ") + footnote;
    }
    return text;
}

/// With how it stands to the first area's rule, where that can be told.
std::string shown(const ComparedCell& cell) {
    std::string text = text_of(cell);
    if (cell.change && cell.change->reach && !cell.change->reach->name().empty()) {
        text += "\n" + worded("compare.verdict", {{"verdict", verdict_phrase(*cell.change)}});
    }
    return text.empty() ? "-" : text;
}

/// What qualifies all of an area's rows.
std::vector<std::string> notes_of(const ComparedArea& area) {
    std::vector<std::string> notes;
    if (area.revision.partial) {
        notes.push_back(worded("compare.cut_off"));
    }
    for (const std::string& note : area.revision.notes) {
        notes.push_back(worded("diff.general_note", {{"note", note}}));
    }
    std::ranges::transform(area.provisional_lines, std::back_inserter(notes), &Phrase::text);
    return notes;
}

std::string label_of(const ComparedRow& row) {
    return Change{ChangeKind::changed, row.warning, row.hazard, row.element, row.zone}.label();
}

/// The area's name, with its 府県予報区 if another of them has the same.
std::string name_of(const AreaComparison& comparison, std::size_t i) {
    const Area& area = comparison.areas[i].area;
    const auto namesakes = std::ranges::count_if(
        comparison.areas, [&](const ComparedArea& other) { return other.area.name == area.name; });
    return namesakes > 1 ? area.full_name() : area.name;
}

void add_side_by_side(const ComparedRow& row, Table& table, TableStyle& style) {
    auto& line =
        table.rows.emplace_back(std::vector<Value>{row.differs() ? "!" : "", label_of(row)});
    for (const ComparedCell& cell : row.cells) {
        const bool repeats = &cell != row.cells.data() && cell.group == 0 && !cell.is_cut_off &&
                             shown(row.cells[0]) != "-";
        line.emplace_back(repeats ? worded("compare.same") : shown(cell));
    }
    style.row_colors.push_back(row.differs() ? Color::yellow : Color::none);
}

void add_stacked(const AreaComparison& comparison, const ComparedRow& row, Table& table,
                 TableStyle& style) {
    std::map<std::size_t, std::pair<std::string, std::vector<std::string>>> groups;
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
        const ComparedCell& cell = row.cells[i];
        const std::size_t key = cell.is_cut_off ? row.cells.size() + i : cell.group;
        auto& group =
            groups.try_emplace(key, shown(cell), std::vector<std::string>()).first->second;
        group.second.push_back(name_of(comparison, i));
    }
    for (const auto& [number, group] : groups) {
        table.rows.push_back(
            {number == 0 && row.differs() ? "!" : "", number == 0 ? label_of(row) : "", group.first,
             groups.size() > 1 ? join(group.second, ", ") : worded("compare.all")});
        style.row_colors.push_back(row.differs() ? Color::yellow : Color::none);
    }
}

} // namespace

std::string render_comparison(const AreaComparison& comparison, const Terminal& terminal) {
    const bool stacked = comparison.areas.size() > most_columns;
    std::string text;
    Table table{{"", worded("compare.criterion")}, {}};
    for (std::size_t i = 0; i < comparison.areas.size(); ++i) {
        const ComparedArea& area = comparison.areas[i];
        text += terminal.paint(worded("compare.area", {{"area", area.area.full_name()},
                                                       {"date", to_string(area.revision.as_of)}}),
                               Color::bold) +
                "\n";
        for (const std::string& note : notes_of(area)) {
            text += terminal.paint("  " + note, Color::magenta) + "\n";
        }
        table.columns.push_back(name_of(comparison, i));
    }
    if (stacked) {
        table.columns = {"", worded("compare.criterion"), worded("compare.rule"),
                         worded("compare.areas")};
    }
    TableStyle style;
    std::size_t in_annexes = 0;
    for (const ComparedRow& row : comparison.rows) {
        // Their words are alike everywhere and their values are not, so `same` would mislead.
        if (row.in_annex && !row.differs()) {
            ++in_annexes;
        } else if (stacked) {
            add_stacked(comparison, row, table, style);
        } else {
            add_side_by_side(row, table, style);
        }
    }
    // A pipe has no width, but one long rule would push the other areas out of sight there too.
    constexpr std::size_t pipe_width = 140;
    const Terminal fitted{terminal.width > 0 ? terminal.width : pipe_width, terminal.has_color};
    text += "\n" + (table.rows.empty() ? "" : render_table(table, fitted, style) + "\n");
    text += worded("compare.differing",
                   {{"count", std::ranges::count_if(comparison.rows, &ComparedRow::differs)}});
    if (const auto lost = std::ranges::count_if(comparison.rows, &ComparedRow::is_cut_off);
        lost > 0) {
        text += worded("compare.lost_rows", {{"count", lost}});
    }
    if (in_annexes > 0) {
        text += worded("compare.in_annexes", {{"count", in_annexes}});
    }
    return text + "\n";
}

Table comparison_table(const AreaComparison& comparison) {
    Table table{{"warning", "element", "zone", "differs", "in_annex"}, {}};
    for (const ComparedArea& area : comparison.areas) {
        table.columns.push_back(area.area.full_name() + " " + to_string(area.revision.as_of));
    }
    for (const ComparedRow& row : comparison.rows) {
        auto& line = table.rows.emplace_back(std::vector<Value>{
            row.warning.name(), text_or_null(row.element), text_or_null(row.zone),
            static_cast<std::int64_t>(row.differs()), static_cast<std::int64_t>(row.in_annex)});
        for (const ComparedCell& cell : row.cells) {
            line.push_back(text_or_null(text_of(cell)));
        }
    }
    std::vector<Value> notes(table.columns.size() - comparison.areas.size());
    notes.front() = worded("compare.notes");
    bool has_notes = false;
    for (const ComparedArea& area : comparison.areas) {
        const std::string text = join(notes_of(area), "\n");
        has_notes = has_notes || !text.empty();
        notes.push_back(text_or_null(text));
    }
    if (has_notes) {
        table.rows.push_back(std::move(notes));
    }
    return table;
}

Json comparison_json(const AreaComparison& comparison, Phrases phrases) {
    Json json = {{"areas", Json::array()}, {"criteria", Json::array()}};
    std::vector<std::string> notes;
    for (std::size_t i = 0; i < comparison.areas.size(); ++i) {
        const ComparedArea& area = comparison.areas[i];
        Json& entry = json["areas"].emplace_back(area_json(area.area));
        entry["as_of"] = to_string(area.revision.as_of);
        entry["notes"] = area.revision.notes;
        entry["is_partial"] = area.revision.partial;
        entry["has_provisional"] = !area.provisional_lines.empty();
        for (const std::string& note : notes_of(area)) {
            notes.push_back(
                worded("diff.colon", {{"first", name_of(comparison, i)}, {"second", note}}));
        }
    }
    if (phrases == Phrases::with) {
        json["notes"] = notes;
    }
    for (const ComparedRow& row : comparison.rows) {
        Json cells = Json::array();
        for (const ComparedCell& cell : row.cells) {
            const auto& own = cell.criterion;
            cells.push_back({{"status", own ? Json(to_string(own->rule->status())) : Json()},
                             {"text", own ? Json(own->rule->text) : Json()},
                             {"footnotes", own ? Json(own->footnotes) : Json::array()},
                             {"group", cell.group},
                             {"differs", cell.group != 0},
                             {"not_compared", cell.is_cut_off}});
            add_effect_json(cell.change.value_or(Change()), phrases, cells.back());
        }
        json["criteria"].push_back({{"warning", row.warning.name()},
                                    {"hazard", json_of(text_or_null(row.hazard))},
                                    {"element", json_of(text_or_null(row.element))},
                                    {"zone", json_of(text_or_null(row.zone))},
                                    {"differs", row.differs()},
                                    {"in_annex", row.in_annex},
                                    {"cells", std::move(cells)}});
    }
    return json;
}

} // namespace kijun

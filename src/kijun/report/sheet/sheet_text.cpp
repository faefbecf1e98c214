#include "kijun/report/sheet/sheet_text.h"

#include "kijun/base/strings.h"
#include "kijun/model/provisional/in_force.h"
#include "kijun/model/rule/describe.h"
#include "kijun/model/rule/wording.h"
#include "kijun/report/eval/phrases.h"

#include <algorithm>

namespace kijun {
namespace {

std::string rule_cell(const Criterion& criterion, const Sheet& sheet) {
    const Rule& rule = *criterion.rule;
    std::string text = rule.status() == Status::blank ? worded("show.blank") : rule.text;
    for (const std::size_t footnote : criterion.footnotes) {
        text += " " + sheet.footnotes[footnote].mark;
    }
    if (criterion.normal) {
        text = worded("show.with_normal", {{"value", text}, {"normal", criterion.normal->text}});
    }
    if (!rule.correction.empty()) {
        text += "\n" + worded("show.corrected", {{"wording", rule.correction}});
    }
    if (rule.condition) {
        text += "\n→ " + rule_wording(*rule.condition).text();
    } else if (rule.status() == Status::unparsed) {
        text += "\n" + worded("show.unparsed", {{"cause", rule.cause}});
    }
    return text;
}

std::string element_cell(const Criterion& criterion) {
    return criterion.hazard.empty() ? criterion.element
                                    : "(" + criterion.hazard + ") " + criterion.element;
}

std::string render_heading(const Sheet& sheet, const Terminal& terminal) {
    std::vector<Phrase> parts;
    for (const auto& [label, value] : {std::pair{"一次細分区域 ", &sheet.primary_division},
                                       {"市町村等をまとめた地域 ", &sheet.municipal_group},
                                       {"発表官署 ", &sheet.office}}) {
        if (!value->empty()) {
            parts.push_back(Phrase::verbatim(label + *value));
        }
    }
    std::string text =
        terminal.paint(title_of(sheet), Color::bold) +
        terminal.paint(" " + worded("show.era_date", {{"date", to_japanese(sheet.as_of)}}) + "\n" +
                       Phrase::joined(parts).text() + (parts.empty() ? "" : "\n") +
                       worded("show.source", {{"file", sheet.source.name}}) + "\n");
    // Above the table, since such a note may set all of it aside.
    for (const Footnote* note : sheet.general_notes()) {
        text += paragraph(
            worded("show.note",
                   {{"text", note->mark.empty() ? note->text : note->mark + " " + note->text}}),
            terminal, Color::yellow);
    }
    for (const Phrase& line : provisional_lines(sheet)) {
        text += paragraph(line.text(), terminal, Color::yellow);
    }
    return text;
}

/// Four columns would leave a rule a few characters a line, so its labels go in front of it.
void stack_labels(Table& table) {
    table.columns = {worded("column.warning"), worded("show.criterion")};
    for (std::vector<Value>& row : table.rows) {
        const std::string labels(trim(to_text(row[1]) + " " + to_text(row[2])));
        row = {row[0], (labels.empty() ? "" : "[" + labels + "] ") + to_text(row[3])};
    }
}

/// Repairs are routine, and only counted. Anything else may mean that a criterion is missing.
std::string render_notes(const Sheet& sheet, const Terminal& terminal) {
    Table notes{{"mark", "text"}, {}};
    const std::vector<const Footnote*> general = sheet.general_notes();
    for (const Footnote& footnote : sheet.footnotes) {
        if (std::ranges::find(general, &footnote) == general.end()) {
            notes.rows.push_back({footnote.mark, footnote.text});
        }
    }
    std::string text = render_table(notes, terminal, {.has_header = false});
    std::size_t repairs = 0;
    for (const Notice& notice : sheet.notices) {
        if (notice.kind == Notice::Kind::repair) {
            ++repairs;
        } else if (notice.kind != Notice::Kind::unparsed) {
            text += terminal.paint(worded("show.notice",
                                          {{"line", notice.source_line}, {"cause", notice.cause}}),
                                   Color::yellow) +
                    "\n";
        }
    }
    if (repairs > 0) {
        text += worded("show.repairs", {{"count", repairs}}) + "\n";
    }
    return text.empty() ? "" : "\n" + text;
}

} // namespace

std::string title_of(const Sheet& sheet) {
    const std::string& code = sheet.area.code;
    return revision_title(sheet.area.full_name() + (code.empty() ? "" : " (" + code + ")"),
                          sheet.as_of)
        .text();
}

std::string render_sheet(const Sheet& sheet, const Terminal& terminal,
                         const std::vector<std::string>& additions) {
    Table table{{worded("column.warning"), worded("column.element"), worded("column.zone"),
                 worded("show.criterion")},
                {}};
    TableStyle style;
    const Criterion* above = nullptr;
    for (std::size_t i = 0; i < sheet.criteria.size(); ++i) {
        const Criterion& criterion = sheet.criteria[i];
        const bool same_warning = above != nullptr && above->warning == criterion.warning;
        const bool same_element = same_warning && above->element == criterion.element;
        const bool has_addition = i < additions.size() && !additions[i].empty();
        table.rows.push_back(
            {same_warning ? "" : criterion.warning.name(),
             same_element ? "" : element_cell(criterion), criterion.zone,
             rule_cell(criterion, sheet) + (has_addition ? "\n→ " + additions[i] : "")});
        const Status status = criterion.rule->status();
        style.row_colors.push_back(status == Status::unparsed ? Color::yellow
                                   : status == Status::blank  ? Color::dim
                                                              : Color::none);
        above = &criterion;
    }
    constexpr std::size_t room_for_four_columns = 130;
    if (terminal.width > 0 && terminal.width < room_for_four_columns) {
        stack_labels(table);
    }
    return render_heading(sheet, terminal) + "\n" + render_table(table, terminal, style) +
           render_notes(sheet, terminal);
}

Table criteria_table(const Sheet& sheet) {
    Table table{{"area_code", "area_name", "forecast_area", "as_of", "class", "level", "phenomenon",
                 "warning", "hazard", "element", "zone", "zone_kind", "status", "text",
                 "source_line", "reading", "correction", "footnotes"},
                {}};
    for (const Criterion& criterion : sheet.criteria) {
        const Warning& warning = criterion.warning;
        const Rule& rule = *criterion.rule;
        std::vector<std::string> notes;
        for (const std::size_t footnote : criterion.footnotes) {
            notes.push_back(sheet.footnotes[footnote].text);
        }
        table.rows.push_back(
            {text_or_null(sheet.area.code), sheet.area.name, sheet.area.forecast_area,
             to_string(sheet.as_of), text_or_null(to_string(warning.warning_class)),
             number_or_null(warning.level), warning.phenomenon, warning.name(),
             text_or_null(criterion.hazard), text_or_null(criterion.element),
             text_or_null(criterion.zone),
             text_or_null(criterion.zone_kind ? to_string(*criterion.zone_kind) : ""),
             text_or_null(to_string(rule.status())), rule.text, std::int64_t{criterion.source_line},
             text_or_null(rule.condition ? describe(*rule.condition) : ""),
             text_or_null(rule.correction), text_or_null(join(notes, " "))});
    }
    return table;
}

} // namespace kijun

#include "kijun/model/sheet/sheet_layout.h"

#include "kijun/base/strings.h"
#include "kijun/model/zone.h"

#include <fmt/format.h>

#include <algorithm>

namespace kijun {
namespace {

using Cells = std::vector<std::string>;

constexpr std::size_t zone_kind_column = 3;
constexpr std::size_t column_count = 6;

void add_once(Cells& list, const std::string& text) {
    if (std::ranges::find(list, text) == list.end()) {
        list.push_back(text);
    }
}

std::string rule_cell(const Criterion& criterion, const Sheet& sheet) {
    Cells parts = {criterion.rule->text.empty() ? "―" : criterion.rule->text};
    for (const std::size_t footnote : criterion.footnotes) {
        add_once(parts, sheet.footnotes.at(footnote).mark);
    }
    return join(parts, " ");
}

Cells criterion_row(const Criterion& criterion, const Sheet& sheet) {
    const Warning& warning = criterion.warning;
    Cells row(column_count);
    if (warning.warning_class == WarningClass::information) {
        row[0] = warning.name();
    } else {
        row[0] = to_string(warning.warning_class);
        row[1] = (warning.level ? fmt::format("レベル{}", *warning.level) : "") +
                 warning.phenomenon +
                 (criterion.hazard.empty() ? "" : "(" + criterion.hazard + ")");
    }
    row[2] = criterion.element;
    // Land or sea needs a cell of its own only where neither the name nor a footnote says it.
    const std::string_view kind = criterion.zone_kind == ZoneKind::sea ? "海上" : "陸上";
    const auto says_kind = [&](std::size_t note) {
        return contains(sheet.footnotes.at(note).text, kind);
    };
    if (criterion.zone_kind && criterion.zone_kind != zone_kind_of(criterion.zone) &&
        std::ranges::none_of(criterion.footnotes, says_kind)) {
        row[zone_kind_column] = kind;
    }
    row[4] = criterion.zone;
    row[5] = rule_cell(criterion, sheet);
    return row;
}

void add_table(const Sheet& sheet, std::vector<Cells>& rows) {
    Cells river_warnings;
    Cells river_row(column_count);
    for (const Criterion& criterion : sheet.criteria) {
        if (criterion.warning.phenomenon == "氾濫" && criterion.zone.empty()) {
            river_warnings.push_back(criterion.warning.name());
            river_row.back() = rule_cell(criterion, sheet);
        } else {
            rows.push_back(criterion_row(criterion, sheet));
        }
    }
    if (!river_warnings.empty()) {
        river_row.front() = fmt::format(
            "{}の発表対象となる河川予報区のうち、{}に関係する河川予報区名及び基準観測所名",
            join(river_warnings, "・"), sheet.area.name);
        rows.push_back(std::move(river_row));
    }
}

/// A sentence of the notes about two texts: `word: opening「first」は「second」closing`.
struct NoteForm {
    std::string_view word;
    std::string_view opening;
    std::string_view closing;

    std::string write(std::string_view first, std::string_view second) const {
        return fmt::format("{}: {}「{}」は「{}」{}", word, opening, first, second, closing);
    }

    template <typename Pair>
    std::optional<Pair> read(std::string_view line) const {
        constexpr std::string_view middle = "」は「";
        if (!consume(line, word) || !consume(line, ":")) {
            return std::nullopt;
        }
        line = trim(line);
        const bool opens = consume(line, opening) && consume(line, "「");
        const std::string end = "」" + std::string(closing);
        const std::size_t at = line.rfind(middle);
        if (!opens || at == std::string_view::npos || !line.ends_with(end)) {
            return std::nullopt;
        }
        line.remove_suffix(end.size());
        return Pair{std::string(line.substr(0, at)), std::string(line.substr(at + middle.size()))};
    }
};

constexpr NoteForm correction_form{correction_word, "", "として扱っています。"};
constexpr NoteForm misprint_form{misprint_word, "原文の", "の誤記とみなして改めています。"};

Cells notes_of(const Sheet& sheet) {
    Cells notes;
    for (const Footnote& footnote : sheet.footnotes) {
        notes.push_back((footnote.mark.empty() ? std::string(remark_word) + ":" : footnote.mark) +
                        " " + footnote.text);
    }
    for (const Criterion& criterion : sheet.criteria) {
        if (const Rule& rule = *criterion.rule; !rule.correction.empty()) {
            add_once(notes, correction_form.write(rule.text, rule.correction));
        }
    }
    for (const Misprint& misprint : misprints_of(sheet)) {
        notes.push_back(misprint_form.write(misprint.written, misprint.standard));
    }
    notes.push_back(fmt::format("{}: 気象庁の発表基準一覧表({}現在)をもとに作成", attribution_word,
                                to_japanese(sheet.as_of)));
    return notes;
}

} // namespace

std::optional<Correction> correction_in_note(std::string_view line) {
    return correction_form.read<Correction>(line);
}

std::optional<Misprint> misprint_in_note(std::string_view line) {
    return misprint_form.read<Misprint>(line);
}

SheetLayout lay_out(const Sheet& sheet) {
    SheetLayout layout{.notes = notes_of(sheet)};
    layout.caption = {std::string(sheet.layout == Layout::levels ? levels_title : legacy_title),
                      to_japanese(sheet.as_of) + "現在"};
    layout.caption.front() += sheet.is_provisional ? "(暫定基準)" : "";
    if (!sheet.office.empty()) {
        layout.caption.push_back("発表官署 " + sheet.office);
    }
    const auto add_heading = [&](std::string_view label, const std::string& value) {
        if (!value.empty()) {
            layout.rows.push_back({sheet.area.name, std::string(label), "", "", "", value});
        }
    };
    add_heading("府県予報区", sheet.area.forecast_area);
    add_heading("一次細分区域", sheet.primary_division);
    add_heading("市町村等をまとめた地域", sheet.municipal_group);
    add_heading(code_word, sheet.area.code);
    add_table(sheet, layout.rows);
    if (std::ranges::all_of(layout.rows,
                            [](const Cells& row) { return row[zone_kind_column].empty(); })) {
        for (Cells& row : layout.rows) {
            row.erase(row.begin() + zone_kind_column);
        }
    }
    return layout;
}

} // namespace kijun

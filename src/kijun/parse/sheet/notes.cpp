#include "kijun/parse/sheet/notes.h"

#include "kijun/base/unicode/normalize.h"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace kijun {
namespace {

/// One line may hold several notes: each later one begins with its mark after a full stop.
void add_notes(std::string_view text, int line, std::vector<Footnote>& footnotes) {
    constexpr std::string_view full_stop = "。";
    while (!text.empty()) {
        std::string_view rest = trim(text);
        if (auto mark = take_note_mark(rest); mark && !rest.empty()) {
            footnotes.push_back({.mark = std::move(*mark), .source_line = line});
            text = rest;
        }
        const auto stop = text.find(full_stop);
        const auto length = stop == std::string_view::npos ? text.size() : stop + full_stop.size();
        footnotes.back().text += text.substr(0, length);
        text.remove_prefix(length);
    }
}

bool opens_a_note(std::string_view text) {
    return take_note_mark(text) && !text.empty();
}

/// Notes with the same mark, or else those with the same number after another sign.
std::vector<std::size_t> notes_for(const std::string& mark, const std::vector<Footnote>& notes) {
    std::vector<std::size_t> exact;
    std::vector<std::size_t> by_number;
    for (std::size_t i = 0; i < notes.size(); ++i) {
        if (notes[i].mark == mark) {
            exact.push_back(i);
        } else if (mark_number(notes[i].mark) == mark_number(mark)) {
            by_number.push_back(i);
        }
    }
    return exact.empty() && by_number.size() == 1 ? by_number : exact;
}

void apply_to(Criterion& criterion, Footnote& footnote, RuleCache& rules) {
    const FootnoteMeaning& meaning =
        rules.read_footnote(footnote.text, {criterion.warning.phenomenon, criterion.element});
    if (meaning.marked_zone_kind && !criterion.zone.empty() && !criterion.zone_kind) {
        criterion.zone_kind = meaning.marked_zone_kind;
    }
    for (const StationValue& value : meaning.station_values) {
        if (std::ranges::find(footnote.station_values, value) == footnote.station_values.end()) {
            footnote.station_values.push_back(value);
        }
    }
}

} // namespace

bool read_note_row(const CellRow& row, bool follows_note, std::vector<Footnote>& footnotes) {
    const Cell& first = *row.cells.front();
    const bool is_one_text = row.cells.size() == 1 || (row.cells.size() == 2 && first.key.empty());
    if (!is_one_text || row.has_label()) {
        return false;
    }
    const std::string text = row.text();
    const bool is_rest = follows_note && !footnotes.back().text.ends_with("。") &&
                         !contains(text, "出典") &&
                         text.find_first_not_of("0123456789-/ ") != std::string::npos;
    if (!opens_a_note(text) && !is_rest) {
        return false;
    }
    if (row.cells.size() == 1 && contains(first.original, "\n")) {
        for (const std::string_view line : split(first.original, "\n")) {
            const std::string normalized = normalize(line);
            if (footnotes.empty() && !opens_a_note(normalized)) {
                add_notes(text, row.line, footnotes);
                break;
            }
            add_notes(normalized, row.line, footnotes);
        }
    } else {
        add_notes(text, row.line, footnotes);
    }
    return true;
}

void attach_footnotes(Sheet& sheet, const std::vector<std::vector<std::string>>& marks,
                      RuleCache& rules) {
    std::vector<bool> used(sheet.footnotes.size());
    std::map<std::string, int> without_note;
    for (std::size_t i = 0; i < sheet.criteria.size(); ++i) {
        Criterion& criterion = sheet.criteria[i];
        for (const std::string& mark : marks[i]) {
            const std::vector<std::size_t> notes = notes_for(mark, sheet.footnotes);
            if (notes.empty()) {
                without_note.emplace(mark, criterion.source_line);
            }
            criterion.footnotes.insert(criterion.footnotes.end(), notes.begin(), notes.end());
        }
        std::ranges::sort(criterion.footnotes);
        criterion.footnotes.erase(
            std::unique(criterion.footnotes.begin(), criterion.footnotes.end()),
            criterion.footnotes.end());
        for (const std::size_t note : criterion.footnotes) {
            used[note] = true;
            apply_to(criterion, sheet.footnotes[note], rules);
        }
    }
    for (std::size_t i = 0; i < sheet.footnotes.size(); ++i) {
        const Footnote& footnote = sheet.footnotes[i];
        for (const auto& [zone, kind] : rules.read_footnote(footnote.text, {}).zone_kinds) {
            for (Criterion& criterion : sheet.criteria) {
                criterion.zone_kind = criterion.zone == zone ? kind : criterion.zone_kind;
            }
        }
        if (!used[i]) {
            sheet.notices.push_back(
                {Notice::Kind::footnote, footnote.source_line,
                 fmt::format("no criterion carries the mark of footnote {}", footnote.mark)});
        }
    }
    for (const auto& [mark, line] : without_note) {
        sheet.notices.push_back(
            {Notice::Kind::footnote, line, fmt::format("the mark {} has no footnote", mark)});
    }
}

} // namespace kijun

#include "kijun/read/sheet/notes.h"

#include "kijun/base/unicode/normalize.h"
#include "kijun/base/words.h"
#include "kijun/model/sheet/sheet_layout.h"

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

/// That the criteria are provisional is said of the whole sheet, wherever it stands.
bool is_provisional_note(std::string_view text) {
    return contains(text, "暫定") && contains(text, "基準");
}

/// Takes 備考: or お知らせ: off the front of a note.
bool take_note_heading(std::string_view& text) {
    constexpr std::string_view headings[] = {remark_word, "(備考)",   "【備考】",
                                             "注記",      "お知らせ", "【お知らせ】"};
    return std::ranges::any_of(headings, [&text](std::string_view heading) {
        std::string_view rest = text;
        const bool found = consume(rest, heading) &&
                           (consume(rest, ":") || consume(rest, " ") || heading.ends_with(')') ||
                            heading.ends_with("】")) &&
                           !trim(rest).empty();
        text = found ? trim(rest) : text;
        return found;
    });
}

/// Notes with the same mark, or else those with the same number after another sign.
std::vector<std::size_t> notes_for(const std::string& mark, const std::vector<Footnote>& notes) {
    std::vector<std::size_t> exact;
    std::vector<std::size_t> by_number;
    for (std::size_t i = 0; i < notes.size(); ++i) {
        if (notes[i].mark == mark) {
            exact.push_back(i);
        } else if (!notes[i].mark.empty() && mark_number(notes[i].mark) == mark_number(mark)) {
            by_number.push_back(i);
        }
    }
    // A notice that is added to a sheet takes a ※ whether or not a footnote has it already.
    const auto is_added = [&notes](std::size_t i) {
        return has_any_word(notes[i].text, {"暫定", "当分", "当面", "運用"});
    };
    if (!std::ranges::all_of(exact, is_added)) {
        std::erase_if(exact, is_added);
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
    if (row.cells.size() > 2 || row.has_label()) {
        return false;
    }
    const std::string text = row.text();
    std::string_view body = text;
    const bool is_headed = take_note_heading(body);
    if (is_headed && opens_a_note(body)) {
        add_notes(body, row.line, footnotes);
        return true;
    }
    if (!is_headed && !is_one_text) {
        return false;
    }
    const bool is_rest = follows_note && !footnotes.back().text.ends_with("。") &&
                         !contains(text, "出典") &&
                         text.find_first_not_of("0123456789-/ ") != std::string::npos;
    // A note that has begun to speak of provisional criteria may go on about them.
    const bool is_new =
        is_provisional_note(text) && !(is_rest && (is_provisional_note(footnotes.back().text) ||
                                                   footnotes.back().text.ends_with("、")));
    if (is_headed || (is_new && !opens_a_note(text))) {
        footnotes.push_back({.text = std::string(body), .source_line = row.line});
        return true;
    }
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

bool read_unmarked_note(const CellRow& row, std::vector<Footnote>& footnotes) {
    constexpr std::string_view topics[] = {"基準",   "運用", "適用", "警報",
                                           "注意報", "当分", "当面"};
    constexpr std::string_view lead_ins[] = {"とおり",   "通り",   "下表",   "次の表", "一覧",
                                             "ください", "下さい", "ページ", "http"};
    constexpr std::string_view endings[] = {"。", "。)", "ます", "です", "する", "いる", "中"};
    const std::string text = row.text();
    const bool is_note = row.cells.size() == 1 && has_any_word(text, topics) &&
                         !has_any_word(text, lead_ins) && ends_with_any_word(text, endings);
    if (is_note) {
        footnotes.push_back({.text = text, .source_line = row.line});
    }
    return is_note;
}

std::map<std::string, int> attach_footnotes(Sheet& sheet,
                                            const std::vector<std::vector<std::string>>& marks,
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
                 footnote.mark.empty()
                     ? Phrase("sheet.general_note", {{"text", footnote.text}})
                     : Phrase("sheet.uncarried_note", {{"mark", footnote.mark}})});
        }
    }
    for (const auto& [mark, line] : without_note) {
        sheet.notices.push_back(
            {Notice::Kind::footnote, line, Phrase("sheet.mark_without_note", {{"mark", mark}})});
    }
    return without_note;
}

} // namespace kijun

#include "kijun/ingest/sheet_losses.h"

#include "kijun/base/unicode/display.h"
#include "kijun/ingest/kept_rows.h"
#include "kijun/model/provisional/provisional_notes.h"

#include <algorithm>
#include <set>
#include <string>

namespace kijun {
namespace {

/// Whether something within the table was hidden, or could not be placed.
bool has_gap_in_table(const Sheet& sheet) {
    return std::ranges::any_of(sheet.notices, [&sheet](const Notice& notice) {
        return (quotes_hidden_text(notice) && notice.source_line > 0) || is_lost_row(sheet, notice);
    });
}

std::vector<Phrase> rows_gone_from(const Sheet& stored, const Sheet& sheet) {
    const auto rows_of = [](const Sheet& whole, const Warning& warning) {
        return std::ranges::count(whole.criteria, warning, &Criterion::warning);
    };
    const bool is_replacement = stored.as_of == sheet.as_of;
    const bool has_gap = has_gap_in_table(sheet);
    std::vector<Phrase> gone;
    for (const Criterion& old : stored.criteria) {
        if (old.rule->status() != Status::rule) {
            continue;
        }
        // A later revision may join the zones into one row.
        const auto same = std::ranges::find_if(sheet.criteria, [&](const Criterion& other) {
            return other.warning == old.warning && other.element == old.element &&
                   (other.zone == old.zone || (!is_replacement && other.zone.empty()));
        });
        bool is_gone = false;
        if (same != sheet.criteria.end()) {
            is_gone = has_gap && same->rule->status() == Status::blank;
        } else if (is_replacement || has_gap) {
            is_gone = rows_of(sheet, old.warning) < rows_of(stored, old.warning);
        } else {
            // With levels, JMA prints even a warning that is blank.
            is_gone = sheet.layout == Layout::levels && rows_of(sheet, old.warning) == 0;
        }
        if (is_gone) {
            gone.push_back(Phrase::verbatim(old.label()));
        }
    }
    return gone;
}

/// No mark refers to such a note, so a file that is cut off before it looks whole.
const Footnote* provisional_note_gone_from(const Sheet& stored, const Sheet& sheet) {
    if (stored.is_provisional || sheet.is_provisional || !provisional_notes(sheet).empty()) {
        return nullptr;
    }
    const std::set<std::string> texts = provisional_notes(stored);
    for (const Footnote* note : stored.general_notes()) {
        if (texts.contains(note->text) && note->source_line > stored.criteria.back().source_line) {
            return note;
        }
    }
    return nullptr;
}

} // namespace

std::vector<Phrase> sheet_losses(const Sheet& stored, const Sheet& sheet, bool may_be_cut) {
    const bool is_replacement = stored.as_of == sheet.as_of;
    if (!is_replacement && stored.layout != sheet.layout) {
        return {};
    }
    const Phrase title = revision_title(sheet.area.full_name(), sheet.as_of);
    const std::string date = to_string(stored.as_of);
    std::vector<Phrase> losses;
    if (const std::vector<Phrase> rows = rows_gone_from(stored, sheet); !rows.empty()) {
        const Phrase labels = Phrase::joined(rows);
        losses.push_back(is_replacement
                             ? Phrase("import.drops_rows",
                                      {{"title", title}, {"count", rows.size()}, {"rows", labels}})
                             : Phrase("import.lacks_rows",
                                      {{"title", title}, {"date", date}, {"rows", labels}}));
    }
    if (const Footnote* note = provisional_note_gone_from(stored, sheet);
        note != nullptr && (may_be_cut || has_gap_in_table(sheet))) {
        losses.push_back(
            Phrase("import.lacks_note",
                   {{"title", title}, {"date", date}, {"text", abbreviate(note->text)}}));
    }
    return losses;
}

} // namespace kijun

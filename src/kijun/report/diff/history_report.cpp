#include "kijun/report/diff/history_report.h"

#include "kijun/base/strings.h"
#include "kijun/report/diff/annex_phrases.h"
#include "kijun/report/diff/diff_caveats.h"
#include "kijun/report/diff/diff_json.h"
#include "kijun/report/diff/diff_text.h"

#include <nlohmann/json.hpp>

namespace kijun {
namespace {

std::string headline(const HistoryEntry& entry) {
    if (!entry.sheet) {
        return worded(entry.grids.empty() && entry.first_annexes.empty() ? "history.same_annexes"
                                                                         : "history.annexes");
    }
    if (!entry.sheet->before) {
        return worded("history.first_sheet", {{"count", entry.sheet->changes.size()}});
    }
    ChangeCounts counts;
    counts.add(entry.sheet->changes);
    return worded(entry.sheet->crosses_layouts() ? "history.other_layout" : "history.sheet",
                  {{"counts", counts_phrase(counts)}});
}

std::string render_sheet_entry(const SheetDiff& sheet, bool shows_first, const Terminal& terminal) {
    std::string text;
    if (sheet.before) {
        text = join(render_changes(sheet, terminal), "");
        for (const GapGroup& gaps : grouped_gaps(sheet.annexes_not_compared)) {
            text += hanging_line(terminal, "  ", gaps.sentence().text(), Color::magenta);
        }
        return text;
    }
    // The first caveat, that the area first appears, is the headline.
    const std::vector<std::string> caveats = caveats_of(sheet);
    for (std::size_t i = 1; i < caveats.size(); ++i) {
        text += hanging_line(terminal, "  ", caveats[i], Color::magenta);
    }
    for (std::size_t i = 0; shows_first && i < sheet.changes.size(); ++i) {
        const Change& change = sheet.changes[i];
        text += hanging_line(terminal, "  ", change.label(), Color::cyan) +
                hanging_line(terminal, "    ", change.after->rule->text);
    }
    return text;
}

} // namespace

std::string render_history(const History& history, const Terminal& terminal) {
    const Area& area = history.area;
    const std::string name = area.name.empty() ? area.code : area.full_name();
    std::string text = hanging_line(terminal, "", trim(name + "  " + history.warning), Color::bold);
    for (const HistoryEntry& entry : history.entries) {
        text += "\n" + hanging_line(terminal, "", to_string(entry.as_of) + "  " + headline(entry),
                                    Color::bold);
        if (entry.sheet) {
            text += render_sheet_entry(*entry.sheet, !history.warning.empty(), terminal);
        }
        for (const FirstAnnex& first : entry.first_annexes) {
            text += hanging_line(terminal, "  ",
                                 worded("history.first_annex", {{"annex", annex_label(first.annex)},
                                                                {"count", first.rows}}),
                                 Color::magenta);
        }
        for (const AnnexChange& grid : entry.grids) {
            text += render_annex_change(grid, terminal);
        }
    }
    return text;
}

Json history_json(const History& history) {
    Json revisions = Json::array();
    for (const HistoryEntry& entry : history.entries) {
        Json json = {{"as_of", to_string(entry.as_of)},
                     {"has_sheet", entry.sheet.has_value()},
                     {"layout", entry.sheet ? Json(to_string(entry.sheet->after->layout)) : Json()},
                     {"source", entry.sheet ? Json(entry.sheet->after->source) : Json()}};
        json.update(diff_json(History{history.area, history.warning, {entry}}.as_diff()));
        json["notes"] = entry.sheet ? Json(entry.sheet->after->notes) : Json::array();
        json.update(area_json(entry.sheet ? entry.sheet->area : history.area));
        json.erase("areas");
        json.erase("not_compared");
        revisions.push_back(std::move(json));
    }
    Json json = area_json(history.area);
    json["warning"] = json_of(text_or_null(history.warning));
    json["revisions"] = std::move(revisions);
    return json;
}

} // namespace kijun

#include "kijun/report/diff/history_report.h"

#include "kijun/base/strings.h"
#include "kijun/report/diff/diff_caveats.h"
#include "kijun/report/diff/diff_json.h"
#include "kijun/report/diff/diff_text.h"

#include <nlohmann/json.hpp>

namespace kijun {
namespace {

std::string headline(const AreaDiff& diff) {
    if (!diff.sheet) {
        return worded(!diff.annexes.empty()        ? "history.annexes"
                      : !diff.provisionals.empty() ? "history.provisional"
                                                   : "history.same_annexes");
    }
    if (!diff.sheet->before) {
        return worded("history.first_sheet", {{"count", diff.sheet->changes.size()}});
    }
    return worded(diff.sheet->crosses_layouts() ? "history.other_layout" : "history.sheet",
                  {{"counts", summary_of(AreaDiff{diff.area, diff.sheet})}});
}

std::string render_first_sheet(const AreaDiff& diff, bool shows_rules, const Terminal& terminal) {
    std::string text;
    // The first caveat, that the area first appears, is the headline.
    const std::vector<std::string> caveats = caveats_of(diff);
    for (std::size_t i = 1; i < caveats.size(); ++i) {
        text += hanging_line(terminal, "  ", caveats[i], Color::magenta);
    }
    if (shows_rules) {
        for (const Change& change : diff.sheet.value().changes) {
            text += hanging_line(terminal, "  ", change.label(), Color::cyan) +
                    hanging_line(terminal, "    ", change.after.value().rule->text);
        }
    }
    return text;
}

} // namespace

std::string render_history(const History& history, const Terminal& terminal) {
    std::string text = hanging_line(
        terminal, "", trim(name_or_code(history.area) + "  " + history.warning), Color::bold);
    for (const auto& [as_of, diff] : history.entries) {
        text += "\n" +
                hanging_line(terminal, "", to_string(as_of) + "  " + headline(diff), Color::bold);
        text += diff.sheet && !diff.sheet->before
                    ? render_first_sheet(diff, !history.warning.empty(), terminal)
                    : join(render_changes(diff, terminal), "");
        for (const Omission& omission : omissions_of(diff)) {
            text += hanging_line(terminal, "  ", omission.sentence.text(), Color::magenta);
        }
        for (const AnnexChange& change : diff.annexes) {
            text += change.before ? render_annex_change(change, terminal)
                                  : hanging_line(terminal, "  ",
                                                 worded("history.first_annex",
                                                        {{"annex", annex_name(change.annex)},
                                                         {"count", change.added}}),
                                                 Color::magenta);
        }
        for (const ProvisionalStep& step : diff.provisionals) {
            text += hanging_line(terminal, "  ", provisional_wording(step).text(), Color::cyan);
        }
    }
    return text;
}

Json history_json(const History& history) {
    Json revisions = Json::array();
    for (const auto& [as_of, diff] : history.entries) {
        const RevisionStamp* sheet =
            diff.sheet && diff.sheet->after ? &*diff.sheet->after : nullptr;
        Json json = {{"as_of", to_string(as_of)},
                     {"has_sheet", sheet != nullptr},
                     {"layout", sheet != nullptr ? Json(to_string(sheet->layout)) : Json()},
                     {"source", sheet != nullptr ? Json(sheet->source) : Json()}};
        json.update(diff_json(Diff{std::vector{diff}}));
        json["notes"] = sheet != nullptr ? Json(sheet->notes) : Json::array();
        json.update(area_json(diff.sheet ? diff.sheet->area : history.area));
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

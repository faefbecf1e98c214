#include "kijun/report/diff/import_changes_report.h"

#include "kijun/report/diff/diff_caveats.h"
#include "kijun/report/diff/diff_json.h"
#include "kijun/report/diff/diff_text.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace kijun {

std::string render_import_changes(const Diff& changes, const Terminal& terminal) {
    constexpr std::size_t most_listed = 20;
    const auto differing = std::ranges::count_if(changes.areas, &AreaDiff::differs);
    const bool are_many = changes.areas.size() > most_listed;
    std::string text;
    for (const AreaDiff& area : changes.areas) {
        if (are_many && (!area.differs() || static_cast<std::size_t>(differing) > most_listed)) {
            continue;
        }
        const DatePair dates = area.dates();
        text += terminal.paint(
                    worded("diff.imported",
                           {{"title", revision_title(name_or_code(area.area), dates.after.value())},
                            {"previous", to_string(dates.before.value())},
                            {"summary", summary_of(area)}})) +
                "\n";
        for (const AnnexChange& change : area.annexes) {
            text += render_annex_change(change, terminal);
        }
    }
    if (are_many) {
        text += worded("diff.imported_many",
                       {{"differing", differing}, {"revisions", changes.areas.size()}}) +
                "\n";
    }
    return text;
}

Json import_changes_json(const Diff& changes) {
    Json list = Json::array();
    for (const AreaDiff& area : changes.areas) {
        ChangeCounts counts;
        Json criteria = Json::array();
        if (area.sheet) {
            counts.add(area.sheet->changes);
            for (const Change& change : area.sheet->changes) {
                criteria.push_back(
                    {{"warning", change.warning.name()},
                     {"element", json_of(text_or_null(change.element))},
                     {"zone", json_of(text_or_null(change.zone))},
                     {"kind", to_string(change.kind)},
                     {"reached", json_of(text_or_null(change.reach ? change.reach->name() : ""))}});
            }
        }
        std::size_t rows = 0;
        for (const AnnexChange& change : area.annexes) {
            rows += change.added + change.removed + change.changed;
        }
        const DatePair dates = area.dates();
        Json& json = list.emplace_back(area_json(area.area));
        json.update({{"as_of", to_string(dates.after.value())},
                     {"previous", to_string(dates.before.value())},
                     {"differs", area.differs()},
                     {"changed", counts.changed},
                     {"added", counts.added},
                     {"removed", counts.removed},
                     {"reworded", counts.reworded},
                     {"annex_rows", rows},
                     {"summary", summary_of(area).text()}});
        json["criteria"] = std::move(criteria);
    }
    return list;
}

} // namespace kijun

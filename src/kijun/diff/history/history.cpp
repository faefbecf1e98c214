#include "kijun/diff/history/history.h"

#include "kijun/diff/annex/diff_annex.h"
#include "kijun/diff/area_differ.h"

#include <algorithm>
#include <map>
#include <set>

namespace kijun {
namespace {

using Entries = std::map<Date, HistoryEntry>;

void add_sheets(const Database& database, const StoredArea& area, const std::string& warning,
                Entries& entries) {
    SheetLoader loader(database);
    AnnexLoader annexes(database);
    const DiffOptions options{.warning = warning};
    AreaDiffer differ(options);
    const std::vector<Revision> revisions = loader.lineage(area);
    const Revision* previous = nullptr;
    for (const Revision& revision : revisions) {
        AreaSides sides{area};
        sides.load_sheets(loader, previous, &revision);
        if (previous != nullptr) {
            sides.annexes =
                pick_annexes(annexes, area, {.from = previous->as_of, .to = revision.as_of});
        }
        if (&revision != &revisions.back()) {
            sides.area.retired.reset();
        }
        entries[revision.as_of].sheet = differ.diff_sheets_of(sides);
        previous = &revision;
    }
    differ.finish();
}

void add_annexes(const Database& database, const History& history, Entries& entries) {
    AnnexLoader loader(database);
    const WarningFilter filter(history.warning);
    std::set<Annex> seen;
    for (const AnnexRevision& revision : loader.revisions(history.area)) {
        if (!filter.keeps_any(warnings_of(revision.annex))) {
            continue;
        }
        HistoryEntry& entry = entries[revision.as_of];
        if (seen.insert(revision.annex).second) {
            entry.first_annexes.push_back({std::string(to_string(revision.annex)), revision.rows});
        } else if (auto change =
                       diff_annex(pick_annexes(loader, history.area, {.to = revision.as_of}),
                                  revision.annex, filter, false)) {
            change->area = history.area;
            entry.grids.push_back(std::move(*change));
        }
    }
}

} // namespace

Diff History::as_diff() const {
    Diff diff;
    for (const HistoryEntry& entry : entries) {
        if (entry.sheet) {
            diff.areas.push_back(*entry.sheet);
        }
        for (const FirstAnnex& first : entry.first_annexes) {
            diff.grids.push_back({area, first.annex, std::nullopt, entry.as_of, first.rows});
        }
        diff.grids.insert(diff.grids.end(), entry.grids.begin(), entry.grids.end());
    }
    return diff;
}

History history_of(const Database& database, std::string_view area, std::string_view warning) {
    const StoredArea stored = resolve_area(database, area);
    History history{stored, std::string(warning)};
    Entries entries;
    add_sheets(database, stored, history.warning, entries);
    add_annexes(database, history, entries);
    for (auto& [as_of, entry] : entries) {
        entry.as_of = as_of;
        history.entries.push_back(std::move(entry));
    }
    return history;
}

} // namespace kijun

#include "kijun/diff/history/history.h"

#include "kijun/diff/annex/diff_annex.h"
#include "kijun/store/area/area_selection.h"

#include <algorithm>
#include <map>
#include <set>

namespace kijun {
namespace {

using Entries = std::map<Date, HistoryEntry>;

void add_sheets(const Database& database, const StoredArea& area, WarningFilter& filter,
                Entries& entries) {
    SheetLoader loader(database);
    std::optional<Sheet> previous;
    for (const Revision& revision : loader.revisions(area)) {
        Sheet sheet = loader.load(revision.id);
        entries[revision.as_of].sheet =
            diff_revisions(previous ? &*previous : nullptr, &sheet, {}, filter);
        previous = std::move(sheet);
    }
    filter.check_known();
}

void add_annexes(const Database& database, const History& history, Entries& entries) {
    AnnexLoader loader(database);
    const WarningFilter filter(history.warning);
    std::set<Annex> seen;
    for (const AnnexRevision& revision : loader.revisions(history.area.code)) {
        if (!filter.keeps_any(warnings_of(revision.annex))) {
            continue;
        }
        HistoryEntry& entry = entries[revision.as_of];
        if (seen.insert(revision.annex).second) {
            entry.first_annexes.push_back({std::string(to_string(revision.annex)), revision.rows});
        } else if (auto change = diff_annex(loader, history.area, revision.annex,
                                            {.to = revision.as_of, .warning = history.warning})) {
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
    const StoredArea stored = area_with_revisions(database, area);
    History history{stored, std::string(warning)};
    WarningFilter filter(warning);
    Entries entries;
    add_sheets(database, stored, filter, entries);
    add_annexes(database, history, entries);
    for (auto& [as_of, entry] : entries) {
        entry.as_of = as_of;
        history.entries.push_back(std::move(entry));
    }
    return history;
}

} // namespace kijun

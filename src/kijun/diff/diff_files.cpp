// The diff of files is the diff of their import, into a database that lives in memory.
#include "kijun/base/error.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/diff/annex/diff_annex.h"
#include "kijun/diff/area_differ.h"
#include "kijun/diff/imported_sides.h"
#include "kijun/diff/timeline.h"
#include "kijun/ingest/inputs.h"
#include "kijun/store/sheet/sheet_loader.h"

#include <algorithm>
#include <map>
#include <set>

namespace kijun {
namespace {

/// An area of one side, with its newest sheet and annexes there.
struct FiledArea {
    StoredArea area;
    std::optional<Revision> sheet;
    AnnexSide annexes;
};

class FiledSide {
public:
    /// Takes what is dated up to `until`, and of the sheets only those after `since`.
    FiledSide(const Database& database, std::optional<Date> since, std::optional<Date> until)
        : sheets(database), annexes_(database) {
        for (const StoredArea& area : areas_with_revisions(database, "")) {
            FiledArea filed{area, std::nullopt, pick_annexes(annexes_, area, until, until).after};
            for (const Revision& revision : sheets.revisions(area)) {
                if ((!since || revision.as_of > *since) && (!until || revision.as_of <= *until)) {
                    filed.sheet = revision;
                }
            }
            for (const auto& [annex, revision] : filed.annexes.revisions) {
                if (!since || revision.as_of > *since) {
                    kinds.insert(annex);
                }
            }
            sheet_count += filed.sheet ? 1 : 0;
            for (const std::string& key : keys_of(area)) {
                positions_.emplace(key, areas.size());
            }
            areas.push_back(std::move(filed));
        }
    }

    /// The same area as one of the other side; null if there is none.
    const FiledArea* find(const Area& other) const {
        for (const std::string& key : keys_of(other)) {
            if (positions_.count(key) == 1) {
                const FiledArea& found = areas[positions_.find(key)->second];
                if (!key.starts_with('/') ||
                    found.area.forecast_area.empty() != other.forecast_area.empty()) {
                    return &found;
                }
            }
        }
        return nullptr;
    }

    SheetLoader sheets;
    std::vector<FiledArea> areas;
    std::size_t sheet_count = 0;
    std::set<Annex> kinds;

private:
    /// Surest first. The bare name serves where only one side knows the 府県予報区.
    static std::vector<std::string> keys_of(const Area& area) {
        std::vector<std::string> keys{area.code, area.annex_key};
        if (!area.forecast_area.empty()) {
            keys.push_back(name_key(area.forecast_area) + "/" + name_key(area.name));
        }
        if (!area.name.empty()) {
            keys.push_back("/" + name_key(area.name));
        }
        std::erase(keys, "");
        return keys;
    }

    AnnexLoader annexes_;
    std::multimap<std::string, std::size_t> positions_;
};

/// Notes what the old side has of the area and the new one has not. `since` is the day up to which
/// the new side holds the old one too.
void add_left_out(const FiledArea& old, const FiledArea* now, const FiledSide& after,
                  std::optional<Date> since, const WarningFilter& filter, AreaDiff& area) {
    for (const auto& [annex, revision] : old.annexes.revisions) {
        const AnnexRevision* next = now != nullptr ? now->annexes.find(annex) : nullptr;
        if (revision.rows == 0 || (next != nullptr && (!since || next->as_of > *since)) ||
            !filter.keeps_any(warnings_of(annex))) {
            continue;
        }
        const std::string name(to_string(annex));
        std::erase_if(area.gaps, [&name](const AnnexGap& gap) { return gap.annex == name; });
        if (after.kinds.contains(annex)) {
            area.annexes_left_out.push_back(annex);
        } else {
            area.gaps.push_back({name, AnnexGap::Reason::missing_after});
        }
    }
    std::ranges::sort(area.gaps);
}

AreaSides sides_of(FiledSide& before, const FiledArea* old, FiledSide& after,
                   const FiledArea& now) {
    AreaSides sides{now.area};
    sides.annexes.after = now.annexes;
    if (old != nullptr) {
        sides.annexes.before = old->annexes;
        if (old->sheet && now.sheet) {
            sides.before = before.sheets.load(old->sheet->id);
        }
    }
    // The old files are all that there was, so what they lack is new.
    sides.annexes.before.at = sides.annexes.before.at.value_or(end_of_time);
    sides.annexes.first_is_new = true;
    if (now.sheet) {
        sides.after = after.sheets.load(now.sheet->id);
    }
    return sides;
}

/// As an import does, since the row was more likely lost in a conversion than removed.
void refuse_lost_warnings(const Sheet& before, const Sheet& after) {
    for (const Criterion& row : before.criteria) {
        if (!after.partial && row.rule->status() != Status::blank &&
            after.is_missing(row.warning)) {
            throw InputError({after.source.name},
                             Phrase("diff.lacks_warning", {{"warning", row.warning.name()}}));
        }
    }
}

Diff diff_sides(FiledSide& before, FiledSide& after, std::optional<Date> since,
                const DiffOptions& options) {
    const bool one_against_one = before.sheet_count == 1 && after.sheet_count == 1;
    const auto has_sheet = [](const FiledArea& filed) { return filed.sheet.has_value(); };
    const WarningFilter filter(options.warning);
    AreaDiffer differ(options);
    const auto add = [&](const AreaSides& sides, const FiledArea* old, const FiledArea* now) {
        AreaDiff& area = differ.add(sides);
        if (old != nullptr) {
            area.has_one_sheet = old->sheet && !one_against_one && !sides.after;
            area.is_sheet_left_out = area.has_one_sheet && after.sheet_count > 0;
            add_left_out(*old, now, after, since, filter, area);
        }
    };
    for (const FiledArea& now : after.areas) {
        const FiledArea* old = before.find(now.area);
        AreaSides sides = sides_of(before, old, after, now);
        sides.annexes.after_is_partial = !options.accept_loss;
        if (since && old != nullptr) {
            // One loader, so that a revision which both sides share is known for the same.
            sides.annexes.after.loader = sides.annexes.before.loader;
        }
        if (one_against_one && sides.after && !sides.before) {
            sides.before =
                before.sheets.load(std::ranges::find_if(before.areas, has_sheet)->sheet.value().id);
        }
        if (sides.before && sides.after && sides.before->layout == sides.after->layout &&
            !options.accept_loss) {
            refuse_lost_warnings(*sides.before, *sides.after);
        }
        add(sides, old, &now);
    }
    for (const FiledArea& old : before.areas) {
        if (after.find(old.area) == nullptr) {
            add({old.area}, &old, nullptr);
        }
    }
    return differ.finish();
}

} // namespace

Diff diff_files(const std::string& old_path, const std::string& new_path,
                const DiffOptions& options) {
    const ImportedSides imported(old_path, new_path, options);
    FiledSide before(imported.before(), std::nullopt, imported.boundary());
    FiledSide after(imported.after(), imported.boundary(), std::nullopt);
    if ((before.sheet_count == 0 || after.sheet_count == 0) &&
        std::ranges::none_of(after.kinds,
                             [&](Annex annex) { return before.kinds.contains(annex); })) {
        throw Error(Phrase("diff.nothing_in_common",
                           {{"old", input_name(old_path)}, {"new", input_name(new_path)}}));
    }
    Diff diff = diff_sides(before, after, imported.boundary(), options);
    diff.warnings = imported.warnings();
    return diff;
}

} // namespace kijun

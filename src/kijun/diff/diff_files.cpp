// The diff of files is the diff of their import, into a database that lives in memory.
#include "kijun/base/error.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/diff/area_differ.h"
#include "kijun/diff/imported_sides.h"
#include "kijun/ingest/inputs.h"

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
            FiledArea filed{area, std::nullopt, annexes_at(annexes_, area, until)};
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

/// Notes the annexes that the new side has for other areas and not for this one.
void add_left_out(const FiledArea& old, const FiledArea* now, const FiledSide& after,
                  std::optional<Date> since, Diff& diff) {
    for (const auto& [annex, revision] : old.annexes.revisions) {
        const AnnexRevision* next = now != nullptr ? now->annexes.find(annex) : nullptr;
        if (after.kinds.contains(annex) && revision.rows > 0 &&
            (next == nullptr || (since && next->as_of <= *since))) {
            diff.left_out.emplace_back(old.area, to_string(annex));
        }
    }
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
    sides.annexes.before.at = sides.annexes.before.at.value_or(Date{9999, 12, 31});
    sides.annexes.after_is_partial = true;
    if (now.sheet) {
        sides.after = after.sheets.load(now.sheet->id);
    }
    return sides;
}

/// `since` is the day up to which the new side holds the old one too.
Diff diff_sides(FiledSide& before, FiledSide& after, std::optional<Date> since,
                const DiffOptions& options) {
    const bool one_against_one = before.sheet_count == 1 && after.sheet_count == 1;
    const auto has_sheet = [](const FiledArea& filed) { return filed.sheet.has_value(); };
    AreaDiffer differ(options);
    Diff diff;
    const auto load = [&](std::size_t index) {
        const FiledArea& now = after.areas[index];
        const FiledArea* old = before.find(now.area);
        AreaSides sides = sides_of(before, old, after, now);
        if (since && old != nullptr) {
            // One loader, so that a revision which both sides share is known for the same.
            sides.annexes.after.loader = sides.annexes.before.loader;
        }
        if (one_against_one && sides.after && !sides.before) {
            sides.before =
                before.sheets.load(std::ranges::find_if(before.areas, has_sheet)->sheet.value().id);
        }
        return sides;
    };
    differ.add(after.areas.size(), load, diff);
    differ.finish();
    for (const FiledArea& old : before.areas) {
        const FiledArea* now = after.find(old.area);
        if (old.sheet && !one_against_one && (now == nullptr || !now->sheet)) {
            diff.not_compared.push_back(old.area);
        }
        add_left_out(old, now, after, since, diff);
    }
    return diff;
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

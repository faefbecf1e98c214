#include "kijun/ingest/reparse.h"

#include "kijun/base/error.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/document.h"
#include "kijun/ingest/kept_rows.h"
#include "kijun/model/rule/wording.h"
#include "kijun/read/sheet/sheet_reader.h"
#include "kijun/store/annex/annex_keys.h"
#include "kijun/store/sheet/corrections.h"
#include "kijun/store/sheet/sheet_loader.h"
#include "kijun/store/sheet/sheet_writer.h"

#include <algorithm>
#include <map>

namespace kijun {
namespace {

Phrase reading_of(const Rule& rule) {
    return rule.condition
               ? rule_wording(*rule.condition)
               : Phrase(rule.status() == Status::blank ? "reparse.blank" : "reparse.unparsed");
}

void list_changes(const Sheet& before, const Sheet& after, std::vector<ReparseChange>& changes) {
    std::map<std::string, std::pair<const Rule*, const Rule*>> rules;
    for (const Criterion& criterion : before.criteria) {
        rules[criterion.label()].first = criterion.rule.get();
    }
    for (const Criterion& criterion : after.criteria) {
        rules[criterion.label()].second = criterion.rule.get();
    }
    for (const auto& [label, pair] : rules) {
        if (pair.first != nullptr && pair.second != nullptr && *pair.first == *pair.second) {
            continue;
        }
        const Phrase older = pair.first != nullptr ? reading_of(*pair.first) : Phrase();
        const Phrase newer = pair.second != nullptr ? reading_of(*pair.second) : Phrase();
        if (older.english() != newer.english()) {
            changes.push_back({before.area, before.as_of, label, older, newer});
        }
    }
}

/// The sheet that `stored` was made from. One that had no date was given it by --as-of.
const Sheet& counterpart(const Sheet& stored, const std::vector<Sheet>& sheets, Date undated) {
    const std::string key = name_key(stored.area.full_name());
    for (const Date date : {stored.as_of, undated}) {
        for (const Sheet& sheet : sheets) {
            if (sheet.as_of == date && name_key(sheet.area.full_name()) == key) {
                return sheet;
            }
        }
    }
    // A provisional one may have been given another.
    const auto is_candidate = [&](const Sheet& sheet) {
        return stored.is_provisional && sheet.is_provisional &&
               name_key(sheet.area.full_name()) == key;
    };
    if (std::ranges::count_if(sheets, is_candidate) == 1) {
        return *std::ranges::find_if(sheets, is_candidate);
    }
    throw InputError({stored.source.name},
                     Phrase("reparse.lost_sheet",
                            {{"title", revision_title(stored.area.full_name(), stored.as_of)}}));
}

/// What the file showed when it was imported, and its rows alone do not.
void carry_over(const Sheet& stored, Sheet& fresh) {
    for (const Notice& notice : stored.notices) {
        if (notice.kind == Notice::Kind::unseen ||
            (!fresh.partial && notice.cause.code() == "sheet.partial")) {
            fresh.notices.push_back(notice);
        }
    }
    fresh.partial = fresh.partial || stored.partial;
    std::ranges::stable_sort(fresh.notices, {}, &Notice::source_line);
}

} // namespace

ReparseReport reparse(const Database& database, ReparseScope scope) {
    constexpr Date undated{1, 1, 1};
    SheetReader reader({.as_of = undated,
                        .partial = true,
                        .corrections = load_corrections(database),
                        .as_of_must_agree = false});
    SheetLoader loader(database);
    SheetWriter writer(database, parser_version);
    ReparseReport report;
    for (const auto& [source_id, revisions] :
         revisions_by_source(database, scope == ReparseScope::correctable)) {
        try {
            const StoredSource source = load_source(database, source_id);
            const bool is_whole_file = !is_kept_rows(source.bytes);
            std::vector<Sheet> sheets;
            std::string kept;
            for (const Grid& grid : is_whole_file ? read_document(source.bytes, source.name)
                                                  : read_kept_rows(source.bytes, source.name)) {
                if (std::vector<Sheet> found = reader.read(grid); !found.empty()) {
                    std::ranges::move(found, std::back_inserter(sheets));
                    keep_rows(grid, kept);
                }
            }
            std::vector<std::pair<Sheet, Sheet>> pairs; // all are found before any is written
            for (const std::int64_t id : revisions) {
                Sheet stored = loader.load(id);
                Sheet fresh = counterpart(stored, sheets, undated);
                fresh.as_of = stored.as_of;
                fresh.area.code.clear();
                fresh.notices = kept_notices(std::move(fresh.notices));
                if (!is_whole_file) {
                    carry_over(stored, fresh);
                }
                pairs.emplace_back(std::move(stored), std::move(fresh));
            }
            for (const auto& [stored, fresh] : pairs) {
                list_changes(stored, fresh, report.changes);
                SheetWriter::Slot slot = writer.find(stored.area, stored.as_of);
                writer.store(fresh, slot, source_id);
                ++report.revisions;
            }
            if (is_whole_file && scope == ReparseScope::all) {
                trim_source(database, source_id, kept);
            }
        } catch (const Error& error) {
            report.problems.push_back(error.phrase());
        }
    }
    remove_unused(database);
    tie_annex_areas(database);
    return report;
}

} // namespace kijun

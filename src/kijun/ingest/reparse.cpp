#include "kijun/ingest/reparse.h"

#include "kijun/base/error.h"
#include "kijun/base/unicode/normalize.h"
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

std::map<std::int64_t, std::vector<std::int64_t>> revisions_by_source(const Database& database,
                                                                      ReparseScope scope) {
    std::map<std::int64_t, std::vector<std::int64_t>> sources;
    Statement row(database, R"(
        SELECT source_id, id FROM _revision
        WHERE ? OR id IN (SELECT revision_id FROM criteria
                          WHERE status = 'unparsed' OR correction IS NOT NULL))");
    for (row.with(scope == ReparseScope::all); row.next();) {
        sources[row.id(0)].push_back(row.id(1));
    }
    return sources;
}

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
            changes.push_back(
                {before.area, before.as_of, label, older.english(), newer.english(), older, newer});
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
    throw InputError({stored.source.name},
                     Phrase("reparse.lost_sheet",
                            {{"title", revision_title(stored.area.full_name(), stored.as_of)}}));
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
    for (const auto& [source_id, revisions] : revisions_by_source(database, scope)) {
        try {
            const StoredSource source = load_source(database, source_id);
            const std::vector<Sheet> sheets = reader.read(source.bytes, source.name);
            std::vector<std::pair<Sheet, Sheet>> pairs; // all are found before any is written
            for (const std::int64_t id : revisions) {
                Sheet stored = loader.load(id);
                Sheet fresh = counterpart(stored, sheets, undated);
                fresh.as_of = stored.as_of;
                fresh.area.code.clear();
                pairs.emplace_back(std::move(stored), std::move(fresh));
            }
            for (const auto& [stored, fresh] : pairs) {
                list_changes(stored, fresh, report.changes);
                SheetWriter::Slot slot = writer.find(stored.area, stored.as_of);
                writer.store(fresh, slot, source_id);
                ++report.revisions;
            }
        } catch (const Error& error) {
            report.problems.emplace_back(error.what());
            report.causes.push_back(error.phrase());
        }
    }
    remove_unused(database);
    tie_annex_areas(database);
    return report;
}

} // namespace kijun

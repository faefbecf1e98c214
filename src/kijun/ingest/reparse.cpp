#include "kijun/ingest/reparse.h"

#include "kijun/base/error.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/model/rule/describe.h"
#include "kijun/parse/sheet/sheet_reader.h"
#include "kijun/store/sheet/corrections.h"
#include "kijun/store/sheet/sheet_loader.h"
#include "kijun/store/sheet/sheet_writer.h"

#include <algorithm>
#include <map>

namespace kijun {
namespace {

struct StoredRevision {
    std::int64_t id = 0;
    std::int64_t area_id = 0;
};

std::map<std::int64_t, std::vector<StoredRevision>> revisions_by_source(const Database& database,
                                                                        ReparseScope scope) {
    std::map<std::int64_t, std::vector<StoredRevision>> sources;
    Statement row(database, R"(
        SELECT source_id, id, area_id FROM revision
        WHERE ? OR id IN (SELECT revision_id FROM criteria
                          WHERE status = 'unparsed' OR correction IS NOT NULL))");
    for (row.with(scope == ReparseScope::all); row.next();) {
        sources[row.id(0)].push_back({row.id(1), row.id(2)});
    }
    return sources;
}

std::string reading_of(const Rule& rule) {
    return rule.condition ? describe(*rule.condition) : std::string(to_string(rule.status()));
}

void list_changes(const Sheet& before, const Sheet& after, std::vector<ReparseChange>& changes) {
    std::map<std::string, std::pair<std::string, std::string>> readings;
    for (const Criterion& criterion : before.criteria) {
        readings[criterion.label()].first = reading_of(*criterion.rule);
    }
    for (const Criterion& criterion : after.criteria) {
        readings[criterion.label()].second = reading_of(*criterion.rule);
    }
    for (const auto& [label, reading] : readings) {
        if (reading.first != reading.second) {
            changes.push_back({before.area, before.as_of, label, reading.first, reading.second});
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
    throw InputError({stored.source.name}, "no longer gives the sheet of " +
                                               stored.area.full_name() + " as of " +
                                               to_string(stored.as_of));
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
            for (const StoredRevision& revision : revisions) {
                const Sheet stored = loader.load(revision.id);
                Sheet fresh = counterpart(stored, sheets, undated);
                fresh.as_of = stored.as_of;
                list_changes(stored, fresh, report.changes);
                remove_revision(database, revision.id);
                writer.store_revision(fresh, revision.area_id, source_id, revision.id);
                ++report.revisions;
            }
        } catch (const Error& error) {
            report.problems.emplace_back(error.what());
        }
    }
    remove_unused(database);
    return report;
}

} // namespace kijun

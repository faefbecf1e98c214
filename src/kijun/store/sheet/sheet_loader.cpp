#include "kijun/store/sheet/sheet_loader.h"

#include "kijun/base/error.h"
#include "kijun/model/provisional/provisional_notes.h"
#include "kijun/store/provisional/provisionals.h"
#include "kijun/store/provisional/sheet_in_force.h"
#include "kijun/store/sheet/rules.h"
#include "kijun/store/statement_cache.h"

#include <algorithm>

namespace kijun {
namespace {

/// The enumerator, of the first `count`, that to_string spells this way.
template <typename Enum>
std::optional<Enum> named(std::string_view name, int count) {
    for (int i = 0; i < count; ++i) {
        if (to_string(static_cast<Enum>(i)) == name) {
            return static_cast<Enum>(i);
        }
    }
    return std::nullopt;
}

std::size_t position_in(const Statement& row, int column) {
    return static_cast<std::size_t>(row.integer(column));
}

Revision revision_in(const Statement& row) {
    return {row.id(0), row.date(1), row.id(2), row.integer(3) != 0, row.optional_date(4)};
}

} // namespace

struct SheetLoader::State {
    explicit State(const Database& database)
        : store(database), statements(database), rules(database), causes(database),
          revisions(database, "SELECT id, as_of, area_id, is_provisional, ends FROM _revision "
                              "WHERE area_id = ? ORDER BY as_of"),
          heading(database,
                  "SELECT r.area_name, r.forecast_area, r.code, r.as_of, r.layout, r.office, "
                  "r.primary_division, r.municipal_group, r.is_partial, s.name, s.sha256, "
                  "s.imported_at, r.parser_version, r.is_provisional FROM _revision r "
                  "JOIN _source s ON s.id = r.source_id WHERE r.id = ?"),
          criteria(database, "SELECT entry_id, source_line FROM _criterion WHERE revision_id = ? "
                             "ORDER BY position"),
          entry(database, "SELECT w.class, w.level, w.phenomenon, e.hazard, e.element, e.zone, "
                          "e.zone_kind, e.rule_id, e.original FROM _entry e "
                          "JOIN _warning w ON w.id = e.warning_id WHERE e.id = ?"),
          footnotes(database, "SELECT mark, text, source_line FROM _footnote WHERE revision_id = ? "
                              "ORDER BY position"),
          marks(database, "SELECT criterion, footnote FROM _criterion_footnote "
                          "WHERE revision_id = ? ORDER BY criterion, footnote"),
          stations(database, "SELECT footnote, station, quantity, value FROM _station_value "
                             "WHERE revision_id = ? ORDER BY footnote, ordinal"),
          notices(database,
                  "SELECT kind, source_line, message, cause_id FROM _notice WHERE revision_id = ? "
                  "ORDER BY position") {}

    Sheet load_heading(std::int64_t id) {
        if (!heading.with(id).next()) {
            throw Error(Phrase("store.revision_missing"));
        }
        Sheet sheet{
            .area = {heading.text(0), heading.text(1), heading.text(2)},
            .as_of = heading.date(3),
            .layout = named<Layout>(heading.text(4), 2).value(),
            .office = heading.text(5),
            .primary_division = heading.text(6),
            .municipal_group = heading.text(7),
            .partial = heading.integer(8) != 0,
            .source = {heading.text(9), heading.text(10), heading.text(11), heading.integer(12)},
            .is_provisional = heading.integer(13) != 0};
        heading.with();
        return sheet;
    }

    const Criterion& load_entry(std::int64_t id) {
        if (const auto found = entries.find(id); found != entries.end()) {
            return found->second;
        }
        if (!entry.with(id).next()) {
            throw Error(Phrase("store.criterion_missing"));
        }
        const auto level = entry.is_null(1) ? std::nullopt : std::optional(entry.integer(1));
        Criterion criterion{{parse_warning_class(entry.text(0)).value(), level, entry.text(2)},
                            entry.text(3),
                            entry.text(4),
                            entry.text(5),
                            named<ZoneKind>(entry.text(6), 2),
                            rules.load(entry.id(7)),
                            entry.text(8)};
        entry.with();
        return entries.emplace(id, std::move(criterion)).first->second;
    }

    const Database& store;
    /// In any area; nothing until a sheet is loaded for a day.
    std::optional<bool> has_provisional_criteria;
    StatementCache statements;
    RuleLoader rules;
    CauseLoader causes;
    Statement revisions;
    Statement heading;
    Statement criteria;
    Statement entry;
    Statement footnotes;
    Statement marks;
    Statement stations;
    Statement notices;
    std::unordered_map<std::int64_t, Criterion> entries;
};

SheetLoader::SheetLoader(const Database& database) : state_(std::make_unique<State>(database)) {}

SheetLoader::~SheetLoader() = default;

std::vector<Revision> SheetLoader::revisions(const StoredArea& area) {
    std::vector<Revision> found;
    for (Statement& row = state_->revisions.with(area.id); row.next();) {
        found.push_back(revision_in(row));
    }
    return found;
}

std::vector<Revision> SheetLoader::lineage(const StoredArea& area) {
    std::vector<Revision> line = revisions(area);
    if (!state_->statements["SELECT 1 FROM _successor"].find()) {
        return line;
    }
    Statement& previous =
        state_->statements
            ["SELECT id, as_of, area_id, is_provisional, ends FROM _revision WHERE id = "
             "(SELECT previous_id FROM _revision_step WHERE revision_id = ?)"];
    while (!line.empty() && previous.with(line.front().id).next()) {
        line.insert(line.begin(), revision_in(previous));
    }
    return line;
}

Sheet SheetLoader::load(std::int64_t revision_id) {
    Sheet sheet = state_->load_heading(revision_id);
    sheet.criteria.reserve(64);
    for (Statement& row = state_->criteria.with(revision_id); row.next();) {
        sheet.criteria.push_back(state_->load_entry(row.id(0)));
        sheet.criteria.back().source_line = row.integer(1);
    }
    for (Statement& row = state_->footnotes.with(revision_id); row.next();) {
        sheet.footnotes.push_back({row.text(0), row.text(1), row.integer(2)});
    }
    for (Statement& row = state_->marks.with(revision_id); row.next();) {
        sheet.criteria.at(position_in(row, 0)).footnotes.push_back(position_in(row, 1));
    }
    for (Statement& row = state_->stations.with(revision_id); row.next();) {
        sheet.footnotes.at(position_in(row, 0))
            .station_values.push_back({row.text(1), row.text(2), row.real(3)});
    }
    for (Statement& row = state_->notices.with(revision_id); row.next();) {
        constexpr int kinds = static_cast<int>(Notice::Kind::unseen) + 1;
        sheet.notices.push_back({named<Notice::Kind>(row.text(0), kinds).value(), row.integer(1),
                                 state_->causes.load(row.id(3), row.text(2))});
    }
    return sheet;
}

Sheet SheetLoader::load(const StoredArea& area, Date at) {
    require_in_force(area, at);
    std::vector<Revision> all = revisions(area);
    std::erase_if(all, [at](const Revision& revision) { return revision.has_ended_by(at); });
    if (all.empty()) {
        throw Error(Phrase("area.no_sheet", {{"area", area_label(area)}}));
    }
    const auto later = std::ranges::upper_bound(all, at, {}, &Revision::as_of);
    if (later != all.begin()) {
        return load_in_force(*std::prev(later), at);
    }
    throw Error(Phrase("area.no_revision", {{"area", area.full_name()},
                                            {"date", to_string(at)},
                                            {"earliest", to_string(all[0].as_of)}}));
}

Sheet SheetLoader::load_in_force(const Revision& revision, Date at) {
    Sheet sheet = load(revision.id);
    if (!state_->has_provisional_criteria) {
        state_->has_provisional_criteria = has_provisionals(state_->store);
    }
    if (state_->has_provisional_criteria == true || !provisional_notes(sheet).empty()) {
        put_in_force(state_->store, *this, revision.area_id, at, sheet);
    }
    return sheet;
}

} // namespace kijun

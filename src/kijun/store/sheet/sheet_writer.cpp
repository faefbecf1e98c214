#include "kijun/store/sheet/sheet_writer.h"

#include "kijun/base/unicode/normalize.h"
#include "kijun/store/area/area_identity.h"

#include <algorithm>

namespace kijun {
namespace {

constexpr std::size_t most_remembered_entries = 20'000;

bool same_entry(const Criterion& a, const Criterion& b) {
    return a.rule == b.rule && a.warning == b.warning && a.zone == b.zone &&
           a.element == b.element && a.zone_kind == b.zone_kind && a.hazard == b.hazard &&
           a.original == b.original;
}

} // namespace

SheetWriter::SheetWriter(const Database& database, int parser_version)
    : database_(database), parser_version_(parser_version), now_(import_time()),
      rules_(database, parser_version), find_slot_(database, R"(
          SELECT a.id, a.code, r.id, iif(r.has_own_code, r.code, NULL),
                 (SELECT as_of FROM _retirement WHERE area_id = a.id),
                 EXISTS (SELECT 1 FROM _revision WHERE area_id = a.id)
                     AND a.id NOT IN (SELECT area_id FROM _former_name)
                     AND a.id NOT IN (SELECT area_id FROM _former_code)
          FROM _area a LEFT JOIN _revision r ON r.area_id = a.id AND r.as_of = ?1
          WHERE a.id = coalesce(
              (SELECT id FROM _area WHERE name_key = ?2 AND forecast_area_key = ?3),
              (SELECT area_id FROM _former_name WHERE name_key = ?2 AND forecast_area_key = ?3)))"),
      find_code_(database, "SELECT area_id FROM _area_code WHERE code = ?"),
      insert_source_(database,
                     "INSERT INTO _source (name, sha256, imported_at, zstd, stored_sha256) "
                     "VALUES (?, ?, ?, ?, ?)"),
      insert_area_(database, "INSERT INTO _area (name, forecast_area, name_key, forecast_area_key, "
                             "code) VALUES (?, ?, ?, ?, ?)"),
      insert_revision_(database, R"(
          INSERT OR FAIL INTO _revision (id, area_id, as_of, layout, office, primary_division,
                                municipal_group, is_partial, source_id, parser_version, area_name,
                                forecast_area, has_own_code, code, is_provisional, ends)
          VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?))"),
      find_warning_(database,
                    "SELECT id FROM _warning WHERE name = ? AND class = ? AND phenomenon = ?"),
      insert_warning_(database,
                      "INSERT INTO _warning (name, class, phenomenon, level) VALUES (?, ?, ?, ?)"),
      find_entry_(database, "SELECT id FROM _entry WHERE rule_id = ? AND warning_id = ? AND "
                            "hazard = ? AND element = ? AND zone = ? AND zone_kind = ? AND "
                            "original = ?"),
      insert_entry_(database, "INSERT INTO _entry (rule_id, warning_id, hazard, element, zone, "
                              "zone_kind, original) VALUES (?, ?, ?, ?, ?, ?, ?)"),
      insert_station_(database, "INSERT INTO _station_value VALUES (?, ?, ?, ?, ?, ?)"),
      insert_notice_(database, "INSERT INTO _notice VALUES (?, ?, ?, ?, ?, ?)"),
      criteria_(database, "_criterion", "(?1, ?, ?, ?)"),
      footnotes_(database, "_footnote", "(?1, ?, ?, ?, ?)"),
      marks_(database, "_criterion_footnote", "(?1, ?, ?)"), causes_(database) {}

SheetWriter::Slot SheetWriter::find(const Area& area, Date as_of) {
    Slot slot{name_key(area.name), name_key(area.forecast_area)};
    for (find_slot_.with(as_of, slot.name_key, slot.forecast_area_key); find_slot_.next();) {
        slot.area_id = find_slot_.id(0);
        slot.code = find_slot_.text(1);
        slot.revision_id = find_slot_.is_null(2) ? std::nullopt : std::optional(find_slot_.id(2));
        slot.own_code = find_slot_.text(3);
        slot.retired = find_slot_.is_null(4) ? std::nullopt : std::optional(find_slot_.date(4));
        slot.is_plain = find_slot_.integer(5) != 0;
    }
    return slot;
}

std::optional<std::int64_t> SheetWriter::owner_of(const std::string& code) {
    return find_code_.find(code);
}

std::int64_t SheetWriter::store_source(const PackedSource& source) {
    return insert_source_.insert(source.name, source.sha256, now_, Blob{source.zstd},
                                 or_null(source.stored_sha256));
}

void SheetWriter::store(const Sheet& sheet, Slot& slot, std::int64_t source_id) {
    const Area& area = sheet.area;
    if (!slot.area_id) {
        slot.area_id = insert_area_.insert(area.name, area.forecast_area, slot.name_key,
                                           slot.forecast_area_key, or_null(area.code));
        slot.code = area.code;
    }
    std::string ends; // which the user has recorded, and no file says
    if (slot.revision_id) {
        Statement stored(database_, "SELECT ends FROM _revision WHERE id = ?");
        for (stored.with(slot.revision_id); stored.next();) {
            ends = sheet.is_provisional ? stored.text(0) : "";
        }
        remove_revision(database_, *slot.revision_id);
    }
    const std::string& own_code = area.code.empty() ? slot.own_code : area.code;
    const std::string& code = own_code.empty() ? slot.code : own_code;
    const std::int64_t id = insert_revision_.insert(
        slot.revision_id, slot.area_id, sheet.as_of, to_string(sheet.layout), sheet.office,
        sheet.primary_division, sheet.municipal_group, sheet.partial, source_id, parser_version_,
        area.name, area.forecast_area, !own_code.empty(), or_null(code), sheet.is_provisional,
        or_null(ends));
    slot.revision_id = id;
    criteria_.run(id, sheet.criteria.size(), [&](BulkInsert::Values& bind, std::size_t i) {
        bind(i, entry_id(sheet.criteria[i]), sheet.criteria[i].source_line);
    });
    store_notes(sheet, id);
    if (!slot.is_plain || code != slot.code) {
        settle_area(database_, *slot.area_id);
    }
}

void SheetWriter::give_code(const std::string& code, const Slot& slot) {
    if (code.empty() || code == slot.own_code) {
        return;
    }
    Statement(database_, "UPDATE _revision SET code = ?, has_own_code = 1 WHERE id = ?")
        .run(code, slot.revision_id);
    if (!slot.is_plain || code != slot.code) {
        settle_area(database_, slot.area_id.value());
    }
}

std::int64_t SheetWriter::entry_id(const Criterion& criterion) {
    // Most warnings share the blank rule, so the rule alone would be a poor key.
    const std::size_t key = std::hash<const Rule*>()(criterion.rule.get()) ^
                            std::hash<std::string>()(criterion.warning.phenomenon) ^
                            static_cast<std::size_t>(criterion.warning.warning_class);
    const auto [begin, end] = entries_.equal_range(key);
    for (auto stored = begin; stored != end; ++stored) {
        if (same_entry(stored->second.criterion, criterion)) {
            return stored->second.id;
        }
    }
    if (entries_.size() > most_remembered_entries) {
        entries_.clear();
        rule_ids_.clear();
        warning_ids_.clear();
    }
    const std::int64_t id = store_entry(criterion);
    entries_.emplace(key, StoredEntry{criterion, id});
    return id;
}

std::int64_t SheetWriter::warning_id(const Warning& warning) {
    const auto known =
        std::ranges::find(warning_ids_, warning, &std::pair<Warning, std::int64_t>::first);
    if (known != warning_ids_.end()) {
        return known->second;
    }
    const std::string name = warning.name();
    const std::string_view warning_class = to_string(warning.warning_class);
    auto id = find_warning_.find(name, warning_class, warning.phenomenon);
    if (!id) {
        id = insert_warning_.insert(name, warning_class, warning.phenomenon, warning.level);
    }
    return warning_ids_.emplace_back(warning, *id).second;
}

std::int64_t SheetWriter::store_entry(const Criterion& criterion) {
    const std::int64_t warning = warning_id(criterion.warning);
    std::int64_t& rule_id = rule_ids_[criterion.rule.get()];
    if (rule_id == 0) {
        rule_id = rules_.store(*criterion.rule);
    }
    const std::string_view zone_kind = criterion.zone_kind ? to_string(*criterion.zone_kind) : "";
    if (const auto id = find_entry_.find(rule_id, warning, criterion.hazard, criterion.element,
                                         criterion.zone, zone_kind, criterion.original)) {
        return *id;
    }
    return insert_entry_.insert(rule_id, warning, criterion.hazard, criterion.element,
                                criterion.zone, zone_kind, criterion.original);
}

void SheetWriter::store_notes(const Sheet& sheet, std::int64_t revision_id) {
    footnotes_.run(revision_id, sheet.footnotes.size(),
                   [&](BulkInsert::Values& bind, std::size_t i) {
                       const Footnote& footnote = sheet.footnotes[i];
                       bind(i, footnote.mark, footnote.text, footnote.source_line);
                   });
    for (std::size_t i = 0; i < sheet.footnotes.size(); ++i) {
        int ordinal = 0;
        for (const StationValue& value : sheet.footnotes[i].station_values) {
            insert_station_.run(revision_id, i, ordinal++, value.station, value.quantity,
                                value.value);
        }
    }
    std::vector<std::pair<std::size_t, std::size_t>> marks;
    for (std::size_t i = 0; i < sheet.criteria.size(); ++i) {
        for (const std::size_t footnote : sheet.criteria[i].footnotes) {
            marks.emplace_back(i, footnote);
        }
    }
    marks_.run(revision_id, marks.size(), [&](BulkInsert::Values& bind, std::size_t i) {
        bind(marks[i].first, marks[i].second);
    });
    int position = 0;
    for (const Notice& notice : sheet.notices) {
        const std::string english = notice.cause.english();
        insert_notice_.run(revision_id, position++, to_string(notice.kind), notice.source_line,
                           english, causes_.store(notice.cause, english));
    }
}

std::int64_t remove_revision(const Database& database, std::int64_t revision_id) {
    const auto area_id =
        Statement(database, "SELECT area_id FROM _revision WHERE id = ?").find(revision_id);
    Statement(database, "DELETE FROM _revision WHERE id = ?").run(revision_id);
    return area_id.value();
}

void remove_unused(const Database& database) {
    execute(database, R"(
        DELETE FROM _entry WHERE id NOT IN (SELECT entry_id FROM _criterion);
        DELETE FROM _rule WHERE id NOT IN (SELECT rule_id FROM _entry);
        DELETE FROM _cause WHERE NOT EXISTS (SELECT 1 FROM _rule WHERE cause_id = _cause.id)
                             AND NOT EXISTS (SELECT 1 FROM _notice WHERE cause_id = _cause.id);
        DELETE FROM _warning WHERE id NOT IN (SELECT warning_id FROM _entry);
        DELETE FROM _source WHERE id NOT IN (SELECT source_id FROM _revision);
    )");
    remove_unused_areas(database);
}

void remove_unused_areas(const Database& database) {
    execute(database, R"(
        DELETE FROM _area WHERE id NOT IN (SELECT area_id FROM _revision
                                           UNION SELECT area_id FROM _retirement
                                           UNION SELECT area_id FROM _provisional
                                           UNION SELECT successor_id FROM _successor))");
}

} // namespace kijun

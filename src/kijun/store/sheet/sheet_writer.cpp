#include "kijun/store/sheet/sheet_writer.h"

#include "kijun/base/unicode/normalize.h"

namespace kijun {
namespace {

constexpr std::size_t most_remembered_entries = 20'000;

bool same_entry(const Criterion& a, const Criterion& b) {
    return a.warning == b.warning && a.zone == b.zone && a.element == b.element &&
           a.zone_kind == b.zone_kind && a.hazard == b.hazard && a.original == b.original;
}

} // namespace

SheetWriter::SheetWriter(const Database& database, int parser_version)
    : database_(database), parser_version_(parser_version), now_(import_time()),
      rules_(database, parser_version),
      find_slot_(database, "SELECT a.id, a.code, r.id FROM area a LEFT JOIN revision r "
                           "ON r.area_id = a.id AND r.as_of = ? "
                           "WHERE a.name_key = ? AND a.forecast_area_key = ?"),
      find_code_(database, "SELECT forecast_area || '/' || name FROM area WHERE code = ?"),
      insert_source_(database,
                     "INSERT INTO source (name, sha256, imported_at, zstd) VALUES (?, ?, ?, ?)"),
      insert_area_(database, "INSERT INTO area (name, forecast_area, name_key, forecast_area_key, "
                             "code) VALUES (?, ?, ?, ?, ?)"),
      update_code_(database, "UPDATE area SET code = ? WHERE id = ?"),
      insert_revision_(
          database,
          "INSERT INTO revision (id, area_id, as_of, layout, office, primary_division, "
          "municipal_group, is_partial, source_id, parser_version, area_name, "
          "forecast_area, has_own_code, code) VALUES (?, ?2, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, "
          "?, (SELECT code FROM area WHERE id = ?2))"),
      find_warning_(database,
                    "SELECT id FROM warning WHERE name = ? AND class = ? AND phenomenon = ?"),
      insert_warning_(database,
                      "INSERT INTO warning (name, class, phenomenon, level) VALUES (?, ?, ?, ?)"),
      find_entry_(database, "SELECT id FROM entry WHERE rule_id = ? AND warning_id = ? AND "
                            "hazard = ? AND element = ? AND zone = ? AND zone_kind = ? AND "
                            "original = ?"),
      insert_entry_(database, "INSERT INTO entry (rule_id, warning_id, hazard, element, zone, "
                              "zone_kind, original) VALUES (?, ?, ?, ?, ?, ?, ?)"),
      insert_footnote_(database, "INSERT INTO footnote VALUES (?, ?, ?, ?, ?)"),
      insert_mark_(database, "INSERT INTO criterion_footnote VALUES (?, ?, ?)"),
      insert_station_(database, "INSERT INTO station_value VALUES (?, ?, ?, ?, ?, ?)"),
      insert_notice_(database, "INSERT INTO notice VALUES (?, ?, ?, ?, ?, ?)") {}

SheetWriter::Slot SheetWriter::find(const Sheet& sheet) {
    Slot slot{name_key(sheet.area.name), name_key(sheet.area.forecast_area)};
    for (find_slot_.with(sheet.as_of, slot.name_key, slot.forecast_area_key); find_slot_.next();) {
        slot.area_id = find_slot_.id(0);
        slot.code = find_slot_.text(1);
        slot.revision_id = find_slot_.is_null(2) ? std::nullopt : std::optional(find_slot_.id(2));
    }
    return slot;
}

std::optional<std::string> SheetWriter::owner_of(const std::string& code) {
    std::optional<std::string> owner;
    for (find_code_.with(code); find_code_.next();) {
        owner = find_code_.text(0);
    }
    return owner;
}

std::int64_t SheetWriter::store_source(const PackedSource& source) {
    return insert_source_.insert(source.name, source.sha256, now_, Blob{source.zstd});
}

std::int64_t SheetWriter::store_area(const Sheet& sheet, const Slot& slot) {
    const Area& area = sheet.area;
    if (!slot.area_id) {
        return insert_area_.insert(area.name, area.forecast_area, slot.name_key,
                                   slot.forecast_area_key, or_null(area.code));
    }
    if (!area.code.empty() && area.code != slot.code) {
        update_code_.run(area.code, *slot.area_id);
        Statement(database_, "UPDATE revision SET code = ? WHERE area_id = ?")
            .run(area.code, *slot.area_id);
    }
    return *slot.area_id;
}

std::int64_t SheetWriter::store_revision(const Sheet& sheet, std::int64_t area_id,
                                         std::int64_t source_id, std::optional<std::int64_t> id) {
    id = insert_revision_.insert(id, area_id, sheet.as_of, to_string(sheet.layout), sheet.office,
                                 sheet.primary_division, sheet.municipal_group, sheet.partial,
                                 source_id, parser_version_, sheet.area.name,
                                 sheet.area.forecast_area, !sheet.area.code.empty());
    store_criteria(sheet, *id);
    store_notes(sheet, *id);
    return *id;
}

std::int64_t SheetWriter::entry_id(const Criterion& criterion) {
    const auto [begin, end] = entries_.equal_range(criterion.rule.get());
    for (auto stored = begin; stored != end; ++stored) {
        if (same_entry(stored->second.criterion, criterion)) {
            return stored->second.id;
        }
    }
    if (entries_.size() > most_remembered_entries) {
        entries_.clear();
    }
    const std::int64_t id = store_entry(criterion);
    entries_.emplace(criterion.rule.get(), StoredEntry{criterion, id});
    return id;
}

std::int64_t SheetWriter::store_entry(const Criterion& criterion) {
    const Warning& warning = criterion.warning;
    const std::string name = warning.name();
    const std::string_view warning_class = to_string(warning.warning_class);
    auto warning_id = find_warning_.find(name, warning_class, warning.phenomenon);
    if (!warning_id) {
        warning_id = insert_warning_.insert(name, warning_class, warning.phenomenon, warning.level);
    }
    const std::int64_t rule_id = rules_.store(*criterion.rule);
    const std::string_view zone_kind = criterion.zone_kind ? to_string(*criterion.zone_kind) : "";
    if (const auto id = find_entry_.find(rule_id, warning_id, criterion.hazard, criterion.element,
                                         criterion.zone, zone_kind, criterion.original)) {
        return *id;
    }
    return insert_entry_.insert(rule_id, warning_id, criterion.hazard, criterion.element,
                                criterion.zone, zone_kind, criterion.original);
}

// These rows are nine in ten of all that is written, so a sheet's go in with one statement.
// OR FAIL spares SQLite a statement journal: any failure ends the whole transaction anyway.
void SheetWriter::store_criteria(const Sheet& sheet, std::int64_t revision_id) {
    const std::size_t count = sheet.criteria.size();
    auto found = insert_criteria_.find(count);
    if (found == insert_criteria_.end()) {
        std::string sql = "INSERT OR FAIL INTO criterion VALUES ";
        for (std::size_t i = 0; i < count; ++i) {
            sql += (i == 0 ? "(?1, " : ", (?1, ") + std::to_string(i) + ", ?, ?)";
        }
        found = insert_criteria_.try_emplace(count, database_, sql).first;
    }
    Statement& insert = found->second.with(revision_id);
    int index = 1;
    for (const Criterion& criterion : sheet.criteria) {
        insert.bind(++index, entry_id(criterion));
        insert.bind(++index, criterion.source_line);
    }
    insert.run_bound();
}

void SheetWriter::store_notes(const Sheet& sheet, std::int64_t revision_id) {
    for (std::size_t i = 0; i < sheet.footnotes.size(); ++i) {
        const Footnote& footnote = sheet.footnotes[i];
        insert_footnote_.run(revision_id, i, footnote.mark, footnote.text, footnote.source_line);
        int ordinal = 0;
        for (const StationValue& value : footnote.station_values) {
            insert_station_.run(revision_id, i, ordinal++, value.station, value.quantity,
                                value.value);
        }
    }
    for (std::size_t i = 0; i < sheet.criteria.size(); ++i) {
        for (const std::size_t footnote : sheet.criteria[i].footnotes) {
            insert_mark_.run(revision_id, i, footnote);
        }
    }
    int position = 0;
    for (const Notice& notice : sheet.notices) {
        insert_notice_.run(revision_id, position++, to_string(notice.kind), notice.source_line,
                           notice.message, notice.cause.stored());
    }
}

void remove_revision(const Database& database, std::int64_t revision_id) {
    Statement(database, "DELETE FROM revision WHERE id = ?").run(revision_id);
}

void remove_unused(const Database& database) {
    // Only deleting entries needs this index, and keeping it would slow every import.
    execute(database, R"(
        CREATE INDEX criterion_by_entry ON criterion (entry_id);
        DELETE FROM entry WHERE id NOT IN (SELECT entry_id FROM criterion);
        DROP INDEX criterion_by_entry;
        DELETE FROM rule WHERE id NOT IN (SELECT rule_id FROM entry);
        DELETE FROM warning WHERE id NOT IN (SELECT warning_id FROM entry);
        DELETE FROM source WHERE id NOT IN (SELECT source_id FROM revision);
        DELETE FROM area WHERE id NOT IN (SELECT area_id FROM revision);
    )");
}

} // namespace kijun

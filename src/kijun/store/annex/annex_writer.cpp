#include "kijun/store/annex/annex_writer.h"

#include "kijun/base/unicode/normalize.h"
#include "kijun/model/annex/merge_rows.h"
#include "kijun/model/annex/row_sets.h"
#include "kijun/store/annex/annex_keys.h"
#include "kijun/store/annex/empty_scopes.h"

#include <algorithm>
#include <utility>

namespace kijun {
namespace {

/// The `base_id` of a revision whose rows are yet to be written.
constexpr std::int64_t no_base = 0;

/// The base of the revision that is nearest in time, and so likely the nearest in content.
std::optional<AnnexRevision> nearest_base(std::vector<AnnexRevision> all, Date date) {
    std::erase_if(all, [](const AnnexRevision& other) { return other.base_id == no_base; });
    if (all.empty()) {
        return std::nullopt;
    }
    const auto nearest = std::ranges::min_element(all, {}, [date](const AnnexRevision& other) {
        return std::abs(day_number(other.as_of) - day_number(date));
    });
    const auto base = std::ranges::find(all, nearest->base_id, &AnnexRevision::id);
    return base == all.end() ? std::nullopt : std::optional(*base);
}

/// Those in which any row differs, in order.
template <typename Row>
void add_changed_meshes(const std::vector<Row>& base, const std::vector<Row>& rows,
                        std::vector<Mesh>& meshes) {
    merge_rows(base, rows, [&meshes](const Row* before, const Row* after) {
        const Mesh mesh = (after != nullptr ? after : before)->mesh;
        if ((before == nullptr || after == nullptr || *before != *after) &&
            (meshes.empty() || meshes.back() != mesh)) {
            meshes.push_back(mesh);
        }
    });
}

AnnexData rows_of_meshes(const AnnexData& data, const std::vector<Mesh>& meshes) {
    AnnexData part{data.area_code, data.annex, data.as_of};
    const auto is_wanted = [&meshes](const auto& row) {
        return std::ranges::binary_search(meshes, row.mesh);
    };
    std::ranges::copy_if(data.mesh_rows, std::back_inserter(part.mesh_rows), is_wanted);
    std::ranges::copy_if(data.lines, std::back_inserter(part.lines), is_wanted);
    return part;
}

} // namespace

AnnexWriter::AnnexWriter(const Database& database)
    : statements_(database), loader_(database), sources_(database), blocks_(database),
      entries_(database) {}

std::optional<std::int64_t> AnnexWriter::find(const AnnexData& data) {
    return statements_["SELECT id FROM annex_revision WHERE key = ? AND annex = ? AND as_of = ?"]
        .find(data.area_code, to_string(data.annex), data.as_of);
}

std::int64_t AnnexWriter::store(const AnnexData& data) {
    if (const auto id = find(data)) {
        const auto dependents = clear(*id, data.area_code, data.annex);
        write_rows(*id, data);
        for (const auto& [other, rows] : dependents) {
            write_rows(other, rows);
        }
        return *id;
    }
    if (!indexed_.contains(data.area_code)) {
        statements_["INSERT OR IGNORE INTO annex_key VALUES (?1, iif(?2, NULL, ?1), NULL, ?1)"].run(
            data.area_code, data.annex == Annex::soil);
    }
    const std::int64_t id =
        statements_["INSERT INTO annex_revision (key, annex, as_of, base_id, row_count) "
                    "VALUES (?, ?, ?, ?, 0)"]
            .insert(data.area_code, to_string(data.annex), data.as_of, no_base);
    write_rows(id, data);
    return id;
}

void AnnexWriter::set_names(std::int64_t revision_id, const std::string& name,
                            const std::string& group) {
    statements_
        ["UPDATE annex_revision SET name = ?, name_key = ?, municipal_group = ? WHERE id = ?"]
            .run(name, name_key(name), group, revision_id);
}

void AnnexWriter::remove(const AnnexRevision& revision) {
    const auto dependents = clear(revision.id, revision.area_code, revision.annex);
    statements_["DELETE FROM annex_revision WHERE id = ?"].run(revision.id);
    for (const auto& [id, rows] : dependents) {
        write_rows(id, rows);
    }
}

std::vector<std::pair<std::int64_t, AnnexData>>
AnnexWriter::clear(std::int64_t id, const std::string& key, Annex annex) {
    std::vector<std::pair<std::int64_t, AnnexData>> dependents;
    std::vector<std::int64_t> cleared = {id};
    for (const AnnexRevision& other : sources_.filed_under(key, annex)) {
        if (other.base_id == id && other.id != id) {
            dependents.emplace_back(other.id, loader_.load(other));
            cleared.push_back(other.id);
        }
    }
    for (const std::int64_t each : cleared) {
        for (const MeshEntry& entry : blocks_.read(each)) {
            loose_meshes_.insert(entry.mesh);
            if (entry.id) {
                (has_lines(annex) ? loose_lines_ : loose_entries_).insert(*entry.id);
            }
        }
        statements_["DELETE FROM mesh_block WHERE revision_id = ?"].run(each);
        statements_["DELETE FROM river_row WHERE revision_id = ?"].run(each);
        statements_["DELETE FROM surge_row WHERE revision_id = ?"].run(each);
        statements_["UPDATE annex_revision SET base_id = ? WHERE id = ?"].run(no_base, each);
    }
    has_cleared_ = true;
    return dependents;
}

void AnnexWriter::write_rows(std::int64_t id, const AnnexData& data) {
    const std::int64_t base_id = has_meshes(data.annex) ? write_meshes(id, data) : id;
    for (const RiverRow& row : data.rivers) {
        statements_["INSERT INTO river_row VALUES (?, ?, ?)"].run(id, row.river, row.station);
    }
    for (const SurgeRow& row : data.surges) {
        statements_["INSERT INTO surge_row VALUES (?, ?, ?, ?, ?)"].run(id, row.place, row.quantity,
                                                                        row.level_5, row.level_4);
    }
    statements_["UPDATE annex_revision SET base_id = ?, row_count = ? WHERE id = ?"].run(
        base_id, data.size(), id);
    index_meshes(data);
}

std::int64_t AnnexWriter::write_meshes(std::int64_t id, const AnnexData& data) {
    const auto base = nearest_base(sources_.filed_under(data.area_code, data.annex), data.as_of);
    std::vector<Mesh> changed;
    if (base) {
        const AnnexData before = loader_.load(*base);
        add_changed_meshes(before.mesh_rows, data.mesh_rows, changed);
        add_changed_meshes(before.lines, data.lines, changed);
    }
    // Past a half, later revisions are better served by a new base.
    if (!base || 2 * changed.size() >= meshes_of(data).size()) {
        blocks_.write(id, entries_.store(data));
        return id;
    }
    const AnnexData own = rows_of_meshes(data, changed);
    std::vector<MeshEntry> entries = entries_.store(own);
    const std::vector<Mesh> kept = meshes_of(own);
    for (const Mesh mesh : changed) {
        if (!std::ranges::binary_search(kept, mesh)) {
            entries.push_back({mesh, std::nullopt});
        }
    }
    std::ranges::stable_sort(entries, {}, &MeshEntry::mesh);
    blocks_.write(id, entries);
    return base->id;
}

void AnnexWriter::index_meshes(const AnnexData& data) {
    std::vector<Mesh>& indexed = indexed_[data.area_code];
    std::vector<Mesh> added;
    std::ranges::set_difference(meshes_of(data), indexed, std::back_inserter(added));
    if (!added.empty()) {
        blocks_.index(added);
        const auto middle = indexed.insert(indexed.end(), added.begin(), added.end());
        std::inplace_merge(indexed.begin(), middle, indexed.end());
    }
}

void AnnexWriter::forget() {
    entries_.forget();
    indexed_.clear();
}

void AnnexWriter::finish() {
    if (!std::exchange(has_cleared_, false)) {
        return;
    }
    for (const bool of_lines : {false, true}) {
        std::set<std::int64_t> unused = std::exchange(of_lines ? loose_lines_ : loose_entries_, {});
        if (!unused.empty()) {
            blocks_.for_each_id(of_lines, [&unused](std::int64_t id) { unused.erase(id); });
        }
        Statement& erase = of_lines ? statements_["DELETE FROM line WHERE id = ?"]
                                    : statements_["DELETE FROM grid_entry WHERE id = ?"];
        for (const std::int64_t id : unused) {
            erase.run(id);
        }
    }
    blocks_.unindex_unused({loose_meshes_.begin(), loose_meshes_.end()});
    loose_meshes_.clear();
    statements_["DELETE FROM river_name WHERE id NOT IN "
                "(SELECT name_id FROM grid_entry WHERE name_id IS NOT NULL)"]
        .run();
    statements_["DELETE FROM annex_key WHERE key NOT IN (SELECT key FROM annex_revision)"].run();
    forget();
}

void remove_annex_revisions(const Database& database, const std::vector<AnnexRevision>& revisions) {
    AnnexWriter writer(database);
    Statement cut(database, "UPDATE annex_source SET is_cut = 1 "
                            "WHERE id IN (SELECT source_id FROM annex_part WHERE revision_id = ?)");
    for (const AnnexRevision& revision : revisions) {
        cut.run(revision.id);
        writer.remove(revision);
    }
    execute(database, "DELETE FROM annex_source "
                      "WHERE is_cut AND id NOT IN (SELECT source_id FROM annex_part)");
    settle_empty_scopes(database, writer);
    writer.finish();
    tie_annex_areas(database);
}

} // namespace kijun

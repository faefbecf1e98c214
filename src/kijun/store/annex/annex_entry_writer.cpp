#include "kijun/store/annex/annex_entry_writer.h"

#include <bit>
#include <cmath>

namespace kijun {
namespace {

/// Ids this close together take two bytes in a block.
constexpr std::size_t most_remembered_rows = 2000;

std::optional<double> unless_absent(double number) {
    return number < 0 ? std::nullopt : std::optional(number);
}

} // namespace

std::size_t AnnexEntryWriter::Hash::operator()(const GridValues& values) const {
    std::uint64_t hash = 0;
    for (const double value : values) {
        hash = (std::rotl(hash, 29) ^ std::bit_cast<std::uint64_t>(value)) * 0x9E3779B97F4A7C15;
    }
    return hash;
}

std::size_t AnnexEntryWriter::Hash::operator()(const LandslideLine& line) const {
    return StringHash()(line.steps) + static_cast<std::size_t>(line.start);
}

AnnexEntryWriter::AnnexEntryWriter(const Database& database)
    : statements_(database),
      short_entries_(database,
                     "grid_entry (id, river, name_id, value_0, value_1, value_2, value_3)",
                     "(?1 + ?, ?, ?, ?, ?, ?, ?)"),
      entries_(database, "grid_entry", "(?1 + ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"),
      lines_(database, "line", "(?1 + ?, ?, ?, ?)") {}

void AnnexEntryWriter::forget() {
    name_ids_.clear();
    entry_ids_.clear();
    line_ids_.clear();
}

std::int64_t AnnexEntryWriter::name_id(const std::string& river_name) {
    if (river_name.empty()) {
        return -1;
    }
    const auto [known, is_new] = name_ids_.try_emplace(river_name);
    if (is_new) {
        const auto id = statements_["SELECT id FROM river_name WHERE name = ?"].find(river_name);
        known->second =
            id ? *id : statements_["INSERT INTO river_name (name) VALUES (?)"].insert(river_name);
    }
    return known->second;
}

std::vector<MeshEntry> AnnexEntryWriter::store(const AnnexData& data) {
    if (entry_ids_.size() > most_remembered_rows) {
        entry_ids_.clear();
    }
    if (line_ids_.size() > most_remembered_rows) {
        line_ids_.clear();
    }
    return has_lines(data.annex) ? store_lines(data.lines) : store_grid(data);
}

std::vector<MeshEntry> AnnexEntryWriter::store_grid(const AnnexData& data) {
    const std::int64_t first_id =
        statements_["SELECT coalesce(max(id), 0) + 1 FROM grid_entry"].find().value();
    const auto columns = mesh_columns(data.annex);
    std::vector<const GridValues*> added;
    std::vector<MeshEntry> entries;
    entries.reserve(data.mesh_rows.size());
    for (const MeshRow& row : data.mesh_rows) {
        GridValues values{};
        values.fill(-1);
        values[0] = row.river_code;
        values[1] = static_cast<double>(name_id(row.river_name));
        for (std::size_t i = 0; i < columns.size(); ++i) {
            if (const std::optional<double>& value = row.values[i]) {
                values[2 + i] =
                    columns[i].scale == 1 ? *value : std::round(*value * columns[i].scale);
            }
        }
        const auto [known, is_new] = entry_ids_.try_emplace(values, first_id + std::ssize(added));
        if (is_new) {
            added.push_back(&known->first);
        }
        entries.push_back({row.mesh, known->second});
    }
    const bool is_short = columns.size() <= 4;
    (is_short ? short_entries_ : entries_)
        .run(first_id, added.size(), [&](BulkInsert::Values& bind, std::size_t i) {
            bind(i);
            for (const double value : std::span(*added[i]).first(is_short ? 6 : 10)) {
                bind(unless_absent(value));
            }
        });
    return entries;
}

std::vector<MeshEntry> AnnexEntryWriter::store_lines(const std::vector<LineRow>& rows) {
    const std::int64_t first_id =
        statements_["SELECT coalesce(max(id), 0) + 1 FROM line"].find().value();
    std::vector<const LandslideLine*> added;
    std::vector<MeshEntry> entries;
    entries.reserve(rows.size());
    for (const LineRow& row : rows) {
        const auto [known, is_new] = line_ids_.try_emplace(row.line, first_id + std::ssize(added));
        if (is_new) {
            added.push_back(&known->first);
        }
        entries.push_back({row.mesh, known->second});
    }
    lines_.run(first_id, added.size(), [&](BulkInsert::Values& bind, std::size_t i) {
        bind(i, added[i]->start, added[i]->scale, Blob{added[i]->steps});
    });
    return entries;
}

} // namespace kijun

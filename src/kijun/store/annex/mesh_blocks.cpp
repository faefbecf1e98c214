#include "kijun/store/annex/mesh_blocks.h"

#include "kijun/base/strings.h"

#include <algorithm>
#include <map>
#include <span>

namespace kijun {
namespace {

// These are part of the file format, and the view `mesh_entry` has them too.
constexpr int block_size = 100;
constexpr char32_t first_mesh_mark = 35;
constexpr char32_t removed_mark = 35;
constexpr char32_t first_id_mark = 36;
/// The ids of one row lie this close together, which keeps their marks below the surrogates.
constexpr std::int64_t ids_in_a_row = 50'000;

int mark_of(Mesh mesh) {
    return static_cast<int>(first_mesh_mark) + mesh.code % block_size;
}

/// `row` has block, first_id, meshes and entries.
void append_entries(const Statement& row, std::vector<MeshEntry>& entries) {
    const std::int64_t first_mesh = row.id(0) * block_size - first_mesh_mark;
    const std::int64_t first_id = row.id(1) - first_id_mark;
    const std::string meshes = row.text(2);
    const std::string ids = row.text(3);
    std::string_view ids_left = ids;
    for (std::string_view left = meshes; !left.empty() && !ids_left.empty();) {
        const Mesh mesh{static_cast<int>(first_mesh + take_code_point(left))};
        const char32_t mark = take_code_point(ids_left);
        entries.push_back(
            {mesh, mark == removed_mark ? std::nullopt : std::optional(first_id + mark)});
    }
}

std::string json_list(const std::vector<Mesh>& meshes) {
    std::string list = "[";
    for (const Mesh mesh : meshes) {
        list += list.size() > 1 ? "," : "";
        list += to_string(mesh);
    }
    return list + "]";
}

/// The entries of one block, parted so that no layer has a mesh twice.
std::vector<std::vector<MeshEntry>> layers_of(std::span<const MeshEntry> entries) {
    std::vector<std::vector<MeshEntry>> layers;
    std::map<std::pair<std::size_t, std::int64_t>, std::size_t> numbers;
    std::size_t earlier = 0;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        earlier = i > 0 && entries[i - 1].mesh == entries[i].mesh ? earlier + 1 : 0;
        const std::size_t layer =
            numbers.try_emplace({earlier, entries[i].id.value_or(0) / ids_in_a_row}, layers.size())
                .first->second;
        layers.resize(numbers.size());
        layers[layer].push_back(entries[i]);
    }
    return layers;
}

} // namespace

void MeshBlocks::write(std::int64_t revision_id, const std::vector<MeshEntry>& entries) {
    Statement& insert = statements_["INSERT OR FAIL INTO mesh_block VALUES (?, ?, ?, ?, ?, ?)"];
    for (auto first = entries.begin(); first != entries.end();) {
        const int block = first->mesh.code / block_size;
        const auto last = std::find_if(first, entries.end(), [block](const MeshEntry& entry) {
            return entry.mesh.code / block_size != block;
        });
        int number = 0;
        for (const std::vector<MeshEntry>& layer : layers_of({first, last})) {
            std::optional<std::int64_t> least;
            for (const MeshEntry& entry : layer) {
                least = entry.id && (!least || entry.id < least) ? entry.id : least;
            }
            std::string meshes;
            std::string ids;
            for (const auto& [mesh, id] : layer) {
                append_code_point(meshes, static_cast<char32_t>(mark_of(mesh)));
                append_code_point(ids, id ? first_id_mark + static_cast<char32_t>(*id - *least)
                                          : removed_mark);
            }
            insert.run(revision_id, block, number++, least.value_or(0), meshes, ids);
        }
        first = last;
    }
}

std::vector<MeshEntry> MeshBlocks::read(std::int64_t revision_id, std::optional<Mesh> only) {
    Statement& select = statements_["SELECT block, first_id, meshes, entries FROM mesh_block "
                                    "WHERE revision_id = ? AND block BETWEEN ? AND ?"];
    std::vector<MeshEntry> entries;
    for (select.with(revision_id, only ? only->code / block_size : 0,
                     only ? only->code / block_size : INT32_MAX);
         select.next();) {
        append_entries(select, entries);
    }
    std::erase_if(entries, [only](const MeshEntry& entry) { return only && entry.mesh != *only; });
    std::ranges::stable_sort(entries, {}, &MeshEntry::mesh);
    return entries;
}

void MeshBlocks::for_each_id(bool of_lines, const std::function<void(std::int64_t)>& visit) {
    Statement& select = statements_[R"(
        SELECT block, first_id, meshes, entries FROM annex_revision
        CROSS JOIN mesh_block ON revision_id = id WHERE (annex GLOB '2-*') = ?)"];
    std::vector<MeshEntry> entries;
    for (select.with(of_lines); select.next(); entries.clear()) {
        append_entries(select, entries);
        for (const MeshEntry& entry : entries) {
            if (entry.id) {
                visit(*entry.id);
            }
        }
    }
}

std::vector<Mesh> MeshBlocks::meshes_under(const std::string& key) {
    Statement& select = statements_[R"(
        SELECT DISTINCT block, 0, meshes, meshes FROM annex_revision
        CROSS JOIN mesh_block ON revision_id = id WHERE key = ?)"];
    std::vector<MeshEntry> entries;
    for (select.with(key); select.next();) {
        append_entries(select, entries);
    }
    std::vector<Mesh> meshes(entries.size());
    std::ranges::transform(entries, meshes.begin(), &MeshEntry::mesh);
    std::ranges::sort(meshes);
    meshes.erase(std::unique(meshes.begin(), meshes.end()), meshes.end());
    return meshes;
}

std::vector<std::string> MeshBlocks::owners_of(Mesh mesh) {
    Statement& select = statements_[R"(
        SELECT DISTINCT k.code IS NULL, k.owner FROM mesh_block
        CROSS JOIN annex_revision r ON r.id = revision_id CROSS JOIN annex_key k ON k.key = r.key
        WHERE block = ? AND instr(meshes, char(?)) ORDER BY 1, 2)"];
    std::vector<std::string> owners;
    for (select.with(mesh.code / block_size, mark_of(mesh)); select.next();) {
        owners.push_back(select.text(1));
    }
    return owners;
}

void MeshBlocks::index(const std::vector<Mesh>& meshes) {
    statements_["INSERT OR IGNORE INTO mesh SELECT value FROM json_each(?)"].run(json_list(meshes));
}

void MeshBlocks::unindex_unused(const std::vector<Mesh>& meshes) {
    for (const Mesh mesh : meshes) {
        statements_["DELETE FROM mesh WHERE code = ? AND NOT EXISTS "
                    "(SELECT 1 FROM mesh_block WHERE block = ? AND instr(meshes, char(?)))"]
            .run(to_string(mesh), mesh.code / block_size, mark_of(mesh));
    }
}

} // namespace kijun

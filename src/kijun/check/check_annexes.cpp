// The part of check.h that looks at annexes, and at the codes that join them to sheets.
#include "kijun/check/check.h"
#include "kijun/eval/annex/annex_summary.h"
#include "kijun/store/annex/annex_loader.h"
#include "kijun/store/annex/mesh_blocks.h"

#include <algorithm>
#include <set>

namespace kijun {
namespace {

std::int64_t rows_without_entry(const Database& database, bool of_lines) {
    Statement select(database, of_lines ? "SELECT id FROM line ORDER BY 1"
                                        : "SELECT id FROM grid_entry ORDER BY 1");
    std::vector<std::int64_t> ids;
    while (select.next()) {
        ids.push_back(select.id(0));
    }
    std::int64_t count = 0;
    MeshBlocks(database).for_each_id(
        of_lines, [&](std::int64_t id) { count += std::ranges::binary_search(ids, id) ? 0 : 1; });
    return count;
}

} // namespace

std::vector<Finding> check_annexes_of(const Sheet& sheet, AnnexLoader& loader, Date until) {
    std::set<Annex> needed;
    for (const Criterion& criterion : sheet.criteria) {
        const std::vector<Annex> annexes = annexes_needed(criterion);
        needed.insert(annexes.begin(), annexes.end());
    }
    for (const AnnexRevision& revision : loader.revisions(sheet.area)) {
        if (revision.as_of <= until) {
            needed.erase(revision.annex);
        }
    }
    if (needed.empty()) {
        return {};
    }
    std::vector<Phrase> names;
    names.reserve(needed.size());
    for (const Annex annex : needed) {
        names.push_back(Phrase::verbatim(annex_name(annex)));
    }
    const Phrase annexes = Phrase::joined(names);
    const Phrase cause = sheet.area.code.empty()
                             ? Phrase("annex.check.no_code", {{"annexes", annexes}})
                             : Phrase("annex.check.missing", {{"annexes", annexes}});
    return {Finding::of("missing_annex", cause, sheet.area, sheet.as_of, sheet.source.name)};
}

std::vector<Phrase> annex_damage_causes(const Database& database) {
    // These references have no foreign key, for the sake of size and speed.
    std::vector<Phrase> problems;
    const auto note = [&problems](std::string_view code, std::int64_t count) {
        if (count > 0) {
            problems.push_back(Phrase(code, {{"count", count}}));
        }
    };
    const auto count = [&database](const std::string& rows) {
        return Statement(database, "SELECT count(*) FROM " + rows).find().value();
    };
    note("annex.damage.base", count(R"(annex_revision r WHERE NOT EXISTS (
        SELECT 1 FROM annex_revision WHERE id = r.base_id AND base_id = id))"));
    note("annex.damage.line", rows_without_entry(database, true));
    note("annex.damage.values", rows_without_entry(database, false));
    note(
        "annex.damage.river",
        count(
            "grid_entry WHERE name_id NOT IN (SELECT id FROM river_name) AND name_id IS NOT NULL"));
    note("annex.damage.rows", count(R"(annex_revision r WHERE id = base_id AND row_count <>
          (SELECT total(min(length(meshes), length(entries))) FROM mesh_block WHERE revision_id = r.id)
        + (SELECT count(*) FROM river_row WHERE revision_id = r.id)
        + (SELECT count(*) FROM surge_row WHERE revision_id = r.id))"));
    return problems;
}

} // namespace kijun

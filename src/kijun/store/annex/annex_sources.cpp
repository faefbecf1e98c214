#include "kijun/store/annex/annex_sources.h"

#include "kijun/base/unicode/display.h"
#include "kijun/model/annex/row_sets.h"
#include "kijun/store/source.h"

namespace kijun {

std::vector<AnnexRevision> read_annex_revisions(Statement& select) {
    std::vector<AnnexRevision> revisions;
    while (select.next()) {
        revisions.push_back({select.id(0), select.text(1), parse_annex(select.text(2)).value(),
                             select.date(3), static_cast<std::size_t>(select.id(4)),
                             select.integer(5) != 0, select.optional_date(6)});
    }
    return revisions;
}

std::vector<AnnexSource> AnnexSources::of(Annex annex) {
    Statement& select = statements_["SELECT id, name, sha256, as_of, set_name, row_count, is_cut "
                                    "FROM _annex_source WHERE annex = ? ORDER BY id"];
    std::vector<AnnexSource> sources;
    for (select.with(to_string(annex)); select.next();) {
        sources.push_back({select.id(0), select.text(1), select.text(2), annex, select.date(3),
                           select.text(4), static_cast<std::size_t>(select.id(5)),
                           select.integer(6) != 0});
    }
    return sources;
}

std::int64_t AnnexSources::store(const AnnexSource& source) {
    const std::int64_t added = statements_[R"(
            INSERT INTO _annex_source VALUES (nullif(?1, 0), ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9)
            ON CONFLICT (id) DO UPDATE
            SET (name, sha256, imported_at, set_name, row_count, is_cut) = (?2, ?3, ?4, ?7, ?8, ?9))"]
                                   .insert(source.id, printable(source.name), source.sha256,
                                           import_time(), to_string(source.annex), source.as_of,
                                           printable(source.set_name), source.rows, source.is_cut);
    return source.id == 0 ? added : source.id;
}

void AnnexSources::erase(std::int64_t source_id) {
    statements_["DELETE FROM _annex_source WHERE id = ?"].run(source_id);
}

std::vector<AnnexRevision> AnnexSources::revisions_of(std::int64_t source_id) {
    return read_annex_revisions(statements_[R"(
        SELECT id, key, annex, as_of, row_count, is_provisional, ends FROM _annex_part
        JOIN _annex_revision ON id = revision_id WHERE source_id = ? ORDER BY key)"]
                                    .with(source_id));
}

std::vector<AnnexRevision> AnnexSources::filed_under(const std::string& key, Annex annex) {
    return read_annex_revisions(statements_[R"(
        SELECT id, key, annex, as_of, row_count, is_provisional, ends FROM _annex_revision
        WHERE key = ? AND annex = ? ORDER BY as_of)"]
                                    .with(key, to_string(annex)));
}

std::vector<AnnexPart> AnnexSources::parts_of(std::int64_t revision_id, const AnnexData& data) {
    Statement& select =
        statements_["SELECT source_id, row_keys FROM _annex_part WHERE revision_id = ? ORDER BY 1"];
    std::vector<AnnexPart> parts;
    for (select.with(revision_id); select.next();) {
        const bool has_keys = !select.is_null(1);
        parts.push_back(
            {select.id(0), has_keys ? rows_with_keys(data, select.text(1)) : data, has_keys});
    }
    if (parts.size() == 1) {
        parts.front().is_certain = true;
    }
    return parts;
}

void AnnexSources::set_parts(std::int64_t revision_id, const std::vector<AnnexPart>& parts) {
    statements_["DELETE FROM _annex_part WHERE revision_id = ?"].run(revision_id);
    for (const AnnexPart& part : parts) {
        const bool needs_keys = parts.size() > 1 && part.is_certain;
        statements_["INSERT INTO _annex_part VALUES (?, ?, ?)"].run(
            revision_id, part.source_id,
            needs_keys ? std::optional(row_keys(part.rows)) : std::nullopt);
    }
}

void AnnexSources::set_source(std::int64_t revision_id, std::int64_t source_id) {
    set_parts(revision_id, {{source_id}});
}

} // namespace kijun

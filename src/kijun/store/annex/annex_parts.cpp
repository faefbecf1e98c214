#include "kijun/store/annex/annex_parts.h"

#include "kijun/model/annex/row_sets.h"
#include "kijun/store/annex/annex_keys.h"
#include "kijun/store/annex/empty_scopes.h"

namespace kijun {

AnnexData rows_of_parts(const std::vector<AnnexPart>& parts) {
    AnnexData rows = parts.front().rows;
    for (auto part = parts.begin() + 1; part != parts.end(); ++part) {
        rows = joined_rows(rows, part->rows);
    }
    return rows;
}

void withdraw_annex_source(const Database& database, AnnexWriter& writer, std::int64_t source_id) {
    AnnexSources sources(database);
    AnnexLoader loader(database);
    for (const AnnexRevision& revision : sources.revisions_of(source_id)) {
        std::vector<AnnexPart> parts = sources.parts_of(revision.id, loader.load(revision));
        std::erase_if(parts,
                      [source_id](const AnnexPart& part) { return part.source_id == source_id; });
        if (parts.empty()) {
            writer.remove(revision);
        } else {
            sources.set_parts(writer.store(rows_of_parts(parts)), parts);
        }
    }
    sources.erase(source_id);
}

void remove_annex_source(const Database& database, std::int64_t source_id) {
    AnnexWriter writer(database);
    withdraw_annex_source(database, writer, source_id);
    settle_empty_scopes(database, writer);
    writer.finish();
    tie_annex_areas(database);
}

} // namespace kijun

#include "kijun/store/annex/annex_writer.h"

#include "kijun/base/unicode/display.h"
#include "kijun/model/annex/merge_rows.h"
#include "kijun/store/annex/annex_row_writer.h"
#include "kijun/store/source.h"

#include <algorithm>
#include <set>

namespace kijun {
namespace {

template <typename Row>
std::vector<AnnexRowWriter::Change<Row>> changes(const std::vector<Row>& base,
                                                 const std::vector<Row>& rows) {
    std::vector<AnnexRowWriter::Change<Row>> result;
    merge_rows(base, rows, [&result](const Row* before, const Row* after) {
        if (after == nullptr) {
            result.push_back({before, true});
        } else if (before == nullptr || *before != *after) {
            result.push_back({after, false});
        }
    });
    return result;
}

} // namespace

class AnnexWriter::State {
public:
    explicit State(const Database& database)
        : statements_(database), loader_(database), rows_(database), now_(import_time()) {}

    bool has_source(const AnnexSource& source) {
        return statements_
            ["SELECT 1 FROM annex_source WHERE sha256 = ? AND as_of = ? AND set_name = ?"]
                .find(source.sha256, source.as_of, printable(source.set_name))
                .has_value();
    }

    std::int64_t store_source(const AnnexSource& source) {
        return statements_["INSERT INTO annex_source VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)"].insert(
            printable(source.name), source.sha256, now_, to_string(source.annex), source.as_of,
            printable(source.set_name), source.rows);
    }

    void store(const AnnexData& data, const std::vector<std::int64_t>& source_ids) {
        const std::int64_t id =
            statements_["SELECT coalesce(max(id), 0) + 1 FROM annex_revision"].find().value();
        const std::optional<AnnexRevision> base = nearest_base(data);
        const AnnexData base_data = base ? loader_.load(*base) : AnnexData();
        with_rows(data.annex, [&](auto list) {
            auto changed = changes(base_data.*list, data.*list);
            // Past a half, later revisions are better served by a new base.
            const bool is_whole = !base || 2 * changed.size() >= data.size();
            if (base && is_whole) {
                changed = changes({}, data.*list);
            }
            statements_["INSERT INTO annex_revision VALUES (?, ?, ?, ?, ?, ?)"].run(
                id, data.area_code, to_string(data.annex), data.as_of, is_whole ? id : base->id,
                data.size());
            rows_.store(id, data.annex, changed);
        });
        rows_.index_meshes(data);
        for (const std::int64_t source_id : source_ids) {
            statements_["INSERT OR IGNORE INTO annex_part VALUES (?, ?)"].run(id, source_id);
        }
    }

    std::vector<std::int64_t> remove(const AnnexRevision& wanted) {
        const std::vector<AnnexRevision> all = loader_.revisions(wanted.area_code, wanted.annex);
        const auto revision = std::ranges::find(all, wanted.as_of, &AnnexRevision::as_of);
        if (revision == all.end()) {
            return {};
        }
        std::vector<std::pair<AnnexData, std::vector<std::int64_t>>> dependents;
        for (const AnnexRevision& other : all) {
            if (other.base_id == revision->id && other.id != revision->id) {
                AnnexData data = loader_.load(other);
                dependents.emplace_back(std::move(data), erase(other));
            }
        }
        std::vector<std::int64_t> source_ids = erase(*revision);
        for (const auto& [data, sources] : dependents) {
            store(data, sources);
        }
        thinned_areas_.insert(wanted.area_code);
        thinned_sources_.insert(source_ids.begin(), source_ids.end());
        return source_ids;
    }

    void finish() {
        for (const std::string& area_code : thinned_areas_) {
            statements_[R"(
                DELETE FROM area_cell WHERE area_code = ?1 AND CAST(mesh AS INTEGER) NOT IN (
                    SELECT mesh FROM annex_revision JOIN grid_row ON revision_id = id
                    WHERE area_code = ?1
                    UNION ALL
                    SELECT mesh FROM annex_revision JOIN line_row ON revision_id = id
                    WHERE area_code = ?1))"]
                .run(area_code);
        }
        for (const std::int64_t id : thinned_sources_) {
            statements_["DELETE FROM annex_source WHERE id = ?1 "
                        "AND NOT EXISTS (SELECT 1 FROM annex_part WHERE source_id = ?1)"]
                .run(id);
        }
        if (!thinned_areas_.empty()) {
            statements_["DELETE FROM river_name WHERE id NOT IN "
                        "(SELECT name_id FROM grid_row WHERE name_id IS NOT NULL)"]
                .run();
        }
    }

private:
    /// The base of the revision that is nearest in time, and so likely the nearest in content.
    std::optional<AnnexRevision> nearest_base(const AnnexData& data) {
        if (!has_grid(data.annex) && !has_lines(data.annex)) {
            return std::nullopt;
        }
        const std::vector<AnnexRevision> all = loader_.revisions(data.area_code, data.annex);
        if (all.empty()) {
            return std::nullopt;
        }
        const auto nearest = std::ranges::min_element(all, {}, [&data](const AnnexRevision& other) {
            return std::abs(day_number(other.as_of) - day_number(data.as_of));
        });
        const auto base = std::ranges::find(all, nearest->base_id, &AnnexRevision::id);
        return base == all.end() ? std::nullopt : std::optional(*base);
    }

    std::vector<std::int64_t> erase(const AnnexRevision& revision) {
        std::vector<std::int64_t> source_ids;
        Statement& select = statements_["SELECT source_id FROM annex_part WHERE revision_id = ?"];
        for (select.with(revision.id); select.next();) {
            source_ids.push_back(select.id(0));
        }
        statements_["DELETE FROM line WHERE id IN "
                    "(SELECT line_id FROM line_row WHERE revision_id = ?)"]
            .run(revision.id);
        statements_["DELETE FROM annex_revision WHERE id = ?"].run(revision.id);
        return source_ids;
    }

    StatementCache statements_;
    AnnexLoader loader_;
    AnnexRowWriter rows_;
    std::string now_;
    std::set<std::string> thinned_areas_;
    std::set<std::int64_t> thinned_sources_;
};

AnnexWriter::AnnexWriter(const Database& database) : state_(std::make_unique<State>(database)) {}
AnnexWriter::~AnnexWriter() = default;

bool AnnexWriter::has_source(const AnnexSource& source) {
    return state_->has_source(source);
}

std::int64_t AnnexWriter::store_source(const AnnexSource& source) {
    return state_->store_source(source);
}

void AnnexWriter::store(const AnnexData& data, const std::vector<std::int64_t>& source_ids) {
    state_->store(data, source_ids);
}

std::vector<std::int64_t> AnnexWriter::remove(const AnnexRevision& revision) {
    return state_->remove(revision);
}

void AnnexWriter::finish() {
    state_->finish();
}

void remove_annex_revisions(const Database& database, const std::vector<AnnexRevision>& revisions) {
    AnnexWriter writer(database);
    for (const AnnexRevision& revision : revisions) {
        writer.remove(revision);
    }
    writer.finish();
}

} // namespace kijun

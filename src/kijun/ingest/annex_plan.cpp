#include "kijun/ingest/annex_plan.h"

#include "kijun/base/strings.h"
#include "kijun/model/annex/row_sets.h"

#include <algorithm>

namespace kijun {
namespace {

constexpr std::size_t most_named_areas = 8;

AnnexData rows_of_parts(const std::vector<AnnexPart>& parts) {
    AnnexData rows = parts.front().rows;
    for (auto part = parts.begin() + 1; part != parts.end(); ++part) {
        rows = joined_rows(rows, part->rows);
    }
    return rows;
}

class AnnexPlanner {
public:
    AnnexPlanner(const Database& database, const AnnexFile& file, AnnexArrival arrival,
                 const std::set<std::int64_t>& given, bool replace)
        : database_(database), sources_(database), loader_(database), file_(file),
          arrival_(std::move(arrival)), given_(given), replace_(replace) {}

    AnnexPlan make() {
        for (const AnnexData& data : arrival_.areas) {
            const std::vector<AnnexRevision> all = sources_.filed_under(data.area_code, data.annex);
            const auto found = std::ranges::find(all, data.as_of, &AnnexRevision::as_of);
            arrival_.stored.push_back(found == all.end() ? std::nullopt
                                                         : std::optional(load(*found)));
        }
        if (replace_ || arrival_.areas.empty() ||
            std::ranges::any_of(arrival_.stored, [](const auto& s) { return s.has_value(); })) {
            likenesses_ = likenesses_to(database_, arrival_);
            choose_replaced();
        }
        for (std::size_t i = 0; i < arrival_.areas.size(); ++i) {
            plan_.areas.push_back(arrival_.stored[i] ? plan_area(i) : AreaPlan());
        }
        plan_dropped();
        weigh_news();
        return std::move(plan_);
    }

private:
    StoredAnnex load(const AnnexRevision& revision) {
        StoredAnnex stored{revision, loader_.load(revision)};
        if (revision.rows > 0 || !is_scope(revision.annex)) {
            stored.parts = sources_.parts_of(revision.id, stored.data);
        }
        return stored;
    }

    const Likeness& likeness_of(std::int64_t source_id) const {
        return *std::ranges::find(likenesses_, source_id,
                                  [](const Likeness& l) { return l.source.id; });
    }

    bool is_replaced(std::int64_t source_id) const {
        return std::ranges::any_of(plan_.replaced, [source_id](const Likeness& each) {
            return each.source.id == source_id;
        });
    }

    /// Files without rows are all alike, and are told apart by name.
    bool is_copy(const Likeness& stored) const {
        const AnnexSource& own = arrival_.source;
        if (own.rows == 0 && arrival_.areas.empty()) {
            return stored.source.rows == 0 && !are_other_sets(stored.source, own) &&
                   (!given_.contains(stored.source.id) || stored.source.name == own.name);
        }
        return stored.source.sha256 == own.sha256 ||
               (stored.rows == own.rows && stored.shared_rows == own.rows &&
                stored.areas == arrival_.areas.size() && stored.changed_rows == 0);
    }

    void choose_replaced() {
        std::vector<Likeness> earlier = likenesses_;
        std::erase_if(earlier,
                      [this](const Likeness& each) { return given_.contains(each.source.id); });
        for (const Likeness& each : likenesses_) {
            // Worksheets of one workbook have the same bytes, so the rows must agree as well.
            if (is_copy(each) && each.shared_areas == std::min(each.areas, arrival_.areas.size())) {
                plan_.copies.insert(each.source.id);
            }
        }
        const bool is_repeat =
            std::ranges::any_of(plan_.copies, [this](auto id) { return given_.contains(id); });
        if (replace_ && !is_repeat && (!arrival_.areas.empty() || plan_.copies.empty())) {
            plan_.replaced = replaced_by(database_, arrival_, std::move(earlier));
            return;
        }
        // The same file again brings back what `remove` took from it.
        for (const Likeness& each : earlier) {
            if (each.source.is_cut && plan_.copies.contains(each.source.id) &&
                plan_.replaced.empty()) {
                plan_.replaced.push_back(each);
            }
        }
    }

    [[noreturn]] void refuse(std::size_t i, const AnnexPart& part) {
        const StoredAnnex& stored = *arrival_.stored[i];
        const RowOverlap overlap = overlap_of(part.rows, arrival_.areas[i]);
        const std::vector<std::string> names = loader_.sources(stored.revision);
        std::vector<Phrase> files;
        std::ranges::transform(names, std::back_inserter(files), Phrase::verbatim);
        const Phrase differences("annex_import.differences", {{"changed", overlap.changed},
                                                              {"added", overlap.added},
                                                              {"removed", overlap.removed},
                                                              {"example", overlap.example}});
        const Phrase title = annex_title(arrival_.areas[i]);
        const Phrase from = Phrase::joined(files, "base.and");
        throw InputError(
            {file_.name, file_.listed[i].line},
            given_.contains(part.source_id)
                ? Phrase("annex_import.conflict_in_import",
                         {{"annex", title}, {"files", from}, {"differences", differences}})
                : Phrase("annex_import.conflict",
                         {{"annex", title}, {"files", from}, {"differences", differences}}));
    }

    void check_beside(std::size_t i, const AnnexPart& part) {
        const RowOverlap overlap = overlap_of(part.rows, arrival_.areas[i]);
        const bool is_given = given_.contains(part.source_id);
        const Likeness& other = likeness_of(part.source_id);
        if (replace_ && !is_given) {
            if (overlap.changed > 0) {
                plan_.notices.push_back(
                    {file_.listed[i].line,
                     Phrase("annex_import.overrides", {{"annex", annex_title(arrival_.areas[i])},
                                                       {"file", other.source.name},
                                                       {"count", overlap.changed},
                                                       {"example", overlap.example}})});
            }
            return;
        }
        const bool differs = overlap.added > 0 || (overlap.removed > 0 && part.is_certain);
        const bool stood_beside = !plan_.copies.empty() || !plan_.replaced.empty();
        if (overlap.changed > 0 ||
            (differs && !stood_beside && is_rival(other, arrival_, is_given))) {
            refuse(i, part);
        }
    }

    /// The parts that stay. `rows` are those that the file now has in the area.
    std::vector<AnnexPart> kept_parts(const StoredAnnex& stored, const AnnexData& rows) {
        std::vector<AnnexPart> kept;
        const Likeness* unsure = nullptr;
        for (const AnnexPart& part : stored.parts) {
            if (!is_replaced(part.source_id)) {
                kept.push_back(part);
            } else if (!part.is_certain) {
                unsure = &likeness_of(part.source_id);
            }
        }
        for (AnnexPart& part : kept) {
            if (unsure != nullptr && !part.is_certain) {
                // If the file has as many of the rows as it ever gave, the rest are the other's.
                part.rows = rows_without(part.rows, rows);
                part.is_certain = kept.size() == 1 && unsure->shared_rows >= unsure->source.rows;
                if (!part.is_certain) {
                    plan_.doubted.insert(part.source_id);
                }
            }
        }
        return kept;
    }

    AreaPlan plan_area(std::size_t i) {
        const StoredAnnex& stored = *arrival_.stored[i];
        const AnnexData& data = arrival_.areas[i];
        AreaPlan plan{.kept = kept_parts(stored, data)};
        for (const AnnexPart& part : plan.kept) {
            check_beside(i, part);
        }
        if (!plan.kept.empty()) {
            plan.joined = joined_rows(rows_of_parts(plan.kept), data);
        }
        const RowOverlap overlap = overlap_of(stored.data, plan.joined ? *plan.joined : data);
        const bool had_part = plan.kept.size() < stored.parts.size();
        plan.outcome = overlap.example.empty()           ? Outcome::unchanged
                       : had_part || overlap.changed > 0 ? Outcome::replaced
                                                         : Outcome::added;
        if (plan.joined && plan.outcome == Outcome::added) {
            plan_.notices.push_back({file_.listed[i].line, Phrase("annex_import.joined",
                                                                  {{"annex", annex_title(data)}})});
        }
        return plan;
    }

    /// The areas with rows that a stored file has, and this one has not.
    std::vector<AnnexRevision> lacking(std::int64_t source_id) {
        std::vector<AnnexRevision> revisions = sources_.revisions_of(source_id);
        std::erase_if(revisions, [this](const AnnexRevision& revision) {
            return (revision.rows == 0 && is_scope(revision.annex)) ||
                   std::ranges::count(arrival_.areas, revision.area_code, &AnnexData::area_code) >
                       0;
        });
        return revisions;
    }

    static std::string list_of(const std::vector<AnnexRevision>& revisions) {
        std::vector<std::string> keys;
        for (std::size_t i = 0; i < revisions.size() && i <= most_named_areas; ++i) {
            keys.push_back(i < most_named_areas ? revisions[i].area_code : "…");
        }
        return join(keys, ", ");
    }

    void plan_dropped() {
        std::set<std::int64_t> seen;
        for (const Likeness& old : plan_.replaced) {
            const std::vector<AnnexRevision> revisions = lacking(old.source.id);
            for (const AnnexRevision& revision : revisions) {
                if (seen.insert(revision.id).second) {
                    StoredAnnex& stored = plan_.dropped.emplace_back(load(revision));
                    stored.parts = kept_parts(stored, {});
                    stored.data = stored.parts.empty() ? AnnexData() : rows_of_parts(stored.parts);
                }
            }
            if (!revisions.empty()) {
                plan_.notices.push_back(
                    {0, Phrase("annex_import.dropped", {{"file", old.source.name},
                                                        {"count", revisions.size()},
                                                        {"areas", list_of(revisions)}})});
            }
        }
        // Without --replace, a correction that only drops areas would pass for nothing new.
        if (!replace_ && plan_.copies.empty()) {
            for (const Likeness& old : replaced_by(database_, arrival_, likenesses_)) {
                const std::vector<AnnexRevision> revisions = lacking(old.source.id);
                if (!revisions.empty() && !given_.contains(old.source.id) &&
                    (old.shared_rows > 0 || arrival_.areas.empty())) {
                    plan_.notices.push_back(
                        {0, Phrase("annex_import.not_dropped", {{"file", old.source.name},
                                                                {"count", revisions.size()},
                                                                {"areas", list_of(revisions)}})});
                    plan_.is_news = !arrival_.areas.empty();
                }
            }
        }
    }

    void weigh_news() {
        const auto is_unchanged = [](const AreaPlan& area) {
            return area.outcome == Outcome::unchanged;
        };
        if (!std::ranges::all_of(plan_.areas, is_unchanged) || !plan_.dropped.empty()) {
            return;
        }
        if (!plan_.replaced.empty()) {
            const Likeness& old = plan_.replaced.front();
            plan_.is_news = plan_.replaced.size() > 1 || !plan_.copies.contains(old.source.id) ||
                            old.source.is_cut || !old.is_certain;
            return;
        }
        // An excerpt of a stored file adds nothing; a neighbour's file with the same rows does.
        plan_.is_news = plan_.is_news && plan_.copies.empty() &&
                        std::ranges::all_of(likenesses_, [this](const Likeness& each) {
                            return each.shared_areas == 0 || given_.contains(each.source.id) ||
                                   are_other_sets(each.source, arrival_.source);
                        });
    }

    const Database& database_;
    AnnexSources sources_;
    AnnexLoader loader_;
    const AnnexFile& file_;
    AnnexArrival arrival_;
    const std::set<std::int64_t>& given_;
    bool replace_;
    std::vector<Likeness> likenesses_;
    AnnexPlan plan_;
};

} // namespace

Phrase annex_title(const AnnexData& data) {
    return Phrase("annex_import.title", {{"annex", annex_name(data.annex)},
                                         {"area", data.area_code},
                                         {"date", to_string(data.as_of)}});
}

AnnexPlan plan_annex(const Database& database, const AnnexFile& file, const AnnexSource& source,
                     const std::vector<AnnexData>& areas, const std::set<std::int64_t>& given,
                     bool replace) {
    return AnnexPlanner(database, file, {source, areas}, given, replace).make();
}

} // namespace kijun

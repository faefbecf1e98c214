#include "kijun/ingest/annex_plan.h"

#include "kijun/base/strings.h"
#include "kijun/model/annex/row_sets.h"
#include "kijun/store/annex/annex_parts.h"

#include <algorithm>
#include <functional>

namespace kijun {
namespace {

class AnnexPlanner {
public:
    AnnexPlanner(const Database& database, const AnnexFile& file, const AnnexSource& source,
                 const GivenParts& given, bool replace)
        : sources_(database), loader_(database), file_(file), source_(source), given_(given),
          replace_(replace) {}

    AnnexPlan make(const std::vector<AnnexData>& areas) {
        AnnexPlan plan;
        for (std::size_t i = 0; i < areas.size(); ++i) {
            plan.areas.push_back(plan_area(areas[i], file_.listed[i].line));
        }
        if (is_scope(file_.annex) && source_.id == 0 && !source_.is_cut) {
            plan_emptied(plan, areas);
        }
        return plan;
    }

private:
    using Parts = std::vector<AnnexPart>;

    AreaPlan plan_area(const AnnexData& data, int line) {
        const std::vector<AnnexRevision> all = sources_.filed_under(data.area_code, data.annex);
        const auto revision = std::ranges::find(all, data.as_of, &AnnexRevision::as_of);
        if (revision == all.end()) {
            return {};
        }
        if (revision->is_provisional != data.is_provisional) {
            throw InputError({file_.name, line},
                             Phrase("provisional.same_date", {{"title", annex_title(data)}}));
        }
        AreaPlan plan{.stored = *revision};
        const AnnexData stored = loader_.load(*revision);
        plan.kept = sources_.parts_of(revision->id, stored);
        const auto take = [&plan](const auto& is_taken) {
            const auto rest =
                std::stable_partition(plan.kept.begin(), plan.kept.end(), std::not_fn(is_taken));
            Parts taken(rest, plan.kept.end());
            plan.kept.erase(rest, plan.kept.end());
            for (const AnnexPart& part : taken) {
                plan.earlier_sources.push_back(part.source_id);
            }
            return taken;
        };
        const bool is_whole = overlap_of(stored, data).example.empty();
        if (!take([&](const AnnexPart& part) { return is_whole || repeats(part, data); }).empty()) {
            plan.outcome = Outcome::unchanged;
            return plan;
        }
        if (is_scope(data.annex) && stored.size() == 0) {
            take([](const AnnexPart&) { return true; });
            return plan;
        }
        Parts rivals =
            take([&](const AnnexPart& part) { return overlap_of(part.rows, data).shared() > 0; });
        // Other meshes of an annex that has every mesh are more of the area. Other rows of a list
        // are as likely a correction.
        if (rivals.empty() && (!has_meshes(data.annex) || is_scope(data.annex))) {
            rivals = take([&](const AnnexPart& part) { return !is_given(*revision, part); });
        }
        if (rivals.empty()) {
            return plan;
        }
        const AnnexData replaced = rows_of_parts(rivals);
        const RowOverlap overlap = overlap_of(replaced, data);
        const bool is_own = std::ranges::any_of(
            rivals, [&](const AnnexPart& part) { return is_given(*revision, part); });
        if (is_own || !replace_) {
            refuse(*revision, overlap, is_own, line);
        }
        plan.outcome = Outcome::replaced;
        plan.replaced_rows = replaced.size();
        plan.lost_rows = overlap.removed;
        return plan;
    }

    /// Format 4 did not record which of an area's rows were whose, so there only the hash can tell.
    bool repeats(const AnnexPart& part, const AnnexData& data) const {
        return part.is_certain ? overlap_of(part.rows, data).example.empty()
                               : part.source_id == source_.id;
    }

    bool is_given(const AnnexRevision& revision, const AnnexPart& part) const {
        return given_.contains({revision.id, part.source_id});
    }

    void plan_emptied(AnnexPlan& plan, const std::vector<AnnexData>& areas) {
        std::set<std::int64_t> earlier;
        for (const AreaPlan& area : plan.areas) {
            // A file that was only silent about the area may be a neighbour's.
            if (area.stored && (replace_ || area.stored->rows > 0)) {
                earlier.insert(area.earlier_sources.begin(), area.earlier_sources.end());
            }
        }
        for (const std::int64_t id : earlier) {
            const std::vector<AnnexRevision> revisions = sources_.revisions_of(id);
            if (std::ranges::any_of(revisions, [&](const AnnexRevision& each) {
                    return each.rows > 0 && given_.contains({each.id, id});
                })) {
                continue;
            }
            for (const AnnexRevision& revision : revisions) {
                if (std::ranges::count(areas, revision.area_code, &AnnexData::area_code) > 0 ||
                    loader_.sources(revision).size() > 1) {
                    continue;
                }
                if (revision.rows > 0 && !replace_) {
                    const AnnexData stored = loader_.load(revision);
                    refuse(revision, overlap_of(stored, {"", stored.annex}), false, 0);
                }
                plan.emptied.push_back(revision);
            }
        }
    }

    [[noreturn]] void refuse(const AnnexRevision& stored, const RowOverlap& overlap, bool is_own,
                             int line) {
        const std::string files = join(loader_.sources(stored), ", ");
        const Phrase differences("annex_import.differences", {{"changed", overlap.changed},
                                                              {"added", overlap.added},
                                                              {"removed", overlap.removed},
                                                              {"example", overlap.example}});
        const Phrase title = annex_title({stored.area_code, stored.annex, stored.as_of});
        throw InputError(
            {file_.name, line},
            Phrase(is_own ? "annex_import.conflict_in_import" : "annex_import.conflict",
                   {{"annex", title}, {"files", files}, {"differences", differences}}));
    }

    AnnexSources sources_;
    AnnexLoader loader_;
    const AnnexFile& file_;
    const AnnexSource& source_;
    const GivenParts& given_;
    bool replace_;
};

} // namespace

std::size_t AnnexPlan::count(Outcome outcome) const {
    return static_cast<std::size_t>(std::ranges::count(areas, outcome, &AreaPlan::outcome));
}

bool AnnexPlan::replaces() const {
    return count(Outcome::replaced) > 0 ||
           std::ranges::any_of(emptied, [](const AnnexRevision& each) { return each.rows > 0; });
}

Phrase annex_title(const AnnexData& data) {
    return Phrase("annex_import.title", {{"annex", annex_name(data.annex)},
                                         {"area", data.area_code},
                                         {"date", to_string(data.as_of)}});
}

AnnexPlan plan_annex(const Database& database, const AnnexFile& file, const AnnexSource& source,
                     const std::vector<AnnexData>& areas, const GivenParts& given, bool replace) {
    return AnnexPlanner(database, file, source, given, replace).make(areas);
}

} // namespace kijun

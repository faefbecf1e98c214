#include "kijun/ingest/annex_losses.h"

#include "kijun/base/strings.h"
#include "kijun/model/annex/row_sets.h"

#include <algorithm>

namespace kijun {
namespace {

constexpr std::size_t most_named_areas = 8;

/// It has a row for each mesh of the area, as the others of these have.
bool has_every_mesh(Annex annex) {
    return has_meshes(annex) && !is_scope(annex) && annex != Annex::soil;
}

/// The three of 別紙2 are drawn on the same meshes. The others may share out the meshes on a border
/// in their own way, so between those only a gross difference says anything.
bool is_too_few(std::size_t count, Annex annex, std::size_t other_count, Annex other) {
    return (has_lines(annex) && has_lines(other) ? count : 2 * count) < other_count;
}

/// The newest of one annex among `all` that is dated on or before `day`, or null.
const AnnexRevision* newest_by(const std::vector<AnnexRevision>& all, Annex annex, Date day) {
    const AnnexRevision* newest = nullptr;
    for (const AnnexRevision& each : all) {
        newest = each.annex == annex && each.as_of <= day ? &each : newest;
    }
    return newest;
}

} // namespace

std::vector<Phrase> AnnexLosses::of_stored(const AnnexSource& source) {
    std::vector<Phrase> losses;
    const std::vector<AnnexRevision> added = sources_.revisions_of(source.id);
    for (const AnnexRevision& revision : added) {
        check_new(
            revision, [&] { return loader_.load(revision); }, losses);
    }
    check_left_out(added, losses);
    return losses;
}

std::vector<Phrase> AnnexLosses::of_planned(const AnnexPlan& plan,
                                            const std::vector<AnnexData>& areas) {
    std::vector<Phrase> losses;
    for (std::size_t i = 0; i < areas.size(); ++i) {
        const AreaPlan& area = plan.areas[i];
        const AnnexData& data = areas[i];
        if (area.stored && area.lost_rows > 0) {
            losses.push_back(lost_rows(*area.stored, area.replaced_rows, area.lost_rows));
        } else if (area.outcome == Outcome::added && area.kept.empty()) {
            check_new(
                {0, data.area_code, data.annex, data.as_of, data.size()}, [&data] { return data; },
                losses);
        }
    }
    for (const AnnexRevision& revision : plan.emptied) {
        if (revision.rows > 0) {
            losses.push_back(lost_rows(revision, revision.rows, revision.rows));
        }
    }
    return losses;
}

void AnnexLosses::check_new(const AnnexRevision& revision, const std::function<AnnexData()>& rows,
                            std::vector<Phrase>& losses) {
    const std::string& key = revision.area_code;
    const std::vector<AnnexRevision> all = loader_.revisions(key);
    const Date eve = date_from_day_number(day_number(revision.as_of) - 1);
    if (const AnnexRevision* before = newest_by(all, revision.annex, eve)) {
        if (const std::size_t lost = overlap_of(loader_.load(*before), rows()).removed; lost > 0) {
            losses.push_back(lost_rows(*before, before->rows, lost));
        }
        return;
    }
    if (!has_every_mesh(revision.annex)) {
        return;
    }
    for (const AnnexRevision& other : all) {
        if (!has_every_mesh(other.annex) ||
            !is_too_few(revision.rows, revision.annex, other.rows, other.annex) ||
            newest_by(all, other.annex, revision.as_of) != &other) {
            continue;
        }
        const std::vector<Mesh> own = meshes_of(rows());
        const std::vector<Mesh> theirs = meshes_of(loader_.load(other));
        if (is_too_few(own.size(), revision.annex, theirs.size(), other.annex) &&
            std::ranges::includes(theirs, own)) {
            losses.push_back(
                Phrase("annex_loss.fewer_meshes", {{"annex", annex_name(revision.annex)},
                                                   {"area", label(key)},
                                                   {"count", own.size()},
                                                   {"other", annex_name(other.annex)},
                                                   {"expected", theirs.size()}}));
            return;
        }
    }
}

/// A file that is cut off between two areas lacks no row of any area that it has.
void AnnexLosses::check_left_out(const std::vector<AnnexRevision>& added,
                                 std::vector<Phrase>& losses) {
    // Provisional criteria are for some towns only.
    if (added.empty() || added.front().is_provisional) {
        return;
    }
    const Annex annex = added.front().annex;
    const Date as_of = added.front().as_of;
    std::vector<AnnexSource> files = sources_.of(annex);
    std::erase_if(files, [as_of](const AnnexSource& each) { return each.as_of >= as_of; });
    if (files.empty()) {
        return;
    }
    std::set<std::string> left_out;
    std::set<std::int64_t> superseded;
    for (const AnnexRevision& revision : added) {
        for (const AnnexRevision& each : loader_.revisions(revision.area_code, annex)) {
            superseded.insert(each.id);
        }
    }
    for (const AnnexSource& earlier : files) {
        const std::vector<AnnexRevision> revisions = sources_.revisions_of(earlier.id);
        if (std::ranges::find_first_of(revisions, superseded, {}, &AnnexRevision::id) ==
            revisions.end()) {
            continue;
        }
        for (const AnnexRevision& revision : revisions) {
            const auto now = loader_.revision_at(revision.area_code, annex, as_of);
            if (now && now->as_of < as_of && (now->rows > 0 || !is_scope(annex)) &&
                !loader_.has_ended({.code = now->area_code}, as_of)) {
                left_out.insert(now->area_code);
            }
        }
    }
    std::vector<std::string> labels;
    for (auto key = left_out.begin(); key != left_out.end() && labels.size() <= most_named_areas;
         ++key) {
        labels.push_back(labels.size() < most_named_areas ? label(*key) : "…");
    }
    if (!labels.empty()) {
        losses.push_back(Phrase("annex_loss.left_out", {{"annex", annex_name(annex)},
                                                        {"count", left_out.size()},
                                                        {"areas", join(labels, ", ")}}));
    }
}

Phrase AnnexLosses::lost_rows(const AnnexRevision& before, std::size_t had, std::size_t lost) {
    const char* code = is_scope(before.annex) ? "annex_loss.scope_rows"
                       : has_meshes(before.annex) && before.annex != Annex::runoff
                           ? "annex_loss.meshes"
                           : "annex_loss.rows";
    return Phrase(code, {{"annex", annex_name(before.annex)},
                         {"area", label(before.area_code)},
                         {"kept", had - lost},
                         {"had", had},
                         {"date", to_string(before.as_of)}});
}

std::string AnnexLosses::label(const std::string& key) {
    if (names_.empty()) {
        for (const Area& area : loader_.areas()) {
            names_[area.code] = area.name;
        }
    }
    const std::string& name = names_[key];
    return name.empty() ? key : name + " (" + key + ")";
}

} // namespace kijun

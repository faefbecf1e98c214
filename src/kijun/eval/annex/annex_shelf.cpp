#include "kijun/eval/annex/annex_shelf.h"

#include "kijun/base/error.h"
#include "kijun/store/area/areas.h"

#include <algorithm>

namespace kijun {

std::string identity_of(const Area& area) {
    return area.code.empty() ? area.full_name() : area.code;
}

const std::vector<AnnexRevision>& AnnexShelf::in_force(const Area& area) {
    const auto [entry, is_new] = revisions_.try_emplace(identity_of(area));
    if (is_new) {
        for (const AnnexRevision& revision : loader_.revisions(area)) {
            if (revision.as_of <= day_ && !revision.has_ended_by(day_)) {
                std::erase_if(entry->second, [&](const AnnexRevision& older) {
                    return older.annex == revision.annex;
                });
                entry->second.push_back(revision);
            }
        }
    }
    return entry->second;
}

const AnnexRevision* AnnexShelf::find(const Area& area, Annex annex) {
    const std::vector<AnnexRevision>& all = in_force(area);
    const auto found = std::ranges::find(all, annex, &AnnexRevision::annex);
    return found == all.end() ? nullptr : &*found;
}

AnnexData AnnexShelf::load(const AnnexRevision& revision, std::optional<Mesh> only) {
    return loader_.load_in_force(revision, day_, has_meshes(revision.annex) ? only : std::nullopt);
}

const std::vector<Area>& AnnexShelf::owners_of(Mesh mesh) {
    const auto known = owners_.find(mesh);
    return (known != owners_.end() ? known : owners_.emplace(mesh, loader_.areas_with(mesh)).first)
        ->second;
}

std::vector<Area> AnnexShelf::areas_with(Mesh mesh) {
    std::vector<Area> areas = owners_of(mesh);
    std::erase_if(areas, [&](const Area& area) {
        return loader_.has_ended(area, day_) ||
               std::ranges::none_of(in_force(area), [&](const AnnexRevision& revision) {
                   return has_meshes(revision.annex) && loader_.load(revision, mesh).size() > 0;
               });
    });
    return areas;
}

bool AnnexShelf::share_annexes(const Area& a, const Area& b) {
    const std::vector<AnnexRevision>& own = in_force(a);
    return std::ranges::find_first_of(own, in_force(b), {}, &AnnexRevision::id,
                                      &AnnexRevision::id) != own.end();
}

void AnnexShelf::require_in(const Area& area, Mesh mesh) {
    if (std::ranges::none_of(in_force(area), has_meshes, &AnnexRevision::annex)) {
        return;
    }
    const std::vector<Area>& owners = owners_of(mesh);
    if (std::ranges::none_of(owners,
                             [&](const Area& owner) { return share_annexes(area, owner); })) {
        const Phrase where = owners.empty()
                                 ? Phrase()
                                 : Phrase("mesh_eval.lies_in", {{"areas", area_labels(owners)}});
        throw Error(Phrase("mesh_eval.foreign_cell",
                           {{"area", area.name}, {"mesh", to_string(mesh)}, {"where", where}}));
    }
}

bool AnnexShelf::has_numbered_annex(const Area& area) {
    return std::ranges::any_of(in_force(area), [](const AnnexRevision& revision) {
        return has_meshes(revision.annex) && revision.annex != Annex::soil;
    });
}

} // namespace kijun

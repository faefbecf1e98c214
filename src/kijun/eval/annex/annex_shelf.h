// The annexes that are in force on one day. It remembers which those are for each area, so that a
// thousand questions ask the database for little more than their own meshes.
#pragma once

#include "kijun/store/annex/annex_loader.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace kijun {

class AnnexShelf {
public:
    /// `database` must outlive it.
    AnnexShelf(const Database& database, Date day) : loader_(database), day_(day) {}

    AnnexLoader& loader() { return loader_; }

    /// One for each annex that the area has on the day, a superseded 別添 included.
    const std::vector<AnnexRevision>& in_force(const Area& area);
    /// Null if the area has none on the day.
    const AnnexRevision* find(const Area& area, Annex annex);
    /// With any provisional criteria applied.
    AnnexData load(const AnnexRevision& revision, std::optional<Mesh> only = {});

    /// The areas that have the mesh in any annex, at any date.
    const std::vector<Area>& owners_of(Mesh mesh);
    /// The areas that have not ended and whose annexes have the mesh on the day.
    std::vector<Area> areas_with(Mesh mesh);
    /// Whether the two are one area, under whatever names and codes its annexes are filed.
    bool share_annexes(const Area& a, const Area& b);
    /// Throws Error, naming the mesh's own areas, if the area has meshes and never had this one.
    void require_in(const Area& area, Mesh mesh);
    /// Whether the area has a 別紙 with meshes, as opposed to a 別添 alone.
    bool has_numbered_annex(const Area& area);

private:
    AnnexLoader loader_;
    Date day_;
    std::map<std::string, std::vector<AnnexRevision>> revisions_;
    std::map<Mesh, std::vector<Area>> owners_;
};

/// What tells an area from all others, with or without a code.
std::string identity_of(const Area& area);

} // namespace kijun

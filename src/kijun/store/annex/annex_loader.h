// Stored annexes, back as plain values. An area's annexes may be filed under its code, under
// a code that it had earlier, or (a 別添) under its name; the loader finds them all.
#pragma once

#include "kijun/model/annex/annex.h"
#include "kijun/model/sheet/sheet.h"
#include "kijun/store/database.h"

#include <cstdint>
#include <memory>

namespace kijun {

/// One annex of one area at one date.
struct AnnexRevision {
    std::int64_t id = 0;
    /// What it is filed under, as in AnnexData. The loader takes it wherever it takes a code.
    std::string area_code;
    Annex annex = Annex::surface;
    Date as_of;
    std::size_t rows = 0;
    bool is_provisional = false;
    /// Of a provisional one: the first day on which it is passed over.
    std::optional<Date> ends;

    bool has_ended_by(Date day) const { return ends && *ends <= day; }
};

/// Keeps its statements, so use one for many loads.
class AnnexLoader {
public:
    explicit AnnexLoader(const Database& database);
    AnnexLoader(const AnnexLoader&) = delete;
    AnnexLoader& operator=(const AnnexLoader&) = delete;
    ~AnnexLoader();

    /// The areas that have any annex, with or without a sheet or a code: by code, then the others.
    std::vector<Area> areas();
    /// Those of them that have this mesh in any annex, at any date.
    std::vector<Area> areas_with(Mesh mesh);

    /// By annex, and oldest first. These serve an area without a code too.
    std::vector<AnnexRevision> revisions(const Area& area);
    std::vector<AnnexRevision> revisions(const Area& area, Annex annex);
    /// The newest dated on or before `at` that has not ended, if there is one.
    std::optional<AnnexRevision> revision_at(const Area& area, Annex annex, Date at);
    /// Every annex that is in force at `at`, with the values of that day.
    AreaAnnexes load(const Area& area, Date at, std::optional<Mesh> only = {});

    /// Whether the area is retired by that day, so that none of its annexes is in force.
    bool has_ended(const Area& area, Date at);

    /// The codes of the areas that have any annex, in order.
    std::vector<std::string> area_codes();
    /// The codes of the areas that have this mesh in any annex, at any date. One without a code has
    /// a key here, which the functions below take in its place.
    std::vector<std::string> areas_of(Mesh mesh);

    /// By annex, and oldest first.
    std::vector<AnnexRevision> revisions(const std::string& area_code);
    std::vector<AnnexRevision> revisions(const std::string& area_code, Annex annex);
    /// The newest dated on or before `at` that has not ended, if there is one.
    std::optional<AnnexRevision> revision_at(const std::string& area_code, Annex annex, Date at);
    /// The names of the files that gave the revision.
    std::vector<std::string> sources(const AnnexRevision& revision);

    /// With `only`, just that mesh's rows of 別紙1 and 2.
    AnnexData load(const AnnexRevision& revision, std::optional<Mesh> only = {});
    /// Every annex that is in force at `at`. There is none for an empty code.
    AreaAnnexes load(const std::string& area_code, Date at, std::optional<Mesh> only = {});
    /// The revision with the values that are in force on that day, and the normal ones beside them.
    AnnexData load_in_force(const AnnexRevision& revision, Date at, std::optional<Mesh> only = {});

    /// All of the area's periods of provisional criteria, by quantity and start.
    std::vector<Provisional> provisionals(const Area& area) { return provisionals(key_of(area)); }
    std::vector<Provisional> provisionals(const std::string& area_code);

private:
    std::string key_of(const Area& area);

    struct State;
    std::unique_ptr<State> state_;
};

} // namespace kijun

#include "kijun/ingest/provisional_remarks.h"

#include "kijun/ingest/provisional.h"
#include "kijun/model/provisional/periods.h"
#include "kijun/store/annex/annex_loader.h"
#include "kijun/store/provisional/provisionals.h"

#include <algorithm>

namespace kijun {
namespace {

bool annex_has_quantity(Annex annex, const std::string& quantity) {
    return has_lines(annex)
               ? quantity == "soil_water_index"
               : std::ranges::count(mesh_columns(annex), quantity, &MeshColumn::quantity) > 0;
}

/// On the area's sheet, or on one annex, of this date.
std::vector<Phrase> remarks_on_revision(const std::string& area,
                                        const std::vector<Provisional>& periods,
                                        const std::vector<ProvisionalRevision>& revisions,
                                        std::optional<Annex> annex, Date as_of) {
    std::vector<Phrase> remarks;
    for (const ProvisionalRevision& revision : revisions) {
        const auto about = [&](std::string_view code) {
            return Phrase(code, {{"revision", provisional_wording(revision.annex, revision.as_of)},
                                 {"area", area}});
        };
        if (revision.annex != annex) {
            continue;
        }
        if (revision.as_of == as_of) {
            return {about("provisional.stored")};
        }
        if (revision.as_of > as_of && !revision.next && !revision.has_ended_by(today())) {
            remarks.push_back(about("provisional.stays_in_force"));
        } else if (revision.next == as_of && revision.next_normal == as_of &&
                   !revision.has_ended_by(as_of)) {
            remarks.push_back(about("provisional.superseded"));
        }
    }
    for (const Provisional& period : periods) {
        if (period.ratio != 1 && (!period.ends || *period.ends > as_of) &&
            (!annex || annex_has_quantity(*annex, period.quantity))) {
            remarks.push_back(Phrase("provisional.carries_on",
                                     {{"area", area}, {"period", provisional_wording(period)}}));
        }
    }
    return remarks;
}

} // namespace

void remark_on_provisionals(const Database& database, ImportReport& report) {
    if (!has_provisionals(database)) {
        return;
    }
    AnnexLoader loader(database);
    for (const StoredArea& area : areas_with_revisions(database, "")) {
        const std::vector<Provisional> periods = provisionals_of(database, area);
        const std::vector<ProvisionalRevision> revisions = provisional_revisions(database, area);
        if (periods.empty() && revisions.empty()) {
            continue;
        }
        const auto remark = [&](const std::string& file, std::optional<Annex> annex, Date as_of) {
            for (const Phrase& each :
                 remarks_on_revision(area_label(area), periods, revisions, annex, as_of)) {
                report.warnings.emplace_back(Location{file}, "provisional", each);
            }
        };
        for (const ImportedSheet& sheet : report.sheets) {
            if (sheet.area_id == area.id) {
                remark(sheet.file, std::nullopt, sheet.as_of);
            }
        }
        const std::vector<AnnexRevision> own = loader.revisions(area);
        for (const ImportedAnnex& annex : report.annexes) {
            if (std::ranges::find_first_of(annex.area_keys, own, {}, {},
                                           &AnnexRevision::area_code) != annex.area_keys.end()) {
                remark(annex.file, annex.annex, annex.as_of);
            }
        }
    }
}

} // namespace kijun

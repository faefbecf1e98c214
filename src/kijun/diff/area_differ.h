// Makes a diff area by area, once it is known which revisions stand on each side. Stored revisions,
// files, the history and an import's summary all come through here.
#pragma once

#include "kijun/diff/annex/annex_sides.h"
#include "kijun/diff/diff.h"
#include "kijun/diff/reach/reach.h"
#include "kijun/store/area/areas.h"

namespace kijun {

struct AreaSides {
    StoredArea area;
    std::optional<Sheet> before;
    std::optional<Sheet> after;
    /// Both dates fall on `after`, so `before` is left empty.
    bool is_one_revision = false;
    bool has_one_sheet = false;
    /// The area whose sheet one side is, if that is not `area`.
    std::optional<Area> predecessor;
    AnnexSides annexes;
    /// As in AreaDiff, for every warning.
    std::vector<ProvisionalStep> provisionals;
    std::vector<Provisional> passed;
    std::vector<EndedRevision> ended;
};

class AreaDiffer {
public:
    explicit AreaDiffer(DiffOptions options)
        : options_(std::move(options)), filter_(options_.warning) {}

    /// The result is good until the next call. Throws Error once a full listing has more values
    /// than fit in a report.
    AreaDiff& add(const AreaSides& sides);
    /// Throws Error if none of the sheets had the warning of the options.
    Diff finish();

private:
    SheetDiff diff_sheets_of(const AreaSides& sides, const Sheet* before, const Sheet* after);
    void add_annex(const AreaSides& sides, const Sheet* old_sheet, Annex annex, AreaDiff& area);
    void count_listed(const AnnexChange& change);

    DiffOptions options_;
    WarningFilter filter_;
    ReachFinder reach_;
    Diff diff_;
    std::size_t listed_values_ = 0;
};

} // namespace kijun

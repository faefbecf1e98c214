// One area's part of a diff, once it is known which revisions stand on each side. Stored
// revisions, files and the history all come through here.
#pragma once

#include "kijun/diff/annex/annex_sides.h"
#include "kijun/diff/diff.h"
#include "kijun/diff/reach/reach.h"

namespace kijun {

struct AreaSides {
    StoredArea area;
    std::optional<Sheet> before;
    std::optional<Sheet> after;
    /// Both dates fall on `after`, so `before` is left empty.
    bool is_one_revision = false;
    /// The area whose sheet one side is, if that is not `area`.
    std::optional<Area> predecessor;
    AnnexSides annexes;

    /// Takes the sheets of two of the area's lineage, of which either may be null.
    void load_sheets(SheetLoader& loader, const Revision* older, const Revision* newer);
};

class AreaDiffer {
public:
    /// `options` must outlive it.
    explicit AreaDiffer(const DiffOptions& options) : options_(options), filter_(options.warning) {}

    /// One side at least has a sheet.
    SheetDiff diff_sheets_of(const AreaSides& sides);
    /// Adds all that differs in the area's sheets and annexes.
    void add(const AreaSides& sides, Diff& diff);
    /// The same for its annexes alone. This may run beside diff_sheets_of(), which reads no
    /// database.
    void add_annexes(const AreaSides& sides, Diff& diff) const;
    /// Throws Error if none of the sheets had the warning of the options.
    void finish() const { filter_.check_known(); }

private:
    const DiffOptions& options_;
    WarningFilter filter_;
    ReachFinder reach_;
};

} // namespace kijun

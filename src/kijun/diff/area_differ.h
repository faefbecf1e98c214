// One area's part of a diff, once it is known which revisions stand on each side. Stored
// revisions, files and the history all come through here.
#pragma once

#include "kijun/diff/annex/annex_sides.h"
#include "kijun/diff/diff.h"
#include "kijun/diff/reach/reach.h"

#include <functional>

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
    /// Adds all that differs in the sheets and annexes of `count` areas, in their order. Another
    /// thread may call `load` while the caller's compares, but only one uses a database at a time.
    void add(std::size_t count, const std::function<AreaSides(std::size_t)>& load, Diff& diff);
    /// Throws Error if none of the sheets had the warning of the options.
    void finish() const { filter_.check_known(); }

private:
    void add_annexes(const AreaSides& sides, Diff& diff) const;

    const DiffOptions& options_;
    WarningFilter filter_;
    ReachFinder reach_;
};

} // namespace kijun

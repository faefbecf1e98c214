// The criteria that a town has typed again inside its own document, such as a 地域防災計画 of
// hundreds of pages, each with the place where it stands.
#pragma once

#include "kijun/audit/plan_place.h"
#include "kijun/model/sheet/sheet.h"

#include <string>
#include <vector>

namespace kijun {

struct PlanNote {
    std::string text;
    std::vector<StationValue> station_values;
};

struct PlanEntry {
    /// The warning's name; as written, for one that kijun does not know.
    std::string name;
    /// Its rule is never blank. Where the labels are in doubt, the rule is unparsed and says why.
    Criterion criterion;
    /// The labels are in doubt, so that it is not sure which criterion is meant.
    bool is_unplaced = false;
    /// The words name no number and no annex.
    bool is_vague = false;
    /// The footnotes that it carries, but for those that only explain.
    std::vector<PlanNote> notes;
    /// Equal for the entries of one table, or of one list in the text.
    int block = 0;
    PlanPlace place;
};

struct Plan {
    /// In the document's order.
    std::vector<PlanEntry> entries;
    /// Towns whose criteria stand in the document too, and were left out.
    std::vector<std::string> other_towns;
    /// Each with its place.
    std::vector<Phrase> warnings;
};

/// `sheet` says which town is meant and what its zones are called. Its numbers play no part.
/// Throws InputError past a limit.
Plan read_plan(const std::vector<Grid>& grids, const Sheet& sheet, const std::string& file);

} // namespace kijun

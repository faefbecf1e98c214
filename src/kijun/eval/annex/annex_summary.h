// What the annex of a sheet's row holds for its area: the range of values, and the rivers.
#pragma once

#include "kijun/model/annex/annex.h"
#include "kijun/model/sheet/sheet.h"

namespace kijun {

struct AnnexRange {
    std::string_view quantity;
    /// For a landslide line: the 60分雨量 at which the values are taken.
    std::optional<int> rain_1h;
    double least = 0;
    double most = 0;

    bool operator==(const AnnexRange&) const = default;
};

struct AnnexSummary {
    Annex annex = Annex::surface;
    /// The annexes that the row needs and the area lacks. If there are any, the rest is empty.
    std::vector<Annex> missing;
    Date as_of;
    /// Those where the criterion has a value and applies.
    std::size_t meshes = 0;
    std::vector<AnnexRange> ranges;
    /// The rivers of 別紙1-2 that have a name, or those of 別紙3 with their gauges.
    std::vector<std::string> rivers;
    /// The ranges of the normal values, where `ranges` are provisional ones; else empty.
    std::vector<AnnexRange> normal;
};

/// The annexes that a criterion's rule points into: the values, then the scope if it has one.
std::vector<Annex> annexes_needed(const Criterion& criterion);

/// For each criterion of the sheet; nothing for one that points into no annex. An older sheet's
/// 土壌雨量指数基準 is the least value of the 別添, and has its summary if that is there.
std::vector<std::optional<AnnexSummary>> summarize_annexes(const Sheet& sheet,
                                                           const AreaAnnexes& annexes);

struct WarningSummary {
    std::string warning;
    /// Empty for an annex that has one kind of value.
    std::string element;
    AnnexSummary summary;
};

/// Everything that the annexes hold, for an area that has no sheet to say what to look for.
std::vector<WarningSummary> summarize_annexes(const AreaAnnexes& annexes);

} // namespace kijun

// What differs between two revisions of an annex (別紙), for one area.
#pragma once

#include "kijun/eval/annex/annex_summary.h"
#include "kijun/model/change/change.h"

#include <compare>
#include <optional>
#include <string>
#include <vector>

namespace kijun {

/// One value of a row. It is absent on the side where the row has no such criterion.
struct ValueChange {
    std::string warning;
    std::string element;
    std::string quantity;
    /// For a point of a landslide line: the 60分雨量 at which it stands.
    std::optional<int> rain_1h;
    std::optional<double> before;
    std::optional<double> after;
};

/// A row of an annex: a mesh, a mesh and a river, or a river or place of 別紙3 and 別紙4.
struct AnnexRowChange {
    std::string mesh;
    std::string river_code;
    /// The river, or the place.
    std::string name;
    ChangeKind kind = ChangeKind::changed;
    /// Nothing unless the row is `changed` and all its values move the same way.
    std::optional<Reached> reached;
    std::vector<ValueChange> values;
    /// The points of a line that differ too, and that a brief listing leaves out.
    std::size_t more_points = 0;
};

/// What became of one warning's values in an annex of meshes.
struct WarningMove {
    std::string warning;
    /// Empty for an annex that has one kind of value.
    std::string element;
    /// Of all the area's values, changed or not.
    std::vector<AnnexRange> before;
    std::vector<AnnexRange> after;
    /// Rows whose values fell, rose, or did both; and rows where the criterion came or went.
    std::size_t lowered = 0;
    std::size_t raised = 0;
    std::size_t both = 0;
    std::size_t gained = 0;
    std::size_t lost = 0;
};

/// How much is said of the meshes that differ. A brief listing has one point of each line.
enum class Listing { none, brief, full };

struct AnnexChange {
    Annex annex = Annex::surface;
    /// Nothing where the area had no revision of the annex yet.
    std::optional<Date> before;
    Date after;
    std::size_t added = 0;
    std::size_t removed = 0;
    std::size_t changed = 0;
    /// Of the changed rows; the rest have values that move both ways, or none that moves.
    std::size_t sooner = 0;
    std::size_t later = 0;
    /// Rows that a new file lacks. It may be cut off or filtered, so they are not `removed`.
    std::size_t missing = 0;
    std::size_t rows_before = 0;
    std::size_t rows_after = 0;
    /// Of the two, the one whose title says 暫定; the newer if both do.
    std::optional<Date> provisional;
    std::vector<WarningMove> moves;
    /// Filled on request; and always for 別紙3 and 別紙4, which have a few rows.
    std::vector<AnnexRowChange> rows;
};

/// An annex whose values could not be compared.
struct AnnexGap {
    enum class Reason {
        not_imported,
        no_code, ///< the area has no code, so no annex is known as its own
        missing_before,
        missing_after,
        outdated, ///< older than the newer sheet
    };
    /// As in AnnexReference.
    std::string annex;
    Reason reason = Reason::not_imported;

    auto operator<=>(const AnnexGap&) const = default;
};

std::string_view to_string(AnnexGap::Reason reason);

} // namespace kijun

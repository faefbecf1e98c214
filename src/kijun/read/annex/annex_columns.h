// The headings of the annexes' columns, and which columns each annex has. Few real files have been
// seen, so a heading is matched by its meaning, and in any place.
#pragma once

#include "kijun/base/error.h"
#include "kijun/model/annex/annex.h"

namespace kijun {

struct AnnexColumn {
    enum class Role {
        none,    ///< without a heading, as Excel leaves them at the end
        unknown, ///< ignored, with a warning
        area,
        group,
        area_name,
        mesh,
        river_code,
        river_name,
        surface_value,
        runoff_value,
        soil_value,
        line_value,
        forecast_river,
        station,
        place,
        surge_quantity,
        surge_value,
    };
    Role role = Role::none;
    /// Which value: the position in MeshRow::values, the millimetres of rain, or 高潮's level.
    std::size_t index = 0;

    auto operator<=>(const AnnexColumn&) const = default;
};

/// What a heading means, in any width and spacing.
AnnexColumn column_meaning(std::string_view heading);

/// The annex that has such columns, with 2-1 standing for all of 別紙2.
Annex likely_annex(const std::vector<AnnexColumn>& columns);

/// The columns of `annex`, in the order that JMA has them in.
std::vector<AnnexColumn> usual_columns(Annex annex);
std::string heading_of(const AnnexColumn& column);

/// What each of the headings is to this annex; Role::unknown for one that it does not have.
/// Throws InputError for a column that is missing or given twice.
std::vector<AnnexColumn> find_columns(Annex annex, const std::vector<std::string>& headings,
                                      const Location& where);

/// For a message: the headings in one line, with the 151 of 別紙2 cut short.
std::string header_line(const std::vector<std::string>& headings);

} // namespace kijun

// What stands above an annex's rows: comments that date it, and a header that says what each
// column holds. Both are matched by meaning, since no real file was at hand.
#pragma once

#include "kijun/base/error.h"
#include "kijun/formats/grid.h"
#include "kijun/model/annex/annex.h"

namespace kijun {

struct AnnexColumn {
    enum class Role {
        none, ///< without a heading, as Excel leaves them at the end
        area,
        mesh,
        river_code,
        river_name,
        surface_value,
        runoff_value,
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

struct AnnexHeader {
    Annex annex = Annex::surface;
    Date as_of;
    /// For each field of a row. The last has a role.
    std::vector<AnnexColumn> columns;
    /// As the file has them, for messages.
    std::vector<std::string> headings;
};

/// Takes the rows from the top of a file until one of them is the header.
class AnnexPreamble {
public:
    /// `as_of` dates a file that has no date.
    AnnexPreamble(std::string name, std::optional<Date> as_of);

    /// The header, if this row is one. Throws InputError for a header that does not fit.
    std::optional<AnnexHeader> take(const Row& row);
    /// So many rows have gone by that no header will come.
    bool has_given_up() const;
    /// For a file without a header: throws InputError if it claims to be an annex all the same.
    void refuse_if_annex() const;

private:
    Date date() const;
    Annex line_annex(int line) const;

    std::string name_;
    std::optional<Date> as_of_;
    struct Comment {
        int line = 0;
        /// Normalized, and without spaces.
        std::string text;
    };
    std::vector<Comment> comments_;
    std::size_t other_rows_ = 0;
    int first_other_line_ = 0;
};

/// Whether a row with this first field is a comment.
bool is_annex_comment(std::string_view first_field);

/// The annex and the `<area>` that a name such as `1_1_<area>.csv` gives.
struct AnnexFileName {
    Annex annex = Annex::surface;
    std::string set_name;
};
std::optional<AnnexFileName> parse_annex_file_name(std::string_view path);

} // namespace kijun

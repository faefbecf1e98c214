// The top of an annex file: which annex it is, its date, and what each column holds.
#pragma once

#include "kijun/read/annex/annex_columns.h"
#include "kijun/read/annex/annex_title.h"

namespace kijun {

struct AnnexHeader {
    Annex annex = Annex::surface;
    Date as_of;
    bool is_provisional = false;
    /// For each field of a row. The last has a role.
    std::vector<AnnexColumn> columns;
    /// As the file has them, for messages.
    std::vector<std::string> headings;
    /// A row may end before the unknown columns at its end.
    std::size_t least_fields = 0;
    /// The file has no row of headings: the row that gave this is its first row of values.
    bool is_implied = false;
    std::vector<GridWarning> notices;

    std::optional<std::size_t> find(AnnexColumn::Role role) const;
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
    AnnexHeader named_header(const Row& row, const std::vector<AnnexColumn>& meanings) const;
    AnnexHeader river_header(const Row& row, const std::vector<AnnexColumn>& meanings) const;

    std::string name_;
    std::optional<Date> as_of_;
    AnnexTitle title_;
    /// Of the rows that are neither comments nor the header.
    std::size_t other_rows_ = 0;
    /// The first of them that is as wide as a header.
    Row likest_;
};

} // namespace kijun

#include "kijun/read/annex/annex_header.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/model/annex/row_sets.h"

#include <algorithm>

namespace kijun {
namespace {

using Role = AnnexColumn::Role;

constexpr std::size_t most_rows_above_header = 20;
constexpr std::size_t most_comments = 200;

std::size_t count_role(const std::vector<AnnexColumn>& columns, Role role) {
    return static_cast<std::size_t>(std::ranges::count(columns, role, &AnnexColumn::role));
}

/// Headings of an annex's own: any table may have a town's name.
std::size_t count_telling(const std::vector<AnnexColumn>& columns) {
    return static_cast<std::size_t>(std::ranges::count_if(columns, [](const AnnexColumn& column) {
        return column.role == Role::area || column.role >= Role::mesh;
    }));
}

/// Drops the columns without a heading at the end, and notes the unknown ones.
void finish_columns(AnnexHeader& header, int line) {
    while (header.columns.back().role == Role::none) {
        header.columns.pop_back();
    }
    std::vector<std::string> unknown;
    for (std::size_t i = 0; i < header.columns.size(); ++i) {
        if (header.columns[i].role == Role::unknown) {
            unknown.push_back(header.headings[i]);
        } else if (header.columns[i].role != Role::none) {
            header.least_fields = i + 1;
        }
    }
    if (!unknown.empty()) {
        header.notices.push_back(
            {line, Phrase("annex_file.unknown_columns", {{"annex", annex_name(header.annex)},
                                                         {"count", unknown.size()},
                                                         {"headings", header_line(unknown)}})});
    }
}

} // namespace

std::optional<std::size_t> AnnexHeader::find(Role role) const {
    const auto found = std::ranges::find(columns, role, &AnnexColumn::role);
    return found == columns.end()
               ? std::nullopt
               : std::optional(static_cast<std::size_t>(found - columns.begin()));
}

AnnexPreamble::AnnexPreamble(std::string name, std::optional<Date> as_of)
    : name_(std::move(name)), as_of_(as_of), title_(name_) {}

bool AnnexPreamble::has_given_up() const {
    return other_rows_ > most_rows_above_header || title_.rows() > most_comments;
}

std::optional<AnnexHeader> AnnexPreamble::take(const Row& row) {
    if (!row.cells.empty() && is_annex_comment(row.cells.front())) {
        title_.add(row);
        return std::nullopt;
    }
    std::vector<AnnexColumn> meanings;
    std::ranges::transform(row.cells, std::back_inserter(meanings), column_meaning);
    const std::size_t cells = meanings.size() - count_role(meanings, Role::none);
    const bool has_key = count_role(meanings, Role::area) + count_role(meanings, Role::mesh) > 0;
    const bool has_code = !row.cells.empty() && parse_count(normalize(row.cells.front()));
    std::optional<AnnexHeader> header;
    // One known heading alone is as likely a table of the user's own.
    if (has_key && count_telling(meanings) >= 2) {
        header = named_header(row, meanings);
    } else if ((cells >= 3 || has_code) && title_.claims_annex() &&
               title_.annex() == Annex::rivers) {
        header = river_header(row, meanings);
    }
    if (header) {
        finish_columns(*header, row.line);
        header->as_of = title_.date(as_of_);
        header->is_provisional = title_.is_provisional();
    } else if (cells > 0) {
        title_.add(row);
        ++other_rows_;
        if (cells >= 3 && likest_.cells.empty()) {
            likest_ = row;
        }
    }
    return header;
}

AnnexHeader AnnexPreamble::named_header(const Row& row,
                                        const std::vector<AnnexColumn>& meanings) const {
    const Location where{name_, row.line};
    const std::optional<Annex> titled = title_.annex();
    AnnexHeader header{.annex = titled.value_or(likely_annex(meanings)), .headings = row.cells};
    header.columns = find_columns(header.annex, row.cells, where);
    if (titled) {
        return header;
    }
    // The files of the other indices may have the same headings as a 別添's.
    if (header.annex == Annex::soil && !contains(join(row.cells, ""), "土壌雨量指数")) {
        throw InputError(where, Phrase("annex_file.which_index"));
    }
    // Codes and meshes are all that 1-3 and 1-4 have, so any table of values would pass for one.
    if (is_scope(header.annex) && count_role(header.columns, Role::unknown) > 0) {
        throw InputError(where,
                         Phrase("annex_file.which_annex", {{"found", header_line(row.cells)}}));
    }
    if (has_lines(header.annex)) {
        header.annex = title_.unnumbered_line_annex(row.line);
        header.notices.push_back(
            {row.line, Phrase("annex_file.taken_as", {{"annex", annex_name(header.annex)}})});
    }
    return header;
}

AnnexHeader AnnexPreamble::river_header(const Row& row,
                                        const std::vector<AnnexColumn>& meanings) const {
    AnnexHeader header{.annex = Annex::rivers, .columns = usual_columns(Annex::rivers)};
    header.is_implied = parse_count(normalize(row.cells.front())).has_value();
    const std::string text = join(row.cells, "");
    const bool says_nothing = count_role(meanings, Role::unknown) == header.columns.size() &&
                              !contains(text, "河川") && !contains(text, "観測");
    if (!header.is_implied && !says_nothing) {
        return named_header(row, meanings);
    }
    std::ranges::transform(header.columns, std::back_inserter(header.headings), heading_of);
    header.notices.push_back(
        {row.line, Phrase("annex_file.by_position", {{"expected", header_line(header.headings)}})});
    return header;
}

void AnnexPreamble::refuse_if_annex() const {
    if (!title_.claims_annex()) {
        return;
    }
    const Location where{name_, std::max(likest_.line, 1), 1};
    if (const auto annex = title_.annex()) {
        find_columns(*annex, likest_.cells, where); // says which column is missing
    }
    throw InputError(where, title_.mentions("別添") ? Phrase("annex_file.which_index")
                                                    : Phrase("annex_file.no_header"));
}

} // namespace kijun

// What stands above an annex's header: the title, whose 別紙 number says what the file is, and the
// date.
#pragma once

#include "kijun/formats/grid.h"
#include "kijun/model/annex/annex.h"

namespace kijun {

class AnnexTitle {
public:
    /// `name` is the file's.
    explicit AnnexTitle(std::string name) : name_(std::move(name)) {}

    void add(const Row& row);
    std::size_t rows() const { return lines_.size(); }

    /// Whether the rows say that the file is an annex, even if no header follows.
    bool claims_annex() const;
    bool mentions(std::string_view word) const;
    /// The title itself says 暫定, as against a comment below it.
    bool is_provisional() const;
    /// The annex that the title numbers. Throws InputError for a number that kijun does not know.
    std::optional<Annex> annex() const;
    /// Which of 別紙2 a file without a number is, where its name and the one level that the title
    /// mentions do not disagree. Otherwise throws InputError at `line`.
    Annex unnumbered_line_annex(int line) const;
    /// `as_of` dates a file that has no date. Throws InputError for none, or for two.
    Date date(std::optional<Date> as_of) const;

private:
    struct Line {
        int line = 0;
        /// Normalized.
        std::vector<std::string> cells;
        /// All of the cells, without spaces.
        std::string text;
    };

    std::string name_;
    std::vector<Line> lines_;
};

/// Whether a row with this first field is a comment.
bool is_annex_comment(std::string_view first_field);

/// The annex and the `<area>` that a name such as `1_1_<area>.csv` gives. JMA's names change, so
/// this is only a hint, for what the content leaves open.
struct AnnexFileName {
    Annex annex = Annex::surface;
    std::string set_name;
};
std::optional<AnnexFileName> parse_annex_file_name(std::string_view path);

} // namespace kijun

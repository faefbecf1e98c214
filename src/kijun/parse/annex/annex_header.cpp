#include "kijun/parse/annex/annex_header.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/parse/annex/annex_columns.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace kijun {
namespace {

using Role = AnnexColumn::Role;

constexpr std::size_t most_rows_above_header = 20;
constexpr std::size_t most_comments = 200;

/// The date with which `text` begins. Throws Error for a day that does not exist.
std::optional<Date> leading_date(std::string_view text) {
    if (const auto day = text.find("日"); day != std::string_view::npos) {
        if (const auto date = try_parse_date(text.substr(0, day + std::string_view("日").size()))) {
            return date;
        }
    }
    return try_parse_date(text.substr(0, text.find_first_not_of("0123456789RHrh./-")));
}

std::optional<Date> date_in(std::string_view text) {
    if (const auto label = text.find("更新日"); label != std::string_view::npos) {
        text.remove_prefix(label);
        consume(text, "更新日");
        consume(text, ":");
        return leading_date(text);
    }
    consume(text, "#");
    return text.ends_with("現在") ? leading_date(text) : std::nullopt;
}

/// The annexes of 別紙2 that a comment names, by number or else by warning.
void find_line_annexes(std::string_view text, bool by_number, std::set<Annex>& found) {
    for (const Annex annex : {Annex::landslide_5, Annex::landslide_4, Annex::landslide_2}) {
        const std::string_view level = line_warning(annex).substr(0, sizeof "レベル");
        if (by_number ? contains(text, annex_name(annex)) : contains(text, level)) {
            found.insert(annex);
        }
    }
}

} // namespace

bool is_annex_comment(std::string_view first_field) {
    first_field = trim(first_field);
    return first_field.starts_with('#') || first_field.starts_with("＃");
}

std::optional<AnnexFileName> parse_annex_file_name(std::string_view path) {
    const std::string name = normalize(path.substr(path.find_last_of("/\\") + 1));
    std::string_view rest = std::string_view(name).substr(0, name.rfind('.'));
    consume(rest, "別紙");
    if (rest.size() < 3 || (rest[1] != '_' && rest[1] != '-') ||
        (rest.size() > 3 && is_digit(rest[3]))) {
        return std::nullopt;
    }
    const auto annex = parse_annex(std::string{rest[0], '-', rest[2]});
    rest.remove_prefix(3);
    consume(rest, "_");
    return annex ? std::optional(AnnexFileName{*annex, std::string(rest)}) : std::nullopt;
}

AnnexPreamble::AnnexPreamble(std::string name, std::optional<Date> as_of)
    : name_(std::move(name)), as_of_(as_of) {}

bool AnnexPreamble::has_given_up() const {
    return other_rows_ > most_rows_above_header || comments_.size() > most_comments;
}

std::optional<AnnexHeader> AnnexPreamble::take(const Row& row) {
    const bool is_comment = !row.cells.empty() && is_annex_comment(row.cells.front());
    AnnexHeader header;
    std::optional<std::size_t> unknown;
    std::size_t known = 0;
    bool has_key = false;
    for (std::size_t i = 0; !is_comment && i < row.cells.size(); ++i) {
        const auto column = column_meaning(row.cells[i]);
        const Role role = header.columns.emplace_back(column.value_or(AnnexColumn())).role;
        unknown = unknown || column ? unknown : i;
        known += role == Role::none ? 0 : 1;
        has_key = has_key || role == Role::area || role == Role::mesh;
    }
    // One known heading alone is as likely a table of the user's own.
    if (!has_key || known < 2) {
        std::string text = without_spaces(normalize(join(row.cells, "")));
        if (!text.empty()) {
            comments_.push_back({row.line, std::move(text)});
            other_rows_ += is_comment ? 0 : 1;
            first_other_line_ = first_other_line_ > 0 || is_comment ? first_other_line_ : row.line;
        }
        return std::nullopt;
    }
    if (unknown) {
        throw InputError({name_, row.line, static_cast<int>(*unknown) + 1},
                         fmt::format("wrong header: no annex has a column '{}'",
                                     abbreviate(normalize(row.cells[*unknown]))));
    }
    while (header.columns.back().role == Role::none) {
        header.columns.pop_back();
    }
    header.headings = row.cells;
    header.annex = annex_of_columns(header, {name_, row.line});
    header.annex = has_lines(header.annex) ? line_annex(row.line) : header.annex;
    header.as_of = date();
    return header;
}

void AnnexPreamble::refuse_if_annex() const {
    const auto says = [this](std::string_view word) {
        return std::ranges::any_of(comments_, [word](const Comment& comment) {
            return comment.text.starts_with('#') && contains(comment.text, word);
        });
    };
    // A note in Markdown may well have both words in its headings.
    const bool is_prose = name_.ends_with(".md");
    if (says("更新日") && !is_prose && (says("別紙") || parse_annex_file_name(name_))) {
        throw InputError({name_, std::max(first_other_line_, 1), 1},
                         "wrong header: an annex needs a row of headings that begins "
                         "二次細分区域コード, 格子番号");
    }
}

Date AnnexPreamble::date() const {
    for (const Comment& comment : comments_) {
        std::optional<Date> date;
        try {
            date = date_in(comment.text);
        } catch (const Error& error) {
            throw InputError({name_, comment.line}, error.what());
        }
        if (date && as_of_ && *date != *as_of_) {
            throw InputError({name_, comment.line},
                             fmt::format("the annex is dated {}, but --as-of says {}",
                                         to_string(*date), to_string(*as_of_)));
        }
        if (date) {
            return *date;
        }
    }
    if (!as_of_) {
        throw InputError({name_, 1}, "the annex has no date: no line above its header reads like "
                                     "'#更新日:令和8年5月28日'; --as-of gives it one");
    }
    return *as_of_;
}

Annex AnnexPreamble::line_annex(int line) const {
    std::set<Annex> named;
    for (const bool by_number : {true, false}) {
        if (named.empty()) {
            for (const Comment& comment : comments_) {
                find_line_annexes(comment.text, by_number, named);
            }
        }
    }
    const auto file = parse_annex_file_name(name_);
    if (file && has_lines(file->annex)) {
        if (named.empty() || named.contains(file->annex)) {
            return file->annex;
        }
        throw InputError({name_, comments_.front().line},
                         fmt::format("the file's name says 別紙{} and its comment says 別紙{}; "
                                     "correct the one that is wrong",
                                     to_string(file->annex), to_string(*named.begin())));
    }
    if (named.size() != 1) {
        throw InputError(
            {name_, line},
            "別紙2-1, 2-2 and 2-3 have the same header, and neither a comment line nor "
            "the file's name says which this is; name it 2_1_….csv, 2_2_….csv or "
            "2_3_….csv");
    }
    return *named.begin();
}

} // namespace kijun

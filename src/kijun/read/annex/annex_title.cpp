#include "kijun/read/annex/annex_title.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/os/files.h"

#include <algorithm>
#include <set>

namespace kijun {
namespace {

constexpr std::size_t longest_title_date = 56;

/// The longest date with which `text` begins. Throws Error for a day that does not exist.
std::optional<Date> leading_date(std::string_view text) {
    for (std::size_t size = std::min(text.size(), longest_title_date); size > 0; --size) {
        const std::string_view front = text.substr(0, size);
        const bool ends_number =
            is_digit(front.back()) && (size == text.size() || !is_digit(text[size]));
        if (const auto date =
                ends_number || front.ends_with("日") ? try_parse_date(front) : std::nullopt) {
            return date;
        }
    }
    return std::nullopt;
}

std::optional<Date> date_of_update(std::string_view text) {
    text.remove_prefix(std::min(text.find("更新日"), text.size()));
    if (!consume(text, "更新日")) {
        return std::nullopt;
    }
    consume(text, ":");
    return leading_date(text);
}

/// `令和5年3月9日現在`, alone or at the end of a title.
std::optional<Date> date_of_currency(std::string_view text) {
    consume(text, "#");
    if (!consume_back(text, "現在") && !consume_back(text, "現在)")) {
        return std::nullopt;
    }
    for (std::size_t at = text.size() - std::min(text.size(), longest_title_date); at < text.size();
         ++at) {
        const bool begins_letter = (static_cast<unsigned char>(text[at]) & 0xC0U) != 0x80U;
        const bool is_in_number = at > 0 && is_digit(text[at - 1]) && is_digit(text[at]);
        if (const auto date =
                begins_letter && !is_in_number ? try_parse_date(text.substr(at)) : std::nullopt) {
            return date;
        }
    }
    return std::nullopt;
}

std::string_view take_title_digits(std::string_view& text) {
    text = trim(text);
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    text = trim(text.substr(digits.size()));
    return digits;
}

/// `2-2` for `(別紙2-2)…`, with `opening` before it; empty if the text has no number.
std::string number_after(std::string_view text, std::string_view opening) {
    for (auto at = text.find(opening); at != std::string_view::npos; at = text.find(opening)) {
        text.remove_prefix(at + opening.size());
        std::string number(take_title_digits(text));
        if (number.empty()) {
            continue;
        }
        for (const std::string_view hyphen : {"-", "ー", "_", "の"}) {
            if (std::string_view rest = text; consume(rest, hyphen)) {
                const std::string_view second = take_title_digits(rest);
                number += second.empty() ? "" : "-" + std::string(second);
            }
        }
        return number;
    }
    return {};
}

bool is_title_of_annex(std::string_view text) {
    const bool is_comment = consume(text, "#");
    if (consume(text, "件名") || (is_comment && contains(text, "更新日"))) {
        return contains(text, "別紙");
    }
    consume(text, "(");
    return (text.starts_with("別添") && contains(text, "雨量指数基準値")) ||
           (text.starts_with("別紙3") && contains(text, "河川予報区名及び基準観測所名"));
}

} // namespace

void AnnexTitle::add(const Row& row) {
    Line line{row.line};
    for (const std::string& cell : row.cells) {
        line.text += without_spaces(line.cells.emplace_back(normalize(cell)));
    }
    lines_.push_back(std::move(line));
}

bool AnnexTitle::mentions(std::string_view word) const {
    return std::ranges::any_of(lines_, [word](const Line& l) { return contains(l.text, word); });
}

bool AnnexTitle::is_provisional() const {
    const auto title = std::ranges::find_if(lines_, [](const Line& line) {
        return contains(line.text, "別紙") || contains(line.text, "別添");
    });
    const auto end = title == lines_.end() ? title : title + 1;
    return std::any_of(lines_.begin(), end,
                       [](const Line& line) { return contains(line.text, "暫定"); });
}

bool AnnexTitle::claims_annex() const {
    const auto comments_on = [this](std::string_view word) {
        return std::ranges::any_of(lines_, [word](const Line& line) {
            return line.text.starts_with('#') && contains(line.text, word);
        });
    };
    // A note in Markdown may well have such words in its headings.
    return !name_.ends_with(".md") &&
           (std::ranges::any_of(lines_, is_title_of_annex, &Line::text) ||
            (comments_on("更新日") && (comments_on("別紙") || parse_annex_file_name(name_))));
}

std::optional<Annex> AnnexTitle::annex() const {
    // A title may refer to another annex; its own number is the one in parentheses.
    for (const std::string_view opening : {"(別紙", "別紙"}) {
        for (const Line& line : lines_) {
            const std::string number = number_after(join(line.cells, ","), opening);
            if (const auto annex = parse_annex(number)) {
                return annex;
            }
            if (!number.empty() && number != "1" && number != "2") {
                throw InputError({name_, line.line},
                                 Phrase("annex_file.unknown_number", {{"number", number}}));
            }
        }
    }
    if (mentions("別添") && mentions("土壌雨量指数基準") && !mentions("レベル")) {
        return Annex::soil;
    }
    return std::nullopt;
}

Annex AnnexTitle::unnumbered_line_annex(int line) const {
    std::set<Annex> named;
    for (const Annex annex : {Annex::landslide_5, Annex::landslide_4, Annex::landslide_2}) {
        if (mentions(line_warning(annex).substr(0, sizeof "レベル"))) {
            named.insert(annex);
        }
    }
    const auto file = parse_annex_file_name(name_);
    if (file && has_lines(file->annex) && named.size() == 1 && !named.contains(file->annex)) {
        throw InputError(
            {name_, lines_.front().line},
            Phrase("annex_file.name_against_level",
                   {{"named", to_string(file->annex)}, {"titled", to_string(*named.begin())}}));
    }
    if (file && has_lines(file->annex)) {
        named.insert(file->annex);
    }
    if (named.size() != 1) {
        throw InputError({name_, line}, Phrase("annex_file.which_line"));
    }
    return *named.begin();
}

Date AnnexTitle::date(std::optional<Date> as_of) const {
    // It may bear the date of the normal values that it was worked out from.
    if (as_of && is_provisional()) {
        return *as_of;
    }
    for (const Line& line : lines_) {
        std::optional<Date> date;
        try {
            date = date_of_update(line.text);
            for (auto cell = line.cells.begin(); !date && cell != line.cells.end(); ++cell) {
                date = date_of_currency(without_spaces(*cell));
            }
            date = date ? date : date_of_currency(line.text);
        } catch (const Error& error) {
            throw InputError({name_, line.line}, error.phrase());
        }
        if (date && as_of && *date != *as_of) {
            throw InputError({name_, line.line},
                             Phrase("annex_file.other_date",
                                    {{"date", to_string(*date)}, {"given", to_string(*as_of)}}));
        }
        if (date) {
            return *date;
        }
    }
    if (!as_of) {
        throw InputError({name_, 1}, Phrase("annex_file.no_date"));
    }
    return *as_of;
}

bool is_annex_comment(std::string_view first_field) {
    first_field = trim(first_field);
    return first_field.starts_with('#') || first_field.starts_with("＃");
}

std::optional<AnnexFileName> parse_annex_file_name(std::string_view path) {
    const std::string name = normalize(file_name_of(path));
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

} // namespace kijun

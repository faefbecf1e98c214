#include "kijun/read/annex/annex_fields.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"

#include <algorithm>

namespace kijun {
namespace {

constexpr std::size_t most_remembered_fields = 20'000;
constexpr std::size_t most_missing_marks = 8;
constexpr std::size_t most_value_digits = 9;
constexpr std::size_t most_decimals = 4;

std::optional<int> plain_digits(std::string_view text, std::size_t least, std::size_t most) {
    if (text.size() < least || text.size() > most) {
        return std::nullopt;
    }
    int number = 0;
    for (const char c : text) {
        if (!is_digit(c)) {
            return std::nullopt;
        }
        number = number * 10 + (c - '0');
    }
    return number;
}

/// Spreadsheets and data frames write a whole number as `136.0`.
std::string_view without_trailing_zeros(std::string_view number) {
    if (contains(number, ".")) {
        number = number.substr(0, number.find_last_not_of('0') + 1);
        consume_back(number, ".");
    }
    return number;
}

/// `1234.5` for `1,234.5`. Commas in other places stay.
std::string without_groups(std::string_view number) {
    const auto groups = split(number.substr(0, number.find('.')), ",");
    const bool is_grouped =
        plain_digits(groups.front(), 1, 3).value_or(0) > 0 &&
        std::all_of(groups.begin() + 1, groups.end(), [](auto group) { return group.size() == 3; });
    return is_grouped ? replace_all(number, ",", "") : std::string(number);
}

} // namespace

AnnexFields::AnnexFields(const AnnexHeader& header, std::string name, Encoding encoding,
                         char delimiter)
    : header_(header), name_(std::move(name)), decoder_(encoding),
      has_comma_groups_(delimiter != ';') {}

void AnnexFields::refuse(std::size_t column, const Phrase& fault) {
    const std::string heading =
        column < header_.headings.size() ? abbreviate(normalize(header_.headings[column])) : "";
    throw InputError(
        {name_, line_, static_cast<int>(column) + 1},
        Phrase("annex_file.field", {{"text", abbreviate(text(column))},
                                    {"column", std::to_string(column + 1)},
                                    {"heading", heading.empty() ? "" : " (" + heading + ")"},
                                    {"fault", fault}}));
}

void AnnexFields::set_row(std::span<const std::string_view> fields, int line) {
    fields_ = fields;
    line_ = line;
    const std::size_t width = header_.least_fields;
    if (fields.size() < width) {
        throw InputError({name_, line, static_cast<int>(fields.size()) + 1},
                         Phrase("annex_file.short_row",
                                {{"count", fields.size()},
                                 {"width", width},
                                 {"heading", normalize(header_.headings[fields.size()])}}));
    }
    for (std::size_t i = 0; i < fields.size(); ++i) {
        const bool has_heading =
            i < header_.columns.size() && header_.columns[i].role != AnnexColumn::Role::none;
        if (!has_heading && !fields[i].empty() && !text(i).empty()) {
            refuse(i, Phrase("annex_file.no_heading"));
        }
    }
}

const std::string& AnnexFields::normalized(std::string_view field, std::size_t column) {
    if (const auto known = normalized_.find(field); known != normalized_.end()) {
        return known->second;
    }
    if (normalized_.size() > most_remembered_fields) {
        normalized_.clear();
    }
    const Location where{name_, line_, static_cast<int>(column) + 1};
    return normalized_.emplace(field, normalize(decoder_.decode(field, where))).first->second;
}

std::string AnnexFields::name(std::size_t column) {
    std::string written = text(column);
    if (contains(written, "~~")) {
        refuse(column, Phrase("annex_file.struck_out"));
    }
    return written == "-" || written == "-1" ? std::string() : std::move(written);
}

bool AnnexFields::is_comment(std::string_view first_field) {
    return !first_field.empty() && !is_digit(first_field.front()) &&
           is_annex_comment(decoder_.decode_lossy(first_field));
}

std::optional<int> AnnexFields::code(std::size_t column, std::size_t least, std::size_t most) {
    if (const auto number = plain_digits(fields_[column], least, most)) {
        return number;
    }
    const std::string digits = without_spaces(text(column));
    std::string_view rest = digits;
    // The two ways in which a spreadsheet is told to keep a leading zero.
    if (rest.size() > 2 && rest.ends_with('"') && consume(rest, "=\"")) {
        rest.remove_suffix(1);
    }
    consume(rest, "'");
    return plain_digits(without_trailing_zeros(without_groups(rest)), least, most);
}

int AnnexFields::area_code(std::size_t column) {
    const auto number = code(column, 6, 7);
    if (!number) {
        refuse(column, Phrase("annex_file.bad_area"));
    }
    return *number;
}

Mesh AnnexFields::mesh(std::size_t column) {
    const Mesh found{code(column, 8, 8).value_or(0)};
    if (!is_valid(found)) {
        refuse(column, Phrase("annex_file.bad_mesh"));
    }
    return found;
}

int AnnexFields::river_code(std::size_t column) {
    const auto number = code(column, 1, 8);
    if (!number) {
        refuse(column, Phrase("annex_file.bad_river"));
    }
    return *number;
}

std::int64_t AnnexFields::value(std::size_t column) {
    const std::string_view field = fields_[column];
    // The country has 170 million values, and nearly all are plain whole numbers.
    std::int64_t plain = 0;
    std::size_t digits = 0;
    for (; digits < std::min(field.size(), most_value_digits) && is_digit(field[digits]);
         ++digits) {
        plain = plain * 10 + (field[digits] - '0');
    }
    return digits > 0 && digits == field.size() ? plain * finest_scale : written_value(column);
}

std::int64_t AnnexFields::written_value(std::size_t column) {
    const std::string_view field = fields_[column];
    if (std::ranges::find(missing_marks_, field) != missing_marks_.end()) {
        return -1;
    }
    const std::string written = has_comma_groups_ ? without_groups(text(column)) : text(column);
    if (written.empty()) {
        refuse(column, Phrase("annex_file.empty_value"));
    }
    const std::string_view number = without_trailing_zeros(written);
    if (number == "-1" || written == "-") {
        if (missing_marks_.size() < most_missing_marks) {
            missing_marks_.emplace_back(field);
        }
        return -1;
    }
    const std::size_t point = std::min(number.find('.'), number.size());
    std::string decimals(number.substr(std::min(point + 1, number.size())));
    decimals.resize(std::max(decimals.size(), most_decimals), '0');
    const auto whole = plain_digits(number.substr(0, point), 1, most_value_digits);
    const auto part = plain_digits(decimals, most_decimals, most_decimals);
    if (whole && part) {
        return std::int64_t{*whole} * finest_scale + *part;
    }
    refuse(column, !parse_number(written)     ? Phrase("annex_file.bad_number")
                   : written.starts_with('-') ? Phrase("annex_file.negative")
                                              : Phrase("annex_file.long_number"));
}

} // namespace kijun

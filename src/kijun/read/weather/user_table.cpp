#include "kijun/read/weather/user_table.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/decode.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/limits.h"
#include "kijun/formats/zip/zip.h"
#include "kijun/read/weather/input.h"

#include <algorithm>

namespace kijun {
namespace {

/// Titles and notes are a few lines; a file that goes on longer without a header has none.
constexpr std::size_t most_rows_above = 50;

constexpr std::string_view no_value_words[] = {"",     "-",   "--", "na", "n/a",  "#n/a", "nan",
                                               "null", "///", "×",  "x",  "欠測", "#"};

std::string table_text(std::string_view bytes, const std::string& name) {
    limits::file_bytes.check(bytes.size(), name);
    if (!is_text(bytes)) {
        throw InputError({name}, is_zip(bytes) ? Phrase("weather.not_text")
                                               : with_encoding(Phrase("weather.not_text"), bytes));
    }
    return decode(bytes, name);
}

} // namespace

UserTable::UserTable(std::string_view bytes, const std::string& name,
                     const std::function<bool(const std::string&)>& is_key, const Phrase& expected)
    : name_(name), short_file_(bytes.size() < short_text_bytes ? bytes : std::string_view()),
      text_(table_text(bytes, name)), records_(text_, detect_delimiter(text_), name) {
    while (above_.size() < most_rows_above && records_.next()) {
        if (records_.is_blank()) {
            continue;
        }
        Cells cells;
        for (const std::string_view field : records_.fields()) {
            cells.push_back(normalize(field));
        }
        if (std::ranges::any_of(
                cells, [&](const std::string& cell) { return is_key(split_heading(cell).name); })) {
            header_ = std::move(cells);
            header_line_ = records_.raw();
            return;
        }
        above_.push_back(std::move(cells));
    }
    throw InputError({name},
                     with_encoding(Phrase("weather.no_header", {{"expected", expected}}), bytes));
}

std::size_t UserTable::most_rows() const {
    const auto feeds = std::ranges::count(text_, '\n');
    return static_cast<std::size_t>(feeds > 0 ? feeds : std::ranges::count(text_, '\r'));
}

bool UserTable::next(Hashed hashed) {
    while (records_.next()) {
        // A spreadsheet's #REF! in the first column is a fault, not a comment.
        const std::string_view first = cell(0);
        const bool is_comment =
            first.starts_with('#') && !first.ends_with('!') && !first.ends_with('?') &&
            first != "#N/A" && !first.starts_with("###") &&
            (hashed == Hashed::comment ||
             std::ranges::all_of(fields().subspan(1),
                                 [](std::string_view field) { return trim(field).empty(); }));
        if (records_.is_blank() || is_comment || records_.raw() == header_line_) {
            continue;
        }
        for (std::size_t column = header_.size(); column < fields().size(); ++column) {
            if (!cell(column).empty()) {
                fail(column, Phrase("weather.long_row", {{"count", header_.size()}}));
            }
        }
        return true;
    }
    return false;
}

std::string_view UserTable::cell(std::size_t column) const {
    return column < fields().size() ? trim(records_.fields()[column]) : std::string_view();
}

Phrase UserTable::explained(const Phrase& cause) const {
    return with_encoding(cause, short_file_);
}

void UserTable::fail(std::size_t column, const Phrase& cause) const {
    throw InputError({name_, line(), static_cast<int>(column) + 1}, explained(cause));
}

std::string code_text(std::string_view cell) {
    std::string text = without_spaces(normalize(cell));
    text.resize(text.size() - (text.ends_with(".0") ? 2 : 0));
    return text;
}

bool is_no_value(std::string_view cell) {
    return cell.empty() || (!is_digit(cell.back()) &&
                            std::ranges::count(no_value_words, ascii_lower(normalize(cell))) > 0);
}

} // namespace kijun

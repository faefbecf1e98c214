// The fields of an annex's rows. Plain digits are read where they lie; only what is written in any
// other way is decoded and normalized.
#pragma once

#include "kijun/base/strings.h"
#include "kijun/base/unicode/decode.h"
#include "kijun/read/annex/annex_header.h"

#include <cstdint>

namespace kijun {

/// Each function throws InputError, with the line and the column, for a field that does not fit.
class AnnexFields {
public:
    /// `header` must outlive this.
    AnnexFields(const AnnexHeader& header, std::string name, Encoding encoding, char delimiter);

    /// Makes `fields` the row that the other functions read. Refuses a short or a long one.
    void set_row(std::span<const std::string_view> fields, int line);

    int area_code(std::size_t column);
    Mesh mesh(std::size_t column);
    int river_code(std::size_t column);
    /// The value times finest_scale, or -1 where it is missing.
    std::int64_t value(std::size_t column);
    /// Normalized. Valid until the next call of any function.
    const std::string& text(std::size_t column) { return normalized(fields_[column], column); }

    /// The name of a river or a place; empty for the marks of a missing value.
    std::string name(std::size_t column);

    bool is_comment(std::string_view first_field);

    [[noreturn]] void refuse(std::size_t column, const Phrase& fault);

private:
    /// value() of a field that is more than digits.
    std::int64_t written_value(std::size_t column);
    const std::string& normalized(std::string_view field, std::size_t column);
    std::optional<int> code(std::size_t column, std::size_t least, std::size_t most);

    const AnnexHeader& header_;
    std::string name_;
    Decoder decoder_;
    /// A file that is parted by semicolons is from where the comma is the decimal point.
    bool has_comma_groups_;
    std::span<const std::string_view> fields_;
    int line_ = 0;
    StringMap<std::string> normalized_;
    /// The spellings of a missing value that have been seen, in the file's own bytes.
    std::vector<std::string> missing_marks_;
};

} // namespace kijun

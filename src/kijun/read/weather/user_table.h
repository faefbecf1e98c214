// A CSV or TSV file of weather values, row by row, in any encoding and as a spreadsheet may have
// saved it. It passes over what is not data, and gives every fault its file, line and column.
#pragma once

#include "kijun/base/error.h"
#include "kijun/formats/text/delimited.h"

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

class UserTable {
public:
    using Cells = std::vector<std::string>;

    /// Moves to the first row with a cell of which `is_key` holds, given the name in its heading.
    /// Throws InputError, saying that it expected `expected`, if there is no such row.
    UserTable(std::string_view bytes, const std::string& name,
              const std::function<bool(const std::string&)>& is_key, const Phrase& expected);
    UserTable(const UserTable&) = delete;
    UserTable& operator=(const UserTable&) = delete;

    /// Normalized, like the rows above it, which come without the empty ones.
    const Cells& header() const { return header_; }
    const std::vector<Cells>& above() const { return above_; }
    /// At most this many rows follow.
    std::size_t most_rows() const;

    /// What a row that begins with `#` is if it has further cells: `#1` may be a place's name.
    enum class Hashed { comment, data };
    /// Moves to the next row that is not empty, a `#` comment or the header again.
    /// Throws InputError for a row with more values than the header has columns.
    bool next(Hashed hashed = Hashed::comment);
    /// Trimmed, and empty past the end of a short row.
    std::string_view cell(std::size_t column) const;
    std::span<const std::string_view> fields() const { return records_.fields(); }
    int line() const { return records_.line(); }
    const std::string& name() const { return name_; }
    /// A reader of the rows after this one, which leaves this table where it is.
    RecordReader look_ahead() const { return records_; }

    /// With the encoding that the file was read in, if it is so short that this may be the fault.
    Phrase explained(const Phrase& cause) const;
    [[noreturn]] void fail(std::size_t column, const Phrase& cause) const;

    /// What `read` returns; an Error from it gets the place of this row and `column`.
    template <typename Read>
    auto at(std::size_t column, const Read& read) const {
        try {
            return read();
        } catch (const Error& error) {
            fail(column, error.phrase());
        }
    }

private:
    std::string name_;
    std::string short_file_;
    std::string text_;
    RecordReader records_;
    std::string_view header_line_;
    Cells header_;
    std::vector<Cells> above_;
};

/// A code without spaces, and without the `.0` that a script gives a column with empty fields.
std::string code_text(std::string_view cell);

/// Whether a cell says that there is no value: empty, `-`, `NA`, `///`, `×`, `欠測`.
bool is_no_value(std::string_view cell);

} // namespace kijun

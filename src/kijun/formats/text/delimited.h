// Splits CSV and TSV into records, one at a time and without copying. It works on UTF-8, and on
// CP932 and EUC-JP that have not been decoded, whose characters never hold a delimiter's byte.
#pragma once

#include <deque>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

/// Tab, comma or semicolon: whichever most of the first lines hold. Comma if they hold none.
char detect_delimiter(std::string_view text);

/// Lines end in LF, CRLF or CR. A field in double quotes may hold delimiters, line breaks and
/// doubled quotes. A quote anywhere else is text.
class RecordReader {
public:
    /// `text` must outlive the reader. `name` is for messages.
    RecordReader(std::string_view text, char delimiter, std::string name);

    /// Moves to the next record, and is false at the end. An empty line is one empty field.
    /// Throws InputError for a quote that is never closed, and for too many or too long fields.
    bool next();

    /// Not trimmed. Valid until the next call of next().
    std::span<const std::string_view> fields() const { return fields_; }
    /// Whether every field is empty or white space.
    bool is_blank() const;
    /// The line on which the record begins, from 1.
    int line() const { return line_; }
    /// The record as it stands in the text, without its line end.
    std::string_view raw() const { return raw_; }
    /// False for a last record that has no line end, which may have been cut off.
    bool is_terminated() const { return is_terminated_; }

private:
    const char* take_quoted(const char* quote);

    const char* at_;
    const char* end_;
    char delimiter_;
    std::string name_;
    int line_ = 0;
    int next_line_ = 1;
    bool is_terminated_ = true;
    std::string_view raw_;
    std::vector<std::string_view> fields_;
    std::deque<std::string> unescaped_;
};

} // namespace kijun

// Rows of 別紙2 that are written in the plainest way, as nearly all bytes of a national import are.
// Neighbouring meshes often have the same line, which is then read only once.
#pragma once

#include "kijun/read/annex/annex_columns.h"

#include <unordered_map>

namespace kijun {

class PlainLineReader {
public:
    PlainLineReader(const std::vector<AnnexColumn>& columns, char delimiter);

    struct PlainRow {
        int area_code = 0;
        /// In the file's own bytes.
        std::string_view area_name;
        Mesh mesh;
        /// Valid until the next row is taken.
        const LandslideLine* line = nullptr;
    };

    /// Takes a row off the front of `text`, or gives nothing and leaves it there. `text` must
    /// outlive the reader. `marks` are the spellings of a missing value.
    std::optional<PlainRow> take(std::string_view& text, const std::vector<std::string>& marks);

private:
    /// These give the place after what they have read, or null.
    const char* take_keys(const char* at, PlainRow& row) const;
    const char* take_values(const char* at, const char* end, const std::vector<std::string>& marks,
                            ScaledLine& values) const;

    /// The columns before the values; none unless the values come last and in order.
    std::vector<AnnexColumn::Role> keys_;
    char delimiter_;
    /// By the text of their values.
    std::unordered_map<std::string_view, LandslideLine> lines_;
    std::string_view last_text_;
    const LandslideLine* last_line_ = nullptr;
};

} // namespace kijun

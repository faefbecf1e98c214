#include "kijun/ingest/kept_rows.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/formats/text/delimited.h"

namespace kijun {
namespace {

/// Opens a grid, whose other records each begin with their line.
constexpr std::string_view kept_grid_word = "kijun rows";
constexpr std::string_view may_be_cut_word = "may be cut";

void keep_field(std::string_view text, std::string& kept) {
    kept.append(",\"").append(replace_all(text, "\"", "\"\"")).push_back('"');
}

} // namespace

void keep_rows(const Grid& grid, std::string& kept) {
    kept += kept_grid_word;
    keep_field(grid.name, kept);
    keep_field(grid.may_be_cut ? may_be_cut_word : "", kept);
    for (const Row& row : grid.rows) {
        kept.append("\n").append(std::to_string(row.line));
        for (const std::string& cell : row.cells) {
            keep_field(cell, kept);
        }
    }
    kept += '\n';
}

bool is_kept_rows(std::string_view bytes) {
    return consume(bytes, kept_grid_word) && bytes.starts_with(",\"");
}

std::vector<Grid> read_kept_rows(std::string_view kept, const std::string& name) {
    std::vector<Grid> grids;
    for (RecordReader records(kept, ',', name); records.next();) {
        const auto fields = records.fields();
        if (fields.front() == kept_grid_word && fields.size() == 3) {
            grids.push_back(
                {.name = std::string(fields[1]), .may_be_cut = fields[2] == may_be_cut_word});
        } else if (const auto line = parse_count(fields.front()); line && !grids.empty()) {
            grids.back().rows.push_back(
                {*line, std::vector<std::string>(fields.begin() + 1, fields.end())});
        }
    }
    return grids;
}

bool quotes_hidden_text(const Notice& notice) {
    // Each such message has a code like `formats.xlsx.hidden_row`.
    return contains(notice.cause.code(), ".hidden_");
}

std::vector<Notice> kept_notices(std::vector<Notice> notices) {
    for (Notice& notice : notices) {
        if (quotes_hidden_text(notice)) {
            notice = Notice{notice.kind, notice.source_line, Phrase("sheet.left_out")};
        }
    }
    return notices;
}

} // namespace kijun

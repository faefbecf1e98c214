#include "kijun/read/annex/annex_file.h"

#include "kijun/base/strings.h"
#include "kijun/formats/text/delimited.h"
#include "kijun/read/annex/annex_builder.h"
#include "kijun/read/annex/tide_area_file.h"

#include <algorithm>

namespace kijun {
namespace {

/// The header is looked for in this much of a file.
constexpr std::size_t head_bytes = 64 * std::size_t{1024};

/// Spares each sheet of an import the search for an encoding and a header: it is UTF-8, as the
/// word 警報 shows, and has a sheet's word or none of an annex's.
bool cannot_be_annex(std::string_view head) {
    const auto has = [head](std::string_view word) { return contains(head, word); };
    // A sheet's river row ends in 観測所名 too, but no annex speaks of wind.
    return has("警報") && (has("平均風速") || !(has("二次") || has("格子番") || has("更新日") ||
                                                has("メッシュ") || has("別添") || has("観測所名")));
}

AnnexFile finish(AnnexBuilder& builder, const std::string& name, int header_line) {
    AnnexFile file = builder.finish();
    if (file.areas.empty() && file.annex != Annex::surface_scope &&
        file.annex != Annex::runoff_scope) {
        throw InputError({name, header_line}, Phrase("annex_file.no_rows"));
    }
    return file;
}

/// The header, with `reader` left on it.
std::optional<AnnexHeader> find_header(RecordReader& reader, Encoding encoding,
                                       AnnexPreamble preamble, const char* head_end) {
    Decoder decoder(encoding);
    while (!preamble.has_given_up()) {
        try {
            if (!reader.next() || reader.raw().data() > head_end) {
                break;
            }
        } catch (const InputError&) {
            break; // not delimited text at all
        }
        Row row{reader.line()};
        for (const std::string_view field : reader.fields()) {
            row.cells.push_back(decoder.decode_lossy(field));
        }
        if (auto header = preamble.take(row)) {
            return header;
        }
    }
    preamble.refuse_if_annex();
    return std::nullopt;
}

std::optional<AnnexFile> read_text(std::string_view text, Encoding encoding,
                                   const std::string& name, std::optional<Date> as_of) {
    const std::string_view head = text.substr(0, head_bytes);
    const bool has_end_mark = text.ends_with('\x1A');
    if (has_end_mark) {
        text.remove_suffix(1);
    }
    const char delimiter = detect_delimiter(text);
    RecordReader reader(text, delimiter, name);
    auto header = find_header(reader, encoding, {name, as_of}, head.data() + head.size());
    if (!header) {
        return std::nullopt;
    }
    const int header_line = reader.line();
    const bool has_half_line_end = text.ends_with('\r') && contains(head, "\r\n");
    const bool is_implied = header->is_implied;
    AnnexBuilder builder(std::move(*header), name, encoding, delimiter);
    for (bool has_row = is_implied || reader.next(); has_row; has_row = reader.next()) {
        const std::string_view raw = reader.raw();
        const bool is_open = reader.is_terminated()
                                 ? has_half_line_end && raw.data() + raw.size() == &text.back()
                                 : !raw.ends_with('"');
        if (builder.add(reader.fields(), reader.line()) && is_open && !has_end_mark) {
            builder.check_uncut(reader.fields().size(), reader.line());
        }
    }
    return finish(builder, name, header_line);
}

} // namespace

std::optional<AnnexFile> read_annex(std::string_view bytes, const std::string& name,
                                    std::optional<Date> as_of) {
    if (bytes.empty() || bytes.starts_with("%PDF-") ||
        cannot_be_annex(bytes.substr(0, head_bytes)) || !is_text(bytes)) {
        return std::nullopt;
    }
    if (auto tides = read_tide_areas(bytes, name, as_of)) {
        return tides;
    }
    const Encoding encoding = detect_encoding(bytes);
    return keeps_ascii(encoding) ? read_text(without_bom(bytes), encoding, name, as_of)
                                 : read_text(decode(bytes, name), Encoding::utf8, name, as_of);
}

std::optional<AnnexFile> read_annex(const Grid& grid, std::optional<Date> as_of) {
    AnnexPreamble preamble(grid.name, as_of);
    for (auto row = grid.rows.begin(); row != grid.rows.end() && !preamble.has_given_up(); ++row) {
        auto header = preamble.take(*row);
        if (!header) {
            continue;
        }
        for (const GridWarning& warning : grid.warnings) {
            if (warning.line > row->line && warning.cause.code() == "formats.xlsx.hidden_row") {
                throw InputError({grid.name, warning.line}, Phrase("annex_file.hidden_row"));
            }
        }
        const int header_line = row->line;
        // A worksheet leaves out the empty cells at a row's end.
        const std::size_t least = header->columns.size();
        row += header->is_implied ? 0 : 1;
        AnnexBuilder builder(std::move(*header), grid.name, Encoding::utf8, ',');
        std::vector<std::string_view> fields;
        for (; row != grid.rows.end(); ++row) {
            fields.assign(row->cells.begin(), row->cells.end());
            fields.resize(std::max(fields.size(), least));
            if (builder.add(fields, row->line) && grid.may_be_cut && row + 1 == grid.rows.end()) {
                builder.check_uncut(row->cells.size(), row->line);
            }
        }
        AnnexFile file = finish(builder, grid.name, header_line);
        file.notices.insert(file.notices.end(), grid.warnings.begin(), grid.warnings.end());
        return file;
    }
    preamble.refuse_if_annex();
    return std::nullopt;
}

} // namespace kijun

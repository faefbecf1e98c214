#include "kijun/ingest/parsed_file.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/decode.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/words.h"
#include "kijun/formats/document.h"
#include "kijun/formats/pdf/pdf.h"
#include "kijun/formats/zip/archive.h"
#include "kijun/formats/zip/zip.h"
#include "kijun/ingest/inputs.h"
#include "kijun/ingest/kept_rows.h"
#include "kijun/model/sheet/sameness.h"
#include "kijun/os/files.h"
#include "kijun/read/annex/annex_title.h"
#include "kijun/read/annex/area_table_file.h"
#include "kijun/read/sheet/corrections_file.h"

#include <algorithm>

namespace kijun {
namespace {

bool has_unparsed(const Sheet& sheet) {
    return std::ranges::any_of(sheet.criteria, [](const Criterion& criterion) {
        return criterion.rule->status() == Status::unparsed;
    });
}

/// Worksheets of corrections add up, as the rows of one do.
void add_corrections(std::vector<Correction>& all, std::vector<Correction> more, const Grid& grid) {
    StringMap<std::string> wordings;
    for (const Correction& earlier : all) {
        wordings.emplace(wording_key(earlier.text), earlier.wording);
    }
    for (Correction& correction : more) {
        const auto earlier = wordings.find(wording_key(correction.text));
        if (earlier != wordings.end() && earlier->second != correction.wording) {
            throw InputError({grid.name}, Phrase("import.two_wordings",
                                                 {{"text", abbreviate(correction.text)}}));
        }
        all.push_back(std::move(correction));
    }
}

/// Its phrase has the place already.
class RefusalWithRemarks : public Error {
public:
    using Error::Error;
};

/// A refused file shows no warnings, yet a hidden column or a struck date is often its very cause.
std::vector<Sheet> sheets_in_grid(const Grid& grid, SheetReader& reader) {
    try {
        return reader.read(grid);
    } catch (const InputError& error) {
        if (grid.warnings.empty()) {
            throw;
        }
        constexpr std::size_t most_shown = 3;
        std::vector<Phrase> remarks;
        for (const GridWarning& warning : grid.warnings) {
            if (remarks.size() < most_shown) {
                remarks.push_back(located({grid.name, warning.line}, warning.cause));
            }
        }
        throw RefusalWithRemarks(
            Phrase("import.refused_with_remarks",
                   {{"refusal", error.phrase()}, {"remarks", Phrase::joined(remarks)}}));
    }
}

void read_grids(ParsedFile& file, std::string& bytes, SheetReader& reader,
                std::optional<Date> as_of) {
    SheetFile content;
    std::string kept;
    bool has_corrections = false;
    for (const Grid& grid : read_document(bytes, file.name)) {
        if (std::vector<Sheet> found = sheets_in_grid(grid, reader); !found.empty()) {
            std::ranges::move(found, std::back_inserter(content.sheets));
            keep_rows(grid, kept);
        } else if (auto corrections = read_corrections(grid)) {
            add_corrections(content.corrections, std::move(*corrections), grid);
            has_corrections = true;
        } else if (auto annex = read_annex(grid, as_of)) {
            content.annexes.files.push_back(std::move(*annex));
        }
    }
    const bool has_annexes = !content.annexes.files.empty();
    if (has_annexes) {
        content.annexes.sha256 = sha256_of(bytes);
    }
    if (content.sheets.empty() && !(has_annexes && has_corrections)) {
        if (has_annexes) {
            file.content = std::move(content.annexes);
        } else if (has_corrections) {
            file.content = CorrectionsFile{std::move(content.corrections)};
        }
        return;
    }
    if (std::string code = code_in_file_name(file.name);
        content.sheets.size() == 1 && !code.empty()) {
        content.sheets.front().area.code = std::move(code);
    }
    content.is_text = !is_zip(bytes) && !is_pdf(bytes);
    content.source = pack_source(file.name, bytes, kept);
    std::ranges::transform(content.sheets, std::back_inserter(content.doubts), doubts_about);
    if (std::ranges::any_of(content.sheets, has_unparsed)) {
        content.bytes = std::move(bytes);
    }
    file.content = std::move(content);
}

/// Takes `bytes` only for a file that is accepted.
void read_content(ParsedFile& file, std::string& bytes, SheetReader& reader,
                  std::optional<Date> as_of) {
    if (is_archive(bytes)) {
        file.content = ArchiveFile{std::move(bytes)};
    } else if (auto areas = read_area_table(bytes, file.name)) {
        file.content = AreaTableFile{std::move(*areas)};
    } else if (auto annex = read_annex(bytes, file.name, as_of)) {
        AnnexInput input{sha256_of(bytes)};
        input.files.push_back(std::move(*annex));
        file.content = std::move(input);
    } else {
        read_grids(file, bytes, reader, as_of);
    }
}

/// Some of JMA's names are such as anyone might give a file. They count only for one that is empty
/// or a web page, as a failed download is.
bool is_named_as_by_jma(const std::string& path, bool is_empty_or_page) {
    const std::string name = ascii_lower(file_name_of(path));
    if (!code_in_file_name(name).empty()) {
        return ends_with_any_word(name, {".pdf", ".txt", ".md", ".csv", ".tsv", ".htm", ".html",
                                         ".xlsx", ".doc", ".docx"});
    }
    if (name.ends_with(".csv") && parse_annex_file_name(name) && name[1] == '_') {
        return true;
    }
    return is_empty_or_page && (name == "area.json" || name == "tide_area.json" ||
                                (name.ends_with(".csv") &&
                                 starts_with_any_word(name, {"3_", "4_", "level_", "dosha_"})));
}

} // namespace

ParsedFile parse_file(std::string name, std::string bytes, SheetReader& reader,
                      std::optional<Date> as_of) {
    ParsedFile file{.name = std::move(name)};
    const bool is_empty = trim(bytes).empty();
    const bool is_page = trim(bytes).starts_with('<');
    const bool may_be_text = !is_zip(bytes) && !is_pdf(bytes);
    try {
        read_content(file, bytes, reader, as_of ? as_of : date_of_folder(file.name));
    } catch (const ForeignDocument& error) {
        file.content = UnrelatedFile{error.phrase()};
    } catch (const InputError& error) {
        file.content = RefusedFile{error.phrase()};
    } catch (const RefusalWithRemarks& error) {
        file.content = RefusedFile{error.phrase()};
    } catch (const std::bad_alloc&) {
        file.content = RefusedFile{located({file.name}, Phrase("import.no_memory"))};
    }
    if (auto* unrelated = std::get_if<UnrelatedFile>(&file.content)) {
        unrelated->has_jma_name = is_named_as_by_jma(file.name, is_empty || is_page);
        if (is_empty || (is_page && unrelated->has_jma_name)) {
            unrelated->cause =
                located({file.name}, Phrase(is_empty ? "import.empty" : "import.error_page"));
        } else if (unrelated->cause.empty()) {
            const Phrase cause = located({file.name, 1}, Phrase("import.unrelated"));
            unrelated->cause = may_be_text ? with_encoding(cause, bytes) : cause;
        }
    } else if (auto* refused = std::get_if<RefusedFile>(&file.content);
               refused != nullptr && may_be_text && bytes.size() < short_text_bytes &&
               is_text(bytes)) {
        refused->cause = with_encoding(refused->cause, bytes);
    }
    return file;
}

std::string code_in_file_name(std::string_view name) {
    name = file_name_of(name);
    if (!consume(name, "kijun_")) {
        return {};
    }
    const std::string_view digits = name.substr(0, name.find_first_not_of("0123456789"));
    return digits.size() == 7 ? std::string(digits) : "";
}

} // namespace kijun

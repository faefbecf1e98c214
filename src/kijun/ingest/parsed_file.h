// One input file, read as whatever its content says that it is. This half of an import needs no
// database, and runs on all cores.
#pragma once

#include "kijun/model/area_table.h"
#include "kijun/model/sheet/correction.h"
#include "kijun/model/sheet/doubts.h"
#include "kijun/read/annex/annex_file.h"
#include "kijun/read/sheet/sheet_reader.h"
#include "kijun/store/source.h"

#include <string>
#include <variant>
#include <vector>

namespace kijun {

/// Of no kind that kijun imports.
struct UnrelatedFile {
    /// The refusal if the user named it, where more can be said than that.
    Phrase cause;
    /// Its name is one of JMA's, so it stands where a sheet or an annex should be.
    bool has_jma_name = false;
};

struct RefusedFile {
    Phrase cause;
};

struct AnnexInput {
    std::string sha256;
    /// One, unless the file is a workbook with several.
    std::vector<AnnexFile> files;
};

struct AreaTableFile {
    std::vector<ListedArea> areas;
};

/// Its members are read one by one, so that they need not all be in memory.
struct ArchiveFile {
    std::string bytes;
};

/// Sheets, or a workbook with several kinds of worksheet.
struct SheetFile {
    PackedSource source;
    std::vector<Sheet> sheets;
    /// The file itself, kept only while a correction later in the import could still apply to it.
    std::string bytes;
    /// Those on the other worksheets of a workbook.
    AnnexInput annexes;
    std::vector<Correction> corrections;
    /// For each sheet.
    std::vector<std::vector<Doubt>> doubts;
    /// Text can lose its last lines and still be read, which a PDF or a workbook cannot.
    bool is_text = false;
};

struct CorrectionsFile {
    std::vector<Correction> corrections;
};

struct ParsedFile {
    std::string name;
    bool is_named = false;
    std::variant<UnrelatedFile, RefusedFile, SheetFile, CorrectionsFile, AnnexInput, AreaTableFile,
                 ArchiveFile>
        content;
};

/// A fault in the file comes back as RefusedFile. `as_of` dates an annex that has no date.
ParsedFile parse_file(std::string name, std::string bytes, SheetReader& reader,
                      std::optional<Date> as_of = {});

/// The area code in a name such as JMA gives its files (`kijun_3036200.pdf`); empty if none.
std::string code_in_file_name(std::string_view name);

} // namespace kijun

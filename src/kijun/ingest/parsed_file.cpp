#include "kijun/ingest/parsed_file.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/formats/document.h"
#include "kijun/formats/zip/archive.h"
#include "kijun/parse/annex/area_table_file.h"
#include "kijun/parse/sheet/corrections_file.h"

#include <algorithm>

namespace kijun {
namespace {

bool has_unparsed(const Sheet& sheet) {
    return std::ranges::any_of(sheet.criteria, [](const Criterion& criterion) {
        return criterion.rule->status() == Status::unparsed;
    });
}

void read_grids(ParsedFile& file, std::string bytes, SheetReader& reader,
                std::optional<Date> as_of) {
    std::vector<Sheet> sheets;
    AnnexInput annexes;
    for (const Grid& grid : read_document(bytes, file.name)) {
        if (std::vector<Sheet> found = reader.read(grid); !found.empty()) {
            std::ranges::move(found, std::back_inserter(sheets));
        } else if (auto corrections = read_corrections(grid)) {
            file.content = CorrectionsFile{std::move(*corrections)};
        } else if (auto annex = read_annex(grid, as_of)) {
            annexes.files.push_back(std::move(*annex));
        }
    }
    if (!annexes.files.empty()) {
        annexes.sha256 = sha256_of(bytes);
    }
    if (sheets.empty()) {
        if (!annexes.files.empty()) {
            file.content = std::move(annexes);
        }
        return;
    }
    if (std::string code = code_in_file_name(file.name); sheets.size() == 1 && !code.empty()) {
        sheets.front().area.code = std::move(code);
    }
    SheetFile content{pack_source(file.name, bytes), std::move(sheets), {}, std::move(annexes)};
    if (std::ranges::any_of(content.sheets, has_unparsed)) {
        content.bytes = std::move(bytes);
    }
    file.content = std::move(content);
}

void read_content(ParsedFile& file, std::string bytes, SheetReader& reader,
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
        read_grids(file, std::move(bytes), reader, as_of);
    }
}

} // namespace

ParsedFile parse_file(std::string name, std::string bytes, SheetReader& reader,
                      std::optional<Date> as_of) {
    ParsedFile file{.name = std::move(name)};
    try {
        read_content(file, std::move(bytes), reader, as_of);
    } catch (const ForeignDocument&) {
        file.content = UnrelatedFile{ForeignDocument::cause()};
    } catch (const InputError& error) {
        file.content = RefusedFile{error.what()};
    } catch (const std::bad_alloc&) {
        file.content = RefusedFile{file.name + ": there is not enough memory to read it"};
    }
    return file;
}

std::string code_in_file_name(std::string_view name) {
    name.remove_prefix(name.find_last_of("/\\") + 1);
    if (!consume(name, "kijun_")) {
        return {};
    }
    const std::string_view digits = name.substr(0, name.find_first_not_of("0123456789"));
    return digits.size() == 7 ? std::string(digits) : "";
}

} // namespace kijun

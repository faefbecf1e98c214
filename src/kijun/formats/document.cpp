#include "kijun/formats/document.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/decode.h"
#include "kijun/formats/docx/docx.h"
#include "kijun/formats/html/html.h"
#include "kijun/formats/limits.h"
#include "kijun/formats/pdf/pdf.h"
#include "kijun/formats/text/exported_json.h"
#include "kijun/formats/text/text_table.h"
#include "kijun/formats/xlsx/xlsx.h"

namespace kijun {
namespace {

std::vector<Grid> only(Grid grid) {
    std::vector<Grid> grids;
    grids.push_back(std::move(grid));
    return grids;
}

[[noreturn]] void refuse_workbook(const std::string& name, const Phrase& kind) {
    throw InputError({name}, Phrase("formats.unread_workbook", {{"kind", kind}}));
}

/// Word files and Thumbs.db have the same container as an old workbook, so the streams' names tell.
void refuse_old_office_file(std::string_view bytes, const std::string& name) {
    const auto has_stream = [bytes](std::string_view stream) {
        std::string utf16;
        for (const char c : stream) {
            utf16 += {c, '\0'};
        }
        return contains(bytes, utf16);
    };
    if (has_stream("EncryptedPackage")) {
        refuse_workbook(name, Phrase("formats.kind.password"));
    }
    if (has_stream("WordDocument")) {
        throw ForeignDocument(name);
    }
    if (has_stream("Workbook")) {
        refuse_workbook(name, Phrase("formats.kind.xls"));
    }
}

std::vector<Grid> read_office_document(std::string_view bytes, const std::string& name) {
    const Zip zip(bytes, name);
    if (zip.find("xl/workbook.bin")) {
        refuse_workbook(name, Phrase("formats.kind.xlsb"));
    }
    if (contains(bytes.substr(0, 100), "opendocument.spreadsheet")) {
        refuse_workbook(name, Phrase("formats.kind.ods"));
    }
    if (is_docx(zip, name)) {
        return only(read_docx(zip, name));
    }
    return is_xlsx(zip) ? read_xlsx(zip, name) : std::vector<Grid>();
}

/// Scripts and notes in other languages lie beside the sheets in many a folder. Their long lines,
/// open quotes and other encodings must not stop an import.
bool is_other_text(std::string_view bytes) {
    if (bytes.size() > limits::mebibyte) {
        return false;
    }
    const std::string text = Decoder(detect_encoding(bytes)).decode_lossy(without_bom(bytes));
    return !contains(text, "警報") && !contains(text, "注意報") && !is_html(text) &&
           !is_exported_json(text);
}

bool is_json(std::string_view text) {
    const std::string start = without_spaces(trim(text).substr(0, 40));
    return start.starts_with("{\"") || start.starts_with("[{\"");
}

std::vector<Grid> read_text(std::string_view bytes, const std::string& name) {
    limits::text_bytes.check(bytes.size(), name);
    try {
        const std::string text = decode(bytes, name);
        if (is_exported_json(text)) {
            return only(read_exported_json(text, name));
        }
        if (is_json(text)) {
            return {};
        }
        return only(is_html(text) ? read_html(text, name) : read_text_table(text, name));
    } catch (const InputError&) {
        if (is_other_text(bytes)) {
            return {};
        }
        throw;
    }
}

} // namespace

std::vector<Grid> read_document(std::string_view bytes, const std::string& name) {
    limits::file_bytes.check(bytes.size(), name);
    if (is_zip(bytes)) {
        return read_office_document(bytes, name);
    }
    if (is_pdf(bytes)) {
        return only(read_pdf(bytes, name));
    }
    if (bytes.starts_with("\xD0\xCF\x11\xE0")) {
        refuse_old_office_file(bytes, name);
        return {};
    }
    return is_text(bytes) ? read_text(bytes, name) : std::vector<Grid>();
}

} // namespace kijun

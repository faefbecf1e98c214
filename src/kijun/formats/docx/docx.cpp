#include "kijun/formats/docx/docx.h"

#include "kijun/base/strings.h"
#include "kijun/formats/docx/word_parts.h"

namespace kijun {

bool is_docx(const Zip& zip, const std::string& name) {
    if (zip.find("word/document.xml")) {
        return true;
    }
    const auto entry = zip.find("[Content_Types].xml");
    if (!entry) {
        return false;
    }
    limits::xml_bytes.check(entry->size, name);
    const std::string types = zip.read(*entry, name);
    return contains(types, "wordprocessingml.document.main") ||
           contains(types, "wordprocessingml.template.main") ||
           contains(types, "ms-word.document.macroEnabled.main");
}

Grid read_docx(const Zip& zip, const std::string& name) {
    OfficePackage package(
        zip, name, {limits::word_block_bytes, limits::word_block_nodes, "formats.docx.damaged"});
    std::size_t texts = 0;
    std::size_t bytes = 0;
    const auto stream = [&](const std::string& path, std::size_t depth,
                            const WordSource::Visit& visit) {
        if (const auto entry = zip.find(path)) {
            limits::word_bytes.check(bytes += entry->size, name);
        }
        package.stream(path, depth, limits::word_bytes, visit);
    };
    return read_word_parts(package, {stream, [&texts](pugi::xml_node) { return texts++; }});
}

} // namespace kijun

#include "kijun/formats/docx/docx.h"

#include "kijun/formats/docx/word_body.h"
#include "kijun/formats/office/office_package.h"

#include <algorithm>

namespace kijun {
namespace {

/// Word for the web saves under the second name.
std::string word_body_path(const Zip& zip) {
    for (const char* path : {"word/document.xml", "word/document2.xml"}) {
        if (zip.find(path)) {
            return path;
        }
    }
    return "";
}

} // namespace

bool is_docx(const Zip& zip) {
    return !word_body_path(zip).empty();
}

Grid read_docx(const Zip& zip, const std::string& name) {
    OfficePackage package(
        zip, name, {limits::word_block_bytes, limits::word_block_nodes, "formats.docx.damaged"});
    const std::string body_path = word_body_path(zip);
    const std::vector<OfficePackage::Link> links = package.links(body_path);
    const auto path_of = [&links](const std::string& type) {
        const auto link = std::ranges::find(links, type, &OfficePackage::Link::type);
        return link == links.end() ? "word/" + type + ".xml" : link->path;
    };
    const auto load = [&](const std::string& type, pugi::xml_document& document) {
        const std::string path = path_of(type);
        return package.has(path) ? package.load(path, document) : pugi::xml_node();
    };
    pugi::xml_document style_part;
    pugi::xml_document part;
    WordStyles styles(load("styles", style_part));
    WordLists lists(load("numbering", part));
    WordBody body(name, styles, lists);
    package.stream(body_path, 2, limits::word_bytes,
                   [&body](pugi::xml_node block) { body.add_block(block); });
    for (const std::string& path : {path_of("footnotes"), path_of("endnotes")}) {
        if (package.has(path)) {
            package.stream(path, 1, limits::word_block_bytes,
                           [&body](pugi::xml_node note) { body.add_note(note); });
        }
    }
    return body.finish();
}

} // namespace kijun

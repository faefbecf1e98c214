#include "kijun/formats/docx/word_parts.h"

#include "kijun/formats/docx/word_body.h"

#include <algorithm>
#include <set>
#include <utility>
#include <vector>

namespace kijun {

std::string word_body_path(OfficePackage& package) {
    const std::vector<OfficePackage::Link> links = package.links("");
    const auto link = std::ranges::find(links, "officeDocument", &OfficePackage::Link::type);
    return link == links.end() ? "word/document.xml" : link->path;
}

Grid read_word_parts(OfficePackage& package, const WordSource& source) {
    const std::string body_path = word_body_path(package);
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
    pugi::xml_document list_part;
    WordStyles styles(load("styles", style_part));
    WordLists lists(load("numbering", list_part));
    WordBody body(package.name(), styles, lists, source.number_text);
    source.for_each_block(body_path, 2, [&body](pugi::xml_node block) { body.add_block(block); });
    for (const std::string& path : {path_of("footnotes"), path_of("endnotes")}) {
        if (package.has(path)) {
            source.for_each_block(path, 1, [&body](pugi::xml_node note) { body.add_note(note); });
        }
    }
    Grid grid = body.finish();

    for (const auto& [type, story] :
         {std::pair{"header", Story::header}, std::pair{"footer", Story::footer}}) {
        WordBody margin(package.name(), styles, lists, source.number_text);
        std::set<std::string> seen;
        for (const OfficePackage::Link& link : links) {
            if (link.type == type && package.has(link.path) && seen.insert(link.path).second) {
                source.for_each_block(link.path, 1,
                                      [&margin](pugi::xml_node block) { margin.add_block(block); });
            }
        }
        for (Row& row : margin.finish().rows) {
            grid.margins.push_back({0, std::move(row.cells), 0, 0, std::move(row.origins), story});
        }
    }
    return grid;
}

} // namespace kijun

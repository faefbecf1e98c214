#include "kijun/formats/xlsx/xlsx_parts.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/decode.h"
#include "kijun/formats/cell_text.h"
#include "kijun/formats/limits.h"
#include "kijun/formats/xlsx/number_format.h"

#include <charconv>
#include <cmath>
#include <map>

namespace kijun {
namespace {

std::string_view without_prefix(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

bool is_on(pugi::xml_node flag) {
    return !flag.empty() && flag.attribute("val").as_bool(true);
}

/// Excel writes a carriage return, which XML would lose, as `_x000D_`.
std::string text_of(pugi::xml_node node) {
    return replace_all(replace_all(node.text().get(), "_x000D_", ""), "_x000A_", "\n");
}

/// Leaves out `<rPh>`, the furigana that Excel keeps of everything typed through an IME.
std::string rich_text(pugi::xml_node string) {
    CellText text;
    for (const pugi::xml_node part : string) {
        const bool is_run = local_name(part) == "r";
        if (is_run || local_name(part) == "t") {
            const pugi::xml_node font = child(part, "rPr");
            const std::string_view position = child(font, "vertAlign").attribute("val").value();
            const std::string run = text_of(is_run ? child(part, "t") : part);
            text.set_raised(position == "superscript");
            if (is_on(child(font, "strike"))) {
                text.append_struck(run);
            } else {
                text.append(run);
            }
        }
    }
    return text.take();
}

std::string relationship_id(pugi::xml_node sheet) {
    for (const pugi::xml_attribute attribute : sheet.attributes()) {
        if (without_prefix(attribute.name()) == "id") {
            return attribute.value();
        }
    }
    return "";
}

} // namespace

std::string_view local_name(pugi::xml_node node) {
    return without_prefix(node.name());
}

pugi::xml_node child(pugi::xml_node parent, std::string_view name) {
    return parent.find_child([name](pugi::xml_node node) { return local_name(node) == name; });
}

Workbook::Workbook(const Zip& zip, std::string name) : zip_(zip), name_(std::move(name)) {
    pugi::xml_document relationships;
    pugi::xml_document document;
    std::map<std::string, std::string> paths;
    for (const pugi::xml_node link : load("xl/_rels/workbook.xml.rels", relationships)) {
        const std::string_view type = link.attribute("Type").value();
        const std::string target = link.attribute("Target").value();
        const std::string path = target.starts_with('/') ? target.substr(1) : "xl/" + target;
        if (type.ends_with("/worksheet")) {
            paths[link.attribute("Id").value()] = path;
        } else if (type.ends_with("/styles")) {
            read_styles(path);
        } else if (type.ends_with("/sharedStrings") && zip_.find(path)) {
            for (const pugi::xml_node string : load(path, document)) {
                if (local_name(string) == "si") {
                    strings_.push_back(rich_text(string));
                }
            }
        }
    }
    const pugi::xml_node book = load("xl/workbook.xml", document);
    counts_from_1904_ = child(book, "workbookPr").attribute("date1904").as_bool();
    for (const pugi::xml_node sheet : child(book, "sheets")) {
        if (const auto path = paths.find(relationship_id(sheet)); path != paths.end()) {
            worksheets_.push_back({sheet.attribute("name").value(), std::move(path->second)});
            paths.erase(path);
        }
    }
}

void Workbook::refuse(const std::string& cause) const {
    throw InputError({name_}, "the workbook is damaged: " + cause);
}

pugi::xml_node Workbook::load(const std::string& path, pugi::xml_document& document) {
    const auto entry = zip_.find(path);
    if (!entry) {
        refuse("a part of it is missing");
    }
    limits::xml_bytes.check(entry->size, name_);
    limits::xml_bytes.check(bytes_ += entry->size, name_);
    const std::string xml = decode(zip_.read(*entry, name_), name_);
    // Opening tags and attributes are what takes memory.
    for (std::size_t i = 0; i + 1 < xml.size(); ++i) {
        nodes_ += xml[i] == '=' || (xml[i] == '<' && xml[i + 1] != '/') ? 1 : 0;
    }
    limits::markup_nodes.check(nodes_, name_);
    const pugi::xml_parse_result result = document.load_buffer(
        xml.data(), xml.size(),
        pugi::parse_default | pugi::parse_ws_pcdata_single | pugi::parse_embed_pcdata,
        pugi::encoding_utf8);
    if (result.status == pugi::status_out_of_memory) {
        throw std::bad_alloc();
    }
    if (!result) {
        refuse(std::string("its XML is not well formed (") + result.description() + ")");
    }
    return document.document_element();
}

void Workbook::read_styles(const std::string& path) {
    pugi::xml_document document;
    const pugi::xml_node styles = load(path, document);
    std::map<int, std::string_view> codes;
    for (const pugi::xml_node format : child(styles, "numFmts")) {
        codes[format.attribute("numFmtId").as_int()] = format.attribute("formatCode").value();
    }
    std::vector<bool> struck;
    for (const pugi::xml_node font : child(styles, "fonts")) {
        struck.push_back(is_on(child(font, "strike")));
    }
    for (const pugi::xml_node format : child(styles, "cellXfs")) {
        constexpr std::size_t longest_code = 255;
        const int id = format.attribute("numFmtId").as_int();
        const std::size_t font = format.attribute("fontId").as_uint();
        const std::string_view code = codes.contains(id) ? codes[id] : builtin_number_format(id);
        formats_.push_back(
            {std::string(code.substr(0, longest_code)), font < struck.size() && struck[font]});
    }
}

std::string Workbook::cell_text(pugi::xml_node cell) const {
    static const Format general{.code = "General"};
    const std::size_t style = cell.attribute("s").as_uint();
    const Format& format = style < formats_.size() ? formats_[style] : general;
    const std::string_view type = cell.attribute("t").value();
    std::string text(trim(text_of(child(cell, "v"))));
    double number = 0;
    if (type == "inlineStr") {
        text = rich_text(child(cell, "is"));
    } else if (text.empty()) {
        // A formula that was never calculated must not pass for a blank.
        const pugi::xml_node formula = child(cell, "f");
        return formula.empty() || type == "str" ? "" : "=" + text_of(formula);
    } else if (type == "s") {
        const auto index = parse_count(text);
        if (!index || static_cast<std::size_t>(*index) >= strings_.size()) {
            refuse("a cell refers to a text that it does not hold");
        }
        text = strings_[static_cast<std::size_t>(*index)];
    } else if (type == "d") {
        text = text.substr(0, text.find('T'));
    } else if (type == "b") {
        text = text == "0" ? "FALSE" : "TRUE";
    } else if (const char* end = text.data() + text.size();
               (type.empty() || type == "n") &&
               std::from_chars(text.data(), end, number).ptr == end && std::isfinite(number)) {
        text = apply_number_format(number, format.code, counts_from_1904_);
    }
    if (!format.struck) {
        return text;
    }
    CellText struck;
    struck.append_struck(text);
    return struck.take();
}

} // namespace kijun

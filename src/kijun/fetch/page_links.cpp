#include "kijun/fetch/page_links.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/decode.h"
#include "kijun/base/unicode/display.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/formats/limits.h"

#include <libxml/HTMLparser.h>

#include <memory>

namespace kijun {
namespace {

constexpr Limit links_in_page{20'000, "fetch.limit.links"};

std::string taken_from_libxml(xmlChar* text) {
    const std::unique_ptr<xmlChar, xmlFreeFunc> owner(text, xmlFree);
    return text == nullptr ? "" : reinterpret_cast<const char*>(text);
}

std::string attribute_of(const xmlNode* node, const char* name) {
    return taken_from_libxml(xmlGetProp(node, reinterpret_cast<const xmlChar*>(name)));
}

void gather_links(xmlNode* parent, const std::string& name, PageLinks& page) {
    for (xmlNode* node = xmlFirstElementChild(parent); node != nullptr;
         node = xmlNextElementSibling(node)) {
        const std::string_view tag = reinterpret_cast<const char*>(node->name);
        if (tag == "base" && page.base.empty()) {
            page.base = attribute_of(node, "href");
        } else if (tag == "a" || tag == "area" || tag == "option") {
            std::string text = normalize(taken_from_libxml(xmlNodeGetContent(node)));
            for (const xmlNode* labelled : {node, xmlFirstElementChild(node)}) {
                text = text.empty() && labelled != nullptr
                           ? normalize(attribute_of(labelled, "alt"))
                           : text;
            }
            // Only a menu that jumps to a page has an address for its value.
            std::string target = attribute_of(node, tag == "option" ? "value" : "href");
            if (!target.empty() && (tag != "option" || contains(target, ".htm"))) {
                page.links.push_back({std::move(target), abbreviate(text, 60)});
                links_in_page.check(page.links.size(), name);
            }
        }
        gather_links(node, name, page);
    }
}

} // namespace

PageLinks read_page_links(std::string_view bytes, const std::string& name) {
    const std::string text =
        replace_all(Decoder(detect_encoding(bytes)).decode_lossy(without_bom(bytes)),
                    std::string_view("\0", 1), "\uFFFD");
    const std::unique_ptr<xmlDoc, void (*)(xmlDoc*)> document(
        htmlReadMemory(text.data(), static_cast<int>(text.size()), nullptr, "UTF-8",
                       HTML_PARSE_RECOVER | HTML_PARSE_NOERROR | HTML_PARSE_NOWARNING |
                           HTML_PARSE_NONET | HTML_PARSE_IGNORE_ENC),
        xmlFreeDoc);
    PageLinks page;
    if (document) {
        gather_links(reinterpret_cast<xmlNode*>(document.get()), name, page);
    }
    return page;
}

} // namespace kijun

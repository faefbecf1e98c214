// What is left of Word's XML once tracked changes are accepted and wrappers are opened.
#pragma once

#include "kijun/formats/office/xml.h"

#include <vector>

namespace kijun {

/// What a tracked change takes away.
inline bool is_removal(std::string_view name) {
    return name == "del" || name == "moveFrom" || name == "cellDel";
}

inline bool is_removed(pugi::xml_node properties) {
    return !properties.find_child([](pugi::xml_node node) { return is_removal(local_name(node)); })
                .empty();
}

/// The content of a control, a link, an insertion or the like. Null for what shows nothing.
inline pugi::xml_node wrapped_content(pugi::xml_node node, std::string_view name) {
    if (name == "AlternateContent") {
        // The fallback says the same again for older programs; but only it has an emoji as text.
        const pugi::xml_node choice = child(node, "Choice");
        return choice.empty() || std::string_view(attribute(choice, "Requires").value()) == "w16se"
                   ? child(node, "Fallback")
                   : choice;
    }
    return is_removal(name) || name.ends_with("Pr") || name == "rt" ? pugi::xml_node() : node;
}

/// The rows of a table or the cells of a row, also those within a content control.
inline void gather_named(pugi::xml_node parent, std::string_view wanted,
                         std::vector<pugi::xml_node>& found) {
    for (const pugi::xml_node node : parent) {
        if (const std::string_view name = local_name(node); name == wanted) {
            found.push_back(node);
        } else {
            gather_named(wrapped_content(node, name), wanted, found);
        }
    }
}

} // namespace kijun

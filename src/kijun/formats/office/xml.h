// Finds the elements and attributes of an office document by their names without the prefix, which
// some producers write and others do not.
#pragma once

#include <pugixml.hpp>

#include <string_view>

namespace kijun {

inline std::string_view without_prefix(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

inline std::string_view local_name(pugi::xml_node node) {
    return without_prefix(node.name());
}

inline pugi::xml_node child(pugi::xml_node parent, std::string_view name) {
    return parent.find_child([name](pugi::xml_node node) { return local_name(node) == name; });
}

inline pugi::xml_attribute attribute(pugi::xml_node node, std::string_view name) {
    return node.find_attribute(
        [name](pugi::xml_attribute each) { return without_prefix(each.name()) == name; });
}

/// The `val` of an element.
inline std::string_view setting(pugi::xml_node node) {
    return attribute(node, "val").value();
}

/// A flag such as `<strike/>` is on by being there, unless its `val` says otherwise.
inline bool is_on(pugi::xml_node flag) {
    const std::string_view value = setting(flag);
    return !flag.empty() && value != "0" && value != "false" && value != "off";
}

} // namespace kijun

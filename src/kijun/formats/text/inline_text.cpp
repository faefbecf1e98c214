#include "kijun/formats/text/inline_text.h"

#include "kijun/base/strings.h"

#include <algorithm>

namespace kijun {
namespace {

CssEffects inline_effects(const std::string& tag, std::string_view attributes) {
    CssEffects effects = effects_of_tag(tag);
    while (!(attributes = trim(attributes)).empty()) {
        const std::string key = ascii_lower(attributes.substr(0, attributes.find_first_of(" =")));
        attributes = trim(attributes.substr(key.size()));
        std::string_view value;
        if (consume(attributes, "=")) {
            attributes = trim(attributes);
            const char end = consume(attributes, "\"")  ? '"'
                             : consume(attributes, "'") ? '\''
                                                        : ' ';
            value = attributes.substr(0, attributes.find(end));
            attributes.remove_prefix(std::min(value.size() + 1, attributes.size()));
        }
        if (key == "hidden") {
            effects.removed = true;
        } else if (key == "color") {
            effects.ink = css_colour(value);
        } else if (key == "style") {
            effects.overlay(read_declarations(value));
        }
    }
    return effects;
}

} // namespace

void InlineText::append(std::string_view text) {
    const Look look = open_.empty() ? Look() : open_.back().second.look();
    if (look.hidden && hidden_ != nullptr) {
        *hidden_ += text;
    }
    text_.append(text, look);
}

void InlineText::open(const std::string& tag, std::string_view attributes) {
    InheritedLook look = open_.empty() ? InheritedLook() : open_.back().second;
    look.apply(inline_effects(tag, attributes));
    open_.emplace_back(tag, look);
}

void InlineText::close(const std::string& tag) {
    for (std::size_t i = open_.size(); i > 0; --i) {
        if (open_[i - 1].first == tag) {
            open_.resize(i - 1);
            return;
        }
    }
}

} // namespace kijun

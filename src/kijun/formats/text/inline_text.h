// The text of a Markdown cell, as the HTML tags that are open within it make it look.
#pragma once

#include "kijun/formats/cell_text.h"
#include "kijun/formats/html/css_effects.h"

#include <string>
#include <utility>
#include <vector>

namespace kijun {

class InlineText {
public:
    /// What a tag hides is added to `hidden`, unless that is null.
    explicit InlineText(std::string* hidden) : hidden_(hidden) {}

    void append(std::string_view text);
    void break_line() { text_.break_line(); }
    /// `attributes` is what follows the name in the tag.
    void open(const std::string& tag, std::string_view attributes);
    void close(const std::string& tag);
    std::string take() { return text_.take(); }

private:
    CellText text_;
    std::vector<std::pair<std::string, InheritedLook>> open_;
    std::string* hidden_;
};

} // namespace kijun

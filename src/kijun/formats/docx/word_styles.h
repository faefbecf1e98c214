// What decides how a run of Word text looks: the document's defaults, the styles of its table,
// paragraph and characters, and its own properties, each laid over the ones before.
#pragma once

#include "kijun/base/strings.h"
#include "kijun/formats/look.h"

#include <pugixml.hpp>

#include <optional>

namespace kijun {

/// The properties that matter here. One that is not set leaves the one beneath it.
struct WordFormat {
    std::optional<bool> vanish;
    std::optional<bool> strike;
    std::optional<bool> double_strike;
    std::optional<bool> superscript;
    /// Above the line, in half points.
    std::optional<int> position;
    std::optional<bool> tiny;
    std::optional<Colour> ink;
    std::optional<Colour> paper;
    std::optional<int> list;
    std::optional<int> list_level;
    std::optional<bool> begins_page;
    /// How many rows, and how many columns, make one band of a table's style.
    std::optional<int> band_rows;
    std::optional<int> band_columns;
    /// In a row, cell or shape that is not shown, which no property of the text can undo.
    bool buried = false;
    /// In a cell that has a line drawn over it, which may cross any of its text.
    bool is_drawn_over = false;

    /// Lays over this an `rPr`, `pPr`, `tcPr` or `tblPr`.
    void read(pugi::xml_node properties);
    void overlay(const WordFormat& other);
    /// Never raised, since that depends on the text beside it.
    Look look() const;
};

class WordStyles {
public:
    /// `styles` is the root of that part, which must outlive the object, or null.
    explicit WordStyles(pugi::xml_node styles);

    const WordFormat& defaults() const { return defaults_; }
    /// An empty `id` is the default style of paragraphs.
    const WordFormat& paragraph(std::string_view id);
    /// With what it is based on. `region` is a part of a table, such as `firstRow`.
    const WordFormat& named(std::string_view id, std::string_view region = {});

private:
    WordFormat defaults_;
    std::string default_paragraph_;
    StringMap<pugi::xml_node> nodes_;
    StringMap<WordFormat> known_;
};

} // namespace kijun

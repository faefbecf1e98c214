// What the table reader finds: a rule's text with its labels, before it is parted into criteria.
#pragma once

#include "kijun/model/sheet/sheet.h"
#include "kijun/read/sheet/table/cell.h"

#include <optional>
#include <string>
#include <vector>

namespace kijun {

/// One cell of rule with all that labels it. It stands for a criterion for each warning and zone.
struct TableEntry {
    int line = 0;
    std::vector<Warning> warnings;
    std::string_view hazard;
    std::string element;
    std::vector<MarkedText> zones;
    /// Set by a 陸上 or 海上 cell that stands over named zones.
    std::optional<ZoneKind> zone_kind;
    std::string text;
    std::string original;
    /// On the rule and on the labels above it.
    std::vector<std::string> marks;
    /// Why the text cannot be trusted to mean what it seems to; empty if it can.
    Phrase problem;

    /// Adds a further cell or line of the rule.
    void append(std::string_view more, std::string_view as_written,
                const std::vector<std::string>& more_marks) {
        text.append(text.empty() || more.empty() ? "" : " ").append(more);
        original.append(original.empty() ? "" : "\n").append(as_written);
        marks.insert(marks.end(), more_marks.begin(), more_marks.end());
    }
};

} // namespace kijun

// Text with some of its words marked, and the marking of the words in which two texts differ.
#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace kijun {

struct TextRun {
    std::string text;
    bool marked = false;

    bool operator==(const TextRun&) const = default;
};

using Runs = std::vector<TextRun>;

/// Adds text to the end, so that no run is empty and no two neighbours are marked alike.
void append_run(Runs& runs, std::string_view text, bool marked = false);

/// All of `text` in one run.
Runs runs_of(std::string_view text, bool marked = false);

std::string plain_text(const Runs& runs);

/// Both texts, with the words that the other lacks marked. A number and its unit are one word.
/// Spaces and the spelling of units are no difference.
std::pair<Runs, Runs> mark_differences(std::string_view before, std::string_view after);

} // namespace kijun

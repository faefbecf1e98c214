// Gives a Word document back with tracked changes and comments. The parts of the file that get
// neither stay as they were packed.
#pragma once

#include "kijun/base/date.h"
#include "kijun/formats/text_origin.h"

#include <string>
#include <string_view>
#include <vector>

namespace kijun {

/// The new text takes the formatting of the first text that it replaces.
struct WordReplacement {
    /// Not empty, and shared with no other replacement.
    TextOrigins old_text;
    std::string new_text;
};

struct WordComment {
    /// Empty for a comment on the whole document.
    TextOrigins subject;
    /// A line feed begins a paragraph.
    std::string text;
};

struct WordRevision {
    std::string author;
    Date date;
    std::vector<WordReplacement> replacements;
    std::vector<WordComment> comments;
};

/// The origins are those that read_document gives for `bytes`. A comment that the document already
/// has is not added again. Throws InputError for a damaged document and for one past a limit.
std::string revise_docx(std::string_view bytes, const std::string& name,
                        const WordRevision& revision);

} // namespace kijun

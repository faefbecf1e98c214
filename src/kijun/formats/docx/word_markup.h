// The elements by which Word tracks a change or anchors a comment, and the cutting of runs that
// makes room for them.
#pragma once

#include "kijun/formats/office/xml.h"

#include <cstddef>
#include <map>
#include <set>
#include <string>
#include <string_view>

namespace kijun {

class WordMarkup {
public:
    WordMarkup(std::string author, std::string time);

    /// Call it for each part before any is changed, so that new ids differ from the part's own.
    void note_ids(pugi::xml_node root);

    /// Cuts a text element at these bytes. Gives the pieces by the byte where each begins, each
    /// alone in a run.
    std::map<std::size_t, pugi::xml_node> cut(pugi::xml_node text,
                                              const std::set<std::size_t>& offsets);
    /// `text` is a piece that cut() gave.
    void remove(pugi::xml_node text);
    /// After the removed piece `text`, in the formatting of the piece `model`.
    void insert_after(pugi::xml_node text, pugi::xml_node model, const std::string& words);
    /// From one node of a paragraph to another. `comments` is the root of the comments' part.
    void comment(pugi::xml_node first, pugi::xml_node last, pugi::xml_node comments,
                 std::string_view words);

private:
    pugi::xml_node split_before(pugi::xml_node node);
    void renumber(pugi::xml_node copy);
    void sign(pugi::xml_node change);

    std::string author_;
    std::string time_;
    std::set<int> taken_ids_;
    int last_id_ = 0;
};

} // namespace kijun

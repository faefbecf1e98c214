// The walk through the parts of a Word document. The reader streams them and the editor holds them
// whole; both take this walk, so that they number the texts alike.
#pragma once

#include "kijun/formats/grid.h"
#include "kijun/formats/office/office_package.h"

#include <functional>
#include <string>

namespace kijun {

struct WordSource {
    using Visit = std::function<void(pugi::xml_node)>;

    /// Gives in order the elements of a part that lie within `depth` others.
    std::function<void(const std::string& path, std::size_t depth, const Visit&)> for_each_block;
    /// Is told of each text element that is read, and gives its TextOrigin::text.
    std::function<std::size_t(pugi::xml_node)> number_text;
};

std::string word_body_path(OfficePackage& package);

Grid read_word_parts(OfficePackage& package, const WordSource& source);

} // namespace kijun

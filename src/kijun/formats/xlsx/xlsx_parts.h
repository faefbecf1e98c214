// The XML files inside a workbook, and what its worksheets share: strings, formats and the
// calendar. The limits on a workbook are counted here, over all of its parts.
#pragma once

#include "kijun/formats/zip/zip.h"

#include <pugixml.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace kijun {

/// An element's name without its prefix, which some producers write and others do not.
std::string_view local_name(pugi::xml_node node);
pugi::xml_node child(pugi::xml_node parent, std::string_view name);

class Workbook {
public:
    struct Worksheet {
        std::string title;
        std::string path;
    };

    Workbook(const Zip& zip, std::string name);

    const std::vector<Worksheet>& worksheets() const { return worksheets_; }
    /// Loads a part into `document`, and gives its root.
    pugi::xml_node load(const std::string& path, pugi::xml_document& document);
    /// What a `<c>` element shows.
    std::string cell_text(pugi::xml_node cell) const;

private:
    struct Format {
        std::string code;
        bool struck = false;
    };

    void read_styles(const std::string& path);
    [[noreturn]] void refuse(const std::string& cause) const;

    const Zip& zip_;
    std::string name_;
    std::size_t bytes_ = 0;
    std::size_t nodes_ = 0;
    bool counts_from_1904_ = false;
    std::vector<Worksheet> worksheets_;
    std::vector<std::string> strings_;
    std::vector<Format> formats_;
};

} // namespace kijun

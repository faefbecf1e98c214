// The XML files inside a workbook or a Word document. The limits on such a file are counted here,
// over all of its parts.
#pragma once

#include "kijun/formats/limits.h"
#include "kijun/formats/office/xml.h"
#include "kijun/formats/zip/zip.h"

#include <functional>
#include <string>
#include <vector>

namespace kijun {

class OfficePackage {
public:
    struct Kind {
        Limit bytes;
        Limit nodes;
        /// The code of a message that takes a `cause`.
        std::string_view damaged;
    };

    struct Link {
        std::string id;
        /// The last word of its type: `worksheet`, `styles`.
        std::string type;
        std::string path;
    };

    OfficePackage(const Zip& zip, std::string name, const Kind& kind);

    const std::string& name() const { return name_; }
    bool has(const std::string& path) const { return zip_.find(path).has_value(); }
    /// What a part refers to; with an empty path, what the package does.
    std::vector<Link> links(const std::string& path);
    /// Loads a part into `document`, and gives its root.
    pugi::xml_node load(const std::string& path, pugi::xml_document& document);
    /// Gives in order the elements that lie within `depth` others, and holds only a few at a time.
    /// The limits of the kind apply to those few, and `most_bytes` to the part.
    void stream(const std::string& path, std::size_t depth, const Limit& most_bytes,
                const std::function<void(pugi::xml_node)>& visit);

    [[noreturn]] void refuse(const Phrase& cause) const;

private:
    Zip::Entry find(const std::string& path) const;
    void parse(std::string_view xml, pugi::xml_document& document, unsigned options) const;

    const Zip& zip_;
    std::string name_;
    Kind kind_;
    std::size_t bytes_ = 0;
    std::size_t nodes_ = 0;
};

} // namespace kijun

#include "kijun/formats/office/office_package.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/decode.h"

#include <algorithm>
#include <filesystem>

namespace kijun {
namespace {

/// Opening tags and attributes are what takes memory.
std::size_t count_nodes(std::string_view xml) {
    std::size_t nodes = 0;
    for (std::size_t i = 0; i + 1 < xml.size(); ++i) {
        nodes += xml[i] == '=' || (xml[i] == '<' && xml[i + 1] != '/') ? 1 : 0;
    }
    return nodes;
}

/// Follows the depth of XML that comes in pieces, only so far as to find where it can be cut.
/// Whether it is well formed is for the parser to say.
class BlockCutter {
public:
    BlockCutter(const std::string& name, std::size_t level) : name_(name), level_(level) {}

    /// Gives the elements below the level that `piece` has completed.
    std::string add(std::string_view piece) {
        buffer_ += piece;
        std::string blocks;
        while (take_tag()) {
            const std::string_view tag = std::string_view(buffer_).substr(tag_, at_ - tag_);
            const std::size_t before = depth_;
            if (tag[1] == '/') {
                is_broken_ = is_broken_ || depth_ == 0;
                depth_ -= depth_ > 0 ? 1 : 0;
            } else if (tag[1] != '!' && tag[1] != '?' && !tag.ends_with("/>")) {
                limits::markup_depth.check(++depth_, name_);
            }
            if (depth_ <= level_) {
                if (before >= level_ && depth_ == level_) {
                    blocks.append(buffer_, done_, at_ - done_);
                }
                done_ = at_;
            }
            tag_ = std::string::npos;
        }
        buffer_.erase(0, done_);
        at_ -= done_;
        tag_ -= tag_ == std::string::npos ? 0 : done_;
        done_ = 0;
        return blocks;
    }

    std::size_t held() const { return buffer_.size(); }
    bool is_whole() const { return depth_ == 0 && !is_broken_ && trim(buffer_).empty(); }

private:
    /// Moves to the end of the next tag, or as far as the buffer goes.
    bool take_tag() {
        const std::string_view text = buffer_;
        if (tag_ == std::string::npos) {
            tag_ = text.find('<', at_);
            at_ = std::min(tag_, text.size());
        }
        for (; at_ < text.size(); ++at_) {
            const char c = text[at_];
            if (quote_ != 0) {
                quote_ = c == quote_ ? '\0' : quote_;
            } else if ((c == '"' || c == '\'') && text[tag_ + 1] != '!' && text[tag_ + 1] != '?') {
                quote_ = c;
            } else if (c == '>' && is_closed(text.substr(tag_, at_ - tag_))) {
                ++at_;
                return true;
            }
        }
        return false;
    }

    static bool is_closed(std::string_view tag) {
        return !tag.starts_with("<!") || tag.ends_with(tag.starts_with("<![") ? "]]" : "--");
    }

    const std::string& name_;
    std::size_t level_;
    std::string buffer_;
    std::size_t at_ = 0;
    std::size_t tag_ = std::string::npos;
    std::size_t done_ = 0;
    std::size_t depth_ = 0;
    char quote_ = 0;
    bool is_broken_ = false;
};

} // namespace

OfficePackage::OfficePackage(const Zip& zip, std::string name, const Kind& kind)
    : zip_(zip), name_(std::move(name)), kind_(kind) {}

void OfficePackage::refuse(const Phrase& cause) const {
    throw InputError({name_}, Phrase(kind_.damaged, {{"cause", cause}}));
}

Zip::Entry OfficePackage::find(const std::string& path) const {
    const auto entry = zip_.find(path);
    if (!entry) {
        refuse(Phrase("formats.office.missing_part"));
    }
    return *entry;
}

std::vector<OfficePackage::Link> OfficePackage::links(const std::string& path) {
    const std::string folder = path.substr(0, path.rfind('/') + 1);
    const std::string list = folder + "_rels/" + path.substr(folder.size()) + ".rels";
    std::vector<Link> result;
    pugi::xml_document document;
    for (const pugi::xml_node link : has(list) ? load(list, document) : pugi::xml_node()) {
        const std::string type = link.attribute("Type").value();
        const std::string target = link.attribute("Target").value();
        result.push_back({link.attribute("Id").value(), type.substr(type.rfind('/') + 1),
                          (std::filesystem::path("/" + folder) / target)
                              .lexically_normal()
                              .relative_path()
                              .generic_string()});
    }
    return result;
}

void OfficePackage::parse(std::string_view xml, pugi::xml_document& document,
                          unsigned options) const {
    const pugi::xml_parse_result result = document.load_buffer(
        xml.data(), xml.size(),
        options | pugi::parse_default | pugi::parse_ws_pcdata_single | pugi::parse_embed_pcdata,
        pugi::encoding_utf8);
    if (result.status == pugi::status_out_of_memory) {
        throw std::bad_alloc();
    }
    if (!result) {
        refuse(Phrase("formats.office.bad_xml", {{"detail", result.description()}}));
    }
}

pugi::xml_node OfficePackage::load(const std::string& path, pugi::xml_document& document) {
    const Zip::Entry entry = find(path);
    kind_.bytes.check(entry.size, name_);
    kind_.bytes.check(bytes_ += entry.size, name_);
    const std::string xml = decode(zip_.read(entry, name_), name_);
    kind_.nodes.check(nodes_ += count_nodes(xml), name_);
    parse(xml, document, 0);
    return document.document_element();
}

void OfficePackage::stream(const std::string& path, std::size_t depth, const Limit& most_bytes,
                           const std::function<void(pugi::xml_node)>& visit) {
    const Zip::Entry entry = find(path);
    most_bytes.check(entry.size, name_);
    BlockCutter cutter(name_, depth);
    Decoder utf8(Encoding::utf8);
    zip_.read_in_pieces(entry, name_, [&](std::string_view piece) {
        const std::string xml = utf8.decode(cutter.add(piece), {name_});
        kind_.bytes.check(cutter.held(), name_);
        if (xml.size() > kind_.nodes.most) {
            kind_.nodes.check(count_nodes(xml), name_);
        }
        pugi::xml_document document;
        parse(xml, document, pugi::parse_fragment);
        for (const pugi::xml_node block : document) {
            visit(block);
        }
    });
    if (!cutter.is_whole()) {
        refuse(Phrase("formats.office.cut_xml"));
    }
}

} // namespace kijun

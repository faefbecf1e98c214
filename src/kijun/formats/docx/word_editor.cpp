#include "kijun/formats/docx/word_editor.h"

#include "kijun/base/strings.h"
#include "kijun/formats/docx/word_markup.h"
#include "kijun/formats/docx/word_parts.h"
#include "kijun/formats/zip/zip_writer.h"

#include <algorithm>
#include <map>
#include <set>
#include <sstream>

namespace kijun {
namespace {

using XmlNodes = std::vector<pugi::xml_node>;

void visit_blocks(pugi::xml_node node, std::size_t depth, const WordSource::Visit& visit) {
    for (const pugi::xml_node inner : node) {
        if (inner.type() == pugi::node_element) {
            depth > 1 ? visit_blocks(inner, depth - 1, visit) : visit(inner);
        }
    }
}

XmlNodes texts_within(pugi::xml_node outer) {
    XmlNodes texts;
    outer.find_node([&texts](pugi::xml_node node) {
        if (local_name(node) == "t") {
            texts.push_back(node);
        }
        return false;
    });
    return texts;
}

/// A text box is saved twice, once for older programs. Null for text that has no such copy.
pugi::xml_node fallback_twin(pugi::xml_node text) {
    pugi::xml_node choice = text;
    while (!choice.empty() && local_name(choice) != "Choice") {
        choice = choice.parent();
    }
    const XmlNodes own = texts_within(choice);
    const XmlNodes copies = texts_within(child(choice.parent(), "Fallback"));
    for (std::size_t i = 0; i < own.size() && own.size() == copies.size(); ++i) {
        if (own[i] == text && std::string_view(text.text().get()) == copies[i].text().get()) {
            return copies[i];
        }
    }
    return {};
}

class WordEditor {
public:
    WordEditor(const Zip& zip, const std::string& name, const WordRevision& revision)
        : package_(zip, name, {limits::word_bytes, limits::markup_nodes, "formats.docx.damaged"}),
          body_path_(word_body_path(package_)), revision_(revision),
          markup_(revision.author, to_string(revision.date) + "T00:00:00Z") {}

    ZipMembers changed_parts() {
        read_word_parts(package_,
                        {[this](const std::string& path, std::size_t depth, const auto& visit) {
                             visit_blocks(part(path), depth, visit);
                         },
                         [this](pugi::xml_node text) {
                             texts_.push_back(text);
                             return texts_.size() - 1;
                         }});
        const pugi::xml_node comments = revision_.comments.empty() ? pugi::xml_node() : notes();
        cut_texts();
        add_comments(comments);
        for (const WordReplacement& replacement : revision_.replacements) {
            replace(pieces_of(replacement.old_text, pieces_), replacement.new_text);
            replace(pieces_of(replacement.old_text, twin_pieces_), replacement.new_text);
        }
        ZipMembers members;
        for (const auto& [path, document] : parts_) {
            if (changed_.contains(document.root())) {
                std::ostringstream xml;
                xml << "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
                document.save(xml, "", pugi::format_raw | pugi::format_no_declaration,
                              pugi::encoding_utf8);
                members.emplace_back(path, xml.str());
            }
        }
        return members;
    }

private:
    /// By the number of a text element, and then by the byte where a piece begins.
    using Pieces = std::map<std::size_t, std::map<std::size_t, pugi::xml_node>>;

    /// The root of a part. One that the file lacks is made of `blank`.
    pugi::xml_node part(const std::string& path, const std::string& blank = "") {
        const auto [found, is_new] = parts_.try_emplace(path);
        if (is_new && (package_.has(path) || blank.empty())) {
            markup_.note_ids(package_.load(path, found->second));
        } else if (is_new) {
            found->second.load_string(blank.c_str());
        }
        return found->second.document_element();
    }

    void append_entry(pugi::xml_node list, const char* name,
                      const std::map<std::string, std::string>& attributes) {
        const std::string_view own = list.name();
        pugi::xml_node entry =
            list.append_child(std::string(own.substr(0, own.find(':') + 1)).append(name).c_str());
        for (const auto& [key, value] : attributes) {
            entry.append_attribute(key.c_str()) = value.c_str();
        }
        changed_.insert(list.root());
    }

    /// The root of the comments' part, which is added to the file if it has none.
    pugi::xml_node notes() {
        const pugi::xml_node body = part(body_path_);
        const std::string_view root = body.name();
        const std::string prefix(contains(root, ":") ? root.substr(0, root.find(':')) : "");
        const std::string space =
            body.attribute(prefix.empty() ? "xmlns" : ("xmlns:" + prefix).c_str()).value();
        const std::string folder = body_path_.substr(0, body_path_.rfind('/') + 1);
        std::string id = "rIdComments";
        for (const OfficePackage::Link& link : package_.links(body_path_)) {
            if (link.type == "comments" && package_.has(link.path)) {
                return part(link.path);
            }
            id = link.id.starts_with(id) ? link.id + "x" : id;
        }
        const std::string path = folder + "comments.xml";
        append_entry(
            part(folder + "_rels/" + body_path_.substr(folder.size()) + ".rels",
                 "<Relationships "
                 "xmlns='http://schemas.openxmlformats.org/package/2006/relationships'/>"),
            "Relationship",
            {{"Id", id},
             {"Target", "comments.xml"},
             {"Type", contains(space, "purl.oclc.org")
                          ? "http://purl.oclc.org/ooxml/officeDocument/relationships/comments"
                          : "http://schemas.openxmlformats.org/officeDocument/2006/relationships/"
                            "comments"}});
        const pugi::xml_node types = part("[Content_Types].xml");
        if (types.find_child_by_attribute("PartName", ("/" + path).c_str()).empty()) {
            append_entry(types, "Override",
                         {{"PartName", "/" + path},
                          {"ContentType", "application/vnd.openxmlformats-officedocument."
                                          "wordprocessingml.comments+xml"}});
        }
        pugi::xml_node comments = part(path, "<w:comments xmlns:w=''/>");
        if (!package_.has(path)) {
            comments.first_attribute() = space.c_str();
        }
        changed_.insert(comments.root());
        return comments;
    }

    void cut_texts() {
        std::map<std::size_t, std::set<std::size_t>> cuts;
        const auto add = [&cuts](const TextOrigins& origins) {
            for (const TextOrigin& origin : origins) {
                cuts[origin.text].insert({origin.offset, origin.offset + origin.size});
            }
        };
        for (const WordReplacement& replacement : revision_.replacements) {
            add(replacement.old_text);
        }
        for (const WordComment& comment : revision_.comments) {
            add(comment.subject);
        }
        std::map<std::size_t, pugi::xml_node> twins;
        for (const auto& [text, offsets] : cuts) {
            twins[text] = fallback_twin(texts_.at(text));
        }
        for (const auto& [text, offsets] : cuts) {
            pieces_[text] = markup_.cut(texts_[text], offsets);
            if (!twins[text].empty()) {
                twin_pieces_[text] = markup_.cut(twins[text], offsets);
            }
        }
    }

    static XmlNodes pieces_of(const TextOrigins& origins, const Pieces& all) {
        XmlNodes found;
        for (const TextOrigin& origin : origins) {
            if (const auto text = all.find(origin.text); text != all.end()) {
                for (auto piece = text->second.lower_bound(origin.offset);
                     piece != text->second.lower_bound(origin.offset + origin.size); ++piece) {
                    found.push_back(piece->second);
                }
            }
        }
        return found;
    }

    void replace(const XmlNodes& pieces, const std::string& words) {
        for (const pugi::xml_node piece : pieces) {
            markup_.remove(piece);
            changed_.insert(piece.root());
        }
        if (!pieces.empty()) {
            markup_.insert_after(pieces.back(), pieces.front(), words);
        }
    }

    /// Word shows a comment only in the body's own text. One on a text box goes to the box, one on
    /// a note to the note's mark, and any other to the document's first words.
    pugi::xml_node anchor_for(pugi::xml_node text) {
        const pugi::xml_node body = part(body_path_);
        pugi::xml_node anchor = text;
        for (pugi::xml_node outer = text; !outer.empty(); outer = outer.parent()) {
            const std::string name(local_name(outer));
            if (name == "r") {
                anchor = outer;
            } else if (name == "footnote" || name == "endnote") {
                const std::string_view id = attribute(outer, "id").value();
                return anchor_for(body.find_node([&](pugi::xml_node mark) {
                    return id == attribute(mark, "id").value() &&
                           local_name(mark) == name + "Reference";
                }));
            }
        }
        return anchor.root() == body.root()
                   ? anchor
                   : body.find_node([](pugi::xml_node node) { return local_name(node) == "r"; });
    }

    void add_comments(pugi::xml_node comments) {
        std::multiset<std::string> present;
        for (const pugi::xml_node comment : comments) {
            std::string words;
            for (const pugi::xml_node text : texts_within(comment)) {
                words += text.text().get();
            }
            present.insert(words);
        }
        for (const WordComment& comment : revision_.comments) {
            XmlNodes pieces = pieces_of(comment.subject, pieces_);
            pieces.resize(std::max<std::size_t>(pieces.size(), 1));
            const pugi::xml_node first = anchor_for(pieces.front());
            if (const auto twin = present.find(replace_all(comment.text, "\n", ""));
                twin != present.end()) {
                present.erase(twin);
            } else if (!first.empty()) {
                markup_.comment(first, anchor_for(pieces.back()), comments, comment.text);
                changed_.insert({first.root(), comments.root()});
            }
        }
    }

    OfficePackage package_;
    std::string body_path_;
    const WordRevision& revision_;
    WordMarkup markup_;
    std::map<std::string, pugi::xml_document> parts_;
    /// The documents of the parts that have to be written again.
    std::set<pugi::xml_node> changed_;
    /// By TextOrigin::text.
    XmlNodes texts_;
    Pieces pieces_;
    Pieces twin_pieces_;
};

} // namespace

std::string revise_docx(std::string_view bytes, const std::string& name,
                        const WordRevision& revision) {
    const Zip zip(bytes, name);
    const ZipMembers parts = WordEditor(zip, name, revision).changed_parts();
    return parts.empty() ? std::string(bytes) : write_zip(parts, bytes);
}

} // namespace kijun

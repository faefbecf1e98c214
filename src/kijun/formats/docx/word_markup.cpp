#include "kijun/formats/docx/word_markup.h"

#include "kijun/base/strings.h"
#include "kijun/formats/office/xml_text.h"

#include <utility>

namespace kijun {
namespace {

/// `name` with the prefix that `node` has.
std::string name_like(pugi::xml_node node, std::string_view name) {
    const std::string_view own = node.name();
    return std::string(own.substr(0, own.find(':') + 1)).append(name);
}

pugi::xml_node append_named(pugi::xml_node parent, std::string_view name) {
    return parent.append_child(name_like(parent, name).c_str());
}

pugi::xml_attribute append_setting(pugi::xml_node node, std::string_view name) {
    return node.append_attribute(name_like(node, name).c_str());
}

void set_words(pugi::xml_node text, const std::string& words) {
    text.remove_children();
    text.text() = words.c_str();
    text.remove_attribute("xml:space");
    text.append_attribute("xml:space") = "preserve";
}

/// The child of a paragraph that holds `node`.
pugi::xml_node paragraph_child(pugi::xml_node node) {
    pugi::xml_node outer = node;
    while (!outer.empty() && local_name(outer.parent()) != "p") {
        outer = outer.parent();
    }
    return outer.empty() ? node : outer;
}

bool is_word_content(pugi::xml_node node) {
    return node.type() == pugi::node_element && local_name(node) != "rPr";
}

} // namespace

WordMarkup::WordMarkup(std::string author, std::string time)
    : author_(std::move(author)), time_(std::move(time)) {}

void WordMarkup::note_ids(pugi::xml_node root) {
    root.find_node([this](pugi::xml_node node) {
        taken_ids_.insert(attribute(node, "id").as_int());
        return false;
    });
}

void WordMarkup::renumber(pugi::xml_node copy) {
    if (pugi::xml_attribute id = attribute(copy, "id")) {
        while (taken_ids_.contains(++last_id_)) {
        }
        id = last_id_;
    }
    for (const pugi::xml_node inner : copy) {
        renumber(inner);
    }
}

void WordMarkup::sign(pugi::xml_node change) {
    append_setting(change, "id");
    renumber(change);
    append_setting(change, "author") = author_.c_str();
    append_setting(change, "date") = time_.c_str();
}

/// Moves the content before `node` into a copy of its parent, unless there is none. Gives the
/// parent, which then begins with `node`.
pugi::xml_node WordMarkup::split_before(pugi::xml_node node) {
    const pugi::xml_node parent = node.parent();
    if (parent.find_child(is_word_content) == node) {
        return parent;
    }
    pugi::xml_node front = parent.parent().insert_child_before(parent.name(), parent);
    for (const pugi::xml_attribute each : parent.attributes()) {
        front.append_copy(each);
    }
    front.append_copy(child(parent, "rPr"));
    renumber(front);
    while (parent.find_child(is_word_content) != node) {
        front.append_move(parent.find_child(is_word_content));
    }
    return parent;
}

std::map<std::size_t, pugi::xml_node> WordMarkup::cut(pugi::xml_node text,
                                                      const std::set<std::size_t>& offsets) {
    const std::string words = text.text().get();
    std::map<std::size_t, pugi::xml_node> pieces;
    std::size_t begin = 0;
    for (const std::size_t end : offsets) {
        if (end > begin && end < words.size()) {
            pieces[begin] = text.parent().insert_child_before(text.name(), text);
            set_words(pieces[begin], words.substr(begin, end - begin));
            begin = end;
        }
    }
    pieces[begin] = text;
    set_words(text, words.substr(begin));
    for (const auto& [offset, piece] : pieces) {
        split_before(piece);
    }
    for (pugi::xml_node next = text.next_sibling(); !next.empty(); next = next.next_sibling()) {
        if (is_word_content(next)) {
            split_before(next);
            break;
        }
    }
    return pieces;
}

void WordMarkup::remove(pugi::xml_node text) {
    const pugi::xml_node run = text.parent();
    pugi::xml_node removal = run.parent().insert_child_before(name_like(run, "del").c_str(), run);
    sign(removal);
    removal.append_move(run);
    text.set_name(name_like(text, "delText").c_str());
}

void WordMarkup::insert_after(pugi::xml_node text, pugi::xml_node model, const std::string& words) {
    pugi::xml_node before = text.parent().parent();
    // One insertion may not hold another, so that of an earlier author is parted.
    if (const auto outer = local_name(before.parent()); outer == "ins" || outer == "moveTo") {
        pugi::xml_node next = before.next_sibling();
        while (!next.empty() && !is_word_content(next)) {
            next = next.next_sibling();
        }
        if (!next.empty()) {
            split_before(next);
        }
        before = before.parent();
    }
    pugi::xml_node insertion =
        before.parent().insert_child_after(name_like(text, "ins").c_str(), before);
    sign(insertion);
    pugi::xml_node run = append_named(insertion, "r");
    pugi::xml_node properties = run.append_copy(child(model.parent(), "rPr"));
    properties.remove_child(child(properties, "rPrChange"));
    renumber(properties);
    set_words(append_named(run, "t"), fit_for_xml(words));
}

void WordMarkup::comment(pugi::xml_node first, pugi::xml_node last, pugi::xml_node comments,
                         std::string_view words) {
    const pugi::xml_node note = append_named(comments, "comment");
    sign(note);
    const int id = last_id_;
    for (const std::string_view line : split(words, "\n")) {
        set_words(append_named(append_named(append_named(note, "p"), "r"), "t"), fit_for_xml(line));
    }
    first = paragraph_child(first);
    last = paragraph_child(last);
    const pugi::xml_node start = first.parent().insert_child_before(
        name_like(first.parent(), "commentRangeStart").c_str(), first);
    const pugi::xml_node end =
        last.parent().insert_child_after(name_like(start, "commentRangeEnd").c_str(), last);
    const pugi::xml_node run = end.parent().insert_child_after(name_like(end, "r").c_str(), end);
    for (const pugi::xml_node mark : {start, end, append_named(run, "commentReference")}) {
        append_setting(mark, "id") = id;
    }
}

} // namespace kijun

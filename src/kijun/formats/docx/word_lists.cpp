#include "kijun/formats/docx/word_lists.h"

#include "kijun/base/strings.h"
#include "kijun/formats/office/xml.h"

#include <algorithm>
#include <utility>

namespace kijun {
namespace {

constexpr std::size_t most_word_lists = 20'000;
constexpr int highest_start = 1'000'000;

/// By how a format's name begins. A number beyond the signs is written in digits.
constexpr std::pair<std::string_view, std::u32string_view> list_signs[] = {
    {"decimalEnclosedCircle", U"①②③④⑤⑥⑦⑧⑨⑩⑪⑫⑬⑭⑮⑯⑰⑱⑲⑳"},
    {"decimalEnclosedParen", U"⑴⑵⑶⑷⑸⑹⑺⑻⑼⑽⑾⑿⒀⒁⒂⒃⒄⒅⒆⒇"},
    {"decimalEnclosedFullstop", U"⒈⒉⒊⒋⒌⒍⒎⒏⒐⒑⒒⒓⒔⒕⒖⒗⒘⒙⒚⒛"},
    {"aiueo", U"アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホ"},
    {"iroha", U"イロハニホヘトチリヌルヲワカヨタレソツネナラム"},
    {"lowerLetter", U"abcdefghijklmnopqrstuvwxyz"},
    {"upperLetter", U"ABCDEFGHIJKLMNOPQRSTUVWXYZ"},
    {"lowerRoman", U"ⅰⅱⅲⅳⅴⅵⅶⅷⅸⅹⅺⅻ"},
    {"upperRoman", U"ⅠⅡⅢⅣⅤⅥⅦⅧⅨⅩⅪⅫ"},
    {"japaneseCounting", U"一二三四五六七八九十"},
    {"ideographDigital", U"一二三四五六七八九"},
    {"ideographTraditional", U"甲乙丙丁戊己庚辛壬癸"}};

std::string list_number(int number, std::string_view format) {
    std::string text;
    for (const auto& [name, signs] : list_signs) {
        if (format.starts_with(name) && number >= 1 && number <= static_cast<int>(signs.size())) {
            append_code_point(text, signs[static_cast<std::size_t>(number) - 1]);
        }
    }
    return text.empty() && format != "none" ? std::to_string(number) : text;
}

/// Most bullets are of a symbol font, and a dash would pass for a minus.
std::string bullet_of(const std::string& text) {
    return text.empty() || text == "※" || text == "*" || text == "＊" || text == "注" ? text : "・";
}

} // namespace

void WordLists::read_level(pugi::xml_node node, List& list) {
    constexpr std::size_t longest_text = 100;
    const std::size_t index = attribute(node, "ilvl").as_uint();
    if (local_name(node) != "lvl" || index >= depth) {
        return;
    }
    const std::string_view text = setting(child(node, "lvlText"));
    const bool is_shown =
        text.size() <= longest_text && !is_on(child(child(node, "rPr"), "vanish"));
    list.levels[index] = {
        .format = std::string(setting(child(node, "numFmt")).substr(0, longest_text)),
        .text = std::string(is_shown ? text : ""),
        .start = std::clamp(attribute(child(node, "start"), "val").as_int(), 0, highest_start),
        .restarts = setting(child(node, "lvlRestart")) != "0",
        .has_space = setting(child(node, "suff")) != "nothing"};
}

WordLists::WordLists(pugi::xml_node numbering) {
    std::map<int, List> definitions;
    // A definition may only point to a style, whose levels another one holds.
    std::map<std::string_view, int> of_style;
    std::map<int, std::string_view> linked_style;
    for (const pugi::xml_node node : numbering) {
        if (local_name(node) == "abstractNum" && definitions.size() < most_word_lists) {
            const int id = attribute(node, "abstractNumId").as_int();
            List& definition = definitions[id];
            definition.definition = id;
            for (const pugi::xml_node level : node) {
                read_level(level, definition);
            }
            of_style[setting(child(node, "styleLink"))] = id;
            linked_style[id] = setting(child(node, "numStyleLink"));
        }
    }
    for (const pugi::xml_node node : numbering) {
        int id = attribute(child(node, "abstractNumId"), "val").as_int(-1);
        if (!definitions.contains(id) || lists_.size() >= most_word_lists) {
            continue;
        }
        if (const std::string_view style = linked_style[id];
            !style.empty() && of_style.contains(style)) {
            id = of_style[style];
        }
        List& list = lists_[attribute(node, "numId").as_int()] = definitions[id];
        for (const pugi::xml_node change : node) {
            read_level(child(change, "lvl"), list);
            const std::size_t index = attribute(change, "ilvl").as_uint();
            if (const pugi::xml_node start = child(change, "startOverride");
                !start.empty() && index < depth) {
                list.levels[index].start =
                    std::clamp(attribute(start, "val").as_int(), 0, highest_start);
                list.starts_anew[index] = true;
            }
        }
    }
}

std::string WordLists::next_label(int list, int level) {
    const auto found = lists_.find(list);
    const auto index = static_cast<std::size_t>(level);
    if (found == lists_.end() || index >= depth) {
        return "";
    }
    const auto& levels = found->second.levels;
    auto& counts = counts_[found->second.definition];
    if (std::exchange(found->second.starts_anew[index], false)) {
        counts[index].reset();
    }
    counts[index] = counts[index].value_or(levels[index].start - 1) + 1;
    std::string label = levels[index].text;
    for (std::size_t i = 0; i < depth; ++i) {
        if (i > index && levels[i].restarts) {
            counts[i].reset();
        }
        if (const std::string sign = "%" + std::to_string(i + 1); contains(label, sign)) {
            label = replace_all(label, sign,
                                list_number(counts[i].value_or(levels[i].start), levels[i].format));
        }
    }
    if (levels[index].format == "bullet") {
        label = bullet_of(label);
    }
    // A label must never grow together with a number that follows it.
    const bool needs_space = !label.empty() && (levels[index].has_space || is_digit(label.back()) ||
                                                label.ends_with('.') || label.ends_with('-'));
    return needs_space ? label + " " : label;
}

} // namespace kijun

#include "kijun/formats/text/markdown.h"

#include "kijun/base/strings.h"
#include "kijun/formats/text/inline_text.h"

#include <algorithm>
#include <charconv>

namespace kijun {
namespace {

constexpr auto npos = std::string_view::npos;
/// How far ahead a construct's end is looked for, which keeps a hostile cell linear.
constexpr std::size_t reach = 600;

constexpr std::string_view breaking_tags[] = {"br", "p", "div", "li", "ul", "ol"};
constexpr std::string_view plain_tags[] = {
    "b",      "strong", "i",   "em", "u",    "span", "a",   "sub", "small", "font",   "ruby",
    "center", "nobr",   "wbr", "rb", "mark", "math", "sup", "s",   "del",   "strike", "ins"};

constexpr std::pair<std::string_view, std::string_view> entities[] = {
    {"amp", "&"},   {"lt", "<"},     {"gt", ">"},      {"quot", "\""},  {"apos", "'"},
    {"nbsp", " "},  {"ensp", " "},   {"emsp", " "},    {"thinsp", " "}, {"deg", "°"},
    {"minus", "−"}, {"ndash", "–"},  {"mdash", "—"},   {"le", "≦"},     {"ge", "≧"},
    {"ast", "*"},   {"lowast", "*"}, {"middot", "・"}, {"sim", "~"},    {"times", "×"},
    {"sup1", "¹"},  {"sup2", "²"},   {"sup3", "³"},    {"dagger", "†"}, {"percnt", "%"}};

/// What becomes of a converter's tags when a whole text is made full-width.
constexpr std::pair<std::string_view, std::string_view> wide_tags[] = {
    {"＜ｓｕｐ＞", "<sup>"}, {"＜／ｓｕｐ＞", "</sup>"}, {"＜ｂｒ＞", "<br>"}};

constexpr bool may_be_markup(char c) {
    return c == '<' || c == '&' || c == '\\' || c == '*' || c == '[' || c == '_' || c == '\r';
}

/// How many bytes at the front of `text` cannot be markup.
std::size_t plain_length(std::string_view text) {
    return static_cast<std::size_t>(std::ranges::find_if(text, may_be_markup) - text.begin());
}

bool take_tag(std::string_view& text, InlineText& cell) {
    const bool is_comment = text.starts_with("<!--");
    const std::size_t end = text.substr(0, reach).find(is_comment ? "-->" : ">");
    if (end == npos) {
        return false;
    }
    std::string_view inside = text.substr(1, end - 1);
    const bool closes = consume(inside, "/");
    const std::string tag = ascii_lower(inside.substr(0, inside.find_first_of(" /")));
    const bool breaks = std::ranges::find(breaking_tags, tag) != std::end(breaking_tags);
    std::size_t size = end + (is_comment ? 3 : 1);
    if (tag == "rt" || tag == "rp") {
        size = closes ? size : std::min(text.find('<', size), text.size());
    } else if (breaks || std::ranges::find(plain_tags, tag) != std::end(plain_tags)) {
        if (breaks) {
            cell.break_line();
        }
        if (closes) {
            cell.close(tag);
        } else if (tag != "br" && tag != "wbr") {
            cell.open(tag, inside.substr(tag.size()));
        }
    } else if (!is_comment) {
        return false;
    }
    text.remove_prefix(size);
    return true;
}

bool take_entity(std::string_view& text, InlineText& cell) {
    const std::size_t end = text.substr(0, 10).find(';');
    if (end == npos) {
        return false;
    }
    std::string_view name = text.substr(1, end - 1);
    std::string character;
    if (consume(name, "#")) {
        const int base = consume(name, "x") || consume(name, "X") ? 16 : 10;
        unsigned code = 0;
        const char* const last = name.data() + name.size();
        if (std::from_chars(name.data(), last, code, base).ptr == last && code > 0 &&
            code < 0x110000 && (code < 0xD800 || code > 0xDFFF)) {
            append_code_point(character, code);
        }
    } else {
        for (const auto& [known, meaning] : entities) {
            character += name == known ? meaning : "";
        }
    }
    cell.append(character);
    text.remove_prefix(character.empty() ? 0 : end + 1);
    return !character.empty();
}

bool take_escape(std::string_view& text, InlineText& cell) {
    if (text.size() < 2 || !contains("\\`*_{}[]()#+-.!|~<>%$&:", text.substr(1, 1))) {
        return false;
    }
    cell.append(text.substr(1, 1));
    text.remove_prefix(2);
    return true;
}

void append_inline(std::string_view text, InlineText& cell);

/// `**1` is a footnote mark, so stars that stand before a digit close nothing.
bool take_bold(std::string_view& text, InlineText& cell) {
    const std::string_view sign = text.front() == '*' ? "**" : "__";
    std::size_t end = text.starts_with(sign) ? text.substr(0, reach).find(sign, 3) : npos;
    if (end != npos && text[end - 1] == '\\' && text.substr(end + 1).starts_with(sign)) {
        ++end;
    }
    if (end == npos || text[2] == ' ' || text[end - 1] == ' ' ||
        (end + 2 < text.size() && is_digit(text[end + 2]))) {
        return false;
    }
    append_inline(text.substr(2, end - 2), cell);
    text.remove_prefix(end + 2);
    return true;
}

/// `甲川[観測所](注)` is no link, so the target must look like an address.
bool take_link(std::string_view& text, InlineText& cell) {
    const std::string_view near = text.substr(0, reach);
    const std::size_t middle = near.find_first_of("[]", 1);
    const bool has_target = middle != npos && near.substr(middle).starts_with("](");
    const std::size_t end = has_target ? near.find(')', middle) : npos;
    if (end == npos) {
        return false;
    }
    const std::string_view target = near.substr(middle + 2, end - middle - 2);
    const bool is_address = target.starts_with("http") || target.starts_with('#') ||
                            target.starts_with('/') || target.starts_with('.') ||
                            contains(target, ".pdf") || contains(target, ".csv") ||
                            contains(target, ".htm");
    if (is_address) {
        append_inline(text.substr(1, middle - 1), cell);
        text.remove_prefix(end + 1);
    }
    return is_address;
}

bool take_markup(std::string_view& text, InlineText& cell) {
    switch (text.front()) {
    case '<':
        return take_tag(text, cell);
    case '&':
        return take_entity(text, cell);
    case '\\':
        return take_escape(text, cell);
    case '[':
        return take_link(text, cell);
    case '\r':
        text.remove_prefix(text.starts_with("\r\n") ? 2 : 1);
        cell.break_line();
        return true;
    default:
        return take_bold(text, cell);
    }
}

void append_inline(std::string_view text, InlineText& cell) {
    while (!text.empty()) {
        if (may_be_markup(text.front()) && take_markup(text, cell)) {
            continue;
        }
        const std::size_t size = 1 + plain_length(text.substr(1));
        cell.append(text.substr(0, size));
        text.remove_prefix(size);
    }
}

bool is_rule(std::string_view line) {
    return line.find_first_not_of("|-:=+ \t") == npos &&
           (contains(line, "--") || contains(line, "==") || contains(line, "|-|") ||
            contains(line, ":-"));
}

} // namespace

std::string strip_inline_markup(std::string_view text, std::string* hidden) {
    text = trim(text);
    std::string narrowed;
    if (contains(text, "＜")) {
        narrowed = text;
        for (const auto& [wide, narrow] : wide_tags) {
            narrowed = replace_all(narrowed, wide, narrow);
        }
        text = narrowed;
    }
    if (plain_length(text) == text.size()) {
        return std::string(text);
    }
    InlineText cell(hidden);
    append_inline(text, cell);
    return cell.take();
}

std::string strip_line_markup(std::string_view line, std::string* hidden) {
    line = trim(line);
    if (is_rule(line) || line.starts_with("```")) {
        return "";
    }
    const std::size_t hashes = line.find_first_not_of('#');
    if (hashes != npos && hashes > 0 && line[hashes] == ' ') {
        line = line.substr(hashes);
        line = line.substr(0, line.find_last_not_of('#') + 1);
    }
    consume(line, "> ");
    // A star is a list's sign only where the footnote's own mark follows it.
    for (const std::string_view mark : {"*", "\\*", "＊", "※", "<sup>"}) {
        if ((line.starts_with("- ") || line.starts_with("* ")) &&
            line.substr(2).starts_with(mark)) {
            line.remove_prefix(2);
        }
    }
    return strip_inline_markup(line, hidden);
}

bool is_markdown_row(std::string_view line) {
    line = trim(line);
    return line.starts_with('|') || (contains(line, "|") && !contains(line, "\t"));
}

std::vector<std::string> split_markdown_row(std::string_view line, std::string* hidden) {
    std::vector<std::string> cells;
    line = trim(line);
    if (is_rule(line)) {
        return cells;
    }
    consume(line, "|");
    cells.reserve(6);
    while (!line.empty()) {
        std::size_t end = line.find('|');
        while (end != npos && end > 0 && line[end - 1] == '\\') {
            end = line.find('|', end + 1);
        }
        cells.push_back(strip_inline_markup(line.substr(0, end), hidden));
        line.remove_prefix(end == npos ? line.size() : end + 1);
    }
    return cells;
}

} // namespace kijun

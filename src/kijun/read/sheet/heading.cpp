#include "kijun/read/sheet/heading.h"

#include "kijun/base/error.h"
#include "kijun/base/number.h"
#include "kijun/base/words.h"
#include "kijun/model/sheet/sheet_layout.h"

#include <algorithm>

namespace kijun {
namespace {

constexpr std::string_view title_word = "発表基準一覧表";
constexpr std::string_view office_word = "発表官署";
constexpr std::string_view forecast_area_word = "府県予報区";
constexpr std::string_view name_words[] = {"市町村", "市町村名", "市区町村", "二次細分区域"};
constexpr std::size_t longest_caption = 240;

/// Title, date and office, which may share a line or a cell in any order.
struct Caption {
    std::string title;
    std::string date;
    bool date_is_current = false;
    std::string office;
    bool is_provisional = false;
};

bool has_date_shape(std::string_view text) {
    try {
        return try_parse_date(text).has_value();
    } catch (const Error&) {
        return true; // an impossible date, which the heading will report with its line
    }
}

/// A quick test, since most text is no date.
bool may_begin_date(std::string_view text) {
    const bool has_short_era = consume(text, "令") || consume(text, "平") || consume(text, "R") ||
                               consume(text, "H") || consume(text, "r") || consume(text, "h");
    return has_short_era ? starts_with_any_word(text, {"和", "成", "元", "."}) ||
                               (!text.empty() && is_digit(text.front()))
                         : text.starts_with("20");
}

/// Cuts the longest date out of `text`, with its 現在.
void take_date(std::string& text, Caption& caption) {
    constexpr std::size_t longest_date = 56;
    for (std::size_t begin = 0; begin < text.size(); ++begin) {
        const std::string_view rest = std::string_view(text).substr(begin);
        for (std::size_t size = may_begin_date(rest) ? std::min(longest_date, rest.size()) : 0;
             size > 0; --size) {
            const std::string_view date = rest.substr(0, size);
            const bool at_boundary = size == rest.size() || !is_digit(rest[size]);
            if (at_boundary && (ends_with_any_word(date, {"日", ")"}) || is_digit(date.back())) &&
                has_date_shape(date)) {
                caption.date = date;
                caption.date_is_current = rest.substr(size).starts_with("現在");
                text.erase(begin, size + (caption.date_is_current ? sizeof("現在") - 1 : 0));
                return;
            }
        }
    }
}

std::optional<Caption> read_caption(const CellRow& row) {
    if (row.has_label() || row.cells.size() > 5 || row.cells.front()->parts.front().text.empty()) {
        return std::nullopt;
    }
    std::string text;
    for (const Cell* cell : row.cells) {
        text += cell->key;
    }
    if (text.size() > longest_caption || contains(text, "。") || contains(text, attribution_word)) {
        return std::nullopt;
    }
    if (!contains(text, "発表") &&
        (text.ends_with('m') || text.ends_with("m/s") || text.ends_with("伴う"))) {
        return std::nullopt; // a zone's row, which need not be searched for a date
    }
    Caption caption;
    take_date(text, caption);
    for (const std::string_view filler :
         {"更新日", "更新", "時点", "改正", "改定", "改訂", "()", ":", ","}) {
        if (contains(text, filler)) {
            text = replace_all(text, filler, "");
        }
    }
    text = replace_all(replace_all(text, "発表暫定基準", "暫定発表基準"), "暫定基準一覧表",
                       "暫定発表基準一覧表");
    if (const auto at = text.find(title_word); at != std::string::npos) {
        caption.title = text.substr(0, at + title_word.size());
        text.erase(0, caption.title.size());
    }
    if (const auto at = text.find(office_word); at != std::string::npos) {
        caption.office = text.substr(at + office_word.size());
        text.erase(at);
    }
    const bool is_aside =
        (text.starts_with('(') && text.ends_with(')') && !caption.title.empty()) ||
        is_provisional_tag(text);
    caption.is_provisional = contains(caption.title, "暫定") || contains(text, "暫定");
    const bool says_something =
        !caption.title.empty() || !caption.date.empty() || !caption.office.empty();
    return says_something && (text.empty() || is_aside) ? std::optional(caption) : std::nullopt;
}

/// The field that this word labels; null for any other word.
std::string* field_of(std::string_view word, Heading& heading) {
    return word == forecast_area_word         ? &heading.area.forecast_area
           : word == "一次細分区域"           ? &heading.primary_division
           : word == "市町村等をまとめた地域" ? &heading.municipal_group
           : word == code_word                ? &heading.area.code
           : std::ranges::find(name_words, word) != std::end(name_words) ? &heading.area.name
                                                                         : nullptr;
}

bool is_hierarchy_word(std::string_view word) {
    static Heading any;
    return field_of(word, any) != nullptr;
}

/// The row's labels and values, whether cells, spaces or colons part them. None without a label.
std::vector<std::string> hierarchy_words(const CellRow& row) {
    std::vector<std::string> words;
    if (row.has_label() || row.cells.front()->parts.front().text.empty()) {
        return words;
    }
    // Every label has one of these, and few rows of the table do.
    const auto may_have_label = [](const Cell* cell) {
        return contains(cell->key, "区") || contains(cell->key, "市町村");
    };
    if (std::ranges::none_of(row.cells, may_have_label)) {
        return words;
    }
    for (const Cell* cell : row.cells) {
        if (cell->key.size() > longest_caption || contains(cell->key, "。")) {
            return {};
        }
        const std::string text =
            is_hierarchy_word(cell->key) ? cell->key : replace_all(cell->text, ":", " ");
        bool is_open = false;
        for (const std::string_view word : split(text, " ")) {
            if (is_open && !is_hierarchy_word(word)) {
                words.back() += word;
            } else if (!word.empty()) {
                is_open = !is_hierarchy_word(words.emplace_back(word));
            }
        }
    }
    return std::ranges::any_of(words, is_hierarchy_word) ? words : std::vector<std::string>();
}

void set_once(std::string& field, const std::string& value, const Location& where) {
    if (!field.empty() && field != value) {
        throw InputError(where,
                         Phrase("sheet.two_headings", {{"first", field}, {"second", value}}));
    }
    field = value;
}

/// `見本町(暫定基準)` is 見本町's sheet, and not another town's.
void take_provisional_tags(std::vector<std::string>& words, Heading& heading) {
    for (std::string& word : words) {
        const std::size_t open = std::min(word.find('('), word.find("【"));
        if (open > 0 && open < word.size() && is_provisional_tag(word.substr(open))) {
            word.erase(open);
            heading.is_provisional = true;
        }
    }
}

void read_hierarchy(std::vector<std::string> words, const Location& where, Heading& heading) {
    take_provisional_tags(words, heading);
    if (!is_hierarchy_word(words.front())) {
        set_once(heading.area.name, words.front(), where);
    }
    for (std::size_t i = 0; i + 1 < words.size(); ++i) {
        std::string* const field = field_of(words[i], heading);
        std::string value = words[i + 1];
        if (field == nullptr || is_hierarchy_word(value)) {
            continue;
        }
        if (field == &heading.area.code) {
            value.insert(0, value.size() == 6 ? "0" : ""); // which a spreadsheet drops
            if (value.size() != 7 || !parse_count(value)) {
                throw InputError(where, Phrase("sheet.bad_code"));
            }
        }
        set_once(*field, value, where);
    }
}

void read_date(const Caption& caption, const Location& where, Heading& heading) {
    if (heading.date_is_current && !caption.date_is_current) {
        return;
    }
    Date date;
    try {
        date = parse_date(caption.date);
    } catch (const Error& error) {
        throw InputError(where, error.phrase());
    }
    if (heading.date && *heading.date != date &&
        heading.date_is_current == caption.date_is_current) {
        throw InputError(where, Phrase("sheet.two_dates", {{"first", to_string(*heading.date)},
                                                           {"second", to_string(date)}}));
    }
    heading.date = date;
    heading.date_line = where.line;
    heading.date_is_current = caption.date_is_current;
}

} // namespace

bool is_provisional_tag(std::string_view text) {
    for (const std::string_view opening : {"(", "[", "<", "【", "〔", "《", "※", "-"}) {
        consume(text, opening);
    }
    for (const std::string_view ending :
         {")", "]", ">", "】", "〕", "》", "-", "版", "運用", "値", "基準"}) {
        consume_back(text, ending);
    }
    return text == "暫定";
}

bool is_heading_row(const CellRow& row) {
    const auto find_out = [&row] { return !hierarchy_words(row).empty() || read_caption(row); };
    if (row.cells.size() > 1) {
        return find_out();
    }
    std::optional<bool>& known = row.cells.front()->is_heading;
    if (!known) {
        known = find_out();
    }
    return *known;
}

bool gives_forecast_area(const CellRow& row) {
    const std::vector<std::string> words = hierarchy_words(row);
    return std::ranges::find(words, forecast_area_word) != words.end();
}

void read_heading_row(const CellRow& row, const std::string& file, Heading& heading) {
    const Location where{file, row.line};
    heading.line = heading.line == 0 ? row.line : heading.line;
    if (const auto words = hierarchy_words(row); !words.empty()) {
        read_hierarchy(words, where, heading);
        return;
    }
    const auto caption = read_caption(row);
    heading.is_provisional = heading.is_provisional || caption->is_provisional;
    if (!caption->title.empty()) {
        heading.titled_layout =
            contains(caption->title, "危険警報") ? Layout::levels : Layout::legacy;
    }
    if (!caption->office.empty()) {
        set_once(heading.office, caption->office, where);
    }
    if (!caption->date.empty()) {
        read_date(*caption, where, heading);
        if (heading.date_line == row.line) {
            heading.date_is_in_doubt = std::ranges::any_of(row.cells, &Cell::is_in_doubt);
        }
    }
}

} // namespace kijun

#include "kijun/audit/plan/plan_sections.h"

#include "kijun/audit/mentions/warning_names.h"
#include "kijun/audit/plan/plan_words.h"
#include "kijun/base/unicode/pattern.h"
#include "kijun/base/words.h"
#include "kijun/read/sheet/marks.h"
#include "kijun/rule/tokens/numerals.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace kijun {
namespace {

/// Past this many lines without a label, a table has ended.
constexpr std::size_t most_unlabelled_lines = 20;

/// The one class that a heading names.
std::optional<WarningClass> class_of_heading(std::string key) {
    std::optional<WarningClass> only;
    if (contains(key, "警報等") || !find_warning_names(key).empty()) {
        return std::nullopt;
    }
    for (const std::string_view word : {"特別警報", "危険警報", "警報", "注意報"}) {
        if (contains(key, word)) {
            if (only) {
                return std::nullopt;
            }
            only = parse_warning_class(word);
            key = replace_all(key, word, "");
        }
    }
    return only;
}

/// Takes `※1`, `(注)` or `備考` off the front.
std::optional<std::string> take_plan_note_mark(PlanText& words) {
    static const Pattern word(
        R"([(\[【〔<]?(?:備\s?考|注\s?記|注\s?意\s?事\s?項|注)(?:[)\]】〕>:]|\s(?![意\s])|$))");
    if (!has_any_word(words.text().substr(0, 9), {"*", "※", "†", "注", "備", "^"})) {
        return std::nullopt;
    }
    const std::string line = words.line();
    std::string_view rest = line;
    std::optional<std::string> mark = take_note_mark(rest);
    if (const std::size_t length = word.prefix_of(line); !mark && length > 0) {
        mark = "注";
        rest.remove_prefix(length);
    }
    words = words.part(line.size() - rest.size());
    return mark;
}

class BlockFinder {
public:
    BlockFinder(const Grid& grid, const PlanArea& area) : grid_(grid), area_(area) {}

    void read(const PlanRow& row) {
        row_ = row.index;
        if (read_marked_note(row)) {
            unlabelled_ = 0;
        } else if (row.is_line) {
            read_line(row);
        } else {
            read_table_row(row);
        }
        const std::string business = block_.header.business();
        parts_.contexts.push_back(
            {business.empty() && !block_.header.declares_criteria() ? section_.business : business,
             section_.other_topic, ""});
    }

    PlanParts finish() {
        close_block();
        return std::move(parts_);
    }

private:
    bool is_below_table() const {
        return parts_.blocks.size() > first_block_ && unlabelled_ < most_unlabelled_lines;
    }

    bool read_marked_note(const PlanRow& row) {
        PlanText words = row.whole();
        const std::optional<std::string> mark = take_plan_note_mark(words);
        if (!mark) {
            return false;
        }
        // A row may begin with a mark, or with the 注 of a 注意報 that runs down the margin.
        PlanRow labelled = row;
        read_row_labels(labelled, area_);
        const bool is_in_lines = !block_.rows.empty() && !in_table_;
        // A raised mark may come out on a line of its own.
        if (is_in_lines && words.empty() && mark != "注") {
            return true;
        }
        if ((labelled.has_name() && (labelled.margin || !row.is_line || is_in_lines)) ||
            (labelled.margin && is_in_lines && !contains(words.text(), "。") &&
             numbering_length(words.text()) == 0)) {
            return false;
        }
        add_note(*mark, words);
        return true;
    }

    void read_table_row(PlanRow row) {
        const int table = grid_.rows[row.index].table;
        const bool is_first = !in_table_ || table != std::exchange(table_, table);
        if (!in_table_) {
            // A name on the line above may head the table.
            std::optional<PlanRow> title;
            if (!block_.rows.empty() && block_.rows.back().has_name() &&
                !block_.rows.back().has_values()) {
                title = block_.rows.back();
            }
            end_table();
            title_ = title;
        }
        table_ = table;
        in_table_ = true;
        in_note_ = false;
        if (read_sheet_heading(row)) {
            return;
        }
        const bool is_lower = !is_first && block_.rows.empty() && !block_.header.columns.empty();
        auto header = read_plan_header(
            row, is_first && (block_.rows.empty() || !row.cells.front().empty()), area_);
        if (block_.header.business().empty()) {
            read_row_labels(row, area_);
        }
        if (!header && is_lower && !row.has_name() && row.town.empty() && row.cells.size() > 1) {
            header = read_plan_header(row, true, area_);
        }
        if (header && is_lower) {
            block_.header.add_lower(std::move(*header));
        } else if (header) {
            take_header(std::move(*header));
        } else {
            if (title_ && !row.has_name() && block_.rows.empty()) {
                block_.rows.push_back(*title_);
            }
            block_.rows.push_back(std::move(row));
        }
    }

    /// The rows of JMA's own sheet that say whose it is.
    bool read_sheet_heading(const PlanRow& row) {
        const std::string key = row.whole().key();
        const std::size_t at = key.find("府県予報区");
        if (at == std::string::npos && !has_any_word(key, {"一次細分区域", "まとめた地域"})) {
            return false;
        }
        if (key.size() > 120 || has_any_word(key, {"基準", "報級", "警報", "。"})) {
            return false;
        }
        const std::string town =
            key.substr(0, std::min({at, key.find("一次細分"), key.find("市町村等を")}));
        if (!town.empty() && !area_.is_piece_of_name(town)) {
            close_block();
            const bool is_known = area_.town_of(town) != PlanArea::Town::none;
            section_.town = is_known ? town : "";
            section_.doubt =
                is_known ? Phrase() : Phrase("plan.heading_unknown", {{"words", town}});
        }
        section_.declares_criteria = true;
        section_.other_topic.clear();
        return true;
    }

    /// A header that a page repeats does not end the table.
    void take_header(PlanHeader header) {
        if (!std::ranges::equal(header.columns, block_.header.columns, {}, &PlanColumn::words,
                                &PlanColumn::words)) {
            close_block();
            block_.header = std::move(header);
        }
        waiting_.clear();
        in_note_ = false;
    }

    void read_line(PlanRow row) {
        const PlanText whole = row.whole();
        const std::string line = whole.line();
        const std::string key = whole.key();
        if (key.empty() || (contains(key, "区") && read_sheet_heading(row))) {
            return;
        }
        // Between a name and its rule, this word begins no section.
        static const Pattern lead_in(R"((?:\(?[ア-ン][).]?|[・○●])?[(【<]?発表基準[)】>:]?)");
        if (!block_.rows.empty() && block_.rows.back().is_line && block_.rows.back().has_name() &&
            !block_.rows.back().has_values() && lead_in.matches(key)) {
            return;
        }
        read_row_labels(row, area_);
        const bool is_label =
            row.has_name() || !row.label.element.empty() || !row.label.hazard.empty() ||
            row.margin ||
            (row.label.warning_class && numbering_length(line) == 0 && !contains(key, "基準"));
        // Text and worksheets do not show that a row's other cells are blank.
        if (in_table_ && table_ == 0 && is_label && !row.has_values() && !row.is_listed) {
            row.is_line = false;
            block_.rows.push_back(std::move(row));
            return;
        }
        auto header = is_label ? std::nullopt : read_plan_header(row, false, area_);
        const bool is_heading =
            !is_label && !header && looks_like_heading(line) && !(in_note_ && continues_note(line));
        if (in_table_) {
            end_table();
        }
        if (header) {
            take_header(std::move(*header));
        } else if (row.has_name() &&
                   !(in_note_ && !parts_.notes.back().words.text().ends_with("。") &&
                     !row.has_values())) {
            if (row.is_listed && block_.rows.empty()) {
                waiting_.clear();
            }
            std::ranges::move(std::exchange(waiting_, {}), std::back_inserter(block_.rows));
            block_.rows.push_back(std::move(row));
            unlabelled_ = 0;
            in_note_ = false;
        } else if (is_heading) {
            read_heading(row, key);
        } else if (!block_.rows.empty() && !ends_lines(key, numbering_length(line) > 0)) {
            block_.rows.push_back(std::move(row));
        } else {
            read_loose_line(std::move(row), key, is_label);
        }
    }

    /// A numbered line among notes is the next note if it is longer than a heading.
    bool continues_note(std::string_view line) const {
        constexpr std::size_t longest_heading = 25;
        return count_letters(line) > longest_heading || parts_.notes.back().words.empty();
    }

    bool ends_lines(const std::string& key, bool is_item) {
        const std::string& last = block_.rows.back().cells.back().text();
        const bool is_wrapped =
            count_letters(last) > 15 && !last.ends_with("。") && !grammar::has_measure(last);
        const bool is_first = block_.rows.back().has_name() && !block_.rows.back().has_values() &&
                              block_.rows.back().is_listed;
        const bool has_name = !find_warning_names(key).empty();
        const bool is_own_sentence = grammar::has_measure(key)
                                         ? has_name && (contains(key, "。") || tells_of_action(key))
                                         : tells_of_action(key);
        // A number shows that the table goes on, though its labels are not recognized.
        unlabelled_ =
            grammar::has_measure(key) && block_.header.declares_criteria() ? 0 : unlabelled_ + 1;
        return unlabelled_ > most_unlabelled_lines ||
               (is_item && has_name && grammar::has_measure(key)) ||
               (!is_wrapped && !is_first && is_own_sentence);
    }

    /// A line outside any table: a note without a mark, the first row of a table, or running text.
    void read_loose_line(PlanRow row, const std::string& key, bool is_label) {
        if (!block_.rows.empty()) {
            end_table();
        }
        const PlanText words = row.whole();

        if (in_note_ && !is_label &&
            !(parts_.notes.back().words.text().ends_with("。") && tells_of_action(key))) {
            const std::size_t numbering = numbering_length(words.text());
            if (numbering > 0) {
                add_note("", words);
            } else {
                parts_.notes.back().words.append(words, '\n');
            }
            in_note_ = ++unlabelled_ < most_unlabelled_lines;
            return;
        }
        in_note_ = false;
        ++unlabelled_;
        const bool is_own_claim =
            contains(key, "報") && !may_qualify(key) &&
            (grammar::has_measure(key) || has_any_word(key, {"伝達", "通知", "周知"}));
        // The first sentence below a table is about it, whatever it says.
        const bool is_first =
            unlabelled_ == 1 && (contains(key, "。") || starts_with_any_word(key, {"・", "("}) ||
                                 grammar::has_measure(key));
        if (is_below_table() && !is_label && !is_own_claim && !tells_of_action(key) &&
            (is_first || may_qualify(key) ||
             has_any_word(key, {"なお", "上記", "上表", "この表", "この基準", "適用", "運用"}))) {
            add_note("", words);
            in_note_ = !ends_with_any_word(key, {"。", ")"});
            return;
        }
        if (leads_in(key) && contains(key, "基準") && may_qualify(key)) {
            section_.doubt = Phrase("plan.heading_unknown", {{"words", key}});
        }
        // It may stand above the first label, which is then in the middle of its rows.
        const bool is_value = is_label || (!contains(key, "。") && grammar::has_measure(key));
        if (block_.header.columns.empty() && !is_value) {
            if (leads_in(key) || looks_like_title(words.line())) {
                section_.other_topic = other_topic_after(words);
            }
            waiting_.clear();
        } else if (waiting_.size() <
                   (block_.header.declares_criteria() ? 10 : 1) * most_unlabelled_lines) {
            waiting_.push_back(std::move(row));
        } else {
            end_table();
        }
    }

    void read_heading(const PlanRow& row, const std::string& key) {
        static const Pattern bracket_after("(?<=基準)\\([^)]*\\)");
        static const Pattern source("現在|気象台|気象庁|[市町村区]\\)|改[正定]\\)|抜粋|参考|再掲");
        end_table();
        in_note_ = false;
        const std::string title = row.whole().part(numbering_length(row.whole().text())).key();
        if (is_below_table() && may_qualify(title) && !contains(title, "基準") &&
            title.size() < 30) {
            add_note("", row.whole());
            in_note_ = false;
        }
        const bool is_of_warnings =
            has_any_word(key, {"警報", "注意報"}) &&
            strange_name(replace_all(key, "情報", "")).kind == PlanName::Kind::unknown;
        PlanSection next;
        next.town = town_of_heading(title);
        if (is_of_warnings || contains(key, "発表基準")) {
            next.town = next.town.empty() ? section_.town : next.town;
            next.warning_class = is_of_warnings ? class_of_heading(title) : section_.warning_class;
            next.declares_criteria = is_of_warnings && contains(key, "基準");
        } else {
            first_block_ = parts_.blocks.size();
            section_row_ = row_;
        }
        const std::string_view bracket = bracket_after.find_in(key);
        // The criteria of a 火災気象通報 are like those of 乾燥 and 強風, and need not be the same.
        const bool is_of_fire = title.starts_with("火災") && contains(title, "基準");
        if (may_qualify(key) || is_of_fire || (next.town.empty() && may_name_town(title)) ||
            (!bracket.empty() && !source.is_in(bracket) &&
             !class_of_heading(std::string(bracket)))) {
            next.doubt = Phrase("plan.heading_unknown", {{"words", title}});
        } else if (is_of_warnings && !contains(key, "基準")) {
            next.doubt = section_.doubt;
        }
        if (is_other_business(key)) {
            next = {.business = title};
        }
        next.other_topic = other_topic_after(row.whole());
        section_ = std::move(next);
        unlabelled_ = most_unlabelled_lines;
    }

    std::string other_topic_after(const PlanText& line) const {
        const std::string key = line.part(numbering_length(line.text())).key();
        const Topic topic = topic_of(area_.without_own_name(key));
        return topic == Topic::other ? key : topic == Topic::warnings ? "" : section_.other_topic;
    }

    /// Without the area table, only its shape shows that a word is another town.
    bool may_name_town(std::string_view title) const {
        static const Pattern town(
            "(?:^|[(【<])(?![本当各全]|[^()]*(?:市町|町村|都市))[^の()【<]{1,7}[市町村]"
            "(?:の(?:警報|注意報|気象|特別|発表|基準)|における|警報|注意報|[)】>]|$)");
        return town.is_in(area_.without_own_name(title));
    }

    /// `(2) 見本町`, `見本町の警報基準`, `発表基準(見本町)`
    std::string town_of_heading(std::string_view title) const {
        static const Pattern name(
            "[^()【】<>]+?(?=の|における|警報|注意報|気象|特別|[()【】<>]|$)");
        for (std::string_view found = name.find_in(title); !found.empty();
             found = name.find_in(title)) {
            if (has_any_word(found, {"市", "町", "村", "区"}) &&
                area_.town_of(found) != PlanArea::Town::none) {
                return std::string(found);
            }
            title.remove_prefix(static_cast<std::size_t>(found.data() - title.data()) +
                                found.size());
        }
        return "";
    }

    void add_note(const std::string& mark, const PlanText& words) {
        end_table();
        parts_.notes.push_back(
            {mark, words.part(numbering_length(words.text())), row_, section_row_});
        in_note_ = true;
    }

    void close_block() {
        if (!block_.rows.empty()) {
            parts_.blocks.push_back({section_, block_.header, std::exchange(block_.rows, {})});
            unlabelled_ = 0;
        }
    }

    void end_table() {
        close_block();
        block_.header = {};
        waiting_.clear();
        title_.reset();
        in_table_ = false;
    }

    const Grid& grid_;
    const PlanArea& area_;
    PlanParts parts_;
    PlanSection section_;
    /// The first of the blocks that the section has had.
    std::size_t first_block_ = 0;
    std::size_t section_row_ = 0;
    std::size_t row_ = 0;
    PlanBlock block_;
    /// Lines that may be the first of a table whose first label has not come yet.
    std::vector<PlanRow> waiting_;
    std::optional<PlanRow> title_;
    bool in_table_ = false;
    int table_ = 0;
    bool in_note_ = false;
    std::size_t unlabelled_ = 0;
};

/// A title holds up to the next heading on another topic, and to the end of the table below it.
void add_titles(const std::vector<PlanRow>& rows, const Grid& grid,
                std::vector<RowContext>& contexts) {
    std::string title;
    std::size_t last_row = 0;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const PlanRow& row = rows[i];
        const bool is_below_row = i > 0 && !rows[i - 1].is_line;
        const bool is_in_table = is_below_row && !row.is_line &&
                                 grid.rows[row.index].table == grid.rows[rows[i - 1].index].table;
        if (!is_in_table && (is_below_row || row.index > last_row)) {
            title.clear();
        }
        const PlanText words = row.whole();
        const std::string key = words.key();
        if (contains(key, "報") && !grammar::has_measure(key) &&
            (leads_in(key) || looks_like_title(words.line())) && !find_warning_names(key).empty()) {
            title = key;
            last_row = row.index + most_unlabelled_lines;
        } else if (!title.empty() && row.is_line && looks_like_heading(words.line()) &&
                   topic_of(words.part(numbering_length(words.text())).key()) == Topic::other) {
            title.clear();
        }
        contexts[i].title = title;
    }
}

} // namespace

PlanParts part_into_blocks(const std::vector<PlanRow>& rows, const Grid& grid,
                           const PlanArea& area) {
    BlockFinder finder(grid, area);
    for (const PlanRow& row : rows) {
        finder.read(row);
    }
    PlanParts parts = finder.finish();
    add_titles(rows, grid, parts.contexts);
    return parts;
}

} // namespace kijun

#include "kijun/audit/plan/passage.h"

#include "kijun/audit/plan/plan_notes.h"
#include "kijun/audit/plan/plan_words.h"

#include <algorithm>
#include <span>

namespace kijun {
namespace {

using Texts = std::span<const std::string>;

std::string joined_texts(Texts texts) {
    std::string all;
    for (const std::string& text : texts) {
        const bool follows_season = ends_with_any_word(all, {"期", "季"});
        all += (all.empty() || text.empty() ? "" : follows_season ? ": " : " ") + text;
    }
    return all;
}

/// 暴風雪 and 風雪 say by their names that it snows, and the remark is not about 暴風 or 強風.
std::string without_snow_remark(std::string text) {
    for (auto open = text.find('('); open != std::string::npos; open = text.find('(', open + 1)) {
        const auto close = text.find(')', open);
        if (close != std::string::npos && is_snow_remark(text.substr(open + 1, close - open - 1))) {
            text.erase(open, close - open + 1);
            break;
        }
    }
    return text;
}

/// It may be the first half of a rule whose second is in the next cell.
bool may_qualify(std::string_view text) {
    return ends_with_any_word(text, {"かつ", "又は", "または", "で", "、", "あり", "以上", "以下"});
}

class PassageParser {
public:
    PassageParser(const Passage& passage, const Warning& warning, RuleCache& rules)
        : passage_(passage), phenomenon_(warning.phenomenon),
          is_advisory_(warning.warning_class == WarningClass::advisory), rules_(rules) {}

    std::vector<PassageRule> read() {
        for (const Passage::Part& part : passage_.parts) {
            texts_.push_back(choose(part.cells));
        }
        std::vector<PassageRule> found;
        for (std::size_t start = 0; start < texts_.size();) {
            const std::size_t end = end_of_rule(start);
            const std::string text = joined_texts(Texts(texts_).subspan(start, end - start));
            PassageRule next = parse(text);
            next.row = passage_.parts[start].row;
            next.is_vague = !is_value(text) && !(next.rule->condition &&
                                                 !quantities_of(*next.rule->condition).empty());
            const bool is_mention =
                !next.rule->condition && !passage_.is_declared && is_other_business(text);
            if (!doubt_.empty()) {
                next.rule = doubted_rule(text, doubt_);
            }
            if (!text.empty() && next.rule->status() != Status::blank && !is_mention) {
                found.push_back(std::move(next));
            }
            start = end < texts_.size() && is_attached(end) ? end : texts_.size();
        }
        return found;
    }

private:
    bool is_value(std::string_view text) const {
        const PlanLabel& label = passage_.label;
        return looks_measured(text) ||
               (is_bare_number(text) && (passage_.is_declared || !label.element.empty() ||
                                         !label.lead.empty() || !label.unit.empty()));
    }

    bool is_attached(std::size_t part) const {
        return !passage_.parts[part].is_prose || may_continue_rule(texts_[part]);
    }

    /// With the label's own words put in. The rule keeps the plan's wording, whatever was parsed.
    PassageRule parse(const std::string& text) {
        const PlanLabel& label = passage_.label;
        const auto attempt = [&](std::string words, const std::string& element) {
            if (is_bare_number(words)) {
                words.insert(std::min(words.find("以"), words.size()), label.unit);
            }
            const std::vector<std::string> whole{contains(words, label.lead) ? "" : label.lead,
                                                 words, contains(words, "伴") ? "" : label.tail};
            return PassageRule{rules_.read(joined_texts(whole), {phenomenon_, element}).rule,
                               element};
        };
        if (rules_.read(text, {phenomenon_, label.element}).rule->status() == Status::blank) {
            return {std::make_shared<Rule>()};
        }
        if (contains(text, "~~")) {
            return {doubted_rule(text, Phrase("plan.struck")), label.element};
        }
        if (contains(text, is_advisory_ ? "警報は" : "注意報は")) {
            return {doubted_rule(text, Phrase("plan.other_class")), label.element};
        }
        PassageRule first = attempt(text, label.element);
        PassageRule best = first;
        const auto retry = [&](const std::string& words, const std::string& element) {
            if (!best.rule->condition && !words.empty()) {
                best = attempt(words, element);
            }
        };
        const std::string own = contains(phenomenon_, "風") ? without_snow_remark(text) : text;
        const std::string rest = looks_measured(own) ? without_explanation(own, is_advisory_) : own;
        retry(rest, label.element);
        retry(from_announcement(own), label.element);
        const auto known = std::ranges::find(phenomena(), phenomenon_, &Phenomenon::name);
        if (label.element.empty() && known != phenomena().end() &&
            !contains(known->elements, " ")) {
            retry(rest, std::string(known->elements));
        }
        // A row of JMA's sheet whose cells have run together: `降雪の深さ 平地
        // 12時間降雪の深さ20cm`.
        const std::size_t gap = rest.find(' ');
        if (const auto front = read_label(rest.substr(0, gap));
            gap != std::string::npos && front && !front->element.empty()) {
            retry(rest.substr(gap + 1), std::string(front->element));
        }
        if (!best.rule->condition || best.rule == first.rule) {
            return first;
        }
        Rule rule = *best.rule;
        rule.text = first.rule->text;
        return {std::make_shared<const Rule>(std::move(rule)), best.element};
    }

    /// Two values of one thing, which read as one rule would be taken to hold both at once.
    bool are_rivals(const std::string& a, const std::string& b) {
        const auto first = parse(a).rule;
        const auto second = parse(b).rule;
        if (!first->condition || !second->condition) {
            return false;
        }
        bool is_scoped = starts_with_any_word(b, {"②", "③", "(2)", "2."});
        walk(*second->condition, [&is_scoped](const Condition&, const Scope& scope) {
            is_scoped = is_scoped || scope != Scope();
        });
        const auto measured = quantities_of(*first->condition);
        return !is_scoped && !measured.empty() && measured == quantities_of(*second->condition);
    }

    /// The text of a row, without its cells of explanation.
    std::string choose(std::vector<std::string> cells) {
        cells.erase(std::unique(cells.begin(), cells.end()), cells.end());
        std::erase_if(cells, [](const std::string& cell) {
            return cell == "-" || cell == "/" ||
                   (ends_with_any_word(cell, {"全域", "全体", "全地域"}) &&
                    count_letters(cell) < 6);
        });
        const auto values = std::ranges::count_if(
            cells, [this](const std::string& cell) { return is_value(cell); });
        if (values == 0 && cells.size() > 1 && !parse(joined_texts(cells)).rule->condition) {
            const auto read =
                std::find_if(cells.rbegin(), cells.rend(), [this](const std::string& cell) {
                    return parse(cell).rule->condition.has_value();
                });
            return read == cells.rend() ? joined_texts(cells) : *read;
        }
        if (values == 0 || cells.size() == 1) {
            return joined_texts(cells);
        }
        constexpr std::size_t longest_qualifier = 12;
        std::erase_if(cells, [this](const std::string& cell) {
            return !is_value(cell) && !may_continue_rule(cell) &&
                   (looks_explanatory(cell) || contains(cell, "。") ||
                    count_letters(cell) > longest_qualifier);
        });
        // An explanation stands before the criterion, and may hold numbers of its own.
        while (cells.size() > 1 && is_value(cells.back()) &&
               (count_letters(cells.front()) > longest_qualifier ||
                looks_explanatory(cells.front())) &&
               !may_qualify(cells.front()) && !parse(cells.front()).rule->condition &&
               !parse(joined_texts(cells)).rule->condition) {
            cells.erase(cells.begin());
        }
        for (std::size_t i = 1; i < cells.size(); ++i) {
            if (are_rivals(cells[i - 1], cells[i])) {
                doubt_ = Phrase("plan.several_values");
            }
        }
        return joined_texts(cells);
    }

    /// Where the rule that begins at `start` ends. Words that may belong to it and are not
    /// understood are taken in, so that the rule is unread and not misread.
    std::size_t end_of_rule(std::size_t start) {
        std::size_t limit = start + 1;
        const auto begins_anew = [this](const std::string& above, const std::string& text) {
            return (is_value(above) && starts_with_any_word(text, {"(浸水害)", "(土砂災害)"})) ||
                   are_rivals(above, text);
        };
        while (limit < texts_.size() && !begins_anew(texts_[limit - 1], texts_[limit])) {
            ++limit;
        }
        std::size_t end = limit;
        while (end > start &&
               !parse(joined_texts(Texts(texts_).subspan(start, end - start))).rule->condition) {
            --end;
        }
        const bool has_value =
            std::ranges::any_of(Texts(texts_).subspan(start, end - start),
                                [this](const std::string& text) { return is_value(text); });
        if (!has_value) {
            // A preamble may take some lines before the first number.
            constexpr std::size_t most_preamble_lines = 4;
            for (std::size_t i = end; i < std::min(limit, start + most_preamble_lines); ++i) {
                if (is_value(texts_[i]) && (i == start || is_attached(i))) {
                    end = i + 1;
                    break;
                }
            }
        }
        end = std::max(end, start + 1);
        while (end < limit && is_attached(end)) {
            ++end;
        }
        return end;
    }

    const Passage& passage_;
    std::string_view phenomenon_;
    bool is_advisory_;
    RuleCache& rules_;
    /// One for each part.
    std::vector<std::string> texts_;
    Phrase doubt_ = passage_.doubt;
};

} // namespace

std::shared_ptr<const Rule> doubted_rule(std::string text, const Phrase& why) {
    Rule rule{.text = std::move(text)};
    rule.set_problem(why);
    return std::make_shared<const Rule>(std::move(rule));
}

std::vector<PassageRule> read_passage(const Passage& passage, const Warning& warning,
                                      RuleCache& rules) {
    return PassageParser(passage, warning, rules).read();
}

} // namespace kijun

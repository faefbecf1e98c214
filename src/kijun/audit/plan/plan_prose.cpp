#include "kijun/audit/plan/plan_prose.h"

#include "kijun/audit/mentions/warning_names.h"
#include "kijun/audit/plan/plan_words.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/pattern.h"
#include "kijun/base/words.h"
#include "kijun/rule/tokens/dictionary.h"
#include "kijun/rule/tokens/numerals.h"

#include <algorithm>
#include <span>

namespace kijun {
namespace {

/// Names that are written together: 暴風警報及び暴風雪警報.
struct NameRun {
    std::size_t begin = 0;
    std::size_t end = 0;
    std::vector<NameInText> names;
};

std::vector<NameRun> name_runs_of(std::string_view key) {
    static const Pattern joint("」?(?:[・、,]|及び|および|又は|または|と|や)「?");
    std::vector<NameRun> runs;
    for (NameInText& name : find_warning_names(key)) {
        if (runs.empty() ||
            (name.begin > runs.back().end &&
             !joint.matches(key.substr(runs.back().end, name.begin - runs.back().end)))) {
            runs.push_back({name.begin, name.end, {}});
        }
        runs.back().end = name.end;
        if (!outer_name(key, name).empty()) {
            name.name = outer_name(key, name);
            name.warning.reset();
        }
        runs.back().names.push_back(std::move(name));
    }
    return runs;
}

/// The end of the bracket that opens `key`.
std::size_t bracket_length(std::string_view key) {
    int depth = 0;
    for (std::size_t i = 0; i < key.size() && key.front() == '('; ++i) {
        depth += (key[i] == '(' ? 1 : 0) - (key[i] == ')' ? 1 : 0);
        if (depth == 0) {
            return i + 1;
        }
    }
    return 0;
}

/// Whether the headings over bare numbers show them to be amounts, and not telephone numbers.
bool announces_values(std::string_view key) {
    const auto opens_with_unit = [](std::string_view part) {
        return grammar::match_number_suffix(part).kind == grammar::Kind::number;
    };
    return has_any_word(key, {"基準", "指標", "目安", "値"}) ||
           std::ranges::any_of(split(key, "("), opens_with_unit);
}

/// A sentence with a name, and those after it that have none. Offsets are of its key.
class ProseReader {
public:
    ProseReader(const PlanText& words, const RowContext& context, const PlanArea& area,
                BlockReading& reading)
        : words_(words), key_(words.key()), unclaimed_(key_), context_(context), area_(area),
          reading_(reading), runs_(name_runs_of(key_)) {}

    void read() {
        const bool is_record = is_of_past();
        for (std::size_t i = 0; i < runs_.size() && !is_record; ++i) {
            const std::size_t begin = i > 0 ? runs_[i - 1].end : 0;
            const std::size_t end = i + 1 < runs_.size() ? runs_[i + 1].begin : key_.size();
            read_claim(runs_[i], begin, end);
        }
        const bool is_all_unread =
            !reading_.entries.empty() && reading_.entries.back().kind == PlanEntry::Kind::unknown &&
            reading_.entries.back().words.text() == words_.text() && runs_.size() == 1;
        if (!is_all_unread && grammar::has_measure(unclaimed_)) {
            account_for_rest();
        }
    }

    /// For words without a name: `above` has those that they may speak of.
    void read_below(const std::string& above) {
        runs_ = name_runs_of(above);
        key_.insert(0, above);
        if (!runs_.empty()) {
            account_for_rest();
        } else if (!context_.business.empty() && has_any_word(key_, {"警報", "注意報"})) {
            // 次の注意報が発表されたとき。①大雨 ②洪水
            reading_.set_aside.push_back(
                {contains(key_, "警報") ? "警報" : "注意報", words_,
                 Phrase("plan.aside.business", {{"words", context_.business}})});
        }
    }

private:
    PlanText between(std::size_t begin, std::size_t end) const {
        return words_.part(words_.offset_of(begin), words_.offset_of(end));
    }

    /// The shapes in which a sentence gives a criterion. It may reach from `begin` to `end`.
    void read_claim(const NameRun& run, std::size_t begin, std::size_t end) {
        static const Pattern topic(
            "」?(?:の?(?:発[表令])?(?:基準値?|の?目安)(?:について)?(?:は|を|:)|"
            "について|とは|は|:|[がを]発[表令](?:される|する)(?:の|基準)は)[は、]*");
        static const Pattern before_bracket("」?(?:の?(?:発[表令])?基準値?)?");
        static const Pattern link("(?:場合|とき|時|以上|以下|(?<=[るた])と)(?:には?|は|で|の)?、?"
                                  "(?:(?:気象台|気象庁)(?:は|が|から)、?)?「?$");
        static const Pattern issued(
            "」?(?:[がを]発[表令](?:される|されます|する|します)|となる|になる)"
            "(?:。|$|、)|」?を(?:発[表令]し)?、");
        static const Pattern opening(
            "(?:\\(?[\\dア-ン]{1,2}[).]?|[・○●①-⑳※「、]|を(?:発[表令]し)?、|なお|また|一方|"
            "[本当]?[市町村区](?:の|では?|における|において)|"
            "\\p{Han}{0,5}(?:気象台|気象庁)(?:は|が|の)(?:発表する)?)+");
        const std::string_view key = key_;
        const std::string_view after = key.substr(run.end, end - run.end);
        const std::string_view before =
            std::string_view(unclaimed_).substr(begin, run.begin - begin);
        const std::size_t open = before_bracket.prefix_of(after);
        const std::size_t bracket = bracket_length(after.substr(open));
        if (bracket > 0 && grammar::has_measure(after.substr(open, bracket))) {
            claim(run, run.end + open + 1, run.end + open + bracket - 1,
                  may_qualify(before) || ends_with_any_word(before, {"部の", "地方の", "海域の"})
                      ? std::string(before)
                      : other_town());
        } else if (const std::size_t length = topic.prefix_of(after);
                   length > 0 && grammar::has_measure(after)) {
            const std::string_view front = before.substr(before.rfind('_') + 1);
            std::string_view rule = after.substr(length);
            // …以上で、強風注意報は…
            for (const std::string_view ending : {"、", ",", "であり", "で"}) {
                consume_back(rule, end < key.size() ? ending : "");
            }
            claim(run, run.end + length, run.end + length + rule.size(),
                  opening.matches(front) ? "" : front);
        } else if (const std::string_view joint = link.find_in(before);
                   !joint.empty() && grammar::has_measure(before) && issued.prefix_of(after) > 0) {
            const bool keeps_word = !joint.starts_with("と") || joint.starts_with("とき");
            const std::size_t word = !keeps_word ? 0 : joint.starts_with("時") ? 3 : 6;
            claim(run, begin + opening.prefix_of(before), run.begin - joint.size() + word, "");
        }
    }

    /// The first other town that the words name; empty for none.
    std::string other_town() const {
        constexpr std::size_t longest_name = 24;
        for (const std::string_view ending : {"市", "町", "村"}) {
            for (std::size_t at = key_.find(ending); at != std::string::npos;
                 at = key_.find(ending, at + 1)) {
                std::string_view front = std::string_view(key_).substr(0, at + ending.size());
                while (front.size() > longest_name) {
                    take_code_point(front);
                }
                std::string town = area_.town_ending(front);
                if (!town.empty() && area_.town_of(town) == PlanArea::Town::other) {
                    return town;
                }
            }
        }
        return "";
    }

    void claim(const NameRun& run, std::size_t begin, std::size_t end, std::string_view unknown) {
        if (std::ranges::none_of(run.names,
                                 [](const NameInText& name) { return name.warning.has_value(); })) {
            return;
        }
        for (const NameInText& name : run.names) {
            if (PlanEntry* entry = add_entry(name)) {
                entry->rule = between(begin, end);
                entry->read();
                // A bracket after the name says what the warning is, whatever the topic.
                const bool is_bracket = std::string_view(key_).substr(0, begin).ends_with('(');
                entry->stand_under(is_bracket ? "" : context_.other_topic);
                if (!unknown.empty()) {
                    entry->doubts.push_back(Phrase("plan.words_unknown", {{"words", unknown}}));
                }
                if (run.names.size() > 1) {
                    entry->doubts.emplace_back("plan.several_names");
                }
            }
        }
        std::fill(unclaimed_.begin() + static_cast<std::ptrdiff_t>(begin),
                  unclaimed_.begin() + static_cast<std::ptrdiff_t>(std::max(begin, end)), '_');
    }

    PlanEntry* add_entry(const NameInText& name) {
        if (!name.warning) {
            return nullptr;
        }
        PlanEntry& entry = reading_.entries.emplace_back();
        entry.name = {PlanName::Kind::whole, *name.warning, name.hazard};
        entry.words = words_;
        entry.may_be_partial = true;
        return &entry;
    }

    bool is_of_past() const {
        if (has_any_word(key_, {"基準", "指標", "現在", "から運用"})) {
            return false;
        }
        const std::string_view sentence =
            std::string_view(key_).substr(0, key_.find("。", runs_.back().end));
        if (sentence.ends_with("た") && !ends_with_any_word(sentence, {"こととした", "定めた"})) {
            return true;
        }
        return (looks_like_date(key_) || heads_records(context_.business)) &&
               !has_any_word(key_, {"予想され", "ときは", "場合は", "場合に", "ときに"});
    }

    /// Empty if the numbers may be a criterion of the warning.
    Phrase why_no_criterion(const NameInText& name) const {
        static const Pattern trigger("報(?:\\([^)]*\\))?」?等?[がのを]?(?:発[表令]|解除|継続)"
                                     "(?:され[たて、]|し[たて、]|[中時後下、])");
        static const Pattern restatement("報[」)]?の?基準|発[表令]され[たる](?:とき|場合)\\(");
        const auto fits = [&name](const grammar::Numeral& number) {
            return number.is_measure && is_measured_in(name.warning->phenomenon, number.unit);
        };
        if (!name.warning) {
            return Phrase("plan.aside.not_in_sheets", {{"name", name.name}});
        }
        if (is_of_past()) {
            return Phrase("plan.aside.past");
        }
        const bool has_its_unit =
            grammar::has_measure(unclaimed_)
                ? std::ranges::any_of(grammar::find_numerals(unclaimed_), fits)
                : announces_values(key_);
        if (has_any_word(key_, {"発表基準", "報の指標"}) ||
            (has_its_unit && restatement.is_in(key_))) {
            return {};
        }
        if (!context_.business.empty()) {
            return Phrase("plan.aside.business", {{"words", context_.business}});
        }
        if (trigger.is_in(key_) || tells_of_action(words_.key()) ||
            has_any_word(key_, {"配備", "体制"})) {
            return Phrase("plan.aside.own_rule");
        }
        return has_its_unit ? Phrase() : Phrase("plan.aside.other_unit");
    }

    void account_for_rest() {
        SetAside aside{"", words_, {}};
        bool is_unread = false;
        for (const NameRun& run : runs_) {
            for (const NameInText& name : run.names) {
                if (const Phrase reason = why_no_criterion(name); !reason.empty()) {
                    aside = aside.reason.empty() ? SetAside{name.name, words_, reason} : aside;
                } else if (PlanEntry* entry = add_entry(name)) {
                    entry->kind = PlanEntry::Kind::unknown;
                    entry->problem = Phrase("plan.sentence_unknown");
                    entry->may_be_no_criterion = true;
                    is_unread = true;
                }
            }
        }
        if (!is_unread) {
            reading_.set_aside.push_back(std::move(aside));
        }
    }

    const PlanText& words_;
    std::string key_;
    /// The key, with what an entry has taken struck out.
    std::string unclaimed_;
    const RowContext& context_;
    const PlanArea& area_;
    BlockReading& reading_;
    std::vector<NameRun> runs_;
};

} // namespace

BlockReading read_prose(const PlanText& paragraph, const RowContext& context,
                        const PlanArea& area) {
    BlockReading reading;
    const std::string& text = paragraph.text();
    PlanText passage;
    bool is_named = false;
    std::string above = context.title;
    const auto finish = [&] {
        if (grammar::has_measure(passage.text())) {
            ProseReader reader(passage, context, area, reading);
            is_named ? reader.read() : reader.read_below(above);
        }
        above = is_named ? passage.key() : above;
        passage = {};
    };
    for (std::size_t begin = 0; begin < text.size();) {
        // A full stop inside brackets ends no sentence.
        std::size_t end = text.find("。", begin);
        while (end != std::string::npos && text.compare(end + 3, 1, ")") == 0) {
            end = text.find("。", end + 1);
        }
        end = end == std::string::npos ? text.size() : end + 3;
        const PlanText sentence = paragraph.part(begin, end);
        const std::string key = sentence.key();
        const bool has_name = !find_warning_names(key).empty();
        if (has_name || tells_of_action(key) || (!is_named && tells_of_action(passage.key()))) {
            finish();
            is_named = has_name;
        }
        passage.append(sentence, '\0');
        begin = end;
    }
    finish();
    return reading;
}

BlockReading read_titled_rows(const PlanText& rows, const RowContext& context,
                              const PlanArea& area) {
    // The first column may only number the rows.
    static const Pattern bare_number(R"([\t ]-?\d[\d.]*(?:\s|$))");
    BlockReading reading;
    if (grammar::has_measure(rows.text()) || bare_number.is_in(rows.text())) {
        ProseReader(rows, context, area, reading).read_below(context.title);
    }
    return reading;
}

} // namespace kijun

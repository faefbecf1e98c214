#include "kijun/audit/mentions/mentions.h"

#include "kijun/audit/mentions/keyed_text.h"
#include "kijun/audit/mentions/listed_names.h"
#include "kijun/audit/plan/plan_words.h"
#include "kijun/base/unicode/pattern.h"
#include "kijun/base/words.h"
#include "kijun/formats/limits.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

namespace kijun {
namespace {

constexpr Limit most_mentions{100'000, "audit.limit.mentions"};

/// A plan's rules are in the present tense and have no date. Taking a rule for a record costs only
/// a comment in place of an edit, so any sign counts.
bool may_tell_of_past(std::string_view sentence, const Citation& at, const Row& row) {
    static const Pattern day(
        R"((明治|大正|昭和|平成|令和)[\d元一二三四五六七八九十]+年|(19|20)\d\d[年./]|)"
        R"(\b[SHR]\d+[.年]|\d+月\d+日|\d+日\d+時|\d:\d\d|\d時\d+分|台風第?\d+号)");
    if (has_any_word(sentence, {"た。", "たが、", "ていた"}) || sentence.ends_with("された")) {
        return true;
    }
    if (has_any_word(sentence, {"とき", "場合", "たら", "時は", "際は"})) {
        return false;
    }
    return (day.is_in(sentence) && !has_any_word(sentence, {"た時", "た際", "時に", "際に"})) ||
           heads_records(at.place.heading) ||
           (!at.sections.empty() && heads_records(at.sections.back())) ||
           std::ranges::any_of(row.cells, [&row](const std::string& cell) {
               return row.cells.size() > 1 && day.prefix_of(KeyedText(cell).key) > 0;
           });
}

bool has_phenomenon(const Sheet& sheet, std::string_view phenomenon) {
    const std::vector<Warning> missing = sheet.missing_warnings();
    return sheet.partial || std::ranges::count(missing, phenomenon, &Warning::phenomenon) > 0 ||
           std::ranges::any_of(sheet.criteria, [phenomenon](const auto& each) {
               return each.warning.phenomenon == phenomenon && each.rule->status() != Status::blank;
           });
}

Mention judged_name(const NameInText& name, const AuditBasis& basis) {
    NameStanding standing = standing_of(name, basis.at);
    Mention mention{name.name, name.warning, standing.status, std::move(standing.successors)};
    if (!standing.advice.empty()) {
        mention.notes.push_back(standing.advice);
    }
    if (name.warning && has_any_word(name.name, {"波浪", "高潮"}) &&
        !has_phenomenon(basis.sheet, name.warning->phenomenon)) {
        mention.notes.push_back(
            Phrase("audit.advice.not_in_area",
                   {{"area", basis.sheet.area.name}, {"name", name.warning->phenomenon}}));
    }
    return mention;
}

void keep_name(Mention& mention, Kept why, std::string_view outer = "") {
    if (mention.status != NameStatus::current && mention.kept == Kept::no) {
        mention.kept = why;
        mention.notes.insert(mention.notes.begin(),
                             why == Kept::inner
                                 ? Phrase("audit.advice.inner", {{"name", outer}})
                                 : Phrase("audit.kept." + std::string(to_string(why))));
    }
}

void judge_context(Mention& mention, const NameInText& name, std::string_view key, const Row& row) {
    if (const std::string outer = outer_name(key, name); !outer.empty()) {
        mention.status =
            mention.status == NameStatus::renamed ? NameStatus::choose : mention.status;
        // These belong to another family, whose successors are not the name's.
        if (starts_with_any_word(outer, {"高潮氾", "高潮はん", "内水", "海上"})) {
            mention.successors.clear();
            mention.notes.clear();
        }
        keep_name(mention, Kept::inner, outer);
    }
    const std::string_view before = key.substr(0, name.begin);
    const std::string sentence = KeyedText(mention.text).key;
    if (ends_with_any_word(before, {"旧", "旧:", "旧称", "旧称:", "旧名称:", "旧「", "従来の",
                                    "従来の「", "これまでの", "気象防災速報("}) ||
        (mention.status == NameStatus::renamed && contains(sentence, mention.successors.at(0)))) {
        keep_name(mention, Kept::former);
    }
    if (may_tell_of_past(sentence, mention.citation, row)) {
        keep_name(mention, Kept::past);
    }
    if (mention.status == NameStatus::renamed && name.is_loose) {
        keep_name(mention, Kept::joined);
    }
}

class MentionFinder {
public:
    MentionFinder(const std::vector<Grid>& grids, const PlanOutline& outline,
                  const AuditBasis& basis)
        : grids_(grids), outline_(outline), basis_(basis) {}

    void add_flow(const TextFlow& flow) {
        const KeyedText keyed(flow.text);
        for (const NameInText& name : find_warning_names(keyed.key)) {
            const std::size_t begin = keyed.begin_of(name.begin);
            const std::size_t end = keyed.end_of(name.end);
            const auto [from, to] = sentence_around(flow.text, begin, end);
            Mention mention = judged_name(name, basis_);
            mention.written = flow.text.substr(begin, end - begin);
            mention.spans = flow.spans_between(begin, end);
            mention.text = flow.text.substr(from, to - from);
            mention.text_spans = flow.spans_between(from, to);
            const PlanSpan at = mention.spans.front();
            mention.citation = outline_.cite(at);
            if (mention.status != NameStatus::current) {
                judge_context(mention, name, keyed.key, grids_[at.grid].row_at(at.row));
            }
            add(std::move(mention));
        }
    }

    void add_listed(const ListedName& listed) {
        add(parted_mention(listed.name, listed.span, Kept::joined));
    }

    /// Ties a criterion to the mention that labels it, which is added if the name is in parts.
    void add_label(const AuditFinding& finding, std::size_t position) {
        const std::string hazard = finding.hazard.empty() ? "" : "(" + finding.hazard + ")";
        const std::vector<NameInText> names = find_warning_names(finding.warning + hazard);
        if (finding.spans.empty() || names.size() != 1 || !names[0].warning) {
            return;
        }
        // A merged label stands in the middle of its rows, and a heading above them.
        const PlanSpan& value = finding.spans.front();
        for (const int step : {0, -1, 1, -2, 2, -3, 3, -4, -5, -6, -7, -8}) {
            const std::size_t row = value.row + static_cast<std::size_t>(step);
            if (row < grids_[value.grid].rows.size() &&
                (tie(value.grid, row, names[0], finding, position) ||
                 (add_parted_name(value.grid, row, names[0]) &&
                  tie(value.grid, row, names[0], finding, position)))) {
                return;
            }
        }
    }

    std::vector<Mention> finish() {
        const auto place = [](const Mention& each) { return each.spans[0]; };
        if (!std::ranges::is_sorted(mentions_, {}, place)) {
            std::ranges::stable_sort(mentions_, {}, place);
        }
        for (auto first = mentions_.begin(); first != mentions_.end();) {
            const auto end = std::find_if(first, mentions_.end(), [first](const Mention& next) {
                return next.spans != first->spans;
            });
            const bool needs_person = std::any_of(first, end, [](const Mention& each) {
                return each.status > NameStatus::renamed || each.kept != Kept::no;
            });
            for (; first != end; ++first) {
                if (needs_person && first->status == NameStatus::renamed) {
                    keep_name(*first, Kept::joined);
                }
            }
        }
        return std::move(mentions_);
    }

private:
    void add(Mention mention) {
        const PlanSpan& at = mention.spans.front();
        most_mentions.check(mentions_.size() + 1, grids_[at.grid].name);
        by_row_.emplace(std::pair{at.grid, at.row}, mentions_.size());
        mentions_.push_back(std::move(mention));
    }

    bool tie(std::size_t grid, std::size_t row, const NameInText& name, const AuditFinding& finding,
             std::size_t position) {
        bool is_tied = false;
        for (auto [each, end] = by_row_.equal_range({grid, row}); each != end; ++each) {
            Mention& mention = mentions_[each->second];
            if (mention.name == name.name ||
                (mention.warning == name.warning &&
                 (name.hazard.empty() || !contains(mention.name, "(")))) {
                is_tied = true;
                mention.finding = mention.finding.value_or(position);
                // A new name over the old numbers would be a criterion that never was.
                if (finding.status != AuditStatus::same &&
                    name.warning->warning_class != WarningClass::information) {
                    keep_name(mention, Kept::criterion);
                }
            }
        }
        return is_tied;
    }

    /// `span` has only the phenomenon, so no edit of it gives the new name.
    Mention parted_mention(const NameInText& name, const PlanSpan& span, Kept why) const {
        Mention mention = judged_name(name, basis_);
        mention.written = words_at(grids_, span);
        mention.spans = {span};
        mention.text = grids_[span.grid].rows[span.row].cells[span.cell];
        mention.text_spans = {{span.grid, span.row, span.cell, 0, mention.text.size()}};
        mention.citation = outline_.cite(span);
        keep_name(mention, why);
        return mention;
    }

    /// A cell that has the phenomenon and leaves the class to another. False if the row has none.
    bool add_parted_name(std::size_t grid, std::size_t row, const NameInText& name) {
        const std::vector<std::string>& cells = grids_[grid].rows[row].cells;
        for (std::size_t i = 0; i < cells.size(); ++i) {
            const KeyedText keyed(cells[i]);
            const std::string& phenomenon = name.warning->phenomenon;
            const std::size_t at = keyed.key.find(phenomenon);
            // A label is at the front of its cell, after at most a number, a level or its partner.
            constexpr std::size_t longest_lead = 12;
            if (at > longest_lead || !find_warning_names(keyed.key).empty()) {
                continue;
            }
            const PlanSpan span{grid, row, i, keyed.begin_of(at),
                                keyed.end_of(at + phenomenon.size())};
            // It is a word of its own, unlike the 洪水 of 洪水予報 and the 風雪 of 暴風雪.
            static const Pattern letter(R"((?!及び|又は)[\p{Han}\p{Hiragana}、])");
            if (letter.prefix_of(std::string_view(cells[i]).substr(span.end)) > 0 ||
                keyed.key.substr(0, at).ends_with("暴")) {
                continue;
            }
            // The rows of one merged label are one place.
            const auto [found, is_new] = last_labels_.try_emplace(name.name);
            auto& [position, above] = found->second;
            if (!is_new && above.grid == grid && above.row + 1 == row && above.cell == i) {
                by_row_.emplace(std::pair{grid, row}, position);
            } else {
                position = mentions_.size();
                add(parted_mention(name, span, Kept::criterion));
            }
            above = span;
            return true;
        }
        return false;
    }

    const std::vector<Grid>& grids_;
    const PlanOutline& outline_;
    const AuditBasis& basis_;
    std::vector<Mention> mentions_;
    /// Positions in `mentions_`, by grid and row.
    std::multimap<std::pair<std::size_t, std::size_t>, std::size_t> by_row_;
    /// For each name, its last label: the position in `mentions_`, and the last row's cell.
    std::map<std::string, std::pair<std::size_t, PlanSpan>> last_labels_;
};

} // namespace

std::string_view to_string(Kept kept) {
    constexpr std::array<std::string_view, 6> names = {"",       "past",      "inner",
                                                       "former", "criterion", "joined"};
    return names.at(static_cast<std::size_t>(kept));
}

std::pair<std::size_t, std::size_t> sentence_around(std::string_view text, std::size_t begin,
                                                    std::size_t end) {
    constexpr std::size_t reach = 600;
    const auto is_within_letter = [text](std::size_t at) {
        return at < text.size() && (text[at] & 0xC0) == 0x80;
    };
    // In `（…を含む。）` the full stop ends only the aside.
    const auto ends_sentence = [text](std::size_t at) {
        return text.substr(0, at).ends_with("。") &&
               !starts_with_any_word(text.substr(at), {")", "）", "」"});
    };
    std::size_t from = begin;
    while (from > 0 && text[from - 1] != '\n' && !ends_sentence(from) &&
           (begin - from < reach || is_within_letter(from))) {
        --from;
    }
    std::size_t to = end;
    while (to < text.size() && text[to] != '\n' && !ends_sentence(to) &&
           (to - end < reach || is_within_letter(to))) {
        ++to;
    }
    std::string_view lead = text.substr(from, begin - from);
    while (consume(lead, " ") || consume(lead, "　")) {
    }
    return {begin - lead.size(), to};
}

std::vector<Mention> find_mentions(const std::vector<Grid>& grids, const PlanOutline& outline,
                                   const AuditBasis& basis,
                                   const std::vector<AuditFinding>& findings) {
    MentionFinder finder(grids, outline, basis);
    for (std::size_t grid = 0; grid < grids.size(); ++grid) {
        for (const TextFlow& flow : flows_with_names(grids, grid, outline.places(grid))) {
            finder.add_flow(flow);
        }
        for (const ListedName& listed : find_listed_names(grids[grid], grid)) {
            finder.add_listed(listed);
        }
    }
    for (std::size_t i = 0; i < findings.size(); ++i) {
        finder.add_label(findings[i], i);
    }
    return finder.finish();
}

std::vector<std::string> never_named(const AuditBasis& basis,
                                     const std::vector<Mention>& mentions) {
    // A name need not have its level.
    std::set<std::pair<std::string, WarningClass>> seen;
    for (const Mention& mention : mentions) {
        if (mention.warning && mention.status == NameStatus::current) {
            seen.emplace(mention.warning->phenomenon, mention.warning->warning_class);
        }
    }
    const AnnexData* rivers = basis.annexes.find(Annex::rivers);
    std::vector<std::string> names;
    for (const Criterion& criterion : basis.sheet.criteria) {
        const Warning& warning = criterion.warning;
        if (criterion.rule->status() != Status::blank &&
            (warning.phenomenon != "氾濫" || rivers == nullptr || rivers->size() > 0) &&
            standing_of(warning, "", basis.at).status == NameStatus::current &&
            seen.emplace(warning.phenomenon, warning.warning_class).second) {
            names.push_back(warning.name());
        }
    }
    return names;
}

} // namespace kijun

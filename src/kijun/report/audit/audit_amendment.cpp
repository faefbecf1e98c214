#include "kijun/audit/mentions/keyed_text.h"
#include "kijun/base/number.h"
#include "kijun/base/unicode/pattern.h"
#include "kijun/base/words.h"
#include "kijun/report/audit/audit_report.h"
#include "kijun/report/audit/plan_quotes.h"

#include <fmt/format.h>

#include <algorithm>
#include <functional>
#include <iterator>
#include <map>
#include <set>
#include <utility>

namespace kijun {
namespace {

/// The rows, by where their words stand in the plan.
using PlanRows = std::multimap<PlanSpan, AmendmentRow>;

std::string name_in_print(std::string_view name) {
    return replace_all(replace_all(name, "(", "（"), ")", "）");
}

std::string title_of_finding(const AuditFinding& finding) {
    return finding.warning + (finding.hazard.empty() ? "" : "（" + finding.hazard + "）");
}

std::string title_with_zone(const AuditFinding& finding) {
    return title_of_finding(finding) + (finding.zone.empty() ? "" : "（" + finding.zone + "）");
}

/// Only thresholds that all move one way are raised or lowered. With other hours or days, or with
/// other words, the criterion is a different one.
std::string change_of_finding(const AuditFinding& finding) {
    std::set<std::string_view> ways;
    std::vector<std::string> numbers;
    for (const StaleNumber& number : finding.stale) {
        const KeyedText rest(std::string_view(finding.plan)
                                 .substr(number.offset + number.span.end - number.span.begin));
        ways.insert(starts_with_any_word(rest.key, {"時間", "日", "月"}) ? "変更"
                    : number.in_force > number.written                   ? "引上げ"
                                                                         : "引下げ");
        static const Pattern known_unit("時間|[月日%℃]|m/s|[cm]?m|hPa");
        const std::string unit = rest.key.substr(0, known_unit.prefix_of(rest.key));
        numbers.push_back(fmt::format("{}{}→{}{}", format_number(number.written), unit,
                                      format_number(number.in_force), unit));
    }
    return fmt::format("{}の基準の{}{}", title_with_zone(finding),
                       ways.size() == 1 ? *ways.begin() : "変更",
                       numbers.empty() ? "" : "（" + join(numbers, "、") + "）");
}

/// A table's cell does not say whose criterion it is.
void prefix_name(AmendmentRow& row, const std::string& name) {
    if (!contains(plain_text(row.before), name)) {
        for (Runs* side : {&row.before, &row.after}) {
            Runs named = runs_of("【" + name + "】\n");
            for (const TextRun& run : *side) {
                append_run(named, run.text, run.marked);
            }
            *side = std::move(named);
        }
    }
}

/// Edits whose sentences overlap.
struct EditedPassage {
    PlanSpans spans;
    std::vector<const PlanEdit*> edits;
};

std::vector<EditedPassage> edited_passages(const PlanReview& review) {
    std::vector<EditedPassage> passages;
    for (const PlanEdit& edit : review.edits) {
        PlanSpans spans = edit.findings.empty() ? review.mentions[edit.mentions[0]].text_spans
                                                : review.audit.findings[edit.findings[0]].spans;
        spans = whole_sentences(review.grids, spans);
        PlanSpan end = passages.empty() ? PlanSpan() : passages.back().spans.back();
        end.begin = std::exchange(end.end, 0);
        if (passages.empty() || !(spans.front() < end)) {
            passages.emplace_back();
        }
        spans.insert(spans.end(), passages.back().spans.begin(), passages.back().spans.end());
        passages.back().spans = whole_sentences(review.grids, spans);
        passages.back().edits.push_back(&edit);
    }
    return passages;
}

AmendmentRow row_of_passage(const PlanReview& review, const EditedPassage& passage) {
    EditedQuote quote = quote_edited(review.grids, passage.spans, passage.edits);
    AmendmentRow row{"", std::move(quote.after), std::move(quote.before)};
    std::vector<std::string> remarks;
    std::vector<std::string> names;
    const auto add_once = [](std::vector<std::string>& list, std::string text) {
        if (std::ranges::count(list, text) == 0) {
            list.push_back(std::move(text));
        }
    };
    for (const PlanEdit* edit : passage.edits) {
        for (const std::size_t i : edit->findings) {
            add_once(remarks, change_of_finding(review.audit.findings[i]));
            add_once(names, review.audit.findings[i].warning);
            row.label = citation_lines(review.citations[i].value_or(Citation()));
        }
        for (const std::size_t i : edit->mentions) {
            add_once(remarks, "名称の変更");
            row.label = citation_lines(review.mentions[i].citation);
        }
    }
    prefix_name(row, join(names, "・"));
    row.remarks = join(remarks, "\n");
    return row;
}

/// A successor with its criteria: those of the old warning's elements, where it has them.
std::string successor_lines(const Sheet& sheet, const std::string& name,
                            const std::set<std::string>& elements) {
    std::vector<const Criterion*> own;
    for (const Criterion& criterion : sheet.criteria) {
        if (criterion.warning.name() == name && criterion.rule->status() != Status::blank) {
            own.push_back(&criterion);
        }
    }
    const auto is_inherited = [&](const Criterion* each) {
        return elements.contains(each->element);
    };
    if (std::ranges::any_of(own, is_inherited)) {
        std::erase_if(own, std::not_fn(is_inherited));
    }
    std::string lines = "【" + name + "】";
    for (const Criterion* criterion : own) {
        const std::string under(trim(criterion->element + " " + criterion->zone));
        lines += "\n" + (under.empty() ? "" : under + "：") + criterion->rule->text;
    }
    return name_in_print(for_print(lines));
}

/// The findings from `first` to `end` are of one warning.
AmendmentRow row_of_abolished(const PlanReview& review, std::size_t first, std::size_t end) {
    std::string before = "【" + title_of_finding(review.audit.findings[first]) + "】";
    std::vector<std::string> successors;
    std::set<std::string> elements;
    for (std::size_t i = first; i < end; ++i) {
        const AuditFinding& finding = review.audit.findings[i];
        const bool needs_element = !contains(finding.plan, finding.element);
        if (!before.ends_with(finding.plan) || needs_element) {
            before += "\n" + (needs_element ? finding.element + "：" : "") + finding.plan;
        }
        elements.insert(finding.element);
        std::ranges::copy_if(
            finding.replaced_by, std::back_inserter(successors),
            [&](const auto& name) { return std::ranges::count(successors, name) == 0; });
    }
    std::vector<std::string> after;
    after.reserve(successors.size());
    for (const std::string& name : successors) {
        after.push_back(successor_lines(review.sheet, name, elements));
    }
    return {citation_lines(review.citations[first].value_or(Citation())),
            after.empty() ? runs_of("（削除）") : runs_of(join(after, "\n"), true),
            runs_of(before, true), after.empty() ? "基準の廃止" : "名称及び基準の変更"};
}

/// For a criterion that no change of its numbers would mend.
AmendmentRow row_of_reworded(const PlanReview& review, std::size_t position) {
    const AuditFinding& finding = review.audit.findings[position];
    const std::string zone = finding.zone.empty() ? "" : finding.zone + " ";
    auto [before, after] = mark_differences(finding.plan, for_print(zone + finding.current));
    AmendmentRow row{citation_lines(review.citations[position].value_or(Citation())),
                     std::move(after), std::move(before), change_of_finding(finding)};
    prefix_name(row, finding.warning);
    return row;
}

void add_finding_rows(const PlanReview& review, PlanRows& rows) {
    std::set<std::size_t> edited;
    for (const PlanEdit& edit : review.edits) {
        edited.insert(edit.findings.begin(), edit.findings.end());
    }
    const std::vector<AuditFinding>& findings = review.audit.findings;
    for (std::size_t first = 0, end = 1; first < findings.size(); first = end++) {
        const AuditFinding& finding = findings[first];
        const PlanSpan at = finding.spans.empty() ? PlanSpan() : finding.spans[0];
        if (finding.status == AuditStatus::abolished) {
            while (end < findings.size() && findings[end].status == finding.status &&
                   title_of_finding(findings[end]) == title_of_finding(finding) &&
                   findings[end].place.value_or(PlanPlace()).heading ==
                       finding.place.value_or(PlanPlace()).heading) {
                ++end;
            }
            rows.emplace(at, row_of_abolished(review, first, end));
        } else if (finding.status == AuditStatus::differs && finding.normal.empty() &&
                   !edited.contains(first)) {
            rows.emplace(at, row_of_reworded(review, first));
        }
    }
}

/// A name whose successor depends on the sentence has one row for the whole plan.
void add_divided_names(const PlanReview& review, std::vector<AmendmentRow>& rows) {
    std::vector<std::pair<const Mention*, int>> names;
    for (const Mention& mention : review.mentions) {
        if ((mention.status == NameStatus::choose && mention.kept == Kept::no) ||
            mention.kept == Kept::joined) {
            const auto found = std::ranges::find(names, mention.name,
                                                 [](const auto& each) { return each.first->name; });
            ++(found == names.end() ? names.emplace_back(&mention, 0) : *found).second;
        }
    }
    for (const auto& [mention, count] : names) {
        rows.push_back({fmt::format("計画全体（{}か所）", count),
                        runs_of(name_in_print(join(mention->successors, "又は")), true),
                        runs_of(name_in_print(mention->name), true),
                        mention->status == NameStatus::renamed ? "名称の変更"
                        : mention->successors.size() == 1
                            ? "名称の変更（洪水予報河川）"
                            : "名称の変更（記載の内容に応じて改める）"});
    }
}

} // namespace

std::vector<Amendment> amendments_of(const PlanReview& review) {
    const LanguageScope japanese(Language::japanese);
    const Audit& audit = review.audit;
    Amendment table{.name = "新旧対照表",
                    .subtitle = fmt::format("{}（{}）　{}現在の基準による", audit.area.name,
                                            audit.area.forecast_area, to_japanese(audit.as_of)),
                    .headings = {"ページ・章節", "旧（現行）", "新（修正案）", "備考"},
                    .title = "地域防災計画 新旧対照表",
                    .widths = {19, 32, 32, 17}};
    PlanRows rows;
    for (const EditedPassage& passage : edited_passages(review)) {
        rows.emplace(passage.spans.front(), row_of_passage(review, passage));
    }
    add_finding_rows(review, rows);
    for (auto& [at, row] : rows) {
        table.rows.push_back(std::move(row));
    }
    add_divided_names(review, table.rows);
    if (table.rows.empty()) {
        const Runs none =
            runs_of(review.needs_attention() ? "（確定した修正箇所なし）" : "変更なし");
        table.rows.push_back({"計画全体", none, none, ""});
    }
    table.notes = {"注　下線部は修正箇所を示す。",
                   source_note({.after = RevisionStamp{audit.as_of, audit.layout, audit.office}})};
    return {std::move(table)};
}

} // namespace kijun

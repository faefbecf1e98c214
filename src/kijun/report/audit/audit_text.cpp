#include "kijun/audit/revise/plan_checks.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/report/audit/audit_report.h"

#include <algorithm>

namespace kijun {
namespace {

Phrase status_phrase(AuditStatus status) {
    return Phrase("audit.status." + std::string(to_string(status)));
}

/// A status and a name, over indented lines.
std::string audit_block(const Phrase& status, Color color, const std::string& name,
                        const Table& lines, const Terminal& terminal) {
    return "\n" + terminal.paint(status.text(), color) +
           (name.empty() ? "" : "  " + terminal.paint(name, Color::bold)) + "\n" +
           render_table(lines, terminal, {.has_header = false, .indent = 2});
}

std::string render_finding(const AuditFinding& finding, const Terminal& terminal) {
    Table lines{{"", ""}};
    const auto add = [&lines](const std::string& label, const std::string& text) {
        if (!text.empty()) {
            lines.rows.push_back({label, text});
        }
    };
    add(worded("audit.label.plan"), finding.plan);
    add(worded("audit.label.current"), finding.current);
    for (const Phrase& remark : remarks_on(finding)) {
        add("", remark.text());
    }
    add(worded("audit.label.place"), finding.place ? place_phrase(*finding.place).text() : "");
    return audit_block(status_phrase(finding.status),
                       finding.status == AuditStatus::unread      ? Color::magenta
                       : finding.status == AuditStatus::abolished ? Color::yellow
                                                                  : Color::red,
                       finding_label(finding), lines, terminal);
}

std::string render_name_list(const Phrase& title, Color color,
                             const std::vector<std::string>& names, const Terminal& terminal) {
    std::vector<Phrase> distinct;
    for (const std::string& name : names) {
        if (std::ranges::count(distinct, Phrase::verbatim(name)) == 0) {
            distinct.push_back(Phrase::verbatim(name));
        }
    }
    return names.empty() ? ""
                         : audit_block(title, color, "",
                                       Table{{""}, {{Phrase::joined(distinct).text()}}}, terminal);
}

/// The findings of a status that needs no more than their names.
std::string render_names(const Audit& audit, AuditStatus status, const Terminal& terminal) {
    std::vector<std::string> names;
    for (const AuditFinding& finding : audit.findings) {
        if (finding.status == status) {
            names.push_back(finding.warning +
                            (finding.zone.empty() ? "" : "(" + finding.zone + ")"));
        }
    }
    return render_name_list(status_phrase(status),
                            status == AuditStatus::same ? Color::green : Color::cyan, names,
                            terminal);
}

std::string render_other_numbers(const Audit& audit, const Terminal& terminal) {
    Table lines{{""}};
    for (const OtherNumber& other : audit.other_numbers) {
        lines.rows.push_back({worded("audit.other_number",
                                     {{"text", abbreviate(replace_all(other.text, "\n", " "), 60)},
                                      {"reason", other.reason},
                                      {"place", place_phrase(other.place)}})});
    }
    return lines.rows.empty()
               ? ""
               : audit_block(Phrase("audit.other_numbers"), Color::cyan, "", lines, terminal);
}

/// A name once, with what is said of it, and then each of its places.
std::string render_mentions(const std::vector<Mention>& mentions, const Terminal& terminal) {
    std::vector<std::vector<const Mention*>> groups;
    for (const Mention& mention : mentions) {
        if (mention.status == NameStatus::current && mention.notes.empty()) {
            continue;
        }
        const auto found = std::ranges::find_if(groups, [&mention](const auto& group) {
            return group[0]->name == mention.name && group[0]->notes == mention.notes;
        });
        (found == groups.end() ? groups.emplace_back() : *found).push_back(&mention);
    }
    std::ranges::stable_sort(groups, {}, [](const auto& group) {
        return std::pair{group[0]->status, group[0]->name};
    });
    std::string text;
    for (const auto& group : groups) {
        const Mention& first = *group[0];
        Table lines{{"", ""}};
        for (const Phrase& note : first.notes) {
            lines.rows.push_back({std::string(), note.text()});
        }
        constexpr std::size_t most_places = 50;
        for (std::size_t i = 0; i < std::min(group.size(), most_places); ++i) {
            const Citation& at = group[i]->citation;
            lines.rows.push_back({worded("audit.label.plan"),
                                  abbreviate(replace_all(group[i]->text, "\n", ""), 44)});
            lines.rows.push_back(
                {worded("audit.label.place"), place_phrase(at.place, at.story).text()});
        }
        if (group.size() > most_places) {
            lines.rows.push_back({std::string(), worded("audit.more_places",
                                                        {{"count", group.size() - most_places}})});
        }
        text += audit_block(
            Phrase("audit.name_status." + std::string(to_string(first.status))), Color::yellow,
            first.name + (first.successors.empty() ? "" : " → ") + join(first.successors, " / "),
            lines, terminal);
    }
    return text;
}

} // namespace

std::string render_audit(const PlanReview& review, const Terminal& terminal) {
    const Audit& audit = review.audit;
    std::string text = terminal.paint(worded("audit.title", {{"file", audit.file},
                                                             {"area", audit.area.full_name()},
                                                             {"date", to_string(audit.as_of)}}),
                                      Color::bold) +
                       "\n";
    for (const std::string& note : audit.notes) {
        text += terminal.paint("※ " + note, Color::yellow) + "\n";
    }
    for (const AuditFinding& finding : audit.findings) {
        if (finding.status != AuditStatus::same && finding.status != AuditStatus::absent) {
            text += render_finding(finding, terminal);
        }
    }
    return text + render_names(audit, AuditStatus::same, terminal) +
           render_names(audit, AuditStatus::absent, terminal) +
           render_other_numbers(audit, terminal) + render_mentions(review.mentions, terminal) +
           render_name_list(Phrase("audit.never_named"), Color::cyan, review.never_named,
                            terminal) +
           "\n" +
           (audit.findings.empty()
                ? worded("audit.names_only")
                : worded("audit.counts", {{"same", audit.count(AuditStatus::same)},
                                          {"differs", audit.count(AuditStatus::differs)},
                                          {"abolished", audit.count(AuditStatus::abolished)},
                                          {"absent", audit.count(AuditStatus::absent)},
                                          {"unread", audit.count(AuditStatus::unread)}})) +
           "\n" +
           worded("audit.name_counts", {{"current", review.count(NameStatus::current)},
                                        {"renamed", review.count(NameStatus::renamed)},
                                        {"choose", review.count(NameStatus::choose)},
                                        {"unknown", review.count(NameStatus::unknown)}}) +
           "\n";
}

} // namespace kijun

#include "kijun/audit/revise/plan_edits.h"

#include "kijun/audit/revise/rewording.h"
#include "kijun/base/strings.h"

#include <algorithm>
#include <map>
#include <optional>
#include <span>

namespace kijun {
namespace {

std::string widened(std::string_view text, std::string_view letters) {
    std::string wide;
    for (const char c : text) {
        if (letters.find(c) == std::string_view::npos) {
            wide += c;
        } else {
            append_code_point(wide, U'！' + static_cast<char32_t>(c - '!'));
        }
    }
    return wide;
}

std::string numeral_like(std::string_view written, std::string_view numeral) {
    if (std::ranges::any_of(written, is_digit)) {
        return widened(numeral, contains(written, "．") ? "." : "");
    }
    return widened(numeral, contains(written, ".") ? "0123456789-" : "0123456789-.");
}

/// The letters of a new name that this plan writes in full width. Many plans widen only a digit
/// that stands alone, so only those are counted, and the plan's own レベル counts most.
std::string wide_letters_of(const std::vector<Grid>& grids) {
    int digits = 0;
    int levels = 0;
    int brackets = 0;
    const auto width_of = [](char32_t c) {
        return c >= U'０' && c <= U'９' ? 1 : c >= '0' && c <= '9' ? -1 : 0;
    };
    for (const Grid& grid : grids) {
        for (const Row& row : grid.rows) {
            const std::u32string text = U" " + code_points(join(row.cells, " ")) + U" ";
            for (std::size_t i = 1; i + 1 < text.size(); ++i) {
                brackets += text[i] == U'（' ? 1 : text[i] == '(' ? -1 : 0;
                if (width_of(text[i - 1]) == 0 && width_of(text[i + 1]) == 0 &&
                    text[i - 1] != '.' && text[i + 1] != '.') {
                    (text[i - 1] == U'ル' ? levels : digits) += width_of(text[i]);
                }
            }
        }
    }
    return std::string((levels != 0 ? levels : digits) > 0 ? "0123456789" : "") +
           (brackets >= 0 ? "()" : "");
}

/// The same for every row that a merged cell of Word reaches into.
PlanSpan identity_of(const std::vector<Grid>& grids, const PlanSpan& span) {
    const TextOrigins origins = origins_at(grids, span);
    return origins.empty() ? span : PlanSpan{0, origins[0].text, 0, origins[0].offset, 0};
}

/// Word makes up some text, such as a list's numbers, which no edit can reach.
bool is_typed_text(const std::vector<Grid>& grids, const PlanSpan& span) {
    if (grids[span.grid].row_at(span.row).origins.empty()) {
        return true;
    }
    std::string rest(words_at(grids, span));
    for (const TextOrigin& origin : origins_at(grids, span)) {
        rest.replace(origin.at, origin.size, origin.size, ' ');
    }
    return trim(rest).empty();
}

bool same_stale_numbers(const AuditFinding& one, const AuditFinding& other) {
    return std::ranges::equal(one.stale, other.stale, [](const auto& a, const auto& b) {
        return a.offset == b.offset && a.replacement == b.replacement;
    });
}

void add_number_edits(const std::vector<Grid>& grids, const std::vector<AuditFinding>& findings,
                      std::vector<PlanEdit>& edits) {
    std::multimap<PlanSpan, const AuditFinding*> by_words;
    for (const AuditFinding& finding : findings) {
        if (!finding.spans.empty()) {
            by_words.emplace(identity_of(grids, finding.spans[0]), &finding);
        }
    }
    // Words that serve two criteria can be changed only where both ask for the same.
    const auto is_contested = [&](const AuditFinding& finding) {
        const auto [first, end] = by_words.equal_range(identity_of(grids, finding.spans.at(0)));
        return std::any_of(first, end, [&finding](const auto& entry) {
            const AuditFinding& other = *entry.second;
            return (other.warning != finding.warning || other.spans != finding.spans) &&
                   other.excerpt == finding.excerpt && !same_stale_numbers(finding, other) &&
                   (other.zone == finding.zone || other.spans != finding.spans);
        });
    };
    std::map<PlanSpan, std::size_t> made;
    for (std::size_t i = 0; i < findings.size(); ++i) {
        const AuditFinding& finding = findings[i];
        if (finding.stale.empty() || is_contested(finding) ||
            !std::ranges::all_of(finding.stale, [&grids](const StaleNumber& number) {
                return is_typed_text(grids, number.span);
            })) {
            continue;
        }
        for (const StaleNumber& number : finding.stale) {
            const auto [edit, is_new] =
                made.try_emplace(identity_of(grids, number.span), edits.size());
            if (is_new) {
                edits.push_back({{number.span},
                                 numeral_like(words_at(grids, number.span), number.replacement)});
            }
            edits[edit->second].findings.push_back(i);
        }
    }
}

/// Names that share their words are written out one by one, with the plan's own word between.
std::string new_names_for(std::span<const Mention> joined) {
    std::string_view joint = "・";
    for (const std::string_view word : {"、", "及び", "および", "並びに", "又は", "または",
                                        "若しくは", "もしくは", "あるいは", "或いは", "ならびに"}) {
        joint = contains(joined[0].written, word) ? word : joint;
    }
    std::vector<std::string> names;
    for (const Mention& mention : joined) {
        names.push_back(mention.status == NameStatus::renamed ? mention.successors.at(0)
                                                              : mention.name);
    }
    return join(names, joint);
}

void add_name_edits(const std::vector<Grid>& grids, const std::vector<Mention>& mentions,
                    std::vector<PlanEdit>& edits) {
    std::optional<std::string> wide;
    for (std::size_t first = 0, end = 0; first < mentions.size(); first = end) {
        PlanEdit edit{mentions[first].spans};
        for (; end < mentions.size() && mentions[end].spans == edit.spans; ++end) {
            if (mentions[end].status == NameStatus::renamed && mentions[end].kept == Kept::no) {
                edit.mentions.push_back(end);
            }
        }
        if (!edit.mentions.empty() && std::ranges::all_of(edit.spans, [&grids](const auto& span) {
                return is_typed_text(grids, span);
            })) {
            if (!wide) {
                wide = wide_letters_of(grids);
            }
            edit.replacement =
                widened(new_names_for(std::span(mentions).subspan(first, end - first)), *wide);
            edits.push_back(std::move(edit));
        }
    }
}

} // namespace

std::string digits_like(std::string_view written, std::string_view words) {
    const bool is_wide =
        std::ranges::none_of(written, is_digit) &&
        code_points(written).find_first_of(U"０１２３４５６７８９") != std::u32string::npos;
    return widened(words, is_wide ? "0123456789" : "");
}

std::vector<PlanEdit> edits_for(const std::vector<Grid>& grids, const AuditBasis& basis,
                                const Audit& audit, const std::vector<Mention>& mentions) {
    std::vector<PlanEdit> edits;
    add_number_edits(grids, audit.findings, edits);
    for (PlanEdit& edit : rewordings_for(grids, basis, audit, mentions, edits)) {
        // The words of a merged cell are another row's too.
        const PlanSpan own = identity_of(grids, audit.findings[edit.findings[0]].spans[0]);
        const auto sharers = std::ranges::count_if(audit.findings, [&](const AuditFinding& other) {
            return !other.spans.empty() && other.spans[0].row != edit.spans[0].row &&
                   identity_of(grids, other.spans[0]) == own;
        });
        if (sharers == 0 && is_typed_text(grids, edit.spans[0])) {
            edits.push_back(std::move(edit));
        }
    }
    add_name_edits(grids, mentions, edits);
    std::ranges::sort(edits, {}, [](const PlanEdit& edit) { return edit.spans[0]; });
    return edits;
}

} // namespace kijun

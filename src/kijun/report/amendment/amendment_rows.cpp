#include "kijun/report/amendment/amendment_rows.h"

#include "kijun/base/strings.h"
#include "kijun/diff/annex/diff_annex.h"
#include "kijun/model/annex/row_sets.h"
#include "kijun/model/rule/wording.h"
#include "kijun/report/amendment/amendment_remarks.h"
#include "kijun/report/annex/annex_summary.h"
#include "kijun/report/diff/annex_phrases.h"
#include "kijun/report/diff/diff_phrases.h"

#include <fmt/format.h>

namespace kijun {
namespace {

std::string full_text(const CriterionVersion& version) {
    std::string text = version.rule->text.empty() ? "（基準なし）" : version.rule->text;
    for (const std::string& footnote : version.footnotes) {
        text += "\n（注）" + footnote;
    }
    return text;
}

AmendmentRow row_of(std::string label, const std::string& before, const std::string& after,
                    const std::string& remarks) {
    if (before.empty() || after.empty()) {
        return {std::move(label),
                after.empty() ? runs_of("（削除）") : runs_of(for_print(after), true),
                before.empty() ? runs_of("（新設）") : runs_of(for_print(before), true),
                for_print(remarks)};
    }
    auto [old_runs, new_runs] = mark_differences(for_print(before), for_print(after));
    return {std::move(label), std::move(new_runs), std::move(old_runs), for_print(remarks)};
}

AmendmentRow row_of(const Change& change, const SheetDiff& diff) {
    const std::string under(trim(change.element + " " + change.zone));
    AmendmentRow row = row_of(
        name_with_hazard(change.warning, change.hazard) + (under.empty() ? "" : "\n" + under),
        change.before ? full_text(*change.before) : "",
        change.after ? full_text(*change.after) : "", short_remarks(change, diff));
    // 新設 and 削除 would claim more than the two sheets show.
    if (!diff.before || !diff.after || change.outside_other_layout) {
        (change.after ? row.before : row.after) =
            runs_of(change.outside_other_layout ? "（掲載なし）" : "（資料なし）");
    }
    return row;
}

/// Where no warning's values tell what changed.
AmendmentRow count_row(const AnnexChange& change) {
    const Warning warning = warnings_of(change.annex).front();
    const bool has_rivers = change.annex == Annex::runoff || change.annex == Annex::runoff_scope;
    const auto size = [&](std::size_t rows) {
        return has_meshes(change.annex) ? fmt::format("{}{}格子", has_rivers ? "延べ" : "", rows)
                                        : fmt::format("{}件", rows);
    };
    return row_of(is_scope(change.annex)
                      ? warning.name() + "\n対象格子（" + annex_name(change.annex) + "）"
                      : fmt::format("{}（{}）", annex_name(change.annex), warning.phenomenon),
                  size(change.rows_before), size(change.rows_after),
                  row_counts_phrase(change).text());
}

AmendmentRow row_of(const WarningMove& move, Annex annex) {
    // One range to a line.
    const auto side = [](const std::vector<AnnexRange>& ranges) {
        std::vector<std::string> lines;
        lines.reserve(ranges.size());
        for (const AnnexRange& range : ranges) {
            lines.push_back(ranges_phrase({range}).text());
        }
        return lines.empty() ? "（基準なし）" : join(lines, "\n");
    };
    // The cells name the index, so only 複合基準 needs its name.
    return row_of(move.warning + "\n" + annex_name(annex) +
                      (move.element == "複合基準" ? " 複合基準" : ""),
                  side(move.before), side(move.after), move_counts_phrase(move, annex).text());
}

/// A river of 別紙3, or a place of 別紙4.
void add_place_rows(const AnnexRowChange& place, Annex annex, Amendment& table) {
    const std::string where = place.name + "（" + annex_name(annex) + "）";
    if (place.values.empty()) {
        table.rows.push_back(row_of(
            warnings_of(annex).front().phenomenon + "\n対象（" + annex_name(annex) + "）",
            place.kind == ChangeKind::added ? "" : place.name,
            place.kind == ChangeKind::removed ? "" : place.name, kind_phrase(place.kind).text()));
    }
    for (const ValueChange& value : place.values) {
        const auto side = [&value](std::optional<double> number) {
            return number ? value_wording(value.quantity, *number).text() : "";
        };
        table.rows.push_back(row_of(value.warning + "\n" + where, side(value.before),
                                    side(value.after),
                                    way_phrase(value.before, value.after).text()));
    }
}

void add_mesh(const AnnexRowChange& row, Annex annex, Amendment& table) {
    table.meshes.columns = {"区域", "別紙", "格子番号", "河川", "警報等",
                            "項目", "旧",   "新",       "区分", "備考"};
    const auto add = [&](std::vector<Value> rest) {
        rest.insert(rest.begin(), {table.name, annex_name(annex), row.mesh,
                                   text_or_null(row.name.empty() ? row.river_code : row.name)});
        table.meshes.rows.push_back(std::move(rest));
    };
    if (row.values.empty()) {
        add({{}, "対象格子", {}, {}, kind_phrase(row.kind).text(), {}});
    }
    for (const ValueChange& value : row.values) {
        const std::string subject = subject_phrase(value).text();
        // The first point of a line may not speak for the rest.
        const bool is_mixed =
            row.more_points > 0 && row.kind == ChangeKind::changed && !row.reached;
        add({value.warning, subject.substr(value.warning.size() + 1), number_or_null(value.before),
             number_or_null(value.after),
             (is_mixed ? Phrase("diff.way.both") : way_phrase(value.before, value.after)).text(),
             text_or_null(row.more_points == 0
                              ? ""
                              : worded("diff.rows.more_points", {{"count", row.more_points}}))});
    }
}

} // namespace

void add_sheet_rows(const SheetDiff& sheet, Amendment& table) {
    for (const HeadingChange& change : sheet.headings) {
        table.rows.push_back(
            row_of(heading_name(change.kind).text(), change.before, change.after, ""));
    }
    for (const Change& change : sheet.changes) {
        table.rows.push_back(row_of(change, sheet));
    }
}

void add_annex_rows(const AnnexChange& change, Amendment& table) {
    const std::size_t first = table.rows.size();
    for (const AnnexRowChange& row : change.rows) {
        if (row.mesh.empty()) {
            add_place_rows(row, change.annex, table);
        } else {
            add_mesh(row, change.annex, table);
        }
    }
    if (has_meshes(change.annex)) {
        for (const WarningMove& move : change.moves) {
            table.rows.push_back(row_of(move, change.annex));
        }
    }
    if (table.rows.size() == first || change.missing > 0) {
        table.rows.push_back(count_row(change));
    }
    // 新設 would claim more than is known.
    for (std::size_t i = first; !change.before && i < table.rows.size(); ++i) {
        table.rows[i].before = runs_of("（資料なし）");
        table.rows[i].remarks.clear();
    }
}

void add_provisional_row(const ProvisionalStep& step, Amendment& table) {
    const auto side = [](double ratio) {
        return ratio == 1 ? "通常基準" : "通常基準の" + ratio_wording(ratio).text();
    };
    table.rows.push_back(row_of(
        "暫定基準\n" + input_wording(step.quantity).text() + "基準", side(step.before),
        side(step.after),
        fmt::format("{}から{}{}", to_japanese(step.day),
                    step.after == 1 ? "通常基準に戻す" : way_phrase(step.before, step.after).text(),
                    step.reason.empty() ? "" : "\n（" + step.reason + "）")));
}

} // namespace kijun

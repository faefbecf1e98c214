#include "kijun/report/amendment/amendment.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/diff/annex/diff_annex.h"
#include "kijun/model/rule/wording.h"
#include "kijun/report/amendment/amendment_remarks.h"
#include "kijun/report/diff/annex_phrases.h"
#include "kijun/report/diff/diff_caveats.h"
#include "kijun/report/diff/diff_phrases.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace kijun {
namespace {

std::string current_at(Date date) {
    return to_japanese(date) + "現在";
}

std::string japanese_day(const std::string& stamp) {
    const Date date = parse_date(stamp.substr(0, stamp.find('T')));
    // The step that ends at midnight belongs to the day before.
    return to_japanese(
        date_from_day_number(day_number(date) - (stamp.ends_with("T00:00") ? 1 : 0)));
}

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

AmendmentRow row_of(const AnnexChange& grid) {
    const auto side = [&grid](std::optional<Date> date) {
        return date ? runs_of(current_at(*date) + "の" + annex_label(grid.annex), true)
                    : runs_of("（資料なし）");
    };
    const Warning warning = warnings_of(parse_annex(grid.annex).value()).front();
    return {fmt::format("{}（{}）", annex_label(grid.annex), warning.phenomenon), side(grid.after),
            side(grid.before), row_counts_phrase(grid).text()};
}

/// The values that differ, as one side has them. Of a landslide line, the first few.
std::string values_text(const AnnexRowChange& cell, std::optional<double> ValueChange::*side) {
    constexpr std::size_t most_points = 3;
    std::vector<std::string> lines;
    for (const ValueChange& value : cell.values) {
        if (value.rain_1h && lines.size() == most_points) {
            lines.push_back(
                worded("diff.rows.more_points", {{"count", cell.values.size() - most_points}}));
            break;
        }
        const std::optional<double> number = value.*side;
        lines.push_back(
            subject_phrase(value).text() + " " +
            (number ? amount_wording(value.quantity, *number) : Phrase("diff.none")).text());
    }
    return lines.empty() ? "対象" : join(lines, "\n");
}

AmendmentRow row_of(const AnnexRowChange& cell, const std::string& annex) {
    const std::string place = cell.name.empty() ? cell.river_code : cell.name;
    return row_of(
        std::string(trim(fmt::format("{}\n{}{}", annex_label(annex),
                                     cell.mesh.empty() ? "" : "格子" + cell.mesh + " ", place))),
        cell.kind == ChangeKind::added ? "" : values_text(cell, &ValueChange::before),
        cell.kind == ChangeKind::removed ? "" : values_text(cell, &ValueChange::after),
        (cell.reached ? reached_phrase(*cell.reached) : kind_phrase(cell.kind)).text());
}

std::string note_of(const std::string& text) {
    return "注　" + text + (text.ends_with("。") ? "" : "。");
}

std::vector<std::string> notes_on(const SheetDiff& diff) {
    std::vector<std::string> notes{
        "注　下線部は変更箇所を示す。比較して変更のなかった基準は省略した。日付は各"
        "資料の時点であり、基準を改めた日とは限らない。"};
    if (diff.crosses_layouts()) {
        notes.emplace_back("注　警報等の名称と一覧表の様式が新旧で異なる。備考の移行先と移行元は、"
                           "対象とする災害から対応させたものである。");
    }
    for (const std::string& caveat : caveats_of(diff)) {
        notes.push_back(note_of(caveat));
    }
    notes.push_back(source_note(diff));
    return notes;
}

Amendment amendment_of(const SheetDiff& diff) {
    const auto heading = [](const char* side, const std::optional<RevisionStamp>& stamp) {
        return stamp ? fmt::format("{}（{}）", side, current_at(stamp->as_of)) : side;
    };
    const Area& area = diff.area;
    const std::string subtitle = area.name.empty() ? "二次細分区域コード " + area.code
                                 : area.forecast_area.empty()
                                     ? area.full_name()
                                     : fmt::format("{}（{}）", area.name, area.forecast_area);
    Amendment table{area.name.empty() ? area.code : area.name,
                    subtitle,
                    {"種類", heading("旧", diff.before), heading("新", diff.after), "備考"}};
    for (const HeadingChange& change : diff.headings) {
        table.rows.push_back(
            row_of(heading_name(change.kind).text(), change.before, change.after, ""));
    }
    for (const Change& change : diff.changes) {
        table.rows.push_back(row_of(change, diff));
    }
    table.notes = notes_on(diff);
    return table;
}

/// A row for each phenomenon, so that its absence is not read as 変更なし.
void add_gap_rows(const SheetDiff& diff, Amendment& table) {
    std::vector<AnnexGap> gaps = diff.annexes_not_compared;
    while (!gaps.empty()) {
        const std::string phenomenon = gaps.front().phenomenon;
        const auto rest = std::stable_partition(gaps.begin(), gaps.end(), [&](const AnnexGap& gap) {
            return gap.phenomenon == phenomenon;
        });
        for (const GapGroup& group : grouped_gaps({gaps.begin(), rest})) {
            const Runs cell = runs_of("（比較していない）");
            table.rows.push_back(
                {phenomenon + "の基準値\n" + group.annexes.text(), cell, cell, group.why().text()});
        }
        gaps.erase(gaps.begin(), rest);
    }
}

/// What holds for the whole diff, and so stands under each of its tables.
std::vector<std::string> common_notes(const Diff& diff,
                                      const std::vector<const SheetDiff*>& omitted) {
    std::vector<std::string> notes;
    if (const auto& observed = diff.observed) {
        notes.push_back(fmt::format("注　観測値での到達は、{}{}から{}"
                                    "までの観測値が基準に達した回数であり、発表の回数ではない。",
                                    observed->station.empty() ? "" : observed->station + "の",
                                    japanese_day(observed->from), japanese_day(observed->to)));
    }
    const auto unsure = std::ranges::count_if(omitted, [](const SheetDiff* area) {
        return !area->annexes_not_compared.empty() || area->not_compared > 0;
    });
    if (unsure > 0) {
        notes.push_back(fmt::format(
            "注　表を省略した区域のうち{}区域には、別紙の値など比較していない基準がある。",
            unsure));
    }
    if (!diff.not_compared.empty()) {
        notes.push_back(note_of(one_sheet_caveat(diff.not_compared).text()));
    }
    std::ranges::transform(left_out_caveats_of(diff), std::back_inserter(notes), note_of);
    return notes;
}

} // namespace

std::string for_print(std::string_view text) {
    return replace_all(text, "~", "～");
}

std::string source_note(const SheetDiff& diff) {
    std::vector<std::string> sources;
    for (const auto& stamp : {diff.after, diff.before}) {
        if (!stamp) {
            continue;
        }
        const std::string source = fmt::format(
            "「{}警報・注意報発表基準一覧表」（{}{}）",
            stamp->layout == Layout::levels ? "特別警報の指標及び危険警報・" : "",
            stamp->office.empty() ? "" : stamp->office + "、", current_at(stamp->as_of));
        if (std::ranges::count(sources, source) == 0) {
            sources.push_back(source);
        }
    }
    return "出典：気象庁" + (sources.empty() ? "「発表基準一覧表 別紙」" : join(sources, "及び")) +
           "を加工して作成";
}

std::vector<Amendment> amendments_of(const Diff& diff) {
    const LanguageScope japanese(Language::japanese);
    const auto key_of = [](const Area& area) {
        return area.code.empty() ? area.full_name() : area.code;
    };
    std::map<std::string, std::vector<const AnnexChange*>> grids;
    for (const AnnexChange& grid : diff.grids) {
        grids[key_of(grid.area)].push_back(&grid);
    }
    std::vector<Amendment> tables;
    const auto add = [&](const SheetDiff& area) {
        Amendment& table = tables.emplace_back(amendment_of(area));
        if (const auto own = grids.extract(key_of(area.area))) {
            for (const AnnexChange* grid : own.mapped()) {
                table.rows.push_back(row_of(*grid));
                for (const AnnexRowChange& cell : grid->cells) {
                    table.rows.push_back(row_of(cell, grid->annex));
                }
            }
        }
        if (table.rows.empty()) {
            const bool is_whole = area.not_compared == 0 && area.annexes_not_compared.empty();
            const Runs cell = runs_of(is_whole ? "変更なし" : "記載は同じ");
            table.rows.push_back(
                {is_whole ? "対象の基準" : "一覧表のうち比較した部分", cell, cell, ""});
        }
        add_gap_rows(area, table);
    };
    const bool any_differs = diff.differs();
    std::vector<const SheetDiff*> omitted;
    for (const SheetDiff& area : diff.areas) {
        if (!any_differs || area.differs() || grids.contains(key_of(area.area))) {
            add(area);
        } else {
            omitted.push_back(&area);
        }
    }
    while (!grids.empty()) {
        add({grids.begin()->second.front()->area});
    }
    if (tables.empty()) {
        throw Error(Phrase("diff.nothing_to_tabulate"));
    }
    const std::vector<std::string> notes = common_notes(diff, omitted);
    for (Amendment& table : tables) {
        table.notes.insert(table.notes.end() - 1, notes.begin(), notes.end());
    }
    return tables;
}

} // namespace kijun

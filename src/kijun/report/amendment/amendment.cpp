#include "kijun/report/amendment/amendment.h"

#include "kijun/base/error.h"
#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/diff/annex/diff_annex.h"
#include "kijun/model/rule/quantity.h"
#include "kijun/report/amendment/amendment_remarks.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>

namespace kijun {
namespace {

/// In the order of HeadingChange::Kind.
constexpr std::array heading_names = {
    "市町村等", "府県予報区", "発表官署", "一次細分区域", "市町村等をまとめた地域", "注記"};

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
    // In print, the ~ of normalized text is hard to tell from a minus sign.
    const auto printed = [](std::string_view text) { return replace_all(text, "~", "～"); };
    if (before.empty() || after.empty()) {
        return {std::move(label),
                after.empty() ? runs_of("（削除）") : runs_of(printed(after), true),
                before.empty() ? runs_of("（新設）") : runs_of(printed(before), true),
                printed(remarks)};
    }
    auto [old_runs, new_runs] = mark_differences(printed(before), printed(after));
    return {std::move(label), std::move(new_runs), std::move(old_runs), printed(remarks)};
}

AmendmentRow row_of(const Change& change, const SheetDiff& diff) {
    const std::string under(trim(change.element + " " + change.zone));
    AmendmentRow row = row_of(
        name_with_hazard(change.warning, change.hazard) + (under.empty() ? "" : "\n" + under),
        change.before ? full_text(*change.before) : "",
        change.after ? full_text(*change.after) : "", japanese_remarks(change, diff));
    // 新設 and 削除 would claim more than the two sheets show.
    if (!diff.before || !diff.after || change.outside_other_layout) {
        (change.after ? row.before : row.after) =
            runs_of(change.outside_other_layout ? "（掲載なし）" : "（資料なし）");
    }
    return row;
}

AmendmentRow row_of(const AnnexChange& grid) {
    const auto side = [](std::optional<Date> date) {
        return date ? runs_of(current_at(*date) + "の別紙", true) : runs_of("（資料なし）");
    };
    const Warning warning = warnings_of(parse_annex(grid.annex).value()).front();
    return {fmt::format("別紙{}（{}）", grid.annex, warning.phenomenon), side(grid.after),
            side(grid.before), japanese_remarks(grid)};
}

/// The values that differ, as one side has them. Of a landslide line, the first few.
std::string values_text(const AnnexRowChange& cell, std::optional<double> ValueChange::*side) {
    constexpr std::size_t most_points = 3;
    std::vector<std::string> lines;
    for (const ValueChange& value : cell.values) {
        if (value.rain_1h && lines.size() == most_points) {
            lines.push_back(fmt::format("ほか{}点", cell.values.size() - most_points));
            break;
        }
        const Quantity quantity = find_quantity(value.quantity).value();
        const std::optional<double> number = value.*side;
        lines.push_back(fmt::format(
            "{}{}{} {}",
            value.rain_1h ? fmt::format("60分雨量{}mmの", *value.rain_1h) : value.warning + " ",
            value.element == "複合基準" ? "複合基準の" : "", quantity.japanese,
            number ? format_number(*number).append(quantity.unit) : "なし"));
    }
    return lines.empty() ? "対象" : join(lines, "\n");
}

AmendmentRow row_of(const AnnexRowChange& cell, const std::string& annex) {
    const std::string place = cell.name.empty() ? cell.river_code : cell.name;
    return row_of(
        std::string(trim(fmt::format("別紙{}\n{}{}", annex,
                                     cell.mesh.empty() ? "" : "格子" + cell.mesh + " ", place))),
        cell.kind == ChangeKind::added ? "" : values_text(cell, &ValueChange::before),
        cell.kind == ChangeKind::removed ? "" : values_text(cell, &ValueChange::after),
        japanese_remarks(cell));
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

std::vector<std::string> notes_on(const SheetDiff& diff) {
    std::vector<std::string> notes{"注　下線部は変更箇所を示す。変更のない基準は省略した。日付は各"
                                   "資料の時点であり、基準を改めた日とは限らない。"};
    if (diff.crosses_layouts()) {
        notes.emplace_back("注　警報等の名称と一覧表の様式が新旧で異なる。備考の移行先と移行元は、"
                           "対象とする災害から対応させたものである。");
    }
    if (diff.not_compared > 0) {
        notes.push_back(fmt::format("注　資料の一部が欠けているため、{}件の基準は比較していない。",
                                    diff.not_compared));
    }
    if (diff.unread_rows > 0) {
        notes.push_back(
            fmt::format("注　基準として読み取れなかった{}行は比較していない。", diff.unread_rows));
    }
    notes.push_back(source_note(diff));
    return notes;
}

Amendment amendment_of(const SheetDiff& diff) {
    const auto heading = [](const char* side, const std::optional<RevisionStamp>& stamp) {
        return stamp ? fmt::format("{}（{}）", side, current_at(stamp->as_of)) : side;
    };
    const Area& area = diff.area;
    Amendment table{area.name.empty() ? area.code : area.name,
                    area.name.empty() ? "二次細分区域コード " + area.code
                                      : fmt::format("{}（{}）", area.name, area.forecast_area),
                    {"種類", heading("新", diff.after), heading("旧", diff.before), "備考"}};
    for (const HeadingChange& change : diff.headings) {
        table.rows.push_back(row_of(heading_names.at(static_cast<std::size_t>(change.kind)),
                                    change.before, change.after, ""));
    }
    for (const Change& change : diff.changes) {
        table.rows.push_back(row_of(change, diff));
    }
    table.notes = notes_on(diff);
    return table;
}

} // namespace

std::vector<Amendment> amendments_of(const Diff& diff) {
    std::map<std::string, std::vector<const AnnexChange*>> grids;
    for (const AnnexChange& grid : diff.grids) {
        grids[grid.area.code].push_back(&grid);
    }
    std::vector<Amendment> tables;
    const auto add = [&](const SheetDiff& area) {
        tables.push_back(amendment_of(area));
        if (const auto& observed = diff.observed) {
            auto& notes = tables.back().notes;
            notes.insert(notes.end() - 1,
                         fmt::format("注　観測値での到達は、{}{}から{}"
                                     "までの観測値が基準に達した回数であり、発表の回数ではない。",
                                     observed->station.empty() ? "" : observed->station + "の",
                                     japanese_day(observed->from), japanese_day(observed->to)));
        }
        if (const auto own = grids.extract(area.area.code)) {
            for (const AnnexChange* grid : own.mapped()) {
                tables.back().rows.push_back(row_of(*grid));
                for (const AnnexRowChange& cell : grid->cells) {
                    tables.back().rows.push_back(row_of(cell, grid->annex));
                }
            }
        }
        if (tables.back().rows.empty()) {
            tables.back().rows.push_back({area.not_compared > 0 ? "比較した基準" : "対象の基準",
                                          runs_of("変更なし"), runs_of("変更なし"), ""});
        }
    };
    const bool any_differs = diff.differs();
    for (const SheetDiff& area : diff.areas) {
        if (!any_differs || area.differs() || grids.contains(area.area.code)) {
            add(area);
        }
    }
    while (!grids.empty()) {
        add({grids.begin()->second.front()->area});
    }
    if (tables.empty()) {
        throw Error("there are no two revisions to put in a 新旧対照表");
    }
    return tables;
}

} // namespace kijun

#include "kijun/report/amendment/amendment.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/report/amendment/amendment_rows.h"
#include "kijun/report/diff/annex_phrases.h"
#include "kijun/report/diff/diff_caveats.h"

#include <fmt/format.h>

#include <algorithm>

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

std::string note_of(const std::string& text) {
    return "注　" + text + (text.ends_with("。") ? "" : "。");
}

/// What holds for the whole diff, and so stands under each of its tables.
std::vector<std::string> common_notes(const Diff& diff) {
    std::vector<std::string> notes;
    if (const auto& observed = diff.observed) {
        notes.push_back(fmt::format("注　観測値での到達は、{}{}から{}"
                                    "までの観測値が基準に達した回数であり、発表の回数ではない。",
                                    observed->station.empty() ? "" : observed->station + "の",
                                    japanese_day(observed->from), japanese_day(observed->to)));
    }
    if (diff.has_too_many_meshes) {
        notes.emplace_back("注　変更のあった格子が多いため、格子別の一覧は省略した。");
    }
    const bool any_differs = diff.differs();
    const auto unsure = std::ranges::count_if(diff.areas, [&](const AreaDiff& area) {
        return !(any_differs ? area.differs() : area.is_compared()) &&
               (area.has_one_sheet || !area.gaps.empty() ||
                (area.sheet && area.sheet->not_compared > 0));
    });
    if (unsure > 0) {
        notes.push_back(fmt::format(
            "注　表を省略した区域のうち{}区域には、資料がなく比較していない基準がある。", unsure));
    }
    return notes;
}

/// All but the source. What was not compared is one note.
std::vector<std::string> notes_on(const AreaDiff& area, bool has_sheet_rows) {
    std::vector<std::string> notes{
        "注　下線部は変更箇所を示す。比較して変更のなかった基準は省略した。日付は各"
        "資料の時点であり、基準を改めた日とは限らない。"};
    if (has_sheet_rows && area.sheet.value().crosses_layouts()) {
        notes.emplace_back("注　警報等の名称と一覧表の様式が新旧で異なる。備考の移行先と移行元は、"
                           "対象とする災害から対応させたものである。");
    }
    if (std::ranges::any_of(area.annexes, [](const auto& each) { return !each.moves.empty(); })) {
        notes.emplace_back("注　別紙の基準値は、区域内の最小値と最大値を示す。");
    }
    for (const AnnexChange& change : area.annexes) {
        if (change.provisional) {
            notes.push_back(note_of(provisional_phrase(change).text()));
        }
    }
    std::ranges::transform(caveats_of(area), std::back_inserter(notes), note_of);
    std::vector<std::string> omitted;
    for (const Omission& omission : omissions_of(area)) {
        omitted.push_back(omission.sentence.text());
    }
    if (!omitted.empty()) {
        notes.push_back(note_of(join(omitted, "。")));
    }
    return notes;
}

Amendment empty_table(const Area& area, const DatePair& dates) {
    const auto heading = [](const char* side, std::optional<Date> date) {
        return date ? fmt::format("{}（{}）", side, current_at(*date)) : side;
    };
    const std::string subtitle = area.name.empty() ? "二次細分区域コード " + area.code
                                 : area.forecast_area.empty()
                                     ? area.full_name()
                                     : fmt::format("{}（{}）", area.name, area.forecast_area);
    return {area.name.empty() ? area.code : area.name,
            subtitle,
            {"種類", heading("旧", dates.before), heading("新", dates.after), "備考"}};
}

void add_tables(const AreaDiff& area, const std::vector<std::string>& common,
                std::vector<Amendment>& tables) {
    std::vector<std::pair<DatePair, Amendment>> own;
    const auto table_for = [&](const DatePair& dates) -> Amendment& {
        const auto found = std::ranges::find(own, dates, &std::pair<DatePair, Amendment>::first);
        return found != own.end() ? found->second
                                  : own.emplace_back(dates, empty_table(area.area, dates)).second;
    };
    if (area.sheet && area.sheet->differs()) {
        own.emplace_back(dates_of(*area.sheet),
                         empty_table(area.sheet->area, dates_of(*area.sheet)));
        add_sheet_rows(*area.sheet, own.back().second);
    }
    for (const AnnexChange& change : area.annexes) {
        // An annex that comes with a new layout belongs to the table of its sheet.
        const bool joins = !change.before && !own.empty() && own[0].first.after == change.after;
        add_annex_rows(change,
                       table_for(joins ? own[0].first : DatePair{change.before, change.after}));
    }
    for (const ProvisionalStep& step : area.provisionals) {
        add_provisional_row(step, table_for({}));
    }
    if (own.empty()) {
        const bool is_whole =
            omissions_of(area).empty() && !(area.sheet && area.sheet->not_compared > 0);
        const Runs cell = runs_of(is_whole         ? "変更なし"
                                  : area.differs() ? "（注のとおり）"
                                                   : "記載は同じ");
        table_for(area.dates())
            .rows.push_back({is_whole ? "対象の基準" : "比較した部分", cell, cell, ""});
    }
    for (auto& [dates, table] : own) {
        const bool is_of_sheets = area.sheet && dates == dates_of(*area.sheet);
        table.notes = notes_on(area, is_of_sheets);
        table.notes.insert(table.notes.end(), common.begin(), common.end());
        table.notes.push_back(dates == DatePair() && !area.provisionals.empty()
                                  ? "出典：利用者が登録した暫定基準の割合による"
                                  : source_note(is_of_sheets ? *area.sheet : SheetDiff()));
        tables.push_back(std::move(table));
    }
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
    const bool any_differs = diff.differs();
    const std::vector<std::string> common = common_notes(diff);
    std::vector<Amendment> tables;
    for (const AreaDiff& area : diff.areas) {
        if (any_differs ? area.differs() : area.is_compared()) {
            add_tables(area, common, tables);
        }
    }
    if (tables.empty()) {
        throw Error(Phrase("diff.nothing_to_tabulate"));
    }
    return tables;
}

std::string amendment_file(const std::vector<Amendment>& tables, std::string_view format) {
    return format == "xlsx"   ? amendment_xlsx(tables)
           : format == "docx" ? amendment_docx(tables)
                              : amendment_html(tables);
}

} // namespace kijun

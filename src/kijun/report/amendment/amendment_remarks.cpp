#include "kijun/report/amendment/amendment_remarks.h"

#include "kijun/base/strings.h"
#include "kijun/model/rule/quantity.h"
#include "kijun/report/diff/diff_phrases.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace kijun {
namespace {

/// In the order of Detail::Kind.
constexpr std::array detail_names = {"基準値",   "条件の組合せ", "対象地域",       "対象期間",
                                     "観測地点", "対象河川",     "継続時間",       "発表の時期",
                                     "格子数",   "参照する別紙", "条件",           "参照する基準",
                                     "付記",     "注記",         "陸上・海上の別", "要素名"};
/// In the order of ZoneChange::Kind, and of Op.
constexpr std::array zone_changes = {"区域の分割", "区域の統合", "区域名の変更", "区域の変更"};
constexpr std::array op_words = {"以上", "以下", "超", "未満"};

std::string_view direction(Reached reached) {
    return reached == Reached::sooner ? "（到達しやすくなる）" : "（到達しにくくなる）";
}

std::string threshold_remark(const ThresholdChange& change) {
    const auto quantity = find_quantity(change.after.quantity);
    const auto side = [&](const Comparison& comparison) {
        return fmt::format("{}{}{}{}", comparison.approximate ? "おおむね" : "",
                           value_text(comparison), unit_of(comparison.quantity),
                           change.before.op == change.after.op
                               ? ""
                               : op_words.at(static_cast<std::size_t>(comparison.op)));
    };
    const std::string scope = change.scope.label();
    return fmt::format("{}{}：{} → {}\n{}", scope.empty() ? "" : scope + "の",
                       quantity ? quantity->japanese : change.after.quantity, side(change.before),
                       side(change.after), direction(change.reached));
}

std::string detail_remark(const Detail& detail) {
    const char* verb = detail.before.empty() ? "追加" : detail.after.empty() ? "削除" : "変更";
    return fmt::format("{}の{}{}", detail_names.at(static_cast<std::size_t>(detail.kind)), verb,
                       detail.reached ? direction(*detail.reached) : "");
}

std::string effect_remark(const Effect& effect) {
    const auto side = [&effect](const Tally& tally) {
        return tally.unknown_steps == effect.steps
                   ? std::string("判定不能")
                   : fmt::format("{}回{}", tally.spans,
                                 tally.unknown_steps > 0 ? "（判定不能の期間あり）" : "");
    };
    return fmt::format("観測値での到達：{} → {}", side(*effect.before), side(*effect.after));
}

/// What became of the zone of an added or removed row; nothing if it has no part in a ZoneChange.
std::vector<std::string> zone_remarks(const Change& change, const SheetDiff& diff) {
    const auto list = [](std::vector<std::string> zones) {
        std::ranges::replace(zones, std::string(), std::string("全域"));
        return join(zones, "、");
    };
    for (const ZoneChange& zones : diff.zones) {
        if (zones.warning != change.warning || zones.element != change.element ||
            std::ranges::count(change.after ? zones.after : zones.before, change.zone) == 0) {
            continue;
        }
        std::vector<std::string> remarks{
            fmt::format("{}（{} → {}）", zone_changes.at(static_cast<std::size_t>(zones.kind)),
                        list(zones.before), list(zones.after))};
        for (const ThresholdChange& threshold : zones.thresholds) {
            if (threshold.scope.zone == change.zone) {
                remarks.push_back(threshold_remark(threshold));
            }
        }
        return remarks;
    }
    return {};
}

std::vector<std::string> one_sided_remarks(const Change& change, const SheetDiff& diff) {
    if (!diff.before || !diff.after) {
        return {};
    }
    if (change.outside_other_layout) {
        return {fmt::format("{}様式の一覧表には掲載されない項目", change.after ? "旧" : "新")};
    }
    if (!change.counterparts.empty()) {
        return {join(change.counterparts, "、") + (change.after ? "から移行" : "へ移行")};
    }
    std::vector<std::string> remarks = zone_remarks(change, diff);
    return remarks.empty() ? std::vector<std::string>{change.after ? "基準の追加" : "基準の削除"}
                           : remarks;
}

} // namespace

std::string japanese_remarks(const Change& change, const SheetDiff& diff) {
    if (!change.before || !change.after) {
        return join(one_sided_remarks(change, diff), "\n");
    }
    if (change.kind == ChangeKind::reworded) {
        return "字句の修正（基準の内容は同じ）";
    }
    std::vector<std::string> remarks;
    std::ranges::transform(change.thresholds, std::back_inserter(remarks), threshold_remark);
    for (const Detail& detail : change.details) {
        if (std::string remark = detail_remark(detail); std::ranges::count(remarks, remark) == 0) {
            remarks.push_back(std::move(remark));
        }
    }
    if (change.by_text()) {
        remarks.emplace_back("記載の変更（文面のみで比較）");
    }
    if (change.effect && change.effect->before && change.effect->after) {
        remarks.push_back(effect_remark(*change.effect));
    }
    if (!change.affects.empty()) {
        remarks.push_back("この基準を参照する" + join(change.affects, "、") + "にも影響");
    }
    return join(remarks, "\n");
}

std::string japanese_remarks(const AnnexRowChange& change) {
    const char* verb = change.kind == ChangeKind::added     ? "追加"
                       : change.kind == ChangeKind::removed ? "削除"
                                                            : "変更";
    return fmt::format("{}{}", verb, change.reached ? direction(*change.reached) : "");
}

std::string japanese_remarks(const AnnexChange& change) {
    const std::pair<std::size_t, std::string> counts[] = {
        {change.sooner, fmt::format("変更{}", direction(Reached::sooner))},
        {change.later, fmt::format("変更{}", direction(Reached::later))},
        {change.changed - change.sooner - change.later, "変更（その他）"},
        {change.added, "追加"},
        {change.removed, "削除"}};
    std::vector<std::string> lines;
    for (const auto& [count, words] : counts) {
        if (count > 0) {
            lines.push_back(fmt::format("{} {}件", words, count));
        }
    }
    return join(lines, "\n");
}

} // namespace kijun

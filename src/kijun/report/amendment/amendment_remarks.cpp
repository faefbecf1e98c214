#include "kijun/report/amendment/amendment_remarks.h"

#include "kijun/base/strings.h"
#include "kijun/report/diff/annex_phrases.h"
#include "kijun/report/diff/diff_phrases.h"

#include <algorithm>

namespace kijun {
namespace {

/// What became of the zone of an added or removed row; nothing if it has no part in a ZoneChange.
std::vector<std::string> zone_remarks(const Change& change, const SheetDiff& diff) {
    for (const ZoneChange& zones : diff.zones) {
        if (zones.warning != change.warning || zones.element != change.element ||
            std::ranges::count(change.after ? zones.after : zones.before, change.zone) == 0) {
            continue;
        }
        std::vector<std::string> remarks{phrase(zones)};
        for (const ThresholdChange& threshold : zones.thresholds) {
            if (threshold.scope.zone == change.zone) {
                remarks.push_back(phrase(threshold));
            }
        }
        return remarks;
    }
    return {};
}

/// The verdict on the whole rule, a number or two, and the names of what else changed.
std::vector<std::string> rule_remarks(const Change& change) {
    constexpr std::size_t most_numbers = 2;
    std::vector<std::string> remarks;
    if (const Phrase verdict = verdict_phrase(change); !verdict.empty()) {
        remarks.push_back(verdict.text());
    }
    std::vector<Phrase> parts;
    if (change.thresholds.size() > most_numbers) {
        parts.push_back(detail_name(Detail::Kind::threshold));
    } else {
        for (const ThresholdChange& threshold : change.thresholds) {
            const double before = threshold.before.value;
            const double after = threshold.after.value;
            // Below zero, and in a band, it is not plain which way is up.
            const bool is_plain = before != after && before > 0 && after > 0 &&
                                  !threshold.before.value_to && !threshold.after.value_to;
            const Phrase moved = movement_phrase(threshold);
            remarks.push_back(
                is_plain
                    ? worded("diff.scoped", {{"what", moved}, {"scope", way_phrase(before, after)}})
                    : moved.text());
        }
    }
    // An amount that only took another period is no change of value.
    const auto& lone = change.lone_numbers;
    const bool keeps_value =
        lone.size() == 2 && lone[0].comparison.value == lone[1].comparison.value &&
        std::ranges::count(change.details, Detail::Kind::period, &Detail::kind) > 0;
    for (const Detail& detail : change.details) {
        if (detail.kind == Detail::Kind::period) {
            remarks.push_back(phrase(detail));
        } else if (!(keeps_value && detail.kind == Detail::Kind::threshold) &&
                   std::ranges::count(parts, detail_name(detail.kind)) == 0) {
            parts.push_back(detail_name(detail.kind));
        }
    }
    if (!parts.empty()) {
        remarks.push_back(worded("diff.parts_changed", {{"parts", Phrase::joined(parts)}}));
    }
    return remarks;
}

} // namespace

std::string short_remarks(const Change& change, const SheetDiff& diff) {
    if (!diff.before || !diff.after) {
        return "";
    }
    if (change.kind == ChangeKind::reworded) {
        return kind_phrase(change.kind).text();
    }
    std::vector<std::string> remarks =
        change.kind == ChangeKind::changed ? rule_remarks(change) : zone_remarks(change, diff);
    std::ranges::move(circumstances_of(change), std::back_inserter(remarks));
    return remarks.empty() ? kind_phrase(change.kind).text() : join(remarks, "\n");
}

} // namespace kijun

#include "kijun/report/diff/annex_phrases.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/model/rule/wording.h"
#include "kijun/report/diff/diff_phrases.h"

#include <algorithm>

namespace kijun {
namespace {

Phrase value_phrase(const ValueChange& value) {
    const auto number = [](std::optional<double> n) {
        return n ? Phrase::verbatim(format_number(*n)) : Phrase("diff.none");
    };
    return Phrase("diff.movement", {{"subject", subject_phrase(value)},
                                    {"before", number(value.before)},
                                    {"after", number(value.after)}});
}

} // namespace

std::string annex_label(std::string_view annex) {
    return (!annex.empty() && is_digit(annex.front()) ? "別紙" : "") + std::string(annex);
}

Phrase row_counts_phrase(const AnnexChange& change) {
    const auto add = [](std::vector<Phrase>& parts, std::size_t count, const Phrase& what) {
        if (count > 0) {
            parts.push_back(Phrase("diff.count", {{"count", count}, {"what", what}}));
        }
    };
    std::vector<Phrase> directions;
    add(directions, change.sooner, Phrase("diff.rows.sooner"));
    add(directions, change.later, Phrase("diff.rows.later"));
    add(directions, change.changed - change.sooner - change.later, Phrase("diff.rows.neither"));
    std::vector<Phrase> parts;
    add(parts, change.changed, kind_phrase(ChangeKind::changed));
    if (!parts.empty()) {
        parts[0] =
            Phrase("diff.scoped", {{"what", parts[0]}, {"scope", Phrase::joined(directions)}});
    }
    add(parts, change.added, kind_phrase(ChangeKind::added));
    add(parts, change.removed, kind_phrase(ChangeKind::removed));
    return Phrase::joined(parts);
}

Phrase subject_phrase(const ValueChange& value) {
    Phrase quantity = input_wording(value.quantity);
    if (value.rain_1h) {
        quantity = Phrase("diff.rows.point", {{"quantity", quantity}, {"rain", *value.rain_1h}});
    }
    const std::string row = value.warning + (value.element == "複合基準" ? " 複合基準" : "");
    return Phrase("diff.spaced", {{"first", row}, {"second", quantity}});
}

std::string phrase(const AnnexChange& change) {
    return worded("diff.rows.counts",
                  {{"annex", annex_label(change.annex)}, {"counts", row_counts_phrase(change)}});
}

std::string phrase(const AnnexRowChange& change) {
    std::vector<std::string> labels{change.mesh, change.river_code, change.name,
                                    kind_phrase(change.kind).text()};
    std::erase(labels, "");
    std::vector<Phrase> values;
    if (change.values.size() > 1 && change.values.front().rain_1h) {
        values = {value_phrase(change.values.front()),
                  Phrase("diff.rows.more_points", {{"count", change.values.size() - 1}})};
    } else {
        std::ranges::transform(change.values, std::back_inserter(values), value_phrase);
    }
    const Phrase row = Phrase::verbatim(join(labels, " "));
    return with_direction(
        values.empty() ? row
                       : Phrase("diff.colon", {{"first", row}, {"second", Phrase::joined(values)}}),
        change.reached);
}

} // namespace kijun

#include "kijun/report/diff/annex_phrases.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/model/rule/wording.h"
#include "kijun/report/annex/annex_summary.h"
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
    add(parts, change.missing, Phrase("diff.rows.missing"));
    return Phrase::joined(parts);
}

Phrase move_counts_phrase(const WarningMove& move, Annex annex) {
    std::vector<Phrase> parts;
    for (const auto& [count, way] :
         {std::pair(move.lowered, "diff.way.lowered"), std::pair(move.raised, "diff.way.raised"),
          std::pair(move.both, "diff.way.both"), std::pair(move.gained, "diff.way.gained"),
          std::pair(move.lost, "diff.way.lost")}) {
        if (count > 0) {
            // 別紙1-2 has a mesh once for each of its rivers.
            parts.push_back(
                Phrase(annex == Annex::runoff ? "diff.way.in_rows" : "diff.way.in_meshes",
                       {{"way", Phrase(way)}, {"count", count}}));
        }
    }
    return Phrase::joined(parts);
}

Phrase provisional_phrase(const AnnexChange& change) {
    return Phrase("diff.provisional_annex", {{"annex", annex_name(change.annex)},
                                             {"date", to_string(change.provisional.value())}});
}

Phrase way_phrase(std::optional<double> before, std::optional<double> after) {
    return Phrase(!before            ? "diff.way.gained"
                  : !after           ? "diff.way.lost"
                  : *after < *before ? "diff.way.lowered"
                                     : "diff.way.raised");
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
                  {{"annex", annex_name(change.annex)}, {"counts", row_counts_phrase(change)}});
}

std::string phrase(const AnnexRowChange& change) {
    std::vector<std::string> labels{change.mesh, change.river_code, change.name,
                                    kind_phrase(change.kind).text()};
    std::erase(labels, "");
    std::vector<Phrase> values;
    if (const std::size_t points = change.values.size() + change.more_points;
        points > 1 && change.values.front().rain_1h) {
        values = {value_phrase(change.values.front()),
                  Phrase("diff.rows.more_points", {{"count", points - 1}})};
    } else {
        std::ranges::transform(change.values, std::back_inserter(values), value_phrase);
    }
    const Phrase row = Phrase::verbatim(join(labels, " "));
    return with_direction(
        values.empty() ? row
                       : Phrase("diff.colon", {{"first", row}, {"second", Phrase::joined(values)}}),
        change.reached);
}

std::vector<std::string> remarks_on(const AnnexChange& change) {
    std::vector<std::string> remarks;
    if (change.provisional) {
        remarks.push_back(provisional_phrase(change).text());
    }
    if (!has_meshes(change.annex)) {
        for (const AnnexRowChange& row : change.rows) {
            remarks.push_back(phrase(row));
        }
        return remarks;
    }
    const auto side = [](const std::vector<AnnexRange>& ranges) {
        return ranges.empty() ? Phrase("diff.none") : ranges_phrase(ranges);
    };
    for (const WarningMove& move : change.moves) {
        remarks.push_back(
            worded("diff.move",
                   {{"warning", move.warning + (move.element == "複合基準" ? " 複合基準" : "")},
                    {"before", side(move.before)},
                    {"after", side(move.after)},
                    {"counts", move_counts_phrase(move, change.annex)}}));
    }
    return remarks;
}

} // namespace kijun

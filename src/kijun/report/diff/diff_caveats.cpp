#include "kijun/report/diff/diff_caveats.h"

#include "kijun/report/diff/diff_phrases.h"
#include "kijun/store/area/areas.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace kijun {
namespace {

/// By name where they are few, and else by number.
Phrase areas_phrase(const std::vector<const Area*>& areas) {
    constexpr std::size_t most_named = 3;
    if (areas.size() > most_named) {
        return Phrase("diff.areas", {{"count", areas.size()}});
    }
    std::vector<Phrase> names;
    names.reserve(areas.size());
    for (const Area* area : areas) {
        names.push_back(Phrase::verbatim(name_or_code(*area)));
    }
    return Phrase::joined(names);
}

void add_succession(const SheetDiff& diff, std::vector<std::string>& caveats) {
    if (diff.predecessor) {
        caveats.push_back(worded("diff.predecessor", {{"area", area_label(*diff.predecessor)}}));
    }
    if (!diff.retired) {
        return;
    }
    std::vector<Phrase> successors;
    successors.reserve(diff.successors.size());
    for (const Area& area : diff.successors) {
        successors.push_back(Phrase::verbatim(area_label(area)));
    }
    const std::string date = to_string(*diff.retired);
    caveats.push_back(
        successors.empty()
            ? worded("diff.retired", {{"date", date}})
            : worded("diff.retired_into", {{"date", date}, {"areas", Phrase::joined(successors)}}));
}

/// Those that a HeadingChange shows are left out.
void add_general_notes(const SheetDiff& diff, std::vector<std::string>& caveats) {
    const auto& stamp = diff.after ? diff.after : diff.before;
    if (!stamp) {
        return;
    }
    for (const auto& side : {diff.before, diff.after}) {
        if (side && side->is_provisional) {
            caveats.push_back(worded("diff.provisional_sheet", {{"date", to_string(side->as_of)}}));
        }
    }
    for (const std::string& note : stamp->notes) {
        if (std::ranges::count(diff.headings, note, &HeadingChange::after) == 0) {
            caveats.push_back(worded("diff.general_note", {{"note", note}}));
        }
    }
}

void add_sheet_caveats(const SheetDiff& diff, std::vector<std::string>& caveats) {
    if (diff.before.has_value() != diff.after.has_value()) {
        caveats.push_back(worded(diff.after ? "diff.first_appears" : "diff.not_yet_there",
                                 {{"count", diff.changes.size()}}));
    }
    add_succession(diff, caveats);
    if (diff.not_compared > 0) {
        caveats.push_back(worded("diff.cut_off", {{"count", diff.not_compared}}));
    }
    if (diff.unread_rows > 0) {
        caveats.push_back(worded("diff.unread_rows", {{"count", diff.unread_rows}}));
    }
    add_general_notes(diff, caveats);
}

} // namespace

std::vector<std::string> caveats_of(const AreaDiff& area) {
    std::vector<std::string> caveats;
    if (area.sheet) {
        add_sheet_caveats(*area.sheet, caveats);
    }
    for (const EndedRevision& each : area.ended) {
        const Phrase what =
            each.annex ? Phrase::verbatim(annex_name(*each.annex)) : Phrase("diff.the_sheet");
        caveats.push_back(worded(
            "diff.ended",
            {{"what", what}, {"date", to_string(each.as_of)}, {"ends", to_string(each.ends)}}));
    }
    for (const Provisional& period : area.passed) {
        caveats.push_back(worded("diff.passed", {{"period", provisional_wording(period)}}));
    }
    return caveats;
}

std::vector<Omission> omissions_of(const AreaDiff& area) {
    std::vector<Omission> omissions;
    if (area.has_one_sheet) {
        omissions.push_back(
            {{}, Phrase(area.is_sheet_left_out ? "diff.sheet_left_out" : "diff.one_sheet")});
    }
    std::map<std::string, std::vector<Phrase>> names;
    for (const Annex annex : area.annexes_left_out) {
        names["left_out"].push_back(Phrase::verbatim(annex_name(annex)));
    }
    for (const AnnexGap& gap : area.gaps) {
        const auto annex = parse_annex(gap.annex);
        names[std::string(to_string(gap.reason))].push_back(
            Phrase::verbatim(annex ? annex_name(*annex) : gap.annex));
    }
    for (const auto& [reason, list] : names) {
        const Phrase annexes = Phrase::joined(list);
        omissions.push_back(
            {annexes, Phrase("diff.annexes_not_compared",
                             {{"annexes", annexes}, {"why", Phrase("diff.gap." + reason)}})});
    }
    return omissions;
}

std::vector<std::string> omissions_of(const Diff& diff) {
    // Most areas lack the same things, which are worded once.
    using Lack = std::tuple<bool, bool, std::vector<Annex>, std::vector<AnnexGap>>;
    std::map<Lack, std::vector<const AreaDiff*>> by_lack;
    for (const AreaDiff& area : diff.areas) {
        by_lack[{area.has_one_sheet, area.is_sheet_left_out, area.annexes_left_out, area.gaps}]
            .push_back(&area);
    }
    std::map<std::string, std::vector<const Area*>> by_sentence;
    for (const auto& [lack, areas] : by_lack) {
        for (const Omission& omission : omissions_of(*areas.front())) {
            std::vector<const Area*>& concerned = by_sentence[omission.sentence.text()];
            for (const AreaDiff* area : areas) {
                concerned.push_back(&area->area);
            }
        }
    }
    const bool is_named = diff.areas.size() == 1 && diff.areas.front().sheet;
    std::vector<std::string> lines;
    lines.reserve(by_sentence.size());
    for (const auto& [sentence, areas] : by_sentence) {
        lines.push_back(is_named ? sentence
                                 : worded("diff.in_areas",
                                          {{"what", sentence}, {"areas", areas_phrase(areas)}}));
    }
    return lines;
}

Phrase summary_of(const AreaDiff& area) {
    std::vector<Phrase> parts;
    if (const auto& sheet = area.sheet) {
        ChangeCounts counts;
        counts.add(sheet->changes);
        if (counts.total() > 0) {
            parts.push_back(counts_phrase(counts));
        }
        for (const HeadingChange& heading : sheet->headings) {
            parts.push_back(Phrase::verbatim(phrase(heading)));
        }
        if (sheet->not_compared > 0) {
            parts.push_back(Phrase("diff.cut_off", {{"count", sheet->not_compared}}));
        }
    }
    if (!area.annexes.empty()) {
        std::vector<Phrase> names;
        names.reserve(area.annexes.size());
        for (const AnnexChange& change : area.annexes) {
            names.push_back(Phrase::verbatim(annex_name(change.annex)));
        }
        parts.push_back(Phrase("diff.annexes_changed", {{"annexes", Phrase::joined(names)}}));
    }
    for (const ProvisionalStep& step : area.provisionals) {
        parts.push_back(provisional_wording(step));
    }
    if (area.is_sheet_left_out || !area.annexes_left_out.empty()) {
        parts.emplace_back("diff.gap.left_out_short");
    }
    return parts.empty() ? Phrase("diff.no_change") : Phrase::joined(parts, "base.semicolon");
}

std::string name_or_code(const Area& area) {
    return area.name.empty() ? area.code : area.full_name();
}

} // namespace kijun

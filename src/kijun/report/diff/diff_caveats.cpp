#include "kijun/report/diff/diff_caveats.h"

#include "kijun/report/diff/annex_phrases.h"
#include "kijun/store/area/areas.h"

#include <algorithm>
#include <map>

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
        names.push_back(Phrase::verbatim(area->name.empty() ? area->code : area->full_name()));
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
    for (const std::string& note : stamp->notes) {
        if (std::ranges::count(diff.headings, note, &HeadingChange::after) == 0) {
            caveats.push_back(worded("diff.general_note", {{"note", note}}));
        }
    }
}

} // namespace

std::vector<std::string> caveats_of(const SheetDiff& diff) {
    std::vector<std::string> caveats;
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
    return caveats;
}

Phrase one_sheet_caveat(const std::vector<Area>& areas) {
    return areas.size() == 1 ? Phrase("diff.one_sheet", {{"area", areas[0].full_name()}})
                             : Phrase("diff.one_sheet_each", {{"count", areas.size()}});
}

Phrase GapGroup::why() const {
    return Phrase("diff.gap." + std::string(to_string(reason)));
}

Phrase GapGroup::sentence() const {
    return Phrase("diff.annexes_not_compared", {{"annexes", annexes}, {"why", why()}});
}

std::vector<GapGroup> grouped_gaps(const std::vector<AnnexGap>& gaps) {
    std::map<AnnexGap::Reason, std::vector<Phrase>> names;
    for (const AnnexGap& gap : gaps) {
        names[gap.reason].push_back(Phrase::verbatim(annex_label(gap.annex)));
    }
    std::vector<GapGroup> groups;
    groups.reserve(names.size());
    for (const auto& [reason, annexes] : names) {
        groups.push_back({reason, Phrase::joined(annexes)});
    }
    return groups;
}

std::vector<std::string> annex_caveats_of(const Diff& diff) {
    // Most areas have the same gaps, which are worded once.
    std::map<std::vector<AnnexGap>, std::vector<const Area*>> by_gaps;
    for (const SheetDiff& area : diff.areas) {
        by_gaps[area.annexes_not_compared].push_back(&area.area);
    }
    std::map<std::string, std::vector<const Area*>> by_sentence;
    for (const auto& [gaps, areas] : by_gaps) {
        for (const GapGroup& group : grouped_gaps(gaps)) {
            std::ranges::copy(areas, std::back_inserter(by_sentence[group.sentence().text()]));
        }
    }
    std::vector<std::string> caveats;
    caveats.reserve(by_sentence.size());
    for (const auto& [sentence, areas] : by_sentence) {
        caveats.push_back(
            diff.areas.size() == 1
                ? sentence
                : worded("diff.in_areas", {{"what", sentence}, {"areas", areas_phrase(areas)}}));
    }
    std::ranges::move(left_out_caveats_of(diff), std::back_inserter(caveats));
    return caveats;
}

std::vector<std::string> left_out_caveats_of(const Diff& diff) {
    std::map<std::string, std::vector<const Area*>> by_annex;
    for (const auto& [area, annex] : diff.left_out) {
        by_annex[annex].push_back(&area);
    }
    std::vector<std::string> caveats;
    caveats.reserve(by_annex.size());
    for (const auto& [annex, areas] : by_annex) {
        caveats.push_back(worded("diff.left_out",
                                 {{"annex", annex_label(annex)}, {"areas", areas_phrase(areas)}}));
    }
    return caveats;
}

} // namespace kijun

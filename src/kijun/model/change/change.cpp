#include "kijun/model/change/change.h"

#include "kijun/base/strings.h"

#include <array>

namespace kijun {
namespace {

std::string join_present(std::vector<std::string> parts, std::string_view separator) {
    std::erase(parts, "");
    return join(parts, separator);
}

template <typename Enum, std::size_t Size>
std::string_view name_in(const std::array<const char*, Size>& names, Enum value) {
    return names.at(static_cast<std::size_t>(value));
}

} // namespace

std::string NumberScope::label() const {
    return join_present({zone, season, station, river}, " ");
}

std::string name_with_hazard(const Warning& warning, std::string_view hazard) {
    return hazard.empty() ? warning.name() : warning.name() + "(" + std::string(hazard) + ")";
}

std::string Change::label() const {
    return join_present({name_with_hazard(warning, hazard), element, zone}, " ");
}

bool Change::by_text() const {
    return (before && before->rule->status() == Status::unparsed) ||
           (after && after->rule->status() == Status::unparsed);
}

void ChangeCounts::add(const std::vector<Change>& changes) {
    const std::array counts{&added, &removed, &changed, &reworded};
    for (const Change& change : changes) {
        ++*counts.at(static_cast<std::size_t>(change.kind));
    }
}

std::string_view to_string(ChangeKind kind) {
    return name_in(std::array{"added", "removed", "changed", "reworded"}, kind);
}

std::string_view to_string(Reached reached) {
    return reached == Reached::sooner ? "sooner" : "later";
}

std::string_view to_string(Detail::Kind kind) {
    return name_in(std::array{"threshold", "logic", "zone", "season", "station", "river",
                              "duration", "lead_time", "cell_count", "annex", "judgement",
                              "reference", "remark", "footnote", "zone_kind", "element", "period"},
                   kind);
}

std::string_view to_string(ZoneChange::Kind kind) {
    return name_in(std::array{"split", "merged", "renamed", "redrawn"}, kind);
}

std::string_view to_string(HeadingChange::Kind kind) {
    return name_in(std::array{"name", "forecast_area", "office", "primary_division",
                              "municipal_group", "note", "code"},
                   kind);
}

Phrase counts_phrase(const ChangeCounts& counts) {
    std::vector<Phrase> parts;
    for (const auto& [count, kind] : {std::pair(counts.changed, ChangeKind::changed),
                                      std::pair(counts.added, ChangeKind::added),
                                      std::pair(counts.removed, ChangeKind::removed),
                                      std::pair(counts.reworded, ChangeKind::reworded)}) {
        if (count > 0) {
            const Phrase name("diff.kind." + std::string(to_string(kind)));
            parts.push_back(Phrase("diff.count", {{"count", count}, {"what", name}}));
        }
    }
    return parts.empty() ? Phrase("diff.no_change") : Phrase::joined(parts);
}

} // namespace kijun

#include "kijun/report/diff/diff_text.h"

#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"
#include "kijun/report/diff/annex_phrases.h"
#include "kijun/report/diff/diff_caveats.h"
#include "kijun/report/diff/diff_phrases.h"
#include "kijun/store/area/areas.h"

#include <algorithm>
#include <map>

namespace kijun {
namespace {

std::string render_change(const Change& change, const Terminal& terminal) {
    std::string text = "  " + terminal.paint(change.label(), Color::cyan) + "  " +
                       terminal.paint(kind_phrase(change.kind).text(), Color::dim) + "\n";
    const auto add_side = [&](const CriterionVersion& version, std::string_view lead, Color color) {
        text += hanging_line(terminal, lead,
                             version.rule->text.empty() ? worded("diff.blank") : version.rule->text,
                             color);
    };
    if (change.before && change.after && change.before->rule->text == change.after->rule->text) {
        add_side(*change.after, "    ", Color::none);
    } else {
        if (change.before) {
            add_side(*change.before, "  - ", Color::red);
        }
        if (change.after) {
            add_side(*change.after, "  + ", Color::green);
        }
    }
    for (const std::string& remark : remarks_on(change)) {
        text += hanging_line(terminal, "    ", remark, Color::yellow);
    }
    return text;
}

/// The change is a row that only the layout with levels can have.
bool comes_with_levels(const Change& change, const SheetDiff& diff) {
    return diff.crosses_layouts() && (!change.before || !change.after) &&
           (change.warning.level || change.warning.warning_class == WarningClass::emergency);
}

/// The two dozen rows that every area gains with the layout would bury its own changes.
std::string render_layout_rows(const SheetDiff& diff, const Terminal& terminal) {
    std::vector<std::string> names;
    std::size_t rows = 0;
    for (const Change& change : diff.changes) {
        if (comes_with_levels(change, diff)) {
            ++rows;
            if (std::ranges::count(names, change.warning.name()) == 0) {
                names.push_back(change.warning.name());
            }
        }
    }
    const bool added = diff.after->layout == Layout::levels;
    return "  " + terminal.paint(worded("diff.layout_rows", {{"count", rows}}), Color::cyan) +
           "  " +
           terminal.paint(kind_phrase(added ? ChangeKind::added : ChangeKind::removed).text(),
                          Color::dim) +
           "\n" +
           hanging_line(terminal, added ? "  + " : "  - ", join(names, ", "),
                        added ? Color::green : Color::red);
}

std::string render_zones(const ZoneChange& change, const Terminal& terminal) {
    std::string text =
        "  " + terminal.paint(trim(change.warning.name() + " " + change.element), Color::cyan) +
        "  " + terminal.paint(phrase(change)) + "\n";
    for (const ThresholdChange& threshold : change.thresholds) {
        text += hanging_line(terminal, "    ", phrase(threshold), Color::yellow);
    }
    return text;
}

std::string dates_text(const DatePair& dates) {
    const auto said = [](std::optional<Date> date) {
        return date ? to_string(*date) : worded("diff.none");
    };
    return said(dates.before) + " → " + said(dates.after);
}

/// `甲県/一町, 二町; 乙県/三市  2026-05-28 → 2027-03-01`, on a line for each pair of dates.
std::string render_areas(const Diff& diff, const std::vector<std::size_t>& areas,
                         const Terminal& terminal) {
    std::map<std::string, std::map<std::string, std::vector<std::string>>> names;
    for (const std::size_t i : areas) {
        const auto& sheet = diff.areas[i].sheet;
        const Area& area = sheet ? sheet->area : diff.areas[i].area;
        const DatePair dates = sheet ? dates_of(*sheet) : diff.areas[i].dates();
        names[dates_text(dates)][area.forecast_area].push_back(area.name);
    }
    std::string text =
        areas.size() > 1
            ? hanging_line(terminal, "", worded("diff.shared_by", {{"count", areas.size()}}),
                           Color::bold)
            : "";
    for (const auto& [dates, forecast_areas] : names) {
        std::vector<std::string> parts;
        for (const auto& [forecast_area, towns] : forecast_areas) {
            parts.push_back(forecast_area + "/" + join(towns, ", "));
        }
        text += hanging_line(terminal, "", join(parts, "; ") + "  " + dates, Color::bold);
    }
    return text;
}

/// Each distinct block once, under the areas that have it; the most widely shared come first.
std::string render_grouped(const Diff& diff, const Terminal& terminal) {
    StringMap<std::vector<std::size_t>> areas_of;
    std::vector<const std::string*> blocks;
    for (std::size_t i = 0; i < diff.areas.size(); ++i) {
        for (std::string& block : render_changes(diff.areas[i], terminal)) {
            const auto [entry, is_new] = areas_of.try_emplace(std::move(block));
            entry->second.push_back(i);
            if (is_new) {
                blocks.push_back(&entry->first);
            }
        }
    }
    const auto wider = [](const std::vector<std::size_t>& a, const std::vector<std::size_t>& b) {
        return a.size() != b.size() ? a.size() > b.size() : a < b;
    };
    std::map<std::vector<std::size_t>, std::string, decltype(wider)> groups(wider);
    for (const std::string* block : blocks) {
        groups[areas_of.at(*block)] += *block;
    }
    std::string text;
    for (const auto& [areas, body] : groups) {
        text += render_areas(diff, areas, terminal) + body + "\n";
    }
    return text;
}

/// Each annex under its own dates, and each ratio under its day.
std::string render_annexes_and_ratios(const Diff& diff, const Terminal& terminal) {
    std::string text;
    std::string heading;
    const auto add = [&](const Area& area, const std::string& when, const std::string& lines) {
        if (std::string own = area_label(area) + "  " + when; own != heading) {
            heading = std::move(own);
            text += (text.empty() ? "" : "\n") + hanging_line(terminal, "", heading, Color::bold);
        }
        text += lines;
    };
    for (const AreaDiff& area : diff.areas) {
        for (const AnnexChange& change : area.annexes) {
            add(area.area, dates_text({change.before, change.after}),
                render_annex_change(change, terminal));
        }
        for (const ProvisionalStep& step : area.provisionals) {
            add(area.area, to_string(step.day),
                hanging_line(terminal, "  ", provisional_wording(step).text(), Color::cyan));
        }
    }
    return text.empty() ? "" : text + "\n";
}

std::vector<Phrase> totals_of_changes(const Diff& diff) {
    ChangeCounts criteria;
    ChangeCounts rows;
    std::size_t headings = 0;
    std::size_t ratios = 0;
    for (const AreaDiff& area : diff.areas) {
        if (area.sheet) {
            criteria.add(area.sheet->changes);
            headings += area.sheet->headings.size();
        }
        for (const AnnexChange& change : area.annexes) {
            rows.added += change.added;
            rows.removed += change.removed;
            rows.changed += change.changed;
        }
        ratios += area.provisionals.size();
    }
    std::vector<Phrase> parts;
    if (criteria.total() > 0) {
        parts.push_back(Phrase("diff.summary.criteria", {{"counts", counts_phrase(criteria)}}));
    }
    if (headings > 0) {
        parts.push_back(Phrase("diff.summary.headings", {{"count", headings}}));
    }
    if (rows.total() > 0) {
        parts.push_back(Phrase("diff.summary.annex_rows", {{"counts", counts_phrase(rows)}}));
    }
    if (ratios > 0) {
        parts.push_back(Phrase("diff.summary.provisional", {{"count", ratios}}));
    }
    return parts;
}

Phrase last_line_of(const Diff& diff) {
    std::vector<Phrase> parts = totals_of_changes(diff);
    const auto differing = std::ranges::count_if(diff.areas, &AreaDiff::differs);
    const auto compared = std::ranges::count_if(diff.areas, &AreaDiff::is_compared);
    if (compared == 0) {
        parts.emplace_back("diff.summary.nothing_compared");
    } else if (compared > 1 && differing == 0) {
        parts.push_back(Phrase("diff.summary.nothing", {{"total", compared}}));
    } else if (compared > 1 || (differing > 0 && parts.empty())) {
        parts.push_back(Phrase("diff.summary.areas", {{"count", differing}, {"total", compared}}));
    } else if (differing == 0) {
        const AreaDiff& only = *std::ranges::find_if(diff.areas, &AreaDiff::is_compared);
        parts.push_back(
            Phrase(!only.sheet                    ? "diff.summary.same_annexes"
                   : only.sheet->not_compared > 0 ? "diff.summary.same_part"
                                                  : "diff.summary.same_sheet",
                   {{"area", name_or_code(only.area)}, {"dates", dates_text(only.dates())}}));
    }
    if (const auto& observed = diff.observed) {
        const Phrase span("diff.summary.span", {{"from", observed->from}, {"to", observed->to}});
        parts.push_back(observed->station.empty()
                            ? Phrase("diff.summary.observed", {{"span", span}})
                            : Phrase("diff.summary.observed_at",
                                     {{"station", observed->station}, {"span", span}}));
    }
    return Phrase::joined(parts, "diff.sentences");
}

} // namespace

std::string hanging_line(const Terminal& terminal, std::string_view lead, std::string_view text,
                         Color color) {
    constexpr std::size_t narrowest = 20;
    if (terminal.width < lead.size() + narrowest) {
        return terminal.paint(std::string(lead).append(text), color) + "\n";
    }
    std::string lines;
    for (const std::string& line : wrap(printable(text), terminal.width - lead.size())) {
        const std::string start = lines.empty() ? std::string(lead) : std::string(lead.size(), ' ');
        lines += terminal.paint(start + line, color) + "\n";
    }
    return lines;
}

std::vector<std::string> render_changes(const AreaDiff& area, const Terminal& terminal) {
    std::vector<std::string> blocks;
    for (const std::string& caveat : caveats_of(area)) {
        blocks.push_back(hanging_line(terminal, "  ", caveat, Color::magenta));
    }
    if (!area.sheet || !area.sheet->before || !area.sheet->after) {
        return blocks;
    }
    const SheetDiff& diff = *area.sheet;
    for (const HeadingChange& heading : diff.headings) {
        blocks.push_back(hanging_line(terminal, "  ", phrase(heading), Color::yellow));
    }
    constexpr int most_spelled_out = 12;
    const auto of_layout = [&diff](const Change& change) {
        return comes_with_levels(change, diff);
    };
    const bool sums_up = std::ranges::count_if(diff.changes, of_layout) > most_spelled_out;
    for (const Change& change : diff.changes) {
        if (!sums_up || !of_layout(change)) {
            blocks.push_back(render_change(change, terminal));
        }
    }
    if (sums_up) {
        blocks.push_back(render_layout_rows(diff, terminal));
    }
    for (const ZoneChange& zones : diff.zones) {
        blocks.push_back(render_zones(zones, terminal));
    }
    return blocks;
}

std::string render_annex_change(const AnnexChange& change, const Terminal& terminal) {
    std::string text = hanging_line(terminal, "  ", phrase(change), Color::cyan);
    for (const std::string& remark : remarks_on(change)) {
        text += hanging_line(terminal, "    ", remark, Color::yellow);
    }
    for (const AnnexRowChange& row : change.rows) {
        const Color color = row.kind == ChangeKind::added     ? Color::green
                            : row.kind == ChangeKind::removed ? Color::red
                                                              : Color::none;
        text += row.mesh.empty() ? "" : hanging_line(terminal, "    ", phrase(row), color);
    }
    return text;
}

std::string render_diff(const Diff& diff, const Terminal& terminal) {
    std::string text = render_grouped(diff, terminal) + render_annexes_and_ratios(diff, terminal);
    for (const std::string& line : omissions_of(diff)) {
        text +=
            hanging_line(terminal, "", worded("diff.sentence", {{"text", line}}), Color::magenta);
    }
    return text +
           hanging_line(terminal, "", worded("diff.sentence", {{"text", last_line_of(diff)}}));
}

} // namespace kijun

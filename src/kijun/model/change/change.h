// What differs between two revisions of a sheet, as plain values. The terminal, JSON and the
// 新旧対照表 are all drawn from these.
#pragma once

#include "kijun/model/change/reach.h"
#include "kijun/model/sheet/sheet.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

enum class ChangeKind { added, removed, changed, reworded };

/// Whether milder weather now reaches a number, or it takes more severe weather.
enum class Reached { sooner, later };

/// Where and when a number applies. Each is empty where nothing limits it.
struct NumberScope {
    std::string zone;
    std::string season;
    std::string station;
    std::string river;

    /// `山地 冬期`
    std::string label() const;
};

/// A number that both revisions have, with another value or operator.
struct ThresholdChange {
    Comparison before;
    Comparison after;
    NumberScope scope;
    Reached reached = Reached::sooner;
};

/// A number that only one revision has.
struct LoneNumber {
    Comparison comparison;
    NumberScope scope;
    /// `added` or `removed`
    ChangeKind kind = ChangeKind::added;
};

/// A difference other than a ThresholdChange. `before` or `after` is empty for a part that only
/// one revision has.
struct Detail {
    enum class Kind {
        threshold, ///< a number without a partner, or one that gained or lost its おおむね
        logic,     ///< the same parts, joined or qualified in another way
        zone,
        season,
        station,
        river,
        duration,
        lead_time,
        cell_count,
        annex,
        judgement,
        reference,
        remark,
        footnote,
        zone_kind,
        element,
        period, ///< the hours over which rain or snow is added up
    };
    Kind kind = Kind::logic;
    Phrase before;
    Phrase after;
    std::optional<Reached> reached;
};

/// A criterion as one revision has it.
struct CriterionVersion {
    std::shared_ptr<const Rule> rule;
    /// The texts of the footnotes that it carries.
    std::vector<std::string> footnotes;
    /// Which row of its sheet it is.
    int source_line = 0;
    std::string zone;
    /// In Sheet::criteria.
    std::size_t position = 0;
};

/// How often a series of observations reaches a criterion.
struct Tally {
    std::size_t spans = 0;
    std::size_t met_steps = 0;
    std::size_t unknown_steps = 0;
    /// Inputs that the series lacks, and that would settle the unknown steps.
    std::vector<std::string> missing;
};

struct Effect {
    /// Nothing on a side without a rule.
    std::optional<Tally> before;
    std::optional<Tally> after;
    /// The length of the series, and `hour`, `day` or `step`.
    std::size_t steps = 0;
    std::string step_name;
};

struct Change {
    ChangeKind kind = ChangeKind::changed;
    Warning warning;
    std::string hazard;
    std::string element;
    std::string zone;
    /// Nothing before an `added` change, and nothing after a `removed` one.
    std::optional<CriterionVersion> before;
    std::optional<CriterionVersion> after;
    std::vector<ThresholdChange> thresholds;
    std::vector<Detail> details;
    /// Across the change of layout: the warnings of the other revision that cover this hazard.
    std::vector<std::string> counterparts;
    /// Across the change of layout: the other has no row for this warning, whether it exists or
    /// not.
    bool outside_other_layout = false;
    /// Warnings whose rules refer to this criterion, and so move with it.
    std::vector<std::string> affects;
    std::optional<Effect> effect;
    /// Of a `changed` rule as a whole.
    std::optional<Reach> reach;
    /// Those of a `changed` rule that are in no ThresholdChange. Each is among the details too.
    std::vector<LoneNumber> lone_numbers;

    /// `大雨警報(浸水害) 表面雨量指数基準`
    std::string label() const;
    /// A cell was not understood, so only its text could be compared.
    bool by_text() const;
};

/// Rows of one warning that gave way to rows for other zones. Each row is also a Change.
struct ZoneChange {
    enum class Kind { split, merged, renamed, redrawn };
    Kind kind = Kind::split;
    Warning warning;
    std::string element;
    /// An empty name is the whole area.
    std::vector<std::string> before;
    std::vector<std::string> after;
    /// Where one zone takes in the others: the numbers that differ.
    std::vector<ThresholdChange> thresholds;
};

/// A difference outside the table's rows.
struct HeadingChange {
    enum class Kind { name, forecast_area, office, primary_division, municipal_group, note, code };
    Kind kind = Kind::office;
    std::string before;
    std::string after;
};

/// Which revision one side of a diff is.
struct RevisionStamp {
    Date as_of;
    Layout layout = Layout::levels;
    std::string office;
    std::string source;
    bool partial = false;
    /// The notes that speak of the whole sheet.
    std::vector<std::string> notes;
    /// Its title says 暫定.
    bool is_provisional = false;
};

struct SheetDiff {
    Area area;
    /// Nothing on the side where the area has no revision yet.
    std::optional<RevisionStamp> before;
    std::optional<RevisionStamp> after;
    /// In the order of the sheets.
    std::vector<Change> changes;
    std::vector<ZoneChange> zones;
    std::vector<HeadingChange> headings;
    /// Criteria whose place in the other revision is cut off.
    std::size_t not_compared = 0;
    /// Rows of the sources that belong to no criterion, and that the two do not have alike.
    std::size_t unread_rows = 0;
    /// The area whose sheet stands on one side, where this one took its place.
    std::optional<Area> predecessor;
    /// The day on which the area ended, and those that took its place.
    std::optional<Date> retired;
    std::vector<Area> successors;

    bool differs() const { return !changes.empty() || !headings.empty(); }
    bool crosses_layouts() const { return before && after && before->layout != after->layout; }
};

struct ChangeCounts {
    std::size_t added = 0;
    std::size_t removed = 0;
    std::size_t changed = 0;
    std::size_t reworded = 0;

    void add(const std::vector<Change>& changes);
    std::size_t total() const { return added + removed + changed + reworded; }
};

std::string_view to_string(ChangeKind kind);
std::string_view to_string(Reached reached);
std::string_view to_string(Detail::Kind kind);
std::string_view to_string(ZoneChange::Kind kind);
std::string_view to_string(HeadingChange::Kind kind);
/// `2 changed, 1 added`, or `no change`.
Phrase counts_phrase(const ChangeCounts& counts);

/// `大雨警報(浸水害)`; the name alone without a hazard.
std::string name_with_hazard(const Warning& warning, std::string_view hazard);

} // namespace kijun

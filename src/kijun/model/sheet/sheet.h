// One area's criteria at one date, as plain values. A sheet read from a file and one loaded from
// the database are the same thing.
#pragma once

#include "kijun/base/date.h"
#include "kijun/base/phrase.h"
#include "kijun/model/provisional/provisional.h"
#include "kijun/model/rule/condition.h"
#include "kijun/model/warning.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace kijun {

/// A municipality or a part of one. Its name and its 府県予報区 together identify it.
struct Area {
    std::string name;
    std::string forecast_area;
    /// JMA's 7 digits; empty until known.
    std::string code;
    /// Only for an area that is known from a 別添 alone, and so has neither code nor 府県予報区:
    /// its 市町村等をまとめた地域 and its name, as in `紀中/広川町`.
    std::string annex_key;

    /// `和歌山県/広川町`, or else the annex_key.
    std::string full_name() const;

    bool operator==(const Area&) const = default;
};

enum class ZoneKind { land, sea };
enum class Status { rule, blank, unparsed };

/// The table that JMA has used since 2026-05-28, with levels, or the one before it.
enum class Layout { levels, legacy };

std::string_view to_string(ZoneKind kind);
std::string_view to_string(Status status);
std::string_view to_string(Layout layout);

/// A cell's text and what it means. Criteria with the same cell share one.
struct Rule {
    /// Normalized, without footnote marks, and with known misprints repaired. Empty for a blank.
    std::string text;
    /// The wording that a user's correction put in the text's place, if there is one.
    std::string correction;
    /// Nothing for a blank, and for text that was not understood.
    std::optional<Condition> condition;
    /// Why the text was not understood.
    Phrase cause;

    Status status() const;

    /// Causes are compared in words, since format 4 stored nothing else.
    bool operator==(const Rule& other) const {
        return text == other.text && correction == other.correction &&
               condition == other.condition && cause.english() == other.cause.english();
    }
};

/// A value that a footnote gives one station in place of the rule's own.
struct StationValue {
    std::string station;
    std::string quantity;
    double value = 0;

    bool operator==(const StationValue&) const = default;
};

struct Footnote {
    /// `*1`, `※`; empty for a note without a mark.
    std::string mark;
    /// Normalized.
    std::string text;
    int source_line = 0;
    std::vector<StationValue> station_values;

    bool operator==(const Footnote&) const = default;
};

/// One warning's criterion for one element and zone: a row of the `criteria` view.
/// Within a sheet, no two have the same warning, element and zone.
struct Criterion {
    Warning warning;
    /// 浸水害 or 土砂災害, on the 大雨 rows of the legacy layout.
    std::string hazard;
    std::string element;
    std::string zone;
    std::optional<ZoneKind> zone_kind;
    /// Never null.
    std::shared_ptr<const Rule> rule;
    /// The cell as the source has it.
    std::string original;
    int source_line = 0;
    /// Positions in Sheet::footnotes.
    std::vector<std::size_t> footnotes;
    /// The normal rule, where provisional criteria have put another in its place; else null.
    std::shared_ptr<const Rule> normal;
    /// A note speaks of provisional criteria for this row, and nobody has said what they are.
    bool may_be_lowered = false;

    /// `暴風警報 平均風速 陸上`
    std::string label() const;
};

/// Something that the reader of a sheet should know about how it was read.
struct Notice {
    enum class Kind {
        repair,     ///< a known misprint or a misplaced label was put right
        unparsed,   ///< a cell was not understood
        unread_row, ///< a row belongs to no criterion; its text is kept in the message
        footnote,   ///< a mark has no note, or a note no mark
        incomplete, ///< rows that the layout should have are missing
        unseen,     ///< something hidden or struck out was left out, or may have been read
    };
    Kind kind = Kind::repair;
    int source_line = 0;
    Phrase cause;

    bool operator==(const Notice& other) const {
        return kind == other.kind && source_line == other.source_line &&
               (cause == other.cause || cause.english() == other.cause.english());
    }
};

std::string_view to_string(Notice::Kind kind);

/// Where a sheet came from. Only `name` is known before it is stored.
struct Provenance {
    std::string name;
    std::string sha256;
    /// UTC, ISO 8601.
    std::string imported_at;
    int parser_version = 0;
};

struct Sheet {
    Area area;
    Date as_of;
    Layout layout = Layout::levels;
    /// 発表官署, 一次細分区域 and 市町村等をまとめた地域; empty where the sheet gives none.
    std::string office;
    std::string primary_division;
    std::string municipal_group;
    /// In the sheet's order.
    std::vector<Criterion> criteria;
    std::vector<Footnote> footnotes;
    std::vector<Notice> notices;
    /// The source ends before the table does.
    bool partial = false;
    Provenance source;
    /// Its title says 暫定.
    bool is_provisional = false;
    /// The ratios that have been applied, if it was loaded for a day.
    std::vector<Provisional> provisionals;

    /// The footnotes that no criterion carries, and so speak of the whole sheet.
    std::vector<const Footnote*> general_notes() const;
    /// With levels, JMA prints a row even for a warning that is blank. These have none here, so it
    /// is unknown what their criteria are.
    std::vector<Warning> missing_warnings() const;
    bool is_missing(const Warning& warning) const;
};

/// A row within the table that could not be read, and so may be a criterion.
bool is_lost_row(const Sheet& sheet, const Notice& notice);

/// `和歌山県/広川町 as of 2026-05-28`
Phrase revision_title(std::string_view area, const Date& as_of);

} // namespace kijun

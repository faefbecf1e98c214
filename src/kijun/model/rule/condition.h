// The condition tree: what a rule's prose means. The grammar builds it, the database keeps it as
// rows, and evaluation and diff work on it and never on the prose.
#pragma once

#include <compare>
#include <functional>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace kijun {

enum class Op { at_least, at_most, above, below };

/// `>=`, `<=`, `>` or `<`
std::string_view to_string(Op op);
std::optional<Op> parse_op(std::string_view symbol);
bool holds(double value, Op op, double threshold);
/// Whether larger values satisfy the operator.
constexpr bool is_lower_bound(Op op) {
    return op == Op::at_least || op == Op::above;
}

// Nodes with two or more children.

struct AllOf {
    bool operator==(const AllOf&) const = default;
};

struct AnyOf {
    bool operator==(const AnyOf&) const = default;
};

// Nodes without children.

/// A quantity against a number, in the quantity's own unit. A range is two of these.
struct Comparison {
    std::string quantity;
    Op op = Op::at_least;
    double value = 0;
    /// For a band (4~5℃以上低い): the end from which it holds for certain.
    std::optional<double> value_to;
    /// おおむね
    bool approximate = false;
    /// The normal value, where `value` is a provisional one (暫定基準). It is never stored.
    std::optional<double> normal;

    bool operator==(const Comparison&) const = default;
};

/// A yes-or-no quantity, such as `snowing`.
struct Flag {
    std::string quantity;

    bool operator==(const Flag&) const = default;
};

/// Something that the sheet leaves to a forecaster, by its name in judgement.h.
struct Judgement {
    std::string name;

    bool operator==(const Judgement&) const = default;
};

/// Another criterion of the same revision, zone by zone: 大雪注意報の条件下で.
struct Reference {
    std::string warning;

    bool operator==(const Reference&) const = default;
};

/// How long before the value is reached, as the sheet's parenthesis gives it.
struct LeadTime {
    enum class Kind {
        within,  ///< N時間先までに: from_hours is 0
        between, ///< N~M時間先に
        before,  ///< N時間前までに: from_hours is 0
    };
    Kind kind = Kind::within;
    double from_hours = 0;
    double to_hours = 0;

    bool operator==(const LeadTime&) const = default;
};

/// Values that stand in an annex (別紙). The row's element says which of its quantities.
struct AnnexReference {
    /// `1-1`, `2-3`, `3`, `4`
    std::string annex;
    /// The warning whose column is meant, which need not be the row's own; empty if none is named.
    std::string warning;
    /// The annex that lists the cells to which the values apply (`1-3`), if there is one.
    std::string scope;
    /// About how many touching cells must reach their value.
    std::optional<int> min_cells;
    std::optional<LeadTime> lead_time;

    bool operator==(const AnnexReference&) const = default;
};

// Nodes with one child, which they qualify.

struct MonthDay {
    int month = 1;
    int day = 1;

    auto operator<=>(const MonthDay&) const = default;
};

/// A named season (冬期), a part of the calendar that may wrap the year (11月~4月), or a named
/// season with one end dated (11月20日までの早霜). A period without both ends has a name.
struct Period {
    /// In its standard spelling: 夏期, 冬期, 早霜期, 晩霜期.
    std::string name;
    std::optional<MonthDay> from;
    std::optional<MonthDay> to;

    bool operator==(const Period&) const = default;
};

/// The child applies in any of the periods.
struct InSeason {
    /// As written.
    std::string label;
    std::vector<Period> periods;

    bool operator==(const InSeason&) const = default;
};

/// The child applies in any of the zones. `X以外` and `Xを除く地域` name the rest of the area.
struct InZone {
    /// As written.
    std::string label;
    std::vector<std::string> zones;

    bool operator==(const InZone&) const = default;
};

/// The child's values are measured at this station.
struct AtStation {
    std::string station;

    bool operator==(const AtStation&) const = default;
};

/// The child applies to this river: 甲川 of `甲川流域=16`.
struct OnRiver {
    std::string river;

    bool operator==(const OnRiver&) const = default;
};

/// The child must go on for at least this long.
struct Lasting {
    enum class Unit { hours, days };
    /// Nothing where the sheet gives no number (数日); `judgement` then names what decides.
    std::optional<int> count;
    Unit unit = Unit::days;
    std::string judgement;

    bool operator==(const Lasting&) const = default;
};

/// Words of a kind that the grammar knows to label or explain the child without changing when it
/// holds: 表層なだれ, 早霜期は農作物の生育を考慮し実施する.
struct Remark {
    std::string text;

    bool operator==(const Remark&) const = default;
};

using Node = std::variant<AllOf, AnyOf, Comparison, Flag, Judgement, Reference, AnnexReference,
                          InSeason, InZone, AtStation, OnRiver, Lasting, Remark>;

struct Condition {
    Node node;
    std::vector<Condition> children;
    /// The source's words for this node.
    std::string words;

    /// The node, if it is of this kind.
    template <typename Kind>
    const Kind* as() const {
        return std::get_if<Kind>(&node);
    }

    bool operator==(const Condition&) const = default;
};

/// The name of the node's kind in SQL and JSON: `all`, `any`, `comparison`, `season` ...
std::string_view kind_name(const Node& node);
std::string_view to_string(LeadTime::Kind kind);
std::string_view to_string(Lasting::Unit unit);

/// What the nodes above a node say of it. Each is empty where none says anything.
struct Scope {
    std::string_view zone;
    std::string_view season;
    std::string_view station;
    std::string_view river;

    auto operator<=>(const Scope&) const = default;
};

/// Visits every node, parents before their children.
void walk(const Condition& condition,
          const std::function<void(const Condition&, const Scope&)>& visit, Scope scope = {});

/// The quantities that a condition compares or flags, anywhere in it.
std::set<std::string> quantities_of(const Condition& condition);

/// Builds a visitor for std::visit out of lambdas.
template <typename... Lambdas>
struct Overloaded : Lambdas... {
    using Lambdas::operator()...;
};
template <typename... Lambdas>
Overloaded(Lambdas...) -> Overloaded<Lambdas...>;

} // namespace kijun

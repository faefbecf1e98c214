#include "kijun/model/rule/describe.h"
#include "kijun/model/rule/quantity.h"
#include "kijun/store/sheet/rules.h"

namespace kijun {
namespace {

/// The columns of `condition` that depend on the node's kind.
struct Fields {
    std::string_view name;
    std::string_view op;
    std::optional<double> value;
    std::optional<double> value_to;
    std::string_view unit;
    std::optional<bool> approximate;
    AnnexReference annex;
};

Fields fields_of(const Node& node) {
    return std::visit(
        Overloaded{
            [](const AllOf&) { return Fields{}; },
            [](const AnyOf&) { return Fields{}; },
            [](const Comparison& c) {
                return Fields{c.quantity, to_string(c.op),     c.value,
                              c.value_to, unit_of(c.quantity), c.approximate};
            },
            [](const Flag& flag) { return Fields{flag.quantity}; },
            [](const Judgement& judgement) { return Fields{judgement.name}; },
            [](const Reference& reference) { return Fields{reference.warning}; },
            [](const AnnexReference& annex) { return Fields{.name = annex.annex, .annex = annex}; },
            [](const InSeason& season) { return Fields{season.label}; },
            [](const InZone& zone) { return Fields{zone.label}; },
            [](const AtStation& station) { return Fields{station.station}; },
            [](const OnRiver& river) { return Fields{river.river}; },
            [](const Lasting& lasting) {
                return Fields{.name = lasting.judgement,
                              .value = lasting.count,
                              .unit = to_string(lasting.unit)};
            },
            [](const Remark& remark) { return Fields{remark.text}; },
        },
        node);
}

std::optional<int> packed(const std::optional<MonthDay>& day) {
    return day ? std::optional(day->month * 100 + day->day) : std::nullopt;
}

/// A zone is a term with a name alone.
std::vector<Period> terms_of(const Condition& condition) {
    std::vector<Period> terms;
    if (const auto* season = condition.as<InSeason>()) {
        terms = season->periods;
    } else if (const auto* zone = condition.as<InZone>()) {
        for (const std::string& name : zone->zones) {
            terms.push_back({name});
        }
    }
    return terms;
}

} // namespace

RuleWriter::RuleWriter(const Database& database, int parser_version)
    : parser_version_(parser_version),
      find_rule_(database, "SELECT id FROM _rule WHERE text = ? AND reading = ? AND correction = ? "
                           "AND parser_version = ?"),
      insert_rule_(database,
                   "INSERT INTO _rule (text, reading, correction, parser_version, status, "
                   "cause_id) VALUES (?, ?, ?, ?, ?, ?)"),
      insert_node_(database,
                   "INSERT INTO _condition (rule_id, position, parent, kind, name, op, value, "
                   "value_to, unit, approximate, annex_warning, annex_scope, min_cells, lead_kind, "
                   "lead_from_hours, lead_to_hours, words, zone, season, station, river) "
                   "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"),
      insert_term_(database, "INSERT INTO _condition_term VALUES (?, ?, ?, ?, ?, ?)"),
      causes_(database) {}

std::int64_t RuleWriter::store(const Rule& rule) {
    const std::string reading = rule.condition ? describe(*rule.condition) : rule.cause.english();
    if (const auto id = find_rule_.find(rule.text, reading, rule.correction, parser_version_)) {
        return *id;
    }
    const std::int64_t id =
        insert_rule_.insert(rule.text, reading, rule.correction, parser_version_,
                            to_string(rule.status()), causes_.store(rule.cause, reading));
    if (rule.condition) {
        store_nodes(id, *rule.condition);
    }
    return id;
}

void RuleWriter::store_nodes(std::int64_t rule_id, const Condition& root) {
    std::unordered_map<const Condition*, std::optional<int>> parents;
    int position = 0;
    walk(root, [&](const Condition& condition, const Scope& scope) {
        const Fields fields = fields_of(condition.node);
        const auto& lead = fields.annex.lead_time;
        insert_node_.run(rule_id, position, parents[&condition], kind_name(condition.node),
                         or_null(fields.name), or_null(fields.op), fields.value, fields.value_to,
                         or_null(fields.unit), fields.approximate, or_null(fields.annex.warning),
                         or_null(fields.annex.scope), fields.annex.min_cells,
                         or_null(lead ? to_string(lead->kind) : ""),
                         lead ? std::optional(lead->from_hours) : std::nullopt,
                         lead ? std::optional(lead->to_hours) : std::nullopt, condition.words,
                         or_null(scope.zone), or_null(scope.season), or_null(scope.station),
                         or_null(scope.river));
        int ordinal = 0;
        for (const Period& term : terms_of(condition)) {
            insert_term_.run(rule_id, position, ordinal++, term.name, packed(term.from),
                             packed(term.to));
        }
        for (const Condition& child : condition.children) {
            parents[&child] = position;
        }
        ++position;
    });
}

} // namespace kijun

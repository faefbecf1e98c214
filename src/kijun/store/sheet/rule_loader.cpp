#include "kijun/base/error.h"
#include "kijun/store/sheet/rules.h"

namespace kijun {
namespace {

/// The columns that select_nodes_ returns.
enum NodeColumn {
    at_position,
    at_parent,
    at_kind,
    at_name,
    at_op,
    at_value,
    at_value_to,
    at_unit,
    at_approximate,
    at_annex_warning,
    at_annex_scope,
    at_min_cells,
    at_lead_kind,
    at_lead_from,
    at_lead_to,
    at_words,
};

[[noreturn]] void damaged() {
    throw Error(Phrase("store.rule_damaged"));
}

std::optional<int> optional_integer(const Statement& row, int column) {
    return row.is_null(column) ? std::nullopt : std::optional(row.integer(column));
}

AnnexReference read_annex(const Statement& row) {
    AnnexReference annex{row.text(at_name), row.text(at_annex_warning), row.text(at_annex_scope),
                         optional_integer(row, at_min_cells)};
    for (const auto kind :
         {LeadTime::Kind::within, LeadTime::Kind::between, LeadTime::Kind::before}) {
        if (row.text(at_lead_kind) == to_string(kind)) {
            annex.lead_time = {kind, row.real(at_lead_from), row.real(at_lead_to)};
        }
    }
    return annex;
}

Node read_node(const Statement& row) {
    const std::string kind = row.text(at_kind);
    const std::string name = row.text(at_name);
    if (const auto op = parse_op(row.text(at_op))) {
        const auto to =
            row.is_null(at_value_to) ? std::nullopt : std::optional(row.real(at_value_to));
        return Comparison{name, *op, row.real(at_value), to, row.integer(at_approximate) != 0};
    }
    if (kind == kind_name(AnnexReference())) {
        return read_annex(row);
    }
    if (kind == kind_name(Lasting())) {
        const bool in_days = row.text(at_unit) == to_string(Lasting::Unit::days);
        return Lasting{optional_integer(row, at_value),
                       in_days ? Lasting::Unit::days : Lasting::Unit::hours, name};
    }
    for (Node node : std::initializer_list<Node>{AllOf(), AnyOf(), Flag{name}, Judgement{name},
                                                 Reference{name}, InSeason{name}, InZone{name},
                                                 AtStation{name}, OnRiver{name}, Remark{name}}) {
        if (kind == kind_name(node)) {
            return node;
        }
    }
    damaged();
}

std::optional<MonthDay> unpacked(std::optional<int> day) {
    return day ? std::optional(MonthDay{*day / 100, *day % 100}) : std::nullopt;
}

/// Evaluation and diff rely on each kind of node having its number of children.
bool has_its_children(const Condition& condition) {
    const std::size_t count = condition.children.size();
    if (condition.as<AllOf>() || condition.as<AnyOf>()) {
        return count >= 2;
    }
    const bool is_leaf = condition.as<Comparison>() || condition.as<Flag>() ||
                         condition.as<Judgement>() || condition.as<Reference>() ||
                         condition.as<AnnexReference>();
    return count == (is_leaf ? 0 : 1);
}

} // namespace

RuleLoader::RuleLoader(const Database& database)
    : select_rule_(database,
                   "SELECT text, status, reading, correction, cause_id FROM _rule WHERE id = ?"),
      select_nodes_(database,
                    "SELECT position, parent, kind, name, op, value, value_to, unit, approximate, "
                    "annex_warning, annex_scope, min_cells, lead_kind, lead_from_hours, "
                    "lead_to_hours, words FROM _condition WHERE rule_id = ? ORDER BY position"),
      select_terms_(database, "SELECT name, from_day, to_day FROM _condition_term "
                              "WHERE rule_id = ? AND position = ? ORDER BY ordinal"),
      causes_(database) {}

std::shared_ptr<const Rule> RuleLoader::load(std::int64_t id) {
    std::shared_ptr<const Rule>& loaded = loaded_[id];
    if (loaded) {
        return loaded;
    }
    if (!select_rule_.with(id).next()) {
        damaged();
    }
    Rule rule{.text = select_rule_.text(0), .correction = select_rule_.text(3)};
    if (select_rule_.text(1) == to_string(Status::rule)) {
        rule.condition = load_tree(id);
    } else if (const std::string english = select_rule_.text(2); !english.empty()) {
        rule.cause = causes_.load(select_rule_.id(4), english);
    }
    select_rule_.with();
    return loaded = std::make_shared<Rule>(std::move(rule));
}

Condition RuleLoader::load_tree(std::int64_t rule_id) {
    std::vector<Condition> nodes;
    std::vector<std::size_t> parents;
    for (select_nodes_.with(rule_id); select_nodes_.next();) {
        const int position = select_nodes_.integer(at_position);
        parents.push_back(static_cast<std::size_t>(select_nodes_.integer(at_parent)));
        if (static_cast<std::size_t>(position) != nodes.size() || parents.back() > nodes.size()) {
            damaged();
        }
        nodes.push_back({read_node(select_nodes_), {}, select_nodes_.text(at_words)});
        load_terms(rule_id, position, nodes.back().node);
    }
    // From the back, each node is complete by the time it moves into its parent.
    for (std::size_t i = nodes.size(); i-- > 0 && has_its_children(nodes[i]);) {
        if (i == 0) {
            return std::move(nodes.front());
        }
        auto& siblings = nodes[parents[i]].children;
        siblings.insert(siblings.begin(), std::move(nodes[i]));
    }
    damaged();
}

void RuleLoader::load_terms(std::int64_t rule_id, int position, Node& node) {
    auto* season = std::get_if<InSeason>(&node);
    auto* zone = std::get_if<InZone>(&node);
    if (season == nullptr && zone == nullptr) {
        return;
    }
    for (select_terms_.with(rule_id, position); select_terms_.next();) {
        if (zone != nullptr) {
            zone->zones.push_back(select_terms_.text(0));
        } else {
            season->periods.push_back({select_terms_.text(0),
                                       unpacked(optional_integer(select_terms_, 1)),
                                       unpacked(optional_integer(select_terms_, 2))});
        }
    }
}

} // namespace kijun

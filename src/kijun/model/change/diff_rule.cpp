#include "kijun/model/change/diff_rule.h"

#include "kijun/base/number.h"
#include "kijun/base/phrase.h"
#include "kijun/base/strings.h"
#include "kijun/model/change/diff_numbers.h"
#include "kijun/model/rule/wording.h"
#include "kijun/model/sheet/sameness.h"

#include <algorithm>
#include <map>

namespace kijun {
namespace {

/// Something that a rule says besides its thresholds.
struct Part {
    /// Equal for parts that mean the same.
    std::string key;
    Phrase text;
    /// For a part that is a number: greater is reached later.
    std::optional<double> difficulty;
};
using Parts = std::map<Detail::Kind, std::vector<Part>>;

void add_annex_parts(const AnnexReference& annex, Parts& parts) {
    const Phrase values = node_wording(AnnexReference{annex.annex, annex.warning, annex.scope});
    parts[Detail::Kind::annex].push_back({values.english(), values});
    if (annex.min_cells) {
        const std::string cells = std::to_string(*annex.min_cells);
        parts[Detail::Kind::cell_count].push_back(
            {cells, Phrase::verbatim(cells), *annex.min_cells});
    }
    if (const auto& lead = annex.lead_time) {
        const bool is_span = lead->kind == LeadTime::Kind::between;
        const std::string text = std::string(to_string(lead->kind)) + " " +
                                 (is_span ? format_number(lead->from_hours) + "~" : "") +
                                 format_number(lead->to_hours) + " h";
        // Looking further ahead finds the same value sooner.
        parts[Detail::Kind::lead_time].push_back(
            {text, term(text, lead_time_wording(*lead).in(Language::japanese)), -lead->to_hours});
    }
}

Part duration_part(const Lasting& lasting) {
    if (!lasting.count) {
        return {lasting.judgement, input_wording(lasting.judgement)};
    }
    const Phrase text("diff.lasting." + std::string(to_string(lasting.unit)),
                      {{"count", *lasting.count}});
    return {text.english(), text,
            *lasting.count * (lasting.unit == Lasting::Unit::days ? 24.0 : 1.0)};
}

Parts parts_of(const Condition& rule) {
    Parts parts;
    walk(rule, [&](const Condition& condition, const Scope&) {
        const auto add = [&](Detail::Kind kind, const std::string& text) {
            parts[kind].push_back(
                {meaning_key({condition.node, {}, condition.words}),
                 kind == Detail::Kind::judgement ? input_wording(text) : Phrase::verbatim(text)});
        };
        std::visit(
            Overloaded{
                [&](const InZone& zone) { add(Detail::Kind::zone, zone.label); },
                [&](const InSeason& season) { add(Detail::Kind::season, season.label); },
                [&](const AtStation& at) { add(Detail::Kind::station, at.station); },
                [&](const OnRiver& on) { add(Detail::Kind::river, on.river); },
                [&](const Flag& flag) { add(Detail::Kind::judgement, flag.quantity); },
                [&](const Judgement& judgement) { add(Detail::Kind::judgement, judgement.name); },
                [&](const Reference& other) { add(Detail::Kind::reference, other.warning); },
                [&](const Remark& remark) { add(Detail::Kind::remark, remark.text); },
                [&](const Lasting& lasting) {
                    parts[Detail::Kind::duration].push_back(duration_part(lasting));
                },
                [&](const AnnexReference& annex) { add_annex_parts(annex, parts); },
                [](const auto&) {},
            },
            condition.node);
    });
    return parts;
}

std::vector<Part> only_in(const std::vector<Part>& a, const std::vector<Part>& b) {
    std::vector<Part> found;
    for (const Part& part : a) {
        if (std::ranges::count(b, part.key, &Part::key) == 0 &&
            std::ranges::count(found, part.key, &Part::key) == 0) {
            found.push_back(part);
        }
    }
    return found;
}

Phrase texts_of(const std::vector<Part>& parts) {
    std::vector<Phrase> texts;
    std::ranges::transform(parts, std::back_inserter(texts), &Part::text);
    return Phrase::joined(texts);
}

void add_part_details(const Condition& before_rule, const Condition& after_rule, Change& change) {
    Parts before = parts_of(before_rule);
    Parts after = parts_of(after_rule);
    for (const auto& entry : after) {
        before.try_emplace(entry.first);
    }
    for (const auto& [kind, parts] : before) {
        const std::vector<Part> gone = only_in(parts, after[kind]);
        const std::vector<Part> come = only_in(after[kind], parts);
        if (gone.empty() && come.empty()) {
            continue;
        }
        Detail detail{kind, texts_of(gone), texts_of(come)};
        if (gone.size() == 1 && come.size() == 1 && gone[0].difficulty && come[0].difficulty &&
            gone[0].difficulty != come[0].difficulty) {
            detail.reached =
                come[0].difficulty < gone[0].difficulty ? Reached::sooner : Reached::later;
        }
        change.details.push_back(std::move(detail));
    }
}

/// The rule with every number made the same, which leaves how its parts are joined.
Condition shape_of(Condition condition) {
    if (const auto* comparison = condition.as<Comparison>()) {
        condition.node = Comparison{comparison->quantity,
                                    is_lower_bound(comparison->op) ? Op::at_least : Op::at_most};
    }
    for (Condition& child : condition.children) {
        child = shape_of(std::move(child));
    }
    return condition;
}

/// The usual revision, which needs no search for other differences.
bool differ_in_numbers_alone(const Condition& a, const Condition& b) {
    const auto* x = a.as<Comparison>();
    const auto* y = b.as<Comparison>();
    return x != nullptr && y != nullptr
               ? x->quantity == y->quantity && x->op == y->op
               : a.node == b.node &&
                     std::ranges::equal(a.children, b.children, differ_in_numbers_alone);
}

std::set<double> values_in(const Condition& rule) {
    std::set<double> values;
    walk(rule, [&values](const Condition& node, const Scope&) {
        if (const auto* comparison = node.as<Comparison>()) {
            values.insert(comparison->value);
        }
    });
    return values;
}

void explain(const Condition& before, const Condition& after, Change& change) {
    NumberDiff numbers = diff_numbers(before, after);
    change.thresholds = std::move(numbers.thresholds);
    change.lone_numbers = std::move(numbers.lone);
    change.details = std::move(numbers.details);
    if (!change.thresholds.empty() && differ_in_numbers_alone(before, after)) {
        return;
    }
    add_part_details(before, after, change);
    if (change.details.empty() && (change.thresholds.empty() ||
                                   meaning_key(shape_of(before)) != meaning_key(shape_of(after)))) {
        change.details.push_back({Detail::Kind::logic, rule_wording(before), rule_wording(after)});
    }
}

/// The numbers that the criterion's footnotes give single stations, each as the comparison of the
/// rule that it stands in for. One that could stand in for comparisons pointing both ways is left
/// out.
std::map<std::pair<std::string, std::string>, Comparison> station_numbers(const CriterionIn& in) {
    std::map<std::pair<std::string, std::string>, Comparison> numbers;
    for (const std::size_t position : in.criterion.footnotes) {
        for (const StationValue& value : in.sheet.footnotes.at(position).station_values) {
            std::map<bool, Op> ops;
            walk(*in.criterion.rule->condition, [&](const Condition& node, const Scope&) {
                const auto* comparison = node.as<Comparison>();
                if (comparison != nullptr && comparison->quantity == value.quantity) {
                    ops[is_lower_bound(comparison->op)] = comparison->op;
                }
            });
            if (ops.size() == 1) {
                numbers[{value.station, value.quantity}] = {value.quantity, ops.begin()->second,
                                                            value.value};
            }
        }
    }
    return numbers;
}

void add_station_thresholds(const CriterionIn& before, const CriterionIn& after, Change& change) {
    const auto older = station_numbers(before);
    for (const auto& [key, number] : station_numbers(after)) {
        const auto old = older.find(key);
        if (old == older.end() || is_lower_bound(old->second.op) != is_lower_bound(number.op)) {
            continue;
        }
        if (const auto reached = direction_of(old->second, number)) {
            change.thresholds.push_back({old->second, number, {.station = key.first}, *reached});
        }
    }
}

bool same_footnotes(const CriterionIn& a, const CriterionIn& b) {
    return std::ranges::equal(
        a.criterion.footnotes, b.criterion.footnotes, [&](std::size_t i, std::size_t j) {
            return a.sheet.footnotes.at(i).text == b.sheet.footnotes.at(j).text;
        });
}

} // namespace

CriterionVersion CriterionIn::version() const {
    CriterionVersion version{criterion.rule, {}, criterion.source_line, criterion.zone};
    const auto row =
        std::ranges::find(sheet.criteria, &criterion, [](const Criterion& each) { return &each; });
    version.position = static_cast<std::size_t>(row - sheet.criteria.begin());
    for (const std::size_t position : criterion.footnotes) {
        version.footnotes.push_back(sheet.footnotes.at(position).text);
    }
    return version;
}

Change CriterionIn::labelled(ChangeKind kind) const {
    return {kind, criterion.warning, criterion.hazard, criterion.element, criterion.zone};
}

bool same_meaning(const Rule& a, const Rule& b) {
    // Equal texts count as equal even if two versions of kijun read them differently.
    if (a.text == b.text) {
        return true;
    }
    if (!a.condition || !b.condition) {
        return wording_key(a.text) == wording_key(b.text);
    }
    // The values are much the quicker to compare, and they mostly tell.
    return values_in(*a.condition) == values_in(*b.condition) &&
           meaning_key(*a.condition) == meaning_key(*b.condition);
}

std::vector<std::string> texts_missing_from(const std::vector<std::string>& b,
                                            const std::vector<std::string>& a) {
    std::vector<std::string> keys;
    std::ranges::transform(b, std::back_inserter(keys), wording_key);
    std::vector<std::string> missing;
    std::ranges::copy_if(a, std::back_inserter(missing), [&](const std::string& text) {
        return std::ranges::count(keys, wording_key(text)) == 0;
    });
    return missing;
}

std::optional<Change> diff_criterion(const CriterionIn& before, const CriterionIn& after) {
    const Criterion& a = before.criterion;
    const Criterion& b = after.criterion;
    if ((a.rule == b.rule || a.rule->text == b.rule->text) && a.zone_kind == b.zone_kind &&
        a.element == b.element && same_footnotes(before, after)) {
        return std::nullopt;
    }
    Change change = after.labelled(ChangeKind::changed);
    change.zone = b.zone.empty() ? a.zone : b.zone;
    change.before = before.version();
    change.after = after.version();
    const bool was_blank = a.rule->status() == Status::blank;
    const bool is_blank = b.rule->status() == Status::blank;
    if (was_blank != is_blank) {
        change.kind = was_blank ? ChangeKind::added : ChangeKind::removed;
        (was_blank ? change.before : change.after).reset();
        return change;
    }

    const bool understood = a.rule->condition && b.rule->condition;
    const bool means_the_same = same_meaning(*a.rule, *b.rule);
    if (understood && !means_the_same) {
        explain(*a.rule->condition, *b.rule->condition, change);
    }
    const auto gone = texts_missing_from(change.after->footnotes, change.before->footnotes);
    const auto come = texts_missing_from(change.before->footnotes, change.after->footnotes);
    if (!gone.empty() || !come.empty()) {
        change.details.push_back({Detail::Kind::footnote, Phrase::verbatim(join(gone, " ")),
                                  Phrase::verbatim(join(come, " "))});
        if (understood) {
            add_station_thresholds(before, after, change);
        }
    }
    if (a.zone_kind && b.zone_kind && a.zone_kind != b.zone_kind) {
        const auto name = [](ZoneKind kind) {
            return Phrase(kind == ZoneKind::land ? "diff.land" : "diff.sea");
        };
        change.details.push_back({Detail::Kind::zone_kind, name(*a.zone_kind), name(*b.zone_kind)});
    }
    if (means_the_same && change.details.empty()) {
        if (is_blank ||
            (a.element == b.element && wording_key(a.rule->text) == wording_key(b.rule->text))) {
            return std::nullopt;
        }
        change.kind = ChangeKind::reworded;
    }
    if (a.element != b.element) {
        change.element = a.element.empty() ? b.element : a.element;
        change.details.push_back(
            {Detail::Kind::element, Phrase::verbatim(a.element), Phrase::verbatim(b.element)});
    }
    return change;
}

} // namespace kijun

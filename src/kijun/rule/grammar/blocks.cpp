#include "kijun/rule/grammar/parser.h"

#include "kijun/base/strings.h"
#include "kijun/model/zone.h"
#include "kijun/rule/grammar/phrases.h"
#include "kijun/rule/grammar/places.h"
#include "kijun/rule/grammar/seasons.h"

#include <algorithm>

namespace kijun::grammar {
namespace {

using enum Kind;

constexpr int deepest = 12;

/// Takes what may stand between two branches.
void skip_separator(Cursor& cursor) {
    cursor.accept(comma, full_stop, slash);
    if (cursor.accept(either)) {
        cursor.accept(comma);
    }
    cursor.accept(dot);
}

/// 表層なだれ, bare or in brackets.
std::optional<Remark> accept_label(Cursor& cursor) {
    Remark remark{cursor.peek(cursor.at(label) ? 0 : 1).meaning};
    const bool found = cursor.accept(label) || cursor.accept_run({open, label, close}) ||
                       cursor.accept_run({open_label, label, close_label});
    return found ? std::optional(std::move(remark)) : std::nullopt;
}

/// 【冬期】 and (冬期) are labels too.
bool at_season_label(Cursor& cursor) {
    const std::size_t start = cursor.position();
    cursor.accept(open_label, open);
    const bool found = at_season(cursor);
    cursor.rewind(start);
    return found;
}

InSeason read_season_label(Cursor& cursor, bool about_frost) {
    const std::optional<Kind> closing = cursor.accept_bracket();
    InSeason label = read_season(cursor, about_frost);
    if (closing) {
        cursor.expect(*closing, "wanted.closing_bracket");
    }
    return label;
}

/// その他の地域 is what the zones before it leave.
void name_the_rest(const Cursor& cursor, InZone& rest, const std::vector<Condition>& before,
                   std::size_t start) {
    std::vector<std::string> labels;
    for (const Condition& branch : before) {
        if (const auto* named = branch.as<InZone>()) {
            labels.push_back(named->label);
        }
    }
    if (labels.empty()) {
        cursor.refuse("grammar.rest_of_nothing", start);
    }
    if (rest.zones.front() == other_zones) {
        rest.zones = {join(labels, "、") + "以外"};
    }
}

/// Takes 雪を伴う off the last branch if no other has it, for it is then said of them all.
std::optional<Condition> take_shared_flag(std::vector<Condition>& branches) {
    Condition& last = branches.back().children.front();
    const auto* stated = last.as<AllOf>() != nullptr ? last.children.back().as<Flag>() : nullptr;
    const auto has_it = [stated](const Condition& branch) {
        return quantities_of(branch).contains(stated->quantity);
    };
    if (stated == nullptr || branches.size() < 2 ||
        std::any_of(branches.begin(), branches.end() - 1, has_it)) {
        return std::nullopt;
    }
    Condition shared = std::move(last.children.back());
    last.children.pop_back();
    if (last.children.size() == 1) {
        Condition only = std::move(last.children.front());
        last = std::move(only);
    }
    return shared;
}

/// Branches by place say the same thing with other numbers. Anything else may be no branches.
void check_places_alike(const Cursor& cursor, const std::vector<Condition>& branches,
                        std::size_t start) {
    const auto kinds_in = [](const Condition& branch) {
        std::set<std::string> kinds;
        for (const std::string& name : quantities_of(branch)) {
            kinds.emplace(without_period(name));
        }
        return kinds;
    };
    const auto leading = kinds_in(branches.front());
    for (const Condition& branch : branches) {
        // `平地 20cm 山地 40cm 気温0℃以下` may mean the temperature for both zones, and
        // `山地の積雪60cm以上、平地の気温8℃以上` may mean both at once.
        const auto kinds = kinds_in(branch);
        if (kinds != leading) {
            cursor.refuse("grammar.places_differ", start);
        }
    }
}

} // namespace

Condition Parser::read_cell() {
    cursor_.accept(dot);
    look_for_last_subject();
    Condition whole = read_elements();
    if (names_subject_last_) {
        accept_last_subject();
    }
    cursor_.accept(full_stop);
    if (!cursor_.at(end)) {
        // The fault is in what follows these, so point there.
        while (cursor_.accept(comma, both, de, either, premise)) {
        }
        cursor_.refuse_next(cursor_.at(end) ? "wanted.condition" : "wanted.end");
    }
    return whole;
}

Condition Parser::read_block() {
    skip_lead_in();
    const std::size_t start = cursor_.position();
    if (++depth_ > deepest) {
        cursor_.refuse("grammar.too_deep", start);
    }
    Condition block;
    if (cursor_.accept(any_following)) {
        const bool was_listing = lists_alternatives_;
        skip_list_opening();
        lists_alternatives_ = !cursor_.at(item);
        block = cursor_.at(item, end) ? read_list(AnyOf{}) : read_block();
        lists_alternatives_ = was_listing;
        if (block.as<AnyOf>() == nullptr) {
            cursor_.refuse_next("wanted.second_item");
        }
    } else if (cursor_.accept(all_following)) {
        skip_list_opening();
        block = cursor_.at(item) ? read_list(AllOf{}) : read_sentence();
        if (block.as<AllOf>() == nullptr) {
            cursor_.refuse_next("wanted.second_item");
        }
    } else if (depth_ > 1 && cursor_.at(hazard, element) && at_next_element()) {
        std::optional<Condition> labelled = read_element();
        if (!labelled) {
            cursor_.refuse_next("wanted.condition");
        }
        block = std::move(*labelled);
    } else if (depth_ == 1 && cursor_.at(annex)) {
        block = read_annex_rule(cursor_);
    } else if (cursor_.at(in_area, separate_table)) {
        block = read_separate_table(cursor_);
    } else if (cursor_.at(item)) {
        block = read_list(AnyOf{});
    } else if (std::optional<Remark> remark = accept_label(cursor_)) {
        cursor_.accept(colon, ha);
        block = cursor_.wrap(std::move(*remark), read_block(), start);
        if (cursor_.at(label)) {
            block = cursor_.group(AnyOf{}, {std::move(block), read_block()}, start);
        }
    } else if (at_season_label(cursor_)) {
        block = read_season_branches();
    } else if (at_place_label()) {
        block = read_place_branches();
    } else {
        block = read_sentences();
    }
    --depth_;
    return block;
}

/// A branch hands its quantity on to the next only if it compared that one and no other.
Condition Parser::read_branch() {
    const int changes = subject_changes_;
    Condition branch = read_block();
    if (subject_changes_ > changes &&
        quantities_of(branch) != std::set(subject_.names.begin(), subject_.names.end())) {
        subject_ = {};
    }
    return branch;
}

Condition Parser::read_list(Node joint) {
    const std::size_t start = cursor_.position();
    const std::string style = cursor_.peek().meaning;
    std::vector<Condition> items;
    std::size_t after = start;
    while (cursor_.at_word(item, style) &&
           cursor_.peek().number == static_cast<double>(items.size() + 1)) {
        cursor_.take();
        cursor_.accept(colon);
        items.push_back(read_branch());
        after = cursor_.position();
        skip_separator(cursor_);
    }
    if (items.size() < 2) {
        cursor_.refuse_next(items.empty() ? "wanted.first_item" : "wanted.second_item");
    }
    cursor_.rewind(after);
    if (std::holds_alternative<AnyOf>(joint) && cursor_.accept(any_of_them)) {
        skip_ending(cursor_);
    }
    return cursor_.group(std::move(joint), std::move(items), start);
}

void Parser::add_branch(std::vector<Condition>& branches, Condition branch,
                        std::size_t start) const {
    if (auto* where = std::get_if<InZone>(&branch.node)) {
        if (where->zones.front().starts_with(other_zones)) {
            name_the_rest(cursor_, *where, branches, start);
        }
        // 海上25m/s(甲湾は20m/s) is two zones.
        Condition& body = branch.children.front();
        if (body.as<AnyOf>() != nullptr && body.children.front().as<InZone>() != nullptr) {
            auto& usual = std::get<InZone>(body.children.front().node);
            usual.label = where->label + "(" + std::string(excluded_zone(usual.label)) + "を除く)";
            usual.zones = {usual.label};
            for (Condition& each : body.children) {
                add_branch(branches, std::move(each), start);
            }
            return;
        }
        walk(body, [&](const Condition& inner, const Scope&) {
            if (inner.as<InZone>() != nullptr) {
                cursor_.refuse("grammar.place_in_place", start);
            }
        });
    }
    if (std::ranges::find(branches, branch.node, &Condition::node) != branches.end()) {
        cursor_.refuse("grammar.given_twice", start);
    }
    branches.push_back(std::move(branch));
}

Condition Parser::read_season_branches() {
    const std::size_t first = cursor_.position();
    if (in_season_) {
        cursor_.refuse("grammar.season_in_season", first);
    }
    in_season_ = true;
    std::vector<Condition> branches;
    std::size_t after = first;
    while (at_season_label(cursor_)) {
        const std::size_t start = cursor_.position();
        InSeason when = read_season_label(cursor_, context_.phenomenon == "霜");
        const bool names_frost = cursor_.previous().kind == frost;
        Condition body;
        if (names_frost && cursor_.at(end) &&
            (when.periods.back().from || when.periods.back().to)) {
            // 4月以降の晩霜, and no more: the frost itself is the condition.
            body = cursor_.make(Judgement{"frost_expected"}, cursor_.position() - 1);
        } else {
            if (!(names_frost && cursor_.accept(caused_by))) {
                cursor_.accept(ni, no, de, located);
                cursor_.accept(ha);
            }
            cursor_.accept(colon, comma, dot);
            // 早霜、晩霜により…具体的には4月以降: the dates that follow say when.
            if (names_frost && branches.empty() && skip_preamble()) {
                skip_lead_in();
                if (at_season_label(cursor_)) {
                    continue;
                }
            }
            body = read_branch();
        }
        add_branch(branches, cursor_.wrap(std::move(when), std::move(body), start), start);
        after = cursor_.position();
        skip_separator(cursor_);
    }
    cursor_.rewind(after);
    in_season_ = false;
    return cursor_.group(AnyOf{}, std::move(branches), first);
}

/// A zone governs all that follows it, and so does a station, but for `甲気象台の気温`.
bool Parser::at_place_label() {
    const std::size_t start = cursor_.position();
    const auto place = accept_place(cursor_);
    const bool is_label = place && (std::holds_alternative<InZone>(*place) || !cursor_.at(no));
    cursor_.rewind(start);
    return is_label;
}

Condition Parser::read_place_branches() {
    const std::size_t first = cursor_.position();
    std::optional<Node> place = accept_place(cursor_);
    const std::size_t kind = place->index();
    bool& inside = std::holds_alternative<InZone>(*place) ? in_zone_ : in_station_;
    if (inside) {
        cursor_.refuse("grammar.place_in_place", first);
    }
    inside = true;
    std::vector<Condition> branches;
    std::size_t start = first;
    std::size_t after = first;
    while (place && place->index() == kind) {
        skip_place_particles(cursor_);
        add_branch(branches, cursor_.wrap(std::move(*place), read_branch(), start), start);
        after = cursor_.position();
        skip_separator(cursor_);
        start = cursor_.position();
        place = accept_place(cursor_);
        // Among zones, a name that does not say what it names is a zone too.
        if (!place && in_zone_ && at_place_of_value()) {
            const std::string& label = cursor_.take().meaning;
            place = InZone{label, {label}};
        }
    }
    cursor_.rewind(after);
    inside = false;
    std::optional<Condition> shared =
        context_.phenomenon.ends_with("風雪") ? take_shared_flag(branches) : std::nullopt;
    check_places_alike(cursor_, branches, first);
    Condition places = cursor_.group(AnyOf{}, std::move(branches), first);
    return shared ? cursor_.group(AllOf{}, {std::move(places), std::move(*shared)}, first) : places;
}

} // namespace kijun::grammar

#include "kijun/parse/sheet/table/table_reader.h"

#include "kijun/base/error.h"
#include "kijun/base/unicode/display.h"
#include "kijun/model/zone.h"
#include "kijun/parse/sheet/table/zone_cell.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace kijun {
namespace {

/// Labels and zones stand at the front of a cell, so later gaps need no look.
constexpr std::size_t most_gaps = 8;

using Halves = std::pair<std::string_view, std::string_view>;

/// The text on either side of each of its first gaps.
std::vector<Halves> cuts_of(std::string_view text) {
    std::vector<Halves> cuts;
    if (!contains(text, " ") && !contains(text, "\n") && !contains(text, "　")) {
        return cuts;
    }
    for (std::string_view rest = text; !rest.empty() && cuts.size() < most_gaps;) {
        const std::string_view front = text.substr(0, text.size() - rest.size());
        bool is_gap = false;
        while (consume(rest, " ") || consume(rest, "\n") || consume(rest, "　")) {
            is_gap = true;
        }
        if (is_gap && !front.empty() && !rest.empty()) {
            cuts.emplace_back(front, rest);
        }
        rest.remove_prefix(std::min<std::size_t>(rest.size(), 1));
    }
    return cuts;
}

bool names_no_zone(const Rule& rule) {
    bool found = false;
    if (rule.condition) {
        walk(*rule.condition, [&found](const Condition&, const Scope& scope) {
            found = found || !scope.zone.empty();
        });
    }
    return rule.condition && !found;
}

/// A rule broken over more lines than this is not a rule.
constexpr std::size_t longest_joined_rule = 4000;
/// Zones and their rules may stand side by side in one row, but not this many.
constexpr std::size_t most_cells_across = 20;

std::set<std::string> compared_in(const Rule& rule) {
    std::set<std::string> names;
    if (rule.condition) {
        walk(*rule.condition, [&names](const Condition& condition, const Scope&) {
            if (const auto* comparison = condition.as<Comparison>()) {
                names.insert(comparison->quantity);
            }
        });
    }
    return names;
}

bool sounds_like_a_condition(std::string_view text) {
    constexpr std::string_view words[] = {
        "以上", "以下", "未満", "場合", "とき", "かつ", "又は", "または", "ただし", "除く",
        "伴う", "続",   "限",   "ない", "℃",    "%",    "cm",   "mm",     "m/s",    "="};
    return std::ranges::any_of(words, [text](auto word) { return contains(text, word); });
}

/// The `②` or the `冬期:` that opens a further part of a rule; empty if there is none.
std::string_view opening_of(std::string_view text) {
    std::string_view rest = text;
    if (const char32_t first = rest.empty() ? 0 : take_code_point(rest);
        first >= U'②' && first <= U'⑳') {
        return text.substr(0, text.size() - rest.size());
    }
    const auto end = text.find_first_of(":=");
    return end == std::string_view::npos ? "" : text.substr(0, end + 1);
}

void append(TableEntry& entry, std::string_view text, std::string_view original,
            const std::vector<std::string>& marks) {
    entry.text.append(entry.text.empty() || text.empty() ? "" : " ").append(text);
    entry.original.append(entry.original.empty() ? "" : "\n").append(original);
    entry.marks.insert(entry.marks.end(), marks.begin(), marks.end());
}

bool same_zones(const TableEntry& a, const TableEntry& b) {
    return std::ranges::equal(a.zones, b.zones, {}, &MarkedText::text, &MarkedText::text);
}

} // namespace

TableReader::TableReader(std::string file, CellCache& cells, RuleCache& rules,
                         std::vector<Notice>& notices)
    : file_(std::move(file)), cells_(cells), rules_(rules), notices_(notices) {}

void TableReader::notify(Notice::Kind kind, std::string message) {
    notices_.push_back({kind, line_, std::move(message)});
}

void TableReader::set_class(WarningClass warning_class) {
    if (class_ != warning_class) {
        class_ = warning_class;
        of_class_ = {};
        phenomena_.clear();
        warnings_.clear();
    }
}

void TableReader::set_phenomena(const Label& label, bool class_is_given) {
    std::optional<WarningClass> implied = level_ ? class_of_level(*level_) : std::nullopt;
    if (label.phenomena.front()->has_class(WarningClass::information)) {
        implied = WarningClass::information;
    }
    if (implied && implied != class_) {
        if (class_is_given && level_) {
            throw InputError({file_, line_},
                             fmt::format("レベル{} is a {}, but the row is under {}", *level_,
                                         to_string(*implied), to_string(*class_)));
        }
        if (level_) {
            notify(Notice::Kind::repair,
                   fmt::format("took the class {} from レベル{}", to_string(*implied), *level_));
        }
        set_class(*implied);
    }
    if (!class_) {
        throw InputError({file_, line_}, fmt::format("{} has no class (警報, 注意報) above it",
                                                     label.phenomena.front()->name));
    }

    std::vector<Warning> warnings;
    Inherited inherited;
    for (const Phenomenon* phenomenon : label.phenomena) {
        warnings.push_back({*class_, level_, std::string(phenomenon->name)});
        if (!phenomenon->has_class(*class_)) {
            inherited.problem = fmt::format("there is no {}; a class label may be missing above",
                                            warnings.back().name());
        }
    }
    if (warnings != warnings_) { // a merged cell repeats its label in every row
        phenomena_ = label.phenomena;
        warnings_ = std::move(warnings);
        of_phenomenon_ = std::move(inherited);
        hazard_ = {};
        set_element({});
    }
}

void TableReader::set_unknown_phenomenon(const Cell& cell) {
    phenomena_.clear();
    warnings_ = {{*class_, std::nullopt, cell.key}};
    of_phenomenon_ = {cell.marks, fmt::format("'{}' is not a label that kijun knows", cell.key)};
    hazard_ = {};
    set_element({});
}

void TableReader::set_element(std::string_view element) {
    if (element == element_ && !element.empty()) {
        return;
    }
    element_ = element;
    of_element_ = {};
    for (const Phenomenon* phenomenon : phenomena_) {
        if (!element.empty() && !phenomenon->has_element(element)) {
            of_element_.problem =
                fmt::format("'{}' is not an element of {}", element, phenomenon->name);
        }
    }
}

bool TableReader::take_labels(Cells& cells) {
    bool class_is_given = false;
    bool labels_a_criterion = false;
    level_.reset();
    for (; !cells.empty(); cells = cells.subspan(1)) {
        const Cell& cell = *cells.front();
        if (!cell.label) {
            const bool before_label = cells.size() > 1 && cells[1]->label;
            if (!before_label || labels_a_criterion || !class_) {
                break;
            }
            if (!cells[1]->label->phenomena.empty()) {
                throw InputError({file_, line_},
                                 fmt::format("'{}' is not a class that kijun knows", cell.key));
            }
            set_unknown_phenomenon(cell);
            labels_a_criterion = true;
            continue;
        }
        const Label& label = *cell.label;
        Inherited* owner = &of_class_;
        if (label.warning_class) {
            set_class(*label.warning_class);
            class_is_given = true;
        }
        level_ = label.level ? label.level : level_;
        // Beside the 大雨 of the legacy layout, which has no levels, 土砂災害 is a hazard.
        const bool is_hazard = cell.key == "土砂災害" && !level_ && !warnings_.empty() &&
                               !warnings_.front().level && warnings_.front().phenomenon == "大雨";
        if (!label.phenomena.empty() && !is_hazard) {
            set_phenomena(label, class_is_given);
            owner = &of_phenomenon_;
        }
        if (is_hazard || !label.hazard.empty()) {
            hazard_ = is_hazard ? "土砂災害" : label.hazard;
            owner = &of_phenomenon_;
        }
        if (!label.element.empty()) {
            set_element(label.element);
            owner = &of_element_;
        }
        labels_a_criterion = labels_a_criterion || owner != &of_class_;
        for (const std::string& mark : cell.marks) {
            if (std::ranges::find(owner->marks, mark) == owner->marks.end()) {
                owner->marks.push_back(mark);
            }
        }
    }
    return labels_a_criterion;
}

TableEntry TableReader::inherited_entry() const {
    TableEntry entry{.line = line_, .warnings = warnings_, .hazard = hazard_, .element = element_};
    for (const Inherited* inherited : {&of_class_, &of_phenomenon_, &of_element_}) {
        entry.marks.insert(entry.marks.end(), inherited->marks.begin(), inherited->marks.end());
        entry.problem = entry.problem.empty() ? inherited->problem : entry.problem;
    }
    return entry;
}

CellRow TableReader::part_labels(const CellRow& row) {
    CellRow parted{row.line, {}};
    const Phenomenon* phenomenon = phenomena_.empty() ? nullptr : phenomena_.front();
    bool has_phenomenon = false;
    bool has_element = false;
    const auto fits = [&](const Label& label) {
        if (!label.element.empty()) {
            return !has_element && phenomenon != nullptr && phenomenon->has_element(label.element);
        }
        return !has_element && (!has_phenomenon || label.phenomena.empty());
    };
    const auto keep = [&](const Cell* cell) {
        parted.cells.push_back(cell);
        if (cell->label && !cell->label->phenomena.empty()) {
            phenomenon = cell->label->phenomena.front();
            has_phenomenon = true;
        }
        has_element = has_element || !cell->label || !cell->label->element.empty();
    };
    for (const Cell* cell : row.cells) {
        while (!cell->label && !has_element) {
            // The longest label wins: `暴風 雪` is one word, and a mark stays with its label.
            const std::vector<Halves> cuts = cuts_of(cell->original);
            const auto cut = std::find_if(cuts.rbegin(), cuts.rend(), [&](const Halves& halves) {
                const Cell& front = cells_.read(halves.first);
                return front.label && fits(*front.label);
            });
            if (cut == cuts.rend() || (!has_phenomenon && parted.cells.empty() &&
                                       row.cells.size() == 1 && continues_rule_above(*cell))) {
                break;
            }
            keep(&cells_.read(cut->first));
            cell = &cells_.read(cut->second);
        }
        keep(cell);
    }
    return parted;
}

bool TableReader::continues_rule_above(const Cell& cell) {
    return !warnings_.empty() && !entries_.empty() && !try_rule(entries_.back().text).condition &&
           !entries_.back().text.empty() &&
           try_rule(entries_.back().text + " " + cell.text).condition;
}

std::vector<const Cell*> TableReader::part_zone(const Cell& cell) {
    const Rule& whole = try_rule(cell.text);
    if (!element_.empty() && !names_no_zone(whole)) {
        for (const auto& [front, back] : cuts_of(cell.original)) {
            const Cell& zone = cells_.read(front);
            const Cell& rule = cells_.read(back);
            const bool is_zone = has_zone_shape(zone) &&
                                 (whole.condition || !zone.marks.empty() || is_known_zone(zone));
            const bool opens_with_mark = cells_.read(back.substr(0, back.find(' '))).key.empty();
            if (is_zone && !opens_with_mark && names_no_zone(try_rule(rule.text))) {
                return {&zone, &rule};
            }
        }
    }
    return {&cell};
}

std::vector<const Cell*> TableReader::part_values(const Cell& cell, std::size_t count) {
    std::vector<const Cell*> values;
    if (try_rule(cell.text).condition) {
        return values;
    }
    const std::string_view text = cell.original;
    for (const std::string_view part : split(text, contains(text, "\n") ? "\n" : " ")) {
        values.push_back(&cells_.read(part));
    }
    const auto is_whole = [this](const Cell* value) {
        return names_no_zone(try_rule(value->text));
    };
    if (values.size() != count || !std::ranges::all_of(values, is_whole)) {
        values.clear();
    }
    return values;
}

const Rule& TableReader::try_rule(std::string_view text) {
    return *rules_.read(text, {warnings_.front().phenomenon, element_}).rule;
}

void TableReader::read(const CellRow& source) {
    const CellRow row = part_labels(source);
    line_ = row.line;
    for (const Cell* cell : row.cells) {
        for (const std::string& repair : cell->repairs) {
            notify(Notice::Kind::repair, repair);
        }
    }
    if (const auto& label = row.cells.front()->label; label && !label->river_warnings.empty()) {
        read_river_row(row);
        return;
    }
    Cells cells = row.cells;
    if (!take_labels(cells)) {
        if (!cells.empty()) {
            read_unlabelled_row({row.line, {cells.begin(), cells.end()}});
        }
    } else if (warnings_.empty()) {
        throw InputError({file_, line_}, "the row has no phenomenon (大雨, 暴風) above it");
    } else if (cells.size() == 1 && row.cells.size() > source.cells.size()) {
        read_values(part_zone(*cells.front()));
    } else {
        read_values(cells);
    }
}

void TableReader::read_river_row(const CellRow& row) {
    const Cell& label = *row.cells.front();
    TableEntry entry{.line = line_, .warnings = label.label->river_warnings, .marks = label.marks};
    for (const Cell* cell : Cells(row.cells).subspan(1)) {
        append(entry, cell->text, cell->original, cell->marks);
    }
    entries_.push_back(std::move(entry));
    river_area_ = label.label->river_area;
    warnings_.clear();
    phenomena_.clear();
}

bool TableReader::is_known_zone(const Cell& cell) const {
    if (!has_zone_shape(cell)) {
        return false;
    }
    const auto was_seen = [this](const std::string& name) {
        // A sheet has some fifty entries; looking no further back keeps a huge file linear.
        const auto recent = std::span(entries_).last(std::min<std::size_t>(entries_.size(), 100));
        return std::ranges::any_of(recent, [&name](const TableEntry& entry) {
            return std::ranges::find(entry.zones, name, &MarkedText::text) != entry.zones.end();
        });
    };
    return std::ranges::any_of(read_zones(cell), [&was_seen](const MarkedText& zone) {
        return zone_kind_of(zone.text) || !excluded_zone(zone.text).empty() || was_seen(zone.text);
    });
}

/// An unknown word before a rule is another zone of the row above, and not a new phenomenon,
/// only if that row has a zone and both rules measure the same thing.
bool TableReader::is_next_zone(const Cell& zone, const Cell& rule) {
    if (!has_zone_shape(zone) || entries_.empty() || entries_.back().zones.empty()) {
        return false;
    }
    const std::set<std::string> quantities = compared_in(try_rule(rule.text));
    const std::set<std::string> above = compared_in(try_rule(entries_.back().text));
    return !quantities.empty() && !element_.empty() &&
           (above.empty() || quantities == above ||
            (quantities.size() == 1 && quantities.begin()->starts_with("snowfall")));
}

void TableReader::read_unlabelled_row(const CellRow& row) {
    const Cell& first = *row.cells.front();
    const bool is_inside_table = !warnings_.empty();
    const bool follows_zone =
        is_inside_table && !entries_.empty() && !entries_.back().zones.empty();
    if (follows_zone && row.cells.size() == 1 && part_zone(first).size() > 1) {
        read_values(part_zone(first));
    } else if (is_inside_table &&
               (is_known_zone(first) ||
                (row.cells.size() > 1 && is_next_zone(first, *row.cells.back())))) {
        read_values(row.cells);
    } else if (class_ && !river_area_ && row.cells.size() > 1 && has_zone_shape(first)) {
        set_unknown_phenomenon(first);
        read_values(Cells(row.cells).subspan(1));
    } else if (is_inside_table && !entries_.empty() &&
               (row.cells.size() > 1 || sounds_like_a_condition(first.key) ||
                try_rule(first.text).condition ||
                try_rule(entries_.back().text + first.text).condition)) {
        if (row.cells.size() == 1 && continues_last_entry(first.text, false)) {
            append(entries_.back(), first.text, first.original, first.marks);
            notify(Notice::Kind::repair, "read this line as the rest of the rule above");
        } else {
            read_values(row.cells);
        }
    } else {
        notify(Notice::Kind::unread_row, "belongs to no criterion: " + row.text());
    }
}

/// Text that is a whole rule by itself is a second value for the criterion, unless it opens with
/// a part that the rule above lacks, or is that rule's branch for another zone.
bool TableReader::continues_last_entry(std::string_view text, bool is_labelled) {
    const std::string& above = entries_.back().text;
    if (above.size() > longest_joined_rule) {
        throw InputError({file_, line_}, "the rule above runs on over too many lines");
    }
    const std::string_view opening = opening_of(text);
    if (above.empty() || (!opening.empty() && !contains(above, opening))) {
        return !(is_labelled && above.empty());
    }
    const auto& own = try_rule(text).condition;
    if (!own || !try_rule(above).condition) {
        return !is_labelled;
    }
    const auto& joined = try_rule(above + " " + std::string(text)).condition;
    return own->as<InZone>() != nullptr && try_rule(above).condition->as<Comparison>() == nullptr &&
           !contains(above, own->as<InZone>()->label) && joined && joined->as<AnyOf>() != nullptr;
}

void TableReader::read_values(Cells cells) {
    const bool lacks_element =
        element_.empty() && !phenomena_.empty() && !phenomena_.front()->elements.empty();
    if (lacks_element && cells.size() > 1 && std::ranges::none_of(cells[0]->key, is_digit) &&
        !is_known_zone(*cells.front()) && class_ != WarningClass::emergency) {
        set_element(cells.front()->key);
        cells = cells.subspan(1);
    }
    TableEntry entry = inherited_entry();
    if (cells.size() > 2 && (cells[0]->key == "陸上" || cells[0]->key == "海上") &&
        has_zone_shape(*cells[1])) {
        entry.zone_kind = zone_kind_of(cells.front()->key);
        cells = cells.subspan(1);
    }
    if (!cells.empty() &&
        (cells.size() > 1 ? has_zone_shape(*cells.front()) : is_known_zone(*cells.front()))) {
        entry.zones = read_zones(*cells.front());
        cells = cells.subspan(1);
    }
    if (!entry.zone_kind && !entries_.empty() && entries_.back().warnings == entry.warnings &&
        entry.zones.size() == 1 && !zone_kind_of(entry.zones.front().text)) {
        entry.zone_kind = entries_.back().zone_kind; // the 海上 above is merged over this row too
    }
    if (!entry.zones.empty() && cells.size() > 2 && cells.size() < most_cells_across &&
        is_known_zone(*cells[1]) && try_rule(cells[0]->text).condition) {
        read_rule(cells.first(1), std::move(entry));
        read_values(cells.subspan(1));
        return;
    }
    const auto values = entry.zones.size() > 1 && cells.size() == 1
                            ? part_values(*cells.front(), entry.zones.size())
                            : std::vector<const Cell*>();
    for (std::size_t i = 0; i < values.size(); ++i) {
        TableEntry one = entry;
        one.zones = {entry.zones[i]};
        notify(Notice::Kind::repair, fmt::format("paired {} with {}, by their order in the cells",
                                                 entry.zones[i].text, values[i]->text));
        read_rule(Cells(values).subspan(i, 1), std::move(one));
    }
    if (values.empty()) {
        read_rule(cells, std::move(entry));
    }
}

void TableReader::read_rule(Cells cells, TableEntry entry) {
    const auto is_a_value = [this](const Cell* cell) {
        return !compared_in(try_rule(cell->text)).empty();
    };
    if (cells.size() > 1 && std::ranges::count_if(cells, is_a_value) > 1) {
        entry.problem = "the row has several cells with values, and no label tells them apart";
    }
    for (const Cell* cell : cells) {
        const bool heads_the_rest =
            cell != cells.back() && (cell->key.ends_with("期") || cell->key.ends_with("季"));
        append(entry, heads_the_rest ? cell->text + ":" : cell->text, cell->original, cell->marks);
    }
    add(std::move(entry));
}

void TableReader::add(TableEntry entry) {
    if (!entries_.empty()) {
        TableEntry& last = entries_.back();
        if (last.warnings == entry.warnings && last.element == entry.element &&
            same_zones(last, entry) && continues_last_entry(entry.text, true)) {
            append(last, entry.text, entry.original, entry.marks);
            notify(Notice::Kind::repair, "read this row as the rest of the rule above");
            return;
        }
    }
    entries_.push_back(std::move(entry));
}

} // namespace kijun

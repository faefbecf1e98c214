#include "kijun/audit/plan/plan_passage.h"

#include "kijun/base/words.h"
#include "kijun/read/sheet/table/labels.h"
#include "kijun/rule/tokens/numerals.h"

#include <algorithm>
#include <set>

namespace kijun {
namespace {

/// Rivers run over several lines, with their element's label beside only one.
std::string element_of_rivers(const std::string& key) {
    return contains(key, "=(")      ? "複合基準"
           : contains(key, "流域=") ? "流域雨量指数基準"
           : contains(key, "川") && contains(key, "[") && !contains(key, "[?]")
               ? "指定河川洪水予報による基準"
               : "";
}

class PassageReader {
public:
    PassageReader(const PlanName& name, const PlanHeader& header, const PlanColumn* lane)
        : name_(name), header_(header), lane_(lane) {
        // What a column's heading says holds for all of its cells.
        for (const PlanColumn& column : header.columns) {
            if (lane == &column ||
                (lane == nullptr && column.role == PlanColumn::Role::criterion)) {
                column_ = column;
            }
        }
    }

    void add(const PlanRow& row) {
        const RowShare share = header_.share_of(row, lane_);
        PlanLabel label = column_.label;
        label.names.clear();
        label.add(
            {.hazard = row.label.hazard, .element = row.label.element, .unit = row.label.unit});
        PlanText words;
        for (const PlanText& value : share.values) {
            // A merged cell comes again in each of its rows.
            const bool is_repeat = !row.is_line && &value != &share.values.back() &&
                                   !grammar::has_measure(value.text()) &&
                                   !seen_cells_.insert(value.text()).second;
            const bool is_dash = !row.is_line && !words.empty() && says_no_rule(value.text());
            words.append(is_repeat || is_dash ? PlanText() : value, '\t');
        }
        PlanText rule;
        if (!has_element(label.element)) {
            rule = row.element_words;
            rule.supply(rule.empty() ? label.element : "");
            label.element.clear();
        }
        if (label.element.empty() && row.is_line && name_.warning.phenomenon == "洪水" &&
            !has_any_word(words.text(), {"指数", "複合"})) {
            label.element = element_of_rivers(words.key());
        }
        const std::vector<std::string>& zones = row.zones.empty() ? column_.zones : row.zones;
        Draft& draft = draft_for(label, zones);
        if (draft.zones != zones) {
            rule.supply(" " + join(zones, "及び"));
        }
        rule.append(words, ' ');
        if (!words.empty() && is_digit(words.text().back())) {
            rule.supply(draft.unit);
        }
        PlanEntry& entry = draft.entry;
        entry.may_be_partial = entry.may_be_partial || row.is_line || !entry.words.empty();
        entry.words.append(words, '\n');
        entry.rule.append(rule, '\n');
        entry.marks.insert(entry.marks.end(), row.marks.begin(), row.marks.end());
        if (!share.doubt.empty() && entry.doubts.empty()) {
            entry.doubts.push_back(share.doubt);
        }
        draft.sides.insert(draft.sides.end(), share.sides.begin(), share.sides.end());
        draft.labels = draft.labels.empty() ? row.whole() : draft.labels;
    }

    std::vector<PlanEntry> entries() {
        std::vector<PlanEntry> all;
        std::set<std::string> seen;
        for (Draft& draft : drafts_) {
            PlanEntry& entry = draft.entry;
            if (entry.words.empty()) {
                entry.words = draft.labels;
                entry.rule = {};
            }
            entry.read();
            add_sides(entry, draft.sides);
            draft.zones.resize(std::max<std::size_t>(draft.zones.size(), 1));
            for (const std::string& zone : draft.zones) {
                entry.zone = zone;
                all.push_back(entry);
                const std::string label = entry.name.hazard + " " + entry.element + " " + zone;
                if (!seen.insert(label).second) {
                    all.back().doubts.push_back(Phrase("plan.said_twice", {{"what", trim(label)}}));
                }
            }
        }
        return all;
    }

private:
    struct Draft {
        PlanEntry entry;
        std::vector<std::string> zones;
        std::string unit;
        std::vector<PlanText> sides;
        /// To quote where there are no other words.
        PlanText labels;
    };

    bool has_element(const std::string& element) const {
        const auto known =
            std::ranges::find(phenomena(), name_.warning.phenomenon, &Phenomenon::name);
        return element.empty() || (known != phenomena().end() && known->has_element(element));
    }

    /// The last one, unless the row's labels begin another.
    Draft& draft_for(const PlanLabel& label, const std::vector<std::string>& zones) {
        if (drafts_.empty()) {
            drafts_.emplace_back().entry.name = name_;
        }
        const Draft& last = drafts_.back();
        const bool has_value = grammar::has_measure(last.entry.words.text());
        const bool is_new_element =
            !label.element.empty() && label.element != last.entry.element &&
            (!last.entry.element.empty() || (has_value && label.element.ends_with("基準")));
        const bool is_new_hazard = !label.hazard.empty() &&
                                   label.hazard != last.entry.name.hazard &&
                                   (has_value || !last.entry.name.hazard.empty());
        const bool is_new_zone = !zones.empty() && !last.zones.empty() &&
                                 (zones != last.zones || last.entry.words.text().size() < 30);
        if (!last.entry.words.empty() ? is_new_element || is_new_hazard || is_new_zone
                                      : is_new_element) {
            Draft next;
            next.entry.name = last.entry.name;
            if (is_new_element) {
                next.entry.name.hazard = name_.hazard;
            } else if (!is_new_hazard) {
                next.entry.element = last.entry.element;
                next.unit = last.unit;
            }
            drafts_.push_back(std::move(next));
        }
        Draft& draft = drafts_.back();
        draft.entry.element = label.element.empty() ? draft.entry.element : label.element;
        draft.entry.name.hazard = label.hazard.empty() ? draft.entry.name.hazard : label.hazard;
        draft.unit = label.unit.empty() ? draft.unit : label.unit;
        draft.zones = draft.entry.words.empty() && !zones.empty() ? zones : draft.zones;
        return draft;
    }

    /// Where the criterion's own cell gives no value, the numbers beside it are all there is.
    static void add_sides(PlanEntry& entry, const std::vector<PlanText>& sides) {
        for (const PlanText& side : sides) {
            entry.add_note(side);
            if (entry.kind != PlanEntry::Kind::rule && grammar::has_measure(side.text())) {
                entry.kind = PlanEntry::Kind::unknown;
                entry.problem = entry.problem.empty() ? Phrase("audit.no_value") : entry.problem;
            }
        }
    }

    const PlanName& name_;
    const PlanHeader& header_;
    const PlanColumn* lane_;
    PlanColumn column_;
    std::vector<Draft> drafts_;
    std::set<std::string> seen_cells_;
};

} // namespace

std::vector<PlanEntry> read_passage(std::span<const PlanRow> rows, const PlanName& name,
                                    const PlanHeader& header, const PlanColumn* lane) {
    PassageReader reader(name, header, lane);
    for (const PlanRow& row : rows) {
        reader.add(row);
    }
    return reader.entries();
}

} // namespace kijun

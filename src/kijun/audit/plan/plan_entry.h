// What a plan says of one warning, element and zone, and how much of it is understood. Each
// sentence is the rule, or boilerplate, or unknown.
#pragma once

#include "kijun/audit/plan/plan_label.h"
#include "kijun/model/sheet/sheet.h"
#include "kijun/rule/rule.h"

#include <optional>
#include <string>
#include <vector>

namespace kijun {

struct PlanEntry {
    enum class Kind {
        empty,
        /// A dash or 基準なし.
        none,
        /// Boilerplate alone.
        general,
        rule,
        unknown,
    };

    PlanName name;
    std::string element;
    std::string zone;
    /// What a finding quotes.
    PlanText words;
    /// The part of them that is the rule: all of them at first, and less once they are read.
    PlanText rule;
    Kind kind = Kind::empty;
    std::optional<Condition> condition;
    /// Why the rule is unknown.
    Phrase problem;
    /// With any of these, it is not sure what the words are a criterion of.
    std::vector<Phrase> doubts;
    /// Sentences beside the rule or below its table that are no boilerplate. Normalized.
    std::vector<std::string> notes;
    std::vector<std::string> marks;
    /// The words above it, where neither they nor its own show that it quotes JMA.
    std::string other_topic;
    /// A sentence, or lines put together, may give only a part of the criterion.
    bool may_be_partial = false;
    /// A sentence in which a number only stands near the name.
    bool may_be_no_criterion = false;
    /// Neither its row nor its column says whether it is a 警報 or a 注意報.
    bool is_class_inferred = false;
    /// Equal for the entries of one table, or of one list in the text.
    int block = 0;
    PlanPlace place;

    /// `暴風警報`, or the name as it is written where that is not whole.
    std::string warning_name() const;
    RuleContext context() const { return {name.warning.phenomenon, element}; }
    /// Fills in `kind` and what goes with it from `rule`.
    void read();
    /// Keeps `topic` as `other_topic`, unless the entry has words that only JMA's criteria have.
    void stand_under(const std::string& topic);
    /// Adds what is not boilerplate to `notes`.
    void add_note(const PlanText& note);
};

/// What is left of a note without its boilerplate; empty if it says nothing more.
std::string unknown_words_of(const PlanText& note);

/// Whether a warning of this phenomenon is ever set by the quantity, or by any in the unit.
bool is_measured_by(std::string_view phenomenon, std::string_view quantity);
bool is_measured_in(std::string_view phenomenon, std::string_view unit);

} // namespace kijun

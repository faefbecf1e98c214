// The recursive descent over a whole cell. A block is a list, or branches by season or place, or
// sentences; a sentence is terms joined by `and` and `or`; a term is one thing that holds or not.
#pragma once

#include "kijun/rule/grammar/clauses.h"
#include "kijun/rule/grammar/values.h"

namespace kijun::grammar {

/// What parse_rule gives, before any of it is put into words.
struct Outcome {
    std::optional<Condition> condition;
    Refusal refusal;
};

Outcome parse(std::string_view text, const RuleContext& context);

class Parser {
public:
    Parser(Cursor& cursor, const RuleContext& context)
        : cursor_(cursor), context_(context), subject_(subject_of(context)) {}

    /// Reads to the end of the text, or throws Refusal.
    Condition read_cell();

private:
    // lead_ins.cpp
    bool skip_preamble();
    void skip_lead_in();
    void skip_following();
    void skip_list_opening();

    // elements.cpp
    Condition read_elements();
    std::optional<Condition> read_element();
    bool at_next_element() const;
    bool in_compound() const;

    // blocks.cpp
    Condition read_block();
    Condition read_list(Node joint);
    Condition read_season_branches();
    Condition read_place_branches();
    Condition read_branch();
    bool at_place_label();
    void add_branch(std::vector<Condition>& branches, Condition branch, std::size_t start) const;

    // sentences.cpp
    Condition read_sentences();
    Condition read_sentence();
    std::optional<Link> accept_link(const std::vector<Term>& terms, bool after_ending);
    std::optional<Link> accept_scene_link();
    bool at_term();
    Condition read_proviso(Condition condition, std::size_t start);
    std::optional<InSeason> accept_frost_damage(Condition& condition, std::size_t first);
    Condition read_trailers(Condition condition, std::size_t start);

    // terms.cpp
    Term read_term();
    Condition read_measurement();
    std::optional<Condition> accept_placed_values();
    bool accept_named_subject();
    void accept_narrower_subject();
    void look_for_last_subject();
    Subject accept_last_subject();
    bool skip_datum();
    Condition read_warming();
    /// The words before a value, from the token at `start`.
    struct Lead {
        std::size_t start = 0;
        /// The quantity was named for this value, and not merely for an earlier one.
        bool names_subject = false;
        bool from_normal = false;
        bool is_rough = false;
    };
    Condition read_comparison(const Lead& lead);
    void accept_trailing_subject(const Lead& lead);

    // placed_values.cpp
    bool at_place_of_value();
    Condition read_zone_tags(Condition first, std::size_t start);
    Condition read_placed_values();
    Condition read_exceptions(Condition usual, std::size_t start);
    Condition read_late_exceptions(Condition sentence, std::size_t start);
    std::vector<Condition> accept_excepted(bool needs_no_particle);

    Cursor& cursor_;
    const RuleContext& context_;
    /// What a value that names no quantity measures: the one last named, or else the row's.
    Subject subject_;
    /// How often the subject has changed, so that a branch can tell whether it had only one.
    int subject_changes_ = 0;
    bool names_subject_last_ = false;
    int depth_ = 0;
    bool in_season_ = false;
    bool in_zone_ = false;
    bool in_station_ = false;
    /// Under 次のいずれか, where cases need no 又は between them.
    bool lists_alternatives_ = false;
    /// Under the label 複合基準, where measures of two elements make one condition.
    bool in_compound_ = false;
    /// Each period of rain counts as an element.
    bool stacks_periods_ = false;
};

} // namespace kijun::grammar

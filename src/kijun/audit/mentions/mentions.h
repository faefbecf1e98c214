// Every place where a plan names a warning, and how that name stands on the audit's day.
#pragma once

#include "kijun/audit/audit.h"
#include "kijun/audit/mentions/plan_outline.h"
#include "kijun/audit/mentions/succession.h"
#include "kijun/audit/mentions/text_flow.h"

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace kijun {

/// Why an old name must not simply be replaced.
enum class Kept {
    no,
    past,      ///< it may stand in the record of a past disaster
    inner,     ///< it is a part of another name
    former,    ///< it is given as the old name
    criterion, ///< it labels a criterion that is no longer in force
    joined,    ///< it shares its words with a name that needs a person, or is spelt loosely
};

/// Empty for `no`.
std::string_view to_string(Kept kept);

struct Mention {
    /// In the standard spelling, with the hazard.
    std::string name;
    std::optional<Warning> warning;
    NameStatus status = NameStatus::current;
    std::vector<std::string> successors;
    /// What a person should know in order to decide.
    std::vector<Phrase> notes;
    Kept kept = Kept::no;
    /// The name as the document has it. Joined names share these two.
    std::string written;
    PlanSpans spans;
    /// The sentence around it.
    std::string text;
    PlanSpans text_spans;
    Citation citation;
    /// The position in Audit::findings of the first criterion that it labels.
    std::optional<std::size_t> finding;
};

/// In the document's order. The findings tell which cells are labels, as 暴風 is under 警報.
std::vector<Mention> find_mentions(const std::vector<Grid>& grids, const PlanOutline& outline,
                                   const AuditBasis& basis,
                                   const std::vector<AuditFinding>& findings);

/// The warnings that the area has on the day, and that none of `mentions` names.
std::vector<std::string> never_named(const AuditBasis& basis, const std::vector<Mention>& mentions);

/// The bytes of the sentence that holds those from `begin` to `end`; of a very long one, a part.
std::pair<std::size_t, std::size_t> sentence_around(std::string_view text, std::size_t begin,
                                                    std::size_t end);

} // namespace kijun

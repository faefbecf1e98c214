// The one implementation of the rules' logic, under both `eval` and `replay`. It walks a rule
// once, and works out each node for all steps together.
#pragma once

#include "kijun/eval/annex/annex_answer.h"
#include "kijun/eval/engine/trace.h"
#include "kijun/eval/engine/weather.h"
#include "kijun/eval/engine/zones.h"
#include "kijun/eval/question.h"
#include "kijun/model/sheet/sheet.h"

namespace kijun {

/// All that it is given must outlive it. Values come from `weather`, not from the question.
class Evaluator {
public:
    Evaluator(const Sheet& sheet, const Question& question, Weather& weather, AnnexLookup annexes);

    /// False for a row that the question's zones leave out.
    bool keeps(const Criterion& criterion) const { return zones_.keeps(criterion); }

    /// The criterion is one of the sheet's, and not blank.
    Trace trace(const Criterion& criterion);

private:
    /// Members of a choice that have the same zone, river or station.
    struct Branch {
        std::string label;
        Truth applies = Truth::unknown;
        std::function<Trace()> evaluate;
    };

    Trace visit_rule(const Criterion& criterion);
    Trace visit(const Condition& condition, bool chosen = false);
    void visit_group(const Condition& group, Trace& trace);
    void visit_comparison(Comparison comparison, Trace& trace);
    void visit_reference(const Reference& reference, Trace& trace);
    void visit_annex(const AnnexReference& reference, Trace& trace);
    void visit_duration(const Lasting& lasting, Trace& trace);
    Truths ask(const std::string& input, Trace& trace);
    Truth applies(const Node& node) const;
    static Trace choose(std::string_view choice, const std::vector<Branch>& branches);

    const Sheet& sheet_;
    const Question& question_;
    Weather& weather_;
    AnnexLookup annexes_;
    ZoneMap zones_;
    std::string station_;
    /// The row being evaluated, then each row that it refers to on the way to the current node.
    std::vector<const Criterion*> path_;
    std::size_t references_ = 0;
};

} // namespace kijun

#include "kijun/report/eval/input_table.h"

#include "kijun/model/rule/judgement.h"
#include "kijun/report/eval/phrases.h"

#include <fmt/format.h>

namespace kijun {
namespace {

std::string meaning_of(const Quantity& input) {
    const JudgementKind* judgement = find_judgement(input.name);
    return judgement ? std::string(judgement->english) : "";
}

} // namespace

Table input_table(const std::vector<Quantity>& inputs) {
    Table table{{"name", "kind", "unit", "min", "max", "japanese", "meaning"}, {}};
    for (const Quantity& input : inputs) {
        const char* kind = "number";
        if (input.is_flag) {
            kind = find_quantity(input.name) ? "flag" : "judgement";
        }
        table.rows.push_back(
            {input.name, kind, text_or_null(input.unit), input.is_flag ? Value() : input.min,
             input.is_flag ? Value() : input.max, input.japanese, text_or_null(meaning_of(input))});
    }
    return table;
}

std::string render_form(const Form& form, const Terminal& terminal) {
    Table numbers{{worded("inputs.quantity"), worded("inputs.unit"), worded("inputs.accepted"),
                   worded("inputs.words")},
                  {}};
    Table questions{{worded("inputs.yes_or_no"), worded("inputs.words")}, {}};
    for (const Quantity& input : form.inputs) {
        if (input.is_flag) {
            const std::string meaning = meaning_of(input);
            questions.rows.push_back(
                {input.name, term(input.japanese + (meaning.empty() ? "" : " (" + meaning + ")"),
                                  input.japanese)
                                 .text()});
        } else {
            numbers.rows.push_back(
                {input.name, std::string(input.unit),
                 worded("inputs.range", {{"min", input.min}, {"max", input.max}}), input.japanese});
        }
    }
    std::string options;
    for (const auto& [option, names] : {std::pair{"--zone", &form.zones},
                                        {"--season", &form.seasons},
                                        {"--river", &form.rivers},
                                        {"--station", &form.stations}}) {
        if (!names->empty()) {
            options += paragraph(fmt::format("{:10} {}", option, worded_list(*names)), terminal);
        }
    }
    return render_table(numbers, terminal) + "\n" + render_table(questions, terminal) +
           (options.empty() ? "" : "\n" + options);
}

} // namespace kijun

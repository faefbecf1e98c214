// The inputs that `eval` takes, as `kijun quantities` lists them.
#pragma once

#include "kijun/eval/form.h"
#include "kijun/report/writers/terminal.h"

namespace kijun {

/// `name`, `kind` (`number`, `flag` or `judgement`), `unit`, `min`, `max`, `japanese`, `meaning`.
Table input_table(const std::vector<Quantity>& inputs);

std::string render_form(const Form& form, const Terminal& terminal);

} // namespace kijun

// Evaluations and the inputs that they take as JSON, for `eval`, `quantities` and the web page.
#pragma once

#include "kijun/eval/evaluate.h"
#include "kijun/eval/form.h"
#include "kijun/report/writers/json.h"

namespace kijun {

/// Every result, each with its trace.
Json evaluation_json(const Sheet& sheet, const Evaluation& evaluation);

Json question_json(const Question& question);

/// In the current language under `name`, and in Japanese under `name` and `_ja`.
void add_messages(Json& json, const std::string& name, const std::vector<Phrase>& messages);

/// The same under `notes`, after the sheet's own.
void add_notes(Json& json, const Sheet& sheet, Date day, const std::vector<Phrase>& notes);

/// `summary`: the counts of criteria, and a `text` that does not read as safe.
Json summary_json(std::size_t met, std::size_t not_met, std::size_t unknown);

/// The sheet's heading, then `inputs`, `zones`, `seasons`, `stations`, `rivers`, `has_lead_times`
/// and `has_mesh_rows`.
Json form_json(const Sheet& sheet, const Form& form);

} // namespace kijun

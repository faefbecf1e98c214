// The small pieces that the answers of eval and replay share: labels, lists and paragraphs. All
// are in the current language.
#pragma once

#include "kijun/eval/evaluate.h"
#include "kijun/report/writers/terminal.h"

#include <string>

namespace kijun {

/// `暴風警報 陸上`, with the element only where the warning has several.
std::string short_label(const Criterion& criterion, const Sheet& sheet);

/// The same, and that it is superseded if it is.
std::string result_label(const Result& result, const Sheet& sheet);

/// JMA's colour for the class, as far as a terminal has it.
Color color_of(const Warning& warning);

/// `separator` is a message that takes `first` and `second`.
std::string worded_list(const std::vector<std::string>& parts,
                        std::string_view separator = "base.comma");

std::vector<std::string> texts_of(const std::vector<Phrase>& messages);

/// The names of inputs in one line.
std::string input_list(const std::vector<std::string>& inputs);

/// `wind_speed 22 m/s, zone 陸上`
std::string question_phrase(const Question& question);

/// Many criteria in one line: a phenomenon stands for all its warnings where all are meant.
std::string names_of(const std::vector<const Criterion*>& criteria, const Sheet& sheet);

/// `text` after `indent` spaces, wrapped to the terminal, with a line feed.
std::string paragraph(std::string_view text, const Terminal& terminal, Color color = Color::none,
                      std::size_t indent = 0);
/// A paragraph for each.
std::string paragraphs(const std::vector<Phrase>& phrases, const Terminal& terminal,
                       Color color = Color::none);

/// The marks of the criterion's footnotes, each after a space; adds the footnotes to `shown`.
std::string footnote_marks(const Criterion& criterion, const Sheet& sheet,
                           std::vector<std::string>& shown);

} // namespace kijun

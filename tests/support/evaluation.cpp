#include "support/evaluation.h"

#include "kijun/base/strings.h"
#include "kijun/store/sheet/sheet_loader.h"
#include "support/program.h"

#include <stdexcept>

namespace kijun::test {

Question question(std::string_view words) {
    Question asked{.day = {2026, 7, 1}};
    for (std::string_view word : split(words, " ")) {
        if (consume(word, "at=")) {
            asked.day = parse_date(word);
        } else if (!word.empty()) {
            asked.set(word);
        }
    }
    return asked;
}

std::string answer(const Evaluation& evaluation, std::string_view row) {
    const Result* found = nullptr;
    for (const Result& result : evaluation.results) {
        const std::string label = " " + result.criterion.label() + " ";
        if (std::ranges::all_of(split(row, " "), [&](std::string_view word) {
                return contains(label, " " + std::string(word) + " ");
            })) {
            if (found) {
                throw std::logic_error("several rows are " + std::string(row));
            }
            found = &result;
        }
    }
    if (!found) {
        return "absent";
    }
    const std::string missing = join(found->gaps.missing, " ");
    return std::string(to_string(found->verdict)) + (missing.empty() ? "" : ": " + missing);
}

std::string answer(const Sheet& sheet, std::string_view row, std::string_view words) {
    return answer(evaluate(sheet, question(words)), row);
}

Sheet stored_sheet(const Workspace& workspace, std::string_view area, Date day) {
    const Database database(workspace.database());
    return SheetLoader(database).load(resolve_area(database, area), day);
}

} // namespace kijun::test

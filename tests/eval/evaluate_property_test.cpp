#include "kijun/base/error.h"
#include "kijun/base/number.h"
#include "kijun/eval/engine/periods.h"
#include "kijun/eval/form.h"
#include "kijun/eval/replay/replay.h"
#include "kijun/read/weather/observations.h"
#include "support/catch.h"
#include "support/evaluation.h"
#include "support/program.h"
#include "support/sheets.h"

#include <random>
#include <set>

using namespace kijun;
using namespace kijun::test;

namespace {

/// Values for a sheet's inputs that lie on and beside its own thresholds.
class Dice {
public:
    explicit Dice(const Sheet& sheet) : form(form_of(sheet)) {
        for (const Criterion& criterion : sheet.criteria) {
            if (criterion.rule->condition) {
                walk(*criterion.rule->condition, [this](const Condition& node, const Scope&) {
                    if (const auto* comparison = node.as<Comparison>()) {
                        thresholds_[comparison->quantity].push_back(comparison->value);
                    }
                });
            }
        }
        // A sum and its parts, drawn apart, would disagree.
        std::erase_if(form.inputs,
                      [](const Quantity& input) { return !parts_of_sum(input.name).empty(); });
    }

    template <typename Item>
    Item pick(const std::vector<Item>& items) {
        return items[random() % items.size()];
    }

    std::string value_for(const std::string& input) {
        if (input == "zone" || input == "season" || input == "river") {
            return pick(input == "zone"    ? form.zones
                        : input == "river" ? form.rivers
                                           : form.seasons);
        }
        if (find_input(input).value_or(Quantity()).is_flag) {
            return pick<std::string>({"yes", "yes", "no"});
        }
        const auto& near = thresholds_[input];
        return format_number((near.empty() ? 30 : pick(near)) + pick<double>({-0.5, 0, 0.5}));
    }

    /// Gives the input a value that the other periods allow.
    void give(Question& asked, const std::string& input) {
        Question tried = asked;
        tried.set(input, value_for(input));
        try {
            check_periods(tried.values);
        } catch (const Error&) {
            const Bounds bounds = (*Weather(asked.day, asked.values).signal(input))[0];
            tried.values[input] = std::clamp(tried.values[input], bounds.low, bounds.high);
        }
        asked = std::move(tried);
    }

    Question question() {
        Question asked{.day = date_from_day_number(21000 + static_cast<int>(random() % 365))};
        for (const Quantity& input : form.inputs) {
            if (random() % 2 == 0) {
                give(asked, input.name);
            }
        }
        return asked;
    }

    Form form;
    std::mt19937 random{20260528};

private:
    std::map<std::string, std::vector<double>> thresholds_;
};

std::vector<std::string> answers(const Sheet& sheet, const Question& question) {
    std::vector<std::string> lines;
    for (const Result& result : evaluate(sheet, question).results) {
        lines.push_back(result.criterion.label() + std::string(to_string(result.verdict)));
        lines.insert(lines.end(), result.gaps.missing.begin(), result.gaps.missing.end());
    }
    return lines;
}

/// The result of a row after answering what it misses, until it misses nothing.
Verdict settle(Sheet sheet, const Criterion& row, Question question, Dice& dice) {
    // The sheet keeps the rows that a rule may refer to.
    std::erase_if(sheet.criteria, [&](const Criterion& other) {
        return other.label() != row.label() && other.warning.phenomenon != "大雪";
    });
    for (int round = 0; round < 3; ++round) {
        for (const Result& result : evaluate(sheet, question).results) {
            if (result.criterion.label() != row.label()) {
                continue;
            }
            if (result.verdict != Verdict::unknown) {
                return result.verdict;
            }
            Dice own(sheet);
            own.random.seed(dice.random());
            for (const std::string& input : result.gaps.missing) {
                own.give(question, input);
            }
        }
    }
    return Verdict::unknown;
}

} // namespace

TEST_CASE("adding an input never flips met or not_met", "[eval][property]") {
    std::size_t settled = 0;
    for (const std::string& path : sheet_paths()) {
        const Sheet sheet = read_sheet(read_file(path));
        Dice dice(sheet);
        for (int run = 0; run < 2; ++run) {
            Question asked{.day = dice.question().day};
            std::vector<std::string> names = {"season"};
            for (const Quantity& input : dice.form.inputs) {
                names.push_back(input.name);
            }
            std::shuffle(names.begin(), names.end(), dice.random);
            std::vector<Result> before = evaluate(sheet, asked).results;
            for (const std::string& name : names) {
                if (name == "season" && dice.form.seasons.empty()) {
                    asked.set(name, "none");
                } else {
                    dice.give(asked, name);
                }
                std::vector<Result> after = evaluate(sheet, asked).results;
                for (std::size_t i = 0; i < after.size(); ++i) {
                    if (before[i].verdict == Verdict::unknown) {
                        settled += after[i].verdict == Verdict::unknown ? 0 : 1;
                    } else if (after[i].verdict != before[i].verdict) {
                        FAIL(path << ": " << name << " flips " << after[i].criterion.label());
                    }
                }
                before = std::move(after);
            }
        }
    }
    CHECK(settled > 300);
}

TEST_CASE("what is missing can be given, and settles the result", "[eval][property]") {
    for (const std::string& path : sheet_paths()) {
        const Sheet sheet = read_sheet(read_file(path));
        Dice dice(sheet);
        for (const Question& asked : {Question(), dice.question(), dice.question()}) {
            for (const Result& result : evaluate(sheet, asked).results) {
                INFO(path << " " << result.criterion.label());
                CHECK(result.gaps.missing.empty() == (result.verdict != Verdict::unknown));
                if (result.verdict == Verdict::unknown && result.gaps.obstacles.empty()) {
                    CHECK(settle(sheet, result.criterion, asked, dice) != Verdict::unknown);
                }
            }
        }
    }
}

TEST_CASE("a rule evaluates the same after a trip through the database", "[eval][property]") {
    for (const std::string& path : sheet_paths()) {
        const Sheet sheet = read_sheet(read_file(path));
        const Sheet stored = stored_sheet(path.starts_with("samples") ? samples() : real_sheets(),
                                          sheet.area.full_name(), sheet.as_of);
        Dice dice(sheet);
        for (int run = 0; run < 12; ++run) {
            Question asked = dice.question();
            if (run % 2 == 0 && !dice.form.zones.empty()) {
                asked.set("zone", dice.value_for("zone"));
            }
            INFO(path << ", run " << run);
            CHECK(answers(stored, asked) == answers(sheet, asked));
        }
    }
}

TEST_CASE("a replay agrees with eval at every step", "[eval][replay][property]") {
    const Sheet sheet = stored_sheet(samples(), "試験市");
    Dice dice(sheet);
    std::vector<Question> days;
    std::string csv = "time";
    for (const Quantity& input : dice.form.inputs) {
        csv += "," + input.name;
    }
    for (int day = 0; day < 60; ++day) {
        Question& asked = days.emplace_back(dice.question());
        asked.day = date_from_day_number(21000 + day);
        asked.seasons.reset();
        asked.set("season", "夏期=6/1~7/31");
        csv += "\n" + to_string(asked.day);
        for (const Quantity& input : dice.form.inputs) {
            const auto found = asked.values.find(input.name);
            csv += "," + (found == asked.values.end() ? "" : format_number(found->second));
        }
    }
    std::set<std::pair<std::string, std::size_t>> expected;
    for (std::size_t step = 0; step < days.size(); ++step) {
        for (const Result& result : evaluate(sheet, days[step]).results) {
            if (result.verdict == Verdict::met) {
                expected.emplace(result.criterion.label(), step);
            }
        }
    }
    const Series series = read_observations({{"days.csv", csv}});
    Weather weather(series, {});
    std::set<std::pair<std::string, std::size_t>> replayed;
    for (const ReplayedCriterion& row :
         replay(sheet, question("season=夏期=6/1~7/31"), weather).criteria) {
        for (const Span& span : row.spans) {
            for (std::size_t step = span.first; step <= span.last; ++step) {
                replayed.emplace(row.criterion.label(), step);
            }
        }
    }
    CHECK(expected.size() > 100);
    CHECK(replayed == expected);
}

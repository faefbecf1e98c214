#include "kijun/eval/sites/survey.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/eval/engine/weather.h"
#include "kijun/read/weather/input.h"
#include "kijun/read/weather/user_table.h"

#include <algorithm>

namespace kijun {
namespace {

/// An Error from `step` gets the place in the file.
template <typename Step>
auto at_location(const Location& location, const Step& step) {
    try {
        return step();
    } catch (const Error& error) {
        throw InputError(location, error.phrase());
    }
}

/// Zones, seasons and rivers may be several to a cell.
void set_from_cell(Question& question, const std::string& heading, std::string text) {
    const std::string_view setting = setting_name(heading);
    if (setting != "zone" && setting != "season" && setting != "river") {
        question.set(heading, text);
        return;
    }
    for (const std::string_view separator : {"、", ",", ";"}) {
        text = replace_all(text, separator, " ");
    }
    for (const std::string_view item : split(text, " ")) {
        if (!item.empty()) {
            question.set(heading, item);
        }
    }
}

} // namespace

std::vector<std::size_t> Survey::input_columns() {
    std::vector<std::size_t> columns;
    for (std::size_t i = 0; i < table_.headings.size(); ++i) {
        const std::string& heading = table_.headings[i];
        if (table_.roles[i] != PlaceRole::none || heading.empty()) {
            continue;
        }
        if (!setting_name(heading).empty() || find_forecast_word(split_heading(heading).name) ||
            at_location({table_.name, table_.header_line, static_cast<int>(i) + 1},
                        [&] { return try_parse_input_column(heading); })) {
            columns.push_back(i);
        } else {
            unused_.push_back(heading);
        }
    }
    return columns;
}

Survey::Survey(const Database& database, SiteTable table, const Question& common)
    : desk_(database, common.day), table_(std::move(table)) {
    const std::vector<std::size_t> columns = input_columns();
    SiteFinder finder(database, *desk_.shelf(), common.day);
    inquiries_.reserve(table_.rows.size());
    for (const SiteRow& row : table_.rows) {
        Inquiry& inquiry = inquiries_.emplace_back(
            Inquiry{finder.find(table_, row),
                    {.day = common.day, .is_day_assumed = common.is_day_assumed}});
        const SitePlace& place = inquiry.place;
        Question& question = inquiry.question;
        question.mesh = place.mesh;
        for (const std::size_t i : columns) {
            if (const std::string cell = normalize(row.cells[i]); !is_no_value(cell)) {
                at_location({table_.name, row.line, static_cast<int>(i) + 1},
                            [&] { set_from_cell(question, table_.headings[i], cell); });
            }
        }
        fill_from(common, question);
        at_location({table_.name, row.line}, [&] {
            const Weather consistent(question.day, question.values);
            if (place.is_named && place.areas.empty()) {
                throw Error(place.problem);
            }
            if (place.is_named && place.areas.size() == 1) {
                desk_.check(place.areas.front(), question);
            }
        });
    }
}

Survey::Survey(const Database& database, const std::vector<StoredArea>& areas,
               const Question& common)
    : desk_(database, common.day) {
    const Weather consistent(common.day, common.values);
    Phrase problem;
    bool is_any_judged = false;
    for (const StoredArea& area : areas) {
        bool is_kept = !area.is_retired_at(common.day);
        try {
            desk_.check(area, common);
            is_any_judged = true;
        } catch (const Error& error) {
            problem = problem.empty() ? error.phrase() : problem;
            is_kept = is_kept && !common.mesh;
        }
        if (is_kept) {
            table_.rows.emplace_back();
            inquiries_.push_back(
                {{.mesh = common.mesh, .areas = {area}, .is_named = true}, common});
        }
    }
    if (!is_any_judged) {
        throw Error(problem);
    }
}

void Survey::answer_each(const std::function<void(const SiteAnswer&)>& take) {
    for (std::size_t i = 0; i < inquiries_.size(); ++i) {
        const SitePlace& place = inquiries_[i].place;
        if (place.areas.empty()) {
            take({.row = table_.rows[i], .place = place, .problem = place.problem});
        }
        for (const StoredArea& area : place.areas) {
            SiteAnswer found{table_.rows[i], place, &area};
            try {
                found.answer = desk_.answer(area, inquiries_[i].question);
                // A railway's column of stations is not one of weather stations.
                std::erase_if(found.answer->evaluation.warnings, [&](const Phrase& warning) {
                    return !place.is_named && warning.code() == "eval.no_station_value";
                });
            } catch (const Error& error) {
                found.problem = error.phrase();
            }
            take(found);
        }
    }
}

} // namespace kijun

// The answers for many areas or sites: an overview with a row for each, and each answer's rows and
// object for CSV and JSON.
#pragma once

#include "kijun/eval/sites/survey.h"
#include "kijun/report/writers/json.h"

#include <set>
#include <string>
#include <vector>

namespace kijun {

class SurveyOverview {
public:
    /// `sites` must outlive it.
    explicit SurveyOverview(const SiteTable& sites) : sites_(sites) {}

    void add(const SiteAnswer& found);

    /// The table's own columns, then what is reached and what is not judged, in the current
    /// language.
    Table table() const;
    /// What goes under that table.
    const std::vector<std::string>& notes() const { return notes_; }

    /// A workbook of both.
    std::string xlsx() const;

private:
    void add_notes(const Answer& answer);

    const SiteTable& sites_;
    std::vector<std::vector<Value>> rows_;
    std::vector<std::string> notes_;
    std::set<std::string> said_;
};

/// evaluation_table, then `mesh` and the site's own columns. A site that is not judged has one row.
Table site_answer_table(const SiteTable& sites, const SiteAnswer& found);

/// The site's own columns, `mesh`, `areas` and `problem`, then evaluation_json.
Json site_answer_json(const SiteTable& sites, const SiteAnswer& found);

} // namespace kijun

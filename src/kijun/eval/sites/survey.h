// One question put to many places: the rows of a user's table, or the areas of a prefecture. The
// answers come one at a time, so that ten thousand need no more memory than one.
#pragma once

#include "kijun/eval/desk.h"
#include "kijun/eval/sites/site_finder.h"

#include <functional>
#include <string>
#include <vector>

namespace kijun {

/// A place that may lie in several areas has one for each.
struct SiteAnswer {
    const SiteRow& row;
    const SitePlace& place;
    /// Null where the place is not found.
    const StoredArea* area = nullptr;
    /// Nothing where it could not be judged, and `problem` then says why.
    std::optional<Answer> answer;
    Phrase problem;
};

class Survey {
public:
    /// Columns with names that Question::set takes are inputs, and what a row does not give comes
    /// from `common`. Throws InputError for a bad value, and for a row that names an area which
    /// cannot be judged. `database` must outlive it.
    Survey(const Database& database, SiteTable table, const Question& common);
    /// Leaves out those that have ended. Throws Error if none of the others can be judged.
    Survey(const Database& database, const std::vector<StoredArea>& areas, const Question& common);

    /// For areas it has no columns.
    const SiteTable& table() const { return table_; }
    /// The headings of the columns that are neither inputs nor places.
    const std::vector<std::string>& unused() const { return unused_; }

    /// In the order of the rows.
    void answer_each(const std::function<void(const SiteAnswer&)>& take);

private:
    struct Inquiry {
        SitePlace place;
        Question question;
    };

    std::vector<std::size_t> input_columns();

    Desk desk_;
    SiteTable table_;
    std::vector<std::string> unused_;
    /// One for each row.
    std::vector<Inquiry> inquiries_;
};

} // namespace kijun

// Questions to the stored criteria of one day. It keeps what it has loaded, so use one for all the
// areas of a prefecture or the sites of a table.
#pragma once

#include "kijun/eval/annex/annex_shelf.h"
#include "kijun/eval/evaluate.h"
#include "kijun/store/sheet/sheet_loader.h"

#include <map>
#include <memory>
#include <set>
#include <string>
#include <utility>

namespace kijun {

struct Answer {
    /// Never null.
    std::shared_ptr<const Sheet> sheet;
    Evaluation evaluation;
};

/// Every question that it is given is for its day, and any analysis in them is the same one.
class Desk {
public:
    /// `database` must outlive it.
    Desk(const Database& database, Date day)
        : database_(&database), sheets_(database),
          shelf_(std::make_shared<AnnexShelf>(database, day)) {}

    const std::shared_ptr<AnnexShelf>& shelf() const { return shelf_; }

    /// As sheet_to_evaluate gives it, and throws.
    std::shared_ptr<const Sheet> sheet(const StoredArea& area, const Question& question);

    /// Throws Error too where the question does not fit the area.
    Answer answer(const StoredArea& area, const Question& question);

    /// Throws as answer() would of the area, at less cost.
    void check(const StoredArea& area, const Question& question);

private:
    void check_analysis(const StoredArea& area, const Question& question);

    const Database* database_;
    SheetLoader sheets_;
    std::shared_ptr<AnnexShelf> shelf_;
    /// By area, and by whether the question is about meshes.
    std::map<std::pair<std::string, bool>, std::shared_ptr<const Sheet>> loaded_;
    /// The areas that check_analysis has passed.
    std::set<std::string> checked_;
};

} // namespace kijun

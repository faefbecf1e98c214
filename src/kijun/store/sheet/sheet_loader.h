// Stored revisions, back as sheets.
#pragma once

#include "kijun/model/sheet/sheet.h"
#include "kijun/store/area/areas.h"
#include "kijun/store/database.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

namespace kijun {

struct Revision {
    std::int64_t id = 0;
    Date as_of;
    std::int64_t area_id = 0;
    bool is_provisional = false;
    /// Of a provisional one: the first day on which it is passed over.
    std::optional<Date> ends;

    bool has_ended_by(Date day) const { return ends && *ends <= day; }
};

/// Keeps its statements and the rules that it has loaded, so use one for many sheets. Sheets
/// from one loader share their equal rules. It must not outlive a removal from the database.
class SheetLoader {
public:
    explicit SheetLoader(const Database& database);
    SheetLoader(const SheetLoader&) = delete;
    SheetLoader& operator=(const SheetLoader&) = delete;
    ~SheetLoader();

    /// Oldest first, under whatever name.
    std::vector<Revision> revisions(const StoredArea& area);
    /// The same, after those of the area that it took over from, and of that one's predecessor. Of
    /// several that were merged into it, the line follows the first by code.
    std::vector<Revision> lineage(const StoredArea& area);
    /// With the names and the code that it was published under.
    Sheet load(std::int64_t revision_id);
    /// The newest revision dated on or before `at` that has not ended. Throws Error, naming the
    /// earliest, if none is, and naming the successors if the area has ended by then.
    Sheet load(const StoredArea& area, Date at);
    /// The revision with the rules that are in force on that day, and the normal ones beside them.
    Sheet load_in_force(const Revision& revision, Date at);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace kijun

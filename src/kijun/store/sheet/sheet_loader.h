// Stored revisions, back as sheets.
#pragma once

#include "kijun/model/sheet/sheet.h"
#include "kijun/store/area/areas.h"
#include "kijun/store/database.h"

#include <cstdint>
#include <memory>
#include <vector>

namespace kijun {

struct Revision {
    std::int64_t id = 0;
    Date as_of;
};

/// Keeps its statements and the rules that it has loaded, so use one for many sheets. Sheets
/// from one loader share their equal rules. It must not outlive a removal from the database.
class SheetLoader {
public:
    explicit SheetLoader(const Database& database);
    SheetLoader(const SheetLoader&) = delete;
    SheetLoader& operator=(const SheetLoader&) = delete;
    ~SheetLoader();

    /// Oldest first.
    std::vector<Revision> revisions(const StoredArea& area);
    Sheet load(std::int64_t revision_id);
    /// The newest revision dated on or before `at`. Throws Error, naming the earliest, if none is.
    Sheet load(const StoredArea& area, Date at);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace kijun

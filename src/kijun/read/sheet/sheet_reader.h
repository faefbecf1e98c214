// From a document to the sheets in it: criteria with their rules parsed, footnotes attached, and
// a notice for everything that was repaired or not understood.
#pragma once

#include "kijun/formats/grid.h"
#include "kijun/model/sheet/correction.h"
#include "kijun/model/sheet/sheet.h"

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kijun {

/// Goes up when the same source can give other rows, which is when `kijun reparse` has work.
constexpr int parser_version = 4;

struct SheetOptions {
    /// The date of a sheet that has none.
    std::optional<Date> as_of;
    /// Accept a sheet that is cut off.
    bool partial = false;
    std::vector<Correction> corrections;
    /// Refuse a sheet whose own date is not `as_of`.
    bool as_of_must_agree = true;
};

/// Remembers the cells that it has read, so one reader is much faster over many sheets than a
/// reader for each. Use one for each thread.
class SheetReader {
public:
    explicit SheetReader(SheetOptions options = {});
    SheetReader(const SheetReader&) = delete;
    SheetReader& operator=(const SheetReader&) = delete;
    ~SheetReader();

    /// Nothing for a document that is no sheet. Throws InputError for one that is a faulty sheet.
    std::vector<Sheet> read(const Grid& grid);
    /// The same for the bytes of a file in any format that read_document knows.
    std::vector<Sheet> read(std::string_view bytes, const std::string& name);

private:
    struct Caches;

    SheetOptions options_;
    std::unique_ptr<Caches> caches_;
};

} // namespace kijun

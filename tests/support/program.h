// Runs kijun's command line inside the test process, against databases in scratch folders.
#pragma once

#include "kijun/report/writers/json.h"
#include "kijun/report/writers/terminal.h"
#include "support/files.h"

#include <string>
#include <vector>

namespace kijun::test {

struct Run {
    int status = 0;
    std::string out;
    std::string err;

    /// `out`, parsed.
    Json json() const;
};

Run run(const std::vector<std::string>& arguments, const Terminal& terminal = {});

/// A scratch folder with a database of its own, which is absent until the first import.
class Workspace : public Scratch {
public:
    std::string database() const { return path("kijun.db"); }
    /// With --db added.
    Run run(std::vector<std::string> arguments, const Terminal& terminal = {}) const;
    /// Writes `bytes` to a new file and imports that.
    Run import_text(std::string_view bytes, const std::vector<std::string>& options = {}) const;
    /// The query's rows, each with its values parted by `|`.
    std::vector<std::string> rows(const std::string& sql) const;

private:
    mutable int files_ = 0;
};

/// samples/, imported once for all tests. Do not write to it.
const Workspace& samples();

/// The real sheets, likewise. Call SKIP_WITHOUT_SHARED() first.
const Workspace& real_sheets();

} // namespace kijun::test

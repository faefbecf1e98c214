#include "support/program.h"

#include "cli/run.h"
#include "kijun/base/strings.h"
#include "kijun/store/user_sql.h"

#include <nlohmann/json.hpp>

#include <sstream>

namespace kijun::test {
namespace {

struct Imported : Workspace {
    explicit Imported(const std::string& folder) {
        if (const Run import = run({"import", folder}); import.status != 0) {
            throw std::runtime_error(import.err);
        }
    }
};

} // namespace

Json Run::json() const {
    return Json::parse(out);
}

Run run(const std::vector<std::string>& arguments, const Terminal& terminal) {
    std::ostringstream out;
    std::ostringstream err;
    const int status = cli::run(arguments, {out, err, terminal});
    return {status, out.str(), err.str()};
}

Run Workspace::run(std::vector<std::string> arguments, const Terminal& terminal) const {
    arguments.insert(arguments.begin() + 1, {"--db", database()});
    return test::run(arguments, terminal);
}

Run Workspace::import_text(std::string_view bytes, const std::vector<std::string>& options) const {
    std::vector<std::string> arguments = {"import",
                                          write("file" + std::to_string(++files_) + ".txt", bytes)};
    arguments.insert(arguments.end(), options.begin(), options.end());
    return run(arguments);
}

std::vector<std::string> Workspace::rows(const std::string& sql) const {
    std::vector<std::string> lines;
    for (const std::vector<Value>& row : run_sql(Database(database()), sql).table.rows) {
        std::vector<std::string> values(row.size());
        std::ranges::transform(row, values.begin(), to_text);
        lines.push_back(join(values, "|"));
    }
    return lines;
}

const Workspace& samples() {
    static const Imported workspace("samples");
    return workspace;
}

const Workspace& real_sheets() {
    static const Imported workspace(shared_path("sheets").string());
    return workspace;
}

} // namespace kijun::test

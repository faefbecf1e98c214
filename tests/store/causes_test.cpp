#include "kijun/store/sheet/causes.h"

#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

namespace kijun::test {
namespace {

TEST_CASE("a stored cause comes back, or its English does", "[store]") {
    Transaction transaction = Transaction::in_memory();
    const Database& database = transaction.database();
    const Phrase inner("base.or", {{"first", Phrase::verbatim("it's")}, {"second", ""}});
    const Phrase cause("base.or", {{"first", inner}, {"second", 3}});
    CauseWriter writer(database);
    const std::int64_t id = writer.store(cause, "same words").value();
    CHECK(writer.store(cause, "same words") == id);
    CHECK(writer.store(inner, "same words") != id);
    CHECK(CauseLoader(database).load(id, "as it was") == cause);

    execute(database, GENERATE("UPDATE _cause SET code = 'gone'",
                               "DELETE FROM _cause_argument WHERE name = 'second'",
                               "UPDATE _cause_argument SET depth = 3", "DELETE FROM _cause"));
    CHECK(CauseLoader(database).load(id, "as it was").in(Language::japanese) == "as it was");
}

TEST_CASE("a repair is data, whatever its message says", "[store]") {
    const Workspace workspace;
    workspace.import_text(sample_text("reiji.md"));
    Transaction transaction(workspace.database());
    execute(transaction.database(), "UPDATE _notice SET message = 'other words'");
    transaction.commit();
    CHECK(workspace.rows("SELECT code, written, standard FROM import_warnings") ==
          std::vector<std::string>{"sheet.read_as|着水|着氷"});
    CHECK_THAT(workspace.run({"export", "例示村", "--format", "json"}).out,
               has(R"("written":"着水")"));
}

} // namespace
} // namespace kijun::test

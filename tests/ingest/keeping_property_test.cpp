// However a database came to hold a set of files, it is what importing just those would give.
#include "support/annexes.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <random>

namespace kijun::test {
namespace {

constexpr std::array<const char*, 3> kept_dates = {"2026-05-28", "2026-08-01", "2026-11-26"};
constexpr std::array<Annex, 3> kept_annexes = {Annex::surface, Annex::surface_scope, Annex::surge};

/// Does things to a database at random, and keeps the files that it should then amount to.
class Keeper {
public:
    explicit Keeper(unsigned seed) : random_(seed) {}

    void step() {
        const std::size_t choice = below(10);
        if (choice < 4) {
            change_sheet(choice == 0);
        } else if (choice < 8) {
            change_annex(choice == 4);
        } else if (choice == 8) {
            put("corrections.csv",
                fmt::format("text,wording\n強い風のとき,{}\n",
                            below(3) == 0 ? "" : std::to_string(18 + below(3)) + "m/s"));
        } else if (!files_.empty()) {
            run_or_fail({"reparse"});
        }
    }

    void compare_with_fresh_import() const {
        const Workspace fresh;
        fresh.write("in/nothing.csv", "text,wording\n");
        for (const auto& [name, text] : files_) {
            fresh.write("in/" + name, text);
        }
        INFO(log_);
        REQUIRE(fresh.run({"import", fresh.path("in"), "--accept-loss"}).status == 0);
        for (const char* columns :
             {"area_code, area_name, revisions, first_as_of, latest_as_of FROM areas",
              ("area_code, area_name, as_of, is_latest, warning, status, reading, correction "
               "FROM criteria"),
              "area_name, as_of, kind, message FROM import_warnings",
              "area_name, previous_as_of, as_of, warning, before, after FROM threshold_changes",
              "text, wording, criteria FROM corrections",
              "area_code, area_name, mesh, as_of, is_latest, warning, value FROM grid_thresholds",
              "area_code, as_of, is_latest, warning, value FROM surge_thresholds",
              "area_code, annex, as_of, row_count FROM annex_revisions",
              "name_key FROM _former_name", "code FROM _area_code", "count(*) FROM _source",
              "count(*) FROM _rule"}) {
            CAPTURE(columns);
            CHECK(sorted_rows(kept_, columns) == sorted_rows(fresh, columns));
        }
        CHECK(kept_.run({"check"}).status == 0);
    }

private:
    static std::vector<std::string> sorted_rows(const Workspace& workspace,
                                                const std::string& columns) {
        std::vector<std::string> rows = workspace.rows("SELECT " + columns);
        std::ranges::sort(rows);
        return rows;
    }

    std::size_t below(std::size_t count) { return random_() % count; }

    void run_or_fail(const std::vector<std::string>& arguments) {
        log_ += fmt::format("{} {}\n", arguments.front(), arguments.back());
        const Run done = kept_.run(arguments);
        INFO(log_ << done.err);
        REQUIRE(done.status == 0);
    }

    void put(const std::string& name, const std::string& text) {
        files_[name] = text;
        run_or_fail({"import", "--replace", "--accept-loss", kept_.write(name, text)});
    }

    /// One town has another name at the last date, and the other another code in the middle.
    void change_sheet(bool removes) {
        const std::size_t town = below(2);
        const std::size_t date = below(kept_dates.size());
        const bool is_recoded = town == 1 && date == 1;
        const std::string code = fmt::format("99{}0{}00", town + 1, is_recoded ? 2 : 1);
        const std::string name = fmt::format("kijun_{}_{}.txt", code, date);
        if (removes && files_.erase(name) > 0) {
            run_or_fail({"remove", "--yes", "--as-of", kept_dates.at(date), code});
            return;
        }
        const std::string wind =
            below(3) == 0 ? "強い風のとき" : std::to_string(20 + below(2)) + "m/s";
        const std::string sheet =
            small_sheet("警報|暴風|平均風速|" + wind + "\n|波浪|有義波高|6.0m\n");
        const std::string town_name = town == 1 ? "乙町" : date == 2 ? "改名町" : "甲町";
        put(name,
            edited(edited(sheet, "小型町", town_name), "令和7年5月29日", kept_dates.at(date)));
    }

    /// A corrected 1-3 may drop an area, or bring one.
    void change_annex(bool removes) {
        const Annex annex = kept_annexes.at(below(kept_annexes.size()));
        const char* date = kept_dates.at(below(2));
        const std::string name = fmt::format("annex_{}_{}.csv", to_string(annex), date);
        if (removes && annex == Annex::surge && files_.erase(name) > 0) {
            for (const std::string& code : kept_.rows(fmt::format(
                     "SELECT area_code FROM annex_revisions WHERE annex = '4' AND as_of = '{}'",
                     date))) {
                run_or_fail({"remove", "--yes", "--annex", "4", "--as-of", date, code});
            }
            return;
        }
        std::string rows;
        for (const char* code : {"9910100", "9920100", "9930100"}) {
            if (annex == Annex::surface_scope && !rows.empty() && below(3) == 0) {
                continue;
            }
            if (annex == Annex::surge) {
                rows += fmt::format("{},港,潮位,4,{}\n", code, 1 + below(2));
            }
            for (std::size_t mesh = below(2); annex != Annex::surge && mesh < 3; ++mesh) {
                rows += fmt::format(
                    "{},4937001{}{}\n", code, mesh,
                    annex == Annex::surface ? fmt::format(",40,30,20,{}", 9 + below(2)) : "");
            }
        }
        put(name, annex_text(annex, rows, date));
    }

    std::mt19937 random_;
    Workspace kept_;
    std::map<std::string, std::string> files_;
    std::string log_;
};

TEST_CASE("after any imports, replacements, removals and reparses, the database is a fresh import",
          "[import][keeping]") {
    const unsigned seed = GENERATE(range(1U, 7U));
    CAPTURE(seed);
    Keeper keeper(seed);
    for (int step = 1; step <= 24; ++step) {
        keeper.step();
        if (step % 12 == 0) {
            keeper.compare_with_fresh_import();
        }
    }
}

} // namespace
} // namespace kijun::test

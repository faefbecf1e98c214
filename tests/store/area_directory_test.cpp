#include "kijun/store/area/area_directory.h"

#include "kijun/base/unicode/normalize.h"
#include "kijun/read/annex/area_table_file.h"
#include "kijun/store/area/area_identity.h"
#include "kijun/store/area/area_table.h"
#include "kijun/store/statement.h"
#include "support/annexes.h"
#include "support/catch.h"
#include "support/program.h"
#include "support/sheets.h"

#include <nlohmann/json.hpp>

#include <map>
#include <memory>
#include <set>

namespace kijun::test {
namespace {

std::vector<ListedArea> made_up_listing() {
    return {{"0143600", "北原町", "", "", "北空知", "空知地方", "石狩・空知・後志地方"},
            {"0123301", "双子市本郷", "", "", "胆振西部", "胆振地方", "胆振・日高地方"},
            {"0123302", "双子市大滝", "", "", "胆振西部", "胆振地方", "胆振・日高地方"},
            {"0442101", "谷町東部", "", "", "東部平野", "東部", "宮城県"},
            {"0442102", "谷町西部", "", "", "西部山地", "西部", "宮城県"},
            {"0720301", "湖市", "", "", "中通り", "東部", "福島県"},
            {"0720302", "湖市湖南", "", "", "会津", "西部", "福島県"},
            {"0721300", "双子市", "", "", "中通り", "東部", "福島県"},
            {"2722900", "三條原市", "", "", "東部大阪", "大阪府", "大阪府"},
            {"2810100", "港市東区", "", "", "阪神", "南部", "兵庫県"},
            {"2810200", "港市西区", "", "", "阪神", "南部", "兵庫県"},
            {"3020601", "奥市本郷", "", "", "奥・西", "南部", "和歌山県"},
            {"3020602", "奥市龍神", "", "", "奥・西", "南部", "和歌山県"},
            {"3036100", "湯町", "", "", "中紀", "北部", "和歌山県"},
            {"3036200", "川町", "", "", "中紀", "北部", "和歌山県"},
            {"4034800", "川町", "", "", "筑後南部", "筑後地方", "福岡県"},
            {"4421000", "城市", "", "", "国東", "中部", "大分県"}};
}

std::string sheet_of_area(const std::string& name, const std::string& region) {
    return edited(edited(small_sheet("警報|波浪|有義波高|6.0m"), "小型町", name),
                  "府県予報区\t架空県", "府県予報区\t" + region);
}

/// All have a sheet, but for 湯町, which has an annex, and 城市, which is only listed.
const Workspace& made_up_country() {
    static const auto workspace = [] {
        auto made = std::make_unique<Workspace>();
        {
            Transaction transaction(made->database());
            store_area_table(transaction.database(), made_up_listing());
            transaction.commit();
        }
        for (const ListedArea& listed : made_up_listing()) {
            if (listed.name != "湯町" && listed.name != "城市") {
                made->write("in/" + listed.code + ".txt",
                            sheet_of_area(listed.name == "三條原市" ? "三条原市" : listed.name,
                                          listed.region));
            }
        }
        made->write("in/1_1.csv", annex_text(Annex::surface, "3036100,51350100,30,20,14,8\n"));
        REQUIRE(made->run({"import", made->path("in")}).status == 0);
        return made;
    }();
    return *workspace;
}

std::string codes_found(const std::vector<StoredArea>& areas) {
    std::vector<std::string> codes;
    codes.reserve(areas.size());
    for (const StoredArea& each : areas) {
        codes.push_back(each.code);
    }
    return join(codes, " ");
}

} // namespace

TEST_CASE("an area is found by its name or code as people write them", "[areas]") {
    const AreaDirectory areas{Database(made_up_country().database())};
    for (const char* query :
         {"和歌山県川町", "和歌山県 川町", "和歌山県/川町", "和歌山県有田郡川町", "中紀/川町",
          "3036200", "30362", "303623", "３０３６２"}) {
        CAPTURE(query);
        CHECK(areas.one(query).code == "3036200");
    }
    for (const char* query :
         {"北海道北原町", "0143600", "143600", "01436", "1436", "014362", "14362"}) {
        CAPTURE(query);
        CHECK(areas.one(query).code == "0143600");
    }
    CHECK(areas.one("三條原市").code == "2722900");
    CHECK(areas.one("奥市竜神").code == "3020602");
    CHECK(areas.one("福島県双子市").code == "0721300");
    CHECK(areas.one("湖市").code == "0720301");
    CHECK_THROWS_WITH(areas.one("303624"), has("no area"));
    CHECK_THROWS_WITH(areas.one("福岡県湯町"), has("no area"));
    CHECK_THROWS_WITH(areas.one(""), has("no area"));
    CHECK_THROWS_WITH(areas.one("44210"), has("nothing has been imported for 大分県/城市"));
    CHECK(areas.stored_or_listed("城市").code == "4421000");
}

TEST_CASE("words that could mean two areas are an error that names both", "[areas]") {
    const AreaDirectory areas{Database(made_up_country().database())};
    CHECK_THROWS_WITH(areas.one("442101"), has("城市 (4421000)") && has("谷町東部 (0442101)"));
    CHECK_THROWS_WITH(areas.several("442101"), has("ambiguous"));
    CHECK_THROWS_WITH(areas.one("双子市"), has("福島県/双子市") && has("北海道/双子市"));
    CHECK_THROWS_WITH(areas.several("南部"), has("兵庫県/南部") && has("和歌山県/南部"));
    CHECK_THROWS_WITH(areas.one("奥市"), has("several") && has("3020601") && has("3020602"));
    CHECK_THROWS_WITH(areas.one("07203"), has("several"));

    const Workspace without_table;
    without_table.import_text(sheet_of_area("谷町東部", "宮城県"), {"--code", "0442101"});
    CHECK_THAT(without_table.run({"show", "442101"}).err, has("0442101") && has("44210;"));
    CHECK_THAT(without_table.run({"show", "谷町"}).err, has("several"));
}

TEST_CASE("a municipality, a division and a group stand for their areas", "[areas]") {
    const AreaDirectory areas{Database(made_up_country().database())};
    for (const char* query :
         {"奥市", "和歌山県奥市", "30206", "302066", "和歌山県南部", "奥・西"}) {
        CAPTURE(query);
        CHECK(codes_found(areas.several(query)) == "3020601 3020602");
    }
    CHECK(codes_found(areas.several("中紀")) == "3036200 3036100");
    CHECK(codes_found(areas.several("和歌山県")) == "3020601 3020602 3036200 3036100");
    CHECK(codes_found(areas.several("北海道")) == "0123301 0123302 0143600");
    CHECK(codes_found(areas.several("港市")) == "2810100 2810200");
    CHECK(codes_found(areas.several("湖市")) == "0720301");
    CHECK(codes_found(areas.whole("湖市")) == "0720301 0720302");
}

TEST_CASE("a group has the parts of a town that was split after the table was made", "[areas]") {
    const Workspace workspace;
    {
        Transaction transaction(workspace.database());
        store_area_table(transaction.database(), made_up_listing());
        transaction.commit();
    }
    workspace.write("in/1_1.csv", annex_text(Annex::surface, "3036101,51350100,30,20,14,8\n"
                                                             "3036102,51350101,30,20,14,8\n"
                                                             "3036200,51350102,30,20,14,8\n"));
    REQUIRE(workspace.run({"import", workspace.path("in")}).status == 0);
    for (const char* group : {"中紀", "和歌山県北部"}) {
        const Json maps = workspace.run({"export", group, "--format", "geojson"}).json();
        CHECK(maps.at("features").size() == 3);
    }
}

TEST_CASE("an address gives the areas of its municipality, and picks none", "[areas]") {
    const AreaDirectory areas{Database(made_up_country().database())};
    CHECK(codes_found(areas.at_address("〒643-0071 和歌山県有田郡川町大字広1500")) == "3036200");
    CHECK(codes_found(areas.at_address("川町大字広1500")) == "3036200 4034800");
    CHECK(codes_found(areas.at_address("和歌山県奥市龍神村西376")) == "3020601 3020602");
    CHECK(codes_found(areas.at_address("兵庫県港市西区1-1")) == "2810200");
    CHECK(codes_found(areas.at_address("福島県湖市朝日1")) == "0720301 0720302");
    CHECK(codes_found(areas.at_address("大分県城市1")) == "4421000");
    CHECK(areas.at_address("大分県川町1").empty());
    CHECK(areas.at_address("").empty());
    CHECK(codes_found(areas.named("奥市")) == "3020601 3020602");
}

TEST_CASE("variant letters of a name give one key", "[areas]") {
    for (const auto& [written, official] :
         std::map<std::string, std::string>{{"四条畷市", "四條畷市"},
                                            {"塩釜市", "塩竈市"},
                                            {"飛驒市", "飛騨市"},
                                            {"鯵ケ沢町", "鰺ヶ沢町"},
                                            {"梼原町", "檮原町"},
                                            {"茅が崎市", "茅ヶ崎市"},
                                            {"中ノ条町", "中之条町"},
                                            {"諌早市", "諫早市"}}) {
        CHECK(name_key(written) == name_key(official));
    }
}

TEST_CASE("keys that an older release stored are brought up to date", "[areas]") {
    const Workspace workspace;
    workspace.import_text(sheet_of_area("三条原市", "大阪府"));
    Transaction transaction(workspace.database());
    store_area_table(transaction.database(), made_up_listing());
    execute(transaction.database(),
            "UPDATE _area_table SET name_key = name WHERE code = '2722900'");
    REQUIRE(resolve_area(transaction.database(), "三条原市").code.empty());
    recompute_name_keys(transaction.database());
    CHECK(resolve_area(transaction.database(), "三条原市").code == "2722900");
}

TEST_CASE("of two towns that differ in a variant letter, the one written is meant", "[areas]") {
    const Workspace workspace;
    workspace.import_text(sheet_of_area("山島市", "佐賀県"));
    workspace.import_text(sheet_of_area("山嶋市", "茨城県"));
    const AreaDirectory areas{Database(workspace.database())};
    CHECK(areas.one("山島市").forecast_area == "佐賀県");
    CHECK(areas.one("山嶋市").forecast_area == "茨城県");
    CHECK(areas.one("茨城県山島市").name == "山嶋市");
}

TEST_CASE("in JMA's real table, keys part a prefecture's names, and names tell the municipality",
          "[areas][real]") {
    SKIP_WITHOUT_SHARED();
    const std::string path = shared_path("data/area-2026-03.json").string();
    const std::vector<ListedArea> listed = read_area_table(read_file(path), path).value();
    std::map<std::string, std::set<std::string>> names;
    std::map<std::string, std::set<std::string>> municipalities;
    for (const ListedArea& each : listed) {
        CAPTURE(each.name);
        const std::string key = each.code.substr(0, 2) + name_key(each.name);
        names[key].insert(each.name);
        municipalities[each.code.substr(0, 5)].insert(municipality_of(each.name));
        REQUIRE(names[key].size() == 1);
        REQUIRE(municipalities[each.code.substr(0, 5)].size() == 1);
        if (each.code.ends_with("00") && !each.name.ends_with("区")) {
            REQUIRE(municipality_of(each.name) == each.name);
        }
    }
}

} // namespace kijun::test

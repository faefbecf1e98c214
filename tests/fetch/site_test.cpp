#include "kijun/fetch/site.h"

#include "kijun/base/error.h"
#include "kijun/base/strings.h"
#include "kijun/fetch/page_links.h"
#include "support/catch.h"

using namespace kijun;

TEST_CASE("a link leads to an address on the site, or nowhere", "[fetch]") {
    const Site site("http://127.0.0.1:8/mirror/");
    const auto resolved = [&site](const char* link) {
        return site.resolve("/a/b/c.html?x", link).value_or("nowhere");
    };
    CHECK(resolved(" d/e f.pdf#top") == "/a/b/d/e%20f.pdf");
    CHECK(resolved("..\\../../d.csv?v=1/../2") == "/d.csv?v=1/../2");
    CHECK_FALSE(contains(resolved("%2e%2e/d"), "%2")); // refused, or taken for `..` here and now
    CHECK(resolved("/mirror/d/") == "/d/");
    CHECK(resolved("HTTPS://www.jma.go.jp:443/d.pdf") == "/d.pdf");
    CHECK(resolved("//127.0.0.1:8/mirror/d.pdf") == "/d.pdf");
    CHECK(site.url_of("/d.pdf") == "http://127.0.0.1:8/mirror/d.pdf");
    for (const char* link : {"//127.0.0.1:9/d", "http://127.0.0.1:8@127.0.0.1:9/", "file:///d",
                             "mailto:a", "a:", "..;/d", "d%2Fe", "d%5ce", "d%00"}) {
        CHECK(resolved(link) == "nowhere");
    }
    for (const char* url : {"", "ftp://a", "http://", "http://a b", "http://a@b", "http://a/?b"}) {
        CHECK_THROWS_AS(Site(url), UsageError);
    }
}

TEST_CASE("a file's name is safe whatever its address", "[fetch]") {
    const auto local = [](const std::string& rest) {
        return local_path_of(std::string(criteria_root) + rest);
    };
    CHECK(local("a/%95%5C.csv?v=1") == "a/表.csv");
    CHECK(local("a/%E8%A1%A8.csv") == "a/表.csv");
    CHECK(local(".git/%1b:%0a.pdf") == "_.git/___.pdf");
    CHECK(local("get?id=../1") == "get_id=.._1");
    CHECK(local(std::string(900, 'a') + ".pdf").size() == 120);
}

TEST_CASE("links are read from lists, maps and menus, in any encoding", "[fetch]") {
    const PageLinks page = read_page_links(
        "<BASE href=x/><!-- <a href=no> --><A HREF='a?b&amp;c'><b>\x90\x56\x8A\x83\x8C\xA7</b></A>"
        "<area href=d alt=e><a href=f><img alt=g></a><option value=1><option value=h.html>i",
        "page");
    std::string found = page.base;
    for (const PageLink& link : page.links) {
        found += " " + link.target + "=" + link.text;
    }
    CHECK(found == "x/ a?b&c=新潟県 d=e f=g h.html=i");
}

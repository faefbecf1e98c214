#include "kijun/base/catalogue.h"
#include "kijun/base/strings.h"
#include "support/catch.h"
#include "web/calls.h"

#include <algorithm>
#include <filesystem>
#include <regex>

namespace kijun::test {
namespace {

/// The text of the library, without the parts that only commands use.
std::string sources_behind_the_page() {
    std::string text;
    for (const auto& entry : std::filesystem::recursive_directory_iterator("src/kijun")) {
        const std::string path = entry.path().generic_string();
        const bool is_for_commands = path.starts_with("src/kijun/fetch/") ||
                                     path.starts_with("src/kijun/check/") ||
                                     path.starts_with("src/kijun/base/catalogue/");
        if (entry.is_regular_file() && !is_for_commands) {
            text += read_file(path);
        }
    }
    return text;
}

/// Finds an option, a path of the API, or `kijun` followed by one of its commands.
std::regex terminal_words() {
    std::vector<std::string> commands;
    for (const auto& entry : std::filesystem::directory_iterator("src/cli/commands")) {
        commands.push_back(entry.path().stem().string());
    }
    return std::regex("--[a-z]|/api/|kijun (" + join(commands, "|") + ")\\b");
}

TEST_CASE("no message that can reach the page names an option, a command or a route", "[web]") {
    const std::vector<std::string_view> never_on_the_page = {
        // Said where the server is started, or instead of the page.
        "serve.port_in_use", "web.host",
        // Lines of a report for the terminal.
        "answer.give_values", "answer.not_judged_briefly", "diff.imported_many",
        // About options that no route sets.
        "import.strict", "backup.exists"};
    const std::string sources = sources_behind_the_page();
    const std::regex words = terminal_words();
    REQUIRE(std::regex_search("run 'kijun import'", words));
    std::vector<std::string> faults;
    for (const std::string_view each : catalogue_codes()) {
        const std::string code(each);
        if (is_in_catalogue(code + ".on_page") || std::ranges::count(never_on_the_page, code) > 0) {
            continue;
        }
        const std::string text = catalogue_pattern(code, Language::english) + " " +
                                 catalogue_pattern(code, Language::japanese);
        if (std::regex_search(text, words) &&
            (code.ends_with(".on_page") || contains(sources, '"' + code + '"'))) {
            faults.push_back(code);
        }
    }
    CHECK(faults.empty());
}

TEST_CASE("a message's wording for the page takes no argument that it is not given", "[web]") {
    for (std::string_view code : catalogue_codes()) {
        const std::vector<std::string> taken = catalogue_arguments(code, Language::english);
        if (code.ends_with(".on_page")) {
            code.remove_suffix(std::string_view(".on_page").size());
            INFO(std::string(code));
            CHECK((!is_in_catalogue(code) ||
                   std::ranges::includes(catalogue_arguments(code, Language::english), taken)));
        }
    }
}

TEST_CASE("a refusal is worded for the page", "[web]") {
    CHECK_THAT(samples().run({"show", "どこにもない"}).err, has("kijun list"));
    CHECK_THAT(call("/api/sheet?area=どこにもない").body,
               has("どこにもない") && !has("kijun list"));
}

} // namespace
} // namespace kijun::test

#include "cli/manual.h"

#include "cli/help.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"

#include <fmt/format.h>

namespace kijun::cli {
namespace {

std::string about(const Command& command) {
    return worded("cli.manual.summary", {{"summary", help_text(command.summary)},
                                         {"description", help_text(command.description)}});
}

/// Without the options that every command has, which the conventions describe once.
std::vector<Option> own_options(const Command& command) {
    std::vector<Option> options = command.options;
    std::erase_if(options,
                  [](const Option& each) { return each.name == "--db" || each.name == "--lang"; });
    return options;
}

std::string roff(std::string_view text) {
    const std::string escaped = replace_all(replace_all(text, "\\", "\\e"), "-", "\\-");
    return "\\&" + replace_all(replace_all(escaped, "'", "\\(aq"), "\n", "\n.PP\n\\&") + "\n";
}

std::string markdown_paragraphs(std::string_view text) {
    std::string paragraphs;
    for (const std::string_view paragraph : split(text, "\n")) {
        paragraphs += paragraph.empty() ? "" : join(wrap(paragraph, 100), "\n") + "\n\n";
    }
    return paragraphs;
}

} // namespace

std::string man_page() {
    std::string page =
        ".TH KIJUN 1 \"\" \"kijun " KIJUN_VERSION "\" \"User Commands\"\n.nh\n.ad l\n";
    const std::string all_headings = worded("cli.manual.headings");
    const std::vector<std::string_view> headings = split(all_headings, "|");
    page += fmt::format(".SH {}\nkijun \\- {}\n.SH {}\n{}.SH {}\n{}.SH {}\n", headings.at(0),
                        worded("cli.help.tagline"), headings.at(1),
                        roff(worded("cli.help.usage", {{"words", "COMMAND [ARGUMENT]..."}})),
                        headings.at(2), roff(worded("cli.manual.conventions")), headings.at(3));
    for (const Command& command : commands()) {
        page += ".SS\n" + roff(usage_of(command)) + roff(trim(about(command)));
        for (const Option& option : own_options(command)) {
            page += ".TP\n.B " + roff(spelling_of(option)) + roff(help_of(command, option));
        }
        page += ".PP\n.RS\n.nf\n";
        for (const std::string& example : command.examples) {
            page += roff(example);
        }
        page += ".fi\n.RE\n";
    }
    return page + fmt::format(".SH {}\n.BR sqlite3 (1),\n{}\n", headings.at(4),
                              worded("cli.manual.see_also"));
}

std::string markdown_reference() {
    const LanguageScope scope(Language::english);
    std::string page = "# Commands\n\n<!-- Written by `kijun generate markdown`. -->\n\n" +
                       markdown_paragraphs(worded("cli.manual.conventions"));
    for (const Command& command : commands()) {
        page += fmt::format("## {}\n\n`{}`\n\n{}| argument | meaning |\n|---|---|\n", command.name,
                            usage_of(command), markdown_paragraphs(about(command)));
        for (const Option& option : own_options(command)) {
            page += fmt::format("| `{}` | {} |\n", replace_all(spelling_of(option), "|", "\\|"),
                                replace_all(help_of(command, option), "|", "\\|"));
        }
        page += "\n```sh\n" + join(command.examples, "\n") + "\n```\n\n";
    }
    page.pop_back();
    return page;
}

} // namespace kijun::cli

#include "cli/manual.h"

#include "cli/help.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/display.h"

#include <fmt/core.h>

namespace kijun::cli {
namespace {

constexpr const char* conventions =
    "An AREA is a name (見本町), a name with its 府県予報区 (架空県/見本町) or a 7-digit code; "
    "with "
    "JMA's area table imported, its kana or English name works too. A DATE is 2026-05-28, "
    "2026/5/28, 令和8年5月28日 or R8.5.28, in either width.\n"
    "Results go to stdout, and progress and warnings to stderr. The exit status is 0 when done, 1 "
    "when something was refused or failed, and 2 for wrong usage. KIJUN_DB names the database "
    "where "
    "--db does not, and NO_COLOR turns colour off.";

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
    page += fmt::format(".SH NAME\nkijun \\- {}\n.SH SYNOPSIS\n.B kijun\nCOMMAND [ARGUMENT]... "
                        "[OPTION]...\n.SH DESCRIPTION\n{}.SH COMMANDS\n",
                        tagline, roff(conventions));
    for (const Command& command : commands()) {
        page += ".SS\n" + roff(usage_of(command)) +
                roff(trim(command.summary + ".\n" + command.description));
        for (const Option& option : command.options) {
            page += ".TP\n.B " + roff(spelling_of(option)) + roff(help_of(option));
        }
        page += ".PP\n.RS\n.nf\n";
        for (const std::string& example : command.examples) {
            page += roff(example);
        }
        page += ".fi\n.RE\n";
    }
    return page + ".SH SEE ALSO\n.BR sqlite3 (1),\nand the manual in share/doc/kijun.\n";
}

std::string markdown_reference() {
    std::string page = "# Commands\n\n<!-- Written by `kijun generate markdown`. -->\n\n" +
                       markdown_paragraphs(conventions);
    for (const Command& command : commands()) {
        page += fmt::format("## {}\n\n`{}`\n\n{}| argument | meaning |\n|---|---|\n", command.name,
                            usage_of(command),
                            markdown_paragraphs(command.summary + ".\n" + command.description));
        for (const Option& option : command.options) {
            page += fmt::format("| `{}` | {} |\n", replace_all(spelling_of(option), "|", "\\|"),
                                replace_all(help_of(option), "|", "\\|"));
        }
        page += "\n```sh\n" + join(command.examples, "\n") + "\n```\n\n";
    }
    page.pop_back();
    return page;
}

} // namespace kijun::cli

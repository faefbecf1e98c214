#include "cli/run.h"
#include "kijun/os/console.h"
#include "kijun/store/user_sql.h"

#include <iostream>

int main(int argc, char** argv) {
    kijun::configure_sqlite();
    const kijun::Console console = kijun::open_console();
    std::vector<std::string> arguments = kijun::program_arguments(argc, argv);
    const bool was_double_clicked = arguments.empty() && console.is_own_window;
    if (was_double_clicked) {
        arguments = {"open"};
    }
    const int status = kijun::cli::run(
        arguments, {.out = std::cout,
                    .err = std::cerr,
                    .terminal = {.width = console.width, .has_color = console.has_color},
                    .shows_progress = console.can_redraw,
                    .language = console.language,
                    .answers = console.can_ask ? &std::cin : nullptr});
    if (was_double_clicked && status != 0) { // or the message would vanish with the window
        std::cerr << kijun::Phrase("open.press_enter").in(console.language) + "\n";
        std::cin.get();
    }
    return status;
}

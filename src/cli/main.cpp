#include "cli/run.h"
#include "kijun/os/console.h"
#include "kijun/store/user_sql.h"

#include <iostream>

int main(int argc, char** argv) {
    kijun::configure_sqlite();
    const kijun::Console console = kijun::open_console();
    return kijun::cli::run({argv + 1, argv + argc},
                           {.out = std::cout,
                            .err = std::cerr,
                            .terminal = {.width = console.width, .has_color = console.has_color},
                            .shows_progress = console.can_redraw,
                            .language = console.language,
                            .answers = console.can_ask ? &std::cin : nullptr});
}

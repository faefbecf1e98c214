#include "cli/command.h"
#include "kijun/base/error.h"
#include "kijun/base/number.h"
#include "kijun/web/hosts.h"
#include "kijun/web/server.h"

#include <csignal>
#include <cstdio>

namespace kijun::cli {
namespace {

constexpr int usual_port = 8080;
constexpr int last_port = 65535;

/// Holds back SIGINT and SIGTERM, in this thread and in those that it starts, for wait() to take.
class StopSignals {
public:
    StopSignals() {
        sigemptyset(&signals_);
        sigaddset(&signals_, SIGINT);
        sigaddset(&signals_, SIGTERM);
        pthread_sigmask(SIG_BLOCK, &signals_, &usual_);
    }
    StopSignals(const StopSignals&) = delete;
    StopSignals& operator=(const StopSignals&) = delete;
    ~StopSignals() { release(); }

    /// A second signal then ends the program at once, as usual.
    void wait() const {
        int taken = 0;
        sigwait(&signals_, &taken);
        release();
    }

private:
    void release() const { pthread_sigmask(SIG_SETMASK, &usual_, nullptr); }

    sigset_t signals_{};
    sigset_t usual_{};
};

web::ServerOptions server_options_of(const Invocation& call) {
    const auto port = call.has("--port") ? parse_count(call.value("--port")) : usual_port;
    if (!port || *port > last_port) {
        throw UsageError("--port takes a whole number from 0 to 65535");
    }
    web::ServerOptions options{.database_path = call.database_path(),
                               .port = *port,
                               .host_names = call.values("--allow-host")};
    if (call.has("--host")) {
        options.address = call.value("--host");
    }
    if (options.address.empty()) {
        throw UsageError("--host takes an address, such as 0.0.0.0");
    }
    return options;
}

int serve(const Invocation& call) {
    const web::ServerOptions options = server_options_of(call);
    // A database that cannot be read is said here, and not to the first visitor.
    static_cast<void>(Database(options.database_path, Database::Access::strictly_read));
    const StopSignals stop;
    const web::Server server(options);
    call.print(server.url() + "\n");
    std::fflush(stdout); // a script that asked for port 0 is waiting for the line
    call.say("Serving " + options.database_path + " to " +
             (web::is_loopback(options.address)
                  ? "this machine only"
                  : "everyone who can reach this machine, with no password") +
             ". Ctrl-C stops it.");
    stop.wait();
    return 0;
}

const Registration serve_command({
    .name = "serve",
    .rank = 110,
    .summary = "Serve a web page for looking at the criteria",
    .description = "Prints the page's address, and runs until it is interrupted. The page needs no "
                   "internet and cannot change the database. An import shows without a restart. "
                   "docs/web.md describes the page and its JSON API.",
    .options = {{"--port", "N", "default 8080; 0 takes any that is free"},
                {"--host", "ADDRESS",
                 "listen here; default 127.0.0.1, and 0.0.0.0 shares the page with the network"},
                {.name = "--allow-host",
                 .value = "NAME",
                 .help = "also answer to this host name, such as a proxy's",
                 .repeats = true}},
    .examples = {"kijun serve", "kijun serve --port 0"},
    .run = serve,
    .formats = {},
});

} // namespace
} // namespace kijun::cli

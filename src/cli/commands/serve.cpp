#include "cli/command.h"
#include "kijun/base/error.h"
#include "kijun/base/number.h"
#include "kijun/os/stop_request.h"
#include "kijun/web/hosts.h"
#include "kijun/web/server.h"

#include <cstdio>

namespace kijun::cli {
namespace {

constexpr int usual_port = 8080;
constexpr int last_port = 65535;

web::ServerOptions server_options_of(const Invocation& call) {
    const auto port = call.has("--port") ? parse_count(call.value("--port")) : usual_port;
    if (!port || *port > last_port) {
        throw UsageError(Phrase("serve.port"));
    }
    web::ServerOptions options{
        .site = {call.database_path()}, .port = *port, .host_names = call.values("--allow-host")};
    if (call.has("--host")) {
        options.address = call.value("--host");
    }
    if (options.address.empty()) {
        throw UsageError(Phrase("serve.address"));
    }
    if (call.has("--allow-import")) {
        options.site.import_token = web::new_token();
    }
    return options;
}

int serve(const Invocation& call) {
    const web::ServerOptions options = server_options_of(call);
    const web::Site& site = options.site;
    site.check_database();
    hold_stop_requests();
    const web::Server server(options);
    call.print(server.url() + "\n");
    std::fflush(stdout); // a script that asked for port 0 is waiting for the line
    call.say(Phrase(web::is_loopback(options.address) ? "serve.private" : "serve.shared",
                    {{"database", site.database_path}}));
    if (site.allows_import()) {
        call.say(Phrase("serve.token", {{"token", site.import_token}}));
        call.say(Phrase("serve.import_link", {{"url", server.import_url()}}));
    }
    wait_for_stop_request();
    return 0;
}

const Registration serve_command({
    .name = "serve",
    .rank = 110,
    .summary = "serve.help.summary",
    .description = "serve.help.description",
    .options = {{"--port", "N", "serve.help.port"},
                {"--host", "ADDRESS", "serve.help.host"},
                {.name = "--allow-host",
                 .value = "NAME",
                 .help = "serve.help.allow_host",
                 .repeats = true},
                {"--allow-import", "", "serve.help.allow_import"}},
    .examples = {"kijun serve", "kijun serve --port 0", "kijun serve --allow-import"},
    .run = serve,
    .formats = {},
});

} // namespace
} // namespace kijun::cli

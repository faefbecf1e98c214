#include "kijun/web/routes.h"

#include "kijun/base/unicode/display.h"
#include "kijun/web/embedded.h"
#include "kijun/web/messages.h"

#include <algorithm>
#include <condition_variable>
#include <mutex>

namespace kijun::web {
namespace {

/// One of the few places in which a costly call may run, held for as long as this lives.
class Turn {
public:
    Turn() {
        std::unique_lock lock(mutex);
        if (!freed.wait_for(lock, std::chrono::seconds(limits::turn_seconds),
                            [] { return taken < limits::costly_calls; })) {
            throw Refusal(503, "busy", Phrase("web.busy"));
        }
        ++taken;
    }
    Turn(const Turn&) = delete;
    Turn& operator=(const Turn&) = delete;
    ~Turn() {
        const std::lock_guard lock(mutex);
        --taken;
        freed.notify_one();
    }

private:
    static inline std::mutex mutex;
    static inline std::condition_variable freed;
    static inline int taken = 0;
};

bool is_method(const Request& request, std::string_view method) {
    return request.method == method || (request.method == "HEAD" && method == "GET");
}

Response page_file(const Request& request) {
    const std::string path = request.path == "/" ? "/index.html" : request.path;
    if (path == "/messages.js" && is_method(request, "GET")) {
        return {.type = media_type(path), .body = messages_script()};
    }
    for (const EmbeddedFile& file : page_files()) {
        if (path == "/" + std::string(file.name) && is_method(request, "GET")) {
            return {.type = media_type(file.name), .body = std::string(file.bytes)};
        }
    }
    throw Refusal(404, "request", Phrase("web.no_path", {{"path", abbreviate(request.path)}}));
}

const Route* route_of(const Request& request) {
    const auto found = std::ranges::find_if(routes(), [&](const Route& route) {
        return route.path == request.path && is_method(request, route.method);
    });
    return found != routes().end() ? &*found : nullptr;
}

/// What can be told before the body is read.
std::optional<Refusal> objection_to(const Route& route, const Request& request, const Site& site) {
    if (route.needs_token && !site.accepts(request.token)) {
        return site.allows_import() ? Refusal(403, "token", Phrase("web.token"))
                                    : Refusal(403, "read_only", Phrase("web.import_off"));
    }
    if (request.body_bytes > route.most_bytes) {
        return Refusal(413, "too_large",
                       Phrase("web.too_large", {{"size", route.most_bytes / limits::mebibyte}}));
    }
    for (const auto& [name, value] : request.parameters) {
        if (name == "lang" && !value.empty() && value != "en" && value != "ja") {
            return Refusal(400, "request", Phrase("web.language"));
        }
        if (name != "lang" && !route.takes_inputs &&
            std::ranges::count(route.parameters, name) == 0) {
            return Refusal(400, "request",
                           Phrase("web.no_parameter", {{"name", abbreviate(name)}}));
        }
    }
    return std::nullopt;
}

Response answer(const Route& route, const Request& request, const Site& site) {
    if (const auto refusal = objection_to(route, request, site)) {
        return error_response(*refusal);
    }
    if (request.uploads.size() > limits::upload_files) {
        throw Refusal(413, "too_large",
                      Phrase("web.too_many_files", {{"most", limits::upload_files}}));
    }
    std::optional<Turn> turn;
    if (route.is_costly) {
        turn.emplace();
    }
    Call call(request, site);
    return refusing(400, "request", [&] { return route.answer(call); });
}

} // namespace

const std::vector<Route>& routes() {
    static const std::vector<Route> all = [] {
        std::vector<Route> joined;
        for (const auto& part :
             {area_routes(), sheet_routes(), evaluation_routes(), change_routes(), mesh_routes(),
              site_routes(), sql_routes(), import_routes(), keeping_routes()}) {
            joined.insert(joined.end(), part.begin(), part.end());
        }
        return joined;
    }();
    return all;
}

bool wants_body(const Request& request, const Site& site) {
    const Route* route = route_of(request);
    return route != nullptr && !objection_to(*route, request, site);
}

Response respond(const Request& request, const Site& site) {
    const LanguageScope language(request.language());
    const PageScope on_page;
    try {
        if (const Route* route = route_of(request)) {
            return answer(*route, request, site);
        }
        if (std::ranges::count(routes(), request.path, &Route::path) > 0) {
            throw Refusal(405, "request", Phrase("web.method", {{"method", request.method}}));
        }
        return page_file(request);
    } catch (const Refusal& refusal) {
        return error_response(refusal);
    } catch (const std::exception& error) {
        return error_response(Refusal(500, "internal", phrase_of(error)));
    }
}

} // namespace kijun::web

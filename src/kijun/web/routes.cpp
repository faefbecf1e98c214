#include "kijun/web/routes.h"

#include "kijun/base/unicode/display.h"
#include "kijun/web/embedded.h"
#include "kijun/web/limits.h"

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
            throw Refusal(503, "busy", "the server is busy; try again in a moment");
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
    for (const EmbeddedFile& file : page_files()) {
        if (path == "/" + std::string(file.name) && is_method(request, "GET")) {
            return {.type = media_type(file.name), .body = std::string(file.bytes)};
        }
    }
    throw Refusal(404, "request", "there is nothing at " + abbreviate(request.path));
}

Response answer(const Route& route, const Request& request, const std::string& database_path) {
    for (const auto& [name, value] : request.parameters) {
        if (!route.takes_inputs &&
            std::ranges::find(route.parameters, name) == route.parameters.end()) {
            throw Refusal(400, "request",
                          request.path + " has no parameter '" + abbreviate(name) + "'");
        }
    }
    std::optional<Turn> turn;
    if (route.is_costly) {
        turn.emplace();
    }
    Call call(request, database_path);
    return refusing(400, "request", [&] { return route.answer(call); });
}

} // namespace

const std::vector<Route>& routes() {
    static const std::vector<Route> all = [] {
        std::vector<Route> joined;
        for (const auto& part :
             {sheet_routes(), evaluation_routes(), change_routes(), mesh_routes(), sql_routes()}) {
            joined.insert(joined.end(), part.begin(), part.end());
        }
        return joined;
    }();
    return all;
}

Response respond(const Request& request, const std::string& database_path) {
    try {
        for (const Route& route : routes()) {
            if (route.path == request.path && is_method(request, route.method)) {
                return answer(route, request, database_path);
            }
        }
        if (std::ranges::count(routes(), request.path, &Route::path) > 0) {
            throw Refusal(405, "request", request.path + " does not take " + request.method);
        }
        return page_file(request);
    } catch (const Refusal& refusal) {
        return error_response(refusal);
    } catch (const std::exception& error) {
        return error_response(Refusal(500, "internal", error.what()));
    }
}

} // namespace kijun::web

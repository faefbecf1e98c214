// The routes of the JSON API, and the one function that answers any request. A route only reads
// its parameters and calls the library, as a command does.
#pragma once

#include "kijun/web/call.h"
#include "kijun/web/limits.h"

namespace kijun::web {

struct Route {
    std::string_view method;
    std::string_view path;
    /// Any other but `lang` is refused, so that a misspelt `at` cannot give today's criteria.
    std::vector<std::string_view> parameters;
    Response (*answer)(Call&) = nullptr;
    /// Every other parameter is a NAME=VALUE of `kijun eval`.
    bool takes_inputs = false;
    /// It may take seconds or much memory, so only a few run at once.
    bool is_costly = false;
    /// It is refused without the site's token. No other route opens the database to write.
    bool needs_token = false;
    std::size_t most_bytes = limits::upload_bytes;
};

const std::vector<Route>& routes();

/// A file of the page, a route's answer, or an error as JSON. Safe to call from many threads.
Response respond(const Request& request, const Site& site);

/// Whether respond() would look at the body of a request that has none as yet.
bool wants_body(const Request& request, const Site& site);

// Each file of api/ has one of these.
std::vector<Route> area_routes();
std::vector<Route> sheet_routes();
std::vector<Route> evaluation_routes();
std::vector<Route> change_routes();
std::vector<Route> mesh_routes();
std::vector<Route> site_routes();
std::vector<Route> sql_routes();
std::vector<Route> import_routes();
std::vector<Route> keeping_routes();

} // namespace kijun::web

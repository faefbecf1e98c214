// The routes of the JSON API, and the one function that answers any request. A route only reads
// its parameters and calls the library, as a command does.
#pragma once

#include "kijun/web/call.h"

namespace kijun::web {

struct Route {
    std::string_view method;
    std::string_view path;
    /// Any other is refused, so that a misspelt `at` cannot give today's criteria unnoticed.
    std::vector<std::string_view> parameters;
    Response (*answer)(Call&) = nullptr;
    /// Every other parameter is a NAME=VALUE of `kijun eval`.
    bool takes_inputs = false;
    /// It may take seconds or much memory, so only a few run at once.
    bool is_costly = false;
};

const std::vector<Route>& routes();

/// A file of the page, a route's answer, or an error as JSON. Safe to call from many threads.
Response respond(const Request& request, const std::string& database_path);

// Each file of api/ has one of these.
std::vector<Route> sheet_routes();
std::vector<Route> evaluation_routes();
std::vector<Route> change_routes();
std::vector<Route> mesh_routes();
std::vector<Route> sql_routes();

} // namespace kijun::web

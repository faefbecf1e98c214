// Calls to the API without a socket.
#pragma once

#include "kijun/base/strings.h"
#include "kijun/web/routes.h"
#include "support/program.h"

#include <nlohmann/json.hpp>

namespace kijun::test {

/// `target` is a path and a query string without escapes. A body makes it a POST.
inline web::Request request_for(std::string_view target, const std::vector<web::Upload>& uploads) {
    const auto parts = split(target, "?");
    web::Request request{uploads.empty() ? "GET" : "POST", std::string(parts[0]), {}, uploads};
    for (std::size_t i = 1; i < parts.size(); ++i) {
        for (const std::string_view pair : split(parts[i], "&")) {
            request.parameters.emplace_back(split(pair, "=").front(), split(pair, "=").back());
        }
    }
    return request;
}

inline web::Response call(std::string_view target, const std::vector<web::Upload>& uploads = {},
                          const Workspace& workspace = samples()) {
    return web::respond(request_for(target, uploads), {workspace.database()});
}

/// `404 area`
inline std::string refusal(const web::Response& response) {
    return std::to_string(response.status) + " " +
           Json::parse(response.body).at("error").at("code").get<std::string>();
}

inline web::Upload upload(const std::string& path) {
    return {path, read_file(path)};
}

} // namespace kijun::test

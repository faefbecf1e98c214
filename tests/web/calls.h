// Calls to the API without a socket.
#pragma once

#include "kijun/base/strings.h"
#include "kijun/web/routes.h"
#include "support/catch.h"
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

inline Json answer_of(const web::Response& response) {
    INFO(response.body);
    REQUIRE(response.status == 200);
    return Json::parse(response.body);
}

/// `404 area`
inline std::string refusal(const web::Response& response) {
    return std::to_string(response.status) + " " +
           Json::parse(response.body).at("error").at("code").get<std::string>();
}

inline web::Upload upload(const std::string& path) {
    return {path, read_file(path)};
}

/// A site that allows imports, and has no database to begin with.
struct ImportingSite {
    Workspace workspace;
    web::Site site{workspace.database(), web::new_token()};

    /// With the token.
    web::Response post(const std::string& target,
                       const std::vector<web::Upload>& uploads = {}) const {
        web::Request request = request_for(target, uploads);
        request.method = "POST";
        request.token = site.import_token;
        return web::respond(request, site);
    }

    web::Response get(const std::string& target) const {
        web::Request request = request_for(target, {});
        request.token = site.import_token;
        return web::respond(request, site);
    }

    Json send(const std::string& query, const std::vector<web::Upload>& uploads) const {
        return answer_of(post("/api/import" + query, uploads));
    }
};

} // namespace kijun::test

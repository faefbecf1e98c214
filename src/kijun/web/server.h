// The HTTP server of the page and the API. It guards the door (who may ask, and how much they may
// send) and leaves every answer to respond().
#pragma once

#include "kijun/web/site.h"

#include <memory>
#include <string>
#include <vector>

namespace kijun::web {

struct ServerOptions {
    Site site;
    std::string address = "127.0.0.1";
    /// 0 for any that is free.
    int port = 0;
    /// Names to answer to, besides those that Hosts allows by itself.
    std::vector<std::string> host_names;
};

/// Serves on threads of its own from when it is made. When it is destroyed, it finishes the
/// requests that it has taken.
class Server {
public:
    /// Throws Error, with the cause, if it cannot listen.
    explicit Server(const ServerOptions& options);
    Server(const Server&) = delete;
    Server& operator=(const Server&) = delete;
    ~Server();

    int port() const;
    /// Where a browser finds the page.
    std::string url() const;
    /// The same with the site's token, for whoever may change the database.
    std::string import_url() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace kijun::web

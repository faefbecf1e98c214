#include "kijun/web/messages.h"

#include "kijun/base/catalogue.h"
#include "kijun/base/strings.h"
#include "kijun/report/writers/json.h"

#include <nlohmann/json.hpp>

namespace kijun::web {

const std::string& messages_script() {
    static const std::string script = [] {
        Json messages = Json::object();
        for (const std::string_view code : catalogue_codes()) {
            if (split(code, ".").front() == "page") {
                messages[std::string(code)] = {{"en", catalogue_pattern(code, Language::english)},
                                               {"ja", catalogue_pattern(code, Language::japanese)}};
            }
        }
        return "export default " + dump(messages, -1);
    }();
    return script;
}

} // namespace kijun::web

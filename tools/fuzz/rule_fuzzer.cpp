// Text as a rule, a footnote and a date. The first byte picks the row that the text stands in.
#include "fuzz.h"

#include "kijun/base/date.h"
#include "kijun/base/unicode/decode.h"
#include "kijun/base/unicode/normalize.h"
#include "kijun/model/rule/describe.h"
#include "kijun/rule/footnote.h"
#include "kijun/rule/rule.h"

using namespace kijun;

constexpr RuleContext contexts[] = {{"暴風", "平均風速"}, {"大雪", "降雪の深さ"},
                                    {"濃霧", "視程"},     {"洪水", "複合基準"},
                                    {"大雨", "雨量基準"}, {"なだれ", ""},
                                    {"低温", ""},         {"霜", ""},
                                    {"乾燥", ""},         {"着雪", ""}};

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    return fuzz::run(data, size, [](std::string_view bytes) {
        if (bytes.empty()) {
            return;
        }
        const RuleContext& context =
            contexts[static_cast<unsigned char>(bytes.front()) % std::size(contexts)];
        const std::string text = normalize(Decoder(Encoding::utf8).decode_lossy(bytes.substr(1)));
        const ParsedRule rule = parse_rule(text, context);
        fuzz::require(rule.condition ? !describe(*rule.condition).empty()
                                     : !rule.cause.empty() && rule.offset <= text.size());
        parse_footnote(text, context);
        if (const auto date = try_parse_date(text)) {
            fuzz::require(is_valid(*date) && parse_date(to_string(*date)) == *date);
        }
    });
}

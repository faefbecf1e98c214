#include "kijun/model/rule/input.h"

#include "kijun/base/number.h"
#include "kijun/base/strings.h"
#include "kijun/model/rule/judgement.h"
#include "kijun/model/rule/wording.h"

#include <fmt/format.h>

#include <cmath>

namespace kijun {
namespace {

constexpr std::string_view band_ending = "_is_enough";

constexpr std::pair<std::string_view, std::string_view> annex_levels[] = {{"flood", "河川の水位"},
                                                                          {"surge", "潮位"}};

Quantity question(std::string_view name, std::string japanese) {
    return {.name = std::string(name), .japanese = std::move(japanese), .is_flag = true};
}

std::optional<Quantity> find_duration(std::string_view name) {
    const auto parts = split(name, "_");
    if (parts.size() != 3 || parts[0] != "lasts" || parts[1].starts_with('0') ||
        !parse_count(parts[1]) || (parts[2] != "days" && parts[2] != "hours")) {
        return std::nullopt;
    }
    return question(name,
                    fmt::format("{}{}以上継続", parts[1], parts[2] == "days" ? "日" : "時間"));
}

} // namespace

std::optional<Quantity> find_input(std::string_view name) {
    // Every answer names some hundred inputs, so the two tables are searched as one.
    static const StringMap<Quantity> listed = [] {
        StringMap<Quantity> all;
        for (const Quantity& quantity : quantities()) {
            all.emplace(quantity.name, quantity);
        }
        for (const JudgementKind& judgement : judgements()) {
            all.emplace(judgement.name, question(judgement.name, std::string(judgement.japanese)));
        }
        return all;
    }();
    if (const auto found = listed.find(name); found != listed.end()) {
        return found->second;
    }
    if (auto quantity = find_quantity(name)) {
        return quantity;
    }
    if (name.ends_with(band_ending)) {
        const auto quantity = find_quantity(name.substr(0, name.size() - band_ending.size()));
        if (quantity && !quantity->is_flag) {
            return question(name, quantity->japanese + "が基準に当たる");
        }
    }
    for (const auto& [stem, japanese] : annex_levels) {
        for (int level = 2; level <= 5; ++level) {
            if (name.starts_with(stem) && name == level_input(stem, level)) {
                return question(name, fmt::format("{}がレベル{}の基準に到達する", japanese, level));
            }
        }
    }
    return find_duration(name);
}

std::optional<Quantity> find_question_in_japanese(std::string_view words) {
    const std::string_view count = words.substr(0, words.find_first_not_of("0123456789"));
    std::vector<std::string> names = {fmt::format("lasts_{}_days", count),
                                      fmt::format("lasts_{}_hours", count)};
    for (const Quantity& quantity : quantities()) {
        if (words.starts_with(quantity.japanese)) {
            names.push_back(band_input(quantity.name));
        }
    }
    for (const auto& [stem, japanese] : annex_levels) {
        for (int level = 2; level <= 5 && words.starts_with(japanese); ++level) {
            names.push_back(level_input(stem, level));
        }
    }
    for (const std::string& name : names) {
        if (auto input = find_input(name); input && input->japanese == words) {
            return input;
        }
    }
    return std::nullopt;
}

std::string duration_input(const Lasting& lasting) {
    return lasting.count ? fmt::format("lasts_{}_{}", *lasting.count, to_string(lasting.unit))
                         : lasting.judgement;
}

std::string band_input(std::string_view quantity) {
    return std::string(quantity).append(band_ending);
}

std::string level_input(std::string_view stem, int level) {
    return fmt::format("{}_reaches_level_{}", stem, level);
}

std::string format_input(std::string_view name, double value) {
    return amount_wording(name, value).english();
}

double denoised(double value) {
    return std::round(value * 1e6) / 1e6;
}

} // namespace kijun

#include "kijun/audit/mentions/warning_names.h"

#include "kijun/audit/mentions/succession.h"
#include "kijun/base/strings.h"
#include "kijun/base/unicode/pattern.h"
#include "kijun/base/words.h"
#include "kijun/model/change/change.h"
#include "kijun/read/sheet/table/labels.h"

#include <algorithm>
#include <span>

namespace kijun {
namespace {

using NameWords = std::span<const std::string_view>;

// In each list, a word comes before any other that it contains.
constexpr std::string_view name_joints[] = {
    "・",     "、",       ",",        "/",        "及び",   "および",   "又は", "または",
    "並びに", "若しくは", "もしくは", "あるいは", "或いは", "ならびに", "や",   "と"};
constexpr std::string_view name_classes[] = {"特別警報", "危険警報", "警報", "注意報"};
constexpr std::string_view name_hazards[] = {"土砂災害", "浸水害"};
constexpr std::string_view name_openings[] = {"(", "【", "〔", "[", "<", "〈", "《"};
constexpr std::string_view name_closings[] = {")", "】", "〕", "]", ">", "〉", "》"};
/// Between a list of phenomena and their class.
constexpr std::string_view name_links[] = {"のうちいずれかの",
                                           "等のいずれかの",
                                           "のいずれかの",
                                           "いずれかの",
                                           "などの",
                                           "、その他の",
                                           "その他の",
                                           "の各種",
                                           "等の各",
                                           "等に関する",
                                           "に関する",
                                           "等に係る",
                                           "に係る",
                                           "」の",
                                           "」",
                                           "の各",
                                           "等の",
                                           "の",
                                           "等",
                                           "両",
                                           "各"};
constexpr std::string_view outer_beginnings[] = {"水防活動用", "高潮", "内水", "海上"};
constexpr std::string_view outer_endings[] = {"の危険度分布", "危険度分布", "を補足する情報",
                                              "の補足情報",   "補足情報",   "システム"};

struct OtherSpelling {
    std::string_view written;
    std::string_view first;
    std::string_view second = {};
};

constexpr OtherSpelling phenomenon_spellings[] = {{"暴風(雪)", "暴風", "暴風雪"},
                                                  {"着氷(雪)", "着氷", "着雪"},
                                                  {"着雪(氷)", "着雪", "着氷"},
                                                  {"着氷雪", "着氷", "着雪"},
                                                  {"大雨(洪水)", "大雨", "洪水"},
                                                  {"雪崩", "なだれ"},
                                                  {"はん濫", "氾濫"}};

constexpr OtherSpelling bulletin_spellings[] = {
    {"はん濫注意情報", "氾濫注意情報"},
    {"はん濫警戒情報", "氾濫警戒情報"},
    {"はん濫危険情報", "氾濫危険情報"},
    {"はん濫発生情報", "氾濫発生情報"},
    {"顕著な大雨に関する情報", "顕著な大雨に関する気象情報"},
    {"顕著な大雪に関する情報", "顕著な大雪に関する気象情報"}};

/// Reads words off one side of a place in the key. A copy is a place to go back to.
struct NameCursor {
    std::string_view rest;
    bool is_backward = false;

    bool take(std::string_view word) {
        return is_backward ? consume_back(rest, word) : consume(rest, word);
    }

    std::string_view take_any(NameWords words) {
        const auto found =
            std::ranges::find_if(words, [this](std::string_view word) { return take(word); });
        return found == words.end() ? std::string_view() : *found;
    }

    bool take_joint() {
        const bool has_comma = !is_backward && take("、");
        const bool has_word = !take_any(name_joints).empty();
        return (has_word && is_backward && take("、")) || has_word || has_comma;
    }

    /// `(浸水害)`, `(浸水害、土砂災害)`
    bool take_hazards(std::vector<std::string_view>& hazards) {
        NameCursor ahead = *this;
        std::vector<std::string_view> found;
        if (ahead.take_any(is_backward ? name_closings : name_openings).empty()) {
            return false;
        }
        do {
            found.insert(is_backward ? found.begin() : found.end(), ahead.take_any(name_hazards));
        } while (found.size() < 2 && ahead.take_joint());
        if (std::ranges::count(found, "") > 0 ||
            ahead.take_any(is_backward ? name_openings : name_closings).empty()) {
            return false;
        }
        hazards.insert(hazards.end(), found.begin(), found.end());
        *this = ahead;
        return true;
    }
};

struct NamedPhenomenon {
    std::string_view name;
    std::vector<std::string_view> hazards;
    /// The bytes that the cursor had left when it had read this.
    std::size_t left = 0;
};

/// One word of a list, which may stand for two phenomena. In the order in which they are read.
std::vector<NamedPhenomenon> take_phenomenon(NameCursor& cursor) {
    for (const auto& [written, first, second] : phenomenon_spellings) {
        if (cursor.take(written)) {
            if (second.empty()) {
                return {{first, {}}};
            }
            return {{cursor.is_backward ? second : first, {}},
                    {cursor.is_backward ? first : second, {}}};
        }
    }
    NameCursor ahead = cursor;
    std::vector<std::string_view> hazards;
    if (cursor.is_backward && ahead.take_hazards(hazards) && ahead.take("大雨")) {
        cursor = ahead;
        return {{"大雨", hazards}};
    }
    for (const Phenomenon& phenomenon : phenomena()) {
        if (cursor.take(phenomenon.name)) {
            hazards.clear();
            if (!cursor.is_backward && phenomenon.name == "大雨") {
                cursor.take_hazards(hazards);
            }
            return {{phenomenon.name, hazards}};
        }
    }
    return {};
}

/// `大雨・洪水`, `大雨洪水`, `大雨、洪水又は暴風`; if `is_quoted`, also `「大雨」「洪水`
std::vector<NamedPhenomenon> take_phenomena(NameCursor& cursor, bool is_quoted = false) {
    constexpr std::size_t longest_list = 24;
    std::vector<NamedPhenomenon> list;
    for (NameCursor ahead = cursor; list.size() < longest_list; ahead.take_joint()) {
        if (is_quoted) {
            ahead.take("」");
        }
        const std::vector<NamedPhenomenon> next = take_phenomenon(ahead);
        if (next.empty()) {
            break;
        }
        if (is_quoted) {
            ahead.take("「");
        }
        for (const NamedPhenomenon& named : next) {
            list.push_back({named.name, named.hazards, ahead.rest.size()});
        }
        cursor = ahead;
    }
    if (cursor.is_backward) {
        std::ranges::reverse(list);
    }
    return list;
}

/// The 警戒レベル before a name is the town's own step, and no part of the name.
std::optional<int> take_level(NameCursor& cursor) {
    NameCursor ahead = cursor;
    if (ahead.rest.empty() || !is_digit(ahead.rest.back())) {
        return std::nullopt;
    }
    const int level = ahead.rest.back() - '0';
    ahead.rest.remove_suffix(1);
    if (!ahead.take("レベル") || ahead.rest.ends_with("警戒")) {
        return std::nullopt;
    }
    cursor = ahead;
    return level;
}

/// All that some words say about one or more warnings.
struct NameGroup {
    std::optional<int> level;
    std::vector<NamedPhenomenon> listed;
    std::vector<std::string_view> classes;
    bool is_loose = false;
};

/// What may follow the class: `(土砂災害)`, `(浸水害)及び(土砂災害)`, `・注意報`.
void take_name_tail(NameCursor& after, NameGroup& group) {
    const auto rain = std::ranges::find(group.listed, "大雨", &NamedPhenomenon::name);
    for (NameCursor ahead = after;; ahead = after, ahead.take_joint()) {
        if (rain != group.listed.end() && rain->hazards.size() < 2 &&
            ahead.take_hazards(rain->hazards)) {
            after = ahead;
            continue;
        }
        if (ahead.rest.size() == after.rest.size() && !ahead.take_joint()) {
            return;
        }
        const std::string_view word = ahead.take_any(name_classes);
        // In `洪水警報、注意報(大雨)` and `大雨警報、警報級の…` the word begins something else.
        NameCursor inside = ahead;
        if (word.empty() || std::ranges::count(group.classes, word) > 0 ||
            ahead.rest.starts_with("級") || ahead.rest.starts_with("に切") ||
            (!inside.take_any(name_openings).empty() && !take_phenomenon(inside).empty() &&
             !ahead.rest.starts_with("(土砂災害"))) {
            return;
        }
        group.classes.push_back(word);
        after = ahead;
    }
}

/// Before a name, these two are more often the disaster than a warning.
bool is_disaster(const NamedPhenomenon& named) {
    return named.name == "土砂災害" || named.name == "氾濫";
}

void add_names_of_group(const NameGroup& group, std::size_t begin, std::size_t end,
                        std::vector<NameInText>& names) {
    const auto add = [&](const Warning& warning, const NamedPhenomenon& named) {
        for (const std::string_view hazard :
             named.hazards.empty() ? std::vector<std::string_view>{""} : named.hazards) {
            names.push_back({begin, end, name_with_hazard(warning, hazard), warning,
                             std::string(hazard), group.is_loose});
        }
    };
    const std::size_t first_name = names.size();
    bool has_other_words = false;
    for (const NamedPhenomenon& named : group.listed) {
        const bool is_nearest = &named == &group.listed.back() && !group.is_loose;
        if (!is_nearest && !group.level && is_disaster(named)) {
            has_other_words = true;
            continue;
        }
        const Phenomenon& phenomenon =
            *std::ranges::find(phenomena(), named.name, &Phenomenon::name);
        const std::size_t count = names.size();
        Warning first;
        for (const std::string_view& word : group.classes) {
            const bool is_first = &word == group.classes.data();
            const Warning warning{parse_warning_class(word).value_or(WarningClass::warning),
                                  is_first ? group.level : std::nullopt, std::string(named.name)};
            first = is_first ? warning : first;
            // 大雨・強風警報・注意報 does not claim that there is a 強風警報.
            if (phenomenon.has_class(warning.warning_class) && (is_first || !group.level)) {
                add(warning, named);
            }
        }
        if (names.size() == count && is_nearest) {
            add(first, named);
        }
        has_other_words = has_other_words || names.size() == count;
    }
    // Writing the names out would drop the 強風 of 強風や大雨警報.
    for (NameInText& name : std::span(names).subspan(first_name)) {
        name.is_loose = name.is_loose || has_other_words;
    }
}

/// `sign` is where the 報 of a class word stands, and `floor` where the name before it ended.
void add_warnings_at(std::string_view key, std::size_t floor, std::size_t sign,
                     std::vector<NameInText>& names) {
    const std::size_t end = sign + std::string_view("報").size();
    NameCursor before{key.substr(floor, end - floor), true};
    NameCursor after{key.substr(end)};
    NameGroup group;
    group.classes = {before.take_any(name_classes)};
    if (group.classes.front().empty()) {
        return;
    }
    if (before.take("(特別)")) {
        group.classes.emplace_back("特別警報");
    }
    NameCursor list = before;
    list.take("気象");
    const std::string_view link = list.take_any(name_links);
    if (link.empty()) {
        list = before;
    }
    group.is_loose = !link.empty();
    group.listed = take_phenomena(list, link.starts_with("」"));
    if (!group.listed.empty()) {
        before = list;
        group.level = take_level(before);
        while (!group.level && group.listed.size() > 1 && is_disaster(group.listed.front())) {
            group.listed.erase(group.listed.begin());
            before.rest = key.substr(floor, group.listed.front().left);
        }
        take_name_tail(after, group);
    } else {
        take_name_tail(after, group);
        if (after.take_any(name_openings).empty() && !after.take(":")) {
            return;
        }
        group.is_loose = true;
        group.listed = take_phenomena(after);
        // Else the phenomenon begins a name or a sentence of its own: 警報(大雨警報を除く).
        if (!after.take("等") && !after.take("など") && !after.rest.starts_with("のいずれか") &&
            !after.rest.starts_with("のうち") && after.take_any(name_closings).empty() &&
            !after.rest.empty()) {
            return;
        }
    }
    add_names_of_group(group, floor + before.rest.size(), key.size() - after.rest.size(), names);
}

/// A name that is not made of a phenomenon and a class, and whose first 報 stands at `sign`.
std::optional<NameInText> bulletin_at(std::string_view key, std::size_t sign) {
    const auto match = [&](std::string_view written,
                           std::string_view name) -> std::optional<NameInText> {
        const std::size_t front = written.find("報");
        if (front > sign || !key.substr(sign - front).starts_with(written)) {
            return std::nullopt;
        }
        NameInText found;
        found.begin = sign - front;
        found.end = found.begin + written.size();
        found.name = name;
        // Its successor begins with this level, which is not to be said twice.
        NameCursor before{key.substr(0, found.begin), true};
        if (name == "土砂災害警戒情報" && take_level(before) == 4) {
            found.begin = before.rest.size();
        }
        if (name == "記録的短時間大雨情報" || name == "気象防災速報(記録的短時間大雨)") {
            found.warning = Warning{WarningClass::information, std::nullopt, "記録的短時間大雨"};
        }
        return found;
    };
    for (const std::string_view name : bulletin_names()) {
        if (auto found = match(name, name)) {
            return found;
        }
    }
    for (const OtherSpelling& spelling : bulletin_spellings) {
        if (auto found = match(spelling.written, spelling.first)) {
            return found;
        }
    }
    // These two are issued under the name of a region: 顕著な大雨に関する○○県気象情報.
    static const Pattern regional(R"(顕著な大[雨雪]に関する[\p{Han}○〇◯●()]{1,12}気象情報$)");
    constexpr std::size_t longest = 90;
    const std::string_view front = key.substr(0, sign + std::string_view("報").size());
    if (front.ends_with("気象情報")) {
        const std::size_t begin =
            front.find("顕著な", front.size() - std::min(front.size(), longest));
        const std::string_view written = regional.find_in(front.substr(std::min(begin, sign)));
        if (!written.empty()) {
            return match(written, written.starts_with("顕著な大雨") ? "顕著な大雨に関する気象情報"
                                                                    : "顕著な大雪に関する気象情報");
        }
    }
    return std::nullopt;
}

/// `氾濫注意・警戒情報`, whose 報 stands at `sign`. False if there is none.
bool add_joined_bulletins_at(std::string_view key, std::size_t floor, std::size_t sign,
                             std::vector<NameInText>& names) {
    constexpr std::string_view stages[] = {"注意", "警戒", "危険", "発生"};
    constexpr std::string_view floods[] = {"氾濫", "はん濫"};
    NameCursor before{key.substr(floor, sign - floor), true};
    std::vector<std::string_view> listed;
    std::size_t count = 0;
    std::size_t begin = 0;
    for (bool goes_on = before.take("情"); goes_on; goes_on = before.take_joint()) {
        listed.push_back(before.take_any(stages));
        if (listed.back().empty()) {
            break;
        }
        if (!before.take_any(floods).empty()) {
            count = listed.size();
            begin = floor + before.rest.size();
        }
    }
    for (std::size_t i = count; i > 0 && count > 1; --i) {
        names.push_back({begin, sign + std::string_view("報").size(),
                         "氾濫" + std::string(listed[i - 1]) + "情報", std::nullopt, "", false});
    }
    return count > 1;
}

} // namespace

std::vector<NameInText> find_warning_names(std::string_view key) {
    std::vector<NameInText> names;
    for (auto sign = key.find("報"); sign != std::string_view::npos;) {
        const std::size_t floor = names.empty() ? 0 : names.back().end;
        if (!add_joined_bulletins_at(key, floor, sign, names)) {
            if (auto bulletin = bulletin_at(key, sign)) {
                names.push_back(std::move(*bulletin));
            } else {
                add_warnings_at(key, floor, sign, names);
            }
        }
        // The warnings for ships are another family, with a 海上強風警報 and a 海上濃霧警報.
        if (!names.empty() && key.substr(0, names.back().begin).ends_with("海上") &&
            (names.back().name == "強風警報" || names.back().name == "濃霧警報" ||
             names.back().name == "着氷警報")) {
            names.pop_back();
        }
        sign = key.find("報", std::max(sign + 1, names.empty() ? 0 : names.back().end));
    }
    return names;
}

std::string outer_name(std::string_view key, const NameInText& name) {
    NameCursor before{key.substr(0, name.begin), true};
    NameCursor after{key.substr(name.end)};
    std::string_view beginning = before.take_any(outer_beginnings);
    if ((beginning == "海上" && name.name != "暴風警報") ||
        ((beginning == "高潮" || beginning == "内水") && !name.name.starts_with("氾濫"))) {
        beginning = {};
    }
    std::string_view ending = after.take_any(outer_endings);
    if (ending.empty() && starts_with_any_word(name.name, {"大雨警報", "洪水警報"})) {
        static const Pattern shared_map(
            R"(」?(?:(?:[・、]|及び|および|又は|または|や)「?(?:大雨|洪水)警報(?:\([^)]{1,9}\))?」?){0,2})"
            "の?危険度分布");
        ending = after.rest.substr(0, shared_map.prefix_of(after.rest));
    }
    if (ending.empty()) {
        static const Pattern title(
            "(?:に関する|の)?(?:発表|実施|運用)要[領綱]|"
            "[^、。「」『』]{0,20}(?:要[領綱]|協定書?|手引き?|ガイドライン|マニュアル)(?=[」』])");
        ending = after.rest.substr(0, title.prefix_of(after.rest));
    }
    if (beginning.empty() && ending.empty()) {
        return "";
    }
    return std::string(beginning)
        .append(key.substr(name.begin, name.end - name.begin))
        .append(ending);
}

} // namespace kijun

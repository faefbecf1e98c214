// Downloads the sheets and annexes that JMA's pages link to, with the area table and the tide
// levels. The pages' markup has not been seen, so it goes by where links lead and assumes no names.
#pragma once

#include "kijun/base/phrase.h"
#include "kijun/fetch/site.h"

#include <functional>
#include <string>
#include <vector>

namespace kijun {

struct FetchOptions {
    /// Of pages (`niigata`), or the texts of their links (`新潟県`). None means all.
    std::vector<std::string> names;
    std::string folder;
    /// Has no default here, so that no caller reaches JMA by leaving it out.
    std::string site;
    /// In seconds.
    double delay = 1;
    int timeout = 30;
    std::function<void(const Phrase&)> on_progress = [](const Phrase&) {};
};

struct FetchedFile {
    enum class State { unchanged, added, changed };
    State state = State::unchanged;
    std::string address;
    std::string path;
    /// It has the date of an earlier version, so a database that has that one needs --replace.
    bool is_correction = false;
    /// Why an import would refuse it; empty if none would.
    Phrase refusal;
};

struct FetchReport {
    std::vector<FetchedFile> files;
    /// Each names its address.
    std::vector<Phrase> failures;
    std::vector<Phrase> warnings;
};

/// A page or file that fails is reported, and the others are still fetched. Throws Error if the
/// index fails or lacks one of the names.
FetchReport fetch_criteria(const FetchOptions& options);

} // namespace kijun

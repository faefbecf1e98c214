// What an annex file lacks that the database has reason to expect. A file that was cut off at a
// line's end, or filtered, is as well-formed as a whole one, so only the area's earlier revision
// and its other annexes can show it. A real loss looks the same, and the user must tell the two
// apart.
#pragma once

#include "kijun/ingest/annex_plan.h"

#include <functional>
#include <map>

namespace kijun {

class AnnexLosses {
public:
    explicit AnnexLosses(const Database& database) : loader_(database), sources_(database) {}

    /// For a file that is stored, and has only added revisions.
    std::vector<Phrase> of_stored(const AnnexSource& source);
    /// For a file that is yet to be stored by this plan.
    std::vector<Phrase> of_planned(const AnnexPlan& plan, const std::vector<AnnexData>& areas);

private:
    /// `rows` gives those of a new revision; it is not called where the counts tell enough.
    void check_new(const AnnexRevision& revision, const std::function<AnnexData()>& rows,
                   std::vector<Phrase>& losses);
    void check_left_out(const std::vector<AnnexRevision>& added, std::vector<Phrase>& losses);
    Phrase lost_rows(const AnnexRevision& before, std::size_t had, std::size_t lost);
    std::string label(const std::string& key);

    AnnexLoader loader_;
    AnnexSources sources_;
    /// By code.
    std::map<std::string, std::string> names_;
};

} // namespace kijun

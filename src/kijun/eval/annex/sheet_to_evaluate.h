// The sheet that a question is put to. The sheets from before 2026 do not point into their 別添,
// and annexes may be all that there is of an area, so rows are made for them here.
#pragma once

#include "kijun/eval/annex/annex_shelf.h"
#include "kijun/eval/question.h"
#include "kijun/store/sheet/sheet_loader.h"

namespace kijun {

/// The area's sheet on the question's day. For a question about meshes, an old sheet's
/// 土壌雨量指数基準, which is only the least in the area, gives way to the 別添, and 別紙 that no
/// sheet points into get rows of their own. Throws as SheetLoader::load does.
Sheet sheet_to_evaluate(AnnexShelf& shelf, SheetLoader& loader, const StoredArea& area,
                        const Question& question);

/// Whether the row was made for an annex, and is not a sheet's.
bool is_of_annex_alone(const Criterion& criterion);

} // namespace kijun

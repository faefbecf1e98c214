// The sheet that a question is put to. The sheets from before 2026 do not point into their 別添,
// and a 別添 may be all that there is of an area, so it is made a part of the sheet here.
#pragma once

#include "kijun/eval/question.h"
#include "kijun/store/sheet/sheet_loader.h"

namespace kijun {

/// The area's sheet on the question's day. For a question about meshes, an old sheet's
/// 土壌雨量指数基準, which is only the least in the area, gives way to the 別添. An area that has a
/// 別添 and no sheet by that day gets a sheet of those two rows. Throws as SheetLoader::load does.
Sheet sheet_to_evaluate(const Database& database, SheetLoader& loader, const StoredArea& area,
                        const Question& question);

} // namespace kijun

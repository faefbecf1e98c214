// Runs the program kijun-pdf on a PDF and takes its pages as they come. Whatever goes wrong in
// that process becomes an InputError here.
#pragma once

#include "kijun/formats/pdf/pdf_marks.h"

#include <functional>
#include <string>
#include <string_view>

namespace kijun {

void for_each_pdf_page(std::string_view bytes, const std::string& name,
                       const std::function<void(const PdfPage&)>& visit);

} // namespace kijun

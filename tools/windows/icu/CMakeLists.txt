# ICU's own cross build needs a native build beside it, only to make the data file that its release
# already has. This compiles the two libraries that kijun uses, and wraps that file as the third.
cmake_minimum_required(VERSION 3.22)
project(icu CXX ASM)

file(GLOB data ${ICU_SOURCE}/data/in/icudt*l.dat)
string(REGEX REPLACE ".*(icudt[0-9]+)l.dat" "\\1_dat" symbol ${data})
file(WRITE ${PROJECT_BINARY_DIR}/data.s
     ".section .rdata\n.balign 16\n.globl ${symbol}\n${symbol}:\n.incbin \"${data}\"\n")
add_library(icudt STATIC ${PROJECT_BINARY_DIR}/data.s)

include_directories(${ICU_SOURCE}/common ${ICU_SOURCE}/i18n)
add_compile_definitions(UCONFIG_NO_FILE_IO=1 UCONFIG_NO_TRANSLITERATION=1 UCONFIG_NO_COLLATION=1)
file(GLOB common ${ICU_SOURCE}/common/*.cpp)
add_library(icuuc STATIC ${common})
target_compile_definitions(icuuc PRIVATE U_COMMON_IMPLEMENTATION)
file(GLOB i18n ${ICU_SOURCE}/i18n/*.cpp)
add_library(icuin STATIC ${i18n})
target_compile_definitions(icuin PRIVATE U_I18N_IMPLEMENTATION)

install(TARGETS icudt icuuc icuin)
install(DIRECTORY ${ICU_SOURCE}/common/unicode ${ICU_SOURCE}/i18n/unicode TYPE INCLUDE)

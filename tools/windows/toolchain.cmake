# Cross-compiles for 64-bit Windows 10 with Debian's MinGW, against the static libraries that
# tools/windows/libraries has put in the folder that KIJUN_WINDOWS_PREFIX names.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR AMD64)
set(CMAKE_C_COMPILER x86_64-w64-mingw32-gcc-posix)
set(CMAKE_CXX_COMPILER x86_64-w64-mingw32-g++-posix)
set(CMAKE_RC_COMPILER x86_64-w64-mingw32-windres)

set(prefix $ENV{KIJUN_WINDOWS_PREFIX})
set(CMAKE_FIND_ROOT_PATH ${prefix})
set(CMAKE_PREFIX_PATH ${prefix})
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
set(ENV{PKG_CONFIG_LIBDIR} ${prefix}/lib/pkgconfig)

string(JOIN " " flags
    -D_WIN32_WINNT=0x0A00 -DU_STATIC_IMPLEMENTATION -DLIBXML_STATIC -DCURL_STATICLIB -DZIP_STATIC
    -isystem ${prefix}/include)
set(CMAKE_C_FLAGS_INIT "${flags}")
set(CMAKE_CXX_FLAGS_INIT "${flags} -DNOMINMAX -Wa,-mbig-obj")
set(CMAKE_EXE_LINKER_FLAGS_INIT "-static -L${prefix}/lib")

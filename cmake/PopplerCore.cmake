# Poppler's core draws text faster than its Qt interface (see PagePainter.h), but changes
# between versions. With one that PagePainterTest has not passed on, the Qt interface draws it all.

pkg_check_modules(poppler REQUIRED QUIET IMPORTED_TARGET poppler)
find_path(POPPLER_CORE_HEADERS SplashOutputDev.h HINTS ${poppler_INCLUDE_DIRS})

add_library(recto_poppler_core INTERFACE)
if(POPPLER_CORE_HEADERS AND poppler_VERSION MATCHES "^22\\.12\\." AND
        CMAKE_CXX_BYTE_ORDER STREQUAL LITTLE_ENDIAN)
    target_link_libraries(recto_poppler_core INTERFACE PkgConfig::poppler)
    target_compile_definitions(recto_poppler_core INTERFACE RECTO_POPPLER_CORE)
else()
    message(STATUS "Without the core headers of Poppler 22.12, text is drawn more slowly")
    file(GLOB splash_sources core/decode/pdf/splash/*.cpp)
    set_source_files_properties(${splash_sources} PROPERTIES HEADER_FILE_ONLY ON)
endif()

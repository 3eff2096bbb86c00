cmake_minimum_required(VERSION 3.25)
project(Recto VERSION 0.1.0 LANGUAGES CXX)

option(RECTO_WERROR "Treat the compiler's warnings as errors" OFF)
option(RECTO_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(RECTO_SANITIZE_THREADS "Build with ThreadSanitizer" OFF)
option(BUILD_TESTING "Build the tests" ON)

include(cmake/Compiler.cmake)
include(cmake/Layers.cmake)
include(cmake/Mirador.cmake)
include(GNUInstallDirs)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Svg Network Sql LinguistTools)
find_package(Qt6Keychain REQUIRED)
find_package(PkgConfig REQUIRED)
foreach(module IN ITEMS poppler-qt6 libqpdf vips-cpp libopenjp2 libtiff-4 libturbojpeg lcms2
        icu-i18n libmicrohttpd libarchive libcrypto libssh lept tesseract libxml-2.0 gmodule-no-export-2.0)
    pkg_check_modules(${module} REQUIRED QUIET IMPORTED_TARGET ${module})
endforeach()
pkg_get_variable(vips_libdir vips libdir)
find_package(nlohmann_json REQUIRED)
find_library(OPENJPH_LIBRARY openjph REQUIRED)
find_library(CSV_LIBRARY csv REQUIRED)
include(cmake/PopplerCore.cmake)

# Core, from the bottom up. PUBLIC is what a layer's headers use, and PRIVATE the rest.
recto_layer(core/base
    PUBLIC Qt6::Core
    PRIVATE PkgConfig::icu-i18n PkgConfig::libarchive PkgConfig::libcrypto)
recto_layer(core/net
    PUBLIC recto_base
    PRIVATE Qt6::Network)
recto_layer(core/process
    PUBLIC recto_base
    PRIVATE Qt6::Network)
recto_layer(core/model
    PUBLIC recto_base
    PRIVATE PkgConfig::icu-i18n)
recto_layer(core/imaging
    PUBLIC recto_model Qt6::Gui PkgConfig::vips-cpp PkgConfig::libopenjp2 PkgConfig::libtiff-4
    PRIVATE PkgConfig::libturbojpeg PkgConfig::lcms2 PkgConfig::gmodule-no-export-2.0
        ${OPENJPH_LIBRARY})
recto_layer(core/analysis
    PUBLIC recto_imaging
    PRIVATE PkgConfig::lept)
recto_layer(core/ocr
    PUBLIC recto_imaging
    PRIVATE recto_analysis PkgConfig::lept PkgConfig::tesseract PkgConfig::icu-i18n)
recto_layer(core/workspace
    PUBLIC recto_model Qt6::Sql)
recto_layer(core/sources
    PUBLIC recto_workspace
    PRIVATE recto_net recto_process recto_imaging PkgConfig::poppler-qt6 PkgConfig::libqpdf
        nlohmann_json::nlohmann_json ${CSV_LIBRARY})
recto_layer(core/decode
    PUBLIC recto_imaging recto_sources
    PRIVATE recto_poppler_core PkgConfig::poppler-qt6 PkgConfig::libqpdf PkgConfig::libxml-2.0)
recto_layer(core/convert
    PUBLIC recto_decode recto_workspace
    PRIVATE recto_process recto_analysis recto_ocr)
recto_layer(core/pdf
    PUBLIC recto_model
    PRIVATE recto_imaging recto_sources PkgConfig::libqpdf PkgConfig::icu-i18n)
recto_layer(core/iiif
    PUBLIC recto_imaging
    PRIVATE recto_workspace PkgConfig::libqpdf)
recto_layer(core/site
    PUBLIC recto_iiif
    PRIVATE recto_workspace)
recto_layer(core/publish
    PUBLIC recto_net recto_model
    PRIVATE recto_convert recto_pdf recto_site Qt6Keychain::Qt6Keychain PkgConfig::libssh)
recto_layer(core/server
    PUBLIC recto_iiif recto_sources
    PRIVATE recto_convert recto_pdf recto_site recto_publish PkgConfig::libmicrohttpd)

set_target_properties(recto_convert PROPERTIES AUTOMOC ON)
set_property(SOURCE core/imaging/Vips.cpp PROPERTY COMPILE_DEFINITIONS RECTO_VIPS_LIBDIR="${vips_libdir}")
file(GLOB schema_files CONFIGURE_DEPENDS core/workspace/schema/*.sql)
qt_add_resources(recto_workspace schema PREFIX /schema BASE core/workspace/schema FILES ${schema_files})
qt_add_resources(recto_site site PREFIX /site BASE resources/site
    FILES resources/site/fresh.js resources/site/reader.js resources/site/site.css)
qt_add_resources(recto_site mirador PREFIX /mirador BASE ${mirador_folder}
    FILES ${mirador_folder}/dist/mirador.min.js ${mirador_folder}/LICENSE)

# All of core, for the window, the commands and the tests. It has no widgets.
add_library(recto_core INTERFACE)
target_link_libraries(recto_core INTERFACE recto_process recto_convert recto_ocr recto_pdf recto_site
    recto_publish recto_server)

if(RECTO_SANITIZE_THREADS)
    add_library(recto_tsan OBJECT tests/tsan/annotations.cpp)
    target_link_libraries(recto_tsan PRIVATE Qt6::Core PkgConfig::gmodule-no-export-2.0)
    set(tsan_annotations $<TARGET_OBJECTS:recto_tsan>)
endif()

set(CMAKE_AUTOMOC ON)
recto_glob(ui_sources ui)
add_library(recto_ui STATIC ${ui_sources})
recto_expose_headers(recto_ui ui)
target_include_directories(recto_ui INTERFACE ${PROJECT_SOURCE_DIR})
target_link_libraries(recto_ui PUBLIC recto_core Qt6::Widgets Qt6::Svg Qt6::Network)
target_precompile_headers(recto_ui PRIVATE cmake/precompiled-ui.h)
file(GLOB icon_files CONFIGURE_DEPENDS resources/icons/*.svg)
qt_add_resources(recto_ui icons PREFIX /icons BASE resources/icons FILES ${icon_files})
file(GLOB manual_pages CONFIGURE_DEPENDS docs/*.md docs/screenshots/*.png)
qt_add_resources(recto_ui manual PREFIX /manual BASE docs FILES ${manual_pages})

recto_glob(app_sources app)
add_executable(recto ${app_sources} ${tsan_annotations})
target_link_libraries(recto PRIVATE recto_ui)
target_precompile_headers(recto PRIVATE cmake/precompiled-core.h)
file(GLOB catalogues CONFIGURE_DEPENDS translations/*.ts)
qt_add_lrelease(recto TS_FILES ${catalogues} QM_FILES_OUTPUT_VARIABLE compiled_catalogues)
qt_add_resources(recto translations PREFIX /translations BASE ${PROJECT_BINARY_DIR}
    FILES ${compiled_catalogues})
include(cmake/Packaging.cmake)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
    include(cmake/Lint.cmake)
endif()

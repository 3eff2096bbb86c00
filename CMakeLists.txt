cmake_minimum_required(VERSION 3.25)
project(Recto VERSION 0.1.0 LANGUAGES CXX)

option(RECTO_WERROR "Treat the compiler's warnings as errors" OFF)
option(RECTO_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(BUILD_TESTING "Build the tests" ON)

include(cmake/Compiler.cmake)
include(GNUInstallDirs)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Svg Network Concurrent Sql
    LinguistTools)
find_package(Qt6Keychain REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(Libraries REQUIRED IMPORTED_TARGET
    poppler-qt6 libqpdf vips-cpp libopenjp2 libtiff-4 libturbojpeg lcms2 icu-i18n libmicrohttpd
    libarchive libcrypto gmodule-no-export-2.0)
pkg_get_variable(vips_libdir vips libdir)
find_package(nlohmann_json REQUIRED)
find_library(OPENJPH_LIBRARY openjph REQUIRED)
find_library(CSV_LIBRARY csv REQUIRED)

# The library that the window, the commands and the server share. It has no widgets.
recto_glob(core_sources core)
add_library(recto_core STATIC ${core_sources})
target_include_directories(recto_core PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(recto_core PUBLIC
    Qt6::Core Qt6::Gui Qt6::Network Qt6::Concurrent Qt6::Sql Qt6Keychain::Qt6Keychain
    PkgConfig::Libraries nlohmann_json::nlohmann_json ${OPENJPH_LIBRARY} ${CSV_LIBRARY})
target_precompile_headers(recto_core PRIVATE cmake/precompiled-core.h)
set_property(SOURCE core/imaging/Vips.cpp PROPERTY COMPILE_DEFINITIONS RECTO_VIPS_LIBDIR="${vips_libdir}")
file(GLOB schema_files CONFIGURE_DEPENDS core/workspace/schema/*.sql)
qt_add_resources(recto_core schema PREFIX /schema BASE core/workspace/schema FILES ${schema_files})

recto_glob(ui_sources ui)
add_library(recto_ui STATIC ${ui_sources})
target_link_libraries(recto_ui PUBLIC recto_core Qt6::Widgets Qt6::Svg)
target_precompile_headers(recto_ui PRIVATE cmake/precompiled-ui.h)
file(GLOB icon_files CONFIGURE_DEPENDS resources/icons/*.svg)
qt_add_resources(recto_ui icons PREFIX /icons BASE resources/icons FILES ${icon_files})

recto_glob(app_sources app)
add_executable(recto ${app_sources})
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

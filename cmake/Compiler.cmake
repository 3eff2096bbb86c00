# Compiler and linker settings for every target.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

set(CMAKE_COMPILE_WARNING_AS_ERROR ${RECTO_WERROR})
if(MSVC)
    add_compile_options(/W4 /utf-8)
elseif(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
    # The layers share one precompiled header, so all take -pthread, which some libraries ask for.
    add_compile_options(-pthread -Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor
        -Woverloaded-virtual -Wno-missing-field-initializers -Wno-missing-braces)
    if(RECTO_SANITIZE)
        add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -g1)
        add_link_options(-fsanitize=address,undefined)
    elseif(RECTO_SANITIZE_THREADS)
        add_compile_options(-fsanitize=thread -g1)
        add_link_options(-fsanitize=thread)
    endif()
endif()

# QT_NO_KEYWORDS: GLib, under libvips, has members named "signals".
add_compile_definitions(QT_NO_KEYWORDS POINTERHOLDER_TRANSITION=4
    RECTO_VERSION="${PROJECT_VERSION}")

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM)
    # Without these settings ccache reads the whole precompiled header for every file.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
        CCACHE_DEPEND=1 CCACHE_INODECACHE=1 CCACHE_SLOPPINESS=pch_defines,time_macros
        ${CCACHE_PROGRAM})
endif()

find_program(MOLD_PROGRAM mold)
if(MOLD_PROGRAM AND LINUX)
    add_link_options(-fuse-ld=mold -Wl,--as-needed)
endif()

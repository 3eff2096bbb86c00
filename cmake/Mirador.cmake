# Mirador, the viewer on a site's pages. It is too large to commit, so it comes from npm, and is
# used only if it is the very file that was tested. Sets `mirador_folder`.

set(mirador_version 4.0.0)
set(mirador_sha256 ac2423944bd52ffb5a0fc02ff280c117fe39433fac56e50c0b79f0d1ca7c57e6)
set(RECTO_MIRADOR_ARCHIVE "" CACHE FILEPATH "mirador-${mirador_version}.tgz, to build without npm")

set(unpacked ${PROJECT_BINARY_DIR}/mirador-${mirador_version})
set(mirador_folder ${unpacked}/package)
if(NOT EXISTS ${mirador_folder}/dist/mirador.min.js)
    set(archive ${RECTO_MIRADOR_ARCHIVE})
    if(NOT archive)
        find_program(NPM_PROGRAM npm REQUIRED)
        execute_process(COMMAND ${NPM_PROGRAM} pack mirador@${mirador_version} --ignore-scripts
                --loglevel error
            WORKING_DIRECTORY ${PROJECT_BINARY_DIR} OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
        set(archive ${unpacked}.tgz)
    endif()
    file(SHA256 ${archive} actual)
    if(NOT actual STREQUAL mirador_sha256)
        message(FATAL_ERROR "${archive} has the SHA-256 ${actual}, not ${mirador_sha256}")
    endif()
    file(ARCHIVE_EXTRACT INPUT ${archive} DESTINATION ${unpacked} TOUCH
        PATTERNS package/LICENSE package/dist/mirador.min.js)
endif()

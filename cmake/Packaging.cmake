# What `cmake --install` puts in place, and the Debian package that CPack makes of it.

set(desktop ${PROJECT_SOURCE_DIR}/installer/desktop)
set(staged ${PROJECT_BINARY_DIR}/staged)

# Stages a file of installer/desktop, filled in and compressed as Debian's policy asks.
function(recto_stage_compressed name)
    configure_file(${desktop}/${name} ${staged}/${name} @ONLY)
    execute_process(COMMAND gzip -9nkf ${staged}/${name} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

# The domain is reserved for examples; whoever distributes the package sets their own address.
set(RECTO_MAINTAINER "The Recto project <recto@example.org>" CACHE STRING "Who packaged it")
recto_stage_compressed(recto.1)
recto_stage_compressed(changelog)

set(docs ${CMAKE_INSTALL_DATADIR}/doc/recto)
install(TARGETS recto)
install(FILES ${desktop}/org.recto.Recto.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES ${desktop}/org.recto.Recto.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES resources/icons/recto.svg RENAME org.recto.Recto.svg
    DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES ${staged}/recto.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${staged}/changelog.gz ${desktop}/copyright README.md DESTINATION ${docs})
install(FILES ${mirador_folder}/LICENSE RENAME LICENSE.mirador DESTINATION ${docs})
install(DIRECTORY docs DESTINATION ${docs})

set(CPACK_PACKAGE_NAME recto)
set(CPACK_PACKAGE_CONTACT ${RECTO_MAINTAINER})
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "turn PDFs and scans into IIIF books on a website or a DLCS")
set(CPACK_PACKAGE_DESCRIPTION
"Recto is a desktop program for library and museum curators. It names pages
with format strings, converts them to JPEG 2000, shows them through a built-in
IIIF server and publishes them to a website or a DLCS.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Loaded at run time, so the linker does not know of them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libqt6sql6-sqlite, qt6-qpa-plugins, libqt6svg6, poppler-data, \
fonts-urw-base35, fonts-dejavu-core, fonts-wqy-microhei, ca-certificates, qt6-translations-l10n")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "ffmpeg, gnome-keyring | kwalletmanager, xdg-utils, \
tesseract-ocr-eng, tesseract-ocr-deu, tesseract-ocr-fra, tesseract-ocr-lat, tesseract-ocr-frk")
include(CPack)

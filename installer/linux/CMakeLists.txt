# The desktop's files, and the Debian package: cpack --config build/CPackConfig.cmake

set(data ${CMAKE_INSTALL_DATADIR})
set(icons ${PROJECT_SOURCE_DIR}/resources/icons)
install(FILES damstudio.desktop DESTINATION ${data}/applications)
install(FILES org.damstudio.damstudio.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES damstudio-mime.xml DESTINATION ${data}/mime/packages RENAME damstudio.xml)
install(FILES ${icons}/damstudio.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES ${icons}/damstudio.png DESTINATION ${data}/icons/hicolor/256x256/apps)
install(FILES copyright DESTINATION ${CMAKE_INSTALL_DOCDIR})

set(CPACK_PACKAGE_CONTACT "DAM Studio maintainers <maintainers@damstudio.example>" CACHE STRING "Who answers for the package")
set(ENV{LC_ALL} C)
string(TIMESTAMP build_date "%a, %d %b %Y %H:%M:%S +0000" UTC)
configure_file(changelog.in changelog @ONLY)

# Debian wants these compressed, and without a time stamp.
function(dam_install_compressed source destination)
    cmake_path(GET source FILENAME name)
    set(compressed ${CMAKE_CURRENT_BINARY_DIR}/${name}.gz)
    add_custom_command(OUTPUT ${compressed} COMMAND gzip -9nc ${source} > ${compressed} DEPENDS ${source})
    add_custom_target(dam_compressed_${name} ALL DEPENDS ${compressed})
    install(FILES ${compressed} DESTINATION ${destination})
endfunction()

dam_install_compressed(${CMAKE_CURRENT_BINARY_DIR}/changelog ${CMAKE_INSTALL_DOCDIR})
foreach(program damctl damstudio)
    dam_install_compressed(${CMAKE_CURRENT_SOURCE_DIR}/${program}.1 ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES completion.bash DESTINATION ${data}/bash-completion/completions RENAME ${program})
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME damstudio)
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR})
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "utility for DAM remote I/O modules")
set(CPACK_PACKAGE_DESCRIPTION
    "Finds, configures, watches and checks Beijing ART's DAM modules on RS-485\nand Ethernet, from a window or the command line, in English or Chinese.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so cannot be found from the binaries.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-wqy-microhei")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "fonts-noto-cjk, qt6-wayland")
include(CPack)

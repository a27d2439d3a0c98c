include(CMakePackageConfigHelpers)

set(config_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Yonder)
install(TARGETS yonder EXPORT YonderTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(TARGETS yonder_c EXPORT YonderCTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES src/yonder/yonder.h DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/yonder)
# For setup.py, under the one name that the package loads.
install(FILES $<TARGET_FILE:yonder_c> DESTINATION yonder COMPONENT python EXCLUDE_FROM_ALL
  RENAME $<TARGET_FILE_PREFIX:yonder_c>yonder_c${CMAKE_SHARED_LIBRARY_SUFFIX})
foreach(header error noise/hash noise/noise noise/rng terrain/block terrain/chunk terrain/coordinates terrain/generator
    terrain/settings mesh/mesh io/world)
  get_filename_component(folder yonder/${header} DIRECTORY)
  install(FILES src/yonder/${header}.hpp DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/${folder})
endforeach()
configure_file(cmake/YonderConfig.cmake.in YonderConfig.cmake @ONLY)
install(EXPORT YonderTargets NAMESPACE Yonder:: DESTINATION ${config_folder})
install(EXPORT YonderCTargets NAMESPACE Yonder:: DESTINATION ${config_folder})
write_basic_package_version_file(${PROJECT_BINARY_DIR}/YonderConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/YonderConfig.cmake ${PROJECT_BINARY_DIR}/YonderConfigVersion.cmake
  DESTINATION ${config_folder})
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/yonder RENAME copyright)

if(YONDER_APP)
  install(TARGETS yonder_program)
  install(FILES assets/yonder.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
  install(FILES assets/yonder.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
  install(FILES README.md CHANGELOG.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/yonder)
  install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/yonder)
  if(YONDER_OPENEXR_LICENCE)
    install(FILES ${YONDER_OPENEXR_LICENCE} DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/yonder RENAME copyright-openexr)
  endif()

  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_NAME yonder)
  set(CPACK_PACKAGE_CONTACT "The Yonder developers")
  set(CPACK_PACKAGE_DESCRIPTION "Fly through terrain made from hash-based noise, change it live, and export it.")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgl1, libegl1")  # They are loaded at run time, so dpkg-shlibdeps misses them.
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libhwy-dev, libfmt-dev, libtomlplusplus-dev, libutf8proc-dev")  # To link the library.
  include(CPack)
endif()

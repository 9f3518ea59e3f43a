# Sets timeunit_exports to the functions that timeunit.h declares for the target, and
# timeunit_version_script to the text of timeunit.map with only those functions in it.

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS include/timeunit.h cmake/timeunit.map)
file(READ cmake/timeunit.map timeunit_version_script)
string(REGEX REPLACE "/\\*([^*]|\\*+[^*/])*\\*+/|#[^\n]*" "" timeunit_version_script
  "${timeunit_version_script}")

set(timeunit_exports "")
set(unversioned "")
set(target_has_it ON)
file(STRINGS include/timeunit.h lines REGEX "^(#ifdef TU_HAS_|#endif|(const )?[a-z_0-9]+ \\*?tu_)")
foreach(line IN LISTS lines)
  if(line MATCHES "^#ifdef TU_HAS_([A-Z]+)")
    set(target_has_it ${timeunit_has_${CMAKE_MATCH_1}})
  elseif(line MATCHES "^#endif")
    set(target_has_it ON)
  elseif(line MATCHES "(tu_[a-z_0-9]+)\\(")
    set(name ${CMAKE_MATCH_1})
    if(NOT timeunit_version_script MATCHES "[ \t\n]${name};")
      list(APPEND unversioned ${name})
    elseif(target_has_it)
      list(APPEND timeunit_exports ${name})
    else()
      # Some linkers reject a version script that names a function which does not exist.
      string(REPLACE " ${name};" "" timeunit_version_script "${timeunit_version_script}")
    endif()
  endif()
endforeach()

# Only ELF uses the map, but the check runs everywhere, so that a developer on any system sees it.
if(unversioned)
  list(JOIN unversioned ", " unversioned)
  message(FATAL_ERROR "cmake/timeunit.map does not list ${unversioned}, which timeunit.h declares. "
    "Add each to the version node of the next release, or libtimeunit.so would not export it.")
endif()

# Gives `target` the .cpp files that match the patterns. In a unity build each folder is one unit:
# the libraries' headers are most of the cost of compiling and linting, and are then read once.
function(isdnx_sources target mode)
  file(${mode} sources CONFIGURE_DEPENDS ${ARGN})
  target_sources(${target} PRIVATE ${sources})
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  foreach(source ${sources})
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()

# Lets the users of `target` include "<room>/...", and no other room: the include path holds only
# a link to that one folder, so an include against the direction of dependency fails to build.
function(isdnx_expose target room)
  set(path ${PROJECT_BINARY_DIR}/include/${room})
  file(MAKE_DIRECTORY ${path})
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${room} ${path}/${room} SYMBOLIC)
  target_include_directories(${target} PUBLIC ${path})
endfunction()

# A library of everything in and below the current top-level folder.
function(isdnx_room target)
  cmake_path(GET CMAKE_CURRENT_SOURCE_DIR FILENAME room)
  add_library(${target} STATIC)
  isdnx_sources(${target} GLOB_RECURSE *.cpp)
  isdnx_expose(${target} ${room})
endfunction()

# Adds every folder below the current one that has a CMakeLists.txt.
function(isdnx_add_folders)
  file(GLOB_RECURSE lists CONFIGURE_DEPENDS */CMakeLists.txt)
  list(REMOVE_ITEM lists ${CMAKE_CURRENT_SOURCE_DIR}/CMakeLists.txt)
  foreach(list ${lists})
    cmake_path(GET list PARENT_PATH folder)
    add_subdirectory(${folder})
  endforeach()
endfunction()

# The scheduler is part of the same library.
include("${CMAKE_CURRENT_LIST_DIR}/../sylvan/sylvan-config.cmake")

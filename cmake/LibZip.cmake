# Provides libzip::zip: the system's, or else a pinned release built here, with the compiler's zlib.

if(NOT DAM_FETCH_LIBZIP)
    # Debian's CMake package for it fails unless libzip's programs are installed too.
    find_path(LIBZIP_INCLUDE_DIR zip.h REQUIRED)
    find_library(LIBZIP_LIBRARY zip REQUIRED)
    add_library(libzip::zip UNKNOWN IMPORTED)
    set_target_properties(libzip::zip PROPERTIES
        IMPORTED_LOCATION ${LIBZIP_LIBRARY} INTERFACE_INCLUDE_DIRECTORIES ${LIBZIP_INCLUDE_DIR})
    return()
endif()

include(FetchContent)
enable_language(C)
if(POLICY CMP0135) # the time stamps of unpacked files
    cmake_policy(SET CMP0135 NEW)
endif()

function(dam_build_libzip)
    foreach(option BUILD_SHARED_LIBS BUILD_DOC BUILD_EXAMPLES BUILD_REGRESS BUILD_TOOLS LIBZIP_DO_INSTALL
            ENABLE_BZIP2 ENABLE_GNUTLS ENABLE_LZMA ENABLE_MBEDTLS ENABLE_OPENSSL ENABLE_WINDOWS_CRYPTO
            CMAKE_UNITY_BUILD CMAKE_AUTOMOC)
        set(${option} OFF)
    endforeach()
    set(CMAKE_POLICY_DEFAULT_CMP0077 NEW) # or its option() would overrule these
    set(CMAKE_POLICY_VERSION_MINIMUM 3.5)
    set(ZLIB_USE_STATIC_LIBS ON)
    FetchContent_Declare(libzip
        URL https://libzip.org/download/libzip-1.7.3.tar.xz
        URL_HASH SHA256=a60473ffdb7b4260c08bfa19c2ccea0438edac11193c3afbbb1f17fbcf6c6132)
    FetchContent_MakeAvailable(libzip)
endfunction()
dam_build_libzip()

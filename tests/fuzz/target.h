#pragma once

#include <QtGlobal>

#include <cstddef>
#include <cstdint>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

inline void require(bool holds, const char *property)
{
    if (!holds)
        qFatal("This does not hold: %s", property);
}

#pragma once

#include <QString>

#include <chrono>

namespace dam {

using namespace Qt::StringLiterals;
using namespace std::chrono_literals;

} // namespace dam

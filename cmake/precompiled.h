#pragma once

#include <QCoreApplication>
#include <QDateTime>
#include <QJsonObject>
#include <QMap>

#ifdef QT_WIDGETS_LIB
#include <QtWidgets>
#endif

#include <chrono>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <thread>

#pragma once

#include "base/error.h"

#include <QJsonValue>

#include <functional>
#include <stop_token>

namespace dam::terminal {

// What these print is queued, and has its control characters replaced.

/// To standard output. Returns false once that takes no more.
bool print(const QString &line);
/// On one line.
bool printJson(const QJsonValue &json);
/// For a line with names in it, which may hold line breaks.
QString onOneLine(QString text);
/// In columns that line up, in Chinese too.
QStringList alignedLines(const QList<QList<Text>> &rows);
void printTable(const QList<QList<Text>> &rows, const QString &indent = {});
/// Progress and errors, to standard error.
void printMessage(const Text &text);
/// A line that the next one overwrites. It is shown only on a terminal.
void showProgress(const Text &text);
bool isInputATerminal();
/// Empty at the end of the input, or when stopped.
std::optional<QString> readLine(const std::stop_token &stop);
/// As soon as there are any. Empty at the end of the input, or when stopped.
QByteArray readBytes(const std::function<bool()> &isStopped);

} // namespace dam::terminal

#include "terminal/console.h"

#include "base/clock.h"
#include "terminal/output.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>
#include <atomic>
#include <cstdio>
#include <future>
#include <iostream>
#include <thread>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace dam::terminal {

namespace {

// Progress is of no use to a terminal that is this far behind.
constexpr qsizetype backlogOfPausedTerminal = 1024;

std::atomic<qsizetype> progressWidth = 0;

qsizetype widthOf(const QString &text)
{
    constexpr char16_t firstWide = 0x2E80;
    return text.size() + std::ranges::count_if(text, [](QChar character) {
               return character.unicode() >= firstWide;
           });
}

bool isControl(QChar character)
{
    const char16_t code = character.unicode();
    return (code < 0x20 && code != u'\n' && code != u'\t') || (code >= 0x7F && code <= 0x9F);
}

/// Names come from files and from modules, and a terminal would obey what they hold.
QString withoutControls(QString text)
{
    if (std::ranges::any_of(std::as_const(text), isControl))
        std::ranges::replace_if(text, isControl, QChar(QChar::ReplacementCharacter));
    return text;
}

/// QJsonDocument escapes only the controls below the space.
QByteArray withControlsEscaped(const QByteArray &json)
{
    if (!json.contains('\x7F') && !json.contains('\xC2'))
        return json;
    QString escaped;
    for (const QChar character : QString::fromUtf8(json)) {
        if (isControl(character))
            escaped += u"\\u%1"_s.arg(int(character.unicode()), 4, 16, QChar(u'0'));
        else
            escaped += character;
    }
    return escaped.toUtf8();
}

/// No portable read of the console can be cancelled, so after a stop its thread is left behind.
std::optional<QByteArray> awaitInput(const std::function<std::optional<QByteArray>()> &read,
                                     const std::function<bool()> &isStopped)
{
    std::packaged_task<std::optional<QByteArray>()> task(read);
    auto reading = task.get_future();
    std::thread(std::move(task)).detach();
    while (reading.wait_for(50ms) != std::future_status::ready) {
        if (isStopped())
            return std::nullopt;
    }
    return reading.get();
}

void writeLine(Stream stream, const QByteArray &line)
{
    Output &output = Output::standard();
    if (const qsizetype width = progressWidth.exchange(0); width > 0)
        output.write(Stream::Errors, QByteArray(width, ' ') + '\r');
    output.write(stream, line + '\n');
}

} // namespace

bool print(const QString &line)
{
    writeLine(Stream::Output, withoutControls(line).toUtf8());
    return Output::standard().takesResults();
}

bool printJson(const QJsonValue &json)
{
    const QJsonDocument document =
        json.isArray() ? QJsonDocument(json.toArray()) : QJsonDocument(json.toObject());
    writeLine(Stream::Output, withControlsEscaped(document.toJson(QJsonDocument::Compact)));
    return Output::standard().takesResults();
}

QString onOneLine(QString text)
{
    return text.replace(u'\n', QChar::ReplacementCharacter);
}

QStringList alignedLines(const QList<QList<Text>> &rows)
{
    QList<qsizetype> widths;
    for (const QList<Text> &row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype i = 0; i < row.size(); ++i)
            widths[i] = std::max(widths[i], widthOf(row[i].toString()));
    }
    QStringList lines;
    for (const QList<Text> &row : rows) {
        QString line;
        for (qsizetype i = 0; i < row.size(); ++i)
            line += row[i].toString() + QString(widths[i] + 2 - widthOf(row[i].toString()), u' ');
        while (line.endsWith(u' '))
            line.chop(1);
        lines.append(onOneLine(line));
    }
    return lines;
}

void printTable(const QList<QList<Text>> &rows, const QString &indent)
{
    for (const QString &line : alignedLines(rows))
        print(indent + line);
}

void printMessage(const Text &text)
{
    if (!text.isEmpty())
        writeLine(Stream::Errors, onOneLine(withoutControls(text.toString())).toUtf8());
}

void showProgress(const Text &text)
{
    Output &output = Output::standard();
    if (!isTerminal(Stream::Errors) || output.backlogOf(Stream::Errors) > backlogOfPausedTerminal)
        return;
    const QString line = onOneLine(withoutControls(text.toString()));
    const qsizetype leftOver = progressWidth.exchange(widthOf(line)) - widthOf(line);
    output.write(Stream::Errors,
                 line.toUtf8() + QByteArray(std::max<qsizetype>(leftOver, 0), ' ') + '\r');
}

bool isInputATerminal()
{
    return isatty(fileno(stdin)) != 0;
}

std::optional<QString> readLine(const std::stop_token &stop)
{
    // With C's stream, a thread that is left behind would hold a lock that exit() waits for.
    std::ios::sync_with_stdio(false);
    const auto line = awaitInput(
        []() -> std::optional<QByteArray> {
            std::string text;
            if (!std::getline(std::cin, text))
                return std::nullopt;
            return QByteArray(text.c_str());
        },
        [&stop] { return stop.stop_requested(); });
    if (!line)
        return std::nullopt;
    return QString::fromLocal8Bit(*line);
}

QByteArray readBytes(const std::function<bool()> &isStopped)
{
    constexpr qsizetype most = qsizetype(256) * 1024;
    return awaitInput([] { return std::optional(readFromStandardInput(most)); }, isStopped)
        .value_or(QByteArray());
}

} // namespace dam::terminal

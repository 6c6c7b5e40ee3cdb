#include "support/program.h"

#include "base/literals.h"

namespace dam::test {

namespace {

constexpr int programPatience = 120000;

} // namespace

Program::Program(const QString &path, const QStringList &arguments)
{
    start(path, arguments);
}

Program::~Program()
{
    kill();
    waitForFinished();
}

QString Program::nextLine()
{
    while (!canReadLine() && waitForReadyRead(programPatience)) {}
    return QString::fromUtf8(readLine()).trimmed();
}

Outcome Program::finish()
{
    closeWriteChannel();
    waitForFinished(programPatience);
    const bool hasEnded =
        state() == NotRunning && exitStatus() == NormalExit && error() != FailedToStart;
    return {hasEnded ? exitCode() : -1, QString::fromUtf8(readAllStandardOutput()),
            QString::fromUtf8(readAllStandardError())};
}

QString damctlPath()
{
    return QStringLiteral(DAM_DAMCTL);
}

QStringList words(const char *line, const QStringList &more)
{
    return QProcess::splitCommand(QString::fromUtf8(line)) + more;
}

Outcome damctl(const char *line, const QStringList &more)
{
    return Program(damctlPath(), words(line, more)).finish();
}

QString textOfPdf(const QString &path)
{
    return Program(u"pdftotext"_s, {u"-layout"_s, path, u"-"_s}).finish().out;
}

} // namespace dam::test

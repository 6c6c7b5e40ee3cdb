#pragma once

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace dam::test {

struct Outcome
{
    int status = -1;
    QString out;
    QString err;

    QJsonObject object() const { return QJsonDocument::fromJson(out.toUtf8()).object(); }
    QJsonArray array() const { return QJsonDocument::fromJson(out.toUtf8()).array(); }
};

/// A program that runs beside the test, and ends with it.
class Program : public QProcess
{
public:
    Program(const QString &path, const QStringList &arguments);
    ~Program() override;
    Q_DISABLE_COPY_MOVE(Program)

    /// Waits for the next line of its output.
    QString nextLine();
    Outcome finish();
};

QString damctlPath();
/// `line` is split as a shell would. `more` is added as it is.
QStringList words(const char *line, const QStringList &more = {});
Outcome damctl(const char *line, const QStringList &more = {});
/// Empty if pdftotext is not installed.
QString textOfPdf(const QString &path);

} // namespace dam::test

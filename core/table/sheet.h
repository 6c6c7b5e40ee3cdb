#pragma once

#include "base/literals.h"
#include "base/progress.h"
#include "base/result.h"

#include <QStringList>

#include <functional>

namespace dam {

/// A table to be saved, in whichever format. Its rows are made one at a time, as they are written.
struct Sheet
{
    QStringList headings;
    qsizetype rowCount = 0;
    std::function<QStringList(qsizetype row)> rowAt;
    /// From here on, "1.500" is a number. Before, it may be someone's text.
    qsizetype firstNumberColumn = std::numeric_limits<qsizetype>::max();
    /// Of its tab in a workbook.
    QString title = u"DAM Studio"_s;

    static Sheet of(const QStringList &headings, const QList<QStringList> &rows);
    static Sheet of(const QList<Text> &headings, const QList<QStringList> &rows);
};

QStringList wordsOf(const QList<Text> &texts);

/// What it has so far, if it is stopped.
QByteArray csvOf(const Sheet &sheet, const Progress &progress = {});
/// As spreadsheets take it from the clipboard.
QString clipboardTextOf(const Sheet &sheet);

bool isWorkbookName(const QString &path);
/// The one place where a table's format is chosen: a workbook by its name, and otherwise CSV.
Result<> saveSheet(const QString &path, const Sheet &sheet, const Progress &progress = {});

} // namespace dam
